"""Runs: the windows of each probe's log, in each file. The fits of kLa and of cooling both have them."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field, replace
from typing import Generic, TypeVar

import numpy as np

import hmt
from hmt.checks import Array
from hmt.lab.logs import Log
from hmt.lab.reading.rows import Integers
from hmt.lab.reading.table import Table
from hmt.lab.windows import window_by_time
from hmt_ui import turns
from hmt_ui.scene.fields import Values
from hmt_ui.topics.lab_data.sources import Place, Source

# So many runs around the one on show are drawn and listed. The CSV has them all.
MOST_DRAWN = 30

AnyRun = TypeVar("AnyRun", bound="Run")


@dataclass(frozen=True, eq=False)
class Run:
    """What could not be had is None, and a notice says why. `within_file` tells it from the file's others."""

    source: Source
    place: Place
    within_file: str = ""
    log: Log | None = None
    window: slice | None = None
    notices: tuple[hmt.Notice, ...] = ()
    # The rows of the window that were fitted, and each one's reading less the fit.
    rows: Integers = field(default_factory=lambda: np.empty(0, np.int64))
    residuals: Array = field(default_factory=lambda: np.empty(0))

    @property
    def name(self) -> str:
        return ", ".join(filter(None, (self.source.name, self.within_file)))

    @property
    def times(self) -> tuple[float, float]:
        """The first and the last time in the window."""
        assert self.log is not None
        first, last = self.log.time[self.window][[0, -1]].tolist()
        return first, last

    @property
    def rank(self) -> tuple[float, ...]:
        """Until the user picks a run, the first of the highest rank is on show."""
        return ()

    def over_all_rows(self, values: Array) -> Array:
        """A column with a value for each fitted row, and NaN for the log's others."""
        assert self.log is not None
        column = np.full(len(self.log.time), np.nan)
        column[self.rows] = values
        return column


@dataclass(frozen=True)
class Runs(Generic[AnyRun]):
    values: Values
    runs: tuple[AnyRun, ...]
    shown: AnyRun

    @property
    def drawn(self) -> dict[int, AnyRun]:
        """By their numbers, from 1."""
        first = max(0, min(self.runs.index(self.shown) - MOST_DRAWN // 2, len(self.runs) - MOST_DRAWN))
        return dict(enumerate(self.runs[first : first + MOST_DRAWN], start=first + 1))

    @property
    def which(self) -> str:
        """The start of a sentence about the run on show."""
        return f"Run {self.runs.index(self.shown) + 1} of {len(self.runs)}: " if len(self.runs) > 1 else ""

    def notices(self, has_result: Callable[[AnyRun], bool], result: str) -> list[hmt.Notice]:
        """The shown run's, and what has to be said of the others."""
        notices = list(self.shown.notices)
        if failed := [other.name for other in self.runs if not has_result(other) and other is not self.shown]:
            more = f" and {len(failed) - 5} more" if len(failed) > 5 else ""
            notices.append(
                hmt.Notice(f"There is no {result} for {'; '.join(failed[:5])}{more}. The table says why.")
            )
        if len(self.runs) > MOST_DRAWN:
            text = (
                f"The page draws and lists the {MOST_DRAWN} runs around this one. "
                f"The CSV has all {len(self.runs):,}."
            )
            notices.append(hmt.Notice(text, quiet=True))
        return notices


def gathered(values: Values, runs: Sequence[AnyRun], source: Source) -> Runs[AnyRun]:
    """With the run on show, which is of this file. A lone file that cannot be read is an error."""
    if len(runs) == 1 and runs[0].log is None:
        raise hmt.InputError(f"{runs[0].name}: {runs[0].notices[0]}")
    return Runs(values, tuple(runs), picked([run for run in runs if run.source is source], source))


def picked(runs: Sequence[AnyRun], source: Source) -> AnyRun:
    """The run that the user picked, or else the one most like it."""
    part, probe, rise = source.place
    if not probe:
        return max(runs, key=lambda run: (run.place.part == part, run.rank))
    return max(
        runs, key=lambda run: (run.place.part == part, run.place.probe == probe, run.place.rise == rise)
    )


def probes_of(
    kind: type[AnyRun],
    source: Source,
    logs_of: Callable[[Table], Sequence[Log]],
    fault: Callable[[Table, hmt.InputError], str],
) -> list[AnyRun]:
    """A run for each of a file's logs, with no window yet. A table that fails gives one with its `fault`.

    A sheet may be about something else, so one with no fault is passed over, unless it is on show.
    """
    runs = [] if source.tables else [kind(source, Place(), notices=(hmt.Notice(source.fault),))]
    for part, table in enumerate(source.tables):
        try:
            logs = logs_of(table)
        except hmt.InputError as error:
            if (words := fault(table, error)) or part == source.place.part:
                runs.append(kind(source, Place(part), table.part, notices=(hmt.Notice(words or str(error)),)))
            continue
        for log in logs:
            name = ", ".join(filter(None, (table.part, log.probe if len(logs) > 1 else "")))
            runs.append(kind(source, Place(part, log.probe), name, log, notices=log.notices))
    return runs


def in_windows(
    whole: AnyRun, find: Callable[[], Sequence[slice]], settings: Hashable, word: str, *, movable: bool
) -> list[AnyRun]:
    """A log's run for each window that `find` gives with these `settings`. `word` names one of several."""
    if whole.log is None:
        return [whole]
    source, runs = whole.source, []
    try:
        windows = source.kept(("windows", whole.place), (whole.log, settings), find)
    except hmt.InputError as error:
        return [replace(whole, notices=(hmt.Notice(str(error)), *whole.notices))]
    for number, window in enumerate(windows):
        place = whole.place._replace(rise=number)
        if movable and place in source.windows:
            moved = window_by_time(whole.log.time, *source.windows[place])
            window = moved if moved.stop > moved.start else window
        name = ", ".join(
            filter(None, (whole.within_file, f"{word} {number + 1}" if len(windows) > 1 else ""))
        )
        runs.append(replace(whole, place=place, within_file=name, window=window))
    return runs


def fitted(run: AnyRun, settings: Hashable, fit: Callable[[AnyRun], AnyRun]) -> AnyRun:
    """The run with its `fit`. That is kept, so that a click does not fit a thousand runs again."""
    if run.window is None:
        return run
    kept: dict[Hashable, Values] = run.source.kept(("fits", run.place[:2]), (run.log, settings), dict)
    key = run.window.start, run.window.stop, run.place in run.source.windows
    if key not in kept:
        turns.give_way()
        kept[key] = {name: value for name, value in vars(fit(run)).items() if value is not getattr(run, name)}
    return replace(run, **kept[key])
