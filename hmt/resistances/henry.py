"""Henry's constant in the forms that books use, and its value for some gases in water."""

from typing import NamedTuple

from hmt.checks import Numbers, one_of
from hmt.rates.concentration import GAS_CONSTANT

WATER_MOLAR_DENSITY = 55345.0  # mol/m³, at 25 °C
TABULATED = 298.15  # K
# Each form's definition, and the unit of its constant.
FORMS = {
    "pressure": ("p = H x", "Pa"),
    "slope": ("y = m x", ""),
    "volatility": ("p = H c", "Pa·m³/mol"),
    "solubility": ("c = H p", "mol/(m³·Pa)"),
    "ratio": ("c_G = H c_L", ""),
}


class Dissolved(NamedTuple):
    """In water at 25 °C: c/p in mol/(m³·Pa), from Sander (2015), and D in m²/s."""

    formula: str
    solubility: float
    diffusivity: float


# The diffusivities are from Cussler's Diffusion, but for sulphur dioxide's, from Perry's Handbook.
IN_WATER = {
    "oxygen": Dissolved("O₂", 1.3e-5, 2.1e-9),
    "carbon dioxide": Dissolved("CO₂", 3.3e-4, 1.92e-9),
    "hydrogen sulphide": Dissolved("H₂S", 1.0e-3, 1.41e-9),
    "sulphur dioxide": Dissolved("SO₂", 1.3e-2, 1.7e-9),
    "ammonia": Dissolved("NH₃", 0.59, 1.64e-9),
}


class Conditions(NamedTuple):
    """What it takes to go from one form to another: Pa, K, and the liquid's mol/m³."""

    pressure: Numbers
    temperature: Numbers
    molar_density: Numbers

    def slope(self, form: str, constant: Numbers) -> Numbers:
        """m, from the constant in this form."""
        if one_of("form", form, FORMS) == "slope":
            return constant
        if form == "pressure":
            return constant / self.pressure
        if form == "volatility":
            return constant * self.molar_density / self.pressure
        if form == "solubility":
            return self.molar_density / (constant * self.pressure)
        return constant * self.molar_density * GAS_CONSTANT * self.temperature / self.pressure

    def constant(self, form: str, slope: Numbers) -> Numbers:
        """The constant in this form, from m."""
        return self.slope(form, 1.0) / slope if form == "solubility" else slope / self.slope(form, 1.0)
