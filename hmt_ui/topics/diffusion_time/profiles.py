"""Transient profiles and uptake in a body."""

import math
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

import hmt
from hmt.checks import Array
from hmt.diffusion_assumptions import transient_assumptions
from hmt.exact import transient
from hmt.exact.transient_steps import Transient, uptake_working
from hmt.notation import percent, typeset
from hmt.records import AnyCorrelation
from hmt_ui import units as u
from hmt_ui.charts import figure as fig
from hmt_ui.charts.sketch import Sketch
from hmt_ui.scene.inputs import Inputs
from hmt_ui.scene.summary import Offer, Reading, Summary
from hmt_ui.scene.tables import Table
from hmt_ui.scene.topic import View
from hmt_ui.topics.diffusion_time import sketches, times
from hmt_ui.topics.diffusion_time.case import (
    DISTANCE,
    INPUTS,
    PRESETS,
    TIME,
    Diffusion,
    choose_solute,
    slide,
    solve,
)
from hmt_ui.units import Quantity, Units

CHANGE = Quantity(
    "Change", unit=u.PERCENT, help="How far a point has gone from its starting value to the outside one."
)
UPTAKE = Quantity("Uptake", unit=u.PERCENT, help="The mean of that change over the whole body.")
FOURIER = Quantity("Fourier number", "Fo", help="The time over L²/D, or for heat over L²/α.")
AT_DEPTH = Quantity("At depth L", unit=u.PERCENT)
SHARES = (0.5, 0.9, 0.99)

SOLUTIONS: dict[str, AnyCorrelation] = {**transient.SHAPES, "semi_infinite": transient.semi_infinite}
_FRAMES = 41


class History(NamedTuple):
    """Without dimensions. `progress` is the uptake, or for a semi-infinite body the change at depth L."""

    milestones: Array
    fourier: Array
    position: Array
    change: Array
    progress: Array


@lru_cache(maxsize=64)
def _history(body: str, biot: float) -> History:
    if body == "semi_infinite":
        milestones = transient.semi_infinite_fourier_to_reach(SHARES, biot=biot)
        fourier, depth = (
            np.geomspace(milestones[0] / 300, milestones[-1] * 1.5, _FRAMES),
            3 * np.linspace(0, 1, 31) ** 2,
        )
        change = 1 - transient.semi_infinite_fraction(fourier[:, None], depth, biot=biot)
        return History(
            milestones, fourier, depth, change, 1 - transient.semi_infinite_fraction(fourier, 1.0, biot=biot)
        )
    milestones = hmt.fourier_to_reach(body, SHARES, biot=biot)
    fourier, position = (
        np.geomspace(milestones[0] / 100, milestones[-1] * 1.5, _FRAMES),
        1 - np.linspace(1, 0, 31) ** 1.6,
    )
    change = 1 - hmt.transient_fraction(body, fourier[:, None], biot=biot, position=position)
    return History(
        milestones, fourier, position, change, 1 - hmt.transient_fraction(body, fourier, biot=biot)
    )


def biot_of(case: Diffusion) -> float:
    return float(case.values["biot"]) if case.values["film"] else math.inf


def history(case: Diffusion) -> History:
    return _history(case.values["body"], biot_of(case))


def time_scale(case: Diffusion) -> float:
    return float(hmt.diffusion_time(case.values["length"], case.diffusivity))


def is_deep(case: Diffusion) -> bool:
    return bool(case.values["body"] == "semi_infinite")


def fourier_now(case: Diffusion) -> float:
    """At the time on show. Until the user picks one, that is a round time with about 40 % done."""
    if case.values["elapsed"]:
        return float(case.values["elapsed"] / time_scale(case))
    past = history(case)
    return float(f"{np.interp(0.4, past.progress, past.fourier) * time_scale(case):.1g}") / time_scale(case)


def _profile(case: Diffusion) -> tuple[Array, float]:
    """The change at each of the history's positions at the time on show, and the progress then."""
    body, biot, fourier, position = (
        case.values["body"],
        biot_of(case),
        fourier_now(case),
        history(case).position,
    )
    if is_deep(case):
        left = transient.semi_infinite_fraction(fourier, np.append(position, 1.0), biot=biot)
        return 1 - left[:-1], float(1 - left[-1])
    left = hmt.transient_fraction(body, fourier, biot=biot, position=position)
    return 1 - left, float(1 - hmt.transient_fraction(body, fourier, biot=biot))


def slide_time(inputs: Inputs, case: Diffusion) -> None:
    span = history(case).fourier[[0, -1]] * time_scale(case)
    inputs.slider("elapsed", span=(span[0], span[1]), start=fourier_now(case) * time_scale(case))


def sidebar(inputs: Inputs) -> None:
    case = solve(inputs.values)
    inputs.presets(PRESETS, INPUTS)
    inputs.ask("transfer", "body")
    if not case.heat:
        choose_solute(inputs)
    slide_time(inputs, case)
    slide(inputs)
    inputs.ask("film")
    inputs.slider(*["biot"] * inputs.values["film"])
    inputs.more()


