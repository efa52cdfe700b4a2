"""The working behind the analogy page."""

from collections.abc import Iterator

import hmt
from hmt_ui.cases import flow_method
from hmt_ui.cases.flow import Flow
from hmt_ui.text import tex


def method(case: Flow) -> Iterator[str]:
    fluid, mean = case.fluid, case.mean
    yield from flow_method.groups(case)
    yield "<b>The analogy</b> says that j_H = j_m, and so:"
    yield (
        rf"$$\frac{{h}}{{h_m}} = \rho\,c_p\,Le^{{2/3}} = {tex(fluid.density)} \cdot "
        rf"{tex(fluid.heat_capacity)} \cdot "
        rf"({tex(mean.lewis)})^{{2/3}} = {tex(hmt.analogy_ratio(fluid, diffusivity=case.diffusivity))}\ "
        r"\mathrm{J/(m^3\,K)}"
    )
    yield (
        "When Nu and Sh come from one formula with the exponent 1/3, this holds by algebra, which proves "
        "nothing. So the error on this page comes from an exact solution or from a turbulence model."
    )
