"""The rate at which a body's temperature approaches that of its surroundings."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hmt.assumptions import Assumption, counted, judged, tolerable, warnings_of
from hmt.checks import Array, InputError, Numbers, broadcasts, finite, non_negative
from hmt.lab.approach import Approach, checked
from hmt.lab.cooling_rows import LEAST_CHANGE, LEAST_ROWS, Leg, find_legs, heads_for, main_leg, row_at
from hmt.lab.reading.rows import Integers
from hmt.lab.regression import Estimate, autocorrelation, streak_factor
from hmt.lab.swings import find_glitches
from hmt.notation import against, percent, typeset
from hmt.properties.fluids import ICE_POINT, celsius
from hmt.records import Notice, correlation
from hmt.working.solution import Worked, Working

# The shares of a leg's change after which the fit may start, the earliest first.
_STARTS = (0.1, 0.3, 0.5, 0.7)
NO_CURVE = "No cooling or heating curve was found: the temperature only wavers, or jumps within a row or two."


class AmbientUnknownError(InputError):
    """The curve cannot fix the ambient. The same rows may still give a decay once that is given."""


@correlation("Cooling curve", equation=r"T = T_\infty + (T_0 - T_\infty)\,e^{-b\,t}", exact=True)
def cooling_curve(time: Numbers, decay: Numbers, ambient: Numbers, initial: Numbers) -> Numbers:
    """The temperature anywhere in a body with a constant h, once its early time is over."""
    return ambient + (initial - ambient) * np.exp(-decay * time)


@dataclass(frozen=True, eq=False)
class CoolingFit(Worked):
    """`decay` is in 1/s. Intervals are at 95 %; an ambient that was not fitted has none.

    `rows` are those that were fitted, and `time`, `fitted` and `residuals` have a value for each of them.
    `initial` is the fit at the first, which comes `skipped` seconds after the dip.
    """

    decay: float
    decay_interval: Estimate
    ambient: float
    ambient_interval: Estimate | None
    initial: float
    skipped: float
    rows: Integers = field(repr=False)
    time: Array = field(repr=False)
    fitted: Array = field(repr=False)
    residuals: Array = field(repr=False)
    assumptions: tuple[Assumption, ...] = ()
    notices: tuple[Notice, ...] = ()

    @property
    def time_constant(self) -> Estimate:
        interval = self.decay_interval
        return Estimate(1 / self.decay, 1 / interval.high, 1 / interval.low if interval.low > 0 else math.inf)

    @property
    def cools(self) -> bool:
        return self.initial > self.ambient

    @property
    def covered(self) -> float:
        """The share of the way to the ambient that the fitted rows go."""
        return -math.expm1(-self.decay * (self.time[-1] - self.time[0]))

    @property
    def typical(self) -> float:
        """The temperature at which the fit weighs the curve most, for properties and for a correlation."""
        elapsed = self.time - self.time[0]
        excess = self.fitted - self.ambient
        return float(self.ambient + np.average(excess, weights=excess**2 * elapsed))

    @property
    def working(self) -> Working:
        from hmt.lab.cooling_steps import cooling_working

        return cooling_working(self)


class _Found(NamedTuple):
    """The fit to some rows, with an interval that allows for streaks in its residuals."""

    rows: Integers
    curve: Approach
    decay: Estimate
    widened: float


@broadcasts
def fit_cooling(
    time: Numbers,
    temperature: Numbers,
    *,
    ambient: Numbers = None,
    rows: slice | None = None,
    settling: float = 0,
) -> CoolingFit:
    """Least squares for the decay of a cooling or heating curve, and for the `ambient` unless it is given.

    The ambient is one value, or one for each row. Unless `rows` are given, the largest curve that heads for
    it is found. Its wait and its early time are skipped: `settling` seconds from the dip or more, as far as
    the curve allows.

    >>> fit = fit_cooling(range(0, 480, 60), [300 + 64 / 2**n for n in range(8)])
    >>> round(fit.decay, 5), round(fit.ambient)
    (0.01155, 300)
    """
    elapsed, temperature = checked(time, temperature, "temperature")
    around = None if ambient is None else _ambient_by_row(ambient, len(elapsed))
    leg, of_others = _leg(elapsed, temperature, around) if rows is None else (None, [])
    every = np.arange(len(elapsed))[leg.rows if leg else rows]
    if len(every) < LEAST_ROWS - 1:
        raise InputError(f"The fit needs at least {LEAST_ROWS - 1} rows; got {len(every)}. Widen the window.")
    sound = every[~find_glitches(temperature[every], LEAST_CHANGE)]
    level = None if around is None else float(np.median(around[sound]))
    settling = float(non_negative("settling", settling))
    found = (
        _after_early_time(elapsed, temperature, sound, level, settling)
        if leg
        else _fit(elapsed, temperature, sound, level)
    )

    final, initial = found.curve.levels(found.decay.value)
    interval = _wider(found.curve.final_interval(found.curve.fit()), found.widened) if level is None else None
    if interval and interval.half_width > abs(initial - final):
        raise found.curve.refusal
    residuals = found.curve.solve(found.decay.value)[1]
    fit = CoolingFit(
        decay=found.decay.value,
        decay_interval=found.decay,
        ambient=final,
        ambient_interval=interval,
        initial=initial,
        skipped=float(elapsed[found.rows[0]] - elapsed[every[0]]),
        rows=found.rows,
        time=np.asarray(time, dtype=float)[found.rows],
        fitted=temperature[found.rows] - residuals,
        residuals=residuals,
    )
    assumed = tuple(_assumptions(fit, found, None if around is None else around[found.rows]))
    notices = [*of_others, *warnings_of(assumed)]
    if leaps := np.count_nonzero(~np.isin(every, sound) & (every > found.rows[0]) & (every < found.rows[-1])):
        notices.append(
            Notice(
                f"{leaps} of the readings leap far from their neighbours and back, and are not fitted.", True
            )
        )
    return replace(fit, assumptions=assumed, notices=tuple(notices))


def _ambient_by_row(ambient: Numbers, count: int) -> Array:
    values = finite("ambient", ambient)
    if np.shape(values) not in ((), (count,)):
        raise InputError("ambient must be one number, or a list as long as time.")
    return np.broadcast_to(values, count)


def _leg(elapsed: Array, temperature: Array, around: Array | None) -> tuple[Leg, list[Notice]]:
    if not (legs := find_legs(temperature)):
        raise InputError(NO_CURVE)
    if around is not None:
        legs = [leg for leg in legs if heads_for(temperature, leg, float(np.median(around[leg.rows])))]
        if not legs:
            raise InputError(
                "The temperature moves away from the ambient, or passes it. Check the ambient and its unit."
            )
    leg = main_leg(legs)
    start, end = (typeset(each, 4, trim=True) for each in elapsed[leg.rows][[0, -1]])
    text = (
        f"The log has {len(legs)} curves, and that from {start} s to {end} s is fitted. "
        "Give rows for another."
    )
    return leg, [Notice(text, kind="several")] if len(legs) > 1 else []


def _after_early_time(
    elapsed: Array, temperature: Array, rows: Integers, ambient: float | None, settling: float
) -> _Found:
    times, values = elapsed[rows], temperature[rows]
    nearly = times[min(row_at(values, 0.95), len(rows) - 1)] - times[0]
    settled = min(int(np.searchsorted(times, times[0] + settling)), row_at(values, 0.8))
    starts = sorted({max(row_at(values, share), settled) for share in _STARTS})
    # Long after the change is over, a row says more of the sensor's drift than of the body.
    soon, late = np.maximum(
        np.searchsorted(times, times[0] + nearly * np.array([1.2, 2]), "right"), starts[0] + 2 * LEAST_ROWS
    )
    decays = []
    with suppress(InputError):  # With the ambient free, so that a wrong one does not pass for an early time.
        for start in starts:
            if len(rows[start:late]) >= LEAST_ROWS + 2:
                decays.append(_fit(elapsed, temperature, rows[start:late], None).decay)
    start = min(starts[_first_settled(decays)], max(len(rows) - LEAST_ROWS, 0))
    return _fit(
        elapsed,
        temperature,
        rows[start : late if ambient is None else max(soon, start + 2 * LEAST_ROWS)],
        ambient,
    )


def _first_settled(decays: list[Estimate]) -> int:
    """Of fits that start later and later, the first that the next one bears out.

    A body's centre lags at first, so its decay speeds up, by less each time. Any other change is a drift,
    which a later start would only hide.
    """
    gains = [later.value - first.value for first, later in pairwise(decays)]
    for number, gain in enumerate(gains):
        clear = gain > max(0.005 * decays[number].value, decays[number + 1].half_width)
        if not clear or (number == 0 and gain < max(gains) - decays[-1].half_width):
            return number
    return len(gains)


def _fit(elapsed: Array, temperature: Array, rows: Integers, ambient: float | None) -> _Found:
    refusal = InputError("These rows show no clear approach to the ambient. Check it, and the window.")
    if ambient is None:
        refusal = AmbientUnknownError(
            "This curve does not level off enough to fix the ambient. Give the ambient."
        )
    curve = Approach(elapsed[rows] - elapsed[rows[0]], temperature[rows], ambient, 0.0, refusal)
    decay = curve.fit()
    neighbours = autocorrelation(curve.solve(decay.value)[1])
    streaks = neighbours > 2 / math.sqrt(len(rows))
    widened = min(streak_factor(neighbours), math.sqrt(len(rows) / 3)) if streaks else 1.0
    return _Found(rows, curve, _wider(decay, widened), widened)


def _wider(estimate: Estimate, factor: float) -> Estimate:
    value = estimate.value
    return Estimate(value, value - factor * (value - estimate.low), value + factor * (estimate.high - value))


def _assumptions(fit: CoolingFit, found: _Found, around: Array | None) -> Iterator[Assumption]:
    spread = fit.decay_interval.half_width / fit.decay
    yield judged(
        "loose",
        "The readings fix the time constant",
        f"Its 95 % interval is ±{percent(spread)}.",
        holds=spread <= 0.15,
        warning=f"The readings fix the time constant only to ±{percent(spread)}. "
        "Log for longer, or give the ambient.",
    )
    drift = _steady_decay(fit, found)
    yield drift
    if drift.outcome != "fails":
        yield from _one_curve(fit, found)
    if around is None:
        test = f"The readings go {percent(fit.covered)} of the way to it."
        warning = (
            "The ambient is extrapolated, so a weakening h can move the result far beyond its interval. "
            f"{test} Give the ambient."
        )
        yield judged(
            "ambient", "The fitted ambient is the real one", test, holds=fit.covered >= 0.8, warning=warning
        )
    else:
        fifth = max(1, len(around) // 5)
        moved, gap = (
            abs(np.median(around[-fifth:]) - np.median(around[:fifth])),
            abs(fit.initial - fit.ambient),
        )
        test = f"It moves by {typeset(moved, 2)} K, against a first difference of {typeset(gap, 2)} K."
        warning = f"The ambient does not hold still, and its median is used. {test}"
        yield judged(
            "ambient", "The ambient holds still", test, holds=bool(moved <= 0.05 * gap), warning=warning
        )
    claim = "The errors are independent"
    if found.widened > 1:
        yield counted(
            "streaks",
            claim,
            f"They run in streaks, so the intervals are made {typeset(found.widened, 2)} times as wide.",
        )
    else:
        yield Assumption(claim, "The residuals show no streaks.", "holds")


def _steady_decay(fit: CoolingFit, found: _Found) -> Assumption:
    claim, curve = "h stays the same", found.curve
    middle = row_at(curve.readings, 0.6)
    with suppress(InputError):
        if min(middle, len(fit.rows) - middle) >= LEAST_ROWS - 1:
            early, late = (
                _fit(curve.elapsed, curve.readings, rows, fit.ambient).decay
                for rows in np.split(np.arange(len(fit.rows)), [middle])
            )
            ratio = late.value / early.value
            test = f"In the later part of the curve, the decay is {against(ratio)}."
            if fit.ambient_interval:
                test += " A fitted ambient hides most of such a change."
            cause = (
                "h falls as the body nears the ambient, as in free convection, radiation or evaporation"
                if ratio < 1
                else "The early time lasts into the fit, or h rises"
            )
            steady = (
                abs(math.log(ratio)) < 0.08
                or abs(late.value - early.value) < late.half_width + early.half_width
            )
            warning = f"h drifts, so the result is only a mean. {test} {cause}; or else the ambient is off."
            return judged("drift", claim, test, holds=steady, warning=warning)
    return Assumption(claim, "There are too few rows to tell.")


def _one_curve(fit: CoolingFit, found: _Found) -> Iterator[Assumption]:
    curve, lead = found.curve, fit.skipped * fit.decay
    # For Gaussian noise, a second difference has six times its variance.
    miss, noise = float(np.std(fit.residuals)), float(np.std(np.diff(fit.residuals, 2))) / math.sqrt(6)
    resolution = np.diff(np.unique(curve.readings)).min()
    test = (
        f"The readings miss it by {typeset(miss, 2)} K, with a noise of {typeset(noise, 2)} K. "
        f"It starts {typeset(lead, 2)} time constants after the temperature began to move."
    )
    yield judged(
        "shape",
        "The readings are one curve",
        test,
        holds=lead <= 3 and bool(miss <= max(3.5 * noise, resolution / 2, 0.003 * np.ptp(curve.readings))),
        warning="The readings are not one plain curve: something changed on the way. "
        f"Check the window. {test}",
    )
    if fit.ambient_interval is None:
        with suppress(InputError):
            free = _fit(curve.elapsed, curve.readings, np.arange(len(fit.rows)), None)
            end, ratio = free.curve.levels(free.decay.value)[0], fit.decay / free.decay.value
            test = (
                f"By itself the curve heads for {celsius(round(end - ICE_POINT, 1) + ICE_POINT)}, "
                f"with a time constant that is {against(ratio)}."
            )
            yield judged(
                "ambient",
                "The curve heads for this ambient",
                test,
                holds=tolerable(ratio, 1.05)
                or abs(fit.decay - free.decay.value) < 1.3 * free.decay.half_width,
                warning=f"{test} Either the ambient is not the one that the body feels, or h drifts.",
            )
