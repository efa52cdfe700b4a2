"""How a wet surface meets the air: the stream, and on request buoyancy and radiation."""

from dataclasses import dataclass
from functools import lru_cache

from hmt.checks import InputError, Numbers, between, non_negative, one_of, positive
from hmt.convection.free import ORIENTATIONS, mixed_flow
from hmt.convection.result import Convection
from hmt.evaporation.air_film import (
    AirFilm,
    air_film,
    balanced_temperature,
    settled_temperature,
    surface_fluxes,
    vapour_in_air,
)
from hmt.properties.humid_air import HOTTEST, dry_air, single
from hmt.properties.medium import Medium, Solute, lightness_between
from hmt.rates.body import radiation
from hmt.rates.body_problem import Body
from hmt.rates.concentration import Concentration

SHAPES = ("plate", "drop")

Air = tuple[float, float, float]  # temperature, relative humidity, pressure


@dataclass(frozen=True)
class Exposure:
    """Without an `orientation`, buoyancy is left out."""

    air: Air
    shape: str
    velocity: float
    size: float
    width: float
    transition_reynolds: float
    orientation: str | None
    emissivity: float
    surroundings_temperature: float | None = None

    def __post_init__(self) -> None:
        checked = {
            "velocity": between("velocity (m/s)", self.velocity, 0, 1e4),
            "size": between("size (m)", self.size, 1e-9, 1e5),
            "width": positive("width", self.width),
            "transition_reynolds": non_negative("transition_reynolds", self.transition_reynolds),
            "emissivity": between("emissivity", self.emissivity, 0, 1),
        }
        for name, value in checked.items():
            object.__setattr__(self, name, single(name, value))
        if self.surroundings_temperature is not None:
            single(
                "surroundings_temperature",
                positive("surroundings_temperature", self.surroundings_temperature),
            )
        if self.orientation is not None:
            one_of("orientation", self.orientation, ORIENTATIONS)
        if one_of("shape", self.shape, SHAPES) == "plate" and self.velocity < 1e-9 and not self.orientation:
            raise InputError(
                "velocity must be above zero for a plate: in still air it dries by free convection. "
                "Switch that on, or raise the speed."
            )

    @property
    def surroundings(self) -> float:
        return self.surroundings_temperature or self.air[0]

    def held_at(self, surface: float) -> Body:
        """The same problem as the rates page states it, once the surface's temperature is known."""
        air_temperature, humidity, pressure = self.air
        return Body(
            shape="sphere" if self.shape == "drop" else "plate",
            sphere="ranz_marshall",
            medium=Medium("air", Solute("water"), pressure),
            velocity=self.velocity,
            size=self.size,
            width=self.width,
            surface_temperature=surface,
            stream_temperature=air_temperature,
            stream_concentration=Concentration(humidity, "humidity"),
            orientation=self.orientation or ("up" if self.shape == "drop" else None),
            buoyancy=self.orientation is not None,
            emissivity=self.emissivity,
            surroundings_temperature=self.surroundings_temperature,
            transition_reynolds=self.transition_reynolds,
        )

    def convection(self, surface: Numbers, film: AirFilm) -> Convection:
        """What `held_at` leads to, but quickly, and at any number of surface temperatures."""
        lightness = 0.0
        if self.orientation:
            mixture, (near, far) = vapour_in_air(surface, *self.air)
            densities = (dry_air(each, self.air[2]).density for each in (surface, self.air[0]))
            lightness = lightness_between(*densities) + mixture.lightness(near, far, 0.0)
        return mixed_flow(
            "sphere" if self.shape == "drop" else "plate",
            film.fluid,
            diffusivity=film.diffusivity,
            velocity=self.velocity,
            size=self.size,
            width=self.width,
            lightness=lightness,
            orientation=self.orientation or "up",
            transition_reynolds=self.transition_reynolds,
        ).flow

    def radiated(self, surface: Numbers) -> Numbers:
        """In W/m²."""
        return radiation(self.emissivity, surface, self.surroundings) + 0.0

    def settled(self) -> float:
        """The temperature of the unheated surface. It may lie above the boiling point."""
        if not (self.orientation or self.emissivity):
            return settled_temperature(*self.air, self.velocity * self.size if self.shape == "drop" else None)
        return _settled(self)


@lru_cache(maxsize=256)
def _settled(exposure: Exposure) -> float:
    def heat_leaving(surface: float) -> float:
        film = air_film(surface, *exposure.air)
        flow = exposure.convection(surface, film)
        _, convective, latent = surface_fluxes(flow.h, flow.h_m, surface - exposure.air[0], film)
        return float(convective + latent + exposure.radiated(surface))

    warmest = max(exposure.air[0], exposure.surroundings) if exposure.emissivity else exposure.air[0]
    return balanced_temperature(heat_leaving, min(warmest, HOTTEST))
