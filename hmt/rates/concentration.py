"""The ways in which books give a concentration, and a mass transfer coefficient."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from hmt.checks import InputError, one_of
from hmt.properties.fluids import celsius
from hmt.properties.humid_air import COLDEST, HOTTEST, checked_temperature, saturation_pressure
from hmt.records import correlation

GAS_CONSTANT = 8.314462618  # J/(mol·K)
BASES = ("mass", "moles", "fraction", "pressure", "humidity")
VOLATILE = ("water", "naphthalene")
_NAPHTHALENE_MELTS = 353.4  # K


@correlation(
    "Vapour pressure of solid naphthalene",
    equation=(
        r"\ln \frac{p}{11\ \mathrm{Pa}} = \frac{72.6\ \mathrm{kJ/mol}}{R} \left(\frac{1}{298.15\ "
        r"\mathrm{K}} - \frac{1}{T}\right)"
    ),
    valid={"temperature": (250, _NAPHTHALENE_MELTS)},
    units={"temperature": "K"},
    confirmed=False,
)
def naphthalene_pressure(temperature: float) -> float:
    """In Pa: Clausius–Clapeyron, from the vapour pressure and the heat of sublimation at 25 °C."""
    return 11.0 * math.exp(72600 / GAS_CONSTANT * (1 / 298.15 - 1 / temperature))


def vapour_pressure(solute: str, temperature: float) -> float:
    """Over water (or ice) or solid naphthalene, in Pa."""
    if one_of("solute", solute, VOLATILE) == "water":
        return float(
            saturation_pressure(
                float(checked_temperature("A wet surface's or a humid stream's temperature", temperature))
            )
        )
    if temperature > _NAPHTHALENE_MELTS:
        raise InputError(f"Naphthalene melts at {celsius(_NAPHTHALENE_MELTS)}. Lower the temperature.")
    return naphthalene_pressure(temperature)


def dew_point(solute: str, partial_pressure: float) -> float | None:
    """The temperature (K) at which a vapour saturates, over ice below 0 °C. None beyond the data."""
    from scipy.optimize import brentq

    low, high = COLDEST, HOTTEST if solute == "water" else _NAPHTHALENE_MELTS
    if not vapour_pressure(solute, low) < partial_pressure < vapour_pressure(solute, high):
        return None
    return float(brentq(lambda at: math.log(vapour_pressure(solute, at) / partial_pressure), low, high))


@correlation(
    "Diffusion through a stagnant fluid",
    equation=r"N = c\,k_c \ln \frac{1 - y_\infty}{1 - y_s} = \frac{c\,k_c}{y_{BM}}\,(y_s - y_\infty)",
    exact=True,
)
def stagnant_factor(surface: float, stream: float) -> float:
    """1/y_BM, from the two mole fractions: how much the solute's own bulk flow adds to its flux."""
    step = (surface - stream) / (1 - surface)
    return (math.log1p(step) / step if step else 1.0) / (1 - surface)


class Concentration(NamedTuple):
    """A value on a `basis`: "mass" (kg/m³), "moles" (mol/m³), "fraction" (of the moles), "pressure" (Pa), or
    "humidity" (a share of saturation).
    """

    value: float
    basis: str = "mass"


class Amount(NamedTuple):
    """One concentration, in kg/m³ and as a mole fraction."""

    mass: float
    fraction: float


@dataclass(frozen=True)
class Mixture:
    """A solute in an ideal gas at a `pressure`, or in a liquid of a `liquid_density`.

    Molar masses are in kg/mol.
    """

    solute: str
    molar_mass: float
    fluid_molar_mass: float
    pressure: float
    liquid_density: float | None = None

    @property
    def is_gas(self) -> bool:
        return self.liquid_density is None

    def molar_density(self, temperature: float) -> float:
        """c, in mol/m³."""
        if self.liquid_density is None:
            return self.pressure / (GAS_CONSTANT * temperature)
        return self.liquid_density / self.fluid_molar_mass

    def amount(self, value: float, basis: str, temperature: float, where: str) -> Amount:
        """A concentration on one of the `BASES`, at a place that a message can name."""
        total = self.molar_density(temperature)
        if one_of("basis", basis, BASES) == "humidity":
            value *= vapour_pressure(self.solute, temperature)
        whole = {"mass": total * self.molar_mass, "moles": total, "fraction": 1.0}.get(basis, self.pressure)
        if value >= whole and basis == "humidity":
            raise InputError(
                f"At {celsius(temperature)} the {self.solute} {where} would boil: "
                "its vapour would make up the "
                "whole pressure. Lower the temperature or the humidity, or raise the pressure."
            )
        if value >= whole:
            raise InputError(f"The concentration {where} is more than that of the pure solute. Lower it.")
        return self.of_fraction(value / whole, temperature)

    def of_fraction(self, fraction: float, temperature: float) -> Amount:
        return Amount(fraction * self.molar_density(temperature) * self.molar_mass, fraction)

    def lightness(self, surface: Amount, stream: Amount, densening: float) -> float:
        """The solute's part of (ρ_∞ − ρ_s)/ρ. `densening` is a liquid's dρ/dC."""
        if self.liquid_density is not None:
            return densening * (stream.mass - surface.mass) / self.liquid_density
        gain = self.molar_mass - self.fluid_molar_mass
        mean = self.fluid_molar_mass + gain * (surface.fraction + stream.fraction) / 2
        return gain * (stream.fraction - surface.fraction) / mean

    def at(self, amount: Amount, temperature: float) -> float:
        """The same mole fraction at another temperature, in kg/m³."""
        return amount.fraction * self.molar_density(temperature) * self.molar_mass

    def coefficients(self, h_m: float, temperature: float, factor: float = 1.0) -> tuple[float, float | None]:
        """k_y or k_x in mol/(m²·s), and a gas's k_G in mol/(m²·s·Pa). `factor` is a stagnant fluid's."""
        molar = self.molar_density(temperature) * h_m * factor
        return molar, molar / self.pressure if self.liquid_density is None else None
