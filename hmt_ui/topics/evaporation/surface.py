"""A wet plate or a drop in a stream of air."""

from dataclasses import dataclass, replace

import numpy as np

import hmt
from hmt.convection.plate import TRANSITION_REYNOLDS
from hmt.evaporation.limits import WATER_EMISSIVITY
from hmt.evaporation.surface import Evaporation, HeatBalance
from hmt.notation import percent
from hmt_ui import quantities as q
from hmt_ui import units as u
from hmt_ui.cases import radiation
from hmt_ui.charts import figure as fig
from hmt_ui.quantities import ORIENTATIONS
from hmt_ui.scene.fields import Choice, Flag, Number, Values
from hmt_ui.scene.inputs import Inputs
from hmt_ui.scene.study import Results, headlines
from hmt_ui.scene.summary import UNKNOWN, Offer, Reading, Summary, remedies
from hmt_ui.scene.tables import Table, listing
from hmt_ui.scene.view import Below, View
from hmt_ui.topics.evaporation import air, sketches
from hmt_ui.units import Quantity, Units

SURFACE = Quantity("Surface temperature", "T_s", u.CELSIUS)
WET_BULB = Quantity(
    "Wet bulb", "", u.CELSIUS, "The psychrometric wet bulb. An unheated wet surface comes close to it."
)
FLUX = Quantity("Evaporation", "", u.MASS_FLUX, "Below zero, vapour condenses.")
RATE = Quantity("Evaporation", "", u.MASS_RATE, "Below zero, vapour condenses.")
VOLUME = Quantity("Water lost", "", u.LITRES_A_DAY, "Below zero, vapour condenses.")
LEVEL = Quantity("", "", u.MILLIMETRE)
LATENT_SHARE = Quantity("Latent share", "", u.PERCENT, figures=3)
LATENT = Quantity("Heat to evaporate it", "", u.HEAT_FLUX, "The latent heat that the vapour carries off.")
SUPPLIED = Quantity(
    "Heat to supply", "", u.HEAT_FLUX, "What holds the surface's temperature. Below zero, cooling."
)
DRYING_TIME = Quantity("Time to dry", "", u.DURATION)
HEAT_FLUX = Quantity("Heat flux", "", u.HEAT_FLUX)
FILM = Quantity("Water film", "", u.MILLIMETRE)
DROP = Quantity("Drop diameter", "d", u.MILLIMETRE)

_DEEP = 0.01  # m: so much water is a pool, which nobody waits to see dry.

INPUTS = (
    Choice("shape", "Wet surface", {"plate": "Plate", "drop": "Drop"}, "plate"),
    Number("velocity", Quantity("Air speed", "U", u.SPEED), 3.0, (0.1, 30), (0, 300)),
    Number("length", q.LENGTH, 0.3, (0.01, 10), (1e-4, 1e3)),
    Number("drop_diameter", DROP, 1e-3, (2e-5, 5e-3), (1e-7, 0.1)),
    Flag("held", "Hold the surface's temperature", help="Otherwise it is unheated, and finds its own."),
    Number("surface_temperature", SURFACE, 308.15, (273.15, 368.15), (223.15, 573.15), step=1),
    Number("film_thickness", FILM, 1e-4, (1e-5, 1e-2), (1e-8, 10)),
    Flag(
        "buoyancy",
        "Free convection",
        help="Cooled air sinks, and moist air rises. It counts in a slow stream.",
    ),
    Choice("orientation", "The wet side", ORIENTATIONS, "up"),
    Number("width", q.WIDTH, 1.0, (0.01, 10), (1e-4, 1e3)),
    Flag("radiation", "Radiation", help="Water's emissivity is 0.96."),
    radiation.surroundings("air_temperature"),
    Flag("tripped", "Tripped plate", help="Turbulent from its leading edge."),
)
PRESETS: dict[str, Values] = {
    "A wet plate in a breeze": {},
    "A drop in dry air (Ranz–Marshall)": {
        "shape": "drop",
        "air_temperature": 293.05,
        "relative_humidity": 0.0,
        "velocity": 2.46,
        "drop_diameter": 954e-6,
        "pressure": 99058.54,
    },
    "Spray drying": {
        "shape": "drop",
        "air_temperature": 393.15,
        "relative_humidity": 0.01,
        "velocity": 1.0,
        "drop_diameter": 1e-4,
    },
    "A heated pool": {
        "held": True,
        "surface_temperature": 301.15,
        "air_temperature": 293.15,
        "relative_humidity": 0.5,
        "length": 10.0,
        "width": 5.0,
        "film_thickness": 0.01,
    },
    "A puddle in still air": {"velocity": 0.0, "buoyancy": True, "radiation": True, "film_thickness": 1e-3},
    "Dew on a cold plate": {"held": True, "surface_temperature": 278.15, "relative_humidity": 0.7},
}


