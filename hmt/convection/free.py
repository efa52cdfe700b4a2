"""Free convection, driven by temperature and by composition, and its mixing with a forced flow.

`lightness` is (ρ_∞ − ρ_s)/ρ: above zero, the fluid at the surface rises.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from hmt.checks import Numbers, finite, non_negative, one_of, plain, positive
from hmt.convection.bodies import cylinder_flow, sphere_flow
from hmt.convection.plate import TRANSITION_REYNOLDS, plate_flow
from hmt.convection.result import Convection
from hmt.groups import GRAVITY
from hmt.properties.fluids import Fluid
from hmt.records import AnyCorrelation, Notice, correlation, gather

SHAPES = ("plate", "cylinder", "sphere")
# A plate stands upright, or lies level with its active side facing up or down.
ORIENTATIONS = ("vertical", "up", "down")

# Nu in a fluid at rest, which the forced and the free law each hold, and their sum must hold once.
AT_REST = {"plate": 0.0, "cylinder": 0.3, "sphere": 2.0}
# A flow with less than this share of the sum of cubes changes the result by under 4 %.
_SLIGHT = 0.1
_CREEPING = 1e-30  # m/s: stands in for rest, where the forced laws divide by Re


def _psi(constant: float, prandtl: Numbers) -> Numbers:
    return 1 + (constant / prandtl) ** (9 / 16)


@correlation(
    "Churchill–Chu (1975), upright plate",
    equation=r"Nu = \left[0.825 + \frac{0.387\,Ra^{1/6}}{[1 + (0.492/Pr)^{9/16}]^{8/27}}\right]^2",
    valid={"rayleigh": (0.1, 1e12)},
    confirmed=False,
)
def upright_plate(rayleigh: Numbers, prandtl: Numbers) -> Numbers:
    """Mean Nu of a vertical plate in still fluid, on its height; given Gr Sc and Sc, its Sh."""
    return (0.825 + 0.387 * rayleigh ** (1 / 6) / _psi(0.492, prandtl) ** (8 / 27)) ** 2


@correlation(
    "Churchill–Chu (1975), level cylinder",
    equation=r"Nu = \left[0.60 + \frac{0.387\,Ra^{1/6}}{[1 + (0.559/Pr)^{9/16}]^{8/27}}\right]^2",
    valid={"rayleigh": (1e-5, 1e12)},
)
def level_cylinder(rayleigh: Numbers, prandtl: Numbers) -> Numbers:
    """Mean Nu of a horizontal cylinder in still fluid; given Gr Sc and Sc, its Sh."""
    return (0.6 + 0.387 * rayleigh ** (1 / 6) / _psi(0.559, prandtl) ** (8 / 27)) ** 2


@correlation(
    "Churchill (1983), sphere",
    equation=r"Nu = 2 + \frac{0.589\,Ra^{1/4}}{\psi^{4/9}}"
    r"\left[1 + \frac{7.44 \times 10^{-8} Ra}{\psi^{16/9}}\right]^{1/12}, \quad \psi = 1 + (0.469/Pr)^{9/16}",
    valid={"rayleigh": (0, 1e13)},
)
def still_sphere(rayleigh: Numbers, prandtl: Numbers) -> Numbers:
    """Mean Nu of a sphere in still fluid; given Gr Sc and Sc, its Sh."""
    scaled = rayleigh / _psi(0.469, prandtl) ** (16 / 9)
    return 2 + 0.589 * scaled**0.25 * (1 + 7.44e-8 * scaled) ** (1 / 12)


@correlation(
    "McAdams (1954), open level plate",
    equation=r"Nu = 0.54\,Ra^{1/4}, \text{ and } 0.15\,Ra^{1/3} \text{ above } Ra = 10^7",
    valid={"rayleigh": (1e4, 1e11)},
    confirmed=False,
)
def open_plate(rayleigh: Numbers, prandtl: Numbers) -> Numbers:
    """Mean Nu, on area over perimeter, of a level plate that lets the fluid go: a warm one facing up.

    The two laws differ by 6 % where they change over.
    """
    return np.where(rayleigh <= 1e7, 0.54 * rayleigh**0.25, 0.15 * np.cbrt(rayleigh))


@correlation(
    "McAdams (1954), trapping level plate",
    equation=r"Nu = 0.27\,Ra^{1/4}",
    valid={"rayleigh": (1e5, 1e10)},
    confirmed=False,
)
def trapping_plate(rayleigh: Numbers, prandtl: Numbers) -> Numbers:
    """Mean Nu, on area over perimeter, of a level plate that holds the fluid back: a warm one facing down."""
    return 0.27 * rayleigh**0.25


@correlation(
    "Mixed convection", equation=r"(Nu - Nu_0)^3 = (Nu_\text{forced} - Nu_0)^3 + (Nu_\text{free} - Nu_0)^3"
)
def mixed(forced: Numbers, free: Numbers, at_rest: float) -> Numbers:
    """Nu or Sh where a forced flow goes with or across a buoyant one. Nu₀ is that of a fluid at rest."""
    return at_rest + np.cbrt((forced - at_rest) ** 3 + (free - at_rest) ** 3)


class FreeFluid(NamedTuple):
    """The properties for the free law, where the stream's law takes them at another temperature."""

    fluid: Fluid
    diffusivity: Numbers


