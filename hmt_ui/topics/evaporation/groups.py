"""Where the modified analogy comes from: Buckingham's groups, for any repeating variables."""

from collections.abc import Mapping
from fractions import Fraction

import hmt
from hmt.evaporation.buckingham import DIMENSIONS, VARIABLES, Groups
from hmt.evaporation.steps import groups_working
from hmt_ui.scene.fields import Several, Values
from hmt_ui.scene.inputs import Inputs
from hmt_ui.scene.summary import Reading, Summary
from hmt_ui.scene.tables import Grid, Table
from hmt_ui.scene.view import View
from hmt_ui.topics.evaporation import sketches
from hmt_ui.units import Quantity, Units

# Links spell the symbols in ASCII.
_SYMBOLS = {{"ρ": "rho", "μ": "mu", "ΔT": "dT"}.get(symbol, symbol): symbol for symbol in VARIABLES}

INPUTS = (
    Several(
        "repeating",
        "Four repeating variables",
        {key: VARIABLES[symbol].name.capitalize() for key, symbol in _SYMBOLS.items()},
        ("rho", "k", "V", "L"),
    ),
)


def sidebar(inputs: Inputs) -> None:
    inputs.ask("repeating")


def solve(values: Values) -> Groups:
    return hmt.buckingham_groups([_SYMBOLS[key] for key in values["repeating"]])


def summary(case: Groups, units: Units) -> Summary:
    counts = {"Variables": len(VARIABLES), "Dimensions": len(DIMENSIONS), "Groups": len(case.groups)}
    sentence = (
        f"The drying of a water sheet depends on {len(VARIABLES)} variables, "
        f"but only through {len(case.groups)} "
        f"groups: each other variable, made dimensionless with powers of {', '.join(case.repeating)}."
    )
    readings = [Reading(Quantity(name), str(count)) for name, count in counts.items()]
    terms = [Quantity(symbol, help=f"The {variable.name}.") for symbol, variable in VARIABLES.items()]
    terms.append(
        Quantity("M, L, T, Θ", help="In bold, the dimensions of mass, length, time and temperature.")
    )
    return Summary(sentence, readings, (), case.correlations, terms)


def _product(powers: Mapping[str, Fraction] | Mapping[str, int]) -> str:
    above, below = (
        " ".join(
            symbol + f"^({abs(power)})" * (abs(power) != 1)
            for symbol, power in powers.items()
            if sign * power > 0
        )
        for sign in (1, -1)
    )
    return f"{above or 1}/({below})" if " " in below else f"{above or 1}/{below}" if below else above


def grid(case: Groups, units: Units) -> Grid:
    rows = [["Variable", "Dimensions", "Its group", "Known as"]]
    for group in case.groups:
        variable = VARIABLES[group.variable]
        dimensions = _product(
            dict(zip(("<b>M</b>", "<b>L</b>", "<b>T</b>", "<b>Θ</b>"), variable.dimensions, strict=True))
        )
        rows.append(
            [f"{variable.symbol}, {variable.name}", dimensions, _product(group.exponents), group.name or ""]
        )
    return Grid("The dimensionless groups", rows)


def table(case: Groups, units: Units) -> Table:
    powers = [
        (f"Power of {symbol}", [float(group.exponents.get(symbol, 0)) for group in case.groups])
        for symbol in case.repeating
    ]
    return Table(
        [
            ("Variable", [group.variable for group in case.groups]),
            *powers,
            ("Known as", [group.name for group in case.groups]),
        ]
    )


VIEW = View(
    label="Buckingham's groups",
    sidebar=sidebar,
    solve=solve,
    summary=summary,
    picture=lambda case, _: sketches.variables(case.repeating),
    chart=grid,
    details=lambda below, _: below.say("Another choice gives other groups, but each is a product of these."),
    tables={"Table": table},
    working=groups_working,
)
