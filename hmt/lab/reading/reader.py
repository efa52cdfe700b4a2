"""The one reader: the bytes of any supported file to its tables."""

from collections.abc import Sequence
from dataclasses import replace

from hmt.checks import InputError
from hmt.lab.reading.cells import is_value
from hmt.lab.reading.columns import Role, candidates
from hmt.lab.reading.decode import decode
from hmt.lab.reading.delimited import split_text
from hmt.lab.reading.layout import NoDataError, find_tables
from hmt.lab.reading.limits import MAX_BYTES
from hmt.lab.reading.rows import spread
from hmt.lab.reading.sheet import Progress
from hmt.lab.reading.table import Table, check_decimal
from hmt.lab.reading.wording import listed, quote
from hmt.lab.reading.workbook import Workbook, is_workbook
from hmt.records import Notice


def read_table(
    data: bytes,
    *,
    sheet: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    roles: Sequence[Role] = (),
    progress: Progress | None = None,
) -> Table:
    """The table in delimited text or an Excel workbook. The bytes tell which it is; no name is needed.

    Of several, the first that names the most `roles` is taken, or else the one with the most numbers.
    `decimal` ("." or ",") settles numbers that read both ways, such as 1,234, and `encoding` names a Python
    codec for text. `progress` is called now and then with the share that has been read.

    >>> table = read_table(b"Run 4\\nTime;DO\\nmin;mg/L\\n0;0,5\\n1;2,1\\n")
    >>> table.columns, table.units, table.lines.tolist()
    (('Time', 'DO'), ('min', 'mg/L'), [4, 5])
    """
    taken, *others = _read(data, sheet, decimal, encoding, roles, progress)
    if not others:
        return taken
    rest = listed([table.part for table in others[:6]], len(others))
    quiet = _named(taken, roles) > max(_named(table, roles) for table in others)
    notice = Notice(f"Only {taken.part} is read. There are also numbers in {rest}.", quiet)
    return replace(taken, notices=(notice, *taken.notices))


def read_tables(
    data: bytes,
    *,
    decimal: str | None = None,
    encoding: str | None = None,
    roles: Sequence[Role] = (),
    progress: Progress | None = None,
) -> tuple[Table, ...]:
    """Every block of every sheet: first the one that `read_table` takes, then the rest in the file's order.

    >>> [table.part for table in read_tables(b"t (s),DO\\n0,1\\n5,2\\nt (min),DO\\n0,3\\n1,4\\n")]
    ['block 1', 'block 2']
    """
    return _read(data, None, decimal, encoding, roles, progress)


def _read(
    data: bytes,
    sheet: str | None,
    decimal: str | None,
    encoding: str | None,
    roles: Sequence[Role],
    progress: Progress | None,
) -> tuple[Table, ...]:
    check_decimal(decimal)
    if not isinstance(data, bytes | bytearray | memoryview):
        raise InputError(f"data must be the bytes of a file; got {type(data).__name__}.")
    if len(data) > MAX_BYTES:
        raise InputError(f"The file is larger than {MAX_BYTES >> 20} MB, which is the limit.")
    data, report = bytes(data), progress or (lambda share: None)
    hidden: set[str] = set()
    if is_workbook(data):
        book = Workbook(data)
        hidden = book.hidden
        tables, notices = _read_sheets(book, sheet, lambda share: report(0.9 * share))
    else:
        text, encoding, decoding = decode(data, encoding)
        rows, separator, splitting = split_text(text)
        report(0.5)
        tables = [replace(table, encoding=encoding) for table in find_tables(rows, separator)]
        notices = decoding + splitting
    tables = [replace(table, decimal=decimal, notices=notices + table.notices) for table in tables]
    for role in roles:
        if role.splits:
            tables = [part for table in tables for part in role.splits(table)]

    def merit(table: Table) -> tuple[bool, int, float]:
        named = _named(table, roles)
        values = sum(is_value(cell) for cells in table.cells for cell in spread(cells, 10).to_pylist())
        return table.sheet not in hidden, named, 0 if named else values * max(len(table) / 10, 1)

    taken = max(tables, key=merit) if len(tables) > 1 else tables[0]
    report(1.0)
    return taken, *(table for table in tables if table is not taken)


def _read_sheets(
    book: Workbook, sheet: str | None, progress: Progress
) -> tuple[list[Table], tuple[Notice, ...]]:
    """The tables on one sheet or on all, and a notice for each sheet that is refused."""
    if sheet is not None and sheet not in book.sheets:
        raise InputError(f"The workbook has no sheet {quote(sheet)}.")
    found, refusals = {}, []
    for name in book.sheets if sheet is None else [sheet]:
        try:
            found[name] = find_tables(book.rows(name, progress))
        except NoDataError:
            continue
        except InputError as error:
            refusals.append(Notice(f"The sheet {quote(name)} is not read. {error}"))
    if not found:
        where = "The workbook" if sheet is None else f"The sheet {quote(sheet)}"
        raise InputError(str(refusals[0]) if refusals else f"{where} has no rows of numbers.")
    tables = []
    for name, blocks in found.items():
        for table in blocks:
            part = ", ".join(filter(None, [f"sheet {quote(name)}" if len(found) > 1 else "", table.part]))
            tables.append(replace(table, sheets=book.sheets, sheet=name, part=part))
    return tables, tuple(refusals)


def _named(table: Table, roles: Sequence[Role]) -> int:
    """How well a table fits the roles: each counts once for a header, and again if the numbers serve."""
    return sum(bool(candidates(table, role)) + bool(role.find and role.find(table)) for role in roles)
