"""Cooling curves, made by finite volumes or integrated, and read back."""

import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp

import hmt
from hmt.lab.cooling import AmbientUnknownError
from hmt.lab.specimen import Measured, Specimen
from tests.app.independent import cells
from tests.lab.test_layouts import EXPECTED, FILES

SHAPES = {"slab": 1, "cylinder": 2, "sphere": 3}
STEEL = {"conductivity": 15.0, "density": 7900.0, "heat_capacity": 480.0}
SCALE = 0.02**2 * 7900 * 480 / 15  # R²/α of a 40 mm body.


def kinds(result):
    return {each.kind for each in result.notices if not each.quiet}


def dipped(shape, biot, place=0, rows=60, noise=0.0, seed=0):
    """At the centre (0) or the surface (1), from 80 to 20 °C, after a wait of ten rows."""
    fourier = np.linspace(0, 5 / SHAPES[shape] * (1 / biot + 0.4), rows)
    at = cells(SHAPES[shape], biot, 40)
    left = np.r_[np.ones(11), [at(each)[place] for each in fourier[1:]]]
    readings = 293.15 + 60 * left + np.random.default_rng(seed).normal(0, noise, len(left))
    return np.arange(len(left)) * fourier[1] * SCALE, readings


def csv(header, *columns):
    rows = (
        ",".join(f"{cell:.6g}" for cell in row) for row in zip(*np.broadcast_arrays(*columns), strict=True)
    )
    return "\n".join([header, *rows]).strip().encode()


def test_a_sphere_in_a_bath_beside_a_dead_channel():
    expected = EXPECTED["sphere_in_a_bath.txt"]
    (log,) = hmt.read_temperature_logs((FILES / "sphere_in_a_bath.txt").read_bytes())
    assert (log.probe, log.choices["ambient"].column) == ("Sample 1 (C)", "Bath (C)")
    for ambient in (log.ambient, None):
        fit = hmt.fit_cooling(log.time, log.temperature, ambient=ambient)
        assert fit.ambient == pytest.approx(expected["ambient_C"] + 273.15, abs=0.1)
        assert fit.decay == pytest.approx(expected["decay"], rel=0.01)
        body = {key: expected[key] for key in ("size", *STEEL)}
        assert hmt.h_from_decay("sphere", fit.decay, **body) == pytest.approx(expected["h"], rel=0.015)
        assert not kinds(fit)


def test_a_cup_with_no_header():
    expected = EXPECTED["cup_with_no_header.dat"]
    (log,) = hmt.read_temperature_logs((FILES / "cup_with_no_header.dat").read_bytes())
    fit = hmt.fit_cooling(log.time, log.temperature)
    assert log.ambient is None
    assert (fit.decay, fit.ambient - 273.15) == pytest.approx(
        (expected["decay"], expected["ambient_C"]), rel=0.01
    )
    assert not kinds(fit)


@pytest.mark.parametrize("place", [0, 1])
@pytest.mark.parametrize("biot", [0.02, 0.4, 3])
@pytest.mark.parametrize("shape", SHAPES)
def test_h_comes_back_from_the_centre_or_the_surface(shape, biot, place):
    body, (time, readings) = Specimen(shape=shape, size=0.04, **STEEL), dipped(shape, biot, place)
    settling = body.settling(hmt.fit_cooling(time, readings).decay)
    found = Measured(body, hmt.fit_cooling(time, readings, ambient=293.15, settling=settling))
    assert found.biot == pytest.approx(biot, rel=0.025)
    assert not kinds(found) | kinds(found.fit)
    assert found.lumped < found.h.value


@pytest.mark.parametrize("shape", SHAPES)
def test_the_early_time_is_found_with_no_word_on_the_body(shape):
    fit = hmt.fit_cooling(*dipped(shape, 4))
    assert hmt.h_from_decay(shape, fit.decay, size=0.04, **STEEL) == pytest.approx(4 * 15 / 0.02, rel=0.04)


