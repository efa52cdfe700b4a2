"""The independent check of the analogy for the shared flow case, in numbers and in words."""

import math
from dataclasses import replace

from hmt.convection import verdict
from hmt.notation import percent
from hmt_ui.cases.flow import Flow
from hmt_ui.scene.summary import Reading
from hmt_ui.units import PERCENT, Quantity

DEVIATION = Quantity(
    "Error of the analogy",
    unit=PERCENT,
    help="How far off h_m is when it is predicted from h by h/h_m = ρ c_p Le^(2/3), "
    "against an exact solution or, "
    "in turbulent flow, a model that was tested against direct simulations (DNS).",
    figures=2,
)
# The errors up to which the analogy is said to hold, and to hold roughly.
_GOOD, _ROUGH = 0.1, 0.25
# The turbulence model cannot vouch for a smaller error than its own.
_MODEL_ERROR = 0.05


def judge(case: Flow) -> verdict.Verdict:
    values = case.values
    if case.shape == "plate":
        return verdict.plate_verdict(case.mean)
    if case.shape == "pipe":
        return verdict.pipe_verdict(
            case.mean, None if values["developed"] else values["length"] / values["diameter"]
        )
    return verdict.body_verdict()


def verdict_reading(found: verdict.Verdict) -> Reading:
    if found.deviation is None:
        return Reading(DEVIATION, "not checked")
    quantity = DEVIATION if abs(found.deviation) < 0.995 else replace(DEVIATION, figures=3)
    return Reading(quantity, found.deviation, "exact check" if found.exact else "by a turbulence model")


def verdict_sentence(case: Flow, found: verdict.Verdict) -> str:
    """Whether h predicts h_m here, and what says so."""
    mean = case.mean
    if found.deviation is None:
        symbol, lowest = min(("Pr", mean.prandtl), ("Sc", mean.schmidt), key=lambda pair: pair[1])
        if lowest < 0.3:
            return (
                "Probably not: the analogy fails when Pr or Sc is far below 1, "
                f"and here {symbol} = {lowest:.2g}. {found.basis}"
            )
        gap = verdict.colburn_deviation(mean.nusselt, mean.sherwood, mean.lewis)
        if abs(gap) < 1e-9:
            return f"Probably: one formula gives both h and h_m, but it assumes the analogy. {found.basis}"
        word = "Probably" if abs(gap) <= _GOOD else "Only roughly" if abs(gap) <= _ROUGH else "Probably not"
        return f"{word}: by the correlations alone, h_m predicted from h is {_too(gap)}. {found.basis}"
    size, basis = abs(found.deviation), found.basis
    if not found.exact:
        size = max(size, _MODEL_ERROR)
    if size < 1e-9:
        return f"Yes: h predicts h_m exactly here, checked against {basis}."
    if size <= _GOOD:
        return f"Yes: h predicts h_m within {math.ceil(100 * size)} % here, checked against {basis}."
    word = "Only roughly" if size <= _ROUGH else "No, the analogy fails here"
    return f"{word}: h_m predicted from h is {_too(found.deviation)}, checked against {basis}."


def _too(deviation: float) -> str:
    return f"{percent(abs(deviation))} too {'high' if deviation > 0 else 'low'}"
