"""A solute that crosses between a gas and a liquid, as a problem states it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from hmt.assumptions import Assumption, counted, judged, warnings_of
from hmt.checks import InputError, Numbers, one_of, positive
from hmt.notation import against, percent, typeset
from hmt.properties.fluids import ATMOSPHERE, celsius
from hmt.properties.humid_air import single
from hmt.rates.concentration import GAS_CONSTANT, stagnant_factor
from hmt.records import AnyCorrelation, Notice
from hmt.resistances import film_laws as laws
from hmt.resistances.henry import IN_WATER, TABULATED, WATER_MOLAR_DENSITY, Conditions
from hmt.resistances.two_films import TwoFilms, overall_gas_side, two_films
from hmt.working.solution import Worked, Working

GAS_FORMS = ("k_c", "k_y", "k_G", "thickness", "none")
THEORIES: dict[str, AnyCorrelation] = {
    "thickness": laws.still_film,
    "contact_time": laws.penetration,
    "renewal_rate": laws.renewal,
}
LIQUID_FORMS = ("k_L", "k_x", *THEORIES)
# The 4Γ/μ up to which a falling film is smooth, and that up to which it is laminar.
_SMOOTH, _LAMINAR = 25, 1200
_DILUTE = 0.1


class Stated(NamedTuple):
    """A value, in the form that a problem gives it."""

    form: str
    value: float = 1.0


class FallingFilm(NamedTuple):
    """Liquid that runs down a wall of this `height`, with a `flow` in kg/s for each metre of width."""

    flow: float
    height: float
    density: float = 997.0
    viscosity: float = 8.9e-4

    @property
    def thickness(self) -> float:
        return float(laws.falling_thickness(self.flow, self.density, self.viscosity))

    @property
    def contact_time(self) -> float:
        return float(self.height / laws.surface_speed(self.flow, self.density, self.thickness))

    def fourier(self, diffusivity: float) -> float:
        return diffusivity * self.contact_time / self.thickness**2


@dataclass(frozen=True, kw_only=True)
class Interface:
    """`henry` is in one of `henry.FORMS`. The two fractions are of the moles, in each bulk.

    The `gas_film` is "k_c" (m/s), "k_y", "k_G" (for each Pa), its "thickness", or "none" in a pure gas.
    The `liquid_film` is "k_L" (m/s), "k_x", its "thickness", a "contact_time", a "renewal_rate", or falls.
    With a `rate_constant` the solute reacts in the liquid's film, whose bulk then holds none.
    """

    henry: Stated
    gas_film: Stated
    liquid_film: Stated | FallingFilm
    gas_fraction: float
    liquid_fraction: float = 0.0
    pressure: float = ATMOSPHERE
    temperature: float = TABULATED
    molar_density: float = WATER_MOLAR_DENSITY
    gas_diffusivity: float = 2e-5
    liquid_diffusivity: float = 2e-9
    rate_constant: float | None = None

    def __post_init__(self) -> None:
        one_of("gas_film", self.gas_film.form, GAS_FORMS)
        numbers = {"henry": self.henry.value, "gas_film": self.gas_film.value}
        if isinstance(self.liquid_film, Stated):
            one_of("liquid_film", self.liquid_film.form, LIQUID_FORMS)
            numbers["liquid_film"] = self.liquid_film.value
        else:
            numbers |= self.liquid_film._asdict()
        for name in ("pressure", "temperature", "molar_density", "gas_diffusivity", "liquid_diffusivity"):
            numbers[name] = getattr(self, name)
        for name, value in numbers.items():
            single(name, positive(name, value))
        if self.rate_constant is not None:
            single("rate_constant", positive("rate_constant", self.rate_constant))
            if self.liquid_fraction:
                raise InputError("With a reaction, the bulk of the liquid is taken to hold no solute.")

    @property
    def conditions(self) -> Conditions:
        return Conditions(self.pressure, self.temperature, self.molar_density)

    @property
    def slope(self) -> float:
        return float(self.conditions.slope(*self.henry))

    @property
    def k_y(self) -> float:
        form, value = self.gas_film
        return (
            math.inf
            if form == "none"
            else float(gas_side(form, value, self.conditions, self.gas_diffusivity))
        )

    @property
    def plain_k_l(self) -> float:
        """Without any reaction. A falling film's is the mean, on the driving force at its top."""
        film, spread = self.liquid_film, self.liquid_diffusivity
        if isinstance(film, Stated):
            return float(liquid_side(*film, self.molar_density, spread))
        if self.reaches_wall:
            return float(laws.falling_fill(film.fourier(spread)) * film.flow / (film.density * film.height))
        return float(laws.penetration(spread, film.contact_time))

    @property
    def reaches_wall(self) -> bool:
        film = self.liquid_film
        return isinstance(film, FallingFilm) and film.fourier(self.liquid_diffusivity) > laws.SHALLOW

    @property
    def hatta(self) -> float | None:
        return self.rate_constant and math.sqrt(self.rate_constant * self.liquid_diffusivity) / self.plain_k_l

    @property
    def k_l(self) -> float:
        return self.plain_k_l * (float(laws.enhancement(self.hatta)) if self.hatta else 1.0)