def test_the_lumped_value_is_low_by_a_fifth_of_bi():
    body = Specimen(shape="sphere", size=0.04, **STEEL)
    assert body.lumped(1e-9) == pytest.approx(body.h(1e-9))
    found = Measured(body, hmt.fit_cooling(*dipped("sphere", 0.4)))
    assert found.lumped / found.h.value == pytest.approx(0.92, abs=0.01)


def test_a_cylinder_with_ends_is_a_cylinder_times_a_slab():
    time = np.linspace(0, 300, 40)
    side, ends = cells(2, 1.0, 40), cells(1, 1.5, 40)
    left = np.array([side(t / SCALE)[0] * ends(t / SCALE / 1.5**2)[0] for t in time])
    body = Specimen(shape="cylinder", size=0.04, length=0.06, **STEEL)
    fit = hmt.fit_cooling(time, 300 + 50 * left, ambient=300, settling=body.settling(0.02))
    assert Measured(body, fit).h.value == pytest.approx(750, rel=0.02)


def test_a_curve_that_conduction_controls_cannot_fix_h():
    fit = hmt.fit_cooling(*dipped("sphere", 60))
    assert "insensitive" in kinds(Measured(Specimen(shape="sphere", size=0.04, **STEEL), fit))
    with pytest.raises(hmt.InputError, match="cannot fix h"):
        hmt.h_from_decay("sphere", fit.decay, size=0.05, **STEEL)


def test_free_convection_is_seen_to_drift():
    time = np.linspace(0, 3000, 150)
    excess = solve_ivp(lambda t, x: -5e-4 * x**1.25, (0, 3000), [70.0], t_eval=time, rtol=1e-9).y[0]
    assert "drift" in kinds(hmt.fit_cooling(time, 295 + excess, ambient=295))


@pytest.mark.parametrize("streaks", [0, 0.8])
@pytest.mark.parametrize("ambient", [290.0, None])
def test_seeded_intervals_cover_the_truth_and_raise_no_false_drift(ambient, streaks):
    chance, time, covered, warned = np.random.default_rng(5), np.arange(200.0), 0, 0
    for _ in range(100):
        noise, sign, wait = chance.normal(0, 0.1, 200), chance.choice([-1, 1]), chance.uniform(0, 50)
        for row in range(1, 200):
            noise[row] += streaks * noise[row - 1]
        fit = hmt.fit_cooling(
            time, 290 + sign * 40 * np.exp(-0.025 * np.maximum(time - wait, 0)) + noise, ambient=ambient
        )
        covered, warned = covered + fit.decay_interval.covers(0.025), warned + bool(kinds(fit))
    assert covered >= (80 if streaks else 88)
    assert warned <= 5


def test_a_dropout_is_left_out_and_the_second_dip_is_the_experiment():
    time = np.arange(400.0)
    readings = np.where(time < 150, 360 - 70 * np.exp(-time / 10), 290 + 70 * np.exp(-(time - 150) / 50))
    readings[200] = 273
    assert hmt.fit_cooling(time, readings).decay == pytest.approx(0.02)
    assert hmt.fit_cooling(time, readings, ambient=360).decay == pytest.approx(0.1)


@pytest.mark.parametrize(
    ("readings", "ambient", "error", "said"),
    [
        (np.full(50, 300.0), None, hmt.InputError, "No cooling or heating curve"),
        (np.r_[np.full(25, 300.0), np.full(25, 350.0)], None, hmt.InputError, "No cooling or heating curve"),
        (350 - 0.1 * np.arange(50), None, AmbientUnknownError, "Give the ambient"),
        (300 + 50 * 0.9 ** np.arange(50), 400, hmt.InputError, "moves away"),
        (300 + 50 * 0.9 ** np.arange(50), math.nan, hmt.InputError, "ambient"),
    ],
)
def test_what_is_no_curve_is_refused(readings, ambient, error, said):
    with pytest.raises(error, match=said):
        hmt.fit_cooling(np.arange(50), readings, ambient=ambient)


TIME = np.arange(0, 200, 4.0)
BODY = 40 + 50 * np.exp(-TIME / 40)
WAVER = np.random.default_rng(1).normal(0, 0.05, len(TIME))


