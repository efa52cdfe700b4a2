"""Which columns of a log hold a body's temperature, and which the bath's or the room's."""

import re
from contextlib import suppress
from dataclasses import replace

import numpy as np

from hmt.checks import Array, InputError
from hmt.lab.clocks import NAMED_TIME, Clock, clocks_of, own_clocks
from hmt.lab.cooling import fit_cooling
from hmt.lab.cooling_rows import Leg, find_legs, heads_for, main_leg, without_dropouts
from hmt.lab.long_format import split_by_label
from hmt.lab.reading import units
from hmt.lab.reading.columns import Role, candidates, guess_unit, of_another_kind, plain_name, sample_of, says
from hmt.lab.reading.numbers import read_numbers
from hmt.lab.reading.table import Table

_TEMPERATURE = r"\w*temp(erat\w+)?\d*|thermo\w*|tc\d*|rtd\d*|pt ?100\d?|t\d+|theta|θ"
# What a body is put into; and the room, which it may or may not be in.
_A_BATH = r"bath|amb\w*|umgebung\w*|oven|furnace|surround\w*|inf\w*|t ?(a|amb|inf)|fridge|tunnel"
_SURROUNDS = rf"{_A_BATH}|room|env\w*|t ?env"
# These are the body in one experiment, and around it in another.
_A_FLUID = r"air|water|ice|fluid|liquid|oil|gas|stream|inlet"
_NOT_A_READING = (
    r"set ?point|sp|ln|log10|fit\w*|model|theor\w*|pred\w*|error|diff\w*|delta|δt?|dt|excess"
    r"|cjc?|cold junction|index|row|count\w*|record"
)
# In K: no thermometer of a teaching lab reads beyond these, but a broken one does.
_COLDEST, _HOTTEST = 60.0, 1600.0


def _unit(table: Table, column: str, stated: str) -> str | None:
    """Without a unit: kelvin, if the numbers come to rest near a room's in kelvin and not in °C."""
    numbers = sample_of(table, column)
    return "K" if not stated and len(numbers) and 200 < numbers.min() < 380 else None


NAMED_BODY = Role(
    "temperature", "Temperature", units.TEMPERATURE, (rf"(.* )?({_TEMPERATURE})( .*)?|t",), unit_for=_unit
)
NAMED_AMBIENT = Role(
    "ambient", "Ambient", units.TEMPERATURE, (rf"(.* )?({_SURROUNDS}|{_A_FLUID})( .*)?",), False, _unit
)


def kelvin_in(table: Table, name: str) -> Array:
    """By the unit that it seems to have, and with NaN for what no thermometer would read."""
    scale, offset = units.TEMPERATURE[guess_unit(table, NAMED_BODY, name) or "°C"]
    return alive(scale * read_numbers(table, name)[0] + offset)


def alive(kelvin: Array) -> Array:
    return without_dropouts(np.where((kelvin > _COLDEST) & (kelvin < _HOTTEST), kelvin, np.nan))


def clocks_for(table: Table, probe: str | None = None) -> list[Clock]:
    """The columns that could be the time, the best first."""
    known = named(table)
    return own_clocks(table, probe, known, _marks) if probe else clocks_of(table, None, known)


