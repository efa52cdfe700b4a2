"""The rates from a plate, a cylinder or a sphere."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

import hmt
from hmt.checks import Array
from hmt.notation import percent, typeset
from hmt.rates.body import BodyRates
from hmt.rates.concentration import stagnant_factor
from hmt.rates.states import expansion_between
from hmt_ui import quantities as q
from hmt_ui import units as u
from hmt_ui.cases import flow, medium
from hmt_ui.charts import figure as fig
from hmt_ui.frame.fields import Values
from hmt_ui.frame.study import Results
from hmt_ui.frame.summary import UNKNOWN, Offer, Reading, Summary
from hmt_ui.frame.tables import Table
from hmt_ui.text import tex
from hmt_ui.topics.rates import solute
from hmt_ui.topics.rates.case import (
    AREA,
    HEAT,
    LATENT,
    MASS,
    Numbered,
    coefficient_rows,
    crossing,
    given,
    known_phase_notices,
    properties_note,
    without_mass,
)
from hmt_ui.topics.rates.solute import Solute
from hmt_ui.units import Quantity, Units

DRAG = Quantity("Drag", "F", u.FORCE, "The stream's friction on this side of the plate.")
GRASHOF = Quantity(
    "Grashof number", "Gr", help="Buoyancy against viscosity. It counts once Gr is above a tenth of Re²."
)
# The solute's own bulk flow earns a warning when it would add this much.
_DILUTE = 1.1


@dataclass(frozen=True)
class Body:
    """`arguments` are those of `hmt.body_rates`, without the velocity."""

    values: Values
    medium: medium.Medium
    solute: Solute
    film_temperature: float
    arguments: Values
    rates: BodyRates

    @property
    def bulk_flow(self) -> float:
        return stagnant_factor(self.solute.surface.fraction, self.solute.stream.fraction)

    @property
    def figures(self) -> int:
        """Those that a rate deserves."""
        return (
            3 if given(self.values) else Reading(HEAT, 0, scatter=self.rates.flow.scatter or UNKNOWN).figures
        )

    @property
    def latent_rate(self) -> float | None:
        return self.solute.latent_rate(self.rates.mass_rate, self.values["surface_temperature"])

    @property
    def notices(self) -> list[hmt.Notice]:
        values = self.values
        notices = [
            *self.rates.notices,
            *self.medium.notices,
            *flow.speed_notices(self.medium, values["velocity"], values["pressure"]),
        ]
        if self.bulk_flow > _DILUTE and not values["stagnant"]:
            notices.append(
                hmt.Notice(
                    "The solute is not dilute: "
                    f"its own bulk flow would add {percent(self.bulk_flow - 1)} to the mass rate."
                )
            )
        if (
            not self.arguments["expansion"]
            and values["buoyancy"]
            and values["surface_temperature"] != values["temperature"]
        ):
            notices.append(
                hmt.Notice("Warmth lifts this liquid only if you type its expansion β.", quiet=True)
            )
        if values["stagnant"] and self.bulk_flow > _DILUTE:
            notices.append(
                hmt.Notice("The solute's bulk flow is counted in the mass rate, but not in h.", quiet=True)
            )
        phase = known_phase_notices(values, values["surface_temperature"], values["temperature"])
        return [
            *self.solute.relevant(notices),
            *phase,
            properties_note(values, "film", self.film_temperature),
        ]


def sliders(values: Values) -> list[str]:
    return ["velocity", "length" if values["shape"] == "plate" else "diameter", "surface_temperature"]


def folded(values: Values) -> list[str]:
    shape, typed, buoyant = values["shape"], values["fluid"] == medium.TYPED, values["buoyancy"]
    laws = {"plate": ["transition_reynolds", "transition", "laminar", "turbulent"], "sphere": ["sphere"]}.get(
        shape, []
    )
    return [
        *["width"] * (shape != "sphere"),
        "emissivity",
        "buoyancy",
        *["orientation"] * (buoyant and shape == "plate"),
        *["expansion"] * (buoyant and typed),
        *["densening"] * (buoyant and not solute.is_gas(values)),
        "stagnant",
        *laws,
        *["viscosity_ratio"] * (typed and shape == "sphere" and values["sphere"] == "whitaker"),
    ]


def solve(values: Values) -> Body:
    surface, stream, typed = (
        values["surface_temperature"],
        values["temperature"],
        values["fluid"] == medium.TYPED,
    )
    film, gas = (surface + stream) / 2, solute.is_gas(values)
    if typed:
        expansion = values["expansion"] or gas / film
    else:
        expansion = expansion_between(values["fluid"], surface, stream, values["pressure"])
    found = medium.solve(values | {"temperature": film})
    what = solute.solve(values, found.fluid.density)
    ends = [what.surface.mass, what.stream.mass]
    if values["stagnant"]:
        factor = stagnant_factor(what.surface.fraction, what.stream.fraction)
        ends = [factor * what.mixture.at(end, film) for end in (what.surface, what.stream)]
    lightness = what.mixture.lightness(what.surface, what.stream, values["densening"])
    keys = (
        "width",
        "orientation",
        "emissivity",
        "transition_reynolds",
        "laminar",
        "transition",
        "turbulent",
        "sphere",
    )
    arguments = {key: values[key] for key in keys} | given(values)
    arguments |= {
        "shape": values["shape"],
        "fluid": found.fluid,
        "diffusivity": found.diffusivity,
        "size": values[sliders(values)[1]],
        "surface_temperature": surface,
        "stream_temperature": stream,
        "surface_concentration": ends[0],
        "stream_concentration": ends[1],
        "expansion": expansion * values["buoyancy"],
        "solute_lightness": lightness * values["buoyancy"],
        "viscosity_ratio": values["viscosity_ratio"] if typed else 1.0,
    }
    return Body(
        values, found, what, film, arguments, hmt.body_rates(velocity=values["velocity"], **arguments)
    )


def summary(case: Body, units: Units) -> Summary:
    rates, values, computed = case.rates, case.values, not given(case.values)
    scatters = [
        each or UNKNOWN if computed else None for each in (rates.flow.scatter_h, rates.flow.scatter_m)
    ]
    sentence = crossing("surface", -rates.heat_rate, -rates.mass_rate, case.solute, units, case.figures)
    sentence += f", over {units.rough(AREA, rates.area)}."
    if case.latent_rate:
        latent = units.rough(HEAT, abs(case.latent_rate), case.figures)
        sentence += (
            f" Evaporating it takes {latent} more."
            if rates.mass_rate > 0
            else f" Condensing it gives {latent}."
        )
    if computed and rates.free_share > 0.5:
        sentence += " Buoyancy, not the stream, moves the fluid."
    if rates.radiation_rate:
        sentence += f" Radiation carries {percent(rates.radiation_rate / rates.heat_rate)} of the heat."
    readings = [
        Reading(HEAT, rates.heat_rate, scatter=scatters[0]),
        Reading(MASS, rates.mass_rate, scatter=scatters[1]),
    ]
    if case.latent_rate is not None:
        readings.append(Reading(LATENT, case.latent_rate, scatter=scatters[1]))
    if rates.drag and computed:
        readings.append(Reading(DRAG, rates.drag, f"{rates.forced.regime} flow"))
    readings += [Reading(q.H, rates.h, scatter=scatters[0]), Reading(q.H_M, rates.h_m, scatter=scatters[1])]
    if not case.solute.present:
        readings = [each for each in readings if each.quantity not in (MASS, q.H_M)]
        readings.append(Reading(q.NUSSELT, rates.flow.nusselt, scatter=scatters[0]))
    offer = flow.better_law(values, rates.notices)
    if case.bulk_flow > _DILUTE and not values["stagnant"]:
        offer = Offer("Add the solute's bulk flow", {"stagnant": True})
    used = [
        *rates.correlations,
        *case.medium.correlations,
        *case.solute.correlations,
        *[stagnant_factor] * values["stagnant"],
    ]
    return Summary(sentence, readings[:4], case.notices, used, [q.H, q.H_M, GRASHOF], offer)


def _across_velocity(case: Body) -> tuple[Array, BodyRates]:
    """From rest to a round speed above the case's own, and well above the one at which Gr = Re²."""
    even = np.sqrt(case.rates.grashof) * case.medium.fluid.kinematic_viscosity / case.arguments["size"]
    reach = max(1.2 * case.values["velocity"], 3 * even) or 1.0
    decade = 10 ** np.floor(np.log10(reach))
    top = decade * (3 if reach <= 3 * decade else 10)
    velocity = top * np.linspace(0, 1, 36) ** 2
    return velocity, hmt.body_rates(velocity=velocity, **case.arguments)


