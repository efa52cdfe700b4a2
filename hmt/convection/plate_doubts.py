"""How far a plate's laws can be trusted: the warnings, and the scatter."""

import numpy as np

from hmt.checks import Array, Numbers
from hmt.notation import typeset
from hmt.records import Notice, Scatter

THIN_LAYER = 100
_LARGEST_GAP = 0.2
IN_AIR = Scatter(-0.11, 0.11, "measurements in air about Lienhard's law (2020); none is known for liquids")


def flow_notices(reynolds: Numbers, onset: Numbers, mean: bool) -> list[Notice]:
    """Limits of the boundary-layer picture itself, whichever law is used."""
    notices = []
    if mean and np.any(reynolds < THIN_LAYER):
        notices.append(
            Notice(
                f"Re = {np.min(reynolds):.3g} is below about 100: the layer is not thin against the "
                "plate's length, and boundary-layer formulas read low."
            )
        )
    if mean and np.any((reynolds > onset) & (reynolds < 1e4)):
        notices.append(
            Notice("Below about Re = 10⁴ a plate's layer does not stay turbulent, even if tripped.")
        )
    if np.any((onset > 3e6) & (reynolds > 3e6)):
        notices.append(
            Notice("A plate seldom stays laminar beyond Re = 3 × 10⁶, even in a very quiet stream.")
        )
    return notices


def gap_notices(factors: dict[str, Array], liquid_metal: Numbers) -> list[Notice]:
    """Where Lienhard's law and the textbook's are far apart, for "h" or for "h_m"."""
    gaps = {}
    for name, ends in factors.items():
        off = np.abs(1 / ends - 1)
        if off.max() > _LARGEST_GAP:
            worst = typeset(ends[off.argmax()], 3 if 1 < ends[off.argmax()] < 1.3 else 2)
            reach = "" if ends[0] == ends[1] else "up to " if off.argmax() else "down to "
            gaps[name] = f"{reach}{worst} times"
    if not gaps:
        return []
    words = " and ".join(f"{gap} this {name}" for name, gap in gaps.items())
    about = "" if len(gaps) == 2 else "heat" if "h" in gaps else "mass"
    if gaps.get("h") == gaps.get("h_m"):
        words = f"{gaps['h']} as much"
    advice = "Neither is made for such a fluid." if liquid_metal else "It follows measurements more closely."
    text = f"The textbook's turbulent law is doubtful here: Lienhard's law gives {words}. {advice}"
    return [Notice(text, kind="plate_law", about=about)]


def widened(factors: Array) -> Scatter:
    return Scatter(
        float(min(factors.min(), 1) * (1 + IN_AIR.low) - 1),
        float(max(factors.max(), 1) * (1 + IN_AIR.high) - 1),
        f"{IN_AIR.span} for measurements in air about Lienhard's law (2020), widened by the gap "
        "between that law and the textbook's here",
    )


def lowered(factor: float) -> Scatter:
    return IN_AIR._replace(
        low=min(factor, 1) * (1 + IN_AIR.low) - 1,
        source=f"{IN_AIR.span} for measurements in air about Lienhard's law (2020), and lower because "
        "a real transition is gradual",
    )
