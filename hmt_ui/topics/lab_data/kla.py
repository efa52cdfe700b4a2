"""kLa from dissolved-oxygen logs: a run for each rise of each probe, block, sheet and file, and its fits."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

import hmt
from hmt.checks import Numbers
from hmt.lab.aeration import synthetic_oxygen_log
from hmt.lab.kla import KlaFit, SaturationUnknownError
from hmt.lab.kla_windows import window_by_time, windows_by_level
from hmt.lab.oxygen_log import OXYGEN, OXYGEN_ROLES, OxygenLog, OxygenUnknownError, oxygen_logs
from hmt.lab.reading.table import Table
from hmt.lab.reading.wording import name_lines
from hmt.lab.rises import find_glitches
from hmt.properties.fluids import ICE_POINT
from hmt.properties.oxygen import benson_krause
from hmt_ui.scene.fields import Values
from hmt_ui.topics.lab_data.sources import Data, Intake, Place, Source

_NUMBER = re.compile(r"[\d.]+")
_NO_RISE = (
    "No re-aeration was found: the oxygen only wavers, drifts or falls. To fit it all the same, choose other "
    "rows to fit."
)
_UNKNOWN = "There is no kLa until the column of the oxygen is picked."

INTAKE = Intake(
    "kla",
    OXYGEN_ROLES,
    lambda: synthetic_oxygen_log(duration=300, rows=61),
    several=True,
    for_own={"window": "rises", "saturation_from": "auto"},
)


@dataclass(frozen=True, eq=False)
class Run:
    """One window of one log. What could not be had is None, and a notice says why.

    `within_file` tells it from the file's other runs. `logged` says if the `temperature` (K) is the log's
    own.
    """

    source: Source
    place: Place
    within_file: str = ""
    log: OxygenLog | None = None
    window: Numbers = None
    temperature: float = np.nan
    logged: bool = False
    direct: KlaFit | None = None
    linear: KlaFit | None = None
    basis: str = ""
    notices: tuple[hmt.Notice, ...] = ()

    @property
    def name(self) -> str:
        return ", ".join(filter(None, (self.source.name, self.within_file)))

    @property
    def times(self) -> tuple[float, float]:
        """The first and the last time in the window."""
        assert self.log is not None
        first, last = self.log.time[self.window][[0, -1]].tolist()
        return first, last


@dataclass(frozen=True)
class Runs:
    values: Values
    runs: tuple[Run, ...]
    shown: Run


def solve(values: Values) -> Runs:
    data = INTAKE.data(values)
    runs = tuple(_fit(run, values) for source in data.sources for run in runs_of(data, source, values))
    if len(runs) == 1 and runs[0].log is None:
        raise hmt.InputError(f"{runs[0].name}: {runs[0].notices[0]}")
    return Runs(values, runs, picked([run for run in runs if run.source is data.shown], data.shown))


def picked(runs: list[Run], source: Source) -> Run:
    """The run that the user picked, or else the one most like it."""
    return max(
        runs, key=lambda run: [ours == theirs for ours, theirs in zip(run.place, source.place, strict=True)]
    )


def runs_of(data: Data, source: Source, values: Values) -> list[Run]:
    """A file's runs with their windows. A table that fails gives one run, with its message."""
    runs = [] if source.tables else [Run(source, Place(), notices=(hmt.Notice(source.fault),))]
    for part, table in enumerate(source.tables):
        try:
            logs = _logs(data, source, table, values)
        except hmt.InputError as error:
            unknown = isinstance(error, OxygenUnknownError)
            # A workbook may well have sheets about something else.
            if (
                unknown
                or part == source.place.part
                or data.choices(source, table, OXYGEN_ROLES)[OXYGEN.key][0]
            ):
                fault = hmt.Notice(_UNKNOWN if unknown else str(error))
                runs.append(Run(source, Place(part), table.part, notices=(fault,)))
            continue
        for log in logs:
            probe = log.choices[OXYGEN.key].column or ""
            name = ", ".join(filter(None, (table.part, probe * (len(logs) > 1))))
            runs += _rises(Run(source, Place(part, probe), name, log, notices=log.notices), log, values)
    return runs


def _logs(data: Data, source: Source, table: Table, values: Values) -> list[OxygenLog]:
    """A percentage is of the given C*, or else of saturation at the water's temperature."""
    logs, given = list(data.parsed(source, table, oxygen_logs)), values["saturation_from"] == "given"
    for number, log in enumerate(logs):
        if log.relative and (given or values["override"] or log.temperature is None):
            full = _known_saturation(values, values["water_temperature"])
            logs[number] = data.parsed(source, table, oxygen_logs, saturation=full)[number]
    return logs