@pytest.mark.parametrize(
    ("header", "columns", "bodies", "ambient"),
    [
        ("t,T", [BODY], ["T"], None),
        ("Time (s),Room (°C),Ball (°C)", [22 + WAVER, BODY], ["Ball (°C)"], None),
        ("Time (s),T1,T2,T3,T4", [22 + WAVER, BODY, 40 + WAVER, 0], ["T2"], "T3"),
        ("Time (s),Water (°C),Air (°C)", [BODY, 40 + WAVER], ["Water (°C)"], "Air (°C)"),
        ("Time (s),Water (°C),Rod (°C)", [40 + TIME / 100, BODY], ["Rod (°C)"], "Water (°C)"),
        (
            "Time (s),Centre (K),Skin (K),Setpoint (K)",
            [BODY + 273, BODY * 0.8 + 281, 313],
            ["Centre (K)", "Skin (K)"],
            None,
        ),
        ("Time (s),Ch 1,Ch 2,Ch 3", [1372, BODY, 900 + 4000 * WAVER], ["Ch 2"], None),
        ("Time (s),Sample,Flow (L/min),TempF", [TIME / 4, BODY, 1.8 * BODY + 32], ["TempF"], None),
        ("Time (s),Sphere,Bath (°C)", [BODY, 40], ["Sphere"], "Bath (°C)"),
        ("Time,Internal temperature,Cold junction (°C)", [BODY, 25], ["Internal temperature"], None),
        ("", [40 + WAVER, BODY], ["Column 3"], "Column 2"),
    ],
)
def test_the_body_is_told_from_the_bath_the_room_and_dead_channels(header, columns, bodies, ambient):
    logs = hmt.read_temperature_logs(csv(header, TIME, *columns))
    assert [log.probe for log in logs] == bodies
    assert (logs[0].choices["ambient"].column if logs[0].ambient is not None else None) == ambient
    assert logs[0].temperature == pytest.approx(BODY + 273.15, abs=0.2)


def test_an_oxygen_log_is_pointed_to_its_own_analysis():
    with pytest.raises(hmt.InputError, match="kLa analysis"):
        hmt.read_temperature_logs((FILES / "mac_degree_sign_48F.csv").read_bytes())


def test_a_short_log_takes_the_bath_before_the_room_and_never_a_dead_channel():
    body = np.round(16 + 60 * np.exp(-TIME / 1000), 1)
    (log,) = hmt.read_temperature_logs(csv("Time (s),Ball (°C),Room (°C),Bath (°C)", TIME, body, 23, 16))
    assert log.choices["ambient"].column == "Bath (°C)"
    assert hmt.read_temperature_logs(csv("Time (s),T1 (°C),T2 (°C)", TIME, body, WAVER))[0].ambient is None


@pytest.mark.parametrize(
    ("readings", "ambient"),
    [
        (277 + 36 * np.exp(-TIME / 500), 295),  # A can in a fridge, beside the room's temperature.
        (303 + 50 * np.exp(-TIME / 400), 295),
        # The sensor is pulled out; and the body is lifted from its bath.
        (295 + 60 * np.exp(-TIME / 400 - np.maximum(TIME - 130, 0) / 15), 295),
        (295 + 60 * np.exp(-np.minimum(TIME, 30) / 50 - np.maximum(TIME - 30, 0) / 150), 295),
    ],
)
def test_a_wrong_ambient_or_a_change_on_the_way_warns(readings, ambient):
    assert kinds(hmt.fit_cooling(TIME, readings + WAVER / 5, ambient=ambient))


def test_a_sensor_that_drops_to_zero_for_a_while_costs_only_those_rows():
    (log,) = hmt.read_temperature_logs(csv("Time (s),Ball (°C)", TIME, np.where(abs(TIME - 60) < 9, 0, BODY)))
    assert (len(log.time), hmt.fit_cooling(log.time, log.temperature).decay) == pytest.approx(
        (45, 0.025), rel=1e-3
    )
