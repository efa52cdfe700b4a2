"""Which columns of a log hold the time and the oxygen, by their names and their numbers."""

import re
from dataclasses import replace

import numpy as np

from hmt.checks import Array
from hmt.lab.clocks import NAMED_TIME, Clock, clocks_of, own_clocks, unevenness
from hmt.lab.long_format import split_by_label
from hmt.lab.oxygen_roles import NAMED_OXYGEN, NOT_A_READING, OXYGEN_WORD, marks, numbers_in
from hmt.lab.reading import units
from hmt.lab.reading.columns import (
    candidates,
    guess_unit,
    has_values,
    of_another_kind,
    plain_name,
    sample_of,
    says,
)
from hmt.lab.reading.rows import filled
from hmt.lab.reading.table import Table

_OTHER_QUANTITY = (
    r"temp\w*|ph|sal\w*|cond\w*|tds|tss|turb\w*|orp|redox|co2|nh[34]\w*|no[23]\w*|nitr\w*|ammon\w*|chlor\w*"
    r"|[bc]od|[dt]oc|ozone|h2o2|dco2|sul(f|ph)\w*|iron|nacl|product|substrate"
    r"|glucose|biomass|humidity|rh|baro\w*|batt\w*|depth|(water|liquid|fill) level|level$(?<!oxygen "
    r"level)(?<!do level)(?<!o2 level)|stirr\w*|agit\w*|speed|phase|dphi|amp\w*|gas|flow|log"
)
# These may be the reading, if nothing better is there.
_SECOND_BEST = (
    r"gas|flow|log|cal\w*|2nd|raw|out|output|off ?gas|exhaust|min|max|limit|alarm|rate|slope|status|signal"
)
_UNSPECIFIC = r"((value|reading|measurement|(mess)?wert|ch|chan|channel|probe|sensor|column|[a-z]\b|\d+) ?)*"
_DISSOLVED = r"\w?\w?do\d*|s?po2|dissolved"
_IN_THE_GAS = r"(off|exit|vent)? ?gas|exhaust|headspace|vol|out(let)?|exit|inlet"
_SPECIFIC_UNITS = units.OXYGEN.keys() - units.PRESSURE.keys()


def clocks_for(table: Table, probe: str | None = None) -> list[Clock]:
    """The columns that could be the time, the best first."""
    named = candidates(table, NAMED_OXYGEN)
    return own_clocks(table, probe, named, marks) if probe else clocks_of(table, None, named)


def probe_columns(table: Table, time: str | None = None) -> list[str]:
    """One column for each probe, concentrations first. There is none if it would be a guess."""
    named = candidates(table, NAMED_OXYGEN)
    tiers = {name: _tier(table, name, name in named) for name in table.columns if name != time}
    samples = {name: sample_of(table, name) for name, tier in tiers.items() if tier is not None}
    counts = {name: filled(table.column(name)).sum() for name in samples if _varies(samples[name])}
    live = [name for name in counts if 10 * counts[name] >= max(counts.values())]
    if not live:
        unknown = possible_oxygen(table, time)
        # A level or unreadable column is taken only to say what is wrong with it.
        return (
            _singled_out(table, unknown) if unknown else [name for name in named if tiers.get(name) == 0][:1]
        )
    best = min(tiers[name] or 0 for name in live)
    if best and any(tiers[name] == 0 and len(numbers) > 1 for name, numbers in samples.items()):
        return []
    unit = {name: guess_unit(table, NAMED_OXYGEN, name) for name in live if tiers[name] == best}
    if any(says(name, _DISSOLVED) or table.unit(name) in _SPECIFIC_UNITS for name in unit):
        # Beside a dissolved-oxygen probe, a bare "O2 (%)" is in the gas.
        unit = {n: u for n, u in unit.items() if not (plain_name(n) == "o2" and table.unit(n) == "%")}
    probes: list[str] = []
    for name in sorted(unit, key=lambda name: (unit[name] is None, unit[name] in units.RELATIVE)):
        if not any(unit[name] != unit[kept] and _same_probe(name, kept, samples) for kept in probes):
            probes.append(name)
    return probes[:1] if best else probes


def named_oxygen(table: Table) -> str | None:
    """The first column that varies, and whose header says that it is dissolved oxygen."""
    named = (name for name in candidates(table, NAMED_OXYGEN) if _tier(table, name, True) == 0)
    return next((name for name in named if _varies(sample_of(table, name))), None)


