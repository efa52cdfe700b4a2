"""From a coefficient measured on a model, to h and h_m on a body of the same shape.

Nu/Pr^(1/3) and Sh/Sc^(1/3) are one function of Re. At the model's Re, nothing more has to be known of it.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from hmt.assumptions import Assumption, counted, judged, tolerable, warnings_of
from hmt.checks import Numbers, finite, one_of, positive
from hmt.convection.assumptions import incompressible
from hmt.convection.result import Convection
from hmt.notation import against, percent, typeset
from hmt.properties.medium import Medium, Properties
from hmt.records import Notice, correlation, gather
from hmt.working.solution import Worked, Working

# The exponent of Re for a shape that has no law, and those of a laminar and of a turbulent layer.
BLUFF, LAMINAR, TURBULENT = 0.6, 0.5, 0.8
# Each kind of measurement, and the side of a law that its exponent does not rest on.
_OTHER = {"h": "mass", "h_m": "heat", "friction_coefficient": "mass"}


@correlation(
    "Similar bodies",
    equation=r"G = \frac{Nu}{Pr^{1/3}} = \frac{Sh}{Sc^{1/3}}, "
    r"\quad G_2 = G_1 \left(\frac{Re_2}{Re_1}\right)^m",
)
def similar(group: Numbers, reynolds: Numbers, model_reynolds: Numbers, exponent: Numbers) -> Numbers:
    """Carries a model's G to a body of the same shape. At equal Re, the exponent m drops out."""
    return group * (reynolds / model_reynolds) ** exponent


@dataclass(frozen=True)
class Situation:
    """A body of some `size` in a stream."""

    medium: Medium
    temperature: float
    velocity: float
    size: float

    @cached_property
    def found(self) -> Properties:
        return self.medium.at(self.temperature)

    @property
    def reynolds(self) -> float:
        moving = positive("velocity", self.velocity) * positive("size", self.size)
        return float(moving / self.found.fluid.kinematic_viscosity)

    def number(self, kind: str) -> float:
        """Sc for "h_m", Pr for "h", and 1 for friction."""
        fluid = self.found.fluid
        return float(
            {"h": fluid.prandtl, "h_m": fluid.kinematic_viscosity / self.found.diffusivity}.get(kind, 1)
        )

    def for_each_group(self, kind: str) -> float:
        """The coefficient at G = 1."""
        if kind == "friction_coefficient":
            return 2 / self.reynolds
        conducts = self.found.fluid.conductivity if kind == "h" else self.found.diffusivity
        return float(self.number(kind) ** (1 / 3) * conducts / self.size)


class KnownShape(NamedTuple):
    """A shape's own laws: for the model at any velocity, and for the real body."""

    model_at: Callable[[Numbers], Convection]
    real: Convection


@dataclass(frozen=True, kw_only=True)
class Carried(Worked):
    """`value` is the model's "h", "h_m" or "friction_coefficient".

    The exponent of Re is the `given_exponent`, or else that of the `shape`'s law, or else `BLUFF`.
    """

    kind: str
    value: float
    model: Situation
    real: Situation
    given_exponent: float | None = None
    shape: KnownShape | None = None

    def __post_init__(self) -> None:
        one_of("kind", self.kind, _OTHER)
        positive("value", self.value)
        finite("given_exponent", self.given_exponent or 0.0)

    @property
    def group(self) -> float:
        """The model's G."""
        return self.value / self.model.for_each_group(self.kind)

    @property
    def ratio(self) -> float:
        """The real Re over the model's."""
        return self.real.reynolds / self.model.reynolds

    @property
    def matched(self) -> bool:
        return math.isclose(self.ratio, 1, rel_tol=0.01)

    @property
    def guessed(self) -> bool:
        return self.given_exponent is None and self.shape is None

    def by_law(self, reynolds: Numbers) -> Numbers:
        """G by the shape's law, in the model's fluid."""
        assert self.shape is not None
        flow = self.shape.model_at(self.model.velocity * reynolds / self.model.reynolds)
        return (
            getattr(flow, self.kind)
            / self.model.for_each_group(self.kind)
            * (reynolds / self.model.reynolds if self.kind == "friction_coefficient" else 1)
        )

    @cached_property
    def exponent(self) -> float:
        if self.given_exponent is not None or self.shape is None:
            return BLUFF if self.given_exponent is None else self.given_exponent
        ratio = 1.01 if self.matched else self.ratio
        first, second = self.by_law(self.model.reynolds * np.array([1, ratio]))
        return math.log(second / first) / math.log(ratio)

    def group_at(self, reynolds: Numbers, exponent: float | None = None) -> Numbers:
        return similar(
            self.group, reynolds, self.model.reynolds, self.exponent if exponent is None else exponent
        )

    def on_real(self, kind: str) -> float:
        """The real body's "h" or "h_m"."""
        return float(self.group_at(self.real.reynolds) * self.real.for_each_group(kind))

    @property
    def matching_velocity(self) -> float:
        """That at which the model would have the real Re."""
        return self.model.velocity * self.ratio

    @cached_property
    def assumptions(self) -> tuple[Assumption, ...]:
        return tuple(_assumptions(self))

    @property
    def notices(self) -> tuple[Notice, ...]:
        of_laws: list[Notice] = []
        if self.shape and self.given_exponent is None and not self.matched:
            flows = self.shape.model_at(self.model.velocity * np.array([1, self.ratio])).notices
            of_laws = [each for each in flows if each.kind == "range" and each.about != _OTHER[self.kind]]
        return gather(
            warnings_of(self.assumptions), of_laws, self.model.found.notices, self.real.found.notices
        )

    @property
    def working(self) -> Working:
        from hmt.convection.carrying_steps import carried_working

        return carried_working(self)


