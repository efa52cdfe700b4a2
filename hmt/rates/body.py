"""Heat and mass that leave a plate, a cylinder or a sphere."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from hmt.checks import Numbers, between, broadcasts, finite, non_negative, plain, positive
from hmt.convection.free import FreeFluid, mixed_flow
from hmt.convection.plate import TRANSITION_REYNOLDS
from hmt.convection.result import Convection
from hmt.properties.fluids import Fluid
from hmt.rates.given import with_given
from hmt.records import AnyCorrelation, Notice, correlation, gather
from hmt.working.solution import Worked, Working

STEFAN_BOLTZMANN = 5.670374419e-8  # W/(m²·K⁴)
DULL = 0.9  # the emissivity of paint, rust and most things that are not bare metal


@correlation(
    "Radiation to large surroundings",
    equation=r"q'' = \varepsilon\,\sigma\,(T_s^4 - T_\text{sur}^4)",
    exact=True,
)
def radiation(emissivity: Numbers, surface: Numbers, surroundings: Numbers) -> Numbers:
    """The net flux (W/m²) from a grey surface."""
    return radiation_coefficient(emissivity, surface, surroundings) * (surface - surroundings)


def radiation_coefficient(emissivity: Numbers, surface: Numbers, surroundings: Numbers) -> Numbers:
    """That flux for each degree between the two, in W/(m²·K)."""
    return emissivity * STEFAN_BOLTZMANN * (surface**2 + surroundings**2) * (surface + surroundings)


class BodySetting(NamedTuple):
    """What `body_rates` was given, kept for the working. `excess` is C_s − C_∞."""

    shape: str
    orientation: str
    velocity: Numbers
    size: Numbers
    width: Numbers
    surface: Numbers
    stream: Numbers
    surroundings: Numbers
    emissivity: Numbers
    excess: Numbers
    expansion: Numbers
    solute_lightness: Numbers
    h: Numbers
    h_m: Numbers
    free_fluid: FreeFluid | None


@dataclass(frozen=True)
class BodyRates(Worked):
    """Rates are in W and kg/s. `heat_rate` is convection plus radiation, without any latent heat.

    `forced` is the flow as it would be without buoyancy.
    `drag` (N) is a plate's skin friction, and None for the other shapes.
    """

    flow: Convection
    forced: Convection
    grashof: Numbers
    free_share: Numbers
    area: Numbers
    convection_rate: Numbers
    radiation_rate: Numbers
    mass_rate: Numbers
    drag: Numbers
    correlations: tuple[AnyCorrelation, ...]
    notices: tuple[Notice, ...]
    setting: BodySetting | None = field(default=None, compare=False, repr=False)

    @property
    def h(self) -> Numbers:
        """For convection alone, in W/(m²·K)."""
        return self.flow.h

    @property
    def h_m(self) -> Numbers:
        """In m/s."""
        return self.flow.h_m

    @property
    def heat_rate(self) -> Numbers:
        """In W."""
        return self.convection_rate + self.radiation_rate

    @property
    def working(self) -> Working:
        from hmt.rates.body_steps import body_rates_working

        return body_rates_working(self)


@broadcasts
def body_rates(
    shape: str,
    fluid: Fluid,
    *,
    diffusivity: Numbers,
    velocity: Numbers,
    size: Numbers,
    width: Numbers = 1.0,
    surface_temperature: Numbers,
    stream_temperature: Numbers,
    surface_concentration: Numbers = 0.0,
    stream_concentration: Numbers = 0.0,
    expansion: Numbers = 0.0,
    orientation: str = "vertical",
    emissivity: Numbers = 0.0,
    solute_lightness: Numbers = 0.0,
    h: Numbers = None,
    h_m: Numbers = None,
    surroundings_temperature: Numbers = None,
    transition_reynolds: Numbers = TRANSITION_REYNOLDS,
    laminar: str = "pohlhausen",
    transition: str = "abrupt",
    turbulent: str = "colburn",
    sphere: str = "ranz_marshall",
    viscosity_ratio: Numbers = 1.0,
    free_fluid: FreeFluid | None = None,
) -> BodyRates:
    """One side of a "plate", a level "cylinder" of length `width`, or a "sphere", with fixed properties.

    Concentrations are in kg/m³. Buoyancy comes from `expansion`, β in 1/K, and from `solute_lightness`, the
    solute's part of (ρ_∞ − ρ_s)/ρ. The rest are as in `Body`; `solve_body` makes all these choices for you.

    >>> air = Fluid(1.204, 1.825e-5, 0.02514, 1007)
    >>> case = {"surface_temperature": 303.15, "stream_temperature": 293.15}
    >>> round(body_rates("plate", air, diffusivity=2.6e-5, velocity=5, size=0.5, **case).heat_rate, 1)
    61.1
    """
    surface = positive("surface_temperature", surface_temperature)
    stream = positive("stream_temperature", stream_temperature)
    surroundings = stream
    if surroundings_temperature is not None:
        surroundings = positive("surroundings_temperature", surroundings_temperature)
    excess = non_negative("surface_concentration", surface_concentration) - non_negative(
        "stream_concentration", stream_concentration
    )
    emissivity = between("emissivity", emissivity, 0, 1)
    velocity, size, width = (
        non_negative("velocity", velocity),
        positive("size", size),
        positive("width", width),
    )
    thermal = finite("expansion", expansion) * (surface - stream)
    solutal = finite("solute_lightness", solute_lightness)
    found = mixed_flow(
        shape,
        fluid,
        diffusivity=diffusivity,
        velocity=velocity,
        size=size,
        width=width,
        lightness=thermal + solutal,
        orientation=orientation,
        transition_reynolds=transition_reynolds,
        laminar=laminar,
        transition=transition,
        turbulent=turbulent,
        sphere=sphere,
        viscosity_ratio=viscosity_ratio,
        free_fluid=free_fluid,
    )
    flow = with_given(found.flow, fluid, positive("diffusivity", diffusivity), size, h, h_m)
    area = size * {"plate": width, "cylinder": math.pi * width, "sphere": math.pi * size}[shape]
    drag, notices = None, []
    if shape == "plate":
        drag = plain(found.forced.friction_coefficient * area * fluid.density * velocity**2 / 2)
    cancel = (thermal * solutal < 0) & (np.abs(thermal + solutal) < 0.5 * np.abs(thermal))
    if flow is found.flow and np.any(
        cancel & (found.flow.reynolds**2 * np.abs(thermal + solutal) <= 10 * found.grashof * np.abs(thermal))
    ):
        notices.append(
            Notice(
                "Temperature and composition push the fluid opposite ways, and nearly cancel. "
                "The real flow is then in layers, and transfer can be faster than this."
            )
        )
    if np.any((emissivity > 0) & (fluid.density > 400)):
        notices.append(
            Notice("Most liquids absorb thermal radiation, so little of it would get through.", about="heat")
        )
    return BodyRates(
        flow=flow,
        forced=found.forced,
        grashof=found.grashof,
        free_share=found.free_share,
        area=plain(area),
        convection_rate=plain(flow.h * area * (surface - stream)),
        radiation_rate=plain(area * radiation(emissivity, surface, surroundings)) + 0.0,
        mass_rate=plain(flow.h_m * area * excess),
        drag=drag,
        correlations=(*flow.correlations, radiation) if np.any(emissivity) else flow.correlations,
        notices=gather(flow.notices, notices),
        setting=BodySetting(
            shape,
            orientation,
            velocity,
            size,
            width,
            surface,
            stream,
            surroundings,
            emissivity,
            excess,
            expansion,
            solutal,
            h,
            h_m,
            free_fluid,
        ),
    )
