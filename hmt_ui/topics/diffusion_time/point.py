"""The temperature or the concentration at one place and time, in real units."""

from dataclasses import replace

import numpy as np

import hmt
from hmt import Working
from hmt.assumptions import warnings_of
from hmt.checks import Numbers
from hmt.diffusion_assumptions import USUAL_H, likely_conductivity, one_material, transient_assumptions
from hmt.exact import transient
from hmt.exact.transient_steps import point_working
from hmt.notation import percent, typeset
from hmt_ui import quantities as q
from hmt_ui import units as u
from hmt_ui.charts import figure as fig
from hmt_ui.charts.sketch import Sketch
from hmt_ui.scene.fields import Values
from hmt_ui.scene.inputs import Inputs
from hmt_ui.scene.study import Results
from hmt_ui.scene.summary import Offer, Reading, Summary
from hmt_ui.scene.tables import Table, listing
from hmt_ui.scene.topic import View
from hmt_ui.topics.diffusion_time import case as shared
from hmt_ui.topics.diffusion_time import profiles, times
from hmt_ui.topics.diffusion_time.case import DISTANCE, INPUTS, TIME, Diffusion
from hmt_ui.topics.diffusion_time.profiles import biot_of, fourier_now, history, is_deep, time_scale
from hmt_ui.units import Quantity, Units

BIOT = Quantity("Biot number", "Bi", help="hL/k, or h_m L/D: the resistance inside over that at the surface.")
LEFT = Quantity(
    "Left to go", unit=u.PERCENT, help="The share of the whole change that the mean has yet to make."
)
_HEAT_PRESETS: dict[str, Values] = {
    "A thin slab of water, heated": {},
    "An egg in hot water": {
        "body": "sphere",
        "length": 0.025,
        "start_temperature": 278.15,
        "thermal_diffusivity": 1.51e-7,
        "film": True,
        "h": 1200.0,
        "conductivity": 0.627,
        "elapsed": 600.0,
    },
    "A brass plate in an oven": {
        "length": 0.02,
        "outside_temperature": 773.15,
        "thermal_diffusivity": 3.39e-5,
        "film": True,
        "h": 120.0,
        "conductivity": 110.0,
        "elapsed": 420.0,
        "place": 1.0,
    },
}
_MASS_PRESETS: dict[str, Values] = {
    "A thin slab of water, soaking": {},
    "Urea leaving a gel": {
        "solute": "own",
        "name": "urea",
        "diffusivity": 4.7e-10,
        "length": 0.015,
        "start_concentration": 0.05,
        "outside_concentration": 0.0,
    },
}


def solve(values: Values) -> Diffusion:
    case = shared.solve(values)
    conductance = values["h"] / values["conductivity"] if case.heat else values["h_m"] / case.diffusivity
    return replace(case, values=values | {"biot": float(np.clip(conductance * values["length"], 1e-9, 1e9))})


def sidebar(inputs: Inputs) -> None:
    case = solve(inputs.values)
    inputs.presets(_HEAT_PRESETS if case.heat else _MASS_PRESETS, INPUTS)
    inputs.ask("body")
    if not case.heat:
        shared.choose_solute(inputs)
    profiles.slide_time(inputs, case)
    inputs.slider("length", *["place"] * (not is_deep(case)), *_ends(case))
    inputs.ask("film")
    inputs.slider(*["h" if case.heat else "h_m"] * inputs.values["film"])
    if case.heat:
        inputs.more("thermal_diffusivity", *["conductivity"] * inputs.values["film"])
    else:
        inputs.more(*["diffusivity"] * (inputs.values["solute"] == "own"))


def _ends(case: Diffusion) -> list[str]:
    return [f"{end}_{'temperature' if case.heat else 'concentration'}" for end in ("start", "outside")]


def _quantity(case: Diffusion, where: str = "") -> Quantity:
    name, unit = ("Temperature", u.CELSIUS) if case.heat else ("Concentration", u.DISSOLVED)
    return Quantity(f"{name} {where}".strip(), unit=unit)


def _left(case: Diffusion, fourier: Numbers, position: Numbers) -> Numbers:
    if is_deep(case):
        return transient.semi_infinite_fraction(fourier, position, biot=biot_of(case))
    return hmt.transient_fraction(case.values["body"], fourier, biot=biot_of(case), position=position)


def _value(case: Diffusion, fourier: Numbers, position: Numbers) -> Numbers:
    """At a position, or for None the mean. Digits below a part in a billion are noise."""
    start, outside = (case.values[key] for key in _ends(case))
    return outside + (start - outside) * np.round(_left(case, fourier, position), 9)


def _place(case: Diffusion) -> float:
    return 1.0 if is_deep(case) else float(case.values["place"])


def results(case: Diffusion) -> Results:
    fourier, deep = fourier_now(case), is_deep(case)
    places: dict[str, tuple[str, float | None]] = {
        "point": ("at the place", _place(case)),
        "surface": ("at the surface", float(not deep)),
    }
    places |= {} if deep else {"mean": ("on average", None)}
    numbers = {
        key: (_quantity(case, where), float(_value(case, fourier, at))) for key, (where, at) in places.items()
    }
    numbers |= {} if deep else {"left": (LEFT, round(float(_left(case, fourier, None)), 9))}
    return Results(numbers, [*warnings_of(_assumptions(case)), *times.notices(case)])


