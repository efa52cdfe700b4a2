"""A fluid and what diffuses in it, each named or typed, before any temperature is chosen."""

import math
from dataclasses import dataclass, fields, replace

from hmt.checks import InputError, Numbers, one_of, positive
from hmt.properties.diffusivity import MOLAR_MASSES, look_up_diffusivity, solutes_in
from hmt.properties.fluids import ATMOSPHERE, FLUIDS, Fluid, fluid_at
from hmt.records import AnyCorrelation, Notice

ROOM = 293.15  # K
# As textbooks tabulate them.
AT_ROOM = {"air": Fluid(1.204, 1.825e-5, 0.02514, 1007.0), "water": Fluid(998.2, 1.002e-3, 0.598, 4182.0)}
WATER_DENSEST = 277.13  # K
# A typed fluid that is lighter than this is a gas.
_DENSEST_GAS = 200  # kg/m³


@dataclass(frozen=True)
class Solute:
    """What diffuses. One that the core does not know by `name` needs its own numbers.

    A `diffusivity` (m²/s) or a `schmidt` number replaces the value that is looked up. `molar_mass` is in
    kg/mol, and `densening` is the kg that each kg dissolved adds to a liquid's density: 0.7 for salt.
    """

    name: str = "solute"
    diffusivity: float | None = None
    schmidt: float | None = None
    molar_mass: float | None = None
    densening: float = 0.0


@dataclass(frozen=True)
class Properties:
    """A medium at one temperature. `source` says where the diffusivity is from.

    With no solute, the diffusivity is that of heat, which keeps a law's mass side within its ranges.
    """

    temperature: float
    fluid: Fluid
    diffusivity: float
    source: str = "typed"
    correlations: tuple[AnyCorrelation, ...] = ()
    notices: tuple[Notice, ...] = ()


@dataclass(frozen=True)
class Medium:
    """A fluid by its name, whose properties follow the temperature, or a `Fluid`, whose properties are fixed.

    Only a `Fluid` uses the last three: β in 1/K, μ/μ_s, and its molar mass in kg/mol.
    Left out, β is 1/T in a gas and unknown in a liquid, and the molar mass is that of air or of water.

    >>> round(Medium("air", Solute("water")).at(300).diffusivity * 1e5, 2)
    2.54
    """

    fluid: str | Fluid
    solute: Solute | None = None
    pressure: float = ATMOSPHERE
    expansion: float | None = None
    viscosity_ratio: float | None = None
    molar_mass: float | None = None

    def __post_init__(self) -> None:
        if not isinstance(self.fluid, Fluid):
            one_of("fluid", self.fluid, FLUIDS)
        positive("pressure", self.pressure)

    @property
    def typed(self) -> bool:
        return isinstance(self.fluid, Fluid)

    @property
    def is_gas(self) -> bool:
        if isinstance(self.fluid, Fluid):
            return bool(self.fluid.density < _DENSEST_GAS)
        return not FLUIDS[self.fluid].liquid

    @property
    def substance(self) -> str | None:
        """The fluid's name. Typed properties have one if they are those of air or water at 20 °C."""
        if not isinstance(self.fluid, Fluid):
            return self.fluid
        return next((name for name, known in AT_ROOM.items() if _alike(self.fluid, known)), None)

    @property
    def fluid_molar_mass(self) -> float:
        if not isinstance(self.fluid, Fluid):
            return MOLAR_MASSES[self.fluid]
        return self.molar_mass or MOLAR_MASSES["air" if self.is_gas else "water"]

    def named(self) -> "Medium":
        """Typed air or water as the named fluid. A typed diffusivity stays, unless it is the table's too."""
        assert self.substance is not None
        solute = self.solute
        if solute and solute.name in solutes_in(self.substance):
            known = look_up_diffusivity(solute.name, self.substance, ROOM).value
            if math.isclose(self.at(ROOM).diffusivity, known, rel_tol=0.1):
                solute = replace(solute, diffusivity=None, schmidt=None)
        return Medium(self.substance, solute, self.pressure)

    def fluid_at(self, temperature: float, where: str = "") -> Fluid:
        """A refusal says `where` the fluid would boil, freeze or condense."""
        if isinstance(self.fluid, Fluid):
            return self.fluid
        try:
            return fluid_at(self.fluid, temperature, self.pressure)
        except InputError as error:
            phase = "gas" if self.is_gas else "liquid"
            cause = f"The {self.fluid} would not stay a {phase} {where}. " if where else ""
            raise InputError(f"{cause}{error}") from None

    def at(self, temperature: float, where: str = "") -> Properties:
        fluid, solute = self.fluid_at(temperature, where), self.solute
        if solute is None:
            return Properties(temperature, fluid, fluid.thermal_diffusivity)
        if solute.diffusivity is not None:
            diffusivity = float(positive("diffusivity", solute.diffusivity))
        elif solute.schmidt is not None:
            diffusivity = float(fluid.kinematic_viscosity / positive("schmidt", solute.schmidt))
        elif isinstance(self.fluid, Fluid):
            raise InputError("A solute in a typed fluid needs its diffusivity or its Schmidt number.")
        else:
            found = look_up_diffusivity(solute.name, self.fluid, temperature, self.pressure)
            notices = tuple(each.reworded(each, "mass") for each in found.notices)
            return Properties(temperature, fluid, found.value, found.source, (found.correlation,), notices)
        notices = ()
        if fluid.density > 400 and diffusivity > 1e-6:
            text = "The typed diffusivity is that of a gas. In a liquid it is about 10⁻⁹ m²/s."
            notices = (Notice(text, about="mass"),)
        return Properties(temperature, fluid, diffusivity, notices=notices)

    def expansion_at(self, temperature: float) -> float | None:
        """A typed fluid's β, if it is known."""
        return 1 / temperature if self.expansion is None and self.is_gas else self.expansion

    def lightness(self, surface: float, stream: float) -> float | None:
        """The temperature's part of (ρ_∞ − ρ_s)/ρ; None for a typed liquid with no β.

        Where water's density turns within the layer, this is the largest difference in it.
        """
        if surface == stream:
            return 0.0
        if self.typed:
            expansion = self.expansion_at((surface + stream) / 2)
            return None if expansion is None else expansion * (surface - stream)
        far = self.fluid_at(stream).density
        within = [self.fluid_at(surface, "at the surface").density]
        if self.density_turns(surface, stream):
            within.append(self.fluid_at(WATER_DENSEST).density)
        return max((float(lightness_between(near, far)) for near in within), key=abs)

    def density_turns(self, surface: float, stream: float) -> bool:
        return self.substance == "water" and min(surface, stream) < WATER_DENSEST < max(surface, stream)

    def viscosity_over(self, surface: float, stream: float) -> float | None:
        """μ/μ_s; None where that of a typed fluid has not been given."""
        if self.typed:
            return self.viscosity_ratio
        return float(self.fluid_at(stream).viscosity / self.fluid_at(surface, "at the surface").viscosity)


def lightness_between(near: Numbers, far: Numbers) -> Numbers:
    """(ρ_∞ − ρ_s)/ρ, from the densities at the surface and in the stream."""
    return 2 * (far - near) / (far + near)


def _alike(one: Fluid, other: Fluid) -> bool:
    return all(
        math.isclose(getattr(one, f.name), getattr(other, f.name), rel_tol=0.02) for f in fields(Fluid)
    )