def chart(case: Body, units: Units) -> fig.Figure:
    (velocity, curve), now = _across_velocity(case), case.rates
    computed, panels = not given(case.values), []
    driven = np.broadcast_to((curve.free_share < 0.5) | (not computed), velocity.shape)
    edge = velocity[~driven].max() if not driven.all() else np.nan
    sides = (
        (HEAT, fig.HEAT, curve.heat_rate, now.heat_rate, curve.convection_rate, curve.forced.h, curve.h),
        (MASS, fig.MASS, curve.mass_rate, now.mass_rate, curve.mass_rate, curve.forced.h_m, curve.h_m),
    )
    for number, (quantity, style, rates, rate, convected, forced, both) in enumerate(
        sides[: 1 + case.solute.present]
    ):
        alone = rates + convected * (forced / np.maximum(both, 1e-300) - 1) if computed else np.nan
        marks = [
            fig.shade(velocity, driven, ""),
            fig.vertical(edge, "" if number else "← buoyancy rules"),
            fig.line(
                "Without buoyancy",
                velocity,
                np.broadcast_to(alone, velocity.shape),
                fig.GREY,
                legend=number == 0,
            ),
            fig.line(quantity.label, velocity, np.broadcast_to(rates, velocity.shape), style, legend=False),
            fig.here(case.values["velocity"], rate, ""),
        ]
        x = fig.Axis(q.VELOCITY, domain=(0, velocity[-1]), labelled=number == case.solute.present)
        panels.append(fig.Panel(x, fig.Axis(quantity), marks))
    return fig.Figure(
        "The heat rate and the mass rate against velocity, down to a still fluid.", panels, linked=True
    )


