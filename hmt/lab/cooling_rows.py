"""Finding each cooling or heating curve in a log that may also hold waits, a second dip, and noise."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hmt.checks import Array
from hmt.lab.swings import find_swings

LEAST_CHANGE = 0.5  # K: less is within a sensor's drift.
LEAST_ROWS = 5


class Leg(NamedTuple):
    """The `rows` from the moment of the dip, and how far the temperature goes in them, in K."""

    rows: slice
    change: float


def find_legs(temperature: Array) -> list[Leg]:
    """In order of time. A leg under a third of the largest is taken for a disturbance."""
    legs = []
    for sign in (1, -1):
        level, swings = find_swings(sign * temperature, LEAST_CHANGE)
        for low, high, end in swings:
            share = (level[low : high + 1] - level[low]) / (level[high] - level[low])
            on_the_way = np.count_nonzero((share > 0.1) & (share < 0.97))
            # The wait ends at the last row that has not clearly moved.
            start = low + int(np.flatnonzero(share[: np.argmax(share >= 0.5)] <= 0.03)[-1])
            if on_the_way >= 3 and end - start >= LEAST_ROWS:  # Otherwise it is a step.
                legs.append(Leg(slice(start, end), float(sign * (level[high] - level[low]))))
    largest = max((abs(leg.change) for leg in legs), default=0)
    return sorted((leg for leg in legs if abs(leg.change) > largest / 3), key=lambda leg: leg.rows.start)


def main_leg(legs: Sequence[Leg]) -> Leg:
    """The largest. Between a warming and the cooling that undoes it, the second is the experiment."""
    largest = max(abs(leg.change) for leg in legs)
    return [leg for leg in legs if abs(leg.change) > 0.7 * largest][-1]


def without_dropouts(kelvin: Array) -> Array:
    """With NaN where a sensor leaps to one fixed number, stays a while, and leaps back."""
    rows = np.flatnonzero(~np.isnan(kelvin))
    values, kept = kelvin[rows], kelvin.copy()
    steps = np.diff(values)
    leaps = np.flatnonzero(np.abs(steps) > max(5, 0.15 * np.ptp(values) if len(values) else 0))
    for there, back in pairwise(leaps):
        stuck = values[there + 1 : back + 1]
        if steps[there] * steps[back] < 0 and not np.ptp(stuck) and len(stuck) < len(values) / 8:
            kept[rows[there + 1 : back + 1]] = np.nan
    return kept


def heads_for(temperature: Array, leg: Leg, ambient: float) -> bool:
    """Whether a leg goes towards this temperature, and not far past it."""
    start = temperature[leg.rows.start]
    return bool((ambient - start) / leg.change > 0.85)


def row_at(values: Array, share: float) -> int:
    """The row from which readings stay beyond a share of the way from the first to the last."""
    last = np.median(values[-max(1, len(values) // 50) :])
    short = (values - values[0]) * np.sign(last - values[0]) < share * abs(last - values[0])
    # With noise, as many rows fall short after the true crossing as pass before it.
    return int(np.count_nonzero(short))
