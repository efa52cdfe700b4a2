"""The water's temperature in an oxygen log."""

import numpy as np

from hmt.checks import Array
from hmt.lab.oxygen_roles import NAMED_OXYGEN, numbers_in
from hmt.lab.reading import units
from hmt.lab.reading.columns import candidates, says
from hmt.lab.reading.numbers import read_numbers
from hmt.lab.reading.table import Table
from hmt.lab.reading.wording import quote
from hmt.records import Notice

_NOT_THE_WATER = (
    r"int|internal|case|board|pcb|cpu|device|air|ambient|room|gas|jacket|set ?point|sp|cal\w*|t0|2nd|mode|out"
    r"|outside|outdoor|lab|heater|chiller"
)
_THE_WATER = r"water|wasser\w*|liquid|reactor|tank|vessel|sample|medium|broth"


def water_temperature(table: Table, probe: str, time: str) -> tuple[Array | None, list[Notice]]:
    """The temperature (K) beside a probe, with NaN where it is missing; or why a likely column gives none."""
    own, notices = numbers_in(probe), []
    names = [
        name
        for name in table.columns
        if (
            table.unit(name) in units.TEMPERATURE
            or says(name, r"\w*temp(erat\w+)?\d*|температура|温度|^(water )?t( ?w(ater)?)?$")
        )
        and name not in (probe, time)
        and table.unit(name) not in units.DURATION
        and not says(name, _NOT_THE_WATER)
    ]
    # A number pairs it with one probe of several. With one probe, it is only a channel's or a sensor's own.
    others = {mark for name in candidates(table, NAMED_OXYGEN) for mark in numbers_in(name)} - own
    names = [name for name in names if own & numbers_in(name) or not (own and others & numbers_in(name))]
    for name in sorted(names, key=lambda name: (not own & numbers_in(name), not says(name, _THE_WATER))):
        numbers, stated = read_numbers(table, name)[0], table.unit(name)
        # An absent sensor reads nothing, zero, or something far out of range.
        live = (numbers != 0) & (numbers > -100) & (numbers < 400)
        if 2 * live.sum() <= (~np.isnan(numbers)).sum():
            continue
        why = f"its unit {quote(stated)} is not known"
        if stated in ("", *units.TEMPERATURE):
            unit = stated or ("K" if (numbers > 200).mean() > 0.5 else "°C")
            scale, offset = units.TEMPERATURE[unit]
            kelvin = scale * numbers + offset
            plausible = (kelvin >= 273.15) & (kelvin <= 273.15 + (80 if stated else 45))
            if 2 * (plausible & live).sum() > (~np.isnan(numbers)).sum():
                return np.where(plausible, kelvin, np.nan), []
            why = f"{np.nanmedian(numbers):.4g} {unit} is unlikely" + (
                "" if stated else ", and it states no unit"
            )
        text = (
            f"{quote(name)} looks like the water's temperature, but is not used: {why}. "
            "Set the temperature yourself."
        )
        notices.append(Notice(text, kind="temperature"))
    return None, notices[:1]
