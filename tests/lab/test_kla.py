import contextlib
import pickle

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.optimize import curve_fit
from scipy.special import stdtrit

from hmt.checks import InputError
from hmt.lab.aeration import kla_at_20, synthetic_oxygen_log, synthetic_readings
from hmt.lab.kla import SaturationUnknownError, fit_kla, fit_kla_log_linear
from hmt.lab.oxygen_log import read_oxygen_log
from hmt.lab.windows import window_by_time, windows_by_level
from tests.reference import TEXTBOOK

REPORT_SATURATION = 8.894e-3
TIME = np.linspace(0, 300, 61)


def rise(time, kla=0.01, saturation=9e-3, initial=1e-3):
    return saturation - (saturation - initial) * np.exp(-kla * time)


def noise(seed, size=61, deviation=5e-5):
    return np.random.default_rng(seed).normal(0, deviation, size)


def warnings(fit):
    return " ".join(notice for notice in fit.notices if not notice.quiet)


@pytest.fixture
def real(measurements):
    return lambda name: read_oxygen_log((measurements / "oxygen_logs" / name).read_bytes())


@pytest.mark.parametrize(
    ("name", "rows"),
    [("100.xls", 76), ("275.tsv", 192), ("500.xls", 31), ("550.tsv", 193), ("850.xls", 7), ("950.xls", 18)],
)
def test_real_logs_load_and_only_one_fixes_saturation(real, name, rows):
    log = real(name)
    assert len(log.time) == rows
    assert not warnings(log)
    if name == "550.tsv":
        assert "extrapolated" in warnings(fit_kla(log.time, log.concentration))
    else:
        with pytest.raises(SaturationUnknownError, match="temperature"):
            fit_kla(log.time, log.concentration)


@pytest.mark.parametrize(
    ("name", "report", "all_rows"),
    [
        ("100.xls", 0.00272, 0.002165),
        ("500.xls", 0.00715, 0.004239),
        ("850.xls", 0.00998, 0.010796),
        ("950.xls", 0.01142, 0.009041),
        ("550.tsv", None, 0.004331),
    ],
)
def test_real_logs_give_the_published_values(real, name, report, all_rows):
    log = real(name)
    fit = fit_kla(log.time, log.concentration, saturation=REPORT_SATURATION)
    assert fit.kla == pytest.approx(all_rows, abs=5e-7)
    assert ("dips" in warnings(fit)) == (name in ("100.xls", "500.xls", "950.xls"))
    if report:
        (rows,) = windows_by_level(log.concentration, 2e-3, 6e-3, drop_last=True)
        line = fit_kla_log_linear(log.time[rows], log.concentration[rows], saturation=REPORT_SATURATION)
        assert line.kla == pytest.approx(report, abs=5e-6)


@pytest.mark.parametrize("fit", [fit_kla, fit_kla_log_linear])
def test_textbook_half_time(fit):
    problem = TEXTBOOK["dynamic-kla"]
    halves = np.arange(3)
    fractions = 1 - (1 - problem["inputs"]["fraction_of_saturation"]) ** halves
    result = fit(problem["inputs"]["t"] * halves, 9e-3 * fractions, saturation=9e-3)
    assert result.kla == pytest.approx(problem["recomputed"]["kLa"], rel=1e-5)
    assert not warnings(result)


@pytest.mark.parametrize("rows", [61, 5001])
def test_agrees_with_scipy(rows):
    time = np.linspace(0, 300, rows)
    readings = rise(time) + noise(1, rows)
    best, covariance = curve_fit(rise, time, readings, p0=(0.01, 9e-3, 1e-3))
    fit = fit_kla(time + 1000, readings)
    assert (fit.kla, fit.saturation, fit.initial) == pytest.approx(best, rel=1e-5)
    reach = stdtrit(rows - 3, 0.975) * np.sqrt(np.diag(covariance))
    assert (fit.kla_interval.half_width, fit.saturation_interval.half_width) == pytest.approx(reach[:2], 0.01)
    assert fit.fitted == pytest.approx(rise(time, *best), rel=1e-5)
    assert fit.fitted + fit.residuals == pytest.approx(readings)
    assert not fit.notices


def probe(lag, kla=0.01):
    solution = solve_ivp(
        lambda t, reading: (rise(t, kla) - reading) / lag,
        (0, 300),
        [1e-3],
        t_eval=TIME,
        rtol=1e-9,
        atol=1e-13,
    )
    return solution.y[0]


