"""Finding the climbs and the glitches in noisy readings."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hmt.checks import Array


class Swing(NamedTuple):
    """The rows of a low, of the high after it, and the row at which the readings fall again."""

    low: int
    high: int
    end: int


def find_swings(readings: Array, least: float) -> tuple[Array, list[Swing]]:
    """The readings without their noise, and each climb that stands out from it and is above `least`."""
    if len(readings) < 3:
        return readings, []
    # For Gaussian noise, a quarter of the second differences are below 0.78 standard deviations. In a short
    # log they show the curve's own bends.
    noise = float(np.quantile(np.abs(np.diff(readings, 2)), 0.25)) / 0.78 * (len(readings) >= 20)
    level, width = _smoothed(readings, noise)
    clearly = max(0.15 * np.ptp(level), min(7 * noise, 10 * noise / np.sqrt(width)), least)
    # Only the turning points matter, and a long log has few once it is rounded.
    steps = np.round(level / (clearly / 20))
    marks = np.flatnonzero(np.diff(steps, prepend=np.inf)).tolist()
    swings, low, high = [], 0, None
    for row, value in zip(marks, level[marks].tolist(), strict=True):
        if high is None:
            if value <= level[low]:
                low = row
            elif value - level[low] > clearly:
                high = row
        elif value > level[high]:
            high = row
        elif level[high] - value > clearly:
            swings.append((low, row))
            low, high = row, None
    if high is not None:
        swings.append((low, len(level)))
    found = []
    for low, end in swings:
        high = low + int(level[low:end].argmax())
        found.append(Swing(low + int(level[low:high].argmin()), high, end if end == len(level) else high + 1))
    return level, found


def find_glitches(readings: Array, least: float) -> NDArray[np.bool_]:
    """The readings, up to three in a row, that leap far from their neighbours and back, as in a dropout."""
    level = _despiked(readings)
    return np.abs(readings - level) > max(0.15 * np.ptp(level), least)


def _despiked(readings: Array) -> Array:
    if len(readings) < 10:
        return readings
    reach, level = 3 if len(readings) >= 60 else 1, readings.copy()
    around = np.lib.stride_tricks.sliding_window_view(readings, 2 * reach + 1)
    median = np.median(around, axis=1)
    # A sharp trough is no spike: its two sides differ from each other about as much as from it.
    spikes = np.abs(around[:, reach] - median) > 3 * np.abs(around[:, 0] - around[:, -1])
    level[reach:-reach][spikes] = median[spikes]
    return level


def _smoothed(readings: Array, noise: float) -> tuple[Array, int]:
    """Without spikes, and averaged over as many rows as the noise needs. Also that number of rows."""
    if len(readings) < 10:
        return readings, 1
    level = _despiked(readings)
    reach = int(min((100 * noise / (np.ptp(level) or 1)) ** 2 * 2, len(level) / 100, 200))
    sums = np.cumsum(np.append(0, np.pad(level, reach, mode="symmetric")))
    width = 2 * reach + 1
    return (sums[width:] - sums[:-width]) / width, width
