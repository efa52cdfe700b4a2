"""The solute at a surface and in the stream, and the difference that drives it across."""

from dataclasses import dataclass

from hmt.checks import InputError, non_negative
from hmt.properties.diffusivity import MOLAR_MASSES
from hmt.properties.fluids import ICE_POINT
from hmt.properties.humid_air import latent_heat
from hmt.properties.medium import Medium
from hmt.rates.concentration import (
    VOLATILE,
    Amount,
    Concentration,
    Mixture,
    naphthalene_pressure,
    stagnant_factor,
)
from hmt.records import AnyCorrelation

SATURATED = Concentration(1.0, "humidity")
NONE = Concentration(0.0, "fraction")
_PER_VOLUME = ("mass", "moles")


@dataclass(frozen=True)
class Ends:
    """The solute at the surface and in the stream, each at its own temperature.

    With `per_volume`, both were given as so much in a cubic metre.
    """

    mixture: Mixture
    surface: Amount
    stream: Amount
    surface_temperature: float
    saturated: bool
    per_volume: bool
    correlations: tuple[AnyCorrelation, ...]

    @property
    def name(self) -> str:
        return self.mixture.solute

    @property
    def bulk_flow(self) -> float:
        """1/y_BM."""
        return stagnant_factor(self.surface.fraction, self.stream.fraction)

    @property
    def frozen(self) -> bool:
        """Whether the surface's water is ice."""
        return self.name == "water" and self.mixture.is_gas and self.surface_temperature < ICE_POINT

    def own(self) -> tuple[float, float]:
        """The two in kg/m³, each at its own temperature, as many books take them."""
        return self.surface.mass, self.stream.mass

    def at(self, temperature: float) -> tuple[float, float]:
        """The two in kg/m³ at one temperature, so that they differ only if their mole fractions do."""
        return self.mixture.at(self.surface, temperature), self.mixture.at(self.stream, temperature)

    def latent_rate(self, mass_rate: float) -> float | None:
        """The heat (W) that water's evaporation takes from the surface. Other solutes have none here."""
        if not mass_rate or self.name != "water" or not self.mixture.is_gas:
            return None
        return float(mass_rate * latent_heat(self.surface_temperature))


def can_saturate(medium: Medium) -> bool:
    """Whether a surface's concentration can follow from its temperature."""
    return medium.solute is not None and medium.is_gas and medium.solute.name in VOLATILE


def ends_of(
    medium: Medium,
    density: float,
    surface: tuple[Concentration, float],
    stream: tuple[Concentration, float],
) -> Ends:
    """From each end's concentration and temperature. `density` is the fluid's."""
    solute, bases = medium.solute, (surface[0].basis, stream[0].basis)
    assert solute is not None
    if "pressure" in bases and not medium.is_gas:
        raise InputError("A partial pressure is for a gas. Give the concentrations in another way.")
    if "humidity" in bases and not can_saturate(medium):
        raise InputError(
            "Only water or naphthalene in a gas has a humidity, or a surface that is saturated by itself. "
            "Give the concentrations in another way."
        )
    molar_mass = solute.molar_mass or MOLAR_MASSES.get(solute.name)
    if molar_mass is None:
        raise InputError(f"The solute {solute.name!r} needs its molar_mass.")
    liquid_density = None if medium.is_gas else density
    mixture = Mixture(solute.name, molar_mass, medium.fluid_molar_mass, medium.pressure, liquid_density)
    near, far = (
        mixture.amount(float(non_negative(f"The concentration {where}", given.value)), given.basis, at, where)
        for (given, at), where in ((surface, "at the surface"), (stream, "in the stream"))
    )
    sublimes = solute.name == "naphthalene" and "humidity" in bases
    return Ends(
        mixture,
        near,
        far,
        surface[1],
        saturated=surface[0] == SATURATED,
        per_volume=bases[0] in _PER_VOLUME and (bases[1] in _PER_VOLUME or not far.mass),
        correlations=(naphthalene_pressure,) if sublimes else (),
    )
