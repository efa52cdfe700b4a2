"""The charts of runs: a log with its fits and residuals, and the runs against each other."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

import hmt
from hmt.checks import Array, Numbers
from hmt.lab.regression import Estimate
from hmt.records import warns
from hmt_ui import quantities as q
from hmt_ui.charts import figure as fig
from hmt_ui.text import inert
from hmt_ui.topics.lab_data.runs import AnyRun, Run, Runs
from hmt_ui.units import Quantity

MOST_POINTS = 400
SAMPLED = hmt.Notice(
    "The chart shows a sample of the rows; the fit leaves none of its window out.", quiet=True
)


class Curve(NamedTuple):
    name: str
    time: Array
    values: Array
    style: fig.Style = fig.INK.thin(1)


def _sample(count: int, most: int = MOST_POINTS) -> Numbers:
    return np.linspace(0, count - 1, min(count, most)).round().astype(int)


def log_chart(
    case: Runs[AnyRun],
    readings: Callable[[Any], Array],
    curves: Callable[[AnyRun], Sequence[Curve]],
    *,
    axis: fig.Axis,
    style: fig.Style,
    residual: Quantity,
    level: fig.Mark | None,
) -> fig.Figure:
    """`readings` takes the log. The first of a run's `curves` is its fit, which approaches the `level`."""
    run = case.shown
    if run.log is None:
        raise hmt.InputError("This file could not be read, so there is nothing to draw.")
    time, values = run.log.time, readings(run.log)
    own = {number: each for number, each in case.drawn.items() if each.log is run.log and each.window}
    first, last = _extent(case, own, len(time))
    bands, lines, residuals = [], [], [fig.horizontal(0.0)]
    for number, each in own.items():
        if 0 < len(each.rows) < len(time):
            name = f"run {number}" if len(case.runs) > 1 else "fitted"
            tint = replace(style, opacity=0.18 if each is run else 0.07)
            bands.append(
                fig.band(
                    time[each.rows[0]], time[each.rows[-1]], name if each is run or len(own) < 9 else "", tint
                )
            )
        for curve in curves(each)[: None if each is run else 1]:
            some = _sample(len(curve.time), MOST_POINTS if each is run else MOST_POINTS // max(4, len(own)))
            lines.append(fig.line(curve.name, curve.time[some], curve.values[some], curve.style))
    for curve in curves(run)[:1]:
        some = _sample(len(curve.time))
        gaps = run.residuals[some]
        residuals.append(fig.dots(curve.name, curve.time[some], gaps, style, legend=False))
    rows = first + _sample(last - first)
    dots = fig.dots(
        "Synthetic readings" if run.source.synthetic else "Readings",
        time[rows],
        values[rows],
        replace(style, opacity=0.45 if len(rows) > 80 else 1),
    )
    x = fig.Axis(q.TIME, domain=(time[first], time[last - 1]))
    return fig.Figure(
        "Above, the readings against time with their fit, and the windows shaded. Below, the residuals.",
        [
            fig.Panel(
                replace(x, labelled=False), axis, [*bands, dots, *lines, *([level] if level else [])], share=2
            ),
            fig.Panel(x, fig.Axis(residual), residuals),
        ],
    )


def _extent(case: Runs[AnyRun], drawn: Mapping[int, Run], count: int) -> tuple[int, int]:
    """The rows to draw: the whole log, less any runs of it that are not drawn."""
    windows = {
        n: each.window for n, each in enumerate(case.runs, 1) if each.log is case.shown.log and each.window
    }
    if not drawn or len(windows) == len(drawn):
        return 0, count
    before, after = windows.get(min(drawn) - 1), windows.get(max(drawn) + 1)
    return before.stop if before else 0, after.start if after else count


def compared(
    case: Runs[AnyRun], estimate: Callable[[AnyRun], Estimate | None], quantity: Quantity, style: fig.Style
) -> fig.Figure:
    found = [(n, run, each) for n, run in case.drawn.items() if (each := estimate(run))]
    several = len({run.source for run in case.runs}) > 1
    names = {-float(n): f"{n}. {_short(run.name if several else run.within_file)}" for n, run, _ in found}
    marks = [
        fig.line("95 % interval", np.array([each.low, each.high]), -n, fig.INK.thin(1))
        for n, _, each in found
    ]
    for label, doubtful, look in ((quantity.name, False, style), ("With a warning", True, fig.OTHERS[1])):
        if own := [(each.value, -n) for n, run, each in found if doubtful == warns(run.notices)]:
            values, places = np.transpose(own)
            marks.append(fig.dots(label, values, places, look))
    y = fig.Axis(Quantity(""), domain=(min(names, default=0) - 0.6, max(names, default=0) + 0.6), ticks=names)
    return fig.Figure("Each run's result, with its 95 % interval.", [fig.Panel(fig.Axis(quantity), y, marks)])


def _short(name: str) -> str:
    return inert(name if len(name) <= 30 else f"{name[:16]}…{name[-13:]}")