@dataclass(frozen=True)
class Mixed:
    """`flow` has both causes in it, and `forced` the stream alone. Both take Nu and Sh on the body's size.

    `grashof` is on the free law's own length, and `free_share` is buoyancy's part of the sum of cubes for
    heat.
    """

    flow: Convection
    forced: Convection
    grashof: Numbers
    free_share: Numbers


def mixed_flow(
    shape: str,
    fluid: Fluid,
    *,
    diffusivity: Numbers,
    velocity: Numbers,
    size: Numbers,
    lightness: Numbers,
    width: Numbers = 1.0,
    orientation: str = "vertical",
    transition_reynolds: Numbers = TRANSITION_REYNOLDS,
    laminar: str = "pohlhausen",
    transition: str = "abrupt",
    turbulent: str = "colburn",
    sphere: str = "ranz_marshall",
    viscosity_ratio: Numbers = 1.0,
    free_fluid: FreeFluid | None = None,
) -> Mixed:
    """A body in a stream of any speed, zero included. An upright plate's `size` is its height."""
    at_rest = AT_REST[one_of("shape", shape, SHAPES)]
    one_of("orientation", orientation, ORIENTATIONS)
    velocity, lightness = non_negative("velocity", velocity), finite("lightness", lightness)
    size, width = positive("size", size), positive("width", width)
    stream = {"diffusivity": diffusivity, "velocity": np.maximum(velocity, _CREEPING)}
    if shape == "plate":
        laws = {"laminar": laminar, "transition": transition, "turbulent": turbulent}
        forced = plate_flow(fluid, length=size, transition_reynolds=transition_reynolds, **stream, **laws)
    elif shape == "cylinder":
        forced = cylinder_flow(fluid, diameter=size, **stream)
    else:
        forced = sphere_flow(
            fluid, diameter=size, correlation=sphere, viscosity_ratio=viscosity_ratio, **stream
        )

    level = shape == "plate" and orientation != "vertical"
    length = size * width / (2 * (size + width)) if level else size
    film, spread = free_fluid or (fluid, diffusivity)
    grashof = GRAVITY * np.abs(lightness) * length**3 / film.kinematic_viscosity**2
    used = free_laws(shape, orientation, lightness)
    totals, shares, notices, in_range = [], [], [], np.True_
    for name, number, conducts, driven in (
        ("heat", film.prandtl, film.conductivity / fluid.conductivity, forced.nusselt),
        (
            "mass",
            np.divide(film.kinematic_viscosity, spread),
            np.divide(spread, diffusivity),
            forced.sherwood,
        ),
    ):
        rayleigh, free = grashof * number, np.asarray(at_rest)
        for law, where in used:
            free = np.where(where, law(rayleigh, number) * size / length, free)
        free = at_rest + (free - at_rest) * conducts
        driven = np.where(velocity > 0, driven, at_rest)
        total = mixed(driven, free, at_rest)
        share = ((free - at_rest) / np.maximum(total - at_rest, 1e-100)) ** 3
        for law, where in used:
            matters = where & (share > _SLIGHT)
            in_range = in_range & (~matters | law.nearly_holds(rayleigh=rayleigh))
            for notice in law.check(matters, rayleigh=rayleigh):
                text = notice if name == "heat" else notice.replace("Ra =", "For mass, Ra =")
                notices.append(notice.reworded(text, name))
        # Whitaker's law takes the stream's k even for the part that is plain conduction through the layer.
        if name == "heat" and np.any((velocity > 0) & (at_rest * np.abs(conducts - 1) > 0.15 * total)):
            text = (
                "So small a sphere passes its heat mostly by conduction, "
                "at a temperature far from the stream's. "
                "Whitaker's law misses that by over 15 %; Ranz–Marshall's does not."
            )
            notices.append(Notice(text, kind="conduction", about="heat"))
        totals.append(plain(total))
        shares.append(share)

    buoyant, driven = np.maximum(*shares) > _SLIGHT, (np.minimum(*shares) < 1 - _SLIGHT) & (velocity > 0)
    if shape != "sphere" and np.any((velocity == 0) & (lightness == 0)):
        notices.append(Notice("Nothing moves the fluid, and diffusion into a fluid at rest is left out."))
    applied = [law for law, where in used if np.any(where)]
    flow = replace(
        forced,
        setting=None,
        reynolds=plain(np.where(velocity > 0, forced.reynolds, 0.0)),
        nusselt=totals[0],
        sherwood=totals[1],
        h=totals[0] * fluid.conductivity / plain(size),
        h_m=totals[1] * plain(positive("diffusivity", diffusivity) / size),
        in_range=in_range & (forced.in_range | ~driven),
        correlations=(
            *(forced.correlations if np.any(velocity > 0) else ()),
            *applied,
            *([mixed] if applied and np.any(velocity > 0) else []),
        ),
        notices=gather(forced.notices if np.any(driven) else fluid.notices, notices),
        scatter_h=forced.scatter_h if np.all(driven & ~buoyant) else None,
        scatter_m=forced.scatter_m if np.all(driven & ~buoyant) else None,
    )
    return Mixed(flow, forced, plain(grashof), plain(shares[0]))


def free_laws(shape: str, orientation: str, lightness: Numbers) -> list[tuple[AnyCorrelation, Numbers]]:
    """Each law, and the points at which it applies."""
    if shape == "plate" and orientation != "vertical":
        leaves = lightness * (1 if orientation == "up" else -1)
        return [(open_plate, leaves > 0), (trapping_plate, leaves < 0)]
    return [({"plate": upright_plate, "cylinder": level_cylinder}.get(shape, still_sphere), lightness != 0)]
