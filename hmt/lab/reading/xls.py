"""The cells of an xls file. Damage shows as a ValueError or another built-in error."""

import io
import struct
from collections.abc import Iterator, Sequence

import numpy as np

from hmt.checks import InputError
from hmt.lab.reading.limits import MAX_UNPACKED_BYTES
from hmt.lab.reading.refusals import CUT_SHORT, PASSWORD, other_compound_file
from hmt.lab.reading.sheet import EPOCH_1900, EPOCH_1904, Patch, number_text
from hmt.lab.reading.table import cell_text

_END_OF_CHAIN = 0xFFFFFFFA
_SMALL_STREAM, _SMALL_SECTOR = 4096, 64
# The kinds of cell, as xlrd numbers them.
_TEXT, _NUMBER, _DATE, _TRUTH = 1, 2, 3, 4
_PATCH_ROWS = 200
_LONGEST_TEXT = 500


class Xls:
    """`sizes` has a weight for each worksheet, and `hidden` names those that Excel does not show."""

    def __init__(self, data: bytes) -> None:
        from xlrd.book import XLRDError, open_workbook_xls  # type: ignore[import-untyped]

        # xlrd would follow a damaged chain of sectors for ever, so it is given the bare workbook.
        stream = _workbook_stream(data)
        try:
            self._book = open_workbook_xls(
                file_contents=stream, logfile=io.StringIO(), on_demand=True, ragged_rows=True
            )
        except XLRDError as error:
            if "encrypted" in str(error):
                raise InputError(PASSWORD) from None
            raise
        self.sizes = dict.fromkeys(self._book.sheet_names(), 1)
        self.hidden: set[str] = set()
        self._allowance = 2 * MAX_UNPACKED_BYTES

    def patches(self, name: str) -> Iterator[tuple[Patch, float]]:
        """The cells of a sheet, some at a time, with the share of it that has been read."""
        import pyarrow as pa
        import pyarrow.compute as pc

        sheet = self._book.sheet_by_name(name)
        self._book.unload_sheet(name)
        if sheet.visibility:
            self.hidden.add(name)
        for first in range(0, sheet.nrows, _PATCH_ROWS):
            found = [
                (row + 1, column, kind, sheet.cell_value(row, column))
                for row in range(first, min(first + _PATCH_ROWS, sheet.nrows))
                for column, kind in enumerate(sheet.row_types(row))
                if _TEXT <= kind <= _TRUTH
            ]
            if not found:
                continue
            rows, columns, kinds = np.array([cell[:3] for cell in found]).T
            words = {
                _TEXT: lambda value: cell_text(value[:_LONGEST_TEXT]),
                _TRUTH: lambda value: str(bool(value)),
            }
            text = pa.array([words[kind](value) if kind in words else "" for *_, kind, value in found])
            # Text is stored once, but copied into every cell that uses it.
            self._allowance -= text.nbytes
            if self._allowance < 0:
                raise InputError("The workbook holds too much text. Save the sheet that you need as CSV.")
            numbers = np.array([0.0 if kind in words else value for *_, kind, value in found])
            timed = kinds == _DATE
            shown = number_text(numbers, timed, EPOCH_1904 if self._book.datemode else EPOCH_1900)
            cells = pc.if_else(timed | (kinds == _NUMBER), shown, text)
            yield Patch(rows, columns, cells), first / sheet.nrows


def _workbook_stream(data: bytes) -> bytes:
    """The workbook within Microsoft's compound file, which is a small file system of chained sectors."""
    if len(data) < 512:
        raise InputError(CUT_SHORT)
    size = {9: 512, 12: 4096}[struct.unpack_from("<H", data, 30)[0]]
    counts = struct.unpack_from("<9I", data, 40)
    _, _, directory_start, _, _, small_table_start, _, more, _ = counts
    sectors = data[size:]
    if max(counts[0], counts[1], counts[6], counts[8]) * size > len(data):
        raise InputError(CUT_SHORT)

    table_sectors = list(_words(data[76:512]))
    while more < _END_OF_CHAIN:
        *listed, more = _words(_sector(sectors, size, more))
        table_sectors += listed
        if len(table_sectors) > len(data) // size + 1024:
            raise ValueError("a chain of sectors loops")
    table = _words(b"".join(_sector(sectors, size, n) for n in table_sectors if n < _END_OF_CHAIN))

    directory = _chain(sectors, size, table, directory_start)
    streams = _streams(directory)
    place = streams.get("workbook") or streams.get("book")
    if place is None:
        # The entry of a workbook may be in the piece of the last sector that is missing.
        raise InputError(CUT_SHORT) if len(directory) % size else other_compound_file(streams)
    start, length = place
    if length < _SMALL_STREAM:
        small_sectors = _chain(sectors, size, table, struct.unpack_from("<I", directory, 116)[0])
        small_table = _words(_chain(sectors, size, table, small_table_start))
        stream = _chain(small_sectors, _SMALL_SECTOR, small_table, start)
    else:
        stream = _chain(sectors, size, table, start)
    if len(stream) < length:
        raise InputError(CUT_SHORT)
    return stream[:length]


def _streams(directory: bytes) -> dict[str, tuple[int, ...]]:
    """The first sector and the length of each stream, by its name in lower case, as case does not count.

    Only the top level is listed: a workbook further down is one that is embedded in the document.
    """
    streams, seen = {}, set()
    waiting = list(_words(directory[76:80]))
    while waiting:
        entry = 128 * waiting.pop()
        if entry not in seen and entry + 128 <= len(directory):
            seen.add(entry)
            name = directory[entry : entry + 64].decode("utf-16-le", "replace").partition("\0")[0]
            streams[name.lower()] = struct.unpack_from("<II", directory, entry + 116)
            waiting += struct.unpack_from("<II", directory, entry + 68)
    return streams


def _sector(sectors: bytes, size: int, number: int) -> bytes:
    """The last may be short, for some writers do not pad it."""
    if number * size >= len(sectors):
        raise InputError(CUT_SHORT)
    return sectors[number * size : (number + 1) * size]


def _chain(sectors: bytes, size: int, following: Sequence[int], sector: int) -> bytes:
    pieces = []
    while sector < _END_OF_CHAIN:
        if sector >= len(following):
            raise InputError(CUT_SHORT) if len(sectors) % size else ValueError("a sector is not in the table")
        pieces.append(_sector(sectors, size, sector))
        if len(pieces) > len(sectors) // size + 1:
            raise ValueError("a chain of sectors loops")
        sector = following[sector]
    return b"".join(pieces)


def _words(data: bytes) -> tuple[int, ...]:
    return struct.unpack_from(f"<{len(data) // 4}I", data)