def summary(case: Diffusion, units: Units) -> Summary:
    scale, milestones, body = time_scale(case), history(case).milestones, case.values["body"]
    symbol, size = (
        "L²/α" if case.heat else "L²/D",
        {"slab": "half-thickness", "semi_infinite": "depth"}.get(body, "radius"),
    )
    whose = "at depth L" if is_deep(case) else "of the mean"
    half, nearly = (units.rough(TIME, fourier * scale, 2) for fourier in milestones[::2])
    if is_deep(case):
        sentence = (
            f"A body without end never fills. The point at depth L makes half of its change in {half}, but "
            f"needs {nearly} for 99 %."
        )
    else:
        sentence = (
            f"The {body} is half {'heated' if case.heat else 'full'} after {half}, which is "
            f"{typeset(milestones[0], 3)} {symbol}, and 99 % after {nearly}."
        )
        if biot_of(case) <= 0.1:
            sentence += " The surface controls, so the inside stays nearly uniform."
    offers = []
    if not case.values["film"]:
        sentence += " That is with no resistance at the surface."
        offers.append(Offer("Add a surface resistance", {"film": True}))
    meaning = "A single point gets there sooner near the surface, and later deeper in."
    readings = [
        Reading(
            AT_DEPTH if is_deep(case) else replace(UPTAKE, label="Mean uptake"),
            round(_profile(case)[1], 9),
            f"at {units.rough(TIME, fourier_now(case) * scale)}, Fo = {typeset(fourier_now(case), 3)}",
        ),
        *(
            Reading(
                Quantity(f"Time to {percent(share)} {whose}", unit=u.DURATION, help=meaning), fourier * scale
            )
            for share, fourier in zip(SHARES[:2], milestones, strict=False)
        ),
        Reading(Quantity("Time scale", symbol, u.DURATION), scale, f"L is the {size}"),
    ]
    assumed = transient_assumptions(biot_of(case) if case.values["film"] else None, heat=case.heat)
    terms = [CHANGE, FOURIER, DISTANCE]
    return Summary(sentence, readings, times.notices(case), [SOLUTIONS[body]], terms, offers, list(assumed))


def picture(case: Diffusion, units: Units, rising: bool = True) -> Sketch:
    return sketches.body(
        case, fourier_now(case) * time_scale(case), history(case).position, _profile(case)[0], units, rising
    )


def chart(case: Diffusion, units: Units) -> fig.Figure:
    past, scale, deep, (change, done) = history(case), time_scale(case), is_deep(case), _profile(case)
    style, name = (fig.HEAT, "Temperature") if case.heat else (fig.MASS, "Concentration")
    across = Quantity(
        "Depth below the surface, in lengths L" if deep else "From the centre (0) to the surface (1)"
    )
    progress = [
        fig.line(name, past.fourier * scale, past.progress, style, legend=False),
        fig.dots("50, 90 and 99 %", past.milestones * scale, np.array(SHARES), style, legend=False),
        fig.here(fourier_now(case) * scale, done, ""),
        fig.label(scale, 0.0, "L²/α" if case.heat else "L²/D", place="above right"),
        fig.vertical(scale),
    ]
    return fig.Figure(
        f"Above, the change in {name.lower()} through the body at the chosen time. Below, "
        "its progress against time.",
        [
            fig.Panel(
                fig.Axis(across, domain=(0, past.position[-1])),
                fig.Axis(CHANGE, domain=(0, 1.02)),
                [fig.line(name, past.position, change, style, legend=False)],
                share=1.2,
            ),
            fig.Panel(
                fig.Axis(TIME, log=True), fig.Axis(AT_DEPTH if deep else UPTAKE, domain=(0, 1.1)), progress
            ),
        ],
    )


def table(case: Diffusion, units: Units) -> Table:
    past = history(case)
    if is_deep(case):
        taken = transient.semi_infinite_uptake(past.fourier, biot=biot_of(case))
        columns = [
            (Quantity("Surface", unit=u.PERCENT), past.change[:, 0]),
            (AT_DEPTH, past.progress),
            (Quantity("Uptake, in full layers of depth L"), taken),
        ]
    else:
        columns = [
            (Quantity("Surface", unit=u.PERCENT), past.change[:, -1]),
            (Quantity("Centre", unit=u.PERCENT), past.change[:, 0]),
            (UPTAKE, past.progress),
        ]
    # The solution is right to about a part in a billion, and digits below that are noise.
    return Table(
        [
            (TIME, past.fourier * time_scale(case)),
            ("Fo", past.fourier),
            *((head, np.round(cells, 9)) for head, cells in columns),
        ]
    )


def problem(case: Diffusion) -> Transient:
    time = fourier_now(case) * time_scale(case)
    return Transient(case.values["body"], case.values["length"], case.diffusivity, time, case.heat)


def milestones_table(case: Diffusion, units: Units) -> Table:
    milestones = history(case).milestones
    reached = AT_DEPTH if is_deep(case) else UPTAKE
    return Table([(reached, SHARES), (TIME, milestones * time_scale(case)), (FOURIER, milestones)])


VIEW = View(
    label="What L²/D means",
    sidebar=sidebar,
    solve=solve,
    summary=summary,
    picture=picture,
    chart=chart,
    details=lambda below, _: below.table(table, "The body at each time"),
    tables={"Table": table, "Milestones": milestones_table},
    working=lambda case: uptake_working(problem(case), biot_of(case) if case.values["film"] else None),
)
