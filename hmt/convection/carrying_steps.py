"""The working of a measurement that is carried over."""

from typing import NamedTuple

from hmt.convection.carrying import Carried, Situation, similar
from hmt.convection.steps import H_M_NAME, H_NAME, H_UNIT
from hmt.working.sheet import Sheet, traced
from hmt.working.solution import Working
from hmt.working.terms import Step, call


class _Side(NamedTuple):
    size: Step
    conductivity: Step
    diffusivity: Step
    reynolds: Step
    prandtl: Step
    schmidt: Step


def carried_working(carried: Carried) -> Working:
    sheet = Sheet()
    model = _side(sheet, carried.model, "1", "the model")
    sheet.section("The measurement, without dimensions")
    if carried.kind == "h":
        nusselt = sheet.step(
            "Nu_1", sheet.given("h_1", carried.value, H_UNIT, "measured") * model.size / model.conductivity
        )
        formula = nusselt / model.prandtl ** (1 / 3)
    elif carried.kind == "h_m":
        sherwood = sheet.step(
            "Sh_1", sheet.given("h_m,1", carried.value, "m/s", "measured") * model.size / model.diffusivity
        )
        formula = sherwood / model.schmidt ** (1 / 3)
    else:
        formula = sheet.given("C_f", carried.value, "", "measured") * model.reynolds / 2
    group = sheet.step("G_1", formula)
    real = _side(sheet, carried.real, "2", "the real body")
    sheet.by("Carried over", "", similar)
    group = sheet.step(
        "G_2", traced(similar, group, real.reynolds, model.reynolds, _exponent(sheet, carried, model, real))
    )
    sheet.section("The real body's coefficients")
    nusselt, sherwood = (
        sheet.step(symbol, group * number ** (1 / 3))
        for symbol, number in (("Nu_2", real.prandtl), ("Sh_2", real.schmidt))
    )
    h = sheet.step("h_2", nusselt * real.conductivity / real.size, H_UNIT, H_NAME)
    h_m = sheet.step("h_m,2", sherwood * real.diffusivity / real.size, "m/s", H_M_NAME)
    return sheet.finish(h_m, h, model.reynolds, real.reynolds, assumptions=carried.assumptions)


def _side(sheet: Sheet, situation: Situation, tag: str, name: str) -> _Side:
    medium, found = situation.medium, situation.found
    sheet.section(f"The flow past {name}")
    velocity = sheet.given(f"U_{tag}", situation.velocity, "m/s", f"velocity at {name}")
    size = sheet.given(f"L_{tag}", situation.size, "m", f"size of {name}")
    state = (
        sheet.given(f"T_{tag}", situation.temperature, "K", f"temperature at {name}"),
        sheet.given(f"p_{tag}", medium.pressure, "Pa", f"pressure at {name}"),
    )

    def stated(symbol: str, value: float, unit: str, what: str, source: str) -> Step:
        if source == "typed":
            return sheet.given(f"{symbol}_{tag}", value, unit, f"{what} at {name}")
        return sheet.found(f"{symbol}_{tag}", value, unit, f"{what}, {source}", *state)

    source = "typed" if medium.typed else f"{medium.fluid} by CoolProp"
    viscosity = stated("ν", found.fluid.kinematic_viscosity, "m²/s", "kinematic viscosity", source)
    conductivity = stated("k", found.fluid.conductivity, "W/(m·K)", "conductivity", source)
    prandtl = stated("Pr", found.fluid.prandtl, "", "Prandtl number", source)
    diffusivity = stated("D", found.diffusivity, "m²/s", "diffusivity", found.source)
    reynolds = sheet.step(f"Re_{tag}", velocity * size / viscosity, name=f"Re of {name}")
    return _Side(
        size, conductivity, diffusivity, reynolds, prandtl, sheet.step(f"Sc_{tag}", viscosity / diffusivity)
    )


def _exponent(sheet: Sheet, carried: Carried, model: _Side, real: _Side) -> Step:
    if carried.given_exponent is not None:
        return sheet.given("m", carried.exponent, "", "exponent of Re")
    if carried.guessed or carried.matched:
        source = "a guess, as for a bluff body" if carried.guessed else "the slope of the shape's law"
        return sheet.found("m", carried.exponent, "", source)
    first, second = (
        sheet.found(
            f"G_law,{tag}", carried.by_law(side.reynolds.value), "", "by the shape's law", side.reynolds
        )
        for tag, side in (("1", model), ("2", real))
    )
    return sheet.step("m", call("ln", second / first) / call("ln", real.reynolds / model.reynolds))
