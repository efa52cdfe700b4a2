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
from hmt_ui.units import Quantity, Units


def reading(quantity: Quantity, estimate: Estimate | None, units: Units) -> Reading:
    if estimate is None:
        return Reading(quantity, "none")
    close = units.number(quantity, estimate.low) == units.number(quantity, estimate.high)
    ends = replace(quantity, figures=quantity.figures + close)
    return Reading(
        quantity,
        estimate.value,
        f"95 %: {units.number(ends, estimate.low)} to {units.number(ends, estimate.high)}",
    )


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


def show(below: Below, fits: Callable[[Any, Units], Table], rows: Callable[[Any, Units], Table]) -> None:
    """What every analysis has under its chart."""
    below.table(fits, "The fitted values, with their 95 % intervals")
    below.table(rows, "Row by row", fold="rows")
