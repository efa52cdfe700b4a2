"""The steps for coefficients that are given, and for the latent heat."""

from hmt.convection.analogy_steps import analogy_steps
from hmt.convection.steps import H_M_NAME, H_NAME, H_UNIT
from hmt.properties.humid_air import latent_heat
from hmt.properties.steps import FluidSteps
from hmt.working.sheet import Sheet
from hmt.working.terms import Step, Term


def given_steps(sheet: Sheet, fluid: FluidSteps, h: float | None, h_m: float | None) -> tuple[Step, Step]:
    """Given one of the two, the analogy gives the other."""
    if h is None:
        mass = sheet.given("h_m", h_m, "m/s", H_M_NAME)
        return analogy_steps(sheet, fluid, mass, to_mass=False), mass
    heat = sheet.given("h", h, H_UNIT, H_NAME)
    if h_m is None:
        return heat, analogy_steps(sheet, fluid, heat, to_mass=True)
    return heat, sheet.given("h_m", h_m, "m/s", H_M_NAME)


def latent_heat_step(sheet: Sheet, temperature: Term) -> Step:
    source = "heat of sublimation of ice" if temperature < 273.15 else "latent heat of water, CoolProp"
    return sheet.found("h_fg", latent_heat(temperature.value), "J/kg", source, temperature)
