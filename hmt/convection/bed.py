"""A packed bed of spheres. Re, Nu and Sh use the particles' diameter and the superficial velocity."""

import numpy as np

from hmt.checks import Numbers, one_of, positive
from hmt.convection.result import Convection, Regimes, Stream
from hmt.convection.setting import OneLaw
from hmt.properties.fluids import Fluid
from hmt.records import correlation

BED_LAWS = ("wakao_kaguei", "wilson_geankoplis")
_REGIMES = Regimes(("creeping", "with wakes", "turbulent"), (10, 300))


@correlation(
    "Wakao–Kaguei (1982)", equation=r"Nu = 2 + 1.1\,Re^{0.6} Pr^{1/3}", valid={"reynolds": (3, 3000)}
)
def wakao_kaguei(reynolds: Numbers, prandtl: Numbers) -> Numbers:
    """Nu of the spheres in a packed bed; given Sc, their Sh."""
    return 2 + 1.1 * reynolds**0.6 * np.cbrt(prandtl)


@correlation(
    "Wilson–Geankoplis (1966)",
    equation=r"\varepsilon\,j_m = 1.09\,Re^{-2/3}",
    valid={"reynolds": (0.0016, 55), "schmidt": (165, 70600)},
    confirmed=False,
)
def wilson_geankoplis(reynolds: Numbers, schmidt: Numbers, voidage: Numbers) -> Numbers:
    """Sh of a slow liquid in a packed bed; given Pr, its Nu by the analogy."""
    return 1.09 / voidage * np.cbrt(reynolds * schmidt)


@correlation(
    "Ergun (1952)",
    equation=r"\frac{\Delta p}{L} = \frac{150\,\mu U (1 - \varepsilon)^2}{\varepsilon^3 d^2} + "
    r"\frac{1.75\,\rho U^2 (1 - \varepsilon)}{\varepsilon^3 d}",
)
def ergun(fluid: Fluid, velocity: Numbers, diameter: Numbers, voidage: Numbers) -> Numbers:
    """The pressure gradient (Pa/m) in a packed bed of spheres."""
    solid = 1 - voidage
    viscous = 150 * fluid.viscosity * velocity * solid / diameter
    return (viscous + 1.75 * fluid.density * velocity**2) * solid / (voidage**3 * diameter)


def bed_flow(
    fluid: Fluid, *, diffusivity: Numbers, velocity: Numbers, diameter: Numbers, voidage: Numbers, law: str
) -> Convection:
    """The coefficients on the particles' surface, for a checked `voidage`."""
    stream = Stream(
        fluid, diffusivity, positive("velocity", velocity), positive("particle_diameter", diameter)
    )
    numbers, bed = (stream.prandtl, stream.schmidt), OneLaw("packed bed", voidage=voidage)
    if one_of("bed_law", law, BED_LAWS) == "wakao_kaguei":
        heat, mass = (wakao_kaguei(stream.reynolds, number) for number in numbers)
        return stream.result(bed, None, heat, mass, _REGIMES, [(wakao_kaguei, True)])
    heat, mass = (wilson_geankoplis(stream.reynolds, number, voidage) for number in numbers)
    return stream.result(bed, None, heat, mass, _REGIMES, [(wilson_geankoplis, True)])
