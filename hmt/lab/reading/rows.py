"""Rows of text cells, before anything is known of their meaning."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Self, TypeAlias

import numpy as np
from numpy.typing import NDArray

from hmt.lab.reading.limits import check_extent

# A pyarrow array of strings: a long log would take ten times the memory as Python strings.
Cells: TypeAlias = Any
Integers: TypeAlias = NDArray[np.int64]
Mask: TypeAlias = NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class Rows:
    """The rows that are not blank. Row i is `cells[starts[i] : starts[i] + widths[i]]`."""

    cells: Cells
    starts: Integers
    widths: Integers
    lines: Integers

    @classmethod
    def from_lists(cls, rows: Any, lines: Sequence[int] | Integers) -> Self:
        """From lists of strings, in Python's form or pyarrow's, and the line on which each begins."""
        import pyarrow as pa
        import pyarrow.compute as pc

        lists = rows if isinstance(rows, pa.Array) else pa.array(rows, pa.list_(pa.string()))
        cells = pc.utf8_trim_whitespace(lists.flatten())
        offsets = lists.offsets.to_numpy().astype(np.int64)
        filled_before = np.zeros(len(cells) + 1, np.int32)
        np.cumsum(filled(cells), out=filled_before[1:])
        keep = np.diff(filled_before[offsets]) > 0
        widths = np.diff(offsets)[keep]
        check_extent(len(widths), int(widths.max(initial=0)))
        return cls(cells, offsets[:-1][keep], widths, np.asarray(lines, np.int64)[keep])

    def __len__(self) -> int:
        return len(self.lines)

    def row(self, index: int) -> list[str]:
        return self.cells.slice(self.starts[index], self.widths[index]).to_pylist()

    def column(self, index: int, rows: Integers) -> Cells:
        """One column of the given rows, empty where a row is too short to reach it."""
        import pyarrow as pa

        places = pa.array(self.starts[rows] + index, mask=self.widths[rows] <= index)
        return self.cells.take(places).fill_null("")


def filled(cells: Cells) -> NDArray[np.bool_]:
    """Which cells hold anything."""
    import pyarrow.compute as pc

    return pc.binary_length(cells).to_numpy() > 0


def matching(cells: Cells, pattern: str) -> NDArray[np.bool_]:
    """Which cells match a pattern from end to end."""
    import pyarrow.compute as pc

    return pc.match_substring_regex(cells, f"^(?:{pattern})$").to_numpy(zero_copy_only=False)


def spread(cells: Cells, count: int = 400) -> Cells:
    """At most so many cells, taken evenly from first to last."""
    if len(cells) <= count:
        return cells
    return cells.take(np.linspace(0, len(cells) - 1, count).astype(np.int64))
