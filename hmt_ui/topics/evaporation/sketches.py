"""The pictures of the evaporation page."""

from collections.abc import Sequence

import numpy as np

from hmt.evaporation.crossflow import Crossflow
from hmt.evaporation.surface import Evaporation
from hmt.notation import percent
from hmt_ui import quantities as q
from hmt_ui import units as u
from hmt_ui.cases import flow_sketch
from hmt_ui.charts import figure as fig
from hmt_ui.charts.sketch import GREY, Sketch, stretch
from hmt_ui.scene.fields import Values
from hmt_ui.units import Quantity, Units

_HEAT, _MASS, _FLOW = fig.HEAT.colour, fig.MASS.colour, fig.MOMENTUM.colour
_FLUX = Quantity("", unit=u.HEAT_FLUX)


def wet_surface(values: Values, result: Evaporation, units: Units) -> Sketch:
    """The two arrows share one scale of heat flux, so they are equal on an unheated surface."""
    surface, drop = units.rough(q.TEMPERATURE, result.surface_temperature), result.shape == "drop"
    sketch = Sketch(
        f"A wet {result.shape} at {surface} in a stream of air, which exchanges heat and vapour with it."
    )
    _air(sketch, values, units)
    sketch.text(4, 36, f"U = {units.rough(q.VELOCITY, values['velocity'])}", _FLOW, "start")
    if values["velocity"]:
        flow_sketch.stream(sketch, values["velocity"], np.linspace(60, 190, 6))
    floor = 190 if drop else 200
    if drop:
        radius = stretch(result.size, 2e-5, 5e-3, 24, 40)
        sketch.discs(185, floor + 22, radius, _MASS, 1.5, fill=_MASS, opacity=0.3)
        sketch.text(185 + radius + 6, floor + 26, f"T_s = {surface}", align="start")
        sketch.dimension(185 - radius, 259, 185 + radius, 259, f"d = {units.rough(q.DIAMETER, result.size)}")
    else:
        sketch.box(60, floor, 250, 9, _MASS, fill=_MASS, opacity=0.35)
        sketch.box(60, floor + 9, 250, 8, fill=GREY, opacity=0.5)
        sketch.text(310, floor + 35, f"T_s = {surface}", align="end")
        sketch.dimension(60, 254, 310, 254, f"L = {units.rough(q.LENGTH, result.size)}")
        if result.held and result.total_heat_flux:
            ends = (floor + 44, floor + 19)[:: 1 if result.total_heat_flux > 0 else -1]
            sketch.arrow(80, ends[0], 80, ends[1], _HEAT, 3)
            sketch.text(92, floor + 35, "heater" if result.total_heat_flux > 0 else "cooler", _HEAT, "start")
    sides = (
        (-1, result.convective_heat_flux + result.radiative_heat_flux, _HEAT, "heat"),
        (1, result.latent_heat_flux, _MASS, "vapour"),
    )
    for side, leaving, colour, name in sides:
        reach = stretch(abs(leaving), 3, 3e4, 14, 118) * bool(leaving)
        near = (185 + side * (15 if drop else 62), floor - 6 - (radius - 26 if drop else 0))
        far = (near[0] + side * 0.4 * reach * drop, near[1] - reach)
        (x, y), (x2, y2) = (near, far) if leaving > 0 else (far, near)
        sketch.arrow(x, y, x2, y2, colour, 4.5)
        middle = far[0] + side * 26 * drop
        sketch.text(
            middle,
            far[1] - 23,
            f"{name} {'out' if leaving > 0 else 'in'}" if leaving else f"no {name}",
            colour,
        )
        sketch.text(middle, far[1] - 7, units.rough(_FLUX, abs(leaving)), size=13)
    sketch.note("Not to scale. Longer arrows carry more heat.")
    return sketch


def water_sheet(
    values: Values, result: Crossflow, convective: float, outwards: Sequence[bool], units: Units
) -> Sketch:
    """`convective` is the part of h_t, in W/(m²·K), that convection alone would give.

    `outwards` says whether all the heat, the convective heat and the vapour leave the water.
    """
    sketch = _rig("Ducted air crosses a falling sheet of water, and exchanges heat and vapour with it.")
    _air(sketch, values, units)
    sketch.text(4, 256, f"Film at {units.rough(q.TEMPERATURE, values['film_temperature'])}", align="start")
    reach = stretch(result.h_t, 10, 1e4, 60, 165)
    arrows = (
        (104, reach, _HEAT, "all the heat, h_t"),
        (150, max(reach * min(convective / result.h_t, 1), 9), _HEAT, "convection alone"),
        (196, stretch(result.h_m, 1e-3, 1, 40, 150), _MASS, "vapour, h_m"),
    )
    for (y, length, colour, name), leaves in zip(arrows, outwards, strict=True):
        tail, head = (146, 146 + length) if leaves else (146 + length, 146)
        sketch.arrow(tail, y, head, y, colour, 2 if "alone" in name else 4)
        sketch.text(150, y - 11, name, colour, "start")
    sketch.note("The heat arrows are to scale, by the modified analogy.")
    return sketch


def variables(repeating: Sequence[str]) -> Sketch:
    """The twelve variables, where each belongs. The repeating ones are ringed."""
    sketch = _rig(f"The crossflow rig with its twelve variables, of which {len(repeating)} repeat.")
    sketch.dimension(305, 60, 305, 228)
    places = {
        "V": (30, 36),
        "ρ": (180, 96),
        "μ": (220, 96),
        "k": (260, 96),
        "c_p": (180, 144),
        "D": (220, 144),
    }
    places |= {
        "i_f": (260, 144),
        "h": (180, 192),
        "h_m": (220, 192),
        "ΔT": (260, 192),
        "h_fg": (168, 30),
        "L": (302, 36),
    }
    for symbol, (x, y) in places.items():
        if symbol in repeating:
            sketch.discs(x, y - 5, 15, fig.OTHERS[2].colour, 2, fill=fig.OTHERS[2].colour, opacity=0.15)
        sketch.text(x, y, symbol, size=16)
    sketch.note("The ringed variables repeat.")
    return sketch


def _air(sketch: Sketch, values: Values, units: Units) -> None:
    air = units.rough(q.TEMPERATURE, values["air_temperature"])
    sketch.text(4, 16, f"Air at T_∞ = {air}, {percent(values['relative_humidity'])} humid", align="start")


def _rig(description: str) -> Sketch:
    sketch = Sketch(description)
    for y in (54, 228):
        sketch.box(4, y, 118, 6, fill=GREY, opacity=0.5)
        sketch.box(146, y, 170, 6, fill=GREY, opacity=0.5)
    sketch.box(126, 34, 16, 222, _MASS, fill=_MASS, opacity=0.3)
    sketch.arrow(134, 215, 134, 262, _MASS, 2)
    sketch.text(150, 256, "falling water", align="start")
    for y in (88, 125, 162, 199):
        sketch.arrow(14, y, 100, y, _FLOW)
    return sketch
