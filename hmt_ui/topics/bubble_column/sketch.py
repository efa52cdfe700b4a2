"""The column with its bubbles."""

import numpy as np

from hmt.notation import percent
from hmt_ui.charts import figure as fig
from hmt_ui.charts.sketch import Sketch, stretch
from hmt_ui.topics.bubble_column.case import DIAMETER, GAS_VELOCITY, PARTS, Column
from hmt_ui.units import Units

_FLOOR, _STILL, _MIDDLE, _MOST = 232, 130, 128, 170
# Evenly scattered places in a unit square, so that a bubble stays where it is when others join it.
_ACROSS, _UP = (0.5 + np.outer((0.7548776662, 0.5698402910), np.arange(_MOST))) % 1


def picture(case: Column, units: Units) -> Sketch:
    """The share of the picture that is bubbles is the holdup, as far as their number allows."""
    column, values, blue = case.column, case.values, fig.MASS.colour
    bubble, holdup = (
        units.rough(PARTS["bubble_diameter"], column.bubble_diameter, 2),
        min(column.holdup, 0.99),
    )
    sketch = Sketch(
        f"A bubble column in {column.regime} flow, with bubbles of {bubble} and {percent(holdup)} of gas."
    )
    wide, high = stretch(values["diameter"], 0.05, 5, 80, 170), min(_STILL / (1 - holdup), 212)
    left, right, level = _MIDDLE - wide / 2, _MIDDLE + wide / 2, _FLOOR - high
    sketch.box(left, level, wide, high, width=0, fill=blue, opacity=0.22)
    radius = min(stretch(column.bubble_diameter, 1e-3, 0.1, 1.2, 7) ** 1.15 * 1.1, wide / 5)
    gas = holdup * wide * high
    if column.regime != "bubbly":  # Some of the gas has merged into large bubbles that race up the middle.
        large = int(stretch(values["gas_velocity"] / column.transition_velocity, 1, 10, 1, 6))
        for x, y in zip(
            _MIDDLE + 0.4 * wide * (_ACROSS[:large] - 0.5),
            level + 20 + (high - 40) * _UP[:large],
            strict=True,
        ):
            sketch.outline(f"M{x - 13:.1f} {y:.1f}a13 12 0 0 1 26 0q-13 4 -26 0z", blue, fill="Canvas")
        gas -= 280 * large
    count = int(np.clip(round(gas / (np.pi * radius**2)), 1, _MOST))
    x, y = (
        left + radius + (wide - 2 * radius) * _ACROSS[:count],
        level + radius + (high - 2 * radius - 6) * _UP[:count],
    )
    sketch.discs(x, y, radius, blue, 0.9, fill="Canvas")
    sketch.line([left, right], level, blue, 1.8)
    sketch.line([left, left, right, right], [14, _FLOOR, _FLOOR, 14], width=2)
    sketch.line([left, right], _FLOOR - 4, dash="3 3", width=2)
    sketch.line([left - 6, right + 8], _FLOOR - _STILL, dash="4 3", width=0.9)
    sketch.text(right + 12, _FLOOR - _STILL + 12, "level with no gas", align="start", size=13)
    sketch.text(right + 12, min(level + 2, _FLOOR - _STILL - 6), f"ε = {percent(holdup)} gas", blue, "start")
    sketch.text(right + 12, 168, column.regime, align="start")
    sketch.text(right + 12, 188, f"d_b = {bubble}", align="start")
    sketch.dimension(left, 8, right, 8)
    sketch.text(right + 12, 14, f"D_c = {units.rough(DIAMETER, values['diameter'])}", align="start")
    reach = stretch(values["gas_velocity"], 0.002, 0.4, 12, 42)
    for share in (-0.25, 0, 0.25):
        sketch.arrow(
            _MIDDLE + share * wide,
            _FLOOR + 3 + reach,
            _MIDDLE + share * wide,
            _FLOOR + 3,
            fig.MOMENTUM.colour,
            2,
        )
    sketch.text(
        right + 12,
        _FLOOR + 22,
        f"u_g = {units.rough(GAS_VELOCITY, values['gas_velocity'])}",
        fig.MOMENTUM.colour,
        "start",
    )
    sketch.note("The bubbles and the width are not to scale.")
    return sketch
