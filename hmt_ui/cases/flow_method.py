"""The working that the three pages on the shared flow case have in common."""

from hmt_ui.cases.flow import Flow
from hmt_ui.cases.medium import TYPED
from hmt_ui.text import tex


def groups(case: Flow) -> list[str]:
    """Where the properties come from, and the groups with this case's numbers."""
    fluid, mean, values = case.fluid, case.mean, case.values
    symbol, size = ("L", values["length"]) if case.shape == "plate" else ("d", values["diameter"])
    rho, mu, k, c_p, d = map(
        tex, (fluid.density, fluid.viscosity, fluid.conductivity, fluid.heat_capacity, case.diffusivity)
    )
    origin = "those under More inputs" if values["fluid"] == TYPED else "from CoolProp"
    return [
        f"<b>Groups.</b> The properties are {origin}. Diffusivity: {case.source}.",
        rf"$$Re = \frac{{\rho U {symbol}}}{{\mu}} = \frac{{{rho} \cdot {tex(values['velocity'])} \cdot "
        rf"{tex(size)}}}{{{mu}}}"
        rf" = {tex(mean.reynolds)}",
        rf"$$Pr = \frac{{\mu c_p}}{{k}} = \frac{{{mu} \cdot {c_p}}}{{{k}}} = {tex(mean.prandtl)}",
        rf"$$Sc = \frac{{\mu}}{{\rho D}} = \frac{{{mu}}}{{{rho} \cdot {d}}} = {tex(mean.schmidt)},"
        rf"\quad Le = \frac{{Sc}}{{Pr}} = {tex(mean.lewis)}",
        "<b>Mean coefficients.</b> The correlations below give Nu. Unless one states its own Sh, "
        "it gives that with Sc in place of Pr.",
        *_plate_mean(case),
        rf"$$h = \frac{{Nu\,k}}{{{symbol}}} = \frac{{{tex(mean.nusselt)} \cdot {k}}}{{{tex(size)}}} = "
        rf"{tex(mean.h)}"
        r"\ \mathrm{W/(m^2\,K)}",
        rf"$$h_m = \frac{{Sh\,D}}{{{symbol}}} = \frac{{{tex(mean.sherwood)} \cdot {d}}}{{{tex(size)}}} = "
        rf"{tex(mean.h_m)}"
        r"\ \mathrm{m/s}",
    ]


def _plate_mean(case: Flow) -> list[str]:
    mean, values = case.mean, case.values
    if case.shape != "plate":
        return []
    integral, reynolds, prandtl = r"$$Nu = \int_0^L \frac{Nu_x}{x}\,dx", tex(mean.reynolds), tex(mean.prandtl)
    if values["laminar"] != "pohlhausen" or (
        mean.regime != "laminar" and (values["transition"], values["turbulent"]) != ("abrupt", "colburn")
    ):
        return [f"{integral} = {tex(mean.nusselt)}"]
    if mean.regime == "laminar":
        return [rf"{integral} = 0.664\,({reynolds})^{{1/2}}\,({prandtl})^{{1/3}} = {tex(mean.nusselt)}"]
    return [
        rf"{integral} = [0.037\,({reynolds})^{{4/5}} - A]\,({prandtl})^{{1/3}} = {tex(mean.nusselt)}",
        r"$$A = 0.037\,Re_c^{4/5} - 0.664\,Re_c^{1/2}, \quad Re_c = "
        rf"{tex(values['transition_reynolds'])}",
    ]
