"""The outlet values and the rates of a pipe, a rectangular duct or a packed bed."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hmt.notation import percent, typeset
from hmt.records import Scatter
from hmt_ui import quantities as q
from hmt_ui import units as u
from hmt_ui.cases import flow_rate
from hmt_ui.charts import figure as fig
from hmt_ui.frame.study import Results
from hmt_ui.frame.summary import UNKNOWN, Reading, Summary
from hmt_ui.frame.tables import Table
from hmt_ui.text import tex
from hmt_ui.topics.rates.case import (
    AREA,
    HEAT,
    LATENT,
    MASS,
    Numbered,
    coefficient_rows,
    crossing,
    given,
    without_mass,
)
from hmt_ui.topics.rates.duct_case import Duct, in_series, outer
from hmt_ui.units import Quantity, Units

OUTLET = Quantity("Outlet temperature", "T_out", u.CELSIUS, "The mixed mean over the outlet.")
OUTLET_SOLUTE = Quantity("Outlet concentration", "C_out", u.CONCENTRATION)
WALL = Quantity("Wall at the outlet", "T_w", u.CELSIUS)
DROP = Quantity("Pressure drop", "Δp", u.PASCAL)
_TEMPERATURE, _CONCENTRATION = Quantity("", "T", u.CELSIUS), Quantity("", "C", u.CONCENTRATION)


def _controls(case: Duct) -> str:
    """Which resistance is the largest, where there are several."""
    rates, words = case.rates, ""
    further = {"heat": outer(case.values), "mass": {"the second film": case.arguments["mass_resistance"]}}
    for (name, others), film in zip(further.items(), (rates.h, rates.h_m), strict=True):
        if any(others.values()):
            parts = {"the fluid's own film": 1 / film, **others}
            largest = max(parts, key=parts.__getitem__)
            words += (
                f" For {name}, {largest} controls, "
                f"with {percent(parts[largest] / sum(parts.values()))} of the resistance."
            )
    return words


def summary(case: Duct, units: Units) -> Summary:
    rates, computed = case.rates, not given(case.values)
    sentence = (
        f"{crossing('fluid', rates.heat_rate, rates.mass_rate, case.solute, units, 3)}, and leaves at "
        f"{units.rough(OUTLET, rates.outlet_temperature)}.{_controls(case)}"
    )

    def under(symbol: str, scatter: Scatter | None) -> str:
        """A rate is less sensitive than its coefficient, so the scatter is given as the coefficient's."""
        return "" if not computed else f"{symbol}: {scatter.span if scatter else 'scatter unknown'}"

    wall = f"wall {units.rough(WALL, rates.outlet_wall_temperature)}" * (
        not case.fixed or in_series(case.values)
    )
    readings = [
        Reading(replace(HEAT, figures=3), rates.heat_rate, under("h", rates.flow.scatter_h) * case.fixed),
        Reading(replace(MASS, figures=3), rates.mass_rate, under("h_m", rates.flow.scatter_m)),
        Reading(
            OUTLET,
            rates.outlet_temperature,
            wall or f"C_out = {units.rough(OUTLET_SOLUTE, rates.outlet_concentration)}",
        ),
        Reading(
            replace(DROP, figures=3),
            rates.pressure_drop,
            f"{rates.flow.regime}, Re = {typeset(rates.flow.reynolds, 2)}",
        ),
    ]
    if not case.solute.present:
        readings[1] = Reading(
            q.H, rates.h, scatter=rates.flow.scatter_h or UNKNOWN if computed and case.fixed else None
        )
        readings[2] = readings[2]._replace(remark=wall)
    used = [*rates.correlations, *case.medium.correlations, *case.solute.correlations]
    return Summary(sentence, readings, case.notices, used, [q.H, q.H_M, q.REYNOLDS])


def chart(case: Duct, units: Units) -> fig.Figure:
    x, fluid, wall, solute = case.along
    held = case.values["surface_temperature"] if case.fixed else np.nan
    moving = wall if not case.fixed or in_series(case.values) else np.full(x.shape, np.nan)
    surface = "particles" if case.values["section"] == "bed" else "wall"
    heat = [
        fig.horizontal(held, "outside" if in_series(case.values) else surface),
        fig.tagged(surface, x, moving, fig.HEAT.thin()),
        fig.line("Temperature", x, fluid, fig.HEAT, legend=False),
        fig.here(x[-1], fluid[-1], ""),
    ]
    mass = [
        fig.horizontal(case.arguments["wall_concentration"], surface),
        fig.line("Concentration", x, solute, fig.MASS, legend=False),
        fig.here(x[-1], solute[-1], ""),
    ]
    return fig.Figure(
        "The fluid's temperature and concentration along the duct, as they approach the wall's.",
        [
            fig.Panel(
                fig.Axis(q.POSITION, labelled=not case.solute.present),
                fig.Axis(_TEMPERATURE, zero=False),
                heat,
            ),
            fig.Panel(fig.Axis(q.POSITION), fig.Axis(_CONCENTRATION), mass),
        ][: 1 + case.solute.present],
        linked=True,
    )


