"""The steps from a stream and a shape to its coefficients."""

from typing import NamedTuple

from hmt.checks import InputError
from hmt.convection.duct_steps import DuctSteps
from hmt.convection.plate_steps import PlateSteps
from hmt.convection.result import Convection
from hmt.convection.setting import DuctLaws, OneLaw, PlateLaws, Setting
from hmt.properties.medium import Medium
from hmt.properties.steps import FluidSteps, steps_at, typed_steps
from hmt.working.sheet import Sheet, tagged, traced
from hmt.working.solution import Working
from hmt.working.terms import Operand, Step, Term

H_UNIT = "W/(m²·K)"
_TAGS = {"x": "at the end", "1": "at the first size", "forced": "of the stream alone"}
H_NAME, H_M_NAME = "heat transfer coefficient", "mass transfer coefficient"


class Geometry(NamedTuple):
    """`size` is the length in Re and Nu. A duct has its `length` too, and a rectangular one its `aspect`."""

    velocity: Step
    size: Step
    length: Step | None = None
    aspect: Step | None = None
    voidage: Step | None = None
    viscosity_ratio: Operand = 1.0


class Groups(NamedTuple):
    reynolds: Step
    nusselt: Step
    sherwood: Step
    friction: Step | None


class FlowSteps(NamedTuple):
    """A flow that is on its sheet, to be finished or carried further."""

    sheet: Sheet
    flow: Convection
    fluid: FluidSteps
    geometry: Geometry
    groups: Groups
    h: Step
    h_m: Step


def setting_of(flow: Convection) -> Setting:
    if flow.setting is None:
        raise InputError("This flow is part of a larger result. Ask that for the working.")
    return flow.setting


def geometry_of(sheet: Sheet, flow: Convection, tag: str = "") -> Geometry:
    """The flow's own speed and sizes, as given."""
    setting = setting_of(flow)
    laws, velocity = setting.laws, sheet.given(tagged("U", tag), setting.velocity, "m/s", "velocity")
    if isinstance(laws, PlateLaws):
        symbol, name = ("L", "length") if laws.mean else ("x", "distance from the edge")
        return Geometry(velocity, sheet.given(tagged(symbol, tag), setting.length, "m", name))
    diameter = sheet.given(tagged("d", tag), setting.length, "m", "diameter")
    ratio = sheet.given("r_μ", laws.viscosity_ratio, "", "μ/μ_s")
    found = Geometry(velocity, diameter, viscosity_ratio=1.0 if ratio.value == 1 else ratio)
    if isinstance(laws, OneLaw):
        return found._replace(voidage=sheet.given("ε", laws.voidage, "", "voidage"))
    if laws.aspect is not None:
        found = found._replace(aspect=sheet.given("a", laws.aspect, "", "short side over long"))
    if laws.span is None:
        return found
    return found._replace(length=sheet.given("L", laws.span * setting.length, "m", "length"))


def reynolds_step(sheet: Sheet, fluid: FluidSteps, geometry: Geometry, tag: str = "") -> Step:
    sheet.section(_titled("Reynolds number", tag))
    formula = geometry.velocity * geometry.size / fluid.kinematic_viscosity
    return sheet.step(tagged("Re", tag), formula, name="Reynolds number")


