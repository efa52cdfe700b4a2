"""A cylinder in crossflow and a sphere. Re, Nu and Sh use the diameter."""

import math

import numpy as np

from hmt.checks import Numbers, broadcasts, one_of, positive
from hmt.convection.result import Convection, Regimes, Stream
from hmt.convection.setting import OneLaw
from hmt.properties.fluids import Fluid
from hmt.records import QUOTED, Scatter, correlation

# The layer on the front of either body turns turbulent at about this Reynolds number.
_REGIMES = Regimes(("laminar layer", "turbulent layer"), (2e5,))

SPHERE_LAWS = ("ranz_marshall", "whitaker")


@correlation(
    "Churchill–Bernstein (1977)",
    equation=r"Nu = 0.3 + \frac{0.62\,Re^{1/2} Pr^{1/3}}{[1 + (0.4/Pr)^{2/3}]^{1/4}}"
    r"\left[1 + \left(\frac{Re}{282000}\right)^{5/8}\right]^{4/5}",
    valid={"peclet": (0.2, math.inf), "mass_peclet": (0.2, math.inf)},
    scatter=Scatter(-0.2, 0.2, "the figure that textbooks give for measurements about it"),
)
def churchill_bernstein(reynolds: Numbers, prandtl: Numbers) -> Numbers:
    """Mean Nu of a cylinder in crossflow; given Sc, its Sh."""
    laminar = 0.62 * np.sqrt(reynolds) * np.cbrt(prandtl) / (1 + (0.4 / prandtl) ** (2 / 3)) ** 0.25
    return 0.3 + laminar * (1 + (reynolds / 282000) ** 0.625) ** 0.8


@correlation(
    "Ranz–Marshall (1952)", equation=r"Nu = 2 + 0.6\,Re^{1/2} Pr^{1/3}", valid={"reynolds": (0, 200)}
)
def ranz_marshall(reynolds: Numbers, prandtl: Numbers) -> Numbers:
    """Mean Nu of a sphere or drop; given Sc, its Sh."""
    return 2 + 0.6 * np.sqrt(reynolds) * np.cbrt(prandtl)


@correlation(
    "Whitaker (1972)",
    equation=r"Nu = 2 + (0.4\,Re^{1/2} + 0.06\,Re^{2/3})\,Pr^{0.4} (\mu/\mu_s)^{1/4}",
    valid={"reynolds": (3.5, 8e4), "prandtl": (0.7, 380), "schmidt": (0.6, 380)},
    scatter=Scatter(-0.3, 0.3, QUOTED),
)
def whitaker(reynolds: Numbers, prandtl: Numbers, viscosity_ratio: Numbers = 1.0) -> Numbers:
    """Mean Nu of a solid sphere; given Sc, its Sh. Sc is let down to 0.6, for water vapour in air."""
    return 2 + (0.4 * np.sqrt(reynolds) + 0.06 * reynolds ** (2 / 3)) * prandtl**0.4 * viscosity_ratio**0.25


@broadcasts
def cylinder_flow(fluid: Fluid, *, diffusivity: Numbers, velocity: Numbers, diameter: Numbers) -> Convection:
    """Means around a long cylinder across the stream."""
    stream = Stream(fluid, diffusivity, positive("velocity", velocity), positive("diameter", diameter))
    nusselt, sherwood = (churchill_bernstein(stream.reynolds, n) for n in (stream.prandtl, stream.schmidt))
    return stream.result(OneLaw("cylinder"), None, nusselt, sherwood, _REGIMES, [(churchill_bernstein, True)])


@broadcasts
def sphere_flow(
    fluid: Fluid,
    *,
    diffusivity: Numbers,
    velocity: Numbers,
    diameter: Numbers,
    correlation: str = "ranz_marshall",
    viscosity_ratio: Numbers = 1.0,
) -> Convection:
    """Means over a sphere. `viscosity_ratio`, stream over surface, matters to "whitaker".

    >>> sphere_flow(Fluid(1.2, 1.8e-5, 0.026, 1007), diffusivity=2.6e-5, velocity=0, diameter=1e-3).sherwood
    2.0
    """
    stream = Stream(fluid, diffusivity, velocity, positive("diameter", diameter))
    ratio = positive("viscosity_ratio", viscosity_ratio)
    numbers = stream.prandtl, stream.schmidt
    if one_of("correlation", correlation, SPHERE_LAWS) == "whitaker":
        nusselt, sherwood = (whitaker(stream.reynolds, n, ratio) for n in numbers)
        return stream.result(OneLaw("sphere", ratio), None, nusselt, sherwood, _REGIMES, [(whitaker, True)])
    nusselt, sherwood = (ranz_marshall(stream.reynolds, n) for n in numbers)
    return stream.result(OneLaw("sphere", ratio), None, nusselt, sherwood, _REGIMES, [(ranz_marshall, True)])
