"""A pipe, a duct or a packed bed, as a problem states it, and the choices that lead to its rates."""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from hmt.checks import InputError, Numbers, non_negative, positive
from hmt.properties.humid_air import single
from hmt.properties.medium import Medium, Properties
from hmt.rates.concentration import Concentration
from hmt.rates.driving_force import NONE, SATURATED, Ends, ends_of
from hmt.rates.duct import DuctRates, duct_rates, flow_area
from hmt.records import correlation
from hmt.resistances.series import cylindrical_layer, film_resistance


@correlation(
    "Shape factor of a square channel",
    equation=r"\frac{S}{L} = \frac{2\pi}{0.785 \ln(W/w)}, \text{ and } "
    r"\frac{2\pi}{0.93 \ln(0.948\,W/w)} \text{ above } W/w = 1.41",
)
def square_channel(growth: Numbers) -> Numbers:
    """L/S, the resistance of a wall of unit conductivity and length, from its outer side over its inner.

    A rectangle is taken as the square with the same inner perimeter.
    """
    if growth <= 1.41:
        return 0.785 * np.log(growth) / (2 * math.pi)
    return 0.93 * np.log(0.948 * growth) / (2 * math.pi)


def wall_resistance(side: Numbers, growth: Numbers, conductivity: Numbers, *, square: bool) -> Numbers:
    """For each m² of the inner surface. `growth` is the outer width over the inner `side`."""
    if square:
        return 4 * side * square_channel(growth) / conductivity
    return math.pi * side * cylindrical_layer(1, growth, conductivity, 1)


class Wall(NamedTuple):
    """A duct's wall, in m and W/(m·K), and the film outside it, in W/(m²·K)."""

    thickness: float
    conductivity: float
    outer_h: float


@dataclass(frozen=True, kw_only=True)
class Duct:
    """A pipe; with a `width`, a rectangle of height `diameter`; with a `particle_diameter`, a bed of spheres.

    Give the flow as a `mass_flow`, or as the inlet's `velocity` or `volume_flow`. Give the surface a
    `surface_temperature` or a uniform `heat_flux`; with a `wall`, that temperature is the one outside it.
    `mass_resistance` (s/m) is a second film's, in series. The rest are as in `Body` and `duct_rates`.
    """

    medium: Medium
    diameter: float
    length: float
    width: float | None = None
    particle_diameter: float | None = None
    voidage: float = 0.4
    mass_flow: float | None = None
    velocity: float | None = None
    volume_flow: float | None = None
    inlet_temperature: float
    surface_temperature: float | None = None
    heat_flux: float | None = None
    wall: Wall | None = None
    surface_concentration: Concentration = SATURATED
    inlet_concentration: Concentration = NONE
    mass_resistance: float = 0.0
    heat_only: bool = False
    h: float | None = None
    h_m: float | None = None
    correlation: str = "gnielinski"
    bed_law: str = "wakao_kaguei"
    entry: bool = False

    def __post_init__(self) -> None:
        flows = [each for each in (self.mass_flow, self.velocity, self.volume_flow) if each is not None]
        if len(flows) != 1:
            raise InputError("Give one of mass_flow, velocity and volume_flow.")
        if not single("The flow", non_negative("The flow", flows[0])):
            raise InputError("Nothing flows, so a duct has no outlet values. Raise the velocity above zero.")
        if (self.surface_temperature is None) == (self.heat_flux is None):
            raise InputError("Give either surface_temperature or heat_flux, and not both.")
        for name in ("diameter", "length", "inlet_temperature"):
            single(name, positive(name, getattr(self, name)))

    @property
    def computed(self) -> bool:
        """Whether the laws give the coefficients."""
        return self.h is None and self.h_m is None

    @property
    def is_bed(self) -> bool:
        return self.particle_diameter is not None

    @property
    def outer_resistances(self) -> dict[str, float]:
        """Those of the wall and of the film outside it, each in m²·K/W of the inner surface."""
        if self.wall is None:
            return {}
        side = self.diameter if self.width is None else (self.diameter + self.width) / 2
        growth = 1 + 2 * float(non_negative("The wall's thickness", self.wall.thickness)) / side
        conductivity = float(positive("The wall's conductivity", self.wall.conductivity))
        return {
            "the wall": float(wall_resistance(side, growth, conductivity, square=self.width is not None)),
            "the outer film": film_resistance(float(positive("outer_h", self.wall.outer_h)), growth),
        }


