"""A smooth round pipe with a uniform wall temperature or concentration. Re, Nu and Sh use the diameter."""

import math
from typing import NamedTuple

import numpy as np

from hmt.checks import Numbers, broadcasts, one_of, plain, positive
from hmt.convection.result import Convection, Regimes, Stream
from hmt.convection.setting import DuctLaws
from hmt.notation import against
from hmt.properties.fluids import Fluid
from hmt.records import QUOTED, AnyCorrelation, Notice, Scatter, correlation

LAMINAR_LIMIT = 2300.0
TURBULENT_LIMIT = 4000.0
REGIMES = Regimes(("laminar", "transitional", "turbulent"), (LAMINAR_LIMIT, np.nextafter(TURBULENT_LIMIT, 0)))
_FROM_GRAETZ = "its distance from Graetz's exact solution, not from measurements"
_IDEAL = "an ideal laminar pipe"


@correlation("Hagen–Poiseuille", equation=r"C_f = f/4 = 16/Re", exact=True)
def poiseuille(reynolds: Numbers) -> Numbers:
    """Fanning friction coefficient of developed laminar flow."""
    return 16 / reynolds


@correlation(
    "Petukhov (1970)", equation=r"f = 4\,C_f = (0.790 \ln Re - 1.64)^{-2}", valid={"reynolds": (3000, 5e6)}
)
def petukhov(reynolds: Numbers) -> Numbers:
    """Fanning friction coefficient of turbulent flow in a smooth pipe."""
    return 0.25 / (0.790 * np.log(reynolds) - 1.64) ** 2


@correlation(
    "Graetz's developed limit",
    equation=r"Nu = Sh = 3.66",
    scatter=Scatter(-0.001, 0.0, _FROM_GRAETZ, _IDEAL),
)
def developed_laminar() -> float:
    """Nu of laminar flow far from the inlet."""
    return 3.66


@correlation(
    "Baehr–Stephan",
    equation=r"\overline{Nu} = \frac{3.657}{\tanh(2.264\,Gz^{-1/3} + 1.7\,Gz^{-2/3})}"
    r" + 0.0499\,Gz \tanh\frac{1}{Gz},"
    r"\quad Gz = Re\,Pr\,\frac{d}{L}",
    scatter=Scatter(-0.012, 0.011, _FROM_GRAETZ, _IDEAL),
)
def baehr_stephan(x_star: Numbers) -> Numbers:
    """Mean Nu of laminar flow with a developed velocity and a developing temperature profile.

    The argument is x* = 1/Gz.
    """
    root = np.cbrt(x_star)
    return 3.657 / np.tanh(2.264 * root + 1.7 * root**2) + 0.0499 * np.tanh(x_star) / x_star


@correlation(
    "Baehr–Stephan's developing velocity",
    equation=r"\frac{\overline{Nu}}{\overline{Nu}_\text{calmed}} = "
    r"\frac{1}{\tanh[2.432\,(L/(d\,Re))^{1/6}]}",
)
def undeveloped_gain(length_over_reynolds: Numbers) -> Numbers:
    """What a laminar mean gains if the velocity profile develops too. It only tests for a calming length."""
    return 1 / np.tanh(2.432 * length_over_reynolds ** (1 / 6))


@correlation(
    "Shah (1975)",
    equation=r"Nu_x = \begin{cases} 1.077\,x_*^{-1/3} - 0.7 & x_* \le 0.001 \\ "
    r"3.657 + 6.874\,(1000\,x_*)^{-0.488} e^{-57.2\,x_*} & x_* > 0.001 \end{cases}",
    scatter=Scatter(-0.011, 0.006, _FROM_GRAETZ, _IDEAL),
)
def shah_local(x_star: Numbers) -> Numbers:
    """Local Nu of laminar flow at x* = x/(d Re Pr). Its integral is within 1.2 % of Baehr–Stephan's mean."""
    far = 3.657 + 6.874 * (1000 * x_star) ** -0.488 * np.exp(-57.2 * x_star)
    return np.where(x_star <= 1e-3, 1.077 / np.cbrt(x_star) - 0.7, far)


