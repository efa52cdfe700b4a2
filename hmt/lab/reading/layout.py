"""Making a table of a block of rows: titles, the header, the data, a footer."""

import re
from dataclasses import replace

import numpy as np

from hmt.checks import InputError
from hmt.lab.reading.blocks import Block, find_blocks
from hmt.lab.reading.cells import is_value, value_places, word_places
from hmt.lab.reading.delimited import SPACES
from hmt.lab.reading.header import header_rows, join_header, take_setting, units_in_cells
from hmt.lab.reading.limits import HEAD_ROWS, check_extent
from hmt.lab.reading.rows import Integers, Rows, filled, matching
from hmt.lab.reading.table import Table, build_table
from hmt.lab.reading.units import split_header
from hmt.lab.reading.wording import name_lines, quote
from hmt.records import Notice

_SUMMARY = re.compile(
    r"(grand |sub)?(totals?|sum|summe|mean|average|avg|median|mittelwert|min(imum)?|max(imum)?|count|sd"
    r"|st(an)?d(ard)?\.? ?(dev(iation)?)?)\W*",
    re.IGNORECASE,
)
_FOOTER_ROWS = 30
# A lone cell this many lines below the rest is a stray.
_FAR = 100


class NoDataError(InputError):
    """A file or sheet without numbers."""


def find_tables(rows: Rows, separator: str = "") -> list[Table]:
    """The table in each block of the rows."""
    if not len(rows):
        raise NoDataError("The file is empty.")
    tables = [table for block in find_blocks(rows) if (table := _table(rows, block, separator)) is not None]
    if not tables:
        raise NoDataError("The file has no rows of numbers.")
    return [replace(t, part=f"block {n}") for n, t in enumerate(tables, 1)] if len(tables) > 1 else tables


def _table(rows: Rows, block: Block, separator: str) -> Table | None:
    """The table in a block, if it has numbers. A notice names each row that is set aside."""
    start = _start(rows, block.end) if block.start is None else block.start
    end = _bottom(rows, start, block.end)
    if end <= start:
        return None
    body = np.arange(start, end)
    body = body[~np.isin(body, block.breaks)]
    check_extent(len(body), 1, spare_rows=0)
    width = int(rows.widths[body].max())
    top = max(block.first, start - HEAD_ROWS)
    above = [rows.row(index) for index in range(top, start)]
    if separator == SPACES:
        above = [_regroup(row, int(np.median(rows.widths[body]))) for row in above]
    if block.start is not None:
        stack = header_rows(above)
        named = max((len(above[index]) for index in stack), default=0)
        names, units, depth = join_header([above[index] for index in stack], max(width, named))
        stack, named = stack[:depth], max((len(above[index]) for index in stack[:depth]), default=0)
    elif above and _names_all(above[-1], rows.row(start)):
        stack, named, names = [len(above) - 1], len(above[-1]), above[-1] + [""] * (width - len(above[-1]))
        units = [""] * len(names)
    else:
        stack, named, names, units = [], 0, [""] * width, [""] * width

    notices = _misalignment(rows, body, named, separator)
    titles = [index for index in range(block.first, start) if index - top not in stack]
    for place, aside in (("above", titles), ("within", block.breaks), ("below", range(end, block.end))):
        if aside:
            shown = [rows.row(index) for index in aside[:HEAD_ROWS]]
            where = f"{name_lines(rows.lines[aside])} ({quote(' '.join(shown[0]))})"
            quiet = not any(is_value(row[0]) or _is_summary(row) for row in shown)
            notices.append(Notice(f"Not read as data, {place} the table: {where}.", quiet))

    columns = [rows.column(index, body) for index in range(len(names))]
    settings = [row for row in above[: min(stack, default=0)] if row]
    changing = []
    for index, name in enumerate(names):
        if not units[index] and not split_header(name)[1]:
            beside = units_in_cells(columns[index + 1]) if index + 1 < len(columns) else []
            units[index] = beside[0] if beside else take_setting(name, settings)
            changing += [index] if len(beside) > 1 else []
    used = [index for index, cells in enumerate(columns) if names[index] or filled(cells).any()]
    table = build_table(
        [names[index] or f"Column {index + 1}" for index in used],
        [units[index] for index in used],
        [columns[index] for index in used],
        rows.lines[body],
    )
    final = dict(zip(used, table.columns, strict=True))
    stated = {final[index]: final[index + 1] for index in changing if index in final}
    return replace(
        table,
        has_header=bool(stack),
        separator=separator,
        unit_columns=stated,
        notices=(*notices, *table.notices),
    )


def _start(rows: Rows, end: int) -> int:
    """The first row of data where no header shows it: the first with no word where later rows have values."""
    head = [rows.row(index) for index in range(min(end, HEAD_ROWS + 60))]
    numeric = [index for index, row in enumerate(head) if value_places(row) and not _is_summary(row)]
    if not numeric:
        return end
    columns = value_places(head[numeric[len(numeric) * 3 // 4]])
    return next(index for index in numeric if not word_places(head[index]) & columns)


def _names_all(row: list[str], first: list[str]) -> bool:
    """Whether a row with few words is a header all the same, as "Time, 100, 200" and ", DO" are."""
    words = word_places(row)
    return len(row) == len(first) and bool(words) and (all(row) or 0 not in words)


def _bottom(rows: Rows, start: int, limit: int) -> int:
    """The place after the last row of data."""
    end = limit
    while end > max(start, limit - _FOOTER_ROWS):
        row = rows.row(end - 1)
        stray = (
            end - 1 > start and rows.lines[end - 1] - rows.lines[end - 2] > _FAR and sum(map(bool, row)) == 1
        )
        if any(map(is_value, row)) and not _is_summary(row) and not stray:
            break
        end -= 1
    return end


def _is_summary(row: list[str]) -> bool:
    return bool(_SUMMARY.fullmatch(next(cell for cell in row if cell)[:40]))


def _regroup(words: list[str], width: int) -> list[str]:
    """The names in a header that was split at every space; none if they do not fit the columns."""
    line = " ".join(words).lstrip("# ")
    for names in (words, re.split(r" (?![(\[])", line), re.split(r"(?<=[)\]]) ", line)):
        if len(names) == width:
            return names
    return []


def _misalignment(rows: Rows, body: Integers, named: int, separator: str) -> list[Notice]:
    """Notices of rows whose cells may lie under the wrong names."""
    widths, lines = rows.widths[body], rows.lines[body]
    usual = int(np.median(widths))
    if separator == SPACES and (widths != usual).any():
        where = name_lines(lines[widths != usual])
        return [Notice(f"Spaces part the columns, and their number is not {usual} on {where}. Check there.")]
    width = named or usual
    if not separator or widths.max() <= width:
        return []
    spills = matching(rows.column(width, body), r"[+-]?\d[\d.,eE+-]*")
    if not spills.any():
        return []
    for index in body[spills][:100] if separator == "," else []:
        text = ",".join(rows.row(index))
        if re.search(r"(^|,)[+-]?\d+,(\d+|\d{3}\.\d+)(,|$)", text):
            raise InputError(
                f"Line {rows.lines[index]} ({quote(text)}) has more cells than the table has columns. Commas "
                "seem to stand both between cells and within numbers. Save the file with semicolons or tabs "
                "between the cells, or give every column a name."
            )
    where = name_lines(lines[spills])
    return [Notice(f"There are more numbers than column names on {where}. Check that the names line up.")]
