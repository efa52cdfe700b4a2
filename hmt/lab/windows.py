"""Choosing the rows of a log to fit. A window is a slice: `time[window]`."""

import numpy as np

from hmt.checks import InputError, Numbers, finite
from hmt.lab.rises import LEAST_RISE
from hmt.lab.swings import Swing, find_swings


def window_by_time(time: Numbers, start: float, end: float) -> slice:
    """The rows from one time (s) to another, both included."""
    time = finite("time", time)
    if finite("start", start) >= finite("end", end):
        raise InputError(f"The window must end after it starts; got {start:g} s to {end:g} s.")
    # Times from fractions of a day are a few microseconds off.
    slack = 1e-6 * (end - start)
    return slice(int(np.searchsorted(time, start - slack)), int(np.searchsorted(time, end + slack, "right")))


def windows_by_level(
    concentration: Numbers, low: float, high: float, *, drop_last: bool = False
) -> list[slice]:
    """In each rise: from the row nearest `low` (kg/m³) up to, but not including, that nearest `high`.

    A window is never in a dip or across two cycles. `drop_last` first sets aside the last row, which a logger
    may have written as it stopped.

    >>> windows_by_level([2.0, 0.5, 1.9, 4.0, 6.1, 7.0], 2, 6)
    [slice(2, 4, None)]
    """
    concentration = np.atleast_1d(finite("concentration", concentration))
    if finite("low", low) >= finite("high", high):
        raise InputError("The window's high level must be above its low level.")
    readings = concentration[:-1] if drop_last else concentration
    # A log with no clear rise is taken as one, whose low lies before its high or in its first half.
    whole = (
        Swing(0, max(len(readings) // 2, int(readings.argmax()), 1), len(readings)) if len(readings) else None
    )
    windows, start = [], 0
    for swing in find_swings(readings, LEAST_RISE)[1] or filter(None, [whole]):
        lowest = start + int(readings[start : swing.high].argmin())
        first, last = (
            lowest + np.abs(readings[lowest : swing.end] - level).argmin() for level in (low, high)
        )
        if first < last:
            windows.append(slice(int(first), int(last)))
        start = swing.end
    if not windows:
        raise InputError(
            f"The log does not rise through any of the window from {1e3 * low:g} to {1e3 * high:g} mg/L. "
            "Choose other levels, or a window by time."
        )
    return windows
