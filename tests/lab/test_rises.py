"""Finding the re-aerations in a log. The logs are synthetic, made by stepping the liquid and its probe."""

import numpy as np
import pytest
from scipy.signal import lfilter

from hmt import InputError, find_rises, fit_kla, read_oxygen_log
from hmt.lab.rises import LEAST_RISE
from hmt.lab.swings import find_glitches
from hmt.lab.windows import windows_by_level

SATURATION = 9e-3


def gassing_out(klas, chance, step=2.0, noise=0.05e-3, lag=0.0):
    """A plateau, and then for each kLa a strip, a wait at the bottom, and the rise."""
    liquid = [np.full(chance.integers(5, 100), SATURATION)]
    for kla in klas:
        strip = liquid[-1][-1] * np.exp(-np.arange(1, chance.uniform(2.5, 6) / 0.03, step) * 0.03)
        rise = np.arange(step, chance.uniform(3, 8) / kla, step)
        liquid += [
            strip,
            np.full(chance.integers(0, 30), strip[-1]),
            SATURATION - (SATURATION - strip[-1]) * np.exp(-kla * rise),
        ]
    readings, kept = np.concatenate(liquid), np.exp(-step / lag) if lag else 0
    readings = SATURATION + lfilter([1 - kept], [1, -kept], readings - SATURATION)
    return step * np.arange(len(readings)), readings + chance.normal(0, noise, len(readings))


def fitted(time, readings, **known):
    return [fit_kla(time[rows], readings[rows], **known).kla for rows in find_rises(time, readings)]


@pytest.mark.parametrize("known", [{}, {"saturation": SATURATION}])
@pytest.mark.parametrize(("step", "noise"), [(2, 0.05e-3), (0.5, 0.15e-3), (5, 0.02e-3)])
def test_of_seeded_logs_with_three_cycles_95_in_100_give_all_three_within_5_per_cent(known, step, noise):
    chance, good = np.random.default_rng(1), 0
    for _ in range(60):
        klas = np.exp(chance.uniform(np.log(0.004), np.log(0.03), 3))
        good += fitted(*gassing_out(klas, chance, step, noise), **known) == pytest.approx(
            klas.tolist(), rel=0.05
        )
    assert good >= 57


def test_the_slow_foot_of_a_lagging_probe_is_left_out():
    time, readings = gassing_out([0.01], np.random.default_rng(2), noise=0.01e-3, lag=15)
    lowest = readings.argmin()
    assert fit_kla(time[lowest:], readings[lowest:], saturation=SATURATION).kla < 0.0095
    assert fitted(time, readings, saturation=SATURATION) == pytest.approx([0.01], rel=0.05)


@pytest.mark.parametrize("rows", [12, 60, 3000])
@pytest.mark.parametrize(
    "shape",
    [
        lambda t: 8 + 0 * t,
        lambda t: 0 * t,
        lambda t: 7 + 2 * t,
        lambda t: 0.1 + 0.2 * t,
        lambda t: 8 + 0.4 * np.sin(20 * t),
        lambda t: 9 * np.exp(-5 * t),
        lambda t: np.where(t < 0.5, 2, 9),
        lambda t: 8 - 7 * (np.arange(len(t)) == 5),
    ],
    ids=["level", "zero", "drift", "drift at zero", "wavering", "falling", "step", "spike"],
)
def test_what_is_no_re_aeration_gives_no_rise(shape, rows):
    time = np.linspace(0, 1, rows)
    for seed in range(10):
        readings = shape(time) + np.random.default_rng(seed).normal(0, 0.05 if seed else 0, rows)
        assert find_rises(1e3 * time, 1e-3 * readings) == ()


def test_heavy_noise_alone_gives_no_rise():
    for seed in range(50):
        assert find_rises(np.arange(500), np.random.default_rng(seed).normal(1e-3, 1e-3, 500)) == ()


@pytest.mark.parametrize("glitch", [[0], [0, 0], [0, 0, 0], [0.9999]])
def test_a_glitch_does_not_split_a_rise(glitch):
    time, readings = gassing_out([0.01], np.random.default_rng(3))
    (rows,) = find_rises(time, readings)
    assert not find_glitches(readings, LEAST_RISE).any()
    readings[rows.start + 40 :][: len(glitch)] = glitch
    assert find_rises(time, readings) == (rows,)
    assert find_glitches(readings, LEAST_RISE).sum() == len(glitch)


def test_each_real_log_has_one_rise_after_its_dip(measurements):
    for path in sorted((measurements / "oxygen_logs").glob("[0-9]*")):
        log = read_oxygen_log(path.read_bytes())
        (rows,) = find_rises(log.time, log.concentration)
        assert rows.start >= log.concentration.argmin(), path.name


def test_the_window_by_level_stays_within_one_cycle():
    _, readings = gassing_out([0.02, 0.005, 0.01], np.random.default_rng(4), noise=0)
    windows = windows_by_level(readings, 2e-3, 6e-3)
    assert len(windows) == 3
    assert all((np.diff(readings[window]) > 0).all() for window in windows)


def test_short_and_unfit_input():
    assert find_rises([], []) == find_rises([0, 1], [0, 9e-3]) == ()
    for time, readings, cause in (([0, 1, 2], [1, 2], "same length"), ([0, 2, 1], [1, 2, 3], "forwards")):
        with pytest.raises(InputError, match=cause):
            find_rises(time, readings)
