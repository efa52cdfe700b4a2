"""A table of text cells under named columns."""

import datetime
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from hmt.checks import InputError, one_of
from hmt.lab.reading.cells import unit_after
from hmt.lab.reading.limits import check_extent
from hmt.lab.reading.rows import Cells, Integers, Mask, Rows, spread
from hmt.lab.reading.units import NO_UNIT, known_unit, split_header
from hmt.lab.reading.wording import quote, quote_all
from hmt.records import Notice

DECIMAL_MARKS = (".", ",")


@dataclass(frozen=True, eq=False)
class Table:
    """What a file holds. `units` has the unit that it states for each column, or "".

    `lines` has the line of the file, or the row of the sheet, for each row. `decimal` is the mark that the
    user chose, if any, and `separator` is empty for a workbook or a grid. `part` says where the table is in
    a file that has several, such as "block 2", and `encoding` is the codec that text was read with.
    Where a column's unit changes from row to row, `units` has the commonest, and `unit_columns` names the
    column that states it.
    """

    columns: tuple[str, ...]
    units: tuple[str, ...]
    cells: tuple[Cells, ...] = field(repr=False)
    lines: Integers = field(repr=False)
    has_header: bool = True
    sheets: tuple[str, ...] = ()
    sheet: str | None = None
    separator: str = ""
    decimal: str | None = None
    notices: tuple[Notice, ...] = ()
    part: str = ""
    encoding: str | None = None
    unit_columns: Mapping[str, str] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.lines)

    def column(self, name: str) -> Cells:
        return self.cells[self._index(name)]

    def unit(self, name: str) -> str:
        return self.units[self._index(name)]

    def rows(self, which: Integers) -> "Table":
        some = replace(self, cells=tuple(cells.take(which) for cells in self.cells), lines=self.lines[which])
        commonest = {name: next(iter(some.row_units(name)), "") for name in self.unit_columns}
        return replace(
            some, units=tuple(commonest.get(*each) for each in zip(self.columns, self.units, strict=True))
        )

    def row_units(self, name: str) -> dict[str, Mask]:
        """The rows that have each unit, the commonest first; or nothing, if all have the column's own."""
        return units_by_row(self.column(self.unit_columns[name])) if name in self.unit_columns else {}

    def grid(self, rows: int | None = None) -> dict[str, list[str]]:
        """The cells as text, column by column: all of them, or the first so many rows."""
        return {name: self.column(name)[:rows].to_pylist() for name in self.columns}

    def _index(self, name: str) -> int:
        if name not in self.columns:
            raise InputError(f"The table has no column {quote(name)}. It has {quote_all(self.columns)}.")
        return self.columns.index(name)


def units_by_row(cells: Cells) -> dict[str, Mask]:
    """Of a column of units."""
    import pyarrow.compute as pc

    coded = pc.dictionary_encode(cells)
    codes, found = coded.indices.to_numpy(), dict[str, Mask]()
    for code in np.argsort(-np.bincount(codes), kind="stable")[:10].tolist():
        if unit := known_unit(coded.dictionary[code].as_py()):
            found[unit] = found.get(unit, False) | (codes == code)
    return found


def table_from_grid(grid: Mapping[str, Iterable[Any]] | Any, *, like: Table | None = None) -> Table:
    """A table from columns of text or numbers, as a dict or a DataFrame. Its lines count the grid's rows.

    `like` is the table whose `grid()` was edited, and lends the units and the decimal mark.
    """
    names = [str(name) for name in grid]
    columns = [[cell_text(cell) for cell in grid[name]] for name in grid]
    if len({len(column) for column in columns}) != 1:
        raise InputError("The grid needs at least one column, and the same number of cells in each.")
    check_extent(len(columns[0]), len(columns), spare_rows=0)
    rows = Rows.from_lists(list(zip(*columns, strict=True)), np.arange(len(columns[0])) + 1)
    if not len(rows):
        raise InputError("The table has no rows of data.")
    cells = [rows.column(index, np.arange(len(rows))) for index in range(len(names))]
    units = dict(zip(like.columns, like.units, strict=True)) if like else {}
    table = build_table(names, [units.get(name, "") for name in names], cells, rows.lines)
    if like is None:
        return table
    stated = {name: beside for name, beside in like.unit_columns.items() if {name, beside} <= set(names)}
    return replace(
        table, has_header=like.has_header, separator=like.separator, decimal=like.decimal, unit_columns=stated
    )


def build_table(
    headers: Sequence[str], units: Sequence[str], cells: Sequence[Cells], lines: Integers
) -> Table:
    """A table with unique names, and each unit taken from the cells, the units row or the header."""
    import pyarrow.compute as pc

    names: list[str] = []
    found, columns, notices = [], [], []
    for header, below, column in zip(headers, units, cells, strict=True):
        header = " ".join(header[:200].split())
        typed = _typed_unit(column)
        if typed:
            column = pc.replace_substring_regex(column, rf"\s*\Q{typed}\E$", "")
        stated = [known_unit(text) for text in (typed, below, split_header(header)[1])]
        known = [unit for unit in stated if unit and unit != NO_UNIT]
        unit = known[0] if known else split_header(header)[1] or stated[1] or below.strip("()[] ")[:40]
        if len({unit.removesuffix(" saturation") for unit in known}) > 1:
            notices.append(Notice(f"The file gives {quote(header)} more than one unit, and {unit} is taken."))
        copies = (f"{header} #{copy}" for copy in range(2, len(headers) + 2))
        names.append(header if header not in names else next(name for name in copies if name not in names))
        found.append(unit)
        columns.append(column)
    lines.flags.writeable = False
    return Table(tuple(names), tuple(found), tuple(columns), lines, notices=tuple(notices))


def check_decimal(decimal: str | None) -> str | None:
    return None if decimal is None else one_of("decimal", decimal, DECIMAL_MARKS)


def cell_text(value: Any) -> str:
    """A cell of a workbook or a grid, as text that reads back in one way only."""
    if isinstance(value, str):
        return value if value.isascii() else value.encode(errors="replace").decode()
    if isinstance(value, float):
        text = "" if math.isnan(value) else repr(float(value)).removesuffix(".0")
        # 1.2340 cannot be taken for 1234.
        return text + "0" if text[-4:-3] == "." and re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", text) else text
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(value.total_seconds(), 60)
        return f"{minutes // 60:02.0f}:{minutes % 60:02.0f}:{seconds:06.3f}".removesuffix(".000")
    if type(value) is datetime.date:
        return f"{value} 00:00:00"
    return "" if value is None or str(value) in ("<NA>", "NaT") else str(value)


def _typed_unit(column: Cells) -> str:
    """The unit beside most of a column's numbers, if every number has one."""
    cells = [cell for cell in spread(column, 20).to_pylist() if re.match(r"\W?\d", cell)]
    typed = [unit_after(cell) for cell in cells]
    commonest = max(typed, key=typed.count, default="")
    return commonest if 2 * typed.count(commonest) > len(typed) and "" not in typed else ""
