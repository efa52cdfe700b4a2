"""Finding each re-aeration in a log that may also hold plateaus, strips with nitrogen, and several cycles."""

import numpy as np

from hmt.checks import Array, InputError, Numbers, broadcasts, finite
from hmt.lab.swings import Swing, find_swings

# The fit starts this far up a rise. Below that, the gas in the vessel and the probe are still catching up.
_FOOT = 0.2
# kg/m³. Less than this is within a probe's drift.
LEAST_RISE = 0.5e-3
_LEAST_ROWS = 4


@broadcasts
def find_rises(time: Numbers, concentration: Numbers) -> tuple[slice, ...]:
    """The rows to fit for each re-aeration, in order of time. Noise, drift or a falling log gives none.

    Each starts a fifth of the way up its rise, and ends once the oxygen has levelled off or starts to fall.

    >>> find_rises(range(9), [9e-3, 9e-3, 1e-3, 1e-3, 5e-3, 7e-3, 8e-3, 8.5e-3, 8.75e-3])
    (slice(4, 9, None),)
    """
    time, concentration = (
        np.atleast_1d(finite("time", time)),
        np.atleast_1d(finite("concentration", concentration)),
    )
    if time.ndim > 1 or time.shape != concentration.shape:
        raise InputError("time and concentration must be two lists of the same length.")
    if (np.diff(time) < 0).any():
        raise InputError("time must run forwards from row to row.")
    level, swings = find_swings(concentration, LEAST_RISE)
    return tuple(rows for swing in swings if (rows := _rows_to_fit(time, concentration, level, swing)))


def _rows_to_fit(time: Array, readings: Array, level: Array, swing: Swing) -> slice | None:
    bottom, top = level[swing.low], level[swing.high]
    share = (level[swing.low : swing.high + 1] - bottom) / (top - bottom)
    half, nearly = (swing.low + int(np.argmax(share >= mark)) for mark in (0.5, 0.95))
    start = swing.low + int(np.flatnonzero(share[: half - swing.low] < _FOOT)[-1]) + 1
    raw = (readings[swing.low : swing.high + 1] - bottom) / (top - bottom)
    on_the_way = raw[(raw > _FOOT) & (raw < 0.95)]
    if len(on_the_way) < (2 if len(time) >= 10 else 1) or on_the_way.min() > 0.85:
        return None  # A step, as when the probe is lifted out.
    # A climb that starts high is a re-aeration only if it levels off. At an even pace, it is drift.
    levels_off = time[half] - time[start] < 0.3 * (time[nearly] - time[start])
    if top - bottom < (0.15 if levels_off else 0.3) * top:
        return None
    settled = int(np.searchsorted(time, time[start] + 1.6 * (time[nearly] - time[start]), side="right"))
    end = min(max(settled, start + _LEAST_ROWS), swing.end)
    start = max(min(start, end - _LEAST_ROWS), swing.low)
    return slice(start, end) if end - start >= 3 else None
