"""The name and unit of each column, from a header of one row or several."""

import re
from collections.abc import Sequence

from hmt.lab.reading.cells import is_value, is_word, value_places, word_places
from hmt.lab.reading.rows import Cells, filled
from hmt.lab.reading.table import units_by_row
from hmt.lab.reading.units import known_unit, split_header

_DEEPEST = 4
_CHANNEL = re.compile(r"(?i)(?:ch|chan|channel|kanal|probe|sensor|port|input|no|#)\W*(\d+)\W*")
# These say which of several, but not of what.
_QUALIFIER = re.compile(
    rf"{_CHANNEL.pattern}|(process |actual )?value|set ?point|mode|pv|sp|actual|output|(ist|soll)?wert|raw"
)


def header_rows(above: Sequence[list[str]]) -> list[int]:
    """Which of the rows above the data may be part of the header, from the bottom up."""
    found: list[int] = []
    for index in reversed(range(len(above))):
        words = word_places(above[index])
        # A title or a note is alone in the first column.
        if len(words) > len(value_places(above[index])) and words != {0}:
            found.append(index)
        elif found:
            break
    return found[:_DEEPEST]


def join_header(stack: list[list[str]], width: int) -> tuple[list[str], list[str], int]:
    """The names and units in rows given from the bottom up, and how many of those rows were needed.

    Each column climbs until it has a name that says what it holds.

    >>> join_header([["", "%", "%"], ["", "Value", "Setpoint"], ["Time", "pO2", ""], ["Run", "A", ""]], 3)
    (['Time', 'pO2 Value', 'pO2 Setpoint'], ['', '%', '%'], 3)
    """
    stack = [["" if is_value(cell) else cell for cell in row] + [""] * (width - len(row)) for row in stack]
    if len(stack) > 2 and _is_units(stack[1]) and not _is_units(stack[0]) and _covers(stack[2], stack[0]):
        # Below names and units, a row says how each column was sampled.
        stack[0] = [cell if _QUALIFIER.fullmatch(cell) else "" for cell in stack[0]]
    names, units, depth = [""] * width, [""] * width, 0
    for level, row in enumerate(stack):
        wanting = [not name or bool(_QUALIFIER.fullmatch(name)) or names.count(name) > 1 for name in names]
        if sum(bool(unit_in_name(cell)) for cell in row) > 1:
            # Names with units outrank any words below them that have none.
            bare = [not unit and not split_header(name)[1] for name, unit in zip(names, units, strict=True)]
            wanting = [wanting[n] or (bare[n] and bool(unit_in_name(row[n]))) for n in range(width)]
        all_units = _is_units(row)
        row, spilled = _spanned(row, names, wanting)
        for place, cell in enumerate(row[:width]):
            if not cell or not wanting[place]:
                continue
            depth = level + 1
            if not units[place] and (all_units or ((len(cell) > 1 or cell == "%") and known_unit(cell))):
                units[place] = cell
            else:
                inner = known_unit(split_header(cell)[1]) if names[place] else None
                units[place] = units[place] or spilled.get(place) or inner or ""
                names[place] = f"{cell} {names[place]}".strip()
    for place in range(width):
        if not names[place]:
            names[place], units[place] = units[place], ""
    return names, units, depth


def unit_in_name(cell: str) -> str | None:
    """The known unit that follows a name, as in "DO (mg/L)" but not in the setting "Held at 20 °C"."""
    name, unit = split_header(cell)
    return None if name == cell or re.search(r"\s[\d.,]+$", name) else known_unit(unit)


def take_setting(name: str, settings: list[list[str]]) -> str:
    """The unit on a row above the header that begins with this column's channel.

    The row is used up: a channel's later columns are its raw signals and the like.
    """
    if channel := _CHANNEL.search(name):
        for row in settings:
            own = _CHANNEL.fullmatch(row[0])
            if own and own[1] == channel[1] and (units := [c for c in row if len(c) > 1 and known_unit(c)]):
                settings.remove(row)
                return units[0]
    return ""


def units_in_cells(cells: Cells) -> list[str]:
    """The units that a column states for the one before it, the commonest first."""
    if not any(is_word(cell) and known_unit(cell) for cell in cells[:3].to_pylist()):
        return []
    found = units_by_row(cells)
    return list(found) if 2 * sum(rows.sum() for rows in found.values()) >= filled(cells).sum() else []


def _spanned(row: list[str], names: list[str], wanting: list[bool]) -> tuple[list[str], dict[int, str]]:
    """A row with each group's name above all of its columns, and the units that such names end in."""
    row = list(row)
    units: dict[int, str] = {}
    numbers = [int(found[1][:9]) if (found := _CHANNEL.fullmatch(name)) else -1 for name in names]
    first = 0
    for end in range(1, len(names) + 1):
        if end < len(names) and numbers[end] > numbers[end - 1] >= 0:
            continue
        # A long name, with its unit, may be spread over the cells above a run of channels.
        words = [cell for cell in row[first:end] if cell]
        only_last = [word for word in words if known_unit(word)] == words[-1:]
        if len(set(words)) == len(words) > 1 and only_last:
            row[first:end] = [" ".join(words[:-1])] * (end - first)
            units |= dict.fromkeys(range(first, end), words[-1])
        first = end
    for place in range(1, len(names)):
        restarts = 0 <= numbers[place] <= numbers[place - 1]
        if not row[place] and names[place] and wanting[place] and wanting[place - 1] and not restarts:
            row[place] = row[place - 1]
    return row, units


def _covers(upper: list[str], lower: list[str]) -> bool:
    return word_places(upper) >= word_places(lower)


def _is_units(row: list[str]) -> bool:
    cells = [cell for cell in row if cell]
    units = [cell for cell in cells if known_unit(cell) or (cell[0] in "([" and cell[-1] in ")]")]
    # One bare letter is more likely a symbol, as in the header "Re, h".
    return 2 * len(units) > len(cells) or (2 * len(units) == len(cells) and any(len(u) > 1 for u in units))