@dataclass(frozen=True)
class Surface:
    values: Values
    result: Evaporation


def sidebar(inputs: Inputs) -> None:
    plate = inputs.values["shape"] == "plate"
    inputs.presets(PRESETS, (*air.INPUTS, *INPUTS))
    inputs.ask("shape")
    inputs.slider(
        "air_temperature",
        "relative_humidity",
        "velocity",
        *(("length", "width") if plate else ("drop_diameter",)),
    )
    inputs.ask("held")
    values = inputs.values
    if values["held"]:
        inputs.slider("surface_temperature")
    wanted = {
        "pressure": True,
        "film_thickness": plate,
        "tripped": plate,
        "buoyancy": True,
        "orientation": plate and values["buoyancy"],
        "radiation": True,
        "surroundings": values["radiation"],
    }
    inputs.more(*(key for key, used in wanted.items() if used))


def _stream(values: Values) -> Values:
    size = values["length" if values["shape"] == "plate" else "drop_diameter"]
    return air.state(values) | {
        "shape": values["shape"],
        "velocity": values["velocity"],
        "size": size,
        "width": values["width"],
        "transition_reynolds": 0 if values["tripped"] else TRANSITION_REYNOLDS,
        "orientation": values["orientation"] if values["buoyancy"] else None,
        "emissivity": WATER_EMISSIVITY if values["radiation"] else 0.0,
        "surroundings_temperature": values["surroundings"] or None,
    }


def solve(values: Values) -> Surface:
    held = values["surface_temperature"] if values["held"] else None
    return Surface(
        values,
        hmt.evaporate(**_stream(values), surface_temperature=held, film_thickness=values["film_thickness"]),
    )


def _sentence(case: Surface, units: Units) -> str:
    result = case.result
    surface = units.rough(SURFACE, result.surface_temperature)
    if result.state == "equilibrium":
        return f"It stays at {surface} and never dries: the air holds as much vapour as the surface offers."
    water = (
        f"a film of {units.rough(FILM, result.film_thickness, 2)} dries"
        if result.shape == "plate"
        else "the drop is gone"
    )
    frozen = result.surface_temperature < 273.15
    fate = f"vapour {'settles on it as frost' if frozen else 'condenses on it'}, so it never dries"
    if result.drying_time is not None:
        fate = f"{water} in {units.rough(DRYING_TIME, result.drying_time, 2)}"
    if result.drying_time is not None and result.shape == "plate":
        lost = f"it loses {units.rough(VOLUME, result.volume_rate, 2)}"
        if result.film_thickness >= _DEEP:
            fate = f"its level falls {units.rough(LEVEL, 86400 * result.volume_rate / result.area, 2)} a day"
        fate = f"{lost}: {fate}"
    if not result.held:
        gap = case.values["air_temperature"] - result.surface_temperature
        degrees = units.rough(Quantity("", "", u.DEGREES), abs(gap), 2)
        side = "below" if gap > 0 else "above"
        path = "" if case.values["radiation"] else " by convection"
        return f"Unheated, it settles at {surface}, which is {degrees} {side} the air, and{path} {fate}."
    needed = units.rough(HEAT_FLUX, abs(result.total_heat_flux))
    return (
        f"Held at {surface}, {fate}. "
        f"That takes {needed} of {'heating' if result.total_heat_flux > 0 else 'cooling'}."
    )


