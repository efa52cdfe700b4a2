"""Beyond the plain pipe: a uniform heat flux, a rectangular section, viscous liquids and liquid metals."""

import math

import numpy as np

from hmt.checks import Numbers, one_of, positive
from hmt.convection import pipe
from hmt.convection.result import Convection, Stream
from hmt.convection.setting import DuctLaws
from hmt.properties.fluids import Fluid
from hmt.records import QUOTED, AnyCorrelation, Scatter, correlation

CORRELATIONS = (*pipe.TURBULENT_LAWS, "sieder_tate", "liquid_metal")


@correlation(
    "Shah (1975), uniform flux",
    equation=r"Nu_x = \begin{cases} 1.302\,x_*^{-1/3} - 1 & x_* \le 5 \times 10^{-5} \\ "
    r"1.302\,x_*^{-1/3} - 0.5 & x_* \le 0.0015 \\ "
    r"4.364 + 8.68\,(1000\,x_*)^{-0.506} e^{-41\,x_*} & \text{beyond} \end{cases}",
)
def shah_flux(x_star: Numbers) -> Numbers:
    """Local Nu of laminar flow in a pipe with a uniform heat flux, at x* = x/(d Re Pr)."""
    near = 1.302 / np.cbrt(x_star) - np.where(x_star <= 5e-5, 1, 0.5)
    return np.where(x_star <= 1.5e-3, near, 4.364 + 8.68 * (1000 * x_star) ** -0.506 * np.exp(-41 * x_star))


@correlation(
    "Shah–London (1978), friction",
    equation=r"C_f\,Re = 24\,(1 - 1.3553 a + 1.9467 a^2 - 1.7012 a^3 + 0.9564 a^4 - 0.2537 a^5)",
)
def rectangle_friction(aspect: Numbers) -> Numbers:
    """C_f Re of developed laminar flow in a rectangle whose short side is a times its long one."""
    return 24 * _alternating(aspect, 1.3553, 1.9467, 1.7012, 0.9564, 0.2537)


@correlation(
    "Shah–London (1978), with Lévêque's inlet",
    equation=r"\overline{Nu}^3 = Nu_\infty^3 + 0.641^3\,\frac{C_f\,Re}{x_*}, \quad Nu_\infty = "
    r"7.541\,(1 - 2.610 a + 4.970 a^2 - 5.119 a^3 + 2.702 a^4 - 0.548 a^5)",
)
def rectangle_laminar(aspect: Numbers, x_star: Numbers, mean: bool, flux: bool) -> Numbers:
    """Nu of laminar flow in a rectangle. Joining the developed and the inlet value by their cubes is our own.

    A local value takes 0.427 for 0.641. A uniform flux has its own developed fit, and takes 0.517.
    """
    return with_inlet(rectangle_developed(aspect, flux), rectangle_friction(aspect), x_star, mean, flux)


def rectangle_developed(aspect: Numbers, flux: bool) -> Numbers:
    if flux:
        return 8.235 * _alternating(aspect, 2.0421, 3.0853, 2.4765, 1.0578, 0.1861)
    return 7.541 * _alternating(aspect, 2.610, 4.970, 5.119, 2.702, 0.548)


def with_inlet(developed: Numbers, friction: Numbers, x_star: Numbers, mean: bool, flux: bool) -> Numbers:
    """`friction` is C_f Re."""
    inlet = 0.517 if flux else 0.641 if mean else 0.427
    return np.cbrt(developed**3 + inlet**3 * friction / x_star)


def _alternating(x: Numbers, a: float, b: float, c: float, d: float, e: float) -> Numbers:
    return 1 - a * x + b * x**2 - c * x**3 + d * x**4 - e * x**5


@correlation(
    "Sieder–Tate (1936)",
    equation=r"Nu = 0.027\,Re^{0.8} Pr^{1/3} (\mu/\mu_s)^{0.14}",
    valid={"reynolds": (1e4, math.inf), "prandtl": (0.7, 16700), "schmidt": (0.7, 16700)},
    scatter=Scatter(-0.25, 0.25, QUOTED),
)
def sieder_tate(reynolds: Numbers, prandtl: Numbers, viscosity_ratio: Numbers = 1.0) -> Numbers:
    """Nu of developed turbulent flow whose viscosity differs at the wall; given Sc, its Sh."""
    return 0.027 * reynolds**0.8 * np.cbrt(prandtl) * sieder_tate_factor(viscosity_ratio)


@correlation(
    "Sieder–Tate's viscosity factor (1936)", equation=r"Nu = Nu_\text{one viscosity}\,(\mu/\mu_s)^{0.14}"
)
def sieder_tate_factor(viscosity_ratio: Numbers) -> Numbers:
    """What a liquid's Nu gains because it is thinner at the wall, or loses because it is thicker."""
    return viscosity_ratio**0.14


