"""Whether an aerator meets its demand, given how far real columns lie from the models."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from hmt.assumptions import Assumption, judged
from hmt.checks import non_negative
from hmt.notation import typeset
from hmt.records import Scatter

# The fitted models differ among themselves by at least this factor, so a smaller margin decides nothing.
MARGIN = 1.2
_OXYGEN_IN_AIR = 0.28  # kg/m³, at 20 °C and 1 atm


class SupplyVerdict(NamedTuple):
    """`word` is "yes" if all from `low` to `high` meets the need, "no" if none does, or else "close"."""

    word: str
    low: float
    high: float


def supply_verdict(
    kla: float, scatter: Scatter | None, others: Iterable[float], kla_needed: float
) -> SupplyVerdict:
    """By the measurements' `scatter` about this model. Without that, by the `others`, and with a margin.

    >>> supply_verdict(0.02, Scatter(0.2, 2.0, ""), [], 0.022).word
    'yes'
    >>> [supply_verdict(0.03, None, [0.04], needed).word for needed in (0.02, 0.028, 0.05)]
    ['yes', 'close', 'no']
    """
    if scatter is None:
        values = non_negative("kla", [kla, *others])
        low, high, margin = float(values.min()), float(values.max()), MARGIN
    else:
        low, high, margin = kla * (1 + scatter.low), kla * (1 + scatter.high), 1.0
    word = "yes" if low >= margin * kla_needed else "no" if margin * high < kla_needed else "close"
    return SupplyVerdict(word, low, high)


def supply_assumptions(
    rate: float, gas_velocity: float, diameter: float, *, oxygen: bool
) -> Iterator[Assumption]:
    """For a transfer `rate` in kg/(m³·s). With `oxygen`, the gas is air."""
    yield Assumption("A well-mixed liquid, with all the resistance on its side")
    claim = "The gas is not used up on its way"
    if not oxygen:
        yield Assumption(claim)
        return
    height = 0.2 * gas_velocity * _OXYGEN_IN_AIR / rate
    test = f"The air loses a fifth of its oxygen in {typeset(height, 2)} m of liquid."
    yield judged(
        "depletion",
        claim,
        test,
        holds=height >= diameter,
        warning=f"{test} That is left out, so a column as tall as it is wide would supply less than this.",
    )
    yield Assumption("The air is at 1 atm", "Each 1 m of depth raises the mean saturation by 5 %.")
