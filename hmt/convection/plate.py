"""A flat plate in parallel flow, with a uniform wall temperature or concentration.

Each law gives the local Nu_x, and given Sc the local Sh_x. At Pr = 1 it gives Re_x C_f,x/2.
A mean is the integral of Nu_x d(ln Re_x), so it is continuous through transition.
"""

import math

import numpy as np

from hmt.checks import Array, Numbers, broadcasts, non_negative, one_of, plain, positive
from hmt.convection import plate_doubts as doubts
from hmt.convection.result import Convection, Regimes, Stream
from hmt.convection.setting import PlateLaws
from hmt.properties.fluids import Fluid
from hmt.records import AnyCorrelation, Notice, Scatter, correlation

TRANSITION_REYNOLDS = 5e5
TRANSITIONS = ("abrupt", "gradual")
TURBULENT_LAWS = ("colburn", "lienhard")

# With an earlier onset, Lienhard's power law rises no faster than his turbulent law and never meets it.
EARLIEST_GRADUAL = 1e4
_FINE = np.polynomial.legendre.leggauss(24)
_COARSE = np.polynomial.legendre.leggauss(4)  # enough to compare two laws
_FROM_SIMILARITY = "its distance from the exact similarity solution, not from measurements"
_IDEAL = "an ideal laminar plate"


@correlation(
    "Blasius–Pohlhausen (1921)",
    equation=r"Nu_x = 0.332\,Re_x^{1/2} Pr^{1/3}, \quad C_{f,x} = 0.664\,Re_x^{-1/2}",
    valid={"prandtl": (0.6, math.inf), "schmidt": (0.6, math.inf)},
    scatter=Scatter(-0.011, 0.021, _FROM_SIMILARITY, _IDEAL),
)
def pohlhausen(reynolds: Numbers, prandtl: Numbers) -> Numbers:
    """Local Nu of a laminar plate. The mean is twice the value at the trailing edge."""
    return 0.332 * np.sqrt(reynolds) * np.cbrt(prandtl)


@correlation(
    "Churchill–Ozoe (1973)",
    equation=r"Nu_x = \frac{0.3387\,Re_x^{1/2} Pr^{1/3}}{[1 + (0.0468/Pr)^{2/3}]^{1/4}}",
    valid={"peclet": (100, math.inf), "mass_peclet": (100, math.inf)},
    scatter=Scatter(-0.014, 0.012, _FROM_SIMILARITY, _IDEAL),
)
def churchill_ozoe(reynolds: Numbers, prandtl: Numbers) -> Numbers:
    """Local Nu of a laminar plate at any Pr, liquid metals included. Friction is Blasius's."""
    return 0.3387 * np.sqrt(reynolds) * np.cbrt(prandtl) / (1 + (0.0468 / prandtl) ** (2 / 3)) ** 0.25


@correlation(
    "Colburn's turbulent plate (1933)",
    equation=r"Nu_x = 0.0296\,Re_x^{4/5} Pr^{1/3}, \quad C_{f,x} = 0.0592\,Re_x^{-1/5}",
    valid={"reynolds": (0, 1e8), "prandtl": (0.6, 60), "schmidt": (0.6, 3000)},
    scatter=doubts.IN_AIR._replace(
        source="measurements in air about Lienhard's law (2020), not about this one. "
        "Each result widens it by the gap between the two laws, which is large in liquids"
    ),
)
def turbulent_plate(reynolds: Numbers, prandtl: Numbers) -> Numbers:
    """Local Nu of a turbulent plate: the one-fifth power friction law, with j = C_f/2."""
    return 0.0296 * reynolds**0.8 * np.cbrt(prandtl)


@correlation(
    "Lienhard's transition (2020)",
    equation=r"Nu_x = Nu_\text{lam}(Re_l)\,(Re_x/Re_l)^c, \quad c = 0.9922 \log_{10} Re_l - 3.013",
    valid={"transition_reynolds": (3e4, 5e5)},
    confirmed=False,
)
def lienhard_transition(reynolds: Numbers, onset: Numbers, at_onset: Numbers) -> Numbers:
    """Local Nu from the onset of transition until it meets the turbulent law. C_f is given the same rise."""
    return at_onset * (reynolds / onset) ** steepness(onset)


