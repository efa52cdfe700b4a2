"""A fin, and a first-order reaction in a solid. Both obey θ″ = m² θ."""

import numpy as np

from hmt.checks import Numbers, broadcasts, non_negative, one_of, plain
from hmt.records import AnyCorrelation, correlation

# Below this modulus, the first term of the series is exact to rounding and the sphere's formula is not.
SMALL = 1e-3


@correlation("Straight fin, or slab of catalyst", equation=r"\eta = \frac{\tanh \phi}{\phi}", exact=True)
def slab(modulus: Numbers) -> Numbers:
    """The rate over that with no drop inside. φ is m L, and m² is h P/(k A_c) or k_r/D."""
    return np.tanh(modulus) / modulus


@correlation("Cylinder of catalyst", equation=r"\eta = \frac{2 I_1(\phi)}{\phi\,I_0(\phi)}", exact=True)
def cylinder(modulus: Numbers) -> Numbers:
    """The effectiveness of a long cylinder, with φ on its radius."""
    from scipy.special import i0e, i1e

    return 2 * i1e(modulus) / (modulus * i0e(modulus))


@correlation(
    "Sphere of catalyst (Thiele 1939)", equation=r"\eta = \frac{3\,(\phi \coth \phi - 1)}{\phi^2}", exact=True
)
def sphere(modulus: Numbers) -> Numbers:
    """The effectiveness of a sphere, with φ on its radius."""
    return 3 * (1 / np.tanh(modulus) - 1 / modulus) / modulus


LAWS: dict[str, AnyCorrelation] = {"slab": slab, "cylinder": cylinder, "sphere": sphere}
# A body's surface, times its half-thickness or radius, over its volume.
DIMENSIONS = {"slab": 1, "cylinder": 2, "sphere": 3}


def nearly_whole(shape: str, modulus: Numbers) -> Numbers:
    """The effectiveness at a small modulus."""
    return 1 - modulus**2 / (DIMENSIONS[shape] * (DIMENSIONS[shape] + 2))


@broadcasts
def effectiveness(shape: str, modulus: Numbers) -> Numbers:
    """Of a "slab", "cylinder" or "sphere" with a first-order reaction.

    A slab's is a straight fin's efficiency. The `modulus` is m times the length, half-thickness or radius.

    >>> round(effectiveness("slab", 1), 4), effectiveness("sphere", 0)
    (0.7616, 1.0)
    """
    law, modulus = LAWS[one_of("shape", shape, LAWS)], non_negative("modulus", modulus)
    series = nearly_whole(shape, np.minimum(modulus, SMALL))
    return plain(np.where(modulus < SMALL, series, law(np.maximum(modulus, SMALL))))


def remaining(shape: str, modulus: float, depth: Numbers) -> Numbers:
    """θ at a share of the way in, from 0 at the base or the surface to 1 at the tip or the centre."""
    from scipy.special import i0e

    inner, fade = modulus * (1 - depth), np.exp(-modulus * depth)
    if shape == "slab":
        return fade * (1 + np.exp(-2 * inner)) / (1 + np.exp(-2 * modulus))
    if shape == "cylinder":
        return fade * i0e(inner) / i0e(modulus)
    inner = np.maximum(inner, 1e-30)
    return fade * (np.expm1(-2 * inner) / inner) / (np.expm1(-2 * modulus) / modulus)
