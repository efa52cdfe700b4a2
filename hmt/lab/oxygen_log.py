"""A dissolved-oxygen log: its readings against time."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from hmt.checks import Array, InputError, positive
from hmt.lab.clocks import disagreement
from hmt.lab.logs import Log, collect, frozen, in_order, need_two_columns, noting
from hmt.lab.oxygen_columns import (
    OXYGEN,
    OXYGEN_ROLES,
    TIME,
    clocks_for,
    possible_oxygen,
    probe_columns,
)
from hmt.lab.reading import units
from hmt.lab.reading.columns import Choice, candidates, read_si, settle_choices
from hmt.lab.reading.numbers import read_numbers
from hmt.lab.reading.reader import read_table, read_tables
from hmt.lab.reading.rows import Integers
from hmt.lab.reading.table import Table
from hmt.lab.reading.wording import listed, name_lines, quote, quote_all
from hmt.lab.water_temperature import water_temperature
from hmt.properties.humid_air import saturation_pressure
from hmt.properties.oxygen import oxygen_saturation
from hmt.records import Notice, gather


class OxygenUnknownError(InputError):
    """Neither names nor numbers single out the oxygen. `candidates` has each likely column's numbers."""

    def __init__(self, message: str, candidates: Mapping[str, Array] | None = None) -> None:
        super().__init__(message)
        self.candidates = candidates or {}


@dataclass(frozen=True, eq=False)
class OxygenLog(Log):
    """Readings in order of time: `time` in s from the first row, `concentration` in kg/m³.

    `temperature` is the water's in K, with NaN where it is missing. A `relative` log gave a percentage or a
    partial pressure, and its concentrations are proportional to `saturation` (kg/m³).
    """

    time: Array
    concentration: Array
    lines: Integers = field(repr=False)
    table: Table = field(repr=False)
    choices: Mapping[str, Choice]
    notices: tuple[Notice, ...]
    temperature: Array | None = field(default=None, repr=False)
    relative: bool = False
    saturation: float | None = None


def read_oxygen_log(
    data: bytes,
    *,
    sheet: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    choices: Mapping[str, Choice] | None = None,
    saturation: float | None = None,
) -> OxygenLog:
    """The first log in a file, or the one that `sheet` and `choices` pick.

    >>> log = read_oxygen_log(b"Time,DO (mg/L)\\n23:59:50,0.5\\n00:00:10,2\\n")
    >>> log.time.tolist(), log.concentration.tolist()
    ([0.0, 20.0], [0.0005, 0.002])
    """
    if sheet is None and not choices:
        return _first(read_oxygen_logs(data, decimal=decimal, encoding=encoding, saturation=saturation))
    table = read_table(data, sheet=sheet, decimal=decimal, encoding=encoding, roles=OXYGEN_ROLES)
    return oxygen_log(table, choices, saturation=saturation)


def read_oxygen_logs(
    data: bytes, *, decimal: str | None = None, encoding: str | None = None, saturation: float | None = None
) -> tuple[OxygenLog, ...]:
    """The log of every probe, block and sheet in a file.

    >>> logs = read_oxygen_logs(b"t (s),DO1 (mg/L),DO1 (%),DO2 (mg/L)\\n0,1,11,2\\n9,3,33,5\\n")
    >>> [log.choices["concentration"].column for log in logs]
    ['DO1 (mg/L)', 'DO2 (mg/L)']
    """
    tables = read_tables(data, decimal=decimal, encoding=encoding, roles=OXYGEN_ROLES)
    # Beside a table that names its oxygen, one that shows no sign of any is about something else.
    likely = [table for table in tables if len(tables) == 1 or _mentions_oxygen(table)] or tables
    notices = [
        Notice(f"Left out, as no header there names oxygen: {table.part}.", not possible_oxygen(table))
        for table in tables
        if table not in likely
    ]
    return noting(
        collect(likely, lambda table: oxygen_logs(table, saturation=saturation), lambda table: table.part),
        notices,
    )


def oxygen_log(
    table: Table, choices: Mapping[str, Choice] | None = None, *, saturation: float | None = None
) -> OxygenLog:
    """The first of a table's `oxygen_logs`, with a notice of any others."""
    return _first(oxygen_logs(table, choices, saturation=saturation))


def oxygen_logs(
    table: Table, choices: Mapping[str, Choice] | None = None, *, saturation: float | None = None
) -> tuple[OxygenLog, ...]:
    """The log of each probe in a table, or of the one that `choices` names.

    `saturation` (kg/m³) is what 100 % means: by default, fresh water at the log's temperature or at 20 °C.
    """
    need_two_columns(table)
    return collect(
        _probes(table, choices or {}), lambda probe: [_log(table, choices or {}, probe, saturation)], quote
    )


