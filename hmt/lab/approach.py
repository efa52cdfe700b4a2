"""Least squares for one exponential approach: of oxygen to saturation, or of a body to its ambient."""

import math

import numpy as np

from hmt.checks import Array, InputError, Numbers, finite
from hmt.lab.regression import Estimate, estimate, student_t

# The curve must beat a level line by this many standard errors: noise alone almost never does.
_LEAST_SIGNAL = 4.0


def lagged_decay(time: Numbers, rate: Numbers, lag: float) -> Numbers:
    """exp(−rate·t) as seen by a probe that starts from zero, in a form that also holds at rate·lag = 1."""
    apart = np.abs(1 / lag - rate) + 1e-200
    return np.exp(-np.minimum(rate, 1 / lag) * time) * -np.expm1(-apart * time) / (apart * lag)


class Approach:
    """Readings of final + a·decay(rate) + b·exp(−t/lag), whose `final` level may be left to the fit.

    For any one rate that is linear in its levels, so the search is in the rate alone. `_fixed` spans the
    terms that the rate does not touch. The `refusal` is raised where the readings show no such curve.
    """

    def __init__(
        self, elapsed: Array, readings: Array, final: float | None, lag: float, refusal: InputError
    ) -> None:
        self.elapsed, self.readings, self.final, self.lag = elapsed, readings, final, lag
        self.noise, self.refusal = math.nan, refusal
        terms = [np.exp(-elapsed / lag)] if lag else []
        terms += [np.ones_like(elapsed)] if final is None else []
        self.freedom = len(elapsed) - len(terms) - 2
        if self.freedom < 1 or np.count_nonzero(np.diff(elapsed)) < len(terms) + 1:
            raise refusal
        self._fixed: list[Array] = []
        for term in terms:
            term = self._rest(term)
            self._length = math.sqrt(_dot(term, term))
            if self._length < 1e-9:
                raise InputError("probe_lag must not be far longer than the log.")
            self._fixed.append(term / self._length)
        self._target = self._rest(readings - (final or 0.0))

    def fit(self) -> Estimate:
        """The best rate, if the data show one. It also sets `noise`."""
        from scipy.optimize import minimize_scalar

        spread = self.readings - self.readings.mean()
        if np.ptp(self.readings) <= 1e-9 * np.abs(self.readings).max():
            raise self.refusal
        low, high = self._bracket()
        found = minimize_scalar(
            lambda log: self._squares(math.exp(log)),
            bounds=(low, high),
            method="bounded",
            options={"xatol": 1e-8},
        )
        rate = math.exp(found.x)
        self.noise = math.sqrt(found.fun / self.freedom)

        # The rate's error comes from the part of the curve's change that no change of the levels can imitate.
        decay = self._rest(self._decay(rate))
        amplitude = _dot(decay, self._target) / _dot(decay, decay)
        slope = amplitude * (self._rest(self._decay(rate * (1 + 1e-6))) - decay) / (1e-6 * rate)
        slope -= decay * (_dot(slope, decay) / _dot(decay, decay))
        result = estimate(rate, self.noise / (math.sqrt(_dot(slope, slope)) + 1e-150), self.freedom)
        if result.low <= 0 or _dot(spread, spread) - found.fun < (_LEAST_SIGNAL * self.noise) ** 2:
            raise self.refusal
        return result

    def solve(self, rate: float) -> tuple[float, Array]:
        """The best amplitude of the decay for this rate, and the residuals."""
        decay = self._rest(self._decay(rate))
        amplitude = _dot(decay, self._target) / (_dot(decay, decay) + 1e-300)
        return amplitude, self._target - amplitude * decay

    def levels(self, rate: float) -> tuple[float, float]:
        """The best final and first level for this rate."""
        amplitude, _ = self.solve(rate)
        final = self.final
        if final is None:
            final = _dot(self._fixed[-1], self.readings - amplitude * self._decay(rate)) / self._length
        return float(final), float(final + amplitude)

    def final_interval(self, rate: Estimate) -> Estimate:
        """The final level follows a curved ridge with the rate, so its interval is lopsided."""
        best, *ends = (self.levels(rate)[0] for rate in (rate.value, rate.low, rate.high))
        decay = self._decay(rate.value)
        rest = self._rest(decay)
        leverage = 1 + _dot(self._fixed[-1], decay) ** 2 / _dot(rest, rest)
        width = student_t(self.freedom) * self.noise * math.sqrt(leverage) / self._length
        below, above = (math.hypot(end - best, width) for end in sorted(ends))
        return Estimate(best, best - below, best + above)

    def _bracket(self) -> tuple[float, float]:
        """Limits on ln(rate) around the best value, from too slow to see up to too fast to sample."""
        steps = np.diff(self.elapsed)
        span = self.elapsed[-1]
        logs = np.arange(math.log(1e-4 / span), math.log(20 / max(steps[steps > 0][0], 1e-7 * span)), 0.4)
        if len(steps) > 2000:
            # Evenly spaced rows, and more near the start, where a fast rise is all over.
            rows = np.unique(
                np.r_[np.linspace(0, len(steps), 500), np.geomspace(1, len(steps), 100)].astype(int)
            )
            coarse = Approach(self.elapsed[rows], self.readings[rows], self.final, self.lag, self.refusal)
        else:
            coarse = self
        decays = coarse._rest(coarse._decay(np.exp(logs)[:, None]))
        best = int(np.argmax((decays @ coarse._target) ** 2 / ((decays**2).sum(axis=1) + 1e-300)))
        while 0 < best < len(logs) - 1:
            step = int(np.argmin([self._squares(math.exp(logs[best + step])) for step in (0, 1, -1)]))
            if step == 0:
                return logs[best - 1], logs[best + 1]
            best += 1 if step == 1 else -1
        raise self.refusal

    def _squares(self, rate: float) -> float:
        _, residuals = self.solve(rate)
        return _dot(residuals, residuals)

    def _decay(self, rate: Numbers) -> Array:
        return lagged_decay(self.elapsed, rate, self.lag) if self.lag else np.exp(-rate * self.elapsed)

    def _rest(self, values: Array) -> Array:
        """What the fixed terms cannot explain of each row of values."""
        for term in self._fixed:
            values = values - np.einsum("...i,i", values, term)[..., None] * term
        return values


def _dot(first: Array, second: Array) -> float:
    # On long vectors `@` wakes BLAS threads, which on a busy server costs far more than the sum.
    return float(np.einsum("i,i", first, second))


def checked(time: Numbers, readings: Numbers, name: str) -> tuple[Array, Array]:
    """The time from the first row, and the readings, whose argument has this `name`."""
    time, readings = finite("time", time), finite(name, readings)
    if time.ndim != 1 or time.shape != readings.shape:
        raise InputError(f"time and {name} must be two lists of the same length.")
    if len(time) < 3:
        raise InputError(f"The fit needs at least 3 rows; got {len(time)}. Widen the window.")
    if np.abs(time).max() > 1e15 or np.abs(readings).max() > 1e15:
        raise InputError(f"time and {name} must be below 10¹⁵ in SI units. Check the columns.")
    if (np.diff(time) < 0).any() or time[-1] - time[0] < 1e-12:
        raise InputError("time must run forwards from row to row.")
    return time - time[0], readings