def curves(case: Duct, units: Units) -> Table:
    heads = q.POSITION, _TEMPERATURE, replace(WALL, label=""), _CONCENTRATION
    return Table(list(zip(heads, case.along, strict=True)))


def results(case: Duct) -> Results:
    rates, a = case.rates, case.arguments
    lacking = a["wall_concentration"] - a["inlet_concentration"]
    numbers: Numbered = {
        "outlet_temperature": (OUTLET, rates.outlet_temperature),
        "outlet_concentration": (OUTLET_SOLUTE, rates.outlet_concentration),
        "approach": (
            Quantity("Approach to the wall's concentration", "", u.PERCENT),
            (rates.outlet_concentration - a["inlet_concentration"]) / lacking if lacking else None,
        ),
        "heat_rate": (HEAT, rates.heat_rate),
        "mass_rate": (MASS, rates.mass_rate),
        "latent": (LATENT, case.solute.latent_rate(rates.mass_rate, case.values["surface_temperature"])),
        "wall_temperature": (WALL, rates.outlet_wall_temperature),
        "wall_excess": (
            Quantity("Wall over the fluid, at the outlet", "", u.DEGREES),
            rates.outlet_wall_temperature - rates.outlet_temperature,
        ),
        "heat_flux": (Quantity("Heat flux at the outlet", "", u.HEAT_FLUX), rates.outlet_heat_flux),
        "pressure_drop": (DROP, rates.pressure_drop),
        "power": (Quantity("Pumping power", "P", u.POWER), rates.pumping_power),
        "coefficient": (q.H if case.fixed else replace(q.H, label="Heat transfer at the outlet"), rates.h),
        "overall": (
            Quantity("Overall for heat", "U_h", u.COEFFICIENT),
            rates.overall_h if a["resistance"] else None,
        ),
        **coefficient_rows(case.solute, rates.h_m, case.mean_temperature),
        "overall_mass": (
            Quantity("Overall for mass", "K", u.SPEED),
            rates.overall_h_m if a["mass_resistance"] else None,
        ),
        "area": (AREA, rates.area),
        "velocity": (replace(q.VELOCITY, label="Mean velocity"), rates.velocity),
        "mass_flow": (flow_rate.MASS.quantity, a["mass_flow"]),
        "reynolds": (q.REYNOLDS, rates.flow.reynolds),
    }
    return Results(without_mass(numbers, case.solute), case.notices)


def method(case: Duct) -> Iterator[str]:
    rates, a = case.rates, case.arguments
    capacity, volume = a["mass_flow"] * a["fluid"].heat_capacity, a["mass_flow"] / a["fluid"].density
    yield (
        "The flow and its laws give h and h_m. A rectangle takes d = 4 × section/perimeter, "
        "and a bed its particles' "
        "diameter, with 6 (1 − ε)/d_p of surface in each volume."
    )
    yield (
        rf"$$Re = {tex(rates.flow.reynolds)}, \quad h = {tex(rates.h)}\ \mathrm{{W/(m^2\,K)}}, \quad "
        rf"h_m = {tex(rates.h_m)}\ \mathrm{{m/s}}, \quad A = {tex(rates.area)}\ \mathrm{{m^2}}"
    )
    if case.fixed:
        yield (
            "The driving force shrinks on the way, so the fluid nears the wall's value ever more slowly. "
            "In series, 1/U = 1/h + R."
        )
        yield (
            rf"$$\frac{{T_s - T_\text{{out}}}}{{T_s - T_\text{{in}}}} = "
            rf"\exp\left(-\frac{{UA}}{{\dot m c_p}}\right) = "
            rf"\exp\left(-\frac{{{tex(rates.overall_h)} \cdot {tex(rates.area)}}}{{{tex(capacity)}}}\right)"
        )
    else:
        yield "A uniform flux warms the fluid in a straight line, and the wall stays q″/h above it."
    yield (
        rf"$$q = \dot m c_p\,(T_\text{{out}} - T_\text{{in}}) = {tex(capacity)} \cdot "
        rf"({tex(rates.outlet_temperature - a['inlet_temperature'])}) = {tex(rates.heat_rate)}\ \mathrm{{W}}"
    )
    yield (
        "The solute nears the wall's value in the same way, with the volume flow Q, and 1/K = 1/h_m + m/k_2."
    )
    yield (
        rf"$$n = Q\,(C_s - C_\text{{in}})\,(1 - e^{{-KA/Q}}) = {tex(volume)} \cdot "
        rf"({tex(a['wall_concentration'] - a['inlet_concentration'])})"
        rf" \cdot (1 - e^{{-({tex(rates.overall_h_m * rates.area / volume)})}}) = "
        rf"{tex(rates.mass_rate)}\ \mathrm{{kg/s}}"
    )
    yield (
        "<b>Assumed:</b> a steady flow, a smooth wall, a dilute solute, no buoyancy, "
        "and the friction of developed flow. "
        "A velocity or a volume flow is the inlet's. "
        "A gas's concentrations are per volume at the mean temperature."
    )