def group_steps(
    sheet: Sheet, flow: Convection, fluid: FluidSteps, geometry: Geometry, reynolds: Step, tag: str = ""
) -> Groups:
    """Nu, Sh and C_f, each by the law that the flow used. Their symbols take the `tag`."""
    laws = setting_of(flow).laws
    friction: Step | None = None
    if isinstance(laws, DuctLaws):
        span = geometry.length and geometry.length / geometry.size
        duct = DuctSteps(sheet, laws, reynolds, span, geometry.aspect, geometry.viscosity_ratio, tag)
        # Friction is the same all along.
        shared = DuctSteps(sheet, laws, reynolds, span, geometry.aspect, 1.0, tag if laws.mean else "")
        friction, turbulent_friction = shared.friction()
    found = []
    for group, about, number, name in (
        ("Nu", "heat", fluid.prandtl, "Nusselt number"),
        ("Sh", "mass", fluid.schmidt, "Sherwood number"),
    ):
        formula: Term
        if isinstance(laws, PlateLaws):
            formula = PlateSteps(sheet, laws, reynolds, number, group, tag).write(_titled(name, tag), about)
        elif isinstance(laws, DuctLaws):
            formula = duct.write(_titled(name, tag), about, group, number, turbulent_friction)
        else:
            law = flow.correlations[0]
            sheet.by(_titled(name, tag), f"For a {laws.shape} in a stream.", law, about=about)
            formula = traced(
                law, reynolds, number, voidage=geometry.voidage, viscosity_ratio=geometry.viscosity_ratio
            )
        found.append(sheet.step(tagged(group, tag), formula, name=name))
    if isinstance(laws, PlateLaws):
        half = PlateSteps(sheet, laws, reynolds, 1.0, "Z", tag).write("Friction", "friction")
        friction = sheet.step(tagged("C_f", tag), 2 * half / reynolds, name="friction coefficient")
    return Groups(reynolds, found[0], found[1], friction)


def coefficient_steps(
    sheet: Sheet, fluid: FluidSteps, size: Step, nusselt: Step, sherwood: Step, tag: str = ""
) -> tuple[Step, Step]:
    sheet.section(_titled("Coefficient", tag))
    where = ", at the end" if tag == "x" else ""
    return (
        sheet.step(tagged("h", tag), nusselt * fluid.conductivity / size, H_UNIT, H_NAME + where),
        sheet.step(tagged("h_m", tag), sherwood * fluid.diffusivity / size, "m/s", H_M_NAME + where),
    )


def flow_steps(
    sheet: Sheet, flow: Convection, fluid: FluidSteps, geometry: Geometry, tag: str = ""
) -> FlowSteps:
    reynolds = reynolds_step(sheet, fluid, geometry, tag)
    groups = group_steps(sheet, flow, fluid, geometry, reynolds, tag)
    h, h_m = coefficient_steps(sheet, fluid, geometry.size, groups.nusselt, groups.sherwood, tag)
    return FlowSteps(sheet, flow, fluid, geometry, groups, h, h_m)


def steps_in(flow: Convection, medium: Medium, temperature: float) -> FlowSteps:
    """A new sheet with a flow on it, whose properties are those of a medium at a temperature."""
    sheet = Sheet()
    geometry = geometry_of(sheet, flow)
    return flow_steps(sheet, flow, steps_at(sheet, medium, temperature), geometry)


def convection_working(flow: Convection) -> Working:
    sheet, setting = Sheet(), setting_of(flow)
    geometry = geometry_of(sheet, flow)
    found = flow_steps(sheet, flow, typed_steps(sheet, setting.fluid, setting.diffusivity), geometry)
    return sheet.finish(found.h, found.h_m, found.groups.friction)


def local_working(mean: FlowSteps, end: Convection) -> Working:
    """The means, and the local h at the end."""
    sheet, fluid, geometry, reynolds = mean.sheet, mean.fluid, mean.geometry, mean.groups.reynolds
    groups = group_steps(sheet, end, fluid, geometry, reynolds, "x")
    h, _ = coefficient_steps(sheet, fluid, geometry.size, groups.nusselt, groups.sherwood, "x")
    laws, last = setting_of(end).laws, reynolds
    if isinstance(laws, PlateLaws) and 0 < laws.onset < reynolds:
        sheet.section("Transition")
        onset = sheet.given("Re_c", laws.onset, "", "where transition starts")
        last = sheet.step(
            "x_c", onset * fluid.kinematic_viscosity / geometry.velocity, "m", "where it turns turbulent"
        )
    return sheet.finish(mean.h, h, mean.h_m, last)


def _titled(title: str, tag: str) -> str:
    return f"{title} {_TAGS[tag]}" if tag else title
