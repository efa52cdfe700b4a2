"""Coefficients that are given, in the place of computed ones."""

from dataclasses import replace

from hmt.checks import Numbers, non_negative, plain
from hmt.convection.analogies import chilton_colburn, h_from_h_m, h_m_from_h
from hmt.convection.result import Convection
from hmt.properties.fluids import Fluid
from hmt.records import Notice, gather


def with_given(
    flow: Convection, fluid: Fluid, diffusivity: Numbers, length: Numbers, h: Numbers, h_m: Numbers
) -> Convection:
    """The flow with whichever of h and h_m is not None. Given one, the analogy gives the other."""
    if h is None and h_m is None:
        return flow
    by_analogy, notices = h is None or h_m is None, []
    if by_analogy:
        found, about = ("h", "heat") if h is None else ("h_m", "mass")
        notices.append(Notice(f"{found} follows by the Chilton–Colburn analogy.", quiet=True, about=about))
        ranges = chilton_colburn.check(prandtl=flow.prandtl, schmidt=flow.schmidt)
        notices += [each.reworded(each, about) for each in ranges]
    h = h_from_h_m(h_m, fluid, diffusivity=diffusivity) if h is None else plain(non_negative("h", h))
    h_m = h_m_from_h(h, fluid, diffusivity=diffusivity) if h_m is None else plain(non_negative("h_m", h_m))
    return replace(
        flow,
        setting=None,
        nusselt=plain(h * length / fluid.conductivity),
        sherwood=plain(h_m * length / diffusivity),
        h=h,
        h_m=h_m,
        in_range=True,
        correlations=(chilton_colburn,) * by_analogy,
        notices=gather(fluid.notices, notices),
        scatter_h=None,
        scatter_m=None,
    )
