"""The numbers, chart and tables of the kLa analysis."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

import hmt
from hmt import Working
from hmt.checks import Numbers
from hmt.lab.aeration import theta_correction
from hmt.lab.steps import kla_working
from hmt.properties.oxygen import benson_krause
from hmt_ui import quantities as q
from hmt_ui import units as u
from hmt_ui.charts import figure as fig
from hmt_ui.scene.summary import Reading, Summary
from hmt_ui.scene.tables import Column, Table
from hmt_ui.scene.view import Below, View
from hmt_ui.text import inert
from hmt_ui.topics.lab_data import estimates
from hmt_ui.topics.lab_data.kla import Run, Runs, solve
from hmt_ui.topics.lab_data.kla_controls import sidebar
from hmt_ui.topics.lab_data.sources import synthetic_label
from hmt_ui.units import Quantity, Units

DIRECT = replace(q.KLA, label="Least-squares")
LINEAR = replace(q.KLA, label="Log-linear", help="From a straight line through ln(C* − C).")
AT_20 = Quantity("Least-squares kLa at 20 °C", "", u.PER_SECOND)
RESIDUAL = Quantity("Residual", "", u.DISSOLVED)

_BASES = {"temperature": "from the temperature", "given": "given", "fitted": "fitted"}
_MOST_POINTS = 400


def summary(case: Runs, units: Units) -> Summary:
    run, fit = case.shown, case.shown.direct
    readings = [
        estimates.reading(DIRECT, fit.kla_interval if fit else None, units),
        estimates.reading(LINEAR, run.linear.kla_interval if run.linear else None, units),
    ]
    notices = list(run.notices)
    if failed := [other.name for other in case.runs if other.direct is None and other is not run]:
        more = f" and {len(failed) - 5} more" * (len(failed) > 5)
        notices.append(hmt.Notice(f"There is no kLa for {'; '.join(failed[:5])}{more}. The table says why."))
    if fit is None:
        nothing = "These rows give no kLa."
        if run.log is not None and run.window is None and case.values["window"] == "rises":
            nothing = "This log holds no re-aeration, so there is no kLa."
        return Summary(f"{synthetic_label(run.source)}{nothing}", readings, notices)
    at_20 = hmt.kla_at_20(fit.kla, run.temperature)
    readings += [
        Reading(AT_20, at_20, units.rough(q.KLA_PER_HOUR, at_20)),
        estimates.reading(q.SATURATION, fit.saturation_interval, units)
        if fit.saturation_interval
        else Reading(q.SATURATION, fit.saturation, _BASES[run.basis]),
    ]
    half = units.text(Quantity("", "", u.DURATION, figures=3), hmt.reaeration_time(fit.kla, 0.5))
    water = units.rough(q.TEMPERATURE, run.temperature) + ", as the log has it" * run.logged
    which = f"Run {case.runs.index(run) + 1} of {len(case.runs)}: in" if len(case.runs) > 1 else "In"
    sentence = (
        f"{synthetic_label(run.source)}{which} water at {water}, the oxygen deficit halves every {half}. "
        f"The fit uses {run.window.sum():,} of {len(run.window):,} rows."
    )
    if len(run.window) > _MOST_POINTS:
        notices.append(
            hmt.Notice(
                "The chart shows a sample of the rows; the fit leaves none of its window out.", quiet=True
            )
        )
    used = [*fit.correlations, *(run.linear.correlations if run.linear else ()), theta_correction]
    assumed = list(fit.assumptions)
    if run.basis == "temperature":
        used.append(benson_krause)
        assumed.append(hmt.Assumption("C* is that of fresh water under air at 1 atm"))
    return Summary(sentence, readings, notices, used, assumptions=assumed)


def _sample(count: int, most: int = _MOST_POINTS) -> Numbers:
    return np.linspace(0, count - 1, min(count, most)).round().astype(int)


def chart(case: Runs, units: Units) -> fig.Figure:
    run = case.shown
    if run.log is None:
        raise hmt.InputError("This file could not be read, so there is nothing to draw.")
    time, rows = run.log.time, _sample(len(run.log.time))
    readings, residuals, fitted = [], [fig.horizontal(0.0)], []
    for number, each in enumerate(case.runs, start=1):
        if each.log is not run.log or each.window is None or not each.window.any():
            continue
        if not each.window.all():
            tint = replace(fig.MASS, opacity=0.18 if each is run else 0.07)
            readings.append(fig.band(*each.times, f"run {number}" if len(case.runs) > 1 else "fitted", tint))
        for label, fit, style in (
            ("Least squares", each.direct, fig.INK.thin(1)),
            ("Log-linear", each.linear, fig.OTHERS[1]),
        ):
            if fit is not None and (each is run or fit is each.direct):
                some = _sample(len(fit.fitted), _MOST_POINTS // (1 if each is run else 4))
                fitted.append(fig.line(label, time[each.window][some], fit.fitted[some], style))
    if run.direct is not None:
        some = _sample(len(run.direct.fitted))
        fitted.append(fig.horizontal(run.direct.saturation, "C*"))
        residuals.append(
            fig.dots(
                "Least squares", time[run.window][some], run.direct.residuals[some], fig.MASS, legend=False
            )
        )
    name = "Synthetic readings" if run.source.synthetic else "Readings"
    readings += [fig.dots(name, time[rows], run.log.concentration[rows], fig.MASS), *fitted]
    x = fig.Axis(q.TIME, domain=(0, run.log.time[-1]))
    return fig.Figure(
        "Above, dissolved oxygen against time with both fits, and the windows shaded. Below, "
        "the residuals of the least-squares fit.",
        [
            fig.Panel(
                replace(x, labelled=False),
                fig.Axis(
                    replace(q.OXYGEN, label="Oxygen"),
                ),
                readings,
                share=2,
            ),
            fig.Panel(x, fig.Axis(RESIDUAL), residuals),
        ],
    )


def _short(name: str) -> str:
    return inert(name if len(name) <= 30 else f"{name[:16]}…{name[-13:]}")


def compared(case: Runs, units: Units) -> fig.Figure:
    numbered = [(n, run, run.direct.kla_interval) for n, run in enumerate(case.runs, start=1) if run.direct][
        :60
    ]
    several = len({run.source for run in case.runs}) > 1
    names = {-float(n): f"{n}. {_short(run.name if several else run.within_file)}" for n, run, _ in numbered}
    marks = [
        *(
            fig.line("95 % interval", np.array([kla.low, kla.high]), -n, fig.INK.thin(1))
            for n, _, kla in numbered
        ),
    ]
    for label, doubtful, style in (
        ("Least-squares kLa", False, fig.MASS),
        ("With a warning", True, fig.HEAT),
    ):
        own = [
            (kla.value, -n) for n, run, kla in numbered if doubtful == any(not x.quiet for x in run.notices)
        ]
        if own:
            values, places = np.transpose(own)
            marks.append(fig.dots(label, values, places, style))
    y = fig.Axis(Quantity(""), domain=(min(names) - 0.6, max(names) + 0.6), ticks=names)
    return fig.Figure("The kLa of each run, with its 95 % interval.", [fig.Panel(fig.Axis(q.KLA), y, marks)])


def _columns(case: Runs) -> dict[str, Column]:
    def each(method: str, get: Callable[[Any], float]) -> list[float | None]:
        return [get(fit) if (fit := getattr(run, method)) else None for run in case.runs]

    def of_fitted(get: Callable[[Run], float]) -> list[float | None]:
        return [get(run) if run.direct else None for run in case.runs]

    columns: list[Column] = [("File", [run.source.name for run in case.runs])]
    for method, name in (("direct", "Least-squares"), ("linear", "Log-linear")):
        columns += [
            (Quantity(f"{name} kLa", "", u.PER_SECOND), each(method, lambda fit: fit.kla)),
            (
                Quantity(f"{name}, 95 % from", "", u.PER_SECOND),
                each(method, lambda fit: fit.kla_interval.low),
            ),
            (Quantity(f"{name}, 95 % to", "", u.PER_SECOND), each(method, lambda fit: fit.kla_interval.high)),
        ]
    columns += [
        (AT_20, [run.direct and hmt.kla_at_20(run.direct.kla, run.temperature) for run in case.runs]),
        (q.SATURATION, each("direct", lambda fit: fit.saturation)),
        ("C* is", [_BASES.get(run.basis) for run in case.runs]),
        ("Rows fitted", each("direct", lambda fit: len(fit.fitted))),
        ("Notices", [" ".join(run.notices) for run in case.runs]),
        ("Run", range(1, len(case.runs) + 1)),
        ("Within the file", [run.within_file for run in case.runs]),
        (Quantity("From", "", u.SECOND), of_fitted(lambda run: run.times[0])),
        (Quantity("To", "", u.SECOND), of_fitted(lambda run: run.times[1])),
        (Quantity("Water", "", u.CELSIUS, figures=3), of_fitted(lambda run: run.temperature)),
    ]
    return {head if isinstance(head, str) else head.label: (head, cells) for head, cells in columns}


def fits(case: Runs, units: Units) -> Table:
    return Table(list(_columns(case).values()))


def overview(case: Runs, units: Units) -> Table:
    """The columns of `fits` that matter most, so that they fit on the screen."""
    columns = _columns(case)
    kept = ("From", "To", "Water", "Least-squares kLa", "Least-squares, 95 % from", "Least-squares, 95 % to")
    warnings = [" ".join(notice for notice in run.notices if not notice.quiet) for run in case.runs]
    return Table(
        [
            ("Run", [f"{number}. {run.name}" for number, run in enumerate(case.runs, start=1)]),
            *(columns[name] for name in (*kept, "Log-linear kLa", "Saturation")),
            *[("Warnings", warnings)] * any(warnings),
        ]
    )


def details(below: Below, case: Runs) -> None:
    if (count := sum(run.direct is not None for run in case.runs)) > 1:
        below.chart(compared, height=110 + 26 * min(count, 60))
    estimates.show(below, overview, rows)


def _over_all_rows(run: Run, values: Numbers) -> Numbers:
    column = np.full(len(run.window), np.nan)
    column[run.window] = values
    return column


def rows(case: Runs, units: Units) -> Table:
    run = case.shown
    if run.log is None:
        return Table([("File", [run.source.name]), ("Notices", [" ".join(run.notices)])])
    fitted = (
        [(Quantity("Fitted", "", u.DISSOLVED), run.direct.fitted), (RESIDUAL, run.direct.residuals)]
        if run.direct
        else []
    )
    return Table(
        [
            (q.TIME, run.log.time),
            (Quantity("Dissolved oxygen", "", u.DISSOLVED), run.log.concentration),
            *((head, _over_all_rows(run, values)) for head, values in fitted),
            ("File", [run.name] * len(run.log.time)),
        ]
    )


def working(case: Runs) -> Working:
    run = case.shown
    return (
        kla_working(run.direct, run.linear, run.temperature, _BASES[run.basis])
        if run.direct
        else Working((), ())
    )


VIEW = View(
    label="kLa from an oxygen log",
    sidebar=sidebar,
    solve=solve,
    summary=summary,
    picture=None,
    chart=chart,
    details=details,
    tables={"Fits": fits, "Rows": rows},
    working=working,
)
