"""The diffusion-time page and its questions."""

import hmt
from hmt_ui.scene.topic import Question, Topic
from hmt_ui.text import factor
from hmt_ui.topics.diffusion_time import against_flow, immersed, times
from hmt_ui.topics.diffusion_time.case import DISTANCE, INPUTS, TIME

TOPIC = Topic(
    slug="diffusion_time",
    inputs=INPUTS,
    views={"times": times.VIEW, "heating": immersed.VIEW, "flow": against_flow.VIEW},
    merged={"soaking": "heating", "profiles": "heating"},
    questions=(
        Question(
            "Oxygen crosses a 10 µm cell in a blink. How long does it need for a 10 cm glass of still water?",
            {"length": 0.1},
            lambda a, b, units: (
                ", against ".join(
                    units.text(TIME, hmt.diffusion_time(each.values["length"], each.diffusivity))
                    for each in (b, a)
                )
                + "."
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
                "The time to be half full "
                f"{factor(b.answer.course.milestones[0], a.answer.course.milestones[0])}."
            ),
            start={"view": "soaking", "elapsed": 30.0},
        ),
    ),
)