@correlation(
    "Brown–Gauvin (1965)",
    equation=r"\frac{Nu}{Nu_\text{forced}} = \left[1 + 0.012\,Gz^{1/3} Gr^{4/9}\right]^{1/3}",
    confirmed=False,
)
def brown_gauvin(graetz: Numbers, grashof: Numbers) -> Numbers:
    """What buoyancy adds in a laminar level pipe. It tends to overstate, so it serves only as a test."""
    return np.cbrt(1 + 0.012 * np.cbrt(graetz) * grashof ** (4 / 9))


@correlation(
    "Seban–Shimazaki (1951)",
    equation=r"Nu = 5.0 + 0.025\,(Re\,Pr)^{0.8}",
    valid={"peclet": (100, math.inf), "prandtl": (0, 0.1)},
    confirmed=False,
)
def seban_shimazaki(peclet: Numbers) -> Numbers:
    """Nu of a turbulent liquid metal in a pipe at a fixed wall temperature."""
    return 5 + 0.025 * peclet**0.8


@correlation(
    "Lubarsky–Kaufman (1955)",
    equation=r"Nu = 0.625\,(Re\,Pr)^{0.4}",
    valid={"peclet": (100, 1e4), "prandtl": (0, 0.1)},
    confirmed=False,
)
def lubarsky_kaufman(peclet: Numbers) -> Numbers:
    """Nu of a turbulent liquid metal in a pipe with a uniform heat flux."""
    return 0.625 * peclet**0.4


@correlation(
    "Colburn's law, for mass alone",
    equation=r"Sh = 0.023\,Re^{0.8} Sc^{1/3}",
    valid={"reynolds": (1e4, math.inf), "schmidt": (0.6, 3000)},
)
def colburn_mass(reynolds: Numbers, schmidt: Numbers) -> Numbers:
    """Sh of a solute in a turbulent liquid metal, whose Sc is high although its Pr is low."""
    return pipe.colburn(reynolds, schmidt)


def duct_flow(
    fluid: Fluid,
    *,
    diffusivity: Numbers,
    velocity: Numbers,
    diameter: Numbers,
    length: Numbers,
    mean: bool = True,
    aspect: Numbers = None,
    flux: bool = False,
    correlation: str = "gnielinski",
    heating: bool = True,
    entry: bool = False,
    viscosity_ratio: Numbers = 1.0,
    laminar_viscosity: bool = True,
) -> Convection:
    """Means over `length`, or local values there. A rectangle gives its hydraulic diameter and its `aspect`.

    A plain pipe may have None for its length, and is then developed. A uniform heat `flux` is for local
    values. The wall's concentration is always fixed.
    """
    stream = Stream(fluid, diffusivity, positive("velocity", velocity), positive("diameter", diameter))
    span = None if length is None else positive("length", length) / stream.length
    laminar = pipe.laminar_end(stream, span, mean)
    slow = np.minimum(stream.reynolds, pipe.LAMINAR_LIMIT)
    if aspect is not None:
        laminar = pipe.End(
            rectangle_friction(aspect) / slow,
            rectangle_laminar(aspect, span / (slow * stream.prandtl), mean, flux),
            rectangle_laminar(aspect, span / (slow * stream.schmidt), mean, False),
            rectangle_friction,
            (rectangle_laminar,),
        )
    elif flux:
        laminar = laminar._replace(nusselt=shah_flux(span / (slow * stream.prandtl)), laws=(shah_flux,))
    if laminar_viscosity and np.any(positive("viscosity_ratio", viscosity_ratio) != 1):
        nusselt = laminar.nusselt * sieder_tate_factor(viscosity_ratio)
        laminar = laminar._replace(nusselt=nusselt, laws=(*laminar.laws, sieder_tate_factor))

    if one_of("correlation", correlation, CORRELATIONS) in pipe.TURBULENT_LAWS:
        turbulent = pipe.turbulent_end(stream, correlation, heating)
    else:
        turbulent = _special_end(stream, correlation, flux, viscosity_ratio)
    laws = DuctLaws(span, mean, correlation, heating, entry, aspect, flux, viscosity_ratio, laminar_viscosity)
    return pipe.blended(stream, laws, laminar, turbulent)


def _special_end(stream: Stream, name: str, flux: bool, viscosity_ratio: Numbers) -> pipe.End:
    """As `pipe.turbulent_end`, for a viscous liquid or a liquid metal."""
    fast = np.maximum(stream.reynolds, pipe.TURBULENT_LIMIT)
    laws: tuple[AnyCorrelation, ...]
    if name == "sieder_tate":
        heat = sieder_tate(fast, stream.prandtl, positive("viscosity_ratio", viscosity_ratio))
        mass, laws = sieder_tate(fast, stream.schmidt), (sieder_tate,)
    else:
        law = lubarsky_kaufman if flux else seban_shimazaki
        heat, mass, laws = law(fast * stream.prandtl), colburn_mass(fast, stream.schmidt), (law, colburn_mass)
    return pipe.End(pipe.petukhov(fast), heat, mass, pipe.petukhov, laws)