def _known_saturation(values: Values, temperature: float) -> float:
    given = values["saturation_from"] == "given"
    return float(values["saturation"] if given else hmt.oxygen_saturation(temperature))


def _rises(whole: Run, log: OxygenLog, values: Values) -> list[Run]:
    try:
        windows = _windows(log, values)
    except hmt.InputError as error:
        return [replace(whole, notices=(hmt.Notice(str(error)), *whole.notices))]
    runs, glitches = [], find_glitches(log.concentration) if values["window"] == "rises" else None
    for number, window in enumerate(windows):
        place = whole.place._replace(rise=number)
        if values["window"] == "rises" and place in whole.source.windows:
            moved = window_by_time(log.time, *whole.source.windows[place])
            window = moved if moved.any() else window
        name = ", ".join(filter(None, (whole.within_file, f"rise {number + 1}" * (len(windows) > 1))))
        notices = whole.notices
        if glitches is not None and (window & glitches).any() and (window & ~glitches).any():
            where = name_lines(log.lines[window & glitches])
            notices += (hmt.Notice(f"Left out, as a leap far from its neighbours and back: {where}."),)
            window = window & ~glitches
        runs.append(replace(whole, place=place, within_file=name, window=window, notices=notices))
    return runs


def _windows(log: OxygenLog, values: Values) -> list[Numbers]:
    rows = np.arange(len(log.time))
    if values["window"] == "time":
        return [window_by_time(log.time, values["start"], values["end"])]
    if values["window"] == "level":
        return windows_by_level(
            log.concentration, values["low"], values["high"], drop_last=values["drop_last"]
        )
    if values["window"] == "all":
        return [rows >= 0]
    if rises := hmt.find_rises(log.time, log.concentration):
        return [(rows >= rise.start) & (rows < rise.stop) for rise in rises]
    raise hmt.InputError(_NO_RISE)


def _fit(run: Run, values: Values) -> Run:
    """As much as the window gives. A step that fails leaves its message, and the earlier steps stand."""
    if (log := run.log) is None or run.window is None:
        return run
    own = np.empty(0) if log.temperature is None or values["override"] else log.temperature[run.window]
    own = own[np.isfinite(own)]
    temperature = float(np.median(own) if own.size else values["water_temperature"])
    run, notices = replace(run, temperature=temperature, logged=bool(own.size)), list(run.notices)
    time, readings, lag = log.time[run.window], log.concentration[run.window], values["probe_lag"]
    try:
        direct, basis = _free_fit(time, readings, values), "fitted"
        if direct is None:
            basis = "given" if values["saturation_from"] == "given" else "temperature"
            # A percentage was scaled to one saturation, and 100 % stays that.
            full = log.saturation if log.relative else _known_saturation(values, temperature)
            if values["saturation_from"] == "fitted":
                text = "These data cannot fix C*: the oxygen does not level off, and a free fit runs away."
                notices.append(hmt.Notice(f"{text} C* is taken from the temperature."))
            direct = hmt.fit_kla(time, readings, saturation=full, probe_lag=lag)
        if basis == "temperature":
            notices += benson_krause.check(temperature=temperature - ICE_POINT)
        run = replace(run, direct=direct, basis=basis)
        notices += direct.notices
        rows = len(time)
        if values["window"] == "rises":  # Near C*, a logarithm is all noise.
            deficit = direct.saturation - direct.fitted
            rows = max(int(np.count_nonzero(deficit > 0.15 * deficit[0])), 4)
        linear = hmt.fit_kla_log_linear(time[:rows], readings[:rows], saturation=direct.saturation)
        run = replace(run, linear=linear)
        said = {_NUMBER.sub("", notice) for notice in direct.notices}
        more = [notice for notice in linear.notices if _NUMBER.sub("", notice) not in said]
        # With a lag, the line's misfit is to be expected, and says nothing about least squares.
        notices += [hmt.Notice(f"Log-linear only: {notice}", quiet=True) for notice in more] if lag else more
        if lag or basis == "fitted":
            text = "The log-linear estimate leaves out probe lag, and takes C* as exact."
            notices.append(hmt.Notice(text, quiet=True))
    except hmt.InputError as error:
        notices.insert(0, hmt.Notice(str(error)))
    return replace(run, notices=tuple(dict.fromkeys(notices)))


def _free_fit(time: Numbers, readings: Numbers, values: Values) -> KlaFit | None:
    """The fit with C* free, if that is asked for and the readings allow it."""
    if values["saturation_from"] in ("fitted", "auto"):
        with suppress(SaturationUnknownError):
            fit = hmt.fit_kla(time, readings, probe_lag=values["probe_lag"])
            if values["saturation_from"] == "fitted" or fit.levels_off:
                return fit
    return None
