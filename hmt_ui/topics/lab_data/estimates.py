"""Fitted values with their 95 % intervals, as headline numbers and as a table."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from hmt.lab.regression import Estimate
from hmt.lab.runs import Flag
from hmt_ui.scene.summary import Reading
from hmt_ui.scene.tables import Column, Table
from hmt_ui.scene.view import Below
from hmt_ui.text import Ours
from hmt_ui.topics.lab_data.runs import Run
from hmt_ui.units import Quantity, Units


def reading(quantity: Quantity, estimate: Estimate | None, units: Units) -> Reading:
    if estimate is None:
        return Reading(quantity, "none")
    close = units.number(quantity, estimate.low) == units.number(quantity, estimate.high)
    shown = replace(quantity, figures=quantity.figures + close)
    ends = f"{units.number(shown, estimate.low)} to {units.number(shown, estimate.high)}"
    return Reading(shown, estimate.value, f"95 %: {ends}")


def table(source: str, estimates: Mapping[str, Estimate | float | None], **more: Sequence[Any]) -> Table:
    """A row for each name. A plain number has no interval."""
    rows = list(estimates.values())
    return Table(
        [
            ("Fitted", list(map(Ours, estimates))),
            ("Value", [getattr(row, "value", row) for row in rows]),
            ("95 % from", [getattr(row, "low", None) for row in rows]),
            ("95 % to", [getattr(row, "high", None) for row in rows]),
            *more.items(),
            ("Data", [source] * len(rows)),
        ]
    )


def runs_table(source: str, numbers: Sequence[Column], flags: Sequence[Flag]) -> Table:
    """A row for each run, with the reason if it is left out."""
    count = len(numbers[0][1])
    reasons = [""] * count
    for flag in flags:
        reasons[flag.index] = "; ".join(filter(None, (reasons[flag.index], flag.reason)))
    return Table(
        [
            ("Run", range(1, count + 1)),
            *numbers,
            ("Flag", list(map(Ours, reasons))),
            ("Data", [source] * count),
        ]
    )


def overview(drawn: Mapping[int, Run], columns: Sequence[Column]) -> Table:
    """Those of the columns that hold something. Warnings are counted, to keep rows short on a phone."""
    counts = (sum(not notice.quiet for notice in run.notices) for run in drawn.values())
    warnings = "Warnings", [str(count or "") for count in counts]
    names = "Run", [f"{number}. {run.name}" for number, run in drawn.items()]
    return Table(
        [names, *(each for each in (*columns, warnings) if any(cell not in (None, "") for cell in each[1]))]
    )


def show(below: Below, fits: Callable[[Any, Units], Table], rows: Callable[[Any, Units], Table]) -> None:
    """What every analysis has under its chart."""
    below.table(fits, "The fitted values, with their 95 % intervals")
    below.table(rows, "Row by row", fold="rows")