def _film_summary(case: Surface, units: Units) -> Summary:
    result = case.result
    film = f"film of {units.rough(FILM, result.film_thickness, 2)}" if result.shape == "plate" else ""
    wet_bulb = "" if result.wet_bulb is None else f"wet bulb {units.rough(WET_BULB, result.wet_bulb)}"
    known = result.convection.scatter
    scatter = known or UNKNOWN
    source = "from the air and by radiation" if case.values["radiation"] else "from the air"
    heat = Reading(LATENT, result.latent_heat_flux, source, scatter)
    if result.held:
        share = "" if result.latent_share is None else f"{percent(result.latent_share)} latent"
        heat = Reading(SUPPLIED, result.total_heat_flux, share, scatter)
    readings = [
        Reading(SURFACE, result.surface_temperature, wet_bulb),
        Reading(
            DRYING_TIME,
            "never" if result.drying_time is None else result.drying_time,
            film,
            known.inverse if known else UNKNOWN,
        ),
        Reading(FLUX, result.flux, f"{units.rough(RATE, result.rate, 2)} in all", scatter)
        if result.shape == "plate"
        else Reading(RATE, result.rate, scatter=scatter),
        heat,
    ]
    notices = list(result.notices)
    if case.values["buoyancy"] and result.answer and result.answer.buoyancy_gain > 1.05:
        dip = "In slow air the curves dip where the cooled air's weight cancels the vapour's lift."
        notices.append(hmt.Notice(dip, quiet=True))
    return Summary(
        _sentence(case, units),
        readings,
        notices,
        result.correlations,
        [WET_BULB],
        _offers(case, units),
        result.assumptions,
    )


def summary(case: Surface, units: Units) -> Summary:
    """A pool shows its litres in place of its time to dry."""
    result, plain = case.result, _film_summary(case, units)
    if result.shape != "plate" or result.film_thickness < _DEEP or result.drying_time is None:
        return plain
    depth, time = units.rough(FILM, result.film_thickness, 2), units.rough(DRYING_TIME, result.drying_time, 2)
    lost = Reading(VOLUME, result.volume_rate, f"{depth} in {time}", result.convection.scatter or UNKNOWN)
    return replace(
        plain, readings=[lost if each.quantity is DRYING_TIME else each for each in plain.readings]
    )


def results(case: Surface) -> Results:
    found = headlines(_film_summary(case, Units()))
    return found._replace(numbers={**found.numbers, "volume": (VOLUME, case.result.volume_rate)})


def _offers(case: Surface, units: Units) -> list[Offer]:
    result, values = case.result, case.values
    assert result.answer is not None
    body = result.answer.body
    held: dict[str, float | str | bool] = {
        "shape": body.shape,
        "fluid": "air",
        "solute": "water",
        "temperature": body.stream_temperature,
        "stream_humidity": values["relative_humidity"],
        "pressure": values["pressure"],
        "velocity": body.velocity,
        "surface_temperature": round(body.surface_temperature, 3),
        "buoyancy": body.buoyancy,
        "emissivity": body.emissivity,
        "surroundings": values["surroundings"],
    }
    if result.shape == "drop":
        held |= {"diameter": body.size, "sphere": body.sphere}
    else:
        held |= {"length": body.size, "width": body.width, "orientation": values["orientation"]}
        held["transition_reynolds"] = body.transition_reynolds
    known = {
        "buoyancy": Offer("Add free convection and radiation", {"buoyancy": True, "radiation": True}),
        "bulk_flow": Offer("Count the bulk flow, on Rates", held | {"stagnant": True}, "rates"),
        "plate_law": Offer("Use Lienhard's law, on Rates", held | {"turbulent": "lienhard"}, "rates"),
    }
    offers = remedies(result.notices, known)
    radiated, convected = result.answer.dull_radiation, result.answer.rates.convection_rate
    if not values["radiation"] and not offers and abs(radiated) > 0.1 * abs(convected) > 0:
        flux = units.rough(HEAT_FLUX, abs(radiated) / result.area, 2)
        offers.append(Offer(f"Add radiation, which would carry about {flux}", {"radiation": True}))
    return [
        *offers,
        Offer(
            "Hold it at a temperature, on Rates" if not result.held else "See the rates in all, on Rates",
            held,
            "rates",
        ),
    ]


def _balance(case: Surface) -> HeatBalance:
    """The heat flows from 0 to 40 °C, or in steps of 20 K as much further as the case needs."""
    marks = case.result.surface_temperature, case.result.wet_bulb or case.result.surface_temperature
    low = max(273.15 + 20 * min(np.floor((min(marks) - 275.15) / 20), 0), 213.15)
    high = 273.15 + 20 * max(np.ceil((max(marks) - 270.15) / 20), 2)
    return hmt.heat_balance(np.linspace(low, high, 17), **_stream(case.values))


