"""Why one equation serves all three layers."""

from collections.abc import Iterator

from hmt.notation import percent, typeset
from hmt_ui.text import tex
from hmt_ui.topics.boundary_layers.case import Plate


def method(case: Plate) -> Iterator[str]:
    yield "<b>1. Four conservation laws</b> in a thin, steady layer: mass, momentum, energy and the solute."
    yield r"$$\frac{\partial u}{\partial x} + \frac{\partial v}{\partial y} = 0"
    for field, gradient, spread in (
        ("u", r"-\frac{1}{\rho}\frac{dp}{dx} + ", r"\nu"),
        ("T", "", r"\alpha"),
        ("C", "", "D"),
    ):
        yield (
            rf"$$u \frac{{\partial {field}}}{{\partial x}} + v \frac{{\partial {field}}}{{\partial y}} = "
            rf"{gradient}{spread} \frac{{\partial^2 {field}}}{{\partial y^2}}"
        )
    yield (
        "<b>2. Scale them</b>: lengths by L, velocities by U, and each field so that it is 0 at the wall "
        "and 1 in the stream."
    )
    yield (
        r"$$u^* = \frac{u}{U}, \quad T^* = \frac{T - T_s}{T_\infty - T_s}, \quad C^* = \frac{C - "
        r"C_s}{C_\infty - C_s}"
    )
    yield (
        "<b>3. One equation remains</b> for all three. Only momentum has a term of its own, −dp*/dx*, and a "
        "flat plate has none."
    )
    yield (
        r"$$u^* \frac{\partial \phi}{\partial x^*} + v^* \frac{\partial \phi}{\partial y^*} = "
        r"\Gamma\,\frac{\partial^2 \phi}{\partial y^{*2}},"
        r"\quad \Gamma = \frac{1}{Re},\ \frac{1}{Re\,Pr},\ \frac{1}{Re\,Sc}"
    )
    yield (
        "<b>4. The wall slopes are the coefficients.</b> So Nu and Sh are one function, of Pr and of Sc. "
        "That is the analogy."
    )
    yield r"$$\left.\frac{\partial \phi}{\partial y^*}\right|_0 = \frac{C_f\,Re}{2},\ Nu,\ Sh"
    yield "<b>5. Solve it.</b> With η = y √(U/νx) they become the ordinary equations below. Here:"
    yield (
        rf"$$\frac{{C_f \sqrt{{Re_x}}}}{{2}} = {tex(case.heat.wall_shear)}, \quad "
        rf"\frac{{Nu_x}}{{\sqrt{{Re_x}}}} = {tex(case.heat.wall_gradient)},"
        rf"\quad \frac{{Sh_x}}{{\sqrt{{Re_x}}}} = {tex(case.mass.wall_gradient)}"
    )
    yield (
        "Chilton–Colburn takes these slopes as proportional to ∛Pr and ∛Sc. With Pr = "
        f"{typeset(case.prandtl)} and "
        f"Sc = {typeset(case.schmidt)}, the exact h/h_m differs from that by "
        f"{percent(case.deviation, signed=True)}."
    )
