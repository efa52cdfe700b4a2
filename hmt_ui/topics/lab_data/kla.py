"""kLa from dissolved-oxygen logs: a run for each rise of each probe, block, sheet and file, and its fits."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

import hmt
from hmt.checks import Numbers
from hmt.lab.aeration import synthetic_oxygen_log
from hmt.lab.kla import KlaFit, SaturationUnknownError
from hmt.lab.oxygen_log import OXYGEN, OXYGEN_ROLES, OxygenLog, OxygenUnknownError, oxygen_logs
from hmt.lab.reading.table import Table
from hmt.lab.reading.wording import name_lines
from hmt.lab.rises import LEAST_RISE
from hmt.lab.swings import find_glitches
from hmt.lab.windows import window_by_time, windows_by_level
from hmt.properties.fluids import ICE_POINT
from hmt.properties.oxygen import benson_krause
from hmt_ui.scene.fields import Values
from hmt_ui.topics.lab_data.runs import Run, Runs, fitted, gathered, in_windows, probes_of
from hmt_ui.topics.lab_data.sources import Data, Intake, Source

_NUMBER = re.compile(r"[\d.]+")
_NO_RISE = (
    "No re-aeration was found: the oxygen only wavers, drifts or falls. To fit it all the same, choose other "
    "rows to fit."
)
_UNKNOWN = "There is no kLa until the column of the oxygen is picked."
# The inputs on which the windows depend, and those on which a window's fit does.
_OF_WINDOWS = ("window", "start", "end", "low", "high", "drop_last")
_OF_FITS = ("window", "saturation_from", "saturation", "water_temperature", "override", "probe_lag")

INTAKE = Intake(
    "kla",
    OXYGEN_ROLES,
    lambda: synthetic_oxygen_log(duration=300, rows=61),
    several=True,
    for_own={"window": "rises", "saturation_from": "auto"},
)


@dataclass(frozen=True, eq=False)
class Rise(Run):
    """`logged` says if the `temperature` (K) is the log's own, and `basis` where C* is from."""

    log: OxygenLog | None = None
    temperature: float = np.nan
    logged: bool = False
    direct: KlaFit | None = None
    linear: KlaFit | None = None
    basis: str = ""


def solve(values: Values) -> Runs[Rise]:
    data, settings = INTAKE.data(values), tuple(values[key] for key in _OF_FITS)
    unfitted = (run for source in data.sources for run in runs_of(data, source, values))
    return gathered(
        values, [fitted(run, settings, lambda run: _fit(run, values)) for run in unfitted], data.shown
    )


def runs_of(data: Data, source: Source, values: Values) -> list[Rise]:
    """A file's runs with their windows."""

    def fault(table: Table, error: hmt.InputError) -> str:
        if isinstance(error, OxygenUnknownError):
            return _UNKNOWN
        return str(error) if data.choices(source, table, OXYGEN_ROLES)[OXYGEN.key][0] else ""

    settings, movable = tuple(values[key] for key in _OF_WINDOWS), values["window"] == "rises"
    return [
        run
        for whole in probes_of(Rise, source, lambda table: _logs(data, source, table, values), fault)
        for run in in_windows(whole, partial(_windows, whole.log, values), settings, "rise", movable=movable)
    ]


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


def _windows(log: OxygenLog | None, values: Values) -> Sequence[slice]:
    assert log is not None
    if values["window"] == "time":
        return [window_by_time(log.time, values["start"], values["end"])]
    if values["window"] == "level":
        return windows_by_level(
            log.concentration, values["low"], values["high"], drop_last=values["drop_last"]
        )
    if values["window"] == "all":
        return [slice(0, len(log.time))]
    if rises := hmt.find_rises(log.time, log.concentration):
        return rises
    raise hmt.InputError(_NO_RISE)


def _without_glitches(run: Rise, log: OxygenLog) -> Rise:
    glitches = run.source.kept(
        ("glitches", run.place[:2]), log, lambda: find_glitches(log.concentration, LEAST_RISE)
    )[run.rows]
    if glitches.all() or not glitches.any():
        return run
    text = (
        f"Left out, as a leap far from its neighbours and back: {name_lines(log.lines[run.rows[glitches]])}."
    )
    return replace(run, rows=run.rows[~glitches], notices=(*run.notices, hmt.Notice(text)))


def _fit(run: Rise, values: Values) -> Rise:
    """As much as the window gives. A step that fails leaves its message, and the earlier steps stand."""
    assert run.log is not None
    assert run.window is not None
    log, run = run.log, replace(run, rows=np.arange(run.window.start, run.window.stop))
    if values["window"] == "rises":
        run = _without_glitches(run, log)
    own = np.empty(0) if log.temperature is None or values["override"] else log.temperature[run.rows]
    own = own[np.isfinite(own)]
    temperature = float(np.median(own) if own.size else values["water_temperature"])
    run, notices = replace(run, temperature=temperature, logged=bool(own.size)), list(run.notices)
    time, readings, lag = log.time[run.rows], log.concentration[run.rows], values["probe_lag"]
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
        run = replace(run, direct=direct, basis=basis, residuals=direct.residuals)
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
