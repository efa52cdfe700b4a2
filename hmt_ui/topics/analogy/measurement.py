"""From one measured coefficient to the other two."""

from contextlib import suppress
from dataclasses import replace

import hmt
from hmt.convection.analogies import ANALOGIES, TURBULENT_ANALOGIES
from hmt.convection.analogy_steps import measurement_working
from hmt.convection.assumptions import IDEAL_LAYERS
from hmt.convection.carrying import Carried, KnownShape, Situation
from hmt.convection.verdict import colburn_deviation
from hmt.notation import percent, typeset
from hmt.records import warns
from hmt_ui import quantities as q
from hmt_ui import units as u
from hmt_ui.cases import flow, flow_sketch, medium
from hmt_ui.cases.flow import Flow
from hmt_ui.cases.flow_check import judge
from hmt_ui.charts import figure as fig
from hmt_ui.charts.sketch import Sketch
from hmt_ui.scene.fields import Values
from hmt_ui.scene.inputs import Inputs
from hmt_ui.scene.summary import Reading, Summary
from hmt_ui.scene.tables import Table
from hmt_ui.scene.view import Below, View
from hmt_ui.text import Ours
from hmt_ui.topics.analogy import measured, overview
from hmt_ui.topics.analogy.compared import NAMES
from hmt_ui.topics.analogy.measured import GROUP, MEASURED, SIDES, value_of, wanted
from hmt_ui.units import Quantity, Units

AGAINST = Quantity(
    "Gap from the correlation",
    unit=u.PERCENT,
    help="How far your measurement lies above what the correlation gives for this flow.",
    figures=3,
)
_FLOW = {each.key: each.default for each in flow.INPUTS}


def sidebar(inputs: Inputs) -> None:
    flow.choose(inputs)
    inputs.ask("carry", "measured")
    inputs.slider(MEASURED[inputs.values["measured"]].key)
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


def _is_given(values: Values) -> bool:
    """Whether the user has described a flow. The page's own is no ground for a warning."""
    return any(values[key] != _FLOW[key] for key in ("shape", "velocity", "length"))


def _apply(case: Flow, analogy: str, value: float) -> hmt.Coefficients:
    given = {case.values["measured"]: value}
    return hmt.apply_analogy(
        case.fluid, diffusivity=case.diffusivity, velocity=case.values["velocity"], analogy=analogy, **given
    )


def _doubts(case: Flow, found: hmt.Coefficients) -> tuple[bool, list[hmt.Notice]]:
    """Whether Chilton–Colburn suits the case, and the notices."""
    if not _is_given(case.values):
        text = "The flow shown is only an example. Give your own shape, speed and size to have it checked."
        own = [*found.notices, *medium.solve(case.values).notices]
        return not warns(found.notices), [*own, hmt.Notice(text, quiet=True)]
    holds, _, why = _doubt(case, "chilton_colburn", found).partition(": ")
    notices = list(case.notices)
    if why:
        notices.insert(0, hmt.Notice(f"Does Chilton–Colburn hold here? {holds.capitalize()}: {why}."))
    against = value_of(case.values) / getattr(case.mean, case.values["measured"])
    if not 0.5 < against < 2:
        text = f"The measurement is {typeset(against, 2)} times what the correlation gives for this flow."
        notices.insert(0, hmt.Notice(f"{text} Check it, and that the inputs describe your flow."))
    return not why, notices


def summary(case: Flow, units: Units) -> Summary:
    known, other, value = case.values["measured"], wanted(case.values), value_of(case.values)
    found, given = _apply(case, "chilton_colburn", value), _is_given(case.values)
    suits, notices = _doubts(case, found)
    follows = (
        f"a measured {SIDES[known][0].symbol} of {units.rough(SIDES[known][0], value)} gives "
        f"{other} = {units.rough(SIDES[other][0], getattr(found, other))} by Chilton–Colburn"
    )
    others = [key for key in SIDES if key not in (known, other) and case.mean.friction_coefficient]
    readings = [
        *(Reading(SIDES[key][0], getattr(found, key), "from your measurement") for key in (other, *others)),
        Reading(MEASURED[known].quantity, value),
        Reading(AGAINST, value / getattr(case.mean, known) - 1, "" if given else "for the example's flow"),
    ]
    return Summary(
        f"Yes: {follows}." if suits else f"Not reliably: {follows}, which does not suit this case.",
        readings,
        notices,
        [ANALOGIES["chilton_colburn"], *case.correlations],
        [GROUP, q.THICKNESS] if case.shape == "plate" else [GROUP],
        assumptions=case.assumptions if given else IDEAL_LAYERS,
    )


def picture(case: Flow, units: Units) -> Sketch:
    """With the arrows that follow from the measurement."""
    found = _apply(case, "chilton_colburn", value_of(case.values))
    return flow_sketch.picture(replace(case, mean=replace(case.mean, h=found.h, h_m=found.h_m)), units)


def chart(case: Flow, units: Units) -> fig.Figure:
    values = case.values
    here = Situation(
        medium.read(values), values["temperature"], values["velocity"], values[flow.sizes(case.shape)[0]]
    )
    shape = KnownShape(case.at_velocity, case.mean)
    return measured.chart(
        Carried(kind=values["measured"], value=value_of(values), model=here, real=here, shape=shape),
        both=False,
    )


def details(below: Below, case: Flow) -> None:
    below.table(conversions, "The other coefficients, by each analogy")


def _converted(case: Flow) -> dict[str, hmt.Coefficients]:
    """The three coefficients by each analogy that gives an answer, with Chilton–Colburn first."""
    found = {}
    for key in dict.fromkeys(["chilton_colburn", *(ANALOGIES if case.mean.friction_coefficient else ())]):
        with suppress(hmt.InputError):
            found[key] = _apply(case, key, value_of(case.values))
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
    opening={"carry": True},
    tables={"Results": overview.results, "Conversions": conversions},
    working=lambda case: measurement_working(case.steps(), case.values["measured"], value_of(case.values)),
)
