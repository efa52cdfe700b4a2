"""The whole answer for a duct: its outlet values and rates, what they assume, and how sure they are."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from hmt.assumptions import Assumption, warnings_of
from hmt.checks import Array
from hmt.rates.duct import DuctRates, approach
from hmt.rates.duct_assumptions import duct_assumptions, outlet_humidity
from hmt.rates.duct_problem import Bulk, Duct, settle, square_channel
from hmt.records import AnyCorrelation, Notice, Scatter, gather, warns
from hmt.working.solution import Worked, Working


class Along(NamedTuple):
    """At each position (m): the temperatures of the fluid and its wall, and the concentration."""

    position: Array
    temperature: Array
    wall_temperature: Array
    concentration: Array


@dataclass(frozen=True)
class DuctAnswer(Worked):
    """Rates are in W and kg/s, and positive from the surface into the fluid. `rates` has the rest.

    A gas's concentrations are per volume at its mean temperature.
    """

    duct: Duct
    bulk: Bulk
    rates: DuctRates

    @property
    def h(self) -> float:
        return float(self.rates.h)

    @property
    def h_m(self) -> float | None:
        """None if only heat crosses."""
        return float(self.rates.h_m) if self.bulk.ends else None

    @property
    def heat_rate(self) -> float:
        return float(self.rates.heat_rate)

    @property
    def mass_rate(self) -> float:
        return float(self.rates.mass_rate)

    @property
    def latent_rate(self) -> float | None:
        return self.bulk.ends.latent_rate(self.mass_rate) if self.bulk.ends else None

    @property
    def outlet_temperature(self) -> float:
        return float(self.rates.outlet_temperature)

    @property
    def outlet_humidity(self) -> float | None:
        return outlet_humidity(self.bulk, self.rates)

    @property
    def heat_resistances(self) -> dict[str, float]:
        """By name, in m²·K/W of the inner surface."""
        return {"the fluid's own film": 1 / self.h if self.h else np.inf} | self.duct.outer_resistances

    @property
    def mass_resistances(self) -> dict[str, float]:
        """By name, in s/m."""
        own = {"the fluid's own film": 1 / self.h_m} if self.h_m else {}
        return own | (
            {"the second film": self.duct.mass_resistance} if own and self.duct.mass_resistance else {}
        )

    @cached_property
    def along(self) -> Along:
        x = self.duct.length * np.linspace(0, 1, 25) ** 1.5
        cut = self.bulk.rates(x[1:])
        return Along(
            x,
            np.append(self.duct.inlet_temperature, cut.outlet_temperature),
            np.append(np.nan, cut.outlet_wall_temperature),
            np.append(self.bulk.concentrations[1], cut.outlet_concentration),
        )

    @cached_property
    def assumptions(self) -> tuple[Assumption, ...]:
        return tuple(duct_assumptions(self.bulk, self.rates))

    @cached_property
    def notices(self) -> tuple[Notice, ...]:
        every = gather(warnings_of(self.assumptions), self.rates.notices, self.bulk.properties.notices)
        with_mass = self.bulk.ends is not None or self.duct.h_m is not None
        return tuple(each for each in every if with_mass or each.about != "mass")

    @property
    def correlations(self) -> tuple[AnyCorrelation, ...]:
        used = [*self.rates.correlations, *self.bulk.properties.correlations]
        if self.bulk.ends:
            used += self.bulk.ends.correlations
        if self.duct.wall and self.duct.width is not None:
            used.append(square_channel)
        return tuple(used)

    @property
    def scatter_h(self) -> Scatter | None:
        """How far real values lie from h; None where that is not known, as after a warning."""
        unknown = warns(self.notices, "heat") or self.duct.heat_flux is not None
        return None if unknown else self.rates.flow.scatter_h

    @property
    def scatter_m(self) -> Scatter | None:
        return None if warns(self.notices, "mass") else self.rates.flow.scatter_m

    @property
    def heat_scatter(self) -> Scatter | None:
        """That of the heat rate. It is narrower than h's, since the fluid nears the wall either way."""
        capacity = self.bulk.mass_flow * self.bulk.properties.fluid.heat_capacity
        further = sum(self.duct.outer_resistances.values())
        return _of_rate(self.scatter_h, self.h, further, self.rates.area / capacity)

    @property
    def mass_scatter(self) -> Scatter | None:
        volume_flow = self.bulk.mass_flow / self.bulk.properties.fluid.density
        return _of_rate(
            self.scatter_m, self.rates.h_m, self.duct.mass_resistance, self.rates.area / volume_flow
        )

    @property
    def working(self) -> Working:
        from hmt.rates.duct_steps import duct_working

        return duct_working(self)


def solve_duct(duct: Duct) -> DuctAnswer:
    """Finds the mean bulk temperature and the viscosity at the wall, and tests what is assumed.

    >>> from hmt import Medium
    >>> tube = Duct(
    ...     medium=Medium("water"), diameter=0.02, length=3, velocity=0.5,
    ...     inlet_temperature=293.15, surface_temperature=353.15,
    ... )
    >>> round(solve_duct(tube).outlet_temperature - 273.15)
    54
    """
    return DuctAnswer(duct, *settle(duct))


def _of_rate(scatter: Scatter | None, film: float, further: float, area_per_flow: float) -> Scatter | None:
    if scatter is None or scatter.ideal:
        return scatter
    usual, low, high = (
        float(approach(area_per_flow / (1 / (film * (1 + off)) + further)))
        for off in (0, scatter.low, scatter.high)
    )
    source = f"what follows from the coefficient's {scatter.span}, {scatter.source}"
    return Scatter(low / usual - 1, high / usual - 1, source)