def _mentions_oxygen(table: Table) -> bool:
    return bool(candidates(table, OXYGEN)) or any(
        table.unit(name) in (*units.OXYGEN, "%") for name in probe_columns(table)
    )


def _first(logs: Sequence[OxygenLog]) -> OxygenLog:
    if len(logs) == 1:
        return logs[0]
    taken, *others = (
        " in ".join(filter(None, [quote(log.choices[OXYGEN.key].column), log.table.part])) for log in logs
    )
    text = f"Only {taken} is read. There is also oxygen in {listed(others[:6], len(others))}."
    return replace(logs[0], notices=gather(logs[0].notices, [Notice(text)]))


def _probes(table: Table, choices: Mapping[str, Choice]) -> list[str]:
    """Their columns. If none is found, "" stands in, so that the refusal can say what the table has."""
    time, probe = (choices.get(role.key, Choice())[0] for role in OXYGEN_ROLES)
    if probe is not None:
        table.column(probe)
        return [probe]
    time = time or next((clock.name for clock in clocks_for(table)), None)
    probes = probe_columns(table, time)
    if not probes and time and (names := possible_oxygen(table, time)):
        raise OxygenUnknownError(
            f"Nothing shows which column, if any, is {quote(OXYGEN.label)}. It could be {quote_all(names)}. "
            "Choose the column, or name it as in the template.",
            {name: read_numbers(table, name)[0] for name in names},
        )
    return probes or [""]


def _log(table: Table, choices: Mapping[str, Choice], probe: str, saturation: float | None) -> OxygenLog:
    time_chosen, probe_chosen = (choices.get(role.key, Choice())[0] for role in OXYGEN_ROLES)
    clocks = [] if time_chosen else clocks_for(table, probe or None)
    guesses = {
        TIME.key: Choice(clocks[0].name if clocks else None),
        OXYGEN.key: Choice(None if probe_chosen else probe or None),
    }
    settled, notices = settle_choices(table, OXYGEN_ROLES, choices, guesses)
    column, unit = settled[OXYGEN.key]
    concentration, of_oxygen = read_si(table, OXYGEN, column, unit)
    temperature, of_temperature = water_temperature(table, column, settled[TIME.key][0])
    notices += [*of_oxygen, *of_temperature, *(disagreement(clocks) if clocks else ())]
    stated = table.row_units(column)
    stated = stated if unit in stated else {unit: np.ones(len(table), bool)}
    if relative := [each for each in stated if each in units.RELATIVE]:
        kelvin = 293.15 if temperature is None else max(float(np.nanmedian(temperature)), 273.16)
        if saturation is None:
            saturation = oxygen_saturation(kelvin)
            water = f"{'' if temperature is None else 'the log’s '}{kelvin - 273.15:.3g} °C"
            text = f"100 % saturation is taken as {1e3 * saturation:.2f} mg/L, for fresh water at {water}."
            notices.append(Notice(text, True))
        for each in relative:
            dry = 1 - saturation_pressure(kelvin) / 101_325 if each in units.PRESSURE else 1
            concentration[stated[each]] *= positive("saturation", saturation) / dry
        if stated.keys() & units.CONCENTRATION.keys():
            text = (
                f"{quote(column)} mixes concentrations with shares of saturation, "
                "which join only if C* is right."
            )
            notices.append(Notice(f"{text} Look for a step in the chart."))

    time, rows, of_time = in_order(table, settled[TIME.key], settled[OXYGEN.key], concentration)
    concentration, lines = concentration[rows], table.lines[rows]
    return OxygenLog(
        frozen(time),
        frozen(concentration),
        frozen(lines),
        table,
        {key: Choice(*choice) for key, choice in settled.items()},
        gather(table.notices, notices, of_time, _check_levels(concentration, lines)),
        None if temperature is None else frozen(temperature[rows]),
        bool(relative),
        saturation if relative else None,
    )


def _check_levels(concentration: Array, lines: Integers) -> list[Notice]:
    notices = []
    if (high := concentration > 0.05).any():
        text = f"Oxygen is above 50 mg/L on {name_lines(lines[high])}, more than pure oxygen usually gives."
        notices.append(Notice(f"{text} Check the column, its unit and the decimal mark."))
    if (low := concentration < 0).any():
        text = (
            f"Oxygen is below zero on {name_lines(lines[low])}, down to {1e3 * concentration.min():.3g} mg/L."
        )
        notices.append(
            Notice(f"{text} These rows are kept; check the probe's zero.", concentration.min() > -1e-3)
        )
    return notices