@correlation(
    "Gnielinski (1976)",
    equation=r"Nu = \frac{(f/8)(Re - 1000)\,Pr}{1 + 12.7 \sqrt{f/8}\,(Pr^{2/3} - 1)}",
    valid={"reynolds": (2300, 5e6), "prandtl": (0.5, 2000), "schmidt": (0.5, 2000)},
    scatter=Scatter(-0.1, 0.1, QUOTED),
)
def gnielinski(reynolds: Numbers, prandtl: Numbers, friction: Numbers) -> Numbers:
    """Nu of developed turbulent flow; given Sc, its Sh."""
    half = friction / 2
    return half * (reynolds - 1000) * prandtl / (1 + 12.7 * np.sqrt(half) * (np.cbrt(prandtl) ** 2 - 1))


@correlation(
    "Dittus–Boelter (1930)",
    equation=r"Nu = 0.023\,Re^{0.8} Pr^{0.4} \text{ (cooling: } Pr^{0.3}),"
    r"\quad Sh = 0.023\,Re^{0.8} Sc^{1/3}",
    valid={"reynolds": (1e4, math.inf), "prandtl": (0.7, 160), "schmidt": (0.6, 3000)},
    scatter=Scatter(-0.25, 0.25, QUOTED),
)
def dittus_boelter(reynolds: Numbers, prandtl: Numbers, heating: bool = True) -> Numbers:
    """Nu of developed turbulent flow. Its partner for Sh has another exponent, 1/3."""
    return 0.023 * reynolds**0.8 * prandtl ** np.where(heating, 0.4, 0.3)


@correlation(
    "Colburn (1933)",
    equation=r"Nu = 0.023\,Re^{0.8} Pr^{1/3}",
    valid={"reynolds": (1e4, math.inf), "prandtl": (0.6, 160), "schmidt": (0.6, 3000)},
    scatter=Scatter(-0.25, 0.25, QUOTED),
)
def colburn(reynolds: Numbers, prandtl: Numbers) -> Numbers:
    """Nu of developed turbulent flow; given Sc, its Sh."""
    return 0.023 * reynolds**0.8 * np.cbrt(prandtl)


@correlation(
    "Gilliland–Sherwood (1934)",
    equation=r"Sh = 0.023\,Re^{0.83} Sc^{0.44}",
    valid={"reynolds": (2000, 35000), "schmidt": (0.6, 2.5)},
)
def gilliland_sherwood(reynolds: Numbers, schmidt: Numbers) -> Numbers:
    """Sh of turbulent gas flow, fitted to evaporation in wetted-wall columns."""
    return 0.023 * reynolds**0.83 * schmidt**0.44


@correlation(
    "Harriott–Hamilton (1965)",
    equation=r"Sh = 0.0096\,Re^{0.913} Sc^{0.346}",
    valid={"reynolds": (1e4, 1e5), "schmidt": (430, 1e5)},
    confirmed=False,
)
def harriott_hamilton(reynolds: Numbers, schmidt: Numbers) -> Numbers:
    """Sh of turbulent liquid flow, fitted to mass transfer from dissolving pipe walls."""
    return 0.0096 * reynolds**0.913 * schmidt**0.346


@correlation(
    "Gnielinski's transition (2013)",
    equation=r"Nu = (1 - \gamma)\,Nu_\text{lam}(2300) + \gamma\,Nu_\text{turb}(4000), \quad "
    r"\gamma = \frac{Re - 2300}{1700}",
)
def transition_blend(reynolds: Numbers, laminar: Numbers, turbulent: Numbers) -> Numbers:
    """A straight line between the two regimes, from Re = 2300 to 4000. C_f is blended in the same way."""
    share = np.minimum(np.maximum((reynolds - LAMINAR_LIMIT) / (TURBULENT_LIMIT - LAMINAR_LIMIT), 0), 1)
    return (1 - share) * laminar + share * turbulent


