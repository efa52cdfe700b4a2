"""The input for what a surface radiates to."""

from hmt_ui import units as u
from hmt_ui.scene.fields import Number
from hmt_ui.units import Quantity

_SURROUNDINGS = Quantity(
    "Surroundings",
    "T_sur",
    u.CELSIUS,
    "The walls or the sky that the surface sees. Until you type it, as warm as the fluid. "
    "Empty the box to go back.",
)


def surroundings(fluid_key: str) -> Number:
    """`fluid_key` is that of the fluid's temperature."""
    return Number(
        "surroundings",
        _SURROUNDINGS,
        0.0,
        (223.15, 773.15),
        (0, 3000),
        step=5,
        worked_out=lambda values: values[fluid_key],
    )
