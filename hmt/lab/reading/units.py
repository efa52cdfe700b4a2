"""The units that a column may be in, and the ways in which people spell them."""

import re
import unicodedata
from typing import NamedTuple


class Unit(NamedTuple):
    """SI value = scale × reading + offset."""

    scale: float
    offset: float = 0.0


_FOOT, _POUND, _BTU = 0.3048, 0.45359237, 1055.05585262

NO_UNIT = "–"
PERCENT_SATURATION = "% saturation"

PURE_NUMBER = {NO_UNIT: Unit(1)}
DURATION = {"s": Unit(1), "min": Unit(60), "h": Unit(3600), "ms": Unit(1e-3), "day": Unit(86400)}
CONCENTRATION = {
    "mg/L": Unit(1e-3),
    "ppm": Unit(1e-3),
    "µg/L": Unit(1e-6),
    "µmol/L": Unit(31.998e-6),
    "mmol/L": Unit(31.998e-3),
    "kg/m³": Unit(1),
}
# These become a fraction of the oxygen in air, which the oxygen log then multiplies by C*. A pressure is
# set against dry air at 1 atm here, and the log allows for the water vapour.
_IN_AIR = 0.2095
PRESSURE = {
    "hPa": Unit(1 / 1013.25 / _IN_AIR),
    "kPa": Unit(1 / 101.325 / _IN_AIR),
    "torr": Unit(1 / 760 / _IN_AIR),
}
RELATIVE = {PERCENT_SATURATION: Unit(0.01), "% O₂": Unit(0.01 / _IN_AIR)} | PRESSURE
OXYGEN = CONCENTRATION | RELATIVE
SPEED = {
    "m/s": Unit(1),
    "cm/s": Unit(1e-2),
    "mm/s": Unit(1e-3),
    "m/h": Unit(1 / 3600),
    "km/h": Unit(1 / 3.6),
    "ft/s": Unit(_FOOT),
    "ft/min": Unit(_FOOT / 60),
    "ft/h": Unit(_FOOT / 3600),
    "mph": Unit(5280 * _FOOT / 3600),
}
HEAT_TRANSFER = {
    "W/(m²·K)": Unit(1),
    "kW/(m²·K)": Unit(1e3),
    "Btu/(h·ft²·°F)": Unit(_BTU * 1.8 / 3600 / _FOOT**2),
}
MASS_FLOW = {
    "kg/s": Unit(1),
    "kg/min": Unit(1 / 60),
    "kg/h": Unit(1 / 3600),
    "g/s": Unit(1e-3),
    "lb/s": Unit(_POUND),
    "lb/min": Unit(_POUND / 60),
    "lb/h": Unit(_POUND / 3600),
}
TEMPERATURE = {"°C": Unit(1, 273.15), "K": Unit(1), "°F": Unit(5 / 9, 459.67 * 5 / 9)}
HUMIDITY = {"%": Unit(0.01), "fraction": Unit(1)}
AREA = {"m²": Unit(1), "cm²": Unit(1e-4), "mm²": Unit(1e-6), "ft²": Unit(_FOOT**2), "in²": Unit(0.0254**2)}

_OTHER_SPELLINGS = {
    NO_UNIT: "-|—|dimensionless|none|unitless",
    "s": "sec|secs|second|seconds|sek|sekunden|secondes|segundos|secondi|с|сек|秒",
    "min": "mins|minute|minutes|minuten|minutos|minuti|minuty|minuter|мин|分|分钟",
    "h": "hr|hrs|hour|hours|std|stunden|heures|horas",
    "ms": "msec|millis|milliseconds",
    "day": "d|days|day fraction|fraction of a day|fraction of day",
    "h:min": "hh:mm|h:mm",
    "min:s": "mm:ss|m:ss|min:sec|mm:ss.0",
    "clock time": "hh:mm:ss|h:mm:ss|h:m:s|h:min:s",
    "mg/L": "mg L-1|mgL|mg O2/L|mg/L O2|g/m3|mg/dm3|mg/L (ppm)|ppm (mg/L)",
    "ppm": "parts/million",
    "% O₂": "% oxygen|vol% O2|% vol O2|percent O2",
    "hPa": "mbar|hectopascal|hPa (mbar)|hPa O2",
    "torr": "mmHg",
    "µg/L": "ug/L|ppb",
    "µmol/L": "umol/L|µM|umol/L (uM)",
    "mmol/L": "mol/m3",
    PERCENT_SATURATION: "% sat|% air sat|% air|% a.s.|sat %|air sat %|% DO|% local",
    "m/s": "m s-1|m/sec|mps",
    "m/h": "m/hr",
    "km/h": "kph|km/hr",
    "ft/s": "fps|ft/sec",
    "ft/min": "fpm",
    "ft/h": "ft/hr",
    "W/(m²·K)": "W/m2/K|W/m2C|W/m2/C|W m-2 K-1",
    "kW/(m²·K)": "kW/m2/K|kW/m2C|kW m-2 K-1",
    "Btu/(h·ft²·°F)": "Btu/hr ft2 F|Btu/h/ft2/F|Btu/hr/ft2/F|Btu/ft2 h F|Btu/ft2 hr F",
    "kg/s": "kg s-1|kg/sec",
    "kg/h": "kg/hr|kg h-1",
    "lb/s": "lbm/s",
    "lb/min": "lbm/min",
    "lb/h": "lb/hr|lbm/h|lbm/hr|lbs/hr",
    "°C": "deg C|degrees C|Celsius|degrees Celsius|oC",
    "K": "kelvin",
    "°F": "deg F|degrees F|Fahrenheit|degrees Fahrenheit|oF",
    "%": "percent|pct|% RH|RH %",
    "fraction": "frac|0-1|0–1",
    "m²": "sq m",
    "ft²": "sq ft",
    "in²": "sq in",
}
# No analysis takes these. Knowing them shows a row to be units, and a column to be of another kind.
_FOREIGN = "Pa|bar|psi|volts|psu|NTU|mS/cm|mV|nA|mA|rpm|L/min|L/s|m³/s|m³/h|cfm|kg/kg|g/kg|mm|cm|µS/cm"