@dataclass(frozen=True)
class Bulk:
    """The fluid at its mean temperature. `viscosity_ratio` is μ/μ_s, and None where it is not known."""

    duct: Duct
    mass_flow: float
    properties: Properties
    viscosity_ratio: float | None
    ends: Ends | None

    @property
    def concentrations(self) -> tuple[float, float]:
        """At the surface and at the inlet, in kg/m³. A gas keeps its mole fractions as it warms."""
        if self.ends is None:
            return 0.0, 0.0
        return self.ends.own() if self.ends.per_volume else self.ends.at(self.properties.temperature)

    def rates(self, length: Numbers = None) -> DuctRates:
        """Over the whole duct, or over other lengths of it."""
        duct, (near, far) = self.duct, self.concentrations
        return duct_rates(
            self.properties.fluid,
            diffusivity=self.properties.diffusivity,
            mass_flow=self.mass_flow,
            diameter=duct.diameter,
            length=duct.length if length is None else length,
            inlet_temperature=duct.inlet_temperature,
            wall_temperature=duct.surface_temperature,
            heat_flux=duct.heat_flux,
            inlet_concentration=far,
            wall_concentration=near,
            correlation=duct.correlation,
            width=duct.width,
            particle_diameter=duct.particle_diameter,
            voidage=duct.voidage,
            bed_law=duct.bed_law,
            resistance=sum(duct.outer_resistances.values()),
            mass_resistance=duct.mass_resistance,
            entry=duct.entry,
            viscosity_ratio=self.viscosity_ratio or 1.0,
            laminar_viscosity=not duct.medium.is_gas,
            h=duct.h,
            h_m=duct.h_m,
        )

    def wall_temperature(self, rates: DuctRates) -> float:
        """The mean of the surface that the fluid touches."""
        duct = self.duct
        if duct.surface_temperature is None:
            return float(rates.mean_wall_temperature(self.properties.temperature))
        share = rates.overall_h / rates.h if rates.h else 1.0
        return float(
            self.properties.temperature + share * (duct.surface_temperature - self.properties.temperature)
        )


def settle(duct: Duct) -> tuple[Bulk, DuctRates]:
    """Find the mean temperatures of the fluid and its wall, on which the properties, and so they, depend."""
    medium, inlet = duct.medium, duct.inlet_temperature
    first = medium.at(inlet)
    bulk = Bulk(duct, _mass_flow(duct, first.fluid.density), first, None, _ends(duct, first.fluid.density))
    if medium.typed:
        bulk = replace(bulk, viscosity_ratio=medium.viscosity_ratio)
        bulk = replace(bulk, properties=medium.at((inlet + bulk.rates().outlet_temperature) / 2))
        return bulk, bulk.rates()
    mean, reach, last = inlet, 1.0, 0.0
    wall = inlet if duct.wall or duct.surface_temperature is None else duct.surface_temperature
    for _ in range(80):
        bulk = replace(
            bulk, properties=medium.at(mean, "on its way"), viscosity_ratio=_thinning(duct, wall, mean)
        )
        rates = bulk.rates()
        step, wall_step = (inlet + rates.outlet_temperature) / 2 - mean, bulk.wall_temperature(rates) - wall
        if max(abs(step), 1e-2 * abs(wall_step)) < 1e-7:
            break
        # The secant's step while the steps shrink, and ever shorter ones if they swing without shrinking.
        if abs(step) < 0.9 * abs(last):
            reach = min(max(reach * last / (last - step), 0.1), 1.5)
        elif step * last < 0:
            reach /= 2
        mean, wall, last = mean + reach * step, wall + wall_step, step
    medium.fluid_at(rates.outlet_temperature, "on its way")
    return bulk, rates


def _mass_flow(duct: Duct, density: float) -> float:
    if duct.velocity is not None:
        return float(duct.velocity * flow_area(duct.diameter, duct.width) * density)
    return duct.volume_flow * density if duct.volume_flow is not None else duct.mass_flow or 0.0


def _ends(duct: Duct, density: float) -> Ends | None:
    if duct.medium.solute is None or duct.heat_only:
        return None
    unknown = duct.surface_temperature is None or duct.wall is not None
    if unknown and duct.surface_concentration.basis == "humidity":
        raise InputError(
            "A surface of unknown temperature has no humidity. Give its concentration another way."
        )
    surface = duct.surface_concentration, duct.surface_temperature or duct.inlet_temperature
    return ends_of(duct.medium, density, surface, (duct.inlet_concentration, duct.inlet_temperature))


def _thinning(duct: Duct, wall: float, mean: float) -> float | None:
    try:
        return duct.medium.viscosity_over(wall, mean)
    except InputError:  # A wall that boils or freezes has its own warning.
        return None
