"""Which column of a log is its time, by its name and by its numbers on the rows that hold readings."""

import math
import re
from collections.abc import Callable, Collection
from dataclasses import dataclass

import numpy as np

from hmt.checks import Array
from hmt.lab.reading import times, units
from hmt.lab.reading.columns import (
    Role,
    candidates,
    guess_unit,
    has_values,
    of_another_kind,
    plain_name,
    read_si,
    sample_of,
    says,
)
from hmt.lab.reading.numbers import read_numbers
from hmt.lab.reading.rows import filled, matching, spread
from hmt.lab.reading.table import Table
from hmt.lab.reading.wording import quote
from hmt.notation import percent
from hmt.records import Notice

_TIME_WORD = r"(time|zeit|temps|tiempo|tempo|tijd|tid|czas|время|時間|时间)"
# A time that is no clock.
_A_SPAN = (
    r"constant|tau|half|response|correct\w*|offset|drift|remain\w*|left|interval|step|delay|lag|residence|dead"
    r"|integration|exposure"
)
_SAMPLED = 400


def _time_unit(table: Table, column: str, stated: str) -> str | None:
    form = times.written_form(table.column(column))
    if form == times.DATE:
        order = re.search(r"(?i)\b(?:(dd?)[-/.]mm?|mm?[-/.]dd?)[-/.]y", f"{column} {stated}")
        said = form if order is None else times.DAY_FIRST if order[1] else times.MONTH_FIRST
        return form if order is None or times.contradicts(table.column(column), said) else said
    if form == times.CLOCK:
        # A spreadsheet stores a typed 14:50 as 14:50:00.
        cells = spread(table.column(column))
        if stated == times.MINUTES_SECONDS and matching(cells, r"[^:]*(:[^:]*(:00)?)?").all():
            return stated
        return times.HOURS_MINUTES if stated in ("h", times.HOURS_MINUTES) else form
    if stated not in ("", units.NO_UNIT, *times.CLOCK_FORMS):
        return None
    if re.search(r"day fraction|fraction of (a |the )?day", plain_name(column)):
        return "day"
    numbers = read_numbers(table, column)[0]
    numbers = numbers[~np.isnan(numbers)]
    # A spreadsheet counts days: from midnight for a time, and from 1900 for a date.
    if len(numbers) > 1 and np.median(np.abs(np.diff(numbers))) < 0.01:
        low, high = numbers.min(), numbers.max()
        if 0 <= low <= high < 2 or 30_000 < low <= high < 80_000:
            return "day"
    return "ms" if len(numbers) and numbers.min() > 1e12 else "s"


# It knows only names. Each kind of log makes the role that looks at the numbers too.
NAMED_TIME = Role(
    "time",
    "Time",
    units.DURATION | dict.fromkeys(times.CLOCK_FORMS + times.DATE_FORMS, units.Unit(math.nan)),
    (
        rf"(elapsed|run|test|log|rel(ative)?) ?{_TIME_WORD}|time elapsed|elapsed|dt( .*)?",
        rf"{_TIME_WORD}( in)?|date ?(and )?time|time ?stamp|clock( time)?|time of day|uhrzeit"
        r"|.*(day fraction|fraction of (a |the )?day).*",
        r"t|s|secs?|seconds|mins?|minutes|hrs?|hours|days|ms|millis",
        rf"(.* )?({_TIME_WORD}|time ?stamp|\w*time\d*)( .*)?",
        r"date|datum|fecha",
    ),
    unit_for=_time_unit,
)


def read_seconds(table: Table, column: str, unit: str) -> tuple[Array, tuple[Notice, ...]]:
    if unit in units.DURATION:
        return read_si(table, NAMED_TIME, column, unit)
    return times.read_times(table, column, unit)


@dataclass(frozen=True)
class Clock:
    """A column's seconds on some rows with readings, and NaN where it has none.

    It is `written` as clock times or dates, and `sure` if its unit is no guess.
    """

    name: str
    seconds: Array
    written: bool
    sure: bool

    @property
    def whole(self) -> float:
        """The share of the rows that it covers."""
        return float(np.mean(~np.isnan(self.seconds))) if len(self.seconds) else 0.0

    @property
    def pace(self) -> float:
        """The share of its steps that go on, less those that go back. It is −1 if the newest row is first."""
        steps = np.diff(self.seconds[~np.isnan(self.seconds)])
        return float(np.sign(steps).mean()) if len(steps) else 0.0

    def against(self, other: "Clock") -> float:
        """The time that it counts over that which the other does. A turn at midnight counts for neither."""
        ours, theirs = np.diff(self.seconds), np.diff(other.seconds)
        both = (ours * np.sign(self.pace) >= 0) & (theirs * np.sign(other.pace) >= 0)
        counted, usual = np.abs(ours[both]).sum(), np.abs(theirs[both])
        # Rounding can cost a clock half a step.
        if not usual.any() or abs(counted - usual.sum()) <= np.median(usual[usual > 0]) / 2:
            return 1.0
        return float(counted / usual.sum())


