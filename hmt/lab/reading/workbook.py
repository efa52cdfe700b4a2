"""The sheets of an Excel workbook as rows of cells."""

from collections.abc import Iterator
from contextlib import contextmanager

from hmt.checks import InputError
from hmt.lab.reading.limits import MAX_SHEETS
from hmt.lab.reading.refusals import DAMAGED
from hmt.lab.reading.rows import Rows
from hmt.lab.reading.sheet import Patch, Progress, gather_rows
from hmt.lab.reading.xls import Xls
from hmt.lab.reading.xlsx import Xlsx

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND))


class Workbook:
    """An open workbook. `sheets` names its worksheets, and `hidden` those that Excel does not show."""

    def __init__(self, data: bytes) -> None:
        with _refusing_damage():
            self._book = Xlsx(data) if data.startswith(_ZIP) else Xls(data)
        self.sheets, self.hidden = tuple(self._book.sizes), self._book.hidden
        if len(self.sheets) > MAX_SHEETS:
            raise InputError(f"The workbook has more than {MAX_SHEETS} sheets. Save the one you need alone.")

    def rows(self, name: str, progress: Progress) -> Rows:
        """The rows of a sheet. `progress` is told how far into the whole workbook the reading has come."""
        sizes = list(self._book.sizes.values())
        before, size = sum(sizes[: self.sheets.index(name)]), self._book.sizes[name]

        def patches() -> Iterator[Patch]:
            for patch, share in self._patches(name):
                progress((before + share * size) / sum(sizes))
                yield patch

        return gather_rows(patches())

    def _patches(self, name: str) -> Iterator[tuple[Patch, float]]:
        with _refusing_damage():
            yield from self._book.patches(name)


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except (InputError, ImportError):
        raise
    except Exception:
        raise InputError(DAMAGED) from None
