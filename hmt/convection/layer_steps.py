"""The steps of the solved boundary layers."""

import numpy as np

from hmt.convection.layers import PlateLayers
from hmt.exact.similarity import Similarity
from hmt.working.sheet import Sheet
from hmt.working.terms import Step

_ONE_EQUATION = (
    "In a thin layer on a flat plate, u, T and C each obey u ∂φ/∂x + v ∂φ/∂y = Γ ∂²φ/∂y², "
    "with Γ as ν, α or D "
    "and φ scaled from 0 at the wall to 1 in the stream. "
    "So Nu and Sh are one function, of Pr and of Sc: that "
    "is the analogy. With η as y √(U/νx) and u/U as f′, it becomes 2 f‴ + f f″ = 0 and 2 φ″ + Pr f φ′ = 0."
)
_BALANCE = "What the wall gives, the stream must carry: the integral I of f′ (1 − φ) checks the slope."


def one_equation(sheet: Sheet) -> None:
    sheet.section("One equation for all three layers", _ONE_EQUATION, always=True)


def similarity_steps(sheet: Sheet, layer: Similarity, number: Step, tag: str) -> Step:
    """The slope at the wall, for heat ("h") or mass ("m"), with the balance that it must satisfy."""
    what, group = ("heat", "Nu") if tag == "h" else ("mass", "Sh")
    note = f"The slope G at the wall is {group}_x/√Re_x, from 2 φ″ + {number.symbol} f φ′ = 0. {_BALANCE}"
    sheet.section(f"The exact laminar layer, for {what}", note)
    slope = sheet.found(f"G_{tag}", layer.wall_gradient, "", "solved", number, name="slope at the wall")
    eta = np.linspace(0, 3 * layer.thermal_thickness, 601)
    carried = np.trapezoid(layer.velocity_at(eta) * (1 - layer.temperature_at(eta)), eta)
    integral = sheet.found(f"I_{tag}", carried, "", "over the solved profiles")
    sheet.check(slope, f"G_{tag},I", number * integral / 2, slope)
    return slope


def edge_step(sheet: Sheet, layer: Similarity, number: Step, tag: str) -> Step:
    slope = similarity_steps(sheet, layer, number, "h" if tag == "t" else "m")
    return sheet.found(f"η_{tag}", layer.thermal_thickness, "", "where the solved φ is 0.99", slope)


def velocity_edge(sheet: Sheet, layer: Similarity) -> Step:
    sheet.section("Blasius's velocity layer")
    return sheet.found("η_u", layer.velocity_thickness, "", "where the solved u/U is 0.99")


def modelled_edges(
    sheet: Sheet, layers: PlateLayers, position: Step, reynolds: Step, *numbers: Step
) -> list[Step]:
    """The η of the three edges at one turbulent station."""
    scale = reynolds.value**0.5 / position.value
    source = "where the solved profile is 0.99"
    return [
        sheet.found(f"η_{tag}", layer.thickness[0] * scale, "", source, reynolds, *numbers)
        for tag, layer in (("u", layers.velocity), ("t", layers.thermal), ("c", layers.concentration))
    ]