def curves(case: Body, units: Units) -> Table:
    velocity, curve = _across_velocity(case)
    columns = ((HEAT, curve.heat_rate), (MASS, curve.mass_rate), (q.H, curve.h), (q.H_M, curve.h_m))
    return Table(
        [(q.VELOCITY, velocity), *((head, np.broadcast_to(cells, velocity.shape)) for head, cells in columns)]
    )


def results(case: Body) -> Results:
    rates, found = case.rates, case.rates.flow
    molar_flux = rates.mass_rate / rates.area / case.solute.mixture.molar_mass
    factor = case.bulk_flow if case.values["stagnant"] else 1.0
    numbers: Numbered = {
        "heat_rate": (HEAT, rates.heat_rate),
        "mass_rate": (MASS, rates.mass_rate),
        "radiation": (Quantity("Radiation's part", "", u.WATT), rates.radiation_rate or None),
        "latent": (LATENT, case.latent_rate),
        "total": (
            Quantity("Heat and latent heat together", "", u.WATT),
            case.latent_rate and rates.heat_rate + case.latent_rate,
        ),
        "drag": (DRAG, rates.drag),
        "molar_flux": (Quantity("Molar flux", "N", u.MOLAR_FLUX), molar_flux),
        "coefficient": (q.H, rates.h),
        **coefficient_rows(case.solute, rates.h_m, case.film_temperature, factor),
        "area": (AREA, rates.area),
        "reynolds": (q.REYNOLDS, found.reynolds),
        "grashof": (GRASHOF, rates.grashof),
        "nusselt": (q.NUSSELT, found.nusselt),
        "sherwood": (q.SHERWOOD, found.sherwood),
    }
    return Results(without_mass(numbers, case.solute), case.notices)


def method(case: Body) -> Iterator[str]:
    rates, found, a = case.rates, case.rates.flow, case.arguments
    if not given(case.values):
        yield (
            "The stream and buoyancy each give a Nu and a Sh, by the laws below, "
            "and the two are joined by their cubes."
        )
        yield (
            rf"$$Re = {tex(found.reynolds)}, "
            rf"\quad Gr = \frac{{g\,|\Delta\rho|\,L^3}}{{\rho\,\nu^2}} = {tex(rates.grashof)}, "
            rf"\quad Nu = {tex(found.nusselt)}, \quad Sh = {tex(found.sherwood)}"
        )
    yield "Each rate is a coefficient, times the area, times a driving force."
    yield (
        rf"$$q = h A\,(T_s - T_\infty) + q_\text{{rad}} = {tex(rates.h)} \cdot {tex(rates.area)} \cdot "
        rf"({tex(a['surface_temperature'] - a['stream_temperature'])}) + ({tex(rates.radiation_rate)}) "
        rf"= {tex(rates.heat_rate)}\ \mathrm{{W}}"
    )
    yield (
        rf"$$n = h_m A\,(C_s - C_\infty) = {tex(rates.h_m)} \cdot {tex(rates.area)} \cdot "
        rf"({tex(a['surface_concentration'])} - {tex(a['stream_concentration'])}) = "
        rf"{tex(rates.mass_rate)}\ \mathrm{{kg/s}}"
    )
    if case.values["stagnant"]:
        yield (
            f"Both concentrations are at the film temperature, and times 1/y_BM = {typeset(case.bulk_flow)}."
        )
    elif solute.is_gas(case.values):
        yield (
            "As in textbooks, each concentration is p M/(R T) at its own temperature. "
            "The evaporation page takes "
            "both at the film temperature, so its rate can differ by a few per cent."
        )
    yield (
        "The books' other coefficients follow from the molar density c: k_y or k_x = c h_m, "
        "and k_G = h_m/(R T)."
    )
    yield (
        "<b>Assumed:</b> a steady state, a uniform surface, and a body alone in a wide stream. "
        "A plate has one active side."
    )