@correlation(
    "Hausen's turbulent entry",
    equation=r"\frac{\overline{Nu}}{Nu_\infty} = 1 + (d/L)^{2/3}, \quad "
    r"\frac{Nu_x}{Nu_\infty} = 1 + \tfrac{1}{3} (d/x)^{2/3}",
    valid={"diameters": (1, math.inf)},
    confirmed=False,
)
def hausen_entry(diameters: Numbers, mean: bool) -> Numbers:
    """Turbulent Nu or Sh near an inlet over its developed value, as Gnielinski uses it. C_f is unchanged."""
    return 1 + diameters ** (-2 / 3) / (1 if mean else 3)


TURBULENT_LAWS: dict[str, AnyCorrelation] = {
    "gnielinski": gnielinski,
    "dittus_boelter": dittus_boelter,
    "colburn": colburn,
}


def pipe_friction(reynolds: Numbers) -> Numbers:
    """Fanning's C_f of developed flow in any regime."""
    reynolds = positive("reynolds", reynolds)
    laminar, turbulent = np.minimum(reynolds, LAMINAR_LIMIT), np.maximum(reynolds, TURBULENT_LIMIT)
    return plain(transition_blend(reynolds, poiseuille(laminar), petukhov(turbulent)))


@broadcasts
def pipe_flow(
    fluid: Fluid,
    *,
    diffusivity: Numbers,
    velocity: Numbers,
    diameter: Numbers,
    length: Numbers = None,
    correlation: str = "gnielinski",
    heating: bool = True,
    entry: bool = False,
) -> Convection:
    """Means over `length` of pipe, or developed values if it is None. `heating` matters to Dittus–Boelter.

    Laminar flow always has its entry region. `entry` gives turbulent flow its own, by Hausen's factor.

    >>> water = Fluid(998.2, 1.002e-3, 0.598, 4182)
    >>> pipe_flow(water, diffusivity=2.1e-9, velocity=0.01, diameter=0.05).nusselt
    3.66
    """
    stream = Stream(fluid, diffusivity, positive("velocity", velocity), positive("diameter", diameter))
    span = None if length is None else positive("length", length) / stream.length
    return _pipe(stream, span, True, correlation, heating, entry)


@broadcasts
def pipe_local(
    fluid: Fluid,
    *,
    diffusivity: Numbers,
    velocity: Numbers,
    diameter: Numbers,
    position: Numbers,
    correlation: str = "gnielinski",
    heating: bool = True,
    entry: bool = False,
) -> Convection:
    """Local values at `position` (m) from where transfer starts.

    Turbulent flow is taken as developed, unless `entry` asks for Hausen's factor.
    """
    stream = Stream(fluid, diffusivity, positive("velocity", velocity), positive("diameter", diameter))
    span = positive("position", position) / stream.length
    return _pipe(stream, span, False, correlation, heating, entry)


class End(NamedTuple):
    """One end of the blend: C_f, Nu and Sh, the law of the first, and those of the other two."""

    friction: Numbers
    nusselt: Numbers
    sherwood: Numbers
    friction_law: AnyCorrelation
    laws: tuple[AnyCorrelation, ...]


def laminar_end(stream: Stream, span: Numbers, mean: bool) -> End:
    """At the stream's Re, or at 2300 if that is less. `span` is the length in diameters, or None."""
    slow = np.minimum(positive("the Reynolds number", stream.reynolds), LAMINAR_LIMIT)
    if span is None:
        return End(
            poiseuille(slow), developed_laminar(), developed_laminar(), poiseuille, (developed_laminar,)
        )
    law = baehr_stephan if mean else shah_local
    heat, mass = (law(span / (slow * number)) for number in (stream.prandtl, stream.schmidt))
    return End(poiseuille(slow), heat, mass, poiseuille, (law,))


def turbulent_end(stream: Stream, name: str, heating: bool) -> End:
    """At the stream's Re, or at 4000 if that is more."""
    law = TURBULENT_LAWS[one_of("correlation", name, TURBULENT_LAWS)]
    fast = np.maximum(stream.reynolds, TURBULENT_LIMIT)
    friction = petukhov(fast)
    if name == "gnielinski":
        heat, mass = (gnielinski(fast, number, friction) for number in (stream.prandtl, stream.schmidt))
    elif name == "colburn":
        heat, mass = colburn(fast, stream.prandtl), colburn(fast, stream.schmidt)
    else:
        heat, mass = dittus_boelter(fast, stream.prandtl, heating), colburn(fast, stream.schmidt)
    return End(friction, heat, mass, petukhov, (law,))