def gas_side(form: str, value: Numbers, conditions: Conditions, diffusivity: Numbers) -> Numbers:
    """k_y, from a gas film in another form."""
    if form == "k_y":
        return value
    if form == "k_G":
        return value * conditions.pressure
    k_c = laws.still_film(diffusivity, value) if form == "thickness" else value
    return k_c * conditions.pressure / (GAS_CONSTANT * conditions.temperature)


def liquid_side(form: str, value: Numbers, molar_density: Numbers, diffusivity: Numbers) -> Numbers:
    """k_L, from a liquid film in another form."""
    if form in THEORIES:
        return THEORIES[form](diffusivity, value)
    return value / molar_density if form == "k_x" else value


@dataclass(frozen=True)
class InterfaceAnswer(Worked):
    interface: Interface
    films: TwoFilms

    @property
    def shares(self) -> dict[str, float]:
        return {"the gas film": self.films.gas_share, "the liquid film": 1 - self.films.gas_share}

    def gas_share_at(self, slope: Numbers) -> Numbers:
        """For other solutes, between the same two films."""
        given = self.interface
        return overall_gas_side(given.k_y, given.k_l * given.molar_density, slope) / given.k_y

    @property
    def uptake(self) -> float | None:
        """A falling film's, in mol/s for each metre of its width."""
        film = self.interface.liquid_film
        return self.films.flux * film.height if isinstance(film, FallingFilm) else None

    @property
    def textbook_uptake(self) -> float | None:
        """The same with penetration's k_L on a log-mean driving force, which counts the filling twice."""
        given, film = self.interface, self.interface.liquid_film
        if not isinstance(film, FallingFilm) or given.rate_constant:
            return None
        k_x = laws.penetration(given.liquid_diffusivity, film.contact_time) * given.molar_density
        overall = given.slope * overall_gas_side(given.k_y, k_x, given.slope)
        moles = given.molar_density * film.flow / film.density
        lacking = given.gas_fraction / given.slope - given.liquid_fraction
        return float(moles * lacking * -math.expm1(-overall * film.height / moles))

    @cached_property
    def assumptions(self) -> tuple[Assumption, ...]:
        return tuple(_assumptions(self))

    @property
    def notices(self) -> tuple[Notice, ...]:
        return tuple(warnings_of(self.assumptions))

    @property
    def correlations(self) -> tuple[AnyCorrelation, ...]:
        given, film = self.interface, self.interface.liquid_film
        used: list[AnyCorrelation] = [overall_gas_side]
        if isinstance(film, FallingFilm):
            used += [laws.falling_thickness, laws.falling_fill if given.reaches_wall else laws.penetration]
        elif film.form in THEORIES:
            used.append(THEORIES[film.form])
        return (*used, laws.enhancement) if given.rate_constant else tuple(used)

    @property
    def working(self) -> Working:
        from hmt.resistances.interface_steps import interface_working

        return interface_working(self)


def solve_interface(interface: Interface) -> InterfaceAnswer:
    """The flux, the interface's values, both overall coefficients, and which film controls.

    >>> oxygen = Interface(
    ...     henry=Stated("solubility", 1.3e-5), gas_fraction=0.21,
    ...     gas_film=Stated("k_c", 0.01), liquid_film=Stated("contact_time", 0.1),
    ... )
    >>> round(solve_interface(oxygen).shares["the liquid film"], 3)
    0.999
    """
    films = two_films(
        interface.k_y,
        interface.k_l * interface.molar_density,
        slope=interface.slope,
        gas_fraction=interface.gas_fraction,
        liquid_fraction=interface.liquid_fraction,
    )
    if max(films.interface_x, films.interface_y) > 1 + 1e-9:
        side = "liquid" if films.interface_x > 1 else "gas"
        raise InputError(
            f"At the interface the {side} would be more than pure solute, so Henry's law cannot hold. "
            "Lower the solute's share, or check the constant and its form."
        )
    return InterfaceAnswer(interface, films)