def _assumptions(case: Diffusion) -> list[hmt.Assumption]:
    values = case.values
    richest = 0.0 if case.heat else max(values[key] for key in _ends(case))
    found = list(
        transient_assumptions(biot_of(case) if values["film"] else None, heat=case.heat, richest=richest)
    )
    if case.heat and values["film"]:
        found.append(one_material(values["conductivity"], case.diffusivity))
    return found


def _surroundings(case: Diffusion, units: Units) -> list[Offer]:
    """For a case that has no surface resistance yet."""
    if not case.heat:
        return [Offer("Add a surface resistance", {"film": True})]
    kept = {"film": True, "conductivity": likely_conductivity(case.values["conductivity"], case.diffusivity)}
    return [Offer(f"In {name}: h = {units.rough(q.H, h)}", kept | {"h": h}) for name, h in USUAL_H.items()]


def _without_film(case: Diffusion, units: Units) -> str:
    """What the answer takes for granted where no h is given, and how much that matters."""
    outside = units.rough(_quantity(case), case.values[_ends(case)[1]])
    words = f"That is if its surface is at {outside} from the start"
    if not case.heat:
        return f"{words}."
    in_air = solve(case.values | dict(_surroundings(case, units)[0].change))
    slower = _value(in_air, fourier_now(case), _place(case))
    return f"{words}: in still air it would be at {units.rough(_quantity(case), slower)}."


def summary(case: Diffusion, units: Units) -> Summary:
    found, fourier = results(case), fourier_now(case)
    where = {0.0: "the centre", 1.0: "the surface"}.get(
        _place(case), f"the point {percent(_place(case))} of the way out"
    )
    if is_deep(case):
        where = f"the point {units.rough(DISTANCE, case.values['length'])} deep"
    start, outside = (units.rough(_quantity(case), case.values[key]) for key in _ends(case))
    readings = [
        Reading(quantity, value)
        for key, (quantity, value) in found.numbers.items()
        if value is not None and key != "left"
    ]
    sentence = (
        f"After {units.rough(TIME, fourier * time_scale(case))}, "
        f"{where} has reached {readings[0].text(units)}, "
        f"on its way from {start} to {outside}."
    )
    biot = biot_of(case) if case.values["film"] else "infinite"
    if not case.values["film"]:
        sentence += f" {_without_film(case, units)}"
    readings.append(Reading(BIOT, biot, f"Fo = {typeset(fourier, 3)}"))
    return Summary(
        sentence,
        readings,
        found.notices,
        [profiles.SOLUTIONS[case.values["body"]]],
        [profiles.FOURIER, DISTANCE],
        [] if case.values["film"] else _surroundings(case, units),
        _assumptions(case),
    )


def picture(case: Diffusion, units: Units) -> Sketch:
    start, outside = (case.values[key] for key in _ends(case))
    return profiles.picture(case, units, rising=outside >= start)


def chart(case: Diffusion, units: Units) -> fig.Figure:
    past, scale, now, place = history(case), time_scale(case), fourier_now(case), _place(case)
    style, quantity, length = fig.HEAT if case.heat else fig.MASS, _quantity(case), case.values["length"]
    there, outside = _value(case, now, place), case.values[_ends(case)[1]]
    across = Quantity("Depth" if is_deep(case) else "From the centre", "x", u.MILLIMETRE)
    y = fig.Axis(replace(quantity, label="", symbol="T" if case.heat else "C"), zero=not case.heat)
    ends = fig.horizontal(outside, "outside"), fig.horizontal(case.values[_ends(case)[0]])
    profile = fig.line(
        quantity.label, past.position * length, _value(case, now, past.position), style, legend=False
    )
    course = fig.line(
        quantity.label, past.fourier * scale, _value(case, past.fourier, place), style, legend=False
    )
    return fig.Figure(
        f"Above, the {quantity.label.lower()} through the body at the chosen time. Below, "
        "at the chosen place against time.",
        [
            fig.Panel(
                fig.Axis(across, domain=(0, past.position[-1] * length)),
                y,
                [*ends, profile, fig.here(place * length, there, "")],
            ),
            fig.Panel(fig.Axis(TIME, log=True), y, [*ends, course, fig.here(now * scale, there, "")]),
        ],
    )


def course(case: Diffusion, units: Units) -> Table:
    fourier = history(case).fourier
    return Table(
        [
            (TIME, fourier * time_scale(case)),
            (_quantity(case, "at the place"), _value(case, fourier, _place(case))),
        ]
    )


def working(case: Diffusion) -> Working:
    values, (start, outside) = case.values, _ends(case)
    film = (values["h"], values["conductivity"]) if case.heat else (values["h_m"], case.diffusivity)
    return point_working(
        profiles.problem(case), _place(case), values[start], values[outside], film if values["film"] else None
    )


def view(label: str) -> View[Diffusion]:
    return View(
        label=label,
        sidebar=sidebar,
        solve=solve,
        summary=summary,
        picture=picture,
        chart=chart,
        tables={
            "Results": lambda case, units: listing(results(case).numbers.values(), units),
            "Course": course,
        },
        working=working,
        results=results,
    )
