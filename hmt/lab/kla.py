"""kLa from a dissolved-oxygen log: by least squares, and by a straight line through ln(C* − C)."""

import math
from dataclasses import dataclass, field

import numpy as np

from hmt.assumptions import Assumption
from hmt.checks import Array, InputError, Numbers, broadcasts, non_negative
from hmt.lab import kla_notices
from hmt.lab.aeration import lagging_probe, log_deficit, reaeration
from hmt.lab.approach import Approach, checked
from hmt.lab.regression import Estimate, estimate, independent_errors
from hmt.records import AnyCorrelation, Notice
from hmt.working.solution import Worked, Working

# Cold water under pure oxygen holds 70 mg/L. A fitted C* beyond this has run away.
_HIGHEST_SATURATION = 0.1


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
    elapsed, concentration = checked(time, concentration, "concentration")
    lag = _single("probe_lag", probe_lag)
    given = None if saturation is None else _single("saturation", saturation)
    curve = _curve(elapsed, concentration, given, lag)
    kla = curve.fit()
    _, residuals = curve.solve(kla.value)
    fitted = concentration - residuals
    level, initial = curve.levels(kla.value)
    interval = curve.final_interval(kla) if given is None else None
    if interval and not (
        -0.01 < level / _HIGHEST_SATURATION < 1 and interval.high < 10 * _HIGHEST_SATURATION
    ):
        raise SaturationUnknownError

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
    elapsed, concentration = checked(time, concentration, "concentration")
    saturation = _single("saturation", saturation)
    used = concentration < saturation
    if used.sum() < 3 <= len(used) or (used.any() and len(used) > 2 and not np.ptp(elapsed[used])):
        raise InputError(
            f"The log-linear fit needs at least 3 readings below C* ({1e3 * saturation:.4g} mg/L)."
        )
    # The least-squares curve measures the noise and the deficits without the logarithm's distortion.
    curve = _curve(elapsed, concentration, saturation, 0.0)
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


def _curve(elapsed: Array, readings: Array, saturation: float | None, lag: float) -> Approach:
    levels, times = bool(lag) + (saturation is None), np.count_nonzero(np.diff(elapsed)) + 1
    if len(elapsed) < levels + 3 or times < levels + 2:
        need = f"The fit needs at least {levels + 3} rows at different times; got {times}."
        if saturation is None and len(elapsed) >= levels + 2 and times > levels:
            raise SaturationUnknownError(f"{need} That cannot fix C*: give C* or the temperature.")
        raise InputError(need)
    if np.ptp(readings) <= 1e-9 * np.abs(readings).max():
        raise InputError("The oxygen does not change in these rows, so they give no kLa.")
    refusal: InputError = SaturationUnknownError()
    if saturation is not None:
        refusal = InputError(
            f"These rows show no clear approach to C* ({1e3 * saturation:.4g} mg/L), so they give "
            f"no kLa. Check the window, the columns{', the probe lag' if lag else ''} and C*."
        )
    return Approach(elapsed, readings, saturation, lag, refusal)


def _single(name: str, value: Numbers) -> float:
    if np.ndim(value := non_negative(name, value)) or value > 1e15 or 0 < value < 1e-15:
        raise InputError(f"{name} must be one number: zero, or from 10⁻¹⁵ to 10¹⁵.")
    return float(value)
