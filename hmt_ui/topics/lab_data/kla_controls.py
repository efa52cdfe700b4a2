"""The widgets of the kLa analysis: its inputs, the window of the run on show, and the pick of a column."""

from dataclasses import replace

import numpy as np
import streamlit as st

import hmt
from hmt.checks import Array
from hmt.lab.oxygen_log import OXYGEN, OxygenUnknownError, oxygen_logs
from hmt.lab.reading.columns import Choice as Column
from hmt.lab.reading.columns import guess_unit
from hmt.notation import typeset
from hmt_ui import quantities as q
from hmt_ui import units as u
from hmt_ui.charts.figure import MASS
from hmt_ui.charts.sketch import GREY, Sketch
from hmt_ui.frame import chrome
from hmt_ui.frame.controls import Controls
from hmt_ui.scene.fields import Choice, Flag, Number, Private, Values
from hmt_ui.scene.inputs import Inputs
from hmt_ui.text import inert, literal
from hmt_ui.topics.lab_data import intake, run_controls
from hmt_ui.topics.lab_data.kla import INTAKE, Rise, runs_of
from hmt_ui.topics.lab_data.runs import picked
from hmt_ui.units import Quantity

_MOST_CANDIDATES = 24


def _on_show(values: Values) -> tuple[list[Rise], Rise]:
    """The runs of the file on show, not yet fitted, and the one that is picked."""
    data = INTAKE.data(values)
    runs = runs_of(data, data.shown, values)
    return runs, picked(runs, data.shown)


def duration(values: Values) -> float:
    """The length of the log on show, for the window's sliders."""
    log = _on_show(values)[1].log
    return 400.0 if log is None else float(np.ceil(min(log.time[-1], 1e9)))


INPUTS = (
    Private("kla", "Logs"),
    Choice(
        "saturation_from",
        "Saturation C*",
        {
            "temperature": "From the temperature",
            "given": "Given",
            "fitted": "Fitted",
            "auto": "Fitted, if the rise levels off",
        },
        "temperature",
    ),
    Number(
        "water_temperature",
        Quantity("Water temperature", "", u.CELSIUS, "For every log that has none of its own."),
        293.15,
        (273.15, 313.15),
        (273.15, 373.15),
        step=0.5,
        most_steps=250,
    ),
    Flag("override", "Use it in place of the log's own"),
    Number("saturation", replace(q.SATURATION, label="Given"), 9.09e-3, (5e-3, 15e-3), (0, 0.1), step=0.01),
    Choice(
        "window",
        "Rows to fit",
        {
            "all": "All",
            "rises": "Each re-aeration",
            "time": "Between two times",
            "level": "Between two oxygen levels",
        },
        "all",
        then=lambda values, window: {"end": duration(values)} if window == "time" else {},
    ),
    Number("start", Quantity("From", "", u.SECOND), 0.0, (0, 400), (0, 1e9), step=1, most_steps=250),
    Number("end", Quantity("To", "", u.SECOND), 400.0, (0, 400), (0, 1e9), step=1, most_steps=250),
    Number("low", Quantity("From", "", u.DISSOLVED), 2e-3, (0, 0.01), (0, 0.1), step=0.1, most_steps=250),
    Number("high", Quantity("Up to", "", u.DISSOLVED), 6e-3, (0, 0.01), (0, 0.1), step=0.1, most_steps=250),
    Flag("drop_last", "Drop the last row", help="A logger may have written it as it stopped."),
    Number(
        "probe_lag",
        Quantity("Probe lag", "τ", u.SECOND, "The probe's time constant, for every run. 0 leaves it out."),
        0.0,
        (0, 60),
        (0, 1e5),
        step=0.5,
        most_steps=250,
    ),
)


def sidebar(inputs: Inputs) -> None:
    intake.receive(inputs, INTAKE)
    values, (runs, run) = inputs.values, _on_show(inputs.values)
    if isinstance(inputs, Controls):
        run_controls.pick(inputs, INTAKE, runs, run)
    inputs.ask("window")
    if values["window"] == "time":
        inputs.slider("start", "end", span=(0, duration(values)))
    elif values["window"] == "level":
        inputs.slider("low", "high")
        inputs.ask("drop_last")
    elif values["window"] == "rises" and isinstance(inputs, Controls):
        run_controls.move_window(inputs, INTAKE, runs, run)
    logged = any(each.log is not None and each.log.temperature is not None for each in runs)
    if not logged or values["override"]:
        inputs.slider("water_temperature")
    inputs.ask("saturation_from", *["saturation"] * (values["saturation_from"] == "given"))
    inputs.slider("probe_lag")
    inputs.more(*["override"] * (logged or values["override"]))


def ask_for_oxygen(inputs: Controls) -> None:
    """Where the oxygen would be a guess: a small chart of each column that it could be, to pick from."""
    data = INTAKE.data(inputs.values)
    if inputs.values["analysis"] != "kla" or (table := data.shown.table) is None:
        return
    try:
        data.parsed(data.shown, table, oxygen_logs)
    except OxygenUnknownError as error:
        st.markdown("**Is one of these the dissolved oxygen?** Neither the headers nor the numbers tell.")
        with st.container(horizontal=True):
            for number, (name, numbers) in enumerate(list(error.candidates.items())[:_MOST_CANDIDATES]):
                chosen = data.with_choice(table, OXYGEN, Column(name, guess_unit(table, OXYGEN, name)))
                with st.container(width=200, border=True, gap=None):
                    chrome.show(f"<div>{_small_chart(name, numbers).svg()}</div><br>")
                    label = f"Use “{literal(name[:40])}”"
                    st.button(
                        label, key=f"oxygen_{number}", on_click=intake.keep, args=(inputs, INTAKE, chosen)
                    )
    except hmt.InputError:
        pass  # The first screen says what is wrong.


def _small_chart(name: str, numbers: Array) -> Sketch:
    numbers = numbers[np.isfinite(numbers)]
    low, high = (float(numbers.min()), float(numbers.max())) if numbers.size else (0.0, 0.0)
    ends = [typeset(end, 3, trim=True) for end in (low, high)]
    sketch = Sketch(f"The column {inert(name)} runs between {ends[0]} and {ends[1]}.", size=(180, 110))
    some = numbers[:: max(1, len(numbers) // 100)]
    sketch.line([1, 1, 179], [2, 108, 108], GREY)
    sketch.line(np.linspace(4, 178, len(some)), 92 - 74 * (some - low) / (high - low or 1), MASS.colour, 2)
    sketch.text(6, 13, ends[1], align="start", size=12)
    sketch.text(178, 105, ends[0], align="end", size=12)
    return sketch