@correlation(
    "Lienhard's turbulent plate (2020)",
    equation=r"Nu_x = \frac{Re_x Pr\,(C_f/2)}{1 + 12.7\,(Pr^{2/3} - 1)\sqrt{C_f/2}}, \quad "
    r"C_f = \frac{0.455}{\ln^2(0.06\,Re_x)}",
    valid={"reynolds": (4000, 4.3e6), "prandtl": (0.7, 257), "schmidt": (0.6, 257)},
    scatter=doubts.IN_AIR,
)
def lienhard_turbulent(reynolds: Numbers, prandtl: Numbers) -> Numbers:
    """Local Nu of a turbulent plate, with White's friction law. The ranges are those of its heat transfer
    data, with Sc let down to 0.6 for water vapour in air. Below Re_x = 4,000 (up to 10⁴ in liquid metals) a
    plate's result continues it as Re_x^(4/5).
    """
    return lienhard_given_friction(reynolds, prandtl, white_friction(reynolds))


def white_friction(reynolds: Numbers) -> Numbers:
    """The local C_f/2 of a turbulent plate."""
    return 0.455 / 2 / np.log(0.06 * reynolds) ** 2


def lienhard_given_friction(reynolds: Numbers, prandtl: Numbers, half_friction: Numbers) -> Numbers:
    return reynolds * prandtl * half_friction / (1 + 12.7 * (prandtl ** (2 / 3) - 1) * np.sqrt(half_friction))


LAMINAR_LAWS = {"pohlhausen": pohlhausen, "churchill_ozoe": churchill_ozoe}


@broadcasts
def plate_flow(
    fluid: Fluid,
    *,
    diffusivity: Numbers,
    velocity: Numbers,
    length: Numbers,
    transition_reynolds: Numbers = TRANSITION_REYNOLDS,
    laminar: str = "pohlhausen",
    transition: str = "abrupt",
    turbulent: str = "colburn",
) -> Convection:
    """Means over a plate. A `transition_reynolds` of 0 is a tripped plate, turbulent from its edge.

    `turbulent` is the textbook's law, "colburn", or "lienhard", which is better in liquids. A gradual
    transition always leads to Lienhard's.

    >>> air = Fluid(1.204, 1.825e-5, 0.02514, 1007)
    >>> round(plate_flow(air, diffusivity=2.6e-5, velocity=5, length=0.5).h, 3)
    12.214
    """
    stream = Stream(fluid, diffusivity, positive("velocity", velocity), positive("length", length))
    return _plate(stream, transition_reynolds, laminar, transition, turbulent, mean=True)


@broadcasts
def plate_local(
    fluid: Fluid,
    *,
    diffusivity: Numbers,
    velocity: Numbers,
    position: Numbers,
    transition_reynolds: Numbers = TRANSITION_REYNOLDS,
    laminar: str = "pohlhausen",
    transition: str = "abrupt",
    turbulent: str = "colburn",
) -> Convection:
    """Local values at `position` (m) from the leading edge; Re, Nu and Sh are built on that distance."""
    stream = Stream(fluid, diffusivity, positive("velocity", velocity), positive("position", position))
    return _plate(stream, transition_reynolds, laminar, transition, turbulent, mean=False)


def transition_position(
    fluid: Fluid, *, velocity: Numbers, transition_reynolds: Numbers = TRANSITION_REYNOLDS
) -> Numbers:
    """The distance (m) from the leading edge at which transition starts."""
    onset = non_negative("transition_reynolds", transition_reynolds)
    return plain(onset * fluid.kinematic_viscosity / positive("velocity", velocity))


