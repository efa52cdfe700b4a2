"""What a fit of kLa cannot be trusted for, judged from the readings and the residuals."""

import math

import numpy as np

from hmt.checks import Array
from hmt.lab.regression import Estimate, independent_errors
from hmt.records import Notice

# Water under air holds 6.4 to 14.6 mg/L between 40 and 0 °C; salt and altitude lower that.
_UNDER_AIR = 5e-3, 15e-3


def of_kla(kla: Estimate, probe_lag: float) -> list[Notice]:
    notices = []
    if kla.half_width > 0.25 * kla.value:
        spread = f"±{100 * kla.half_width / kla.value:.0f} %"
        notices.append(Notice(f"The data fix kLa only loosely ({spread}). Fit a longer part of the rise."))
    if not 1e-5 < kla.value < 0.5:
        notices.append(Notice(f"kLa = {kla.value:.3g} 1/s is implausible. Check the unit of time."))
    if (ratio := kla.value * probe_lag) > 0.2:
        text = (
            f"The probe's lag ({probe_lag:g} s) is long against 1/kLa ({1 / kla.value:.3g} s), so kLa "
            "depends on how well the lag is known. The interval takes it as exact."
        )
        notices.append(Notice(text, ratio < 0.5))
    elif probe_lag == 0 and 0.02 < kla.value < 0.5:
        text = (
            f"1/kLa is only {1 / kla.value:.3g} s. A probe that lags by a fifth of that makes kLa read low."
        )
        notices.append(Notice(text, True))
    return notices


def of_fitted_saturation(saturation: Estimate, fitted: Array) -> list[Notice]:
    notices = []
    value, advice = f"The fitted C* ({1e3 * saturation.value:.3g} mg/L)", "Better give C* or the temperature."
    if not _UNDER_AIR[0] <= saturation.value <= _UNDER_AIR[1]:
        notices.append(
            Notice(f"{value} is implausible for water under air, which holds 6 to 15 mg/L. {advice}")
        )
    risen = (fitted[-1] - fitted[0]) / (saturation.value - fitted[0])
    if saturation.half_width > 0.1 * abs(saturation.value):
        span = f"{1e3 * saturation.low:.3g} to {1e3 * saturation.high:.3g} mg/L"
        notices.append(Notice(f"{value} is fixed only loosely: {span}. {advice}"))
    elif risen < 0.8:
        notices.append(
            Notice(
                f"{value} is extrapolated: the readings cover only {100 * risen:.0f} % of the way to it, so "
                f"a small flaw in the curve moves both C* and kLa by more than their intervals show. {advice}"
            )
        )
    return notices


def of_readings(concentration: Array, saturation: float, residuals: Array) -> list[Notice]:
    # Means over blocks of rows keep the extremes of a long log's noise from counting.
    block = -(-len(concentration) // 100)
    levels = concentration[: len(concentration) // block * block].reshape(-1, block).mean(axis=1)
    # For Gaussian noise, the median size of a second difference is 1.65 standard deviations.
    noise = np.median(np.abs(np.diff(levels, 2))) / 1.65
    clearly = max(5 * noise, 0.01 * np.ptp(levels))
    notices = []
    if levels[-1] < levels[0]:
        notices.append(
            Notice("The oxygen falls, so this kLa is that of stripping. Check that this is meant.")
        )
    else:
        if levels[0] - levels.min() > clearly:
            text = (
                f"The oxygen first dips, to {1e3 * concentration.min():.3g} mg/L, as left-over sulfite or "
                "nitrogen makes it do. That biases kLa: start the window after the dip."
            )
            notices.append(Notice(text))
        if levels.max() - saturation > clearly:
            text = (
                f"The readings rise to {1e3 * levels.max():.3g} mg/L, above C* ({1e3 * saturation:.3g} mg/L)."
            )
            notices.append(Notice(f"{text} Check C* and the probe's calibration."))
    return notices + _of_residuals(residuals, concentration)


def _of_residuals(residuals: Array, concentration: Array) -> list[Notice]:
    squares, variance = residuals**2, float(np.var(concentration))
    unexplained = float(squares.mean()) / variance
    # Residuals this small are rounding.
    if unexplained < 1e-10:
        return []
    notices = []
    if unexplained > 0.1:
        text = f"The curve fits poorly (R² = {1 - unexplained:.2f}), so kLa means little. Check the window."
        notices.append(Notice(text))
    if streaks := independent_errors(residuals, concentration).warning:
        advice = (
            "kLa itself may be off: look for a lagging probe, a capped reading, or a change of conditions."
        )
        notices.append(Notice(f"{streaks} {advice}", kind="streaks"))
    # The largest of a million Gaussian errors is 5 standard deviations, or 55 median squares.
    elif len(squares) > 10 and squares.max() > max(100 * np.median(squares), 1e-3 * variance):
        text = (
            f"One reading lies {1e3 * math.sqrt(squares.max()):.3g} mg/L off the curve, far more than most."
        )
        notices.append(Notice(f"{text} Look for it among the residuals."))
    return notices