def _pipe(stream: Stream, span: Numbers, mean: bool, name: str, heating: bool, entry: bool) -> Convection:
    laws = DuctLaws(span, mean, name, heating, entry)
    return blended(stream, laws, laminar_end(stream, span, mean), turbulent_end(stream, name, heating))


def blended(stream: Stream, laws: DuctLaws, laminar: End, turbulent: End) -> Convection:
    """The result in any regime, from its two ends."""
    reynolds = positive("the Reynolds number", stream.reynolds)
    span, mean = laws.span, laws.mean
    law, entry = turbulent.laws[0], bool(laws.entry) and span is not None
    factor = hausen_entry(span, mean) if entry else 1
    part_laminar, part_turbulent = reynolds < TURBULENT_LIMIT, reynolds > LAMINAR_LIMIT
    used: list[tuple[AnyCorrelation, Numbers]] = [
        *((each, part_laminar) for each in (laminar.friction_law, *laminar.laws)),
        *((each, part_turbulent) for each in (turbulent.friction_law, *turbulent.laws)),
        (hausen_entry, part_turbulent & entry),
        (transition_blend, part_laminar & part_turbulent),
    ]
    omitted = []
    if span is not None and not entry and law.scatter and np.any(part_turbulent):
        high = float(np.max(hausen_entry(span, mean))) * (1 + law.scatter.high) - 1
        source = f"{law.scatter.span}, {law.scatter.source}, and more for the entry region that is left out"
        omitted.append(Scatter(law.scatter.low, high, source))
    return stream.result(
        laws,
        transition_blend(reynolds, laminar.friction, turbulent.friction),
        transition_blend(reynolds, laminar.nusselt, turbulent.nusselt * factor),
        transition_blend(reynolds, laminar.sherwood, turbulent.sherwood * factor),
        REGIMES,
        used,
        _notices(stream, span if mean else None, part_laminar, part_turbulent, entry),
        unscattered=(laminar.friction_law, turbulent.friction_law),
        wider=(omitted, omitted),
        diameters=span,
        in_range=~(part_laminar & part_turbulent),
        # Transitional flow has its own notice, and needs none about the end point of the blend.
        reynolds=np.where(part_laminar, 1e4, reynolds),
    )


def _notices(
    stream: Stream, span: Numbers, part_laminar: Numbers, part_turbulent: Numbers, entry: bool
) -> list[Notice]:
    notices = []
    if np.any(part_laminar & part_turbulent):
        notices.append(
            Notice(
                "Between Re = 2300 and 4000 the flow switches between laminar and turbulent. "
                "The values are an interpolation, and a real pipe can differ widely."
            )
        )
    if span is None:
        return notices
    if not entry and np.any(part_turbulent & (span < 10)):
        notices.append(
            Notice(
                f"The pipe is only {np.min(span):.3g} diameters long. The turbulent correlations are for "
                "developed flow, 10 diameters or more, and read low near an inlet.",
                kind="entry",
            )
        )
    if np.all(part_turbulent):
        return notices
    gain = float(np.max(np.where(part_turbulent, 1, undeveloped_gain(span / stream.reynolds))))
    if gain > 1.25:
        text = (
            "The velocity profile is taken as developed where transfer starts. Without a calming length of "
            f"0.05 Re diameters upstream, the true coefficients are about {against(gain)}."
        )
        notices.append(Notice(text, kind="calming"))
    for symbol, number, about in (("Pr", stream.prandtl, "heat"), ("Sc", stream.schmidt, "mass")):
        if np.any(~part_turbulent & (stream.reynolds * number < 10)):
            text = f"Re·{symbol} is below 10, so diffusion along the pipe matters. It is left out."
            notices.append(Notice(text, about=about))
    return notices