def _plate(
    stream: Stream, onset: Numbers, laminar: str, transition: str, turbulent: str, *, mean: bool
) -> Convection:
    law = LAMINAR_LAWS[one_of("laminar", laminar, LAMINAR_LAWS)]
    onset = non_negative("transition_reynolds", onset)
    reynolds = positive("the Reynolds number", stream.reynolds)
    wants_gradual = one_of("transition", transition, TRANSITIONS) == "gradual"
    gradual = wants_gradual & (onset >= EARLIEST_GRADUAL)
    past = reynolds > onset
    lienhard = one_of("turbulent", turbulent, TURBULENT_LAWS) == "lienhard"
    sudden = past & ~gradual
    textbook = sudden & (not lienhard)
    ramps = wants_gradual and bool(np.any(gradual))
    ramp_onset = np.where(gradual, onset, TRANSITION_REYNOLDS)[()] if ramps else onset

    def nusselt(law: AnyCorrelation, prandtl: Numbers) -> Numbers:
        abrupt = (_abrupt_lienhard if lienhard else _abrupt)(law, reynolds, prandtl, onset, mean)
        if not ramps:
            return abrupt
        return np.where(gradual & past, _gradual(law, reynolds, prandtl, ramp_onset, mean), abrupt)

    end = (
        plain(np.asarray(np.where(gradual, ramp_end(pohlhausen, 1.0, ramp_onset), onset))) if ramps else onset
    )
    if mean:
        regimes = Regimes(("laminar", "mixed", "turbulent"), (onset, plain(np.where(onset > 0, np.inf, 0.0))))
    else:
        regimes = Regimes(("laminar", "transitional", "turbulent"), (onset, end))
    used: list[tuple[AnyCorrelation, Numbers]] = [
        (law, onset > 0 if mean else ~past),
        (turbulent_plate, textbook),
        (lienhard_transition, past & gradual),
        (lienhard_turbulent, (gradual & (reynolds > end)) | (sudden & lienhard)),
    ]
    notices = doubts.flow_notices(reynolds, onset, mean)
    if wants_gradual and np.any(~gradual & (onset > 0) & past):
        notices.append(
            Notice("A gradual transition needs an onset at Re = 10⁴ or later; this one is abrupt.")
        )
    heat, mass = nusselt(law, stream.prandtl), nusselt(law, stream.schmidt)
    # Past the ramp, a local value owes nothing to the law of transition.
    on_ramp = mean or np.any(past & gradual & (reynolds <= end))
    wider: tuple[list[Scatter], list[Scatter]] = [], []
    if np.any(jumps := sudden & (onset >= EARLIEST_GRADUAL)):
        for side, number, value in zip(wider, (stream.prandtl, stream.schmidt), (heat, mass), strict=True):
            real = _gradual(law, reynolds, number, np.maximum(onset, EARLIEST_GRADUAL), mean)
            side.append(doubts.lowered(float(np.min(np.where(jumps, real / value, 1)))))
    if np.any(textbook):
        factors = {
            "h": _lienhard_factors(law, reynolds, stream.prandtl, onset, mean, heat, textbook),
            "h_m": _lienhard_factors(law, reynolds, stream.schmidt, onset, mean, mass, textbook),
        }
        notices += doubts.gap_notices(
            factors, np.any(textbook & (np.minimum(stream.prandtl, stream.schmidt) < 0.5))
        )
        for side, ends in zip(wider, factors.values(), strict=True):
            side.append(doubts.widened(ends))
    return stream.result(
        PlateLaws(onset, laminar, transition, turbulent, mean),
        2 * nusselt(pohlhausen, 1.0) / reynolds,
        heat,
        mass,
        regimes,
        used,
        notices,
        in_range=reynolds >= doubts.THIN_LAYER,
        unscattered=[turbulent_plate, *[lienhard_transition] * (not on_ramp)],
        wider=wider,
        transition_reynolds=onset,
    )


def _abrupt(law: AnyCorrelation, reynolds: Numbers, prandtl: Numbers, onset: Numbers, mean: bool) -> Numbers:
    if not mean:
        return np.where(reynolds > onset, turbulent_plate(reynolds, prandtl), law(reynolds, prandtl))
    laminar_end = np.minimum(reynolds, onset)
    turbulent_part = (turbulent_plate(reynolds, prandtl) - turbulent_plate(laminar_end, prandtl)) / 0.8
    return 2 * law(laminar_end, prandtl) + turbulent_part


