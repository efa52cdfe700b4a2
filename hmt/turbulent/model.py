"""The eddy viscosity and eddy diffusivity that pipe and plate share. All are in units of ν.

The parts are published ones, and no constant was fitted here. The eddy viscosity goes as y³ at the wall,
which is what makes Nu go as Pr^(1/3) when Pr is high.
"""

import math

import numpy as np

from hmt.checks import Array, Numbers, between, positive
from hmt.records import AnyCorrelation, Notice, correlation

MAX_REYNOLDS = 1e9
# The Prandtl numbers whose layers the grids resolve, and those at which the model was compared with others.
RESOLVED_PRANDTL = (1e-4, 1e7)
CHECKED_PRANDTL = (0.5, 1000.0)

EQUATION = (
    "The layer's equations are solved on a grid, with ν + ν_t for ν and α + ν_t/Pr_t for α. "
    "The eddy viscosity ν_t "
    "is Musker's near the wall, and Pr_t is Kays and Crawford's."
)

_KARMAN = 0.387
_CORE_PRANDTL = 0.85


@correlation(
    "the wall law in Musker's form",
    equation=r"w = \frac{(\kappa y^+)^3}{(\kappa y^+)^2 + 7.3^2}, \quad \kappa = 0.387",
)
def wall_law(y_plus: Array) -> Array:
    """Eddy viscosity near a smooth wall, as a multiple of ν."""
    mixing = _KARMAN * y_plus
    square = mixing * mixing
    return mixing * square / (square + 7.3**2)


@correlation(
    "Kays–Crawford",
    equation=r"\frac{1}{Pr_t} = \frac{1}{2P} + \frac{C\,Pe_t}{\sqrt{P}} - (C\,Pe_t)^2"
    r"\left[1 - \exp\frac{-1}{C\,Pe_t\sqrt{P}}\right], \quad "
    r"Pe_t = Pr\,\frac{\nu_t}{\nu},\; P = 0.85,\; C = 0.3",
)
def kays_crawford(peclet: Array) -> Array:
    """The ratio 1/Pr_t of eddy diffusivity to eddy viscosity, for heat or for a solute."""
    z = np.maximum(0.3 * math.sqrt(_CORE_PRANDTL) * peclet, 1e-30)
    # The two terms cancel at large z, where their series takes over.
    inverse = 1 / z
    rise = np.where(z > 1e4, 0.5 - inverse / 6, z + z * z * np.expm1(-np.minimum(inverse, 40)))
    return (0.5 + rise) / _CORE_PRANDTL


@correlation(
    "the eddy-viscosity model of a pipe",
    equation=r"\frac{\nu_t}{\nu} = \min\left\{w \left[1 - \min\left(\frac{y}{R}, \frac{1}{2}\right)\right],"
    r" \frac{Re_\tau}{16}\right\}",
    valid={"reynolds": (1e4, math.inf)},
)
def pipe_viscosity(y_plus: Array, friction_reynolds: float) -> Array:
    """Eddy viscosity across a smooth pipe, from which Lyon's integral gives the developed C_f, Nu and Sh."""
    inner = wall_law(y_plus) * (1 - np.minimum(y_plus / friction_reynolds, 0.5))
    return np.minimum(inner, friction_reynolds / 16)


@correlation(
    "Cebeci–Smith's outer layer",
    equation=r"\nu_t = \gamma \min\left\{\nu w,\; \frac{1.55}{1 + \Pi}\,"
    r"\frac{0.0168\,U \delta^*}{1 + 5.5\,(y/\delta)^6}\right\}, \quad "
    r"\Pi = 0.55 \left[1 - e^{-0.243\sqrt{z} - 0.298 z}\right], \quad "
    r"z = \max\left(\frac{Re_\theta}{425} - 1, 0\right)",
    valid={"reynolds": (0, MAX_REYNOLDS)},
)
def plate_viscosity(
    y_plus: Array, y_over_delta: Array, reynolds_displacement: float, reynolds_theta: float
) -> Array:
    """Eddy viscosity across the turbulent layer of a smooth plate, whose edge δ is at u/U = 0.995."""
    z = max(reynolds_theta / 425 - 1, 0)
    wake = 0.55 * (1 - math.exp(-0.243 * math.sqrt(z) - 0.298 * z))
    cube = y_over_delta * y_over_delta * y_over_delta
    outer = 0.0168 * 1.55 / (1 + wake) * reynolds_displacement / (1 + 5.5 * cube * cube)
    return np.minimum(wall_law(y_plus), outer)


@correlation(
    "Chen–Thyson",
    equation=r"\gamma = 1 - \exp\left[-\frac{(Re_x - Re_c)^2}{1200\,Re_c^{1.34}}\right]",
)
def chen_thyson(reynolds: Numbers, onset: float) -> Numbers:
    """The share of the time that the layer on a plate is turbulent, after the onset of transition."""
    if onset == 0:
        return np.ones_like(reynolds)
    progress = np.clip((reynolds - onset) / (math.sqrt(1200) * onset**0.67), 0, 7)
    return -np.expm1(-(progress**2))


RECORDS: tuple[AnyCorrelation, ...] = (wall_law, kays_crawford, pipe_viscosity, plate_viscosity, chen_thyson)


def diffusivity(eddy_viscosity: Array, prandtl: Numbers) -> Array:
    """Molecular and eddy diffusivity together."""
    return 1 / prandtl + eddy_viscosity * kays_crawford(prandtl * eddy_viscosity)


def checked_prandtl(prandtl: Numbers) -> Numbers:
    """Pr or Sc, if the grids resolve its layer."""
    return between("prandtl", positive("prandtl", prandtl), *RESOLVED_PRANDTL)


def prandtl_notices(prandtl: float) -> tuple[Notice, ...]:
    """A notice if the model is unchecked at this Pr or Sc."""
    low, high = CHECKED_PRANDTL
    if prandtl < low:
        return (Notice(f"The turbulence model is unchecked at Pr or Sc below {low:g}, as in liquid metals."),)
    if prandtl > high:
        return (
            Notice(
                f"The turbulence model is unchecked at Pr or Sc above {high:g}, "
                "where the published laws differ among themselves by a third."
            ),
        )
    return ()


def read_only(*arrays: Numbers) -> None:
    """Protect arrays that a cache shares between callers."""
    for array in arrays:
        array.flags.writeable = False
