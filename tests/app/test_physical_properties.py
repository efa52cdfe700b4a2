"""Seeded properties of the pages' answers, taken from the same functions that draw them."""

import math
import random
import re
from contextlib import suppress

import pytest
from CoolProp.HumidAirProp import HAPropsSI

from hmt import InputError
from hmt.records import warns
from hmt_ui.units import Units
from tests.app.driver import TOPICS

CASES = 120
FLUIDS = [
    {"fluid": "air", "solute": "water"},
    {"fluid": "air", "solute": "naphthalene"},
    {"fluid": "water", "solute": "oxygen"},
    {"fluid": "oil", "diffusivity": 3e-10},
    {},
    {
        "density": 998.2,
        "viscosity": 1.002e-3,
        "conductivity": 0.598,
        "heat_capacity": 4182.0,
        "diffusivity": 2e-9,
    },
]


def screen(slug, **inputs):
    topic = TOPICS[slug]
    values = topic.defaults | inputs
    view = topic.view_of(values)
    case = view.solve(values)
    return case, view.summary(case, Units())


def decades(chance, low, high):
    return math.exp(chance.uniform(math.log(low), math.log(high)))


def rates_case(chance):
    return chance.choice(FLUIDS) | {
        "shape": chance.choice(["plate", "plate", "cylinder", "sphere", "pipe", "pipe"]),
        "section": chance.choice(["round", "round", "rectangle", "bed"]),
        "orientation": chance.choice(["up", "down", "vertical"]),
        "velocity": decades(chance, 0.02, 20),
        "length": decades(chance, 0.05, 5),
        "diameter": decades(chance, 0.01, 0.3),
        "temperature": chance.uniform(280, 345),
        "surface_temperature": chance.uniform(280, 345),
        "stream_humidity": chance.random(),
    }


def wet_case(chance):
    return {
        "shape": chance.choice(["plate", "drop"]),
        "air_temperature": chance.uniform(280, 340),
        "relative_humidity": chance.uniform(0, 0.9),
        "velocity": decades(chance, 0.05, 20),
        "length": decades(chance, 0.05, 5),
        "width": decades(chance, 0.1, 5),
        "drop_diameter": decades(chance, 1e-4, 4e-3),
        "orientation": chance.choice(["up", "down", "vertical"]),
        "held": chance.random() < 0.5,
        "surface_temperature": chance.uniform(276, 340),
    }


def test_no_water_crosses_at_the_dew_point_and_no_heat_between_equal_temperatures():
    chance = random.Random(1)
    for _ in range(CASES):
        air, humidity = chance.uniform(295, 350), chance.uniform(0.35, 0.95)
        dew = HAPropsSI("D", "T", air, "P", 101325, "R", humidity)
        case = rates_case(chance) | FLUIDS[0] | {"temperature": air, "stream_humidity": humidity}
        wet = wet_case(chance) | {"air_temperature": air, "relative_humidity": humidity, "held": True}
        # Real air's dew point is within a twentieth of a degree of an ideal mixture's.
        for step in (-0.05, 0.05):
            assert screen("rates", **case | {"surface_temperature": dew + step})[0].mass_rate * step > 0
            assert (
                screen("evaporation", **wet | {"surface_temperature": dew + step})[0].result.flux * step > 0
            )
        level = rates_case(chance) | {
            "temperature": air - 10,
            "surface_temperature": air - 10,
            "emissivity": 0.8,
        }
        assert screen("rates", **level)[0].heat_rate == 0


def test_nothing_crosses_between_equal_mole_fractions():
    chance = random.Random(2)
    for _ in range(CASES):
        share = chance.uniform(0, 0.005)
        equal = {"basis": "fraction", "saturated": False, "surface_fraction": share, "stream_fraction": share}
        assert screen("rates", **rates_case(chance) | equal)[0].mass_rate == pytest.approx(0, abs=1e-15)


def test_the_other_pages_rest_where_nothing_drives_them():
    chance = random.Random(3)
    for _ in range(20):
        level, body = chance.uniform(280, 400), chance.choice(["slab", "cylinder", "sphere", "semi_infinite"])
        ends = {"start_temperature": level, "outside_temperature": level, "elapsed": decades(chance, 1, 1e4)}
        assert screen("diffusion_time", view="heating", body=body, **ends)[1].readings[0].value == level
        saturated = wet_case(chance) | {"relative_humidity": 1.0, "held": False, "radiation": True}
        assert screen("evaporation", **saturated)[0].result.flux == 0
        column = {"liquid": "typed", "solute": "typed", "gas_velocity": decades(chance, 0.005, 0.3)}
        full, last = (
            screen("bubble_column", **column, minimum=each)[0].supply for each in (0.0, 9.09e-3 * 0.999999)
        )
        assert last.greatest_rate == pytest.approx(1e-6 * full.greatest_rate, rel=1e-3)