@pytest.mark.parametrize("lag", [2, 30, 100, 150])
@pytest.mark.parametrize("start", [0, 8])
def test_probe_lag_against_the_integrated_equation(lag, start):
    readings = probe(lag)
    fit = fit_kla(TIME[start:], readings[start:], probe_lag=lag)
    assert (fit.kla, fit.saturation, fit.initial) == pytest.approx((0.01, 9e-3, rise(TIME[start])), rel=1e-4)
    assert ("lag" in warnings(fit)) == (lag >= 100)
    made = synthetic_readings(saturation=9e-3, initial=1e-3, duration=300, rows=61, noise=0, probe_lag=lag)
    assert made[1] == pytest.approx(readings, rel=1e-6)


def test_intervals_cover_the_truth_95_times_in_100():
    lagging, hits = probe(20), []
    for seed in range(400):
        readings = rise(TIME) + noise(seed)
        free, short = fit_kla(TIME, readings), fit_kla(TIME[:21], readings[:21])
        fits = [
            free,
            short,
            fit_kla(TIME[:30:5], readings[:30:5], saturation=9e-3),
            fit_kla(TIME, lagging + noise(seed), probe_lag=20),
            fit_kla_log_linear(TIME, readings, saturation=9e-3),
        ]
        hits.append(
            [fit.kla_interval.covers(0.01) for fit in fits]
            + [fit.saturation_interval.covers(9e-3) for fit in (free, short)]
        )
    assert np.mean(hits, axis=0) == pytest.approx(0.95, abs=0.03)


def test_the_line_leaves_out_saturated_rows_with_a_word():
    readings = rise(TIME, 0.04) + noise(1)
    fit = fit_kla_log_linear(TIME, readings, saturation=9e-3)
    below = readings < 9e-3
    assert fit.kla == pytest.approx(-np.polyfit(TIME[below], np.log(9e-3 - readings[below]), 1)[0])
    assert f"{(~below).sum()} of 61 rows" in warnings(fit)
    assert fit.kla_interval.covers(0.04)


@pytest.mark.parametrize("saturation", [None, 9e-3])
def test_flat_data_give_no_kla(saturation):
    for readings in [np.full(61, 4e-3), *(4e-3 + noise(seed) for seed in range(100))]:
        with pytest.raises(InputError):
            fit_kla(TIME, readings, saturation=saturation)


@pytest.mark.parametrize("saturation", [None, 9e-3])
def test_senseless_data_give_no_confident_kla(saturation):
    shapes = [1e-3 + 2e-5 * TIME, 8e-3 - 2e-5 * TIME, 4e-3 + 3e-3 * np.sin(TIME / 20), 8e-3 * (TIME > 100)]
    for readings in shapes + [4e-3 + noise(seed).cumsum() for seed in range(10)]:
        with contextlib.suppress(InputError):
            assert warnings(fit_kla(TIME, readings + noise(99) / 10, saturation=saturation))


def test_notices():
    readings = rise(TIME) + noise(1)
    assert "implausible" in warnings(fit_kla(TIME, 3 * readings))
    assert "above C*" in warnings(fit_kla(TIME, readings, saturation=7e-3))
    assert "streaks" in warnings(fit_kla(TIME, readings, saturation=11e-3))
    assert "loosely" in warnings(fit_kla(TIME[:13], readings[:13]))
    assert "One reading" in warnings(fit_kla(TIME, readings - 2e-3 * (TIME == 150)))
    assert "stripping" in warnings(fit_kla(TIME, 10e-3 - readings))


@pytest.mark.parametrize(
    ("time", "readings", "options"),
    [
        ([0, 1], [1, 2], {}),
        ([0, 1, 2, 3], [1, 2, 3], {}),
        ([0, 2, 1, 3], [1, 2, 3, 4], {}),
        ([0, 1, 2, 3], [1, 2, np.nan, 4], {}),
        (TIME, rise(TIME), {"saturation": -1}),
        (TIME, rise(TIME), {"probe_lag": -1}),
    ],
)
def test_impossible_input(time, readings, options):
    with pytest.raises(InputError):
        fit_kla(time, readings, **options)


def test_windows():
    assert TIME[window_by_time(TIME, 10, 20)].tolist() == [10, 15, 20]
    with pytest.raises(InputError, match="does not rise"):
        windows_by_level([0.5e-3, 1e-3, 1.5e-3], 2e-3, 6e-3)


def test_temperature_correction():
    assert kla_at_20(0.01, np.array([293.15, 283.15])) == pytest.approx([0.01, 0.0126765], rel=1e-5)


def test_the_example_is_labelled_and_gives_back_its_kla():
    data = synthetic_oxygen_log()
    assert data == synthetic_oxygen_log() != synthetic_oxygen_log(seed=2)
    assert data.decode("utf-8-sig").startswith("Synthetic example")
    log = pickle.loads(pickle.dumps(read_oxygen_log(data)))
    fit = pickle.loads(pickle.dumps(fit_kla(log.time, log.concentration)))
    assert fit.kla_interval.covers(0.01)
    assert not warnings(log) + warnings(fit)