_SPELLED_OUT = {
    r"milli(?=gram|mol)": "m",
    r"micro(?=gram|mol)": "u",
    r"gram(me)?s?\b": "g",
    r"moles?\b": "mol",
    r"lit(er|re)s?\b": "l",
    r"per ?cent": "%",
    r"satur\w*": "sat",
}
# What brackets hold when it is not a unit: an end, a number, a time zone, a channel.
_TAG = (
    r"(?i)(in|out)(let)?|#?\d+|(gmt|utc).*|[a-uwyz]\d{0,2}|pv|sp|set ?point|value|local"
    r"|.*\b(ch|chan|channel|probe|sensor|port|vessel|reactor|tank|unit|main|s/?n)(\b|\d).*|[a-z]{3,} \w?\d+"
)
# Where words are run together, as in "RelativeSeconds", "DORaw" and "TempC"; but not in "hPa" or "LDOsat".
_RUN_TOGETHER = re.compile(
    r"(?:(?<=[A-Za-z][a-z])|(?<=[A-Z][A-Z2])(?!(?<=D)O))(?=[A-Z][a-z]{2})|(?<=[Tt]emp)(?=[CFK]$)"
)


def _key(text: str) -> str:
    text = unicodedata.normalize("NFKC", text.replace("º", "°").replace("˚", "°")).casefold()
    text = text.replace("−", "-").replace(" per ", "/")
    # A degree sign that has been through the wrong code page.
    text = re.sub(r"[¡ø∞?\ufffdâï¿¬]\S{0,4}?(?=[cf][\s)\]]*$)", "°", text)
    for word, symbol in _SPELLED_OUT.items() if len(text) > 5 else ():
        text = re.sub(word, symbol, text)
    # The gap in "m s" keeps it apart from the millisecond.
    text = re.sub(r"^m[ _]s$", "m/s", text)
    return re.sub(r"[\s()\[\]{}·⋅*^._°'’]|-(?=[a-z°])", "", text)


_KINDS = PURE_NUMBER, DURATION, OXYGEN, SPEED, HEAT_TRANSFER, MASS_FLOW, TEMPERATURE, HUMIDITY, AREA
_NAMES = [name for kind in _KINDS for name in kind] + _FOREIGN.split("|") + list(_OTHER_SPELLINGS)
_KNOWN = {_key(name): name for name in _NAMES} | {
    _key(spelling): name for name, spellings in _OTHER_SPELLINGS.items() for spelling in spellings.split("|")
}
# Names fit for a database have no slash: "flow_kg_s".
_KNOWN = {key.replace("/", ""): name for key, name in _KNOWN.items() if len(key) > 3} | _KNOWN


def known_unit(text: str) -> str | None:
    """Our name for a unit as someone spelled it.

    >>> known_unit("[W m⁻² K⁻¹]"), known_unit("MG/L"), known_unit("furlongs")
    ('W/(m²·K)', 'mg/L', None)
    """
    # A letter that stands apart is no prefix: "k_c m/s" is not in cm/s.
    if len(text) > 40 or re.match(r"(?i)[cmk][\s_,]*(?:[\s_,](?:[mwg]|in)|[(\[])", text):
        return None
    return _KNOWN.get(_key(text))


def split_header(header: str) -> tuple[str, str]:
    """The name and the unit in a header. A unit in brackets is kept even if it is unknown.

    >>> split_header("h (W/(m²·K))"), split_header("time_min"), split_header("DO [mV]"), split_header("Re")
    (('h', 'W/(m²·K)'), ('time', 'min'), ('DO', 'mV'), ('Re', ''))
    """
    text = unicodedata.normalize("NFKC", header[:200].replace("º", "°").replace("˚", "°")).strip()
    text = _RUN_TOGETHER.sub(" ", text)
    if unit := known_unit(text):
        # Alone, a letter is a symbol: h is a coefficient, C a concentration.
        return (text, "") if len(text) == 1 and text != "%" else (text, unit)
    for gap in re.finditer(r"[\s_,/]+|(?=[(\[%°])", text):
        name = text[: gap.start()]
        if name.count("(") == name.count(")") and name and (unit := known_unit(text[gap.end() :])):
            # The tail of an unknown unit, such as the "s" of "g/m2/s", is not the unit.
            if "/" in name and "/" in gap[0]:
                break
            # The c of "h_c" is a subscript.
            if len(text) - gap.end() == 1 and text[-1] != "%" and len(name) < 3 and name not in "tT":
                break
            return name, unit
    brackets = list(re.finditer(r"[(\[]((?:[^()\[\]]|\([^()]*\))*)[)\]]", text))
    for bracket in brackets:
        if unit := known_unit(bracket[1]):
            return f"{text[: bracket.start()]} {text[bracket.end() :]}".strip(), unit
    if brackets and brackets[-1].start() > 0:
        inside = brackets[-1][1].strip()
        # Loggers put a serial number after the unit.
        before = re.fullmatch(r"(.+?)[ ,]+(\S{2,})\s*", text[: brackets[-1].start()])
        if before and (unit := known_unit(before[2])):
            return before[1], unit
        if not re.fullmatch(_TAG, inside):
            return text[: brackets[-1].start()].strip(), inside
    if (found := re.fullmatch(r"(.+?)(?: / |\s+(?=\S+/\S))(.+)", text)) and not brackets:
        return found[1], found[2]
    return text, ""