def _assumptions(answer: InterfaceAnswer) -> Iterator[Assumption]:
    given, films = answer.interface, answer.films
    yield Assumption("A steady state at one temperature, with equilibrium at the interface")
    richest = max(films.interface_x, given.liquid_fraction)
    test = f"The liquid has up to {percent(richest)} of solute, against a limit of {percent(_DILUTE)}."
    warning = f"Henry's law is for a dilute liquid. {test}"
    yield judged("dilute", "The liquid is dilute", test, holds=richest <= _DILUTE, warning=warning)
    yield _no_bulk_flow(answer)
    if given.gas_film.form == "none":
        test = f"It is {percent(given.gas_fraction)} solute."
        yield Assumption(
            "The gas has no resistance", test, "holds" if given.gas_fraction == 1 else "untested"
        )
    bubbles = given.slope * given.liquid_fraction
    if bubbles > 1:
        test = f"The dissolved gas presses with {typeset(bubbles, 2)} times the whole pressure."
        yield judged(
            "bubbles", "No bubbles form", test, holds=False, warning=f"The liquid would fizz. {test}"
        )
    for name, gas in IN_WATER.items():
        if math.isclose(given.conditions.constant("solubility", given.slope), gas.solubility, rel_tol=1e-3):
            test = f"It is for {celsius(TABULATED)}, and the case is at {celsius(given.temperature)}."
            yield judged(
                "material",
                f"The constant of {name} in water suits the temperature",
                test,
                holds=abs(given.temperature - TABULATED) <= 6,
                warning="Henry's constant does not follow the temperature here. "
                f"{test} Type its value there.",
            )
    if given.hatta:
        test = f"Ha = {typeset(given.hatta, 3)}. Above 3, the film uses it all up."
        claim = "The bulk of the liquid holds no solute"
        yield Assumption(claim, test, "holds" if given.hatta > 3 else "untested")
    else:
        yield Assumption("The solute neither reacts nor splits into ions")
    if isinstance(given.liquid_film, FallingFilm):
        yield from _falling(answer, given.liquid_film)


def _no_bulk_flow(answer: InterfaceAnswer) -> Assumption:
    given, films = answer.interface, answer.films
    ends = (films.interface_y, given.gas_fraction), (films.interface_x, given.liquid_fraction)
    gas, liquid = (stagnant_factor(min(near, 0.999), min(far, 0.999)) for near, far in ends)
    gain = 1 / (films.gas_share / gas + (1 - films.gas_share) / liquid)
    test = f"Its own flow through the films would make the flux about {against(gain)}."
    warning = f"There is too much solute for these dilute laws. {test}"
    return judged("dilute", "The solute drives no flow", test, holds=gain < 1.08, warning=warning)


def _falling(answer: InterfaceAnswer, film: FallingFilm) -> Iterator[Assumption]:
    given, reynolds = answer.interface, 4 * film.flow / film.viscosity
    test = f"4Γ/μ = {typeset(reynolds, 3)}, against a limit of {_SMOOTH}."
    state = (
        "is turbulent, and takes up far more"
        if reynolds > _LAMINAR
        else "ripples, and can take up twice as much"
    )
    warning = f"A real film of this flow {state}. {test}"
    yield judged("ripples", "The falling film is smooth", test, holds=reynolds <= _SMOOTH, warning=warning)
    claim, fourier = "The solute does not reach the wall", film.fourier(given.liquid_diffusivity)
    test = f"D t/δ² = {typeset(fourier, 3)}, against a limit of {laws.SHALLOW}."
    if not given.reaches_wall:
        yield Assumption(claim, test, "holds")
    elif fourier < 0.3 or (answer.films.gas_share < 0.1 and not given.rate_constant):
        yield counted("wall", claim, f"{test} The exact series replaces penetration theory.")
    else:
        warning = (
            "The solute fills the film, "
            f"and with a gas film or a reaction the uptake is then only rough. {test}"
        )
        yield judged("wall", claim, test, holds=False, warning=warning)
