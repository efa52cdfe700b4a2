"""The steps that state a fluid's properties, and its groups."""

from typing import NamedTuple

from hmt.properties.fluids import Fluid
from hmt.properties.medium import ROOM, Medium, Properties, Solute
from hmt.working.sheet import Sheet, tagged
from hmt.working.terms import Step, Term


class FluidSteps(NamedTuple):
    density: Step
    viscosity: Step
    conductivity: Step
    heat_capacity: Step
    diffusivity: Step
    kinematic_viscosity: Step
    prandtl: Step
    schmidt: Step
    lewis: Step


def pressure_of(sheet: Sheet, medium: Medium) -> Step:
    return sheet.given("p", medium.pressure, "Pa", "pressure")


def fluid_steps(
    sheet: Sheet, medium: Medium, found: Properties, at: Term | None = None, tag: str = ""
) -> FluidSteps:
    """Under the caller's section. A named fluid's properties are looked up `at` a temperature."""
    fluid, solute = found.fluid, medium.solute or Solute()
    state = () if medium.typed or at is None else (at, pressure_of(sheet, medium))

    def stated(symbol: str, value: float, unit: str, name: str) -> Step:
        if medium.typed:
            return sheet.given(tagged(symbol, tag), value, unit, name)
        return sheet.found(tagged(symbol, tag), value, unit, f"{name}, CoolProp", *state)

    density = stated("ρ", fluid.density, "kg/m³", "density")
    viscosity = stated("μ", fluid.viscosity, "Pa·s", "viscosity")
    conductivity = stated("k", fluid.conductivity, "W/(m·K)", "conductivity")
    capacity = stated("c_p", fluid.heat_capacity, "J/(kg·K)", "heat capacity")
    kinematic = sheet.step(tagged("ν", tag), viscosity / density, "m²/s")
    prandtl = sheet.step(tagged("Pr", tag), viscosity * capacity / conductivity, name="Prandtl number")
    if solute.diffusivity is None and solute.schmidt is not None:
        schmidt = sheet.given("Sc", solute.schmidt, "", "Schmidt number")
        diffusivity = sheet.step(tagged("D", tag), kinematic / schmidt, "m²/s")
    else:
        if found.correlations:
            source = f"diffusivity of {solute.name}, {found.source}"
            diffusivity = sheet.found(tagged("D", tag), found.diffusivity, "m²/s", source, *state)
        else:
            diffusivity = sheet.given(
                tagged("D", tag if medium.typed else ""), found.diffusivity, "m²/s", "diffusivity"
            )
        schmidt = sheet.step(tagged("Sc", tag), kinematic / diffusivity, name="Schmidt number")
    lewis = sheet.step(tagged("Le", tag), schmidt / prandtl)
    return FluidSteps(
        density, viscosity, conductivity, capacity, diffusivity, kinematic, prandtl, schmidt, lewis
    )


def properties_title(medium: Medium, where: str = "") -> str:
    return "Properties" if medium.typed else f"Properties of {medium.fluid} {where}".rstrip()


def steps_at(sheet: Sheet, medium: Medium, temperature: float) -> FluidSteps:
    """For a medium at one given temperature."""
    sheet.section(properties_title(medium))
    at = sheet.given("T", temperature, "K", "temperature")
    return fluid_steps(sheet, medium, medium.at(temperature), at)


def typed_steps(sheet: Sheet, fluid: Fluid, diffusivity: float, tag: str = "") -> FluidSteps:
    """For properties that are simply given."""
    sheet.section("Properties")
    medium = Medium(fluid, Solute(diffusivity=diffusivity))
    return fluid_steps(sheet, medium, Properties(ROOM, fluid, diffusivity), tag=tag)