def possible_oxygen(table: Table, time: str | None = None) -> list[str]:
    """The columns that nothing rules out."""
    time = time or next((clock.name for clock in clocks_for(table)), None)
    named = candidates(table, NAMED_TIME)
    return [
        name
        for name in table.columns[:50]
        if name != time
        and name not in named
        and not says(name, f"{NOT_A_READING}|{_OTHER_QUANTITY}")
        and not of_another_kind(table, NAMED_OXYGEN, name)
        and _varies(sample_of(table, name))
    ]


def _tier(table: Table, name: str, named: bool) -> int | None:
    """0 if the header says that a column is the oxygen, 1 if it allows it, None if it says no such thing."""
    specific, oxygen = table.unit(name) in _SPECIFIC_UNITS, says(name, f"{OXYGEN_WORD}(sat|conc)?")
    if (
        says(name, NOT_A_READING)
        or "*" in name
        or (says(name, _OTHER_QUANTITY) and not (oxygen and specific))
        or (named and _may_be_another(table, name))
    ):
        return None
    if says(name, _SECOND_BEST) or (
        says(name, r"sat\w*|solubility") and table.unit(name) in units.CONCENTRATION
    ):
        return 1 if named else None
    if named:
        return 0 if oxygen or specific else 1
    unmistakable = table.unit(name) in units.RELATIVE or re.fullmatch(_UNSPECIFIC, plain_name(name))
    return 0 if specific and unmistakable else None


def _may_be_another(table: Table, name: str) -> bool:
    """Whether a name for oxygen could as well mean optical density, degrees Celsius, or oxygen in the gas."""
    unit = table.unit(name)
    if says(name, _DISSOLVED) or unit in _SPECIFIC_UNITS - {"ppm", "% O₂"}:
        return False
    if says(name, "od"):  # In Spanish and Portuguese, it is the oxygen.
        return unit != "ppm"
    if not says(name, OXYGEN_WORD):
        return not unit and plain_name(name) == "c" and not _aerates(sample_of(table, name))
    beside_co2 = any(says(other, "co2") and not says(other, "dissolved") for other in table.columns)
    numbers = sample_of(table, name)
    as_in_air = unit == "%" and len(numbers) > 1 and 15 < numbers.min() <= numbers.max() < 21.5
    return says(name, _IN_THE_GAS) or beside_co2 or as_in_air


def _aerates(numbers: Array) -> bool:
    """Whether numbers climb as mg/L of oxygen do, from a low start to no more than water holds under air."""
    if len(numbers) < 2:
        return False
    low, high = numbers.min(), numbers[numbers.argmin() :].max()
    return bool(-1 < low < 0.6 * high and high > 2 and numbers.max() < 16 and unevenness(numbers) > 0.05)


def _singled_out(table: Table, names: list[str]) -> list[str]:
    """The one column that its unit or its numbers show to be oxygen, if there is one."""
    names = [name for name in names if not (says(name, OXYGEN_WORD) and _may_be_another(table, name))]
    if by_unit := [name for name in names if table.unit(name) in _SPECIFIC_UNITS - {"ppm"}]:
        names = by_unit
    elif table.has_header and sum(has_values(table, name) for name in table.columns[:50]) > 2:
        return []
    else:
        names = [
            name
            for name in names
            if re.fullmatch(_UNSPECIFIC, plain_name(name))
            and _aerates(sample_of(table, name) / (10 if table.unit(name) == "%" else 1))
        ]
    return names if len(names) == 1 else []


def _same_probe(one: str, other: str, samples: dict[str, Array]) -> bool:
    """Whether two columns in different units come from the same probe."""
    if marks(one) == marks(other):
        return True
    if (numbers_in(one) and numbers_in(other)) or len(samples[one]) != len(samples[other]):
        return numbers_in(one) == numbers_in(other) != set()
    return bool(np.corrcoef(samples[one], samples[other])[0, 1] > 0.995)


def _varies(numbers: Array) -> bool:
    return len(numbers) > 1 and bool(np.ptp(numbers))


TIME = replace(NAMED_TIME, find=lambda table: _first_pair(table)[0], splits=split_by_label)
OXYGEN = replace(NAMED_OXYGEN, find=lambda table: _first_pair(table)[1])
OXYGEN_ROLES = (TIME, OXYGEN)


def _first_pair(table: Table) -> tuple[str | None, str | None]:
    time = next((clock.name for clock in clocks_for(table)), None)
    probe = next(iter(probe_columns(table, time)), None)
    return next((clock.name for clock in clocks_for(table, probe)), None) if probe else time, probe
