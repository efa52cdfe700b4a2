"""A body in a fluid, as a problem states it, and the choices that lead from there to its rates."""

from dataclasses import dataclass, replace

from hmt.checks import Numbers, non_negative, one_of, positive
from hmt.convection.free import ORIENTATIONS, SHAPES, FreeFluid
from hmt.convection.plate import TRANSITION_REYNOLDS
from hmt.properties.humid_air import single
from hmt.properties.medium import Medium, Properties
from hmt.rates.body import BodyRates, body_rates, radiation_coefficient
from hmt.rates.concentration import Concentration
from hmt.rates.driving_force import NONE, SATURATED, Ends, ends_of


@dataclass(frozen=True, kw_only=True)
class Body:
    """One side of a "plate" of length `size`, or a level "cylinder" or a "sphere" of that diameter.

    `width` is a plate's, or a cylinder's length. The surface is held at its temperature. With `heat_only`,
    or with no solute in the medium, nothing but heat crosses it. Its surroundings have the stream's
    temperature, unless they are given their own. A plate's `orientation` is "vertical", or facing "up" or
    "down". With `buoyancy` off it may be None, and the test of that then takes the worst of the three.

    `bulk_flow` counts the flow that a concentrated solute drives. Two switches give a textbook's way:
    `buoyancy` off, and `own_temperatures`, which takes each vapour density at its own temperature.
    A given `h` or `h_m` replaces the laws; the rest choose among them, as in `plate_flow` and `sphere_flow`.
    """

    shape: str
    medium: Medium
    velocity: float
    size: float
    width: float = 1.0
    surface_temperature: float
    stream_temperature: float
    surface_concentration: Concentration = SATURATED
    stream_concentration: Concentration = NONE
    heat_only: bool = False
    orientation: str | None = "vertical"
    emissivity: float = 0.0
    surroundings_temperature: float | None = None
    buoyancy: bool = True
    bulk_flow: bool = False
    own_temperatures: bool = False
    h: float | None = None
    h_m: float | None = None
    transition_reynolds: float = TRANSITION_REYNOLDS
    laminar: str = "pohlhausen"
    transition: str = "abrupt"
    turbulent: str = "colburn"
    sphere: str = "whitaker"

    def __post_init__(self) -> None:
        one_of("shape", self.shape, SHAPES)
        if self.buoyancy or self.orientation is not None:
            one_of("orientation", self.orientation or "", ORIENTATIONS)
        single("velocity", non_negative("velocity", self.velocity))
        for name in ("size", "width", "surface_temperature", "stream_temperature"):
            single(name, positive(name, getattr(self, name)))

    @property
    def computed(self) -> bool:
        """Whether the laws give the coefficients."""
        return self.h is None and self.h_m is None

    @property
    def film_temperature(self) -> float:
        return (self.surface_temperature + self.stream_temperature) / 2

    @property
    def surroundings(self) -> float:
        given = self.surroundings_temperature
        return self.stream_temperature if given is None else given

    @property
    def radiation_h(self) -> float:
        """The radiated flux for each degree between the surface and its surroundings, in W/(m²·K)."""
        return float(radiation_coefficient(self.emissivity, self.surface_temperature, self.surroundings))

    @property
    def by_whitaker(self) -> bool:
        """That law takes the stream's own properties, and corrects for the viscosity at the surface."""
        return self.computed and self.shape == "sphere" and self.sphere == "whitaker" and self.velocity > 0


@dataclass(frozen=True)
class Layer:
    """What lies between the surface and the stream.

    `forced` has the properties that the stream's law takes, and `film` those for everything else.
    The two parts of (ρ_∞ − ρ_s)/ρ are given whether or not buoyancy is counted; the first is None where β is
    not known. `ends` is None if only heat crosses.
    """

    body: Body
    film: Properties
    forced: Properties
    viscosity_ratio: float | None
    thermal_lightness: float | None
    solute_lightness: float
    ends: Ends | None

    @property
    def lightness(self) -> float:
        return (self.thermal_lightness or 0.0) + self.solute_lightness

    @property
    def concentrations(self) -> tuple[float, float]:
        """At the surface and in the stream, in kg/m³. The mass rate is h_m A times their difference."""
        body, ends = self.body, self.ends
        if ends is None:
            return 0.0, 0.0
        near, far = ends.at(body.film_temperature)
        if body.bulk_flow:
            return ends.bulk_flow * near, ends.bulk_flow * far
        return ends.own() if body.own_temperatures or ends.per_volume else (near, far)

    def rates(self, velocity: Numbers = None, size: Numbers = None) -> BodyRates:
        """At the body's own velocity and size, or at others."""
        body, (near, far) = self.body, self.concentrations
        excess = body.surface_temperature - body.stream_temperature
        lifts = body.buoyancy and excess and self.thermal_lightness
        return body_rates(
            body.shape,
            self.forced.fluid,
            diffusivity=self.forced.diffusivity,
            free_fluid=FreeFluid(self.film.fluid, self.film.diffusivity),
            velocity=body.velocity if velocity is None else velocity,
            size=body.size if size is None else size,
            width=body.width,
            surface_temperature=body.surface_temperature,
            stream_temperature=body.stream_temperature,
            surroundings_temperature=body.surroundings,
            surface_concentration=near,
            stream_concentration=far,
            expansion=(self.thermal_lightness or 0.0) / excess if lifts else 0.0,
            solute_lightness=self.solute_lightness if body.buoyancy else 0.0,
            orientation=body.orientation or "vertical",
            emissivity=body.emissivity,
            h=body.h,
            h_m=body.h_m,
            transition_reynolds=body.transition_reynolds,
            laminar=body.laminar,
            transition=body.transition,
            turbulent=body.turbulent,
            sphere=body.sphere,
            viscosity_ratio=self.viscosity_ratio or 1.0,
        )

    def with_lightness(self, thermal: float, solute: float) -> BodyRates:
        """The rates with buoyancy counted, and with these as its two parts."""
        lies = [self.body.orientation] if self.body.orientation else ORIENTATIONS
        bodies = (replace(self.body, buoyancy=True, orientation=lie) for lie in lies)
        layers = (
            replace(self, body=body, thermal_lightness=thermal, solute_lightness=solute) for body in bodies
        )
        return max((layer.rates() for layer in layers), key=lambda rates: rates.h)


def layer_of(body: Body) -> Layer:
    medium, surface, stream = body.medium, body.surface_temperature, body.stream_temperature
    thermal = medium.lightness(surface, stream)  # First, since it says which of the two would boil or freeze.
    film = medium.at(body.film_temperature)
    ends, solutal = None, 0.0
    if medium.solute and not body.heat_only:
        given = (body.surface_concentration, surface), (body.stream_concentration, stream)
        ends = ends_of(medium, film.fluid.density, *given)
        solutal = ends.mixture.lightness(ends.surface, ends.stream, medium.solute.densening)
    if body.by_whitaker:
        return Layer(
            body, film, medium.at(stream), medium.viscosity_over(surface, stream), thermal, solutal, ends
        )
    return Layer(body, film, film, None, thermal, solutal, ends)
