"""The widgets of the cooling analysis: its inputs, each run's speed, and the way on to the convection fit."""

from dataclasses import replace

import numpy as np
import streamlit as st

from hmt.lab.cooling_check import SOLUTES
from hmt.lab.reading.columns import write_table
from hmt.lab.run_tables import CONVECTION_ROLES
from hmt.rates.body import DULL
from hmt_ui import quantities as q
from hmt_ui import units as u
from hmt_ui.frame.controls import Controls
from hmt_ui.scene.fields import Choice, Field, Flag, Number, Private, Values
from hmt_ui.scene.inputs import Inputs
from hmt_ui.topics.lab_data import convection, intake, review, run_controls
from hmt_ui.topics.lab_data.cooling import (
    INTAKE,
    LISTED,
    OWN,
    UNKNOWN,
    Dip,
    can_area,
    runs_of,
    solve,
    specimen,
)
from hmt_ui.topics.lab_data.runs import picked
from hmt_ui.topics.lab_data.sources import EXAMPLE_TITLE, read
from hmt_ui.units import Quantity

_LEAST_SPEEDS = 3


def _follow_material(values: Values, material: str) -> Values:
    """A cup or a glass is dull, and a metal is taken to be bright."""
    return {"emissivity": DULL if material in ("water", "glass") else 0.1} if material in LISTED else {}


_SPEED = Number(
    "speed", replace(q.VELOCITY, label="Fluid's speed"), 0.06, (0.01, 50), (0, 200), from_zero=True
)
INPUTS: tuple[Field, ...] = (
    Private("cooling", "Logs"),
    Choice(
        "ambient_from",
        "Ambient",
        {"read": "From the file, or else fitted", "given": "Given", "fitted": "Fitted"},
        "read",
    ),
    Number(
        "ambient", Quantity("Given ambient", "T_∞", u.CELSIUS), 293.15, (253.15, 473.15), (1, 3000), step=0.5
    ),
    Choice(
        "body",
        "Body",
        {
            UNKNOWN: "Not given",
            "sphere": "Sphere",
            "cylinder": "Cylinder",
            "slab": "Slab, cooled on both faces",
            "uniform": "Uniform: a drink, or any metal shape",
        },
        "sphere",
        "The time constant needs none. With its shape, size and material, the curve gives h.",
    ),
    Choice(
        "material",
        "Material",
        {UNKNOWN: "Not given", OWN: "Your own"} | LISTED,
        "stainless",
        then=_follow_material,
    ),
    Number("size", q.DIAMETER, 0.04, (2e-3, 0.3), (1e-5, 10)),
    Flag("ends", "Its ends are bare too"),
    Number("body_length", Quantity("Length", "H", u.MILLIMETRE), 0.15, (0.01, 1), (1e-4, 100)),
    Number("volume", Quantity("Volume", "V", u.LITRE), 250e-6, (1e-6, 0.01), (1e-12, 100)),
    Number(
        "area",
        Quantity(
            "Surface",
            "A",
            u.AREA,
            "Until you type it, that of a can with this volume. Empty the box to go back.",
        ),
        0.0,
        (1e-4, 1),
        (0, 1e3),
        worked_out=can_area,
    ),
    Number("body_conductivity", q.CONDUCTIVITY, 120.0, (0.1, 500), (1e-3, 1e4)),
    Number("body_density", q.DENSITY, 2780.0, (500, 2e4), (1, 3e4)),
    Number("body_heat_capacity", q.HEAT_CAPACITY, 875.0, (100, 5e3), (10, 2e4)),
    Choice(
        "around",
        "Fluid around it",
        {UNKNOWN: "Not given", "air": "Air", "water": "Water"},
        "water",
        "With its speed, the measured h stands beside a correlation's.",
    ),
    _SPEED,
    Number("emissivity", q.EMISSIVITY, 0.1, (0, 1), (0, 1), step=0.05),
    Number(
        "slab_height",
        Quantity("Slab's height", "", u.MILLIMETRE, "Or its length along the stream."),
        0.1,
        (0.01, 1),
        (1e-3, 100),
    ),
)


