"""Which column of a table plays which role in an analysis, and in what unit."""

import csv
import io
import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from hmt.checks import Array, InputError, Numbers
from hmt.lab.reading.cells import is_value
from hmt.lab.reading.numbers import read_numbers
from hmt.lab.reading.rows import filled, spread
from hmt.lab.reading.table import Table
from hmt.lab.reading.units import CONCENTRATION, NO_UNIT, Unit, known_unit, split_header
from hmt.lab.reading.wording import quote, quote_all
from hmt.records import Notice


@dataclass(frozen=True, eq=False)
class Role:
    """A quantity that an analysis takes from a column. The first of its `units` is the usual one.

    `patterns` match a whole header, the surest first, once its unit is gone and the rest is in lower case
    with single spaces between words. `unit_for` tells the unit from the table, the column and its stated
    unit, where the cells have a say; it gives None to leave the matter to the header. `find` picks the
    column itself, where the numbers have a say in that too. `splits` cuts a table that holds several logs.
    """

    key: str
    label: str
    units: Mapping[str, Unit] = field(repr=False)
    patterns: tuple[str, ...] = field(repr=False)
    required: bool = True
    unit_for: Callable[[Table, str, str], str | None] | None = field(default=None, repr=False)
    find: Callable[[Table], str | None] | None = field(default=None, repr=False)
    splits: Callable[[Table], list[Table]] | None = field(default=None, repr=False)

    @property
    def header(self) -> str:
        """The header in templates and examples."""
        unit = next(iter(self.units))
        return self.label if unit == NO_UNIT else f"{self.label} ({unit})"


class Choice(NamedTuple):
    """A column and its unit. No column: none was found. No unit: the header's is not one of the role's."""

    column: str | None = None
    unit: str | None = None


def guess_columns(table: Table, roles: Sequence[Role]) -> dict[str, Choice]:
    """A choice for every role, each column serving at most one. It never raises."""
    offers = sorted(
        (rank, order, place, column)
        for order, role in enumerate(roles)
        if role.find is None
        for place, (column, rank) in enumerate(candidates(table, role).items())
    )
    taken = {order: found for order, role in enumerate(roles) if role.find and (found := role.find(table))}
    for _, order, _, column in offers:
        if order not in taken and column not in taken.values():
            taken[order] = column
    return {
        role.key: Choice(taken[order], guess_unit(table, role, taken[order])) if order in taken else Choice()
        for order, role in enumerate(roles)
    }


def guess_unit(table: Table, role: Role, column: str) -> str | None:
    """The unit that a column is most likely in, if it plays this role."""
    stated = table.unit(column)
    if role.unit_for and (unit := role.unit_for(table, column, stated)):
        return unit
    if stated in role.units:
        return stated
    return next(iter(role.units)) if stated in ("", NO_UNIT) or NO_UNIT in role.units else None


def candidates(table: Table, role: Role) -> dict[str, tuple[bool, int, bool]]:
    """The columns whose headers fit a role, the best first, with their ranks."""
    ranks = {}
    for column, stated in zip(table.columns, table.units, strict=True):
        name = plain_name(column)
        rank = next((n for n, pattern in enumerate(role.patterns) if re.fullmatch(pattern, name)), None)
        if rank is not None and not of_another_kind(table, role, column):
            ranks[column] = not has_values(table, column), rank, stated not in role.units
    return dict(sorted(ranks.items(), key=lambda item: item[1]))


def plain_name(header: str) -> str:
    """A header as the patterns see it.

    >>> plain_name("T_air,in (°C)"), plain_name("Sauerstoff [mg/L] #2")
    ('t air in', 'sauerstoff')
    """
    name = split_header(re.sub(r" #\d+$", "", header))[0]
    name = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W_]+|\*", name.casefold()))


def says(header: str, words: str) -> bool:
    return bool(re.search(rf"\b({words})\b", plain_name(header)))


