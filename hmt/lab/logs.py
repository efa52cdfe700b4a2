"""What every kind of log has: readings in order of time, from each probe of each table."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

import numpy as np

from hmt.checks import Array, InputError, Numbers
from hmt.lab.clocks import read_seconds
from hmt.lab.reading import times
from hmt.lab.reading.columns import Choice, has_values
from hmt.lab.reading.rows import Integers, filled
from hmt.lab.reading.table import Table
from hmt.lab.reading.wording import name_lines, quote
from hmt.records import Notice, gather

AnyLog = TypeVar("AnyLog", bound="Log")
Item = TypeVar("Item")


class Log:
    """`time` is in s from the first row. `lines` places each row in the file.

    `choices` has the columns and units that were taken, the time's first and then the probe's.
    """

    time: Array
    lines: Integers
    table: Table
    choices: Mapping[str, Choice]
    notices: tuple[Notice, ...]

    @property
    def probe(self) -> str:
        return list(self.choices.values())[1].column or ""


def collect(
    items: Iterable[Item],
    read: Callable[[Item], Sequence[AnyLog]],
    name: Callable[[Item], str],
    *,
    quiet: bool = False,
) -> tuple[AnyLog, ...]:
    """The logs of all the items. One that fails is a notice on the first log, unless all fail."""
    logs: list[AnyLog] = []
    errors, notices = [], []
    for item in items:
        try:
            logs += read(item)
        except InputError as error:
            errors.append(error)
            notices.append(Notice(f"Left out: {name(item)}. {error}", quiet))
    if not logs:
        raise errors[0]
    return noting(logs, notices)


def noting(logs: Sequence[AnyLog], notices: Iterable[Notice]) -> tuple[AnyLog, ...]:
    """With further notices on the first."""
    return replace(logs[0], notices=gather(logs[0].notices, notices)), *logs[1:]  # type: ignore[type-var]


def need_two_columns(table: Table) -> None:
    if sum(has_values(table, name) for name in table.columns[:50]) == 1 == len(table.columns):
        raise InputError(
            "There is no time column: the file has only one column of numbers. "
            "Add each reading's time beside it."
        )


def in_order(
    table: Table, clock: tuple[str, str], probe: tuple[str, str], readings: Array
) -> tuple[Array, Integers, list[Notice]]:
    """The times of the rows that have a time and a reading, and those rows.

    The `clock` and the `probe` are each a column and its unit.
    """
    time, of_time = read_seconds(table, *clock)
    keep, notices = np.ones(len(table), bool), list(of_time)
    # A row with neither belongs to another probe, or to a table beside this one.
    blank = ~filled(table.column(clock[0])) & ~filled(table.column(probe[0]))
    keep[blank & (not blank.all())] = False
    for (column, unit), values in ((clock, time), (probe, readings)):
        unread = np.flatnonzero(np.isnan(values) & keep)
        if unread.size:
            cell = table.column(column)[unread[0]].as_py()
            found = f"line {table.lines[unread[0]]} has {quote(cell) if cell else 'an empty cell'}"
            keep[unread] = False
            if not keep.any():
                raise InputError(
                    f"{quote(column)} cannot be read as {unit}: {found}. Check the column and unit."
                )
            where = name_lines(table.lines[unread])
            notices.append(Notice(f"Left out, with no reading in {quote(column)}: {where} ({found})."))
    rows = np.flatnonzero(keep)
    time, of_clock = _unwrap(time[rows], clock[1])
    if time[-1] < time[0] and (np.diff(time) <= 0).all():
        time, rows = time[::-1], rows[::-1]
        notices.append(Notice("The newest row comes first, so the rows are read from the bottom up.", True))
    return time - time[0], rows, notices + of_clock + _check_steps(time, table.lines[rows], clock[0])


def frozen(array: Numbers) -> Numbers:
    array.flags.writeable = False
    return array


def _unwrap(time: Array, unit: str) -> tuple[Array, list[Notice]]:
    """Time that runs on where the clock starts again."""
    period, event = (3600.0, "the hour") if unit == times.MINUTES_SECONDS else (times.DAY, "midnight")
    steps = np.diff(time)
    if len(time) < 3 and unit not in times.CLOCK_FORMS:
        return time, []
    turns = np.where(np.abs(steps) > 0.75 * period, -np.sign(steps), 0)
    # Only a jump against the run of the log is the clock's doing.
    turns[turns * np.sign(np.sign(steps + period * turns * (turns > 0)).sum() + 0.5) < 0] = 0
    if time.min() < 0 or time.max() > period or not turns.any():
        return time, []
    return time + period * np.append(0, np.cumsum(turns)), [Notice(f"The log runs past {event}.", True)]


def _check_steps(time: Array, lines: Integers, column: str) -> list[Notice]:
    steps = np.diff(time)
    if (steps < 0).any():
        raise InputError(
            f"The time in {quote(column)} goes back on {name_lines(lines[1:][steps < 0])}. If the file holds "
            "several runs, keep one. Otherwise correct the time, or check its column and unit."
        )
    if not steps.any():
        raise InputError(f"The log needs rows at different times, and {quote(column)} has only one time.")
    notices = []
    if (steps == 0).mean() > 0.25:
        notices.append(Notice(f"Many rows share a time in {quote(column)}. It may be rounded too coarsely."))
    longest = int(steps.argmax())
    if steps[longest] > max(20 * np.median(steps[steps > 0]), 0.2 * steps.sum()):
        where = f"{steps[longest]:.4g} s before line {lines[longest + 1]}"
        notices.append(Notice(f"The log has a gap of {where}. Check for a slip or a change of the clock."))
    return notices