def sidebar(inputs: Inputs) -> None:
    intake.receive(inputs, INTAKE)
    values, data = inputs.values, INTAKE.data(inputs.values)
    runs = runs_of(data, data.shown, values)
    run, shape = picked(runs, data.shown), values["body"]
    several = len(runs) > 1 or len(data.sources) > 1
    if isinstance(inputs, Controls):
        run_controls.pick(inputs, INTAKE, runs, run)
        if several and specimen(values) and values["around"] != UNKNOWN:
            _offer_the_fit(inputs)
    inputs.ask("body")
    if shape != UNKNOWN:
        _describe_body(inputs, shape)
        inputs.ask("around")
    if shape != UNKNOWN and values["around"] != UNKNOWN:
        if isinstance(inputs, Controls) and several:
            _own_speed(inputs, run)
        else:
            inputs.slider("speed")
        inputs.ask(
            *(["emissivity"] if values["around"] == "air" else []),
            *(["slab_height"] if shape == "slab" else []),
        )
    inputs.ask("ambient_from", *(["ambient"] if values["ambient_from"] == "given" else []))
    if isinstance(inputs, Controls):
        run_controls.move_window(inputs, INTAKE, runs, run)
    inputs.more()


def _describe_body(inputs: Inputs, shape: str) -> None:
    values = inputs.values
    inputs.ask("material")
    if values["material"] == OWN:
        inputs.ask("body_conductivity", "body_density", "body_heat_capacity")
    if shape == "slab":
        inputs.rename("size", "Thickness", "")
    inputs.ask(*(["volume", "area"] if shape == "uniform" else ["size"]))
    if shape == "cylinder":
        inputs.ask("ends", *(["body_length"] if values["ends"] else []))


def _own_speed(inputs: Controls, run: Dip) -> None:
    def take(speed: float) -> None:
        review.show(inputs, INTAKE, replace(run.source, speeds={**run.source.speeds, run.place: speed}))

    quantity = replace(_SPEED.quantity, label="This run's speed")
    inputs.box(replace(_SPEED, key="own_speed", quantity=quantity), run.speed(inputs.values), take)


def _offer_the_fit(inputs: Controls) -> None:
    """A button that hands the h of runs at several speeds to the convection analysis."""
    every = solve(inputs.values).runs
    compared = [run.compared for run in every if run.compared and run.compared.measured.is_fixed]
    runs = [each for each in compared if each.convection and each.around.velocity]
    if (speeds := len({run.around.velocity for run in runs})) < _LEAST_SPEEDS:
        st.caption(
            f"Nu can be fitted against Re once {_LEAST_SPEEDS} runs have different speeds. So far: {speeds}."
        )
        return

    def go() -> None:
        body = runs[0].by_law.body
        columns = {"velocity": [run.around.velocity for run in runs], "h": [run.convection for run in runs]}
        title = EXAMPLE_TITLE if any(run.source.synthetic for run in every) else None
        table = write_table(CONVECTION_ROLES, columns, title=title)
        intake.use(
            inputs,
            convection.INTAKE,
            [],
            [read("From the cooling curves", table, CONVECTION_ROLES, "cooling")],
        )
        film = round(float(np.mean([run.by_law.body.film_temperature for run in runs])), 2)
        rig = {"shape": body.shape, "length" if body.shape == "plate" else "diameter": body.size}
        fluid = {"fluid": runs[0].around.fluid, "solute": SOLUTES[runs[0].around.fluid], "temperature": film}
        inputs.desk.start_from({"analysis": "convection", "pressure": body.medium.pressure, **rig, **fluid})

    st.button(f"Fit Nu against Re to these {len(runs)} runs", icon=":material/arrow_forward:", on_click=go)