def _abrupt_lienhard(
    law: AnyCorrelation,
    reynolds: Numbers,
    prandtl: Numbers,
    onset: Numbers,
    mean: bool,
    rule: tuple[Array, Array] = _FINE,
) -> Numbers:
    """As `_abrupt`, with Lienhard's law.

    That law has poles at low Re_x, so below its data it is continued as Re_x^(4/5). In a liquid metal a
    pole comes as late as Re_x = 7,100, and the continuation lasts until 10⁴.
    """
    floor = lienhard_floor(prandtl)
    top = np.maximum(reynolds, floor)

    def below(reynolds: Numbers) -> Numbers:
        return np.minimum(reynolds / floor, 1) ** 0.8

    if not mean:
        return np.where(
            reynolds > onset, lienhard_turbulent(top, prandtl) * below(reynolds), law(reynolds, prandtl)
        )
    laminar_end = np.minimum(reynolds, onset)
    early = lienhard_turbulent(floor, prandtl) * (below(reynolds) - below(laminar_end)) / 0.8
    late = lienhard_integral(np.maximum(laminar_end, floor), top, prandtl, rule)
    return 2 * law(laminar_end, prandtl) + early + late


def lienhard_floor(prandtl: Numbers) -> Numbers:
    """The Re_x below which Lienhard's law is only continued."""
    return np.minimum(np.maximum(2000 / prandtl, 4000), 1e4)


def lienhard_integral(
    low: Numbers, high: Numbers, prandtl: Numbers, rule: tuple[Array, Array] = _FINE
) -> Numbers:
    """Of the local Nu over ln Re_x. In u = Re_x^(1/5) the integrand is nearly a cubic."""
    start = np.asarray(low**0.2)
    half_span = np.asarray((high**0.2 - start) / 2)
    nodes, weights = rule
    u = start[..., None] + half_span[..., None] * (1 + nodes)
    return 5 * half_span * ((lienhard_turbulent(u**5, np.asarray(prandtl)[..., None]) / u) @ weights)


def _lienhard_factors(
    law: AnyCorrelation,
    reynolds: Numbers,
    prandtl: Numbers,
    onset: Numbers,
    mean: bool,
    nusselt: Numbers,
    where: Numbers,
) -> Array:
    """The least and greatest of Lienhard's value over the textbook's `nusselt`, `where` that is used."""
    factor = _abrupt_lienhard(law, reynolds, prandtl, onset, mean, _COARSE) / nusselt
    if np.ndim(factor):
        factor = factor[np.broadcast_to(where, factor.shape)]
    return np.array([factor.min(), factor.max()]) if factor.size else np.ones(2)


def _gradual(law: AnyCorrelation, reynolds: Numbers, prandtl: Numbers, onset: Numbers, mean: bool) -> Numbers:
    """Nu past the onset. Points before it are evaluated at the onset, and the caller discards them."""
    reynolds = np.maximum(reynolds, onset)
    at_onset, end = law(onset, prandtl), ramp_end(law, prandtl, onset)
    ramp_top = np.minimum(reynolds, end)
    ramp = lienhard_transition(ramp_top, onset, at_onset)
    if not mean:
        return np.where(reynolds > end, lienhard_turbulent(reynolds, prandtl), ramp)
    turbulent_part = lienhard_integral(ramp_top, reynolds, prandtl)
    return 2 * at_onset + (ramp - at_onset) / steepness(onset) + turbulent_part


def steepness(onset: Numbers) -> Numbers:
    """The c of Lienhard's transition."""
    return 0.9922 * np.log10(onset) - 3.013


def ramp_end(law: AnyCorrelation, prandtl: Numbers, onset: Numbers) -> Numbers:
    """The Re_x at which the transition's power law meets the turbulent law, by Newton's method in ln Re."""
    at_onset, power = law(onset, prandtl), steepness(onset)

    def gap(rise: Numbers) -> Numbers:
        return np.log(lienhard_turbulent(onset * np.exp(rise), prandtl) / at_onset) - power * rise

    rise = np.zeros(np.shape(at_onset))[()]
    for _ in range(30):
        here = gap(rise)
        slope = np.minimum((gap(rise + 1e-6) - here) / 1e-6, -0.01)
        # Where the turbulent law starts out below the laminar one (a liquid metal), there is no ramp.
        previous, rise = rise, np.minimum(np.maximum(rise - here / slope, 0), 100)
        if np.all(np.abs(rise - previous) < 1e-11):
            break
    return onset * np.exp(rise)
