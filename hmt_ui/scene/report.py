"""The plain-text report of a case."""

import textwrap
from collections.abc import Iterable, Mapping, Sequence
from typing import Any
from urllib.parse import urlencode

from hmt import Working
from hmt_ui.catalog import PAGES
from hmt_ui.scene.fields import Field, Number, Values
from hmt_ui.scene.naming import value_in_words
from hmt_ui.scene.summary import Summary
from hmt_ui.scene.tables import Table
from hmt_ui.scene.working import working_lines
from hmt_ui.text import unmarked
from hmt_ui.units import Quantity, Units

_MOST_ROWS = 1000


def write_report(
    address: tuple[str, Mapping[str, str]],
    inputs: Sequence[Field],
    values: Values,
    summary: Summary,
    working: Working,
    tables: Mapping[str, Table],
    units: Units,
) -> str:
    slug, query = address
    results = [
        (
            each.quantity.name,
            each.value if isinstance(each.value, str) else _precise(each.quantity, each.value, units),
            "; ".join(filter(None, (each.sureness(units), each.remark))),
        )
        for each in summary.readings
    ]
    sources = [
        line
        for entry in dict.fromkeys(summary.correlations)
        for line in (
            entry.name,
            f"    {entry.summary}",
            f"    Range: {entry.range}",
            f"    {entry.sureness}",
        )
    ]
    sections = [
        ("Inputs", _aligned((entry.label, _input(entry, values[entry.key], units)) for entry in inputs)),
        ("Summary", [*_aligned(results), "", *textwrap.wrap(unmarked(summary.sentence), 100)]),
        ("Working", working_lines(working, summary, units)),
        *((name, _table(table, units)) for name, table in tables.items()),
        ("Correlations used", sources or ["None."]),
        *([("Assumptions", [f"- {each}" for each in summary.assumptions])] if summary.assumptions else []),
        ("Notices", [f"- {notice}" for notice in summary.notices] or ["None."]),
    ]
    lines = [f"HMT Lab: {PAGES[slug].title}", f"Link: /{slug}{'?' if query else ''}{urlencode(query)}"]
    for name, body in sections:
        lines += ["", name, "-" * len(name), *body]
    return "\n".join(lines) + "\n"


def _precise(quantity: Quantity, value: float, units: Units) -> str:
    return f"{units.show(quantity, value):.7g} {units.unit(quantity)}".rstrip()


def _input(entry: Field, value: Any, units: Units) -> str:
    if isinstance(entry, Number):
        return _precise(entry.quantity, float(value), units)
    return value_in_words(entry, value, units)


def _table(table: Table, units: Units) -> list[str]:
    columns = table.written(units, _MOST_ROWS)
    rest = [f"The first {_MOST_ROWS} of {len(table)} rows; the CSV has them all."] * (len(table) > _MOST_ROWS)
    return _aligned([tuple(columns), *zip(*columns.values(), strict=True)]) + rest


def _aligned(rows: Iterable[Sequence[str]]) -> list[str]:
    cells = list(rows)
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in cells]
