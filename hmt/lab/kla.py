"""kLa from a dissolved-oxygen log: by least squares, and by a straight line through ln(C* − C)."""

import math
from dataclasses import dataclass, field

import numpy as np

from hmt.assumptions import Assumption
from hmt.checks import Array, InputError, Numbers, broadcasts, finite, non_negative
from hmt.lab import kla_notices
from hmt.lab.aeration import lagged_decay, lagging_probe, log_deficit, reaeration
from hmt.lab.regression import Estimate, estimate, independent_errors, student_t
from hmt.records import AnyCorrelation, Notice
from hmt.working.solution import Worked, Working

# Cold water under pure oxygen holds 70 mg/L. A fitted C* beyond this has run away.
_HIGHEST_SATURATION = 0.1
# The curve must beat a level line by this many standard errors: noise alone almost never does.
_LEAST_SIGNAL = 4.0


class SaturationUnknownError(InputError):
    """The data cannot fix C*. The same rows may still give kLa once C* is given."""

    def __init__(self, message: str = "") -> None:
        super().__init__(
            message
            or "These data cannot fix C*: the oxygen does not level off clearly enough, and a fit with C* "
            "free runs away. Give C*, or the temperature from which to compute it."
        )


@dataclass(frozen=True, eq=False)
class KlaFit(Worked):
    """kLa in 1/s and concentrations in kg/m³. Intervals are at 95 %; a given C* has none.

    `initial` is the liquid's oxygen at the first row. `fitted` and `residuals` (reading less fit) have one
    value for each row that was passed in, and `used` marks the rows that entered the fit.
    """

    kla: float
    kla_interval: Estimate
    saturation: float
    saturation_interval: Estimate | None
    initial: float
    fitted: Array = field(repr=False)
    residuals: Array = field(repr=False)
    used: Numbers = field(repr=False)
    notices: tuple[Notice, ...]
    correlations: tuple[AnyCorrelation, ...]
    time: Array = field(default_factory=lambda: np.empty(0), repr=False)
    probe_lag: float = 0.0

    @property
    def assumptions(self) -> tuple[Assumption, ...]:
        given = "The given C* is exact" if self.saturation_interval is None else "C* stays the same"
        return (
            Assumption("The liquid is well mixed"),
            Assumption("Nothing takes oxygen up", "An uptake lowers the level at which the readings settle."),
            Assumption(given),
            independent_errors(self.residuals, self.fitted + self.residuals),
        )

    @property
    def levels_off(self) -> bool:
        """Whether C* was fitted to within 5 %, by readings that go at least four fifths of the way to it."""
        if self.saturation_interval is None or self.saturation_interval.half_width > 0.05 * self.saturation:
            return False
        return bool(abs(self.saturation - self.fitted[-1]) <= 0.2 * abs(self.saturation - self.fitted[0]))

    @property
    def working(self) -> Working:
        from hmt.lab.steps import kla_working

        return kla_working(self)


@broadcasts
def fit_kla(
    time: Numbers, concentration: Numbers, *, saturation: float | None = None, probe_lag: float = 0
) -> KlaFit:
    """Plain least squares on all rows for kLa and C₀, and for C* unless it is given.

    With a `probe_lag` (s), the probe's first reading is fitted too, so the rows may start anywhere in a run.

    >>> fit = fit_kla([0, 60, 120, 180], [0, 4e-3, 6e-3, 7e-3])
    >>> round(fit.kla, 5), round(fit.saturation, 5)
    (0.01155, 0.008)
    """
    elapsed, concentration = _checked(time, concentration)
    lag = _single("probe_lag", probe_lag)
    given = None if saturation is None else _single("saturation", saturation)
    curve = _Curve(elapsed, concentration, given, lag)
    kla = curve.fit()
    _, residuals = curve.solve(kla.value)
    fitted = concentration - residuals
    level, initial = curve.levels(kla.value)
    interval = curve.saturation_interval(kla) if given is None else None

    notices = kla_notices.of_fitted_saturation(interval, fitted) if interval else []
    notices += kla_notices.of_kla(kla, lag) + kla_notices.of_readings(concentration, level, residuals)
    models: tuple[AnyCorrelation, ...] = (reaeration, lagging_probe) if lag else (reaeration,)
    used = np.ones(len(fitted), bool)
    return KlaFit(
        kla.value,
        kla,
        level,
        interval,
        initial,
        fitted,
        residuals,
        used,
        tuple(notices),
        models,
        np.asarray(time, dtype=float),
        lag,
    )


