"""The resistances page and its questions."""

from typing import Any

from hmt_ui.scene.topic import Question, Topic
from hmt_ui.scene.view import View
from hmt_ui.text import factor
from hmt_ui.topics.resistances import film_inputs, films, fin, fin_inputs, heat, solute, vapour, wall_inputs

_WALLS: dict[str, View[Any]] = {"liquid": solute.VIEW, "gas": solute.VIEW, "vapour": vapour.VIEW}

TOPIC = Topic(
    slug="resistances",
    inputs=(*wall_inputs.INPUTS, *film_inputs.INPUTS, *fin_inputs.INPUTS),
    views={"layers": heat.VIEW, "films": films.VIEW, "fin": fin.VIEW},
    variant=lambda values: _WALLS.get(values["transfer"]) if values["view"] == "layers" else None,
    questions=(
        Question(
            "A gale raises the wall's outer h from 25 to 100 W/(m²·K). How much more heat does it lose?",
            {"outer_h": 100.0},
            lambda a, b, _: f"The heat rate {factor(b.rate, a.rate)}: that film was never what held it back.",
        ),
        Question(
            "Make the coat of a warm wire twice as thick. Does it lose less heat?",
            {"thickness_1": 0.004},
            lambda a, b, _: (
                f"The heat rate {factor(b.rate, a.rate)}: the coat adds more surface than resistance."
            ),
            start=wall_inputs.PRESETS["A coated wire"],
        ),
        Question(
            "Water takes up oxygen from air. Blow ten times as hard on the gas's side. "
            "How much faster is it?",
            {"k_c": 0.2},
            lambda a, b, _: (
                f"The flux {factor(b.films.flux, a.films.flux)}: oxygen is held up in the liquid."
            ),
            start={"view": "films", **film_inputs.PRESETS["Oxygen into water"]},
        ),
        Question(
            "Make the pin twice as long. Does it give off twice the heat?",
            {"fin_length": 0.16},
            lambda a, b, _: f"The heat rate {factor(b.fin.rate, a.fin.rate)}: the new half is much cooler.",
            start={"view": "fin"},
        ),
    ),
)
