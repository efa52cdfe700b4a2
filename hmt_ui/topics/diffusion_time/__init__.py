"""The diffusion-time page and its questions."""

import hmt
from hmt_ui.scene.topic import Question, Topic
from hmt_ui.text import factor
from hmt_ui.topics.diffusion_time import against_flow, point, profiles, times
from hmt_ui.topics.diffusion_time.case import DISTANCE, INPUTS, TIME
from hmt_ui.topics.diffusion_time.profiles import history, time_scale

TOPIC = Topic(
    slug="diffusion_time",
    inputs=INPUTS,
    views={
        "times": times.VIEW,
        "heating": point.view("Heating and cooling"),
        "flow": against_flow.VIEW,
        "profiles": profiles.VIEW,
        "soaking": point.view("Soaking and leaching"),
    },
    questions=(
        Question(
            "Oxygen crosses a 10 µm cell in a blink. How long does it need for a 10 cm glass of still water?",
            {"length": 0.1},
            lambda a, b, units: (
                f"{units.text(TIME, time_scale(b))}, against {units.text(TIME, time_scale(a))}."
            ),
            start={"view": "times", "length": 1e-5},
        ),
        Question(
            "Blood moves at about 1 mm/s in a capillary. Beyond what distance does it carry oxygen faster "
            "than diffusion?",
            {"velocity": 1e-3},
            lambda _, b, units: (
                f"Beyond {units.text(DISTANCE, hmt.crossover_length(b.values['velocity'], b.diffusivity))}."
            ),
            start={"view": "flow"},
        ),
        Question(
            "Swap a slab for a sphere of the same thickness. How much sooner is it half full?",
            {"body": "sphere"},
            lambda a, b, _: (
                f"The time to be half full {factor(history(b).milestones[0], history(a).milestones[0])}."
            ),
            start={"view": "profiles", "elapsed": 30.0},
        ),
    ),
)
