"""Solving backwards: the inputs at which a result takes a wanted value."""

import math
from collections.abc import Callable, Iterable
from functools import cache
from itertools import pairwise, takewhile
from typing import NamedTuple


class Jump(NamedTuple):
    """An input at which the result passes the target without taking it."""

    at: float
    before: float
    after: float


class Solutions(NamedTuple):
    """`lowest` and `highest` are the result's extremes, and NaN if it had no value anywhere.

    With `nears`, the result closes in on the target at an end of the inputs, and is there only by rounding.
    """

    roots: list[float]
    jumps: list[Jump]
    lowest: float
    highest: float
    nears: bool = False

    @property
    def flat(self) -> bool:
        """Whether the result does not depend on the input."""
        return self.highest - self.lowest <= 1e-10 * abs(self.highest)


def find_inputs(function: Callable[[float], float], target: float, points: Iterable[float]) -> Solutions:
    """Search between these inputs. `function` gives NaN where an input is impossible.

    Two roots between neighbouring points are found only if the points show the turn between them.

    >>> [round(root, 6) for root in find_inputs(lambda x: x * x, 2, range(-3, 4)).roots]
    [-1.414214, 1.414214]
    """
    from scipy.optimize import minimize_scalar

    result = cache(function)
    inputs = sorted(set(map(float, points)))
    # A result often does most just before the input becomes impossible.
    edges = [pair for pair in pairwise(inputs) if math.isnan(result(pair[0])) != math.isnan(result(pair[1]))]
    inputs = sorted(
        {*inputs, *(x for a, b in edges for x in _narrow(a, b, lambda x: math.isnan(result(x)), 30))}
    )
    for a, b, c in list(zip(inputs, inputs[1:], inputs[2:], strict=False)):
        side = math.copysign(1, result(b) - target)
        if side * result(b) + 1e-9 * abs(result(b)) < min(
            side * result(a), side * result(c)
        ) and not math.isnan(result(a) + result(c)):
            turn = minimize_scalar(
                lambda x, side=side: math.inf if math.isnan(result(x)) else side * result(x),
                bounds=(a, c),
                method="bounded",
                options={"xatol": 1e-6 * (c - a)},
            )
            inputs.append(float(turn.x))
    inputs = sorted(set(inputs))

    tails = _tails(result, target, inputs)
    inputs_in_all, inputs = inputs, [x for x in inputs if x not in tails]
    roots, jumps = [x for x in inputs if _is_at(result(x), target)], []
    for a, b in pairwise(inputs):
        crosses = result(a) < target < result(b) or result(a) > target > result(b)
        if crosses and a not in roots and b not in roots:
            low, high = _narrow(a, b, lambda x: result(x) > target, 44)
            step = abs(result(high) - result(low))
            if step <= 1e-6 * abs(result(b) - result(a)) + 1e-12 * abs(target):
                roots.append(low)
            elif not math.isnan(step):
                jumps.append(Jump(low, result(low), result(high)))
    reached = [result(x) for x in inputs_in_all if not math.isnan(result(x))] or [math.nan]
    return Solutions(sorted(roots), jumps, min(reached), max(reached), bool(tails))


def _is_at(value: float, target: float, within: float = 1e-10) -> bool:
    return abs(value - target) <= within * abs(target)


def _tails(result: Callable[[float], float], target: float, inputs: list[float]) -> set[float]:
    """The inputs at either end at which the result lies level on the target, as on an asymptote."""
    possible, tails = [x for x in inputs if not math.isnan(result(x))], set()
    for inwards in (possible, possible[::-1]):
        level = list(takewhile(lambda x: _is_at(result(x), target), inwards))
        if 0 < len(level) < len(inwards):
            # A root at the very end, such as no drag at no speed, leaves the target at once.
            probe = level[0] + 1e-3 * (inwards[len(level)] - level[0])
            if _is_at(result(probe), target, 1e-9):
                tails |= set(level)
    return tails


def _narrow(low: float, high: float, side: Callable[[float], bool], halvings: int) -> tuple[float, float]:
    """Two close inputs between which `side` changes. Bisection, since the function may jump or have gaps."""
    start = side(low)
    for _ in range(halvings):
        middle = math.sqrt(low * high) if low > 0 else (low + high) / 2
        low, high = (middle, high) if side(middle) == start else (low, middle)
    return low, high
