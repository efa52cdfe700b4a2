"""The steps of a film coefficient that is scaled up."""

from hmt.convection.steps import FlowSteps, Geometry, flow_steps, geometry_of, setting_of
from hmt.equipment.film_scaling import FILM_RULES, FilmScaling
from hmt.properties.steps import typed_steps
from hmt.working.sheet import Sheet
from hmt.working.solution import Working


def film_working(result: FilmScaling) -> Working:
    scaled = _both_sizes(result)
    answers = scaled.h, scaled.h_m, scaled.geometry.velocity, scaled.groups.reynolds
    return scaled.sheet.finish(*answers, assumptions=result.assumptions)


def _both_sizes(result: FilmScaling) -> FlowSteps:
    """Subscript 1 marks the first size."""
    sheet, setting = Sheet(), setting_of(result.base)
    scale, first = sheet.given("S", result.scale, "", "scale"), geometry_of(sheet, result.base, "1")
    fluid = typed_steps(sheet, setting.fluid, setting.diffusivity)
    base = flow_steps(sheet, result.base, fluid, first, "1")
    sheet.section("The new size and speed", f"Every length is multiplied by S, at {FILM_RULES[result.rule]}.")
    size = sheet.step(first.size.symbol[0], scale * first.size, "m")
    if result.rule == "power":
        velocity = sheet.found("U", result.velocity, "m/s", "solved, and checked below", name="velocity")
    elif result.rule == "reynolds":
        velocity = sheet.step("U", first.velocity / scale, "m/s", "velocity")
    else:
        velocity = first.velocity
    scaled = flow_steps(sheet, result.flow, fluid, Geometry(velocity, size))
    if result.rule == "power" and base.groups.friction and scaled.groups.friction:
        sheet.section("Check of the speed", "The power per volume goes as C_f U³ over the size.")
        before = sheet.step("P_1", base.groups.friction * first.velocity**3 / first.size, "m²/s³")
        sheet.check(velocity, "P", scaled.groups.friction * velocity**3 / size, before, "m²/s³")
    return scaled
