"""A log of a body's temperature against time."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from hmt.checks import Array, InputError
from hmt.exact.transient import transient_fraction
from hmt.lab.clocks import disagreement
from hmt.lab.cooling import NO_CURVE
from hmt.lab.logs import Log, collect, frozen, in_order, need_two_columns
from hmt.lab.oxygen_columns import named_oxygen
from hmt.lab.reading.columns import Choice, read_si, settle_choices, write_table
from hmt.lab.reading.reader import read_tables
from hmt.lab.reading.rows import Integers
from hmt.lab.reading.table import Table
from hmt.lab.reading.wording import quote, quote_all
from hmt.lab.temperature_columns import (
    AMBIENT,
    BODY,
    TEMPERATURE_ROLES,
    TIME,
    Thermometers,
    alive,
    clocks_for,
)
from hmt.records import Notice, gather


@dataclass(frozen=True, eq=False)
class TemperatureLog(Log):
    """Both are in K, row by row. The `ambient` is None unless a column has the bath's or the room's."""

    time: Array
    temperature: Array
    ambient: Array | None = field(repr=False)
    lines: Integers = field(repr=False)
    table: Table = field(repr=False)
    choices: Mapping[str, Choice]
    notices: tuple[Notice, ...]


def read_temperature_logs(
    data: bytes, *, decimal: str | None = None, encoding: str | None = None
) -> tuple[TemperatureLog, ...]:
    """The log of each body that cools or warms, in every block and sheet of a file.

    >>> rows = "".join(f"{n},20,{20 + 64 / 2**n}\\n" for n in range(7))
    >>> (log,) = read_temperature_logs(f"Time (min),Room (°C),Cup (°C)\\n{rows}".encode())
    >>> log.probe, float(log.ambient[0])
    ('Cup (°C)', 293.15)
    """
    tables = read_tables(data, decimal=decimal, encoding=encoding, roles=TEMPERATURE_ROLES)
    return collect(tables, temperature_logs, lambda table: table.part, quiet=True)


def temperature_logs(table: Table, choices: Mapping[str, Choice] | None = None) -> tuple[TemperatureLog, ...]:
    """The log of each body in a table, or of the one that `choices` names."""
    need_two_columns(table)
    chosen = choices or {}
    time, body = (chosen.get(role.key, Choice()).column for role in (TIME, BODY))
    time = time or next((clock.name for clock in clocks_for(table)), None)
    if not body and (oxygen := named_oxygen(table)):
        raise InputError(f"This is a log of dissolved oxygen, in {quote(oxygen)}. The kLa analysis reads it.")
    found = Thermometers(table, time)
    bodies = [body] if body else found.bodies()
    if not bodies and time:
        if found.kelvin:
            raise InputError(f"{NO_CURVE} That is so in {quote_all(list(found.kelvin))}.")
        raise InputError(f"No column holds a temperature. The table has {quote_all(table.columns)}.")
    return collect(bodies or [""], lambda name: [_log(table, chosen, name, found)], quote)


def _log(table: Table, choices: Mapping[str, Choice], body: str, found: Thermometers) -> TemperatureLog:
    clocks = [] if TIME.key in choices else clocks_for(table, body or None)
    guesses = {
        TIME.key: Choice(clocks[0].name if clocks else None),
        BODY.key: Choice(None if BODY.key in choices else body or None),
        AMBIENT.key: Choice(None if AMBIENT.key in choices else found.ambient_of(body)),
    }
    settled, notices = settle_choices(table, TEMPERATURE_ROLES, choices, guesses)
    kelvin, of_body = read_si(table, BODY, *settled[BODY.key])
    time, rows, of_time = in_order(table, settled[TIME.key], settled[BODY.key], alive(kelvin))
    ambient = None
    if AMBIENT.key in settled:
        around = alive(read_si(table, AMBIENT, *settled[AMBIENT.key])[0])[rows]
        if not (known := ~np.isnan(around)).any():
            raise InputError(
                f"{quote(settled[AMBIENT.key][0])} holds no temperature. Choose another ambient, or none."
            )
        ambient = frozen(np.interp(time, time[known], around[known]))
    return TemperatureLog(
        frozen(time),
        frozen(kelvin[rows]),
        ambient,
        frozen(table.lines[rows]),
        table,
        {key: Choice(*choice) for key, choice in settled.items()},
        gather(table.notices, notices, of_body, of_time, disagreement(clocks) if clocks else ()),
    )


def synthetic_cooling_log() -> bytes:
    """Made up: the centre of a 40 mm stainless sphere at 80 °C, dipped into water with h = 900."""
    time, noise = np.arange(0, 201, 2.0), np.random.default_rng(1).normal(0, 0.08, (2, 101))
    fourier = 3.95e-6 * np.maximum(time - 20, 0) / 0.02**2
    centre = 20 + 60 * transient_fraction("sphere", fourier, biot=900 * 0.02 / 14.9, position=0.0)
    body, bath = 273.15 + np.round([centre + noise[0], 20 + noise[1]], 1)
    arrays = {TIME.key: time, BODY.key: body, AMBIENT.key: bath}
    return write_table(TEMPERATURE_ROLES, arrays, title="Synthetic example: made-up data")