def _assumptions(carried: Carried) -> Iterator[Assumption]:
    yield Assumption("The two have the same shape and roughness, and face their streams in the same way")
    yield Assumption("The measurement is of convection alone, and neither flow has buoyancy or a rich solute")
    yield _reynolds(carried)
    for kind, about in (("h", "heat"), ("h_m", "mass")):
        yield _fluid(carried, kind, about)
    fastest = max(carried.model, carried.real, key=lambda each: each.velocity * each.medium.is_gas)
    yield from incompressible(fastest.medium, fastest.found, fastest.velocity)


def _reynolds(carried: Carried) -> Assumption:
    claim, ratio = "The two Reynolds numbers are equal", carried.ratio
    if carried.matched:
        return Assumption(claim, "They are within 1 %, so no exponent is needed.", "holds")
    match = f"The model would match at {typeset(carried.matching_velocity, 3)} m/s."
    if carried.guessed:
        low, high = sorted(ratio ** (each - BLUFF) for each in (LAMINAR, TURBULENT))
        test = (
            "With an exponent of 0.5 to 0.8, "
            f"the answer moves by {percent(low - 1)} to {percent(high - 1, signed=True)}."
        )
        if not (tolerable(low) and tolerable(high)):
            warning = f"The two Re are far apart, and the exponent is only a guess. {test} {match}"
            return judged("exponent", claim, test, holds=False, warning=warning)
        return counted("exponent", claim, f"{test} {match}")
    if not 0.1 <= ratio <= 10 and carried.given_exponent is not None:
        warning = f"The two Re are over ten times apart, and one exponent seldom holds so far. {match}"
        return judged("exponent", claim, match, holds=False, warning=warning)
    return counted("exponent", claim, match)


def _fluid(carried: Carried, kind: str, about: str) -> Assumption:
    """Whether the cube root of Pr or Sc leads from the measured coefficient to this one."""
    claim = f"{kind} goes as the cube root of {'Pr' if kind == 'h' else 'Sc'}"
    numbers = carried.model.number(carried.kind), carried.real.number(kind)
    change = numbers[1] / numbers[0]
    if min(numbers) < 0.4 and not tolerable(change, 1.5):
        test = f"That needs Pr and Sc above about 0.5, and one is {typeset(min(numbers), 2)}."
        return judged(
            "analogy",
            claim,
            test,
            holds=False,
            warning=f"The analogy does not give {kind}. {test}",
            about=about,
        )
    if carried.shape:
        measured_over_law = carried.group / carried.by_law(carried.model.reynolds)
        ratio = measured_over_law * getattr(carried.shape.real, kind) / carried.on_real(kind)
        test = f"By this shape's own laws, scaled to the measurement, {kind} is {against(ratio)}."
    elif min(carried.model.reynolds, carried.real.reynolds) < 300 and not tolerable(
        change * carried.ratio, 1.5
    ):
        ratio, test = (
            math.inf,
            "Below an Re of some hundreds, plain conduction adds a part that no power of Re or Pr follows.",
        )
    else:
        ratio = change ** (0.4 - 1 / 3) if carried.real.reynolds > 1e4 else 1.0
        test = f"Turbulence takes the exponent towards 0.4, which would make {kind} {against(ratio)}."
    return judged(
        "analogy",
        claim,
        test,
        holds=tolerable(ratio),
        warning=f"This {kind} is only rough. {test}",
        about=about,
    )