def clocks_of(table: Table, probe: str | None = None, readings: Collection[str] = ()) -> list[Clock]:
    """The columns that could be a probe's time, the best first. Those in `readings` are known not to be."""
    ranks = {name: rank[1] for name, rank in candidates(table, NAMED_TIME).items()}
    written = {name for name in table.columns if times.written_form(spread(table.column(name), 20))}
    for name in table.columns:
        if name in written or table.unit(name) in units.DURATION:
            ranks.setdefault(name, len(NAMED_TIME.patterns))
    ranks.pop(probe or "", None)
    if not ranks:
        ranks = dict.fromkeys(_evenest(table, {*readings, probe or ""}), 0)
    rows = np.flatnonzero(filled(table.column(probe))) if probe else np.arange(len(table))
    # An even stride keeps even steps even.
    few = table.rows(rows[:: len(rows) // _SAMPLED + 1])
    clocks = [_clock(few, name, name in written) for name in list(ranks)[:50]]
    if len(clocks) < 2:
        return clocks
    flaws = {clock.name: _flaws(clock, clocks) for clock in clocks}
    stamp = next((each for each in clocks if each.written and each.sure and not any(flaws[each.name])), None)

    def doubts(clock: Clock) -> tuple[object, ...]:
        belied = stamp is not None and not 2 / 3 < clock.against(stamp) < 1.5
        # Between equal names, stated seconds are the most exact, and a bare number the least sure.
        return flaws[clock.name], belied, ranks[clock.name], table.unit(clock.name) != "s", not clock.sure

    return sorted(clocks, key=doubts)


def own_clocks(
    table: Table, probe: str, probes: Collection[str], marks: Callable[[str], set[str]]
) -> list[Clock]:
    """The best first. Where each of the `probes` stands with a time of its own, only its own.

    `marks` gives the words of a header that tell one probe from another.
    """
    clocks, probes = clocks_of(table, probe, probes), {*probes, probe}
    if len(clocks) < 2:
        return clocks
    running = {clock.name for clock in clocks if abs(clock.pace) > 0.3}
    names = [name for name in table.columns if name in probes or name in running]
    # A group is some times and the probes after them, or before them if the table starts with a probe.
    groups: list[set[str]] = []
    after_probe = True
    for name in reversed(names) if names[0] in probes and names[-1] not in probes else names:
        if not groups or (after_probe and name not in probes):
            groups.append(set())
        groups[-1].add(name)
        after_probe = name in probes
    if all(group & probes and group - probes for group in groups):
        own = next(group for group in groups if probe in group)
        clocks = [clock for clock in clocks if clock.name in own]
    # Otherwise the headers may pair them, as in "Time B" and "DO B".
    shared = {clock.name: len(marks(clock.name) & marks(probe)) * (clock.name in running) for clock in clocks}
    if len(probes) == 1:
        return clocks
    return [clock for clock in clocks if shared[clock.name] == max(shared.values())]


def disagreement(clocks: list[Clock]) -> list[Notice]:
    """Whether the first, which is taken, keeps other time than a second sound clock."""
    taken, *others = clocks
    for other in others:
        ratio = other.against(taken)
        if other.sure and not any(_flaws(other, clocks)) and abs(ratio - 1) > 0.02:
            gap = f"{percent(abs(ratio - 1))} {'more' if ratio > 1 else 'less'} time"
            text = (
                "The two clocks disagree: "
                f"{quote(other.name)} counts {gap} than {quote(taken.name)}, which is "
                "taken. The result is off by as much if that is the wrong one."
            )
            return [Notice(text, kind="clocks")]
    return []


def _clock(few: Table, name: str, written: bool) -> Clock:
    unit = guess_unit(few, NAMED_TIME, name)
    seconds, notices = read_seconds(few, name, unit or "s")
    stated = written or few.unit(name) in units.DURATION
    return Clock(name, seconds, written, stated and unit is not None and not notices)


def _flaws(clock: Clock, among: list[Clock]) -> tuple[bool, ...]:
    """Against the best of the others, the gravest first."""
    return (
        abs(clock.pace) <= 0.3 * max(abs(each.pace) for each in among),
        says(clock.name, _A_SPAN),
        clock.whole < 0.95 * max(each.whole for each in among if each.pace or each is clock),
        clock.pace < 0.7 * max(each.pace for each in among) > 0,
    )


def _evenest(table: Table, readings: Collection[str]) -> list[str]:
    """Where no header names a time: the column with the most even steps."""
    free = [name for name in table.columns[:50] if has_values(table, name)]
    if len(free) < 2 or (table.has_header and len(free) > 2):
        return []
    free = [name for name in free if name not in readings and not of_another_kind(table, NAMED_TIME, name)]
    return sorted(free, key=lambda name: unevenness(sample_of(table, name)))[:1]


def unevenness(numbers: Array) -> float:
    steps = np.diff(numbers)
    if not steps.any():
        return np.inf
    departures = np.abs(steps - np.median(steps)) / np.median(np.abs(steps[steps != 0]))
    return round(float(np.minimum(departures, 1).mean()), 2)
