"""Time and memory for an oxygen log of many aeration cycles, from its bytes to the page and its CSV."""

import sys
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import numpy as np

from hmt_ui.scene.stage import Stage
from hmt_ui.topics.lab_data import TOPIC, kla, kla_views
from hmt_ui.topics.lab_data.sources import Data, read
from hmt_ui.units import Units

FEW, MANY = 166, 1664
MOST_TIME, MOST_MEGABYTES = 12.0, 300


def cycles(count: int) -> bytes:
    """Synthetic, with a row each second: 100 s of nitrogen, and then 200 s of air at a kLa of 0.03/s."""
    within = np.arange(300 * count) % 300
    exact = np.where(within < 100, 9 * np.exp(-0.05 * within), 9 - 8.94 * np.exp(-0.03 * (within - 100)))
    readings = np.abs(exact + np.random.default_rng(1).normal(0, 0.02, len(exact)))
    return "".join(
        ["Time (s),DO (mg/L)\n", *(f"{n},{c:.3f}\n" for n, c in enumerate(readings.tolist()))]
    ).encode()


def _answer(data: bytes) -> int:
    values = (
        TOPIC.defaults
        | kla.INTAKE.for_own
        | {"kla": Data((read("log.csv", data, kla.INTAKE.roles, "upload"),))}
    )
    case = Stage(kla_views.VIEW, Units()).scene(values).case
    kla_views.overview(case, Units()).html(Units(), "")
    return kla_views.fits(case, Units()).csv(Units()).count(b"\n") - 1


def _cost(data: bytes, runs: int) -> tuple[float, float]:
    """Seconds, and the megabytes by which the process grows at its peak."""
    import resource

    import psutil

    _answer(cycles(3))
    before, start = psutil.Process().memory_info().rss, time.perf_counter()
    if (found := _answer(data)) != runs:
        raise RuntimeError(f"{found} of {runs} cycles were found.")
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return time.perf_counter() - start, (peak - before) / 1e6


def main() -> bool:
    print(f"{MANY:,} cycles against {FEW} (limits: {MOST_TIME:g}× the time, and {MOST_MEGABYTES} MB)")
    costs = []
    for count in (FEW, MANY):
        data = cycles(count)
        with ProcessPoolExecutor(1, get_context("spawn")) as fresh:
            costs.append(fresh.submit(_cost, data, count).result())
        print(f"  {count:5} cycles, {len(data) / 1e6:.1f} MB: {costs[-1][0]:.2f} s, +{costs[-1][1]:.0f} MB")
    ratio = costs[1][0] / costs[0][0]
    print(f"  {ratio:.1f}× the time")
    return ratio <= MOST_TIME and costs[1][1] <= MOST_MEGABYTES


if __name__ == "__main__":
    sys.exit(not main())