def chart(case: Surface, units: Units) -> fig.Figure:
    result, balance = case.result, _balance(case)
    # The latent heat soars with the temperature, and the axis is for where the curves cross.
    excess = balance.surface_temperature - result.surface_temperature
    near = (excess > -20) & (excess < 8)
    span = (
        20 * np.floor((balance.surface_temperature[0] - 273) / 20),
        20 * np.ceil((balance.surface_temperature[-1] - 274) / 20),
    )
    marks = [
        fig.line("Heat that comes in", balance.surface_temperature, balance.convective, fig.HEAT, fit=near),
        fig.line(
            "Heat that the vapour carries off",
            balance.surface_temperature,
            balance.latent,
            fig.MASS,
            fit=near,
        ),
        fig.here(
            result.surface_temperature,
            np.array([result.latent_heat_flux, -result.convective_heat_flux - result.radiative_heat_flux]),
            np.array(["This case", ""]),
        ),
        fig.horizontal(0.0, style=fig.GREY.thin()),
    ]
    if result.wet_bulb is not None:
        marks.append(fig.vertical(result.wet_bulb, "wet bulb"))
    return fig.Figure(
        "The heat that convection brings in and the latent heat that vapour carries off, against the "
        "surface's "
        "temperature. An unheated surface settles where they cross.",
        [
            fig.Panel(
                fig.Axis(SURFACE, domain=(273.15 + span[0], 273.15 + span[1])), fig.Axis(HEAT_FLUX), marks
            )
        ],
    )


def drying_chart(case: Surface, units: Units) -> fig.Figure:
    curve = hmt.drying_curve(case.result)
    left = FILM if case.result.shape == "plate" else DROP
    marks = [fig.line(left.label, curve.time, curve.remaining, fig.MASS, legend=False)]
    return fig.Figure(
        f"{left.label} against time, until it is gone.",
        [fig.Panel(fig.Axis(q.TIME), fig.Axis(left), marks)],
    )


def table(case: Surface, units: Units) -> Table:
    result, flow = case.result, case.result.convection
    rows = [
        (SURFACE, result.surface_temperature),
        (WET_BULB, result.wet_bulb),
        (q.REYNOLDS, flow.reynolds),
        (q.H, flow.h),
        (q.H_M, flow.h_m),
        (FLUX, result.flux),
        (RATE if result.shape == "drop" else replace(RATE, label="Evaporation in all"), result.rate),
        (VOLUME, result.volume_rate if result.shape == "plate" else None),
        (Quantity("Convective heat leaving", "", u.HEAT_FLUX), result.convective_heat_flux),
        (Quantity("Radiation leaving", "", u.HEAT_FLUX), result.radiative_heat_flux or None),
        (Quantity("Latent heat leaving", "", u.HEAT_FLUX), result.latent_heat_flux),
        (SUPPLIED, result.total_heat_flux),
        (Quantity("Convective share", "", u.PERCENT), result.convective_share),
        (LATENT_SHARE, result.latent_share),
        (Quantity("Spalding number", "B"), result.spalding),
        (DRYING_TIME, result.drying_time),
    ]
    return listing(rows, units)


def balance_table(case: Surface, units: Units) -> Table:
    balance = _balance(case)
    bringer = "Convection and radiation bring in" if case.values["radiation"] else "Convection brings in"
    flows = {bringer: balance.convective, "Vapour carries off": balance.latent}
    return Table(
        [
            (SURFACE, balance.surface_temperature),
            *((Quantity(name, "", u.HEAT_FLUX), flow) for name, flow in flows.items()),
        ]
    )


def details(below: Below, case: Surface) -> None:
    if case.result.drying_time is not None:
        below.chart(drying_chart, height=240)


VIEW = View(
    label="Wet surface",
    sidebar=sidebar,
    solve=solve,
    summary=summary,
    picture=lambda case, units: sketches.wet_surface(case.values, case.result, units),
    chart=chart,
    details=details,
    tables={"Results": table, "Heat balance": balance_table},
    results=results,
    working=lambda case: case.result.working,
)
