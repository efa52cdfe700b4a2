"""From one measured coefficient to the other two."""

from contextlib import suppress
from dataclasses import replace

import numpy as np

import hmt
from hmt.checks import Numbers
from hmt.convection.analogies import ANALOGIES, TURBULENT_ANALOGIES
from hmt.convection.analogy_steps import measurement_working
from hmt.convection.verdict import colburn_deviation
from hmt.notation import percent, typeset
from hmt_ui import quantities as q
from hmt_ui import units as u
from hmt_ui.cases import flow, flow_sketch
from hmt_ui.cases.flow import Flow
from hmt_ui.cases.flow_check import judge
from hmt_ui.charts import figure as fig
from hmt_ui.charts.sketch import Sketch
from hmt_ui.scene.fields import Choice, Field, Number, Values
from hmt_ui.scene.inputs import Inputs
from hmt_ui.scene.summary import Reading, Summary
from hmt_ui.scene.tables import Table
from hmt_ui.scene.view import Below, View
from hmt_ui.text import Ours
from hmt_ui.topics.analogy import overview
from hmt_ui.topics.analogy.compared import NAMES
from hmt_ui.units import Quantity, Units

_FIELDS = {
    "h": Number("measured_h", replace(q.H, label="Measured"), 12.0, (1, 1e4), (1e-6, 1e8)),
    "h_m": Number("measured_h_m", replace(q.H_M, label="Measured"), 0.012, (1e-6, 1), (1e-12, 1e3)),
    "friction_coefficient": Number(
        "measured_friction", replace(q.FRICTION, label="Measured"), 0.003, (1e-3, 0.1), (1e-6, 100)
    ),
}
INPUTS: tuple[Field, ...] = (
    Choice(
        "measured",
        "I measured",
        {"h": "Heat transfer", "h_m": "Mass transfer", "friction_coefficient": "Fanning friction"},
        "h",
    ),
    *_FIELDS.values(),
)
AGAINST = Quantity(
    "Gap from the correlation",
    unit=u.PERCENT,
    help="How far your measurement lies above what the correlation gives for this flow.",
    figures=3,
)
_SIDES = {"h": (q.H, fig.HEAT), "h_m": (q.H_M, fig.MASS), "friction_coefficient": (q.FRICTION, fig.MOMENTUM)}


def sidebar(inputs: Inputs) -> None:
    flow.choose(inputs)
    inputs.ask("measured")
    inputs.slider(_FIELDS[inputs.values["measured"]].key)
    flow.slide(inputs, inputs.values)


def solve(values: Values) -> Flow:
    case = flow.solve(values)
    if values["measured"] == "friction_coefficient" and case.mean.friction_coefficient is None:
        raise hmt.InputError(
            f"The drag of a {case.shape} is mostly pressure, so it says nothing about h. "
            "Measure heat or mass "
            "transfer, or choose a plate or a pipe."
        )
    return case


def _measured(case: Flow) -> float:
    return float(case.values[_FIELDS[case.values["measured"]].key])


def _wanted(case: Flow) -> str:
    return "h_m" if case.values["measured"] == "h" else "h"


def _apply(case: Flow, analogy: str, measured: Numbers) -> hmt.Coefficients:
    given = {case.values["measured"]: measured}
    return hmt.apply_analogy(
        case.fluid, diffusivity=case.diffusivity, velocity=case.values["velocity"], analogy=analogy, **given
    )


def summary(case: Flow, units: Units) -> Summary:
    known, wanted, measured = case.values["measured"], _wanted(case), _measured(case)
    found = _apply(case, "chilton_colburn", measured)
    holds, _, why = _doubt(case, "chilton_colburn", found).partition(": ")
    follows = (
        f"a measured {_SIDES[known][0].symbol} of {units.rough(_SIDES[known][0], measured)} gives "
        f"{wanted} = {units.rough(_SIDES[wanted][0], getattr(found, wanted))} by Chilton–Colburn"
    )
    sentence = f"Yes: {follows}."
    notices = list(case.notices)
    if why:
        sentence = f"Not reliably: {follows}, which does not suit this case."
        notices.insert(0, hmt.Notice(f"Does Chilton–Colburn hold here? {holds.capitalize()}: {why}."))
    against = measured / getattr(case.mean, known)
    if not 0.5 < against < 2:
        text = f"The measurement is {typeset(against, 2)} times what the correlation gives for this flow."
        notices.insert(0, hmt.Notice(f"{text} Check it, and that the inputs describe your flow."))
    others = [key for key in _SIDES if key not in (known, wanted) and case.mean.friction_coefficient]
    readings = [
        *(Reading(_SIDES[key][0], getattr(found, key), "from your measurement") for key in (wanted, *others)),
        Reading(_FIELDS[known].quantity, measured),
        Reading(AGAINST, against - 1),
    ]
    used = [ANALOGIES["chilton_colburn"], *case.correlations]
    return Summary(
        sentence,
        readings,
        notices,
        used,
        [q.THICKNESS] * (case.shape == "plate"),
        assumptions=case.assumptions,
    )


