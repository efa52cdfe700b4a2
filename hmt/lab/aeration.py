"""How dissolved oxygen approaches saturation, and what a probe shows of it."""

import numpy as np

from hmt.checks import Array, InputError, Numbers, between, broadcasts, finite, non_negative, plain, positive
from hmt.lab.approach import lagged_decay
from hmt.lab.oxygen_log import OXYGEN_ROLES
from hmt.lab.reading.columns import write_table
from hmt.properties.fluids import ICE_POINT
from hmt.properties.oxygen import oxygen_saturation
from hmt.records import correlation


@correlation("Dynamic gassing-in", equation=r"C = C^* - (C^* - C_0)\,e^{-k_L a\,t}", exact=True)
def reaeration(time: Numbers, kla: Numbers, saturation: Numbers, initial: Numbers) -> Numbers:
    """Oxygen in a well-mixed liquid that uses none, under gas of constant composition."""
    return saturation - (saturation - initial) * np.exp(-kla * time)


@correlation(
    "First-order probe",
    equation=r"C_p = C^* - (C^* - C_{p,0})\,e^{-t/\tau}"
    r" - (C^* - C_0)\,\frac{e^{-k_L a\,t} - e^{-t/\tau}}{1 - k_L a\,\tau}",
    exact=True,
)
def lagging_probe(
    time: Numbers, kla: Numbers, saturation: Numbers, initial: Numbers, lag: float, first_reading: Numbers
) -> Numbers:
    """The reading of a probe that follows the liquid with the time constant τ."""
    settling = (saturation - first_reading) * np.exp(-time / lag)
    return saturation - settling - (saturation - initial) * lagged_decay(time, kla, lag)


@correlation("Log-deficit line", equation=r"\ln(C^* - C) = \ln(C^* - C_0) - k_L a\,t", exact=True)
def log_deficit(concentration: Numbers, saturation: Numbers) -> Numbers:
    """The logarithm of the oxygen deficit, which falls along a straight line of slope −kLa."""
    return np.log(saturation - concentration)


@correlation(
    "Temperature correction of kLa", equation=r"k_L a_{20} = k_L a \cdot 1.024^{\,20 - T[°\mathrm{C}]}"
)
def theta_correction(kla: Numbers, temperature: Numbers) -> Numbers:
    """The kLa of oxygen in clean water at 20 °C, from its value at another temperature."""
    return kla * 1.024 ** (ICE_POINT + 20 - temperature)


@broadcasts
def kla_at_20(kla: Numbers, temperature: Numbers) -> Numbers:
    """A kLa (1/s) measured in water at a temperature (K), corrected to 20 °C.

    >>> round(kla_at_20(0.01, 303.15), 5)
    0.00789
    """
    temperature = between("temperature (K)", temperature, ICE_POINT, ICE_POINT + 100)
    return plain(theta_correction(finite("kla", kla), temperature))


def synthetic_readings(
    *,
    kla: float = 0.01,
    saturation: float | None = None,
    initial: float = 0.5e-3,
    duration: float = 400.0,
    rows: int = 81,
    noise: float = 0.05e-3,
    probe_lag: float = 0.0,
    seed: int = 1,
) -> tuple[Array, Array]:
    """Made-up times (s) and readings (kg/m³) with Gaussian noise. C* defaults to fresh water at 20 °C."""
    if not isinstance(rows, int) or rows < 2:
        raise InputError(f"rows must be a whole number, 2 or above; got {rows!r}.")
    time = np.linspace(0, positive("duration", duration), rows)
    saturation = oxygen_saturation(ICE_POINT + 20) if saturation is None else saturation
    case = positive("kla", kla), positive("saturation", saturation), non_negative("initial", initial)
    if non_negative("probe_lag", probe_lag):
        exact = lagging_probe(time, *case, probe_lag, initial)
    else:
        exact = reaeration(time, *case)
    return time, exact + np.random.default_rng(seed).normal(0, non_negative("noise", noise), rows)


def synthetic_oxygen_log(**case: Numbers) -> bytes:
    """The `synthetic_readings` of a case as a CSV file, to 0.001 mg/L, under a title that says what it is."""
    time, concentration = synthetic_readings(**case)
    arrays = {"time": time, "concentration": concentration.round(6)}
    return write_table(OXYGEN_ROLES, arrays, title="Synthetic example: made-up data")
