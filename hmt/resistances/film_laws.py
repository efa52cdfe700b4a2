"""Where a liquid's film coefficient k_L comes from."""

import math

import numpy as np

from hmt.checks import Numbers
from hmt.groups import GRAVITY
from hmt.records import correlation

# The D t/δ² up to which a solute has not yet felt the wall behind a falling film.
SHALLOW = 0.1


@correlation("Film theory (Whitman 1923)", equation=r"k_L = D/\delta", exact=True)
def still_film(diffusivity: Numbers, thickness: Numbers) -> Numbers:
    """k_L by steady diffusion across a still film. The bubble column takes it as thick as the bubble."""
    return diffusivity / thickness


@correlation("Penetration theory (Higbie 1935)", equation=r"k_L = 2 \sqrt{\frac{D}{\pi t}}", exact=True)
def penetration(diffusivity: Numbers, contact_time: Numbers) -> Numbers:
    """The mean k_L of a surface that is replaced after a fixed time. A clean bubble's is d_b/u_b."""
    return 2 * np.sqrt(diffusivity / (math.pi * contact_time))


@correlation("Surface renewal (Danckwerts 1951)", equation=r"k_L = \sqrt{D s}", exact=True)
def renewal(diffusivity: Numbers, renewal_rate: Numbers) -> Numbers:
    """k_L of a surface of which eddies replace the share s each second, at random."""
    return np.sqrt(diffusivity * renewal_rate)


@correlation(
    "Nusselt's falling film (1916)",
    equation=r"\delta = \left(\frac{3 \mu \Gamma}{\rho^2 g}\right)^{1/3}, "
    r"\quad u_s = \frac{1.5\,\Gamma}{\rho\,\delta}",
    exact=True,
)
def falling_thickness(flow: Numbers, density: Numbers, viscosity: Numbers) -> Numbers:
    """The thickness of a smooth laminar film on an upright wall, from its flow for each metre of width."""
    return (3 * viscosity * flow / (density**2 * GRAVITY)) ** (1 / 3)


def surface_speed(flow: Numbers, density: Numbers, thickness: Numbers) -> Numbers:
    return 1.5 * flow / (density * thickness)


@correlation(
    "Falling film at long contact (Johnstone and Pigford 1942)",
    equation=r"F = 1 - 0.7897\,e^{-5.1217\,Fo} - 0.0973\,e^{-39.66\,Fo}, \quad Fo = D t/\delta^2",
    exact=True,
)
def falling_fill(fourier: Numbers) -> Numbers:
    """How full such a film is as it leaves, once Fo is above 0.1. Before that, penetration theory holds."""
    return 1 - 0.7897 * np.exp(-5.1217 * fourier) - 0.0973 * np.exp(-39.66 * fourier)


@correlation(
    "Hatta's enhancement (1932)",
    equation=r"E = \frac{Ha}{\tanh Ha}, \quad Ha = \frac{\sqrt{k_r D}}{k_L}",
    exact=True,
)
def enhancement(hatta: Numbers) -> Numbers:
    """The factor on k_L where the solute reacts in the film, to first order, and the bulk holds none."""
    return hatta / np.tanh(hatta)
