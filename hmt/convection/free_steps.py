"""The steps of free convection, and of its mixing with a stream."""

from typing import NamedTuple

from hmt.convection import free
from hmt.convection.steps import Groups
from hmt.properties.steps import FluidSteps
from hmt.working.sheet import Sheet, traced
from hmt.working.terms import GRAVITY, Step, Term, size_of, term


class Buoyant(NamedTuple):
    """A body in a fluid of which (ρ_∞ − ρ_s)/ρ is `lightness`. The free law takes the `film`'s properties."""

    shape: str
    orientation: str
    size: Step
    width: Step
    lightness: Term
    film: FluidSteps


def mixed_steps(sheet: Sheet, body: Buoyant, fluid: FluidSteps, forced: Groups | None) -> tuple[Step, Step]:
    """Nu and Sh with buoyancy in them. In a fluid at rest, nothing is `forced`."""
    at_rest, film = free.AT_REST[body.shape], body.film
    applying = [
        law for law, used in free.free_laws(body.shape, body.orientation, body.lightness.value) if used
    ]
    if not applying:
        sheet.section("A fluid at rest", "Nothing moves the fluid, so only diffusion is left.")
        return sheet.step("Nu", at_rest, name="Nusselt number"), sheet.step("Sh", at_rest)

    level = body.shape == "plate" and body.orientation != "vertical"
    sheet.section("Grashof number", "A level plate's law is on its area over its perimeter." if level else "")
    length = body.size
    if level:
        length = sheet.step("L_c", body.size * body.width / (2 * (body.size + body.width)), "m")
    grashof = sheet.step("Gr", GRAVITY * size_of(body.lightness) * length**3 / film.kinematic_viscosity**2)

    found = []
    for group, about, name, number, own, streams, driven in (
        (
            "Nu",
            "heat",
            "Nusselt",
            film.prandtl,
            film.conductivity,
            fluid.conductivity,
            forced and forced.nusselt,
        ),
        (
            "Sh",
            "mass",
            "Sherwood",
            film.schmidt,
            film.diffusivity,
            fluid.diffusivity,
            forced and forced.sherwood,
        ),
    ):
        why = "Buoyancy moves the fluid too." if driven else "With no stream, buoyancy alone moves the fluid."
        sheet.by(f"{name} number of free convection", why, applying[0], about=about)
        rayleigh = sheet.step("Ra" if about == "heat" else "Ra_m", grashof * number)
        formula = traced(applying[0], rayleigh, number)
        if level:
            formula = sheet.step(f"{group}_Lc", formula) * body.size / length
        if own is not streams:
            formula = at_rest + (sheet.step(f"{group}_film", formula) - at_rest) * own / streams
        if driven:
            alone = sheet.step(f"{group}_free", formula)
            rest = " Each holds the value of a fluid at rest, which counts once." if at_rest else ""
            sheet.section(f"{name} number of both together", f"The two are joined by their cubes.{rest}")
            formula = traced(free.mixed, driven, alone, term(at_rest))
        found.append(sheet.step(group, formula, name=f"{name} number"))
    return found[0], found[1]