def test_rates_and_evaporation_agree():
    chance = random.Random(4)
    for _ in range(CASES):
        wet = wet_case(chance) | {key: chance.random() < 0.5 for key in ("buoyancy", "radiation", "tripped")}
        case, summary = screen("evaporation", **wet)
        held = screen("rates", **summary.offers[-1].change)[0]
        assert held.mass_rate == pytest.approx(case.result.rate, rel=0.01)
        supplied = (held.heat_rate + held.latent_rate) / case.result.area
        assert supplied == pytest.approx(
            case.result.total_heat_flux, abs=0.01 * abs(case.result.latent_heat_flux)
        )


def test_the_pages_of_one_flow_agree():
    chance = random.Random(5)
    for _ in range(CASES):
        case = rates_case(chance) | {"section": "round", "buoyancy": False}
        case["surface_temperature"] = case["temperature"]
        flow = screen("analogy", **{key: case[key] for key in case.keys() & TOPICS["analogy"].fields})[0].mean
        answer = screen("rates", **case)[0]
        assert (answer.h, answer.h_m) == pytest.approx((flow.h, flow.h_m), rel=0.01)
        if case["shape"] == "plate" and "fluid" not in case:
            typed = {
                key: value for key, value in (TOPICS["analogy"].defaults | case).items() if key in FLUIDS[-1]
            }
            scaled = screen(
                "scale_up", **typed, shape="plate", scale=1.0, velocity=case["velocity"], size=case["length"]
            )
            assert scaled[0].now.flow.h == pytest.approx(flow.h, rel=0.01)
            assert screen("local_profile", **case)[1].readings[0].value == pytest.approx(flow.h, rel=0.01)


EFFECTS = {
    "rates": (
        rates_case,
        [
            ({"buoyancy": False}, {"buoyancy": True}),
            ({"stagnant": False}, {"stagnant": True}),
            ({"entry": False}, {"entry": True}),
            ({"own_temperatures": True}, {"own_temperatures": False}),
            ({"expansion": 0.0}, {"expansion": 3e-4}),
        ],
    ),
    "evaporation": (wet_case, [({"buoyancy": False}, {"buoyancy": True})]),
    "analogy": (
        rates_case,
        [({"entry": False}, {"entry": True}), ({"developed": True}, {"developed": False})],
    ),
}


@pytest.mark.parametrize("slug", EFFECTS)
def test_an_effect_that_is_left_out_is_small_or_warned_of(slug):
    (draw, effects), chance, quiet = EFFECTS[slug], random.Random(slug), 0
    for _ in range(3 * CASES):
        case, (off, on) = draw(chance), chance.choice(effects)
        if "expansion" in on:  # Water's own, between 25 and 65 °C.
            case |= FLUIDS[-1] | {
                "fluid": "typed",
                "temperature": 298.15,
                "surface_temperature": chance.uniform(310, 340),
            }
        with suppress(InputError):
            (_, before), (_, after) = screen(slug, **case | off), screen(slug, **case | on)
            if warns(before.notices):
                continue
            quiet += 1
            for was, now in zip(before.readings, after.readings, strict=True):
                # A sum of flows that nearly cancel, and a verdict, have no relative error.
                if not isinstance(was.value, str) and not re.match(
                    "Heat to supply|Error", was.quantity.label
                ):
                    assert now.value == pytest.approx(was.value, rel=0.25), (case, on, was.quantity.label)
    assert quiet > CASES / 2


def test_heat_alone_hears_nothing_of_mass():
    chance, topic = random.Random(6), TOPICS["rates"]
    for _ in range(2 * CASES):
        inputs = rates_case(chance) | {"heat_only": True, "velocity": decades(chance, 1e-4, 100)}
        case, summary = screen("rates", **inputs)
        view = topic.view_of(topic.defaults | inputs)
        said = [summary.sentence, *summary.notices, *map(str, summary.assumptions), view.working(case).text()]
        said += [each.label for each in summary.offers] + [each.name for each in summary.terms]
        said += [table(case, Units()).csv(Units()).decode() for table in view.tables.values()]
        assert not re.search(r"\b(Sc|Sh|Le|h_m|solute|diffusivity|[Mm]ass(?! flow))\b", " ".join(said)), (
            inputs
        )
