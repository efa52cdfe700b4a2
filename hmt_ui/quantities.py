"""Quantities that several pages show. One that a single page shows is declared in its topic."""

from hmt_ui import units
from hmt_ui.units import Quantity

VELOCITY = Quantity("Velocity", "U", units.SPEED)
LENGTH = Quantity("Length", "L", units.METRE)
WIDTH = Quantity("Width", "W", units.METRE)
DIAMETER = Quantity("Diameter", "d", units.MILLIMETRE)
POSITION = Quantity("Position", "x", units.METRE)
TIME = Quantity("Time", "t", units.SECOND)
TEMPERATURE = Quantity("Temperature", "T", units.CELSIUS)
PRESSURE = Quantity("Pressure", "p", units.PRESSURE)

DENSITY = Quantity("Density", "ρ", units.DENSITY)
VISCOSITY = Quantity("Viscosity", "μ", units.VISCOSITY)
CONDUCTIVITY = Quantity("Conductivity", "k", units.CONDUCTIVITY)
HEAT_CAPACITY = Quantity("Heat capacity", "c_p", units.HEAT_CAPACITY)
DIFFUSIVITY = Quantity(
    "Diffusivity", "D", units.DIFFUSIVITY, "How fast the solute spreads through still fluid."
)

REYNOLDS = Quantity(
    "Reynolds number", "Re", help="Inertia against viscosity. It tells laminar flow from turbulent."
)
PRANDTL = Quantity("Prandtl number", "Pr", help="How fast momentum diffuses, against heat.")
SCHMIDT = Quantity("Schmidt number", "Sc", help="How fast momentum diffuses, against the solute.")
LEWIS = Quantity("Lewis number", "Le", help="How fast heat diffuses, against the solute: Sc/Pr.")
NUSSELT = Quantity("Nusselt number", "Nu", help="h without dimensions: h times a length, over k.")
SHERWOOD = Quantity("Sherwood number", "Sh", help="h_m without dimensions: h_m times a length, over D.")
STANTON = Quantity("Stanton number", "St", help="h over ρ c_p U, the heat that the stream carries.")
STANTON_M = Quantity("Stanton number for mass", "St_m", help="h_m over the velocity.")
FRICTION = Quantity("Fanning friction", "C_f", help="Wall shear over ρU²/2. Darcy's f is four times this.")
HALF_FRICTION = Quantity("Half the friction", "C_f/2")
J_H = Quantity("Colburn factor for heat", "j_H", help="h without dimensions: Nu/(Re Pr^(1/3)).")
J_M = Quantity("Colburn factor for mass", "j_m", help="h_m without dimensions: Sh/(Re Sc^(1/3)).")
J_FACTOR = Quantity(
    "j factor",
    help="Friction, heat or mass transfer on one scale. The analogy says that the three are equal.",
)
BAND = Quantity("The pale band", help="How far measured values scatter about the law, where that is known.")
DNS = Quantity("DNS", help="Direct numerical simulation: turbulence computed eddy by eddy, with no model.")
THICKNESS = Quantity(
    "Velocity layer", "δ", units.MILLIMETRE, "The height at which the velocity is 99 % of the stream's."
)

H = Quantity("Heat transfer", "h", units.COEFFICIENT, "Heat flux for each degree between surface and stream.")
H_M = Quantity("Mass transfer", "h_m", units.SPEED, "Mass flux over the concentration difference.")
RATIO = Quantity("Ratio", "h/h_m", units.HEAT_PER_VOLUME, "The analogy says that this is ρ c_p Le^(2/3).")

EMISSIVITY = Quantity(
    "Emissivity", "ε", help="Above 0, the surface radiates. A dull one has about 0.9, and bright metal 0.1."
)

KLA = Quantity("", "kLa", units.PER_SECOND, "The share of the oxygen deficit that is made up each second.")
KLA_PER_HOUR = Quantity("", "kLa", units.PER_HOUR)
OXYGEN = Quantity("Dissolved oxygen", "C", units.DISSOLVED)
SATURATION = Quantity("Saturation", "C*", units.DISSOLVED, "Dissolved oxygen in equilibrium with the gas.")

FILM_TEMPERATURE = Quantity("Film temperature", "", units.CELSIUS, "Midway between the water and the air.")
H_T = Quantity(
    "Total",
    "h_t",
    units.COEFFICIENT,
    "Convective and latent heat together, for each degree of the film over the air.",
)
EVAPORATION_LEWIS = Quantity(
    "Lewis number of evaporation",
    help=(
        "Le times the latent heat over the enthalpy of the film air. The modified analogy raises it to 0.575."
    ),
)
TOTAL_RATIO = Quantity(
    "",
    "h_t/(h_m ρ c_p)",
    help="Total heat transfer over mass transfer, without dimensions. Convection alone gives about 0.9.",
)

ORIENTATIONS = {"vertical": "Stands upright", "up": "Faces up", "down": "Faces down"}
