"""The inputs of a measurement and of the body that it is carried to, and the chart of both."""

from dataclasses import replace

import numpy as np

import hmt
from hmt.convection.carrying import LAMINAR, TURBULENT, Carried
from hmt.properties.diffusivity import solutes_in
from hmt_ui import quantities as q
from hmt_ui import units as u
from hmt_ui.cases import medium
from hmt_ui.charts import figure as fig
from hmt_ui.scene.fields import Choice, Field, Flag, Number, Values
from hmt_ui.units import Quantity

SAME, ANY = "same", "any"
MEASURED = {
    "h": Number("measured_h", replace(q.H, label="Measured"), 12.0, (1, 1e4), (1e-6, 1e8)),
    "h_m": Number("measured_h_m", replace(q.H_M, label="Measured"), 0.012, (1e-6, 1), (1e-12, 1e3)),
    "friction_coefficient": Number(
        "measured_friction", replace(q.FRICTION, label="Measured"), 0.003, (1e-3, 0.1), (1e-6, 100)
    ),
}
SIDES = {"h": (q.H, fig.HEAT), "h_m": (q.H_M, fig.MASS), "friction_coefficient": (q.FRICTION, fig.MOMENTUM)}
GROUP = Quantity(
    "Scaled Nu or Sh", "G", help="Nu/Pr^(1/3), or Sh/Sc^(1/3). For one shape, it depends on Re alone."
)
_OPTIONS = {each.key: each.options for each in medium.INPUTS if isinstance(each, Choice)}


def _follow_fluid(values: Values, fluid: str) -> Values:
    """The real fluid gets a solute that it knows, and a temperature at which it is itself."""
    solutes = solutes_in(fluid)
    changes: Values = {"real_temperature": 673.15 if fluid == "sodium" else 293.15}
    return (
        changes
        if values["real_solute"] in solutes
        else changes | {"real_solute": (*solutes, medium.TYPED)[0]}
    )


INPUTS: tuple[Field, ...] = (
    Choice(
        "measured",
        "I measured",
        {"h": "Heat transfer", "h_m": "Mass transfer", "friction_coefficient": "Fanning friction"},
        "h",
    ),
    *MEASURED.values(),
    Flag("carry", "Carry it to another size, speed or fluid"),
    Choice(
        "model_shape",
        "Shape",
        {ANY: "Any shape", "plate": "Flat plate", "pipe": "Pipe", "cylinder": "Cylinder", "sphere": "Sphere"},
        ANY,
        "A shape that has a law gives the exponent of Re.",
        then=lambda values, shape: {"exponent": 0.0},
    ),
    Number("real_velocity", Quantity("Real velocity", "", u.SPEED), 2.0, (0.01, 100), (1e-6, 1e3)),
    Number(
        "real_size",
        Quantity("Real size", "", u.METRE, "The same dimension as the model's."),
        2.0,
        (1e-3, 100),
        (1e-6, 1e4),
    ),
    Number(
        "exponent",
        Quantity(
            "Re's exponent",
            "m",
            help="0.5 in a laminar layer, about 0.6 for a bluff body, and 0.8 in turbulent flow.",
        ),
        0.0,
        (0.3, 1),
        (0, 1.5),
        step=0.01,
    ),
    Choice(
        "real_fluid",
        "Real fluid",
        {SAME: "The same as the model's"} | dict(_OPTIONS["fluid"]),
        SAME,
        then=_follow_fluid,
    ),
    Choice("real_solute", "Real solute", _OPTIONS["solute"], medium.TYPED),
    Number(
        "real_temperature",
        Quantity("Real temperature", "", u.CELSIUS),
        293.15,
        (253.15, 573.15),
        (10, 2500),
        step=1,
    ),
    Number("real_pressure", Quantity("Real pressure", "", u.PRESSURE), 101325.0, (1e4, 1e6), (100, 1e8)),
    Number(
        "real_diffusivity", replace(q.DIFFUSIVITY, label="Real diffusivity"), 2e-9, (1e-11, 1e-4), (1e-16, 1)
    ),
    Number(
        "real_viscosity",
        Quantity("Real kinematic viscosity", "ν", u.DIFFUSIVITY),
        1e-6,
        (1e-7, 1e-3),
        (1e-9, 10),
    ),
    Number(
        "real_conductivity", replace(q.CONDUCTIVITY, label="Real conductivity"), 0.6, (0.01, 100), (1e-4, 1e3)
    ),
    Number("real_prandtl", replace(q.PRANDTL, label="Real Prandtl number"), 7.0, (0.01, 1e4), (1e-4, 1e7)),
)


def value_of(values: Values) -> float:
    return float(values[MEASURED[values["measured"]].key])


def wanted(values: Values) -> str:
    """The coefficient that the measurement is to give."""
    return "h_m" if values["measured"] == "h" else "h"


def real_medium(values: Values) -> hmt.Medium:
    fluid, typed = values["real_fluid"], hmt.Solute(diffusivity=values["real_diffusivity"])
    if fluid == SAME:
        return medium.read(values)
    if fluid != medium.TYPED:
        solute = typed if values["real_solute"] == medium.TYPED else hmt.Solute(values["real_solute"])
        return hmt.Medium(fluid, solute, values["real_pressure"])
    # The density cancels from h and h_m. It only tells a gas from a liquid, as D does.
    density = 1.2 if values["real_diffusivity"] > 1e-7 else 1000.0
    viscosity, conductivity = values["real_viscosity"] * density, values["real_conductivity"]
    return hmt.Medium(
        hmt.Fluid(density, viscosity, conductivity, values["real_prandtl"] * conductivity / viscosity), typed
    )


def chart(carried: Carried, *, both: bool) -> fig.Figure:
    """With `both`, the real body stands on it too."""
    first, second = carried.model.reynolds, carried.real.reynolds
    low, high = min(first, second), max(first, second)
    x = np.geomspace(low / 300, high * 300, 49)
    fit, style = (x > low / 6) & (x < high * 6), SIDES[carried.kind][1]
    marks = []
    if carried.shape:
        marks.append(fig.line("This shape's law", x, carried.by_law(x), fig.OTHERS[1], fit=fit))
    if not both:
        marks.append(fig.here(first, carried.group, "Your measurement"))
    else:
        if not carried.shape:
            slopes = (LAMINAR, TURBULENT)
            edges = [carried.group_at(x, slope) for slope in slopes]
            marks.append(
                fig.area(
                    "Exponents from 0.5 to 0.8", x, edges[0], edges[1], replace(style, opacity=0.14), fit=fit
                )
            )
        marks += [
            fig.line("Assumed", x, carried.group_at(x), style, fit=fit),
            fig.dots("Model", first, carried.group, fig.INK, legend=False),
            fig.label(first, carried.group, "Model", place="above left"),
            fig.here(second, carried.group_at(second), "Real", below=True),
        ]
    return fig.Figure(
        "Heat and mass transfer on one scale, against the Reynolds number.",
        [fig.Panel(fig.Axis(q.REYNOLDS, log=True), fig.Axis(GROUP, log=True), marks)],
    )