class Thermometers:
    """A table's live columns of temperature, each thinned to some thousand rows."""

    def __init__(self, table: Table, time: str | None) -> None:
        self.table = table.rows(np.arange(0, len(table), len(table) // 2000 + 1))
        known = named(table)
        times = {time, *(name for name in candidates(table, NAMED_TIME) if name not in known)}
        free = [
            name
            for name in table.columns[:100]
            if name not in times
            and not says(name, _NOT_A_READING)
            and not of_another_kind(table, NAMED_BODY, name)
        ]
        self.kelvin = {name: kelvin_in(self.table, name) for name in free}
        self.kelvin = {name: values for name, values in self.kelvin.items() if self._is_live(name, values)}
        self.legs = {name: find_legs(values[~np.isnan(values)]) for name, values in self.kelvin.items()}
        # Beside a curve that says it is a temperature, one that says nothing of the kind is something else.
        if any(self.legs.get(name) and not says(name, _SURROUNDS) for name in known):
            self.legs = {
                name: legs if name in known or _is_bare(name) else [] for name, legs in self.legs.items()
            }

    def _is_live(self, name: str, kelvin: Array) -> bool:
        """An unplugged channel reads nothing, a number far off, or noise. A counter goes on evenly."""
        numbers = read_numbers(self.table, name)[0]
        values = kelvin[~np.isnan(kelvin)]
        if len(values) < 3 or 2 * len(values) < np.count_nonzero(~np.isnan(numbers)):
            return False
        steps = np.abs(np.diff(values))
        counts = len(values) > 5 and steps[0] > 0 and np.ptp(steps) < 1e-9 and not self.table.unit(name)
        return not counts and not (np.median(steps) > max(2, 0.1 * np.ptp(values)) and len(values) > 15)

    def bodies(self) -> list[str]:
        """Those that cool or warm by a fair part of the most that any does."""
        change = {name: max(abs(leg.change) for leg in legs) for name, legs in self.legs.items() if legs}
        inside = {name: each for name, each in change.items() if not says(name, _SURROUNDS)} or change
        moving = [name for name, each in inside.items() if each >= 0.3 * max(inside.values())]
        return [
            name for name in moving if not says(name, _A_FLUID) or inside[name] > 0.6 * max(inside.values())
        ]

    def ambient_of(self, body: str) -> str | None:
        """The steady column that a body's main curve heads for, or else that one of its others does."""
        if not (legs := self.legs.get(body)):
            return None
        return next(
            filter(None, (self._ambient_during(body, leg) for leg in (main_leg(legs), *legs[:4]))), None
        )

    def _ambient_during(self, body: str, leg: Leg) -> str | None:
        rows, bodies = np.flatnonzero(~np.isnan(self.kelvin[body])), {body, *self.bodies()}
        values, doubts = self.kelvin[body][rows], {}
        end, sure = _end_of(values, leg)
        for name, kelvin in self.kelvin.items():
            during = kelvin[rows[leg.rows]]
            if name in bodies or np.isnan(during).mean() > 0.5:
                continue
            level = float(np.nanmedian(during))
            gap, bath = abs((level - end) / leg.change), says(name, _A_BATH)
            # A column with no telling name may be an unplugged channel, unless the curve speaks for it.
            named_so = bath or (not sure and says(name, f"{_SURROUNDS}|{_A_FLUID}"))
            if heads_for(values, leg, level) and (gap < 0.15 or named_so):
                doubts[name] = not (sure and gap < 0.15), not (bath or sure), gap
        return min(doubts, key=doubts.__getitem__, default=None)


def _is_bare(name: str) -> bool:
    return bool(re.fullmatch(r"((ch|chan|channel|probe|sensor|column|\d+) ?)+", plain_name(name)))


def _end_of(values: Array, leg: Leg) -> tuple[float, bool]:
    """Where a curve is going, and whether it has come near enough to tell."""
    with suppress(InputError):
        fit = fit_cooling(np.arange(len(values))[leg.rows], values[leg.rows])
        return fit.ambient, fit.covered > 0.85
    return float(values[leg.rows][-1]), False


def named(table: Table) -> list[str]:
    """The columns whose header or unit says that they are temperatures."""
    by_name = candidates(table, NAMED_BODY)
    # A bare lower-case t is the time.
    return [
        name
        for name in table.columns
        if table.unit(name) in units.TEMPERATURE or (name in by_name and not re.match(r"t\b", name))
    ]


def _marks(name: str) -> set[str]:
    return set(re.findall(r"\d+|[^\W\d]+", plain_name(name)))


def _first(table: Table) -> tuple[str | None, str | None, str | None]:
    """The time, the first body and its ambient."""
    time = next((clock.name for clock in clocks_for(table)), None)
    found = Thermometers(table, time)
    if not (bodies := found.bodies()):
        return time, None, None
    return (
        next((clock.name for clock in clocks_for(table, bodies[0])), None),
        bodies[0],
        found.ambient_of(bodies[0]),
    )


TIME = replace(NAMED_TIME, find=lambda table: _first(table)[0], splits=split_by_label)
BODY = replace(NAMED_BODY, find=lambda table: _first(table)[1])
AMBIENT = replace(NAMED_AMBIENT, find=lambda table: _first(table)[2])
TEMPERATURE_ROLES = (TIME, BODY, AMBIENT)