@broadcasts
def fit_kla_log_linear(time: Numbers, concentration: Numbers, *, saturation: float) -> KlaFit:
    """An unweighted straight line through ln(C* − C). Rows at or above C* are left out, with a notice.

    The interval allows for the logarithm, which magnifies a probe's even noise as C nears C*.

    >>> round(fit_kla_log_linear([0, 60, 120], [0, 4e-3, 6e-3], saturation=8e-3).kla, 5)
    0.01155
    """
    elapsed, concentration = _checked(time, concentration)
    saturation = _single("saturation", saturation)
    used = concentration < saturation
    if used.sum() < 3 <= len(used) or (used.any() and len(used) > 2 and not np.ptp(elapsed[used])):
        raise InputError(
            f"The log-linear fit needs at least 3 readings below C* ({1e3 * saturation:.4g} mg/L)."
        )
    # The least-squares curve measures the noise and the deficits without the logarithm's distortion.
    curve = _Curve(elapsed, concentration, saturation, 0.0)
    direct = curve.fit()
    deficits = np.abs(saturation - concentration + curve.solve(direct.value)[1])[used]

    centred = elapsed[used] - elapsed[used].mean()
    weights = centred / (centred**2).sum()
    logs = log_deficit(concentration[used], saturation)
    rate = -float((weights * logs).sum())
    if rate <= 0:
        raise InputError("ln(C* − C) does not fall with time, so it gives no kLa. End the window earlier.")
    magnified = curve.noise / np.hypot(deficits, curve.noise + 1e-100)
    kla = estimate(rate, math.sqrt(((weights * magnified) ** 2).sum()), curve.freedom)
    with np.errstate(over="ignore"):
        initial = saturation - float(np.exp(logs.mean() + rate * elapsed[used].mean()))
    if not abs(initial) < 1e100:
        raise InputError("Too few readings lie below C* for a log-linear fit. Check C* and the window.")
    fitted = reaeration(elapsed, rate, saturation, initial)

    notices = []
    if not used.all():
        notices.append(
            Notice(f"{(~used).sum()} of {len(used)} rows are at or above C*, and are left out of the line.")
        )
    if deficits.min() < 5 * curve.noise:
        kla = Estimate(rate, min(kla.low, direct.low), max(kla.high, direct.high))
        text = (
            "Some readings are within the noise of C*, where the logarithm biases the line. Its interval is "
            "widened to take in that of least squares; better end the window earlier."
        )
        notices.append(Notice(text))
    notices += kla_notices.of_kla(kla, 0)
    notices += kla_notices.of_readings(concentration, saturation, curve.solve(direct.value)[1])
    residuals = concentration - fitted
    return KlaFit(
        rate,
        kla,
        saturation,
        None,
        initial,
        fitted,
        residuals,
        used,
        tuple(notices),
        (log_deficit,),
        np.asarray(time, dtype=float),
    )


