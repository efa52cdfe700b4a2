"""What the oxygen of a log is called, and which probe a header speaks of."""

import re

from hmt.lab.reading import units
from hmt.lab.reading.columns import Role, plain_name
from hmt.lab.reading.numbers import read_numbers
from hmt.lab.reading.table import Table


def _oxygen_unit(table: Table, column: str, stated: str) -> str | None:
    if stated == "%":
        return units.PERCENT_SATURATION
    if stated not in ("", units.NO_UNIT):
        return None
    numbers = read_numbers(table, column)[0]
    high = (numbers > 25).sum() > 0.1 * len(numbers)
    return units.PERCENT_SATURATION if high or "%" in column else "mg/L"


OXYGEN_WORD = (
    r"(h?[lor]?do\d*|d o|(d|s?p)?o2|od|oxy|(dissolved)?oxygen\d*|oxygene|oxigeno|oxigenio|ossigeno|zuurstof"
    r"|\w*sauerstoff\w*|кислород)"
)
NOT_A_READING = (
    r"set ?point|sp|soll\w*|target|mode|deficit|ln|fit\w*|model|error|cs|consum\w*|uptake|demand|our|otr"
)

# It knows only names. `oxygen_columns` makes the role that looks at the numbers too.
NAMED_OXYGEN = Role(
    "concentration",
    "Dissolved oxygen",
    units.OXYGEN,
    (
        rf"(.* )?{OXYGEN_WORD}(sat|conc)?( .*)?",
        r"c|c ?l|conc|concentration|konzentration|mg l|ppm|(air )?sat(uration)?",
    ),
    unit_for=_oxygen_unit,
)


def marks(name: str) -> set[str]:
    """The words and numbers of a header that tell one probe from another."""
    common = rf"\b(s?p?o2|[a-z]?[a-z]?do(?![a-z])|{OXYGEN_WORD}\b|(dissolved|sat\w*|conc\w*|air|local)\b)"
    return set(re.findall(r"\d+|[^\W\d]+", re.sub(common, " ", plain_name(name))))


def numbers_in(name: str) -> set[int]:
    copy = re.findall(r" #(\d+)$", name)
    return {int(mark) for mark in (*marks(name), *copy) if mark.isdecimal()}