def sample_of(table: Table, name: str) -> Array:
    """Some of a column's numbers, in order."""
    cells = table.column(name)
    cells = cells.filter(filled(cells))
    # An even stride keeps even steps even.
    few = replace(table, columns=(name,), cells=(cells[:: len(cells) // 200 + 1],))
    numbers = read_numbers(few, name)[0]
    return numbers[~np.isnan(numbers)]


def settle_choices(
    table: Table,
    roles: Sequence[Role],
    choices: Mapping[str, Choice] | None,
    guesses: Mapping[str, Choice] | None = None,
) -> tuple[dict[str, tuple[str, str]], list[Notice]]:
    """The column and unit of each role that has one, and notices of what the headers leave in doubt.

    A role that `choices` does not mention is guessed, unless the `guesses` are given.
    """
    guesses = guesses or guess_columns(table, roles)
    chosen = dict(guesses) | dict(choices or {})
    if missing := [role.label for role in roles if role.required and chosen[role.key][0] is None]:
        raise InputError(
            f"No column was found for {quote_all(missing)}. The table has {quote_all(table.columns)}. "
            "Choose the columns, or name them as in the template."
        )
    settled: dict[str, tuple[str, str]] = {}
    notices = []
    for role in roles:
        column, unit = chosen[role.key]
        if column is None:
            continue
        unit = unit or guess_unit(table, role, column)
        if unit not in role.units or unit is None:
            raise InputError(
                f"The unit {quote(unit or table.unit(column))} of {quote(column)} is not one for "
                f"{quote(role.label)}. Choose one of {', '.join(role.units)}, or another column."
            )
        if any(column == other for other, _ in settled.values()):
            notices.append(Notice(f"The column {quote(column)} is chosen for more than one quantity."))
        settled[role.key] = column, unit
        if column == guesses[role.key].column:
            notices += _doubts_of_column(table, role, column, [other for other, _ in chosen.values()])
        notices += _doubts_of_unit(table, role, column, unit)
    return settled, notices


def read_si(table: Table, role: Role, column: str, unit: str) -> tuple[Array, tuple[Notice, ...]]:
    """A column of numbers in SI, with NaN for any cell that is not one."""
    numbers, notices = read_numbers(table, column)
    if np.isnan(numbers).all():
        return numbers, notices
    if unit.startswith("%") and 0 < np.nanmax(numbers) <= 1.2:
        text = (
            f"{quote(column)} is read as per cent, but never passes {np.nanmax(numbers):g}. A spreadsheet "
            "stores 45 % as 0.45: check whether these are fractions."
        )
        notices += (Notice(text),)
    if len(stated := table.row_units(column)) < 2 or unit not in stated:
        scale, offset = role.units[unit]
        return scale * numbers + offset, notices
    converted = np.full(len(numbers), np.nan)
    for own in stated.keys() & role.units.keys():
        scale, offset = role.units[own]
        converted[stated[own]] = scale * numbers[stated[own]] + offset
    text = f"{quote(column)} changes between {' and '.join(stated)}. Each row is read in its own unit."
    return converted, (*notices, Notice(text, quiet=True))


def write_table(roles: Sequence[Role], arrays: Mapping[str, Numbers], *, title: str | None = None) -> bytes:
    """CSV of SI arrays under their roles' headers, as UTF-8 with a mark. NaN leaves a cell empty."""
    written = [role for role in roles if arrays.get(role.key) is not None]
    if not written or set(arrays) - {role.key for role in roles}:
        raise InputError(f"arrays must have keys from {', '.join(role.key for role in roles)}.")
    columns = []
    for role in written:
        scale, offset = next(iter(role.units.values()))
        columns.append((np.atleast_1d(np.asarray(arrays[role.key], float)) - offset) / scale)
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    if title:
        writer.writerow([title])
    writer.writerow(role.header for role in written)
    for row in zip(*np.broadcast_arrays(*columns), strict=True):
        writer.writerow("" if np.isnan(value) else f"{value + 0.0:.10g}" for value in row)
    return text.getvalue().encode("utf-8-sig")


def has_values(table: Table, column: str) -> bool:
    return any(map(is_value, spread(table.column(column), 50).to_pylist()))


def of_another_kind(table: Table, role: Role, column: str) -> bool:
    stated = table.unit(column)
    if NO_UNIT in role.units:
        # "nu (m²/s)" is a viscosity, but the d of "Reynolds_d" is no day.
        return "/" in stated or (bool(known_unit(stated)) and stated not in (NO_UNIT, "day"))
    return bool(known_unit(stated)) and guess_unit(table, role, column) is None


def _doubts_of_column(table: Table, role: Role, column: str, in_use: list[str | None]) -> list[Notice]:
    ranks = candidates(table, role)
    taken = f"{quote(column)} is taken for {quote(role.label)}"
    if role.find and (column in ranks or table.unit(column) in role.units.keys() - CONCENTRATION.keys()):
        return []
    if column not in ranks:
        return [Notice(f"{taken}, though no header says so. Choose another column if that is wrong.")]
    rivals = [name for name in ranks if name not in in_use and ranks[name][:2] <= ranks[column][:2]]
    if not rivals:
        return []
    quiet = all(ranks[name] > ranks[column] for name in rivals)
    return [Notice(f"{taken}, but {quote_all(rivals)} could be too. Choose another if that is wrong.", quiet)]


def _doubts_of_unit(table: Table, role: Role, column: str, unit: str) -> list[Notice]:
    stated = table.unit(column)
    if re.search(r"(?i)(\bx|[×*/(])\s*10(0|\s*\^|[⁻²³⁴-⁹])|\b1e[+-]?\d", f"{column} ({stated})"):
        return [
            Notice(f"{quote(column)} seems to hold a power of ten, which is not applied. Use plain values.")
        ]
    # Clock times and dates speak for themselves, and have no scale.
    if NO_UNIT in role.units or np.isnan(role.units[unit].scale) or unit == stated:
        return []
    guessed = unit == guess_unit(table, role, column)
    if stated in ("", NO_UNIT):
        if guessed and unit == "day" and "day" in plain_name(column):
            return []
        advice = " Choose another unit if that is wrong." if guessed else ""
        return [Notice(f"{quote(column)} states no unit, and is read as {unit}.{advice}", not guessed)]
    return [] if guessed else [Notice(f"{quote(column)} says {quote(stated)}, but is read as {unit}.", True)]