class _Curve:
    """For any one kLa the model is linear in its levels, so the search is in kLa alone.

    The readings are C* + a·decay(kLa) + b·exp(−t/τ). `_fixed` spans the terms that kLa does not touch.
    """

    def __init__(self, elapsed: Array, readings: Array, saturation: float | None, lag: float) -> None:
        self.elapsed, self.readings, self.saturation, self.lag = elapsed, readings, saturation, lag
        self.noise = math.nan
        terms = [np.exp(-elapsed / lag)] if lag else []
        terms += [np.ones_like(elapsed)] if saturation is None else []
        self.freedom = len(elapsed) - len(terms) - 2
        times = np.count_nonzero(np.diff(elapsed)) + 1
        if self.freedom < 1 or times < len(terms) + 2:
            need = f"The fit needs at least {len(terms) + 3} rows at different times; got {times}."
            if saturation is None and self.freedom >= 0 and times > len(terms):
                raise SaturationUnknownError(f"{need} That cannot fix C*: give C* or the temperature.")
            raise InputError(need)
        self._fixed: list[Array] = []
        for term in terms:
            term = self._rest(term)
            self._length = math.sqrt(_dot(term, term))
            if self._length < 1e-9:
                raise InputError("probe_lag must not be far longer than the log.")
            self._fixed.append(term / self._length)
        self._target = self._rest(readings - (saturation or 0.0))

    def fit(self) -> Estimate:
        """The best kLa, if the data show one. It also sets `noise`."""
        from scipy.optimize import minimize_scalar

        spread = self.readings - self.readings.mean()
        if np.ptp(self.readings) <= 1e-9 * np.abs(self.readings).max():
            raise InputError("The oxygen does not change in these rows, so they give no kLa.")
        low, high = self._bracket()
        found = minimize_scalar(
            lambda log: self._squares(math.exp(log)),
            bounds=(low, high),
            method="bounded",
            options={"xatol": 1e-8},
        )
        kla = math.exp(found.x)
        self.noise = math.sqrt(found.fun / self.freedom)

        # The error of kLa comes from the part of ∂C/∂kLa that no change of the levels can imitate.
        decay = self._rest(self._decay(kla))
        amplitude = _dot(decay, self._target) / _dot(decay, decay)
        slope = amplitude * (self._rest(self._decay(kla * (1 + 1e-6))) - decay) / (1e-6 * kla)
        slope -= decay * (_dot(slope, decay) / _dot(decay, decay))
        result = estimate(kla, self.noise / (math.sqrt(_dot(slope, slope)) + 1e-150), self.freedom)
        if result.low <= 0 or _dot(spread, spread) - found.fun < (_LEAST_SIGNAL * self.noise) ** 2:
            raise self._refusal()
        return result

    def solve(self, kla: float) -> tuple[float, Array]:
        """The best amplitude of the decay for this kLa, and the residuals."""
        decay = self._rest(self._decay(kla))
        amplitude = _dot(decay, self._target) / (_dot(decay, decay) + 1e-300)
        return amplitude, self._target - amplitude * decay

    def levels(self, kla: float) -> tuple[float, float]:
        """The best C* and C₀ for this kLa."""
        amplitude, _ = self.solve(kla)
        saturation = self.saturation
        if saturation is None:
            saturation = _dot(self._fixed[-1], self.readings - amplitude * self._decay(kla)) / self._length
        return float(saturation), float(saturation + amplitude)

    def saturation_interval(self, kla: Estimate) -> Estimate:
        """C* moves along a curved ridge with kLa, so its interval is lopsided. The noise adds a width."""
        best, *ends = (self.levels(rate)[0] for rate in (kla.value, kla.low, kla.high))
        if (
            not -0.01 * _HIGHEST_SATURATION < best < _HIGHEST_SATURATION
            or max(ends) > 10 * _HIGHEST_SATURATION
        ):
            raise SaturationUnknownError
        decay = self._decay(kla.value)
        rest = self._rest(decay)
        leverage = 1 + _dot(self._fixed[-1], decay) ** 2 / _dot(rest, rest)
        width = student_t(self.freedom) * self.noise * math.sqrt(leverage) / self._length
        below, above = (math.hypot(end - best, width) for end in sorted(ends))
        return Estimate(best, best - below, best + above)

    def _bracket(self) -> tuple[float, float]:
        """Limits on ln kLa around the best value, from too slow to see up to too fast to sample."""
        steps = np.diff(self.elapsed)
        span = self.elapsed[-1]
        logs = np.arange(math.log(1e-4 / span), math.log(20 / max(steps[steps > 0][0], 1e-7 * span)), 0.4)
        if len(steps) > 2000:
            # Evenly spaced rows, and more near the start, where a fast rise is all over.
            rows = np.unique(
                np.r_[np.linspace(0, len(steps), 500), np.geomspace(1, len(steps), 100)].astype(int)
            )
            coarse = _Curve(self.elapsed[rows], self.readings[rows], self.saturation, self.lag)
        else:
            coarse = self
        decays = coarse._rest(coarse._decay(np.exp(logs)[:, None]))
        best = int(np.argmax((decays @ coarse._target) ** 2 / ((decays**2).sum(axis=1) + 1e-300)))
        while 0 < best < len(logs) - 1:
            step = int(np.argmin([self._squares(math.exp(logs[best + step])) for step in (0, 1, -1)]))
            if step == 0:
                return logs[best - 1], logs[best + 1]
            best += 1 if step == 1 else -1
        raise self._refusal()

    def _refusal(self) -> InputError:
        if self.saturation is None:
            return SaturationUnknownError()
        return InputError(
            f"These rows show no clear approach to C* ({1e3 * self.saturation:.4g} mg/L), so they give "
            f"no kLa. Check the window, the columns{', the probe lag' if self.lag else ''} and C*."
        )

    def _squares(self, kla: float) -> float:
        _, residuals = self.solve(kla)
        return _dot(residuals, residuals)

    def _decay(self, kla: Numbers) -> Array:
        return lagged_decay(self.elapsed, kla, self.lag) if self.lag else np.exp(-kla * self.elapsed)

    def _rest(self, values: Array) -> Array:
        """What the fixed terms cannot explain of each row of values."""
        for term in self._fixed:
            values = values - np.einsum("...i,i", values, term)[..., None] * term
        return values


def _dot(first: Array, second: Array) -> float:
    # On long vectors `@` wakes BLAS threads, which on a busy server costs far more than the sum.
    return float(np.einsum("i,i", first, second))


def _checked(time: Numbers, concentration: Numbers) -> tuple[Array, Array]:
    time, concentration = finite("time", time), finite("concentration", concentration)
    if time.ndim != 1 or time.shape != concentration.shape:
        raise InputError("time and concentration must be two lists of the same length.")
    if len(time) < 3:
        raise InputError(f"The fit needs at least 3 rows; got {len(time)}. Widen the window.")
    if np.abs(time).max() > 1e15 or np.abs(concentration).max() > 1e15:
        raise InputError("time and concentration must be below 10¹⁵ in SI units. Check the columns.")
    if (np.diff(time) < 0).any() or time[-1] - time[0] < 1e-12:
        raise InputError("time must run forwards from row to row.")
    return time - time[0], concentration


def _single(name: str, value: Numbers) -> float:
    if np.ndim(value := non_negative(name, value)) or value > 1e15 or 0 < value < 1e-15:
        raise InputError(f"{name} must be one number: zero, or from 10⁻¹⁵ to 10¹⁵.")
    return float(value)