def picture(case: Flow, units: Units) -> Sketch:
    """With the arrows that follow from the measurement."""
    found = _apply(case, "chilton_colburn", _measured(case))
    return flow_sketch.picture(replace(case, mean=replace(case.mean, h=found.h, h_m=found.h_m)), units)


def chart(case: Flow, units: Units) -> fig.Figure:
    known, wanted, measured, mean = case.values["measured"], _wanted(case), _measured(case), case.mean
    entry, (quantity, style) = _FIELDS[known], _SIDES[wanted]
    own = getattr(mean, known)
    span = np.array([min(entry.span[0], measured / 2, own / 2), max(entry.span[1], measured * 2, own * 2)])
    x = np.geomspace(span[0], span[1], 25)
    marks = [
        fig.line("Chilton–Colburn", x, getattr(_apply(case, "chilton_colburn", x), wanted), style),
        fig.dots("The correlations, for this flow", own, getattr(mean, wanted), fig.OTHERS[1]),
        fig.here(measured, getattr(_apply(case, "chilton_colburn", measured), wanted), "Yours", below=True),
    ]
    panel = fig.Panel(
        fig.Axis(entry.quantity, log=True, domain=(x[0], x[-1])), fig.Axis(quantity, log=True), marks
    )
    return fig.Figure(
        "The coefficient that follows from each measured value, which is proportional to it.", [panel]
    )


def details(below: Below, case: Flow) -> None:
    below.table(conversions, "The other coefficients, by each analogy")


def _converted(case: Flow) -> dict[str, hmt.Coefficients]:
    """The three coefficients by each analogy that gives an answer, with Chilton–Colburn first."""
    found = {}
    for key in dict.fromkeys(["chilton_colburn", *(ANALOGIES if case.mean.friction_coefficient else ())]):
        with suppress(hmt.InputError):
            found[key] = _apply(case, key, _measured(case))
    return found


def _doubt(case: Flow, key: str, found: hmt.Coefficients) -> str:
    mean = case.mean
    if key in TURBULENT_ANALOGIES and mean.regime != "turbulent":
        return "no: for turbulent flow"
    if case.shape == "pipe" and mean.regime != "turbulent":
        return "no: not in a pipe below Re = 4000"
    gap, verdict = colburn_deviation(mean.nusselt, mean.sherwood, mean.lewis), judge(case)
    exact = verdict.deviation if verdict.exact else None
    if key == "chilton_colburn" and not verdict.exact and abs(verdict.deviation or 0) > 0.1:
        return (
            "doubtful: the turbulence model puts h/h_m "
            f"{percent(verdict.deviation or 0, signed=True)} from it"
        )
    if key == "chilton_colburn" and case.shape == "plate" and exact is not None:
        # Beyond its stated range the rule stays good on a laminar plate, but not below it.
        if abs(exact) < 0.03 and min(mean.prandtl, mean.schmidt) >= 0.5:
            return "yes, by the exact solution"
    elif key == "chilton_colburn" and abs(gap) > 0.15:
        return f"doubtful: this case's own correlations put h/h_m {percent(gap, signed=True)} from it"
    if any(not notice.quiet for notice in found.notices):
        return f"no: needs {ANALOGIES[key].range}"
    return "just outside its range" if found.notices else "yes"


def conversions(case: Flow, units: Units) -> Table:
    found = _converted(case)
    friction = [
        each.friction_coefficient if case.mean.friction_coefficient else None for each in found.values()
    ]
    return Table(
        [
            ("Analogy", [NAMES[key] for key in found]),
            (q.H, [each.h for each in found.values()]),
            (q.H_M, [each.h_m for each in found.values()]),
            (q.FRICTION, friction),
            ("Holds here?", [Ours(_doubt(case, key, each)) for key, each in found.items()]),
        ]
    )


VIEW = View(
    label="From a measurement",
    sidebar=sidebar,
    solve=solve,
    summary=summary,
    picture=picture,
    chart=chart,
    details=details,
    tables={"Results": overview.results, "Conversions": conversions},
    working=lambda case: measurement_working(case.steps(), case.values["measured"], _measured(case)),
)
