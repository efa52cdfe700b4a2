"""Layers and films in series. For a solute, a conductivity is D K and a film is h_m."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

import numpy as np

from hmt.checks import InputError, Numbers, broadcasts, finite, non_negative, one_of, plain, positive
from hmt.notation import typeset
from hmt.records import Notice, correlation

SHAPES = ("plane", "cylinder", "sphere")


@correlation("Plane layer", equation=r"R = \frac{L}{k A}", exact=True)
def plane_layer(thickness: Numbers, conductivity: Numbers, area: Numbers = 1.0) -> Numbers:
    """The resistance of a flat layer. For a solute, k is D K, or the permeability D S."""
    return thickness / (conductivity * area)


@correlation("Cylindrical layer", equation=r"R = \frac{\ln(r_2/r_1)}{2\pi k L}", exact=True)
def cylindrical_layer(inner: Numbers, outer: Numbers, conductivity: Numbers, length: Numbers) -> Numbers:
    """The resistance of a tube's wall, between two radii."""
    return np.log(outer / inner) / (2 * (math.pi * conductivity) * length)


@correlation("Spherical layer", equation=r"R = \frac{1/r_1 - 1/r_2}{4\pi k}", exact=True)
def spherical_layer(inner: Numbers, outer: Numbers, conductivity: Numbers) -> Numbers:
    """The resistance of a hollow sphere, between two radii."""
    return (1 / inner - 1 / outer) / (4 * (math.pi * conductivity))


def film_resistance(film: Numbers, area: Numbers = 1.0) -> Numbers:
    return 1 / (film * area)


@correlation(
    "Resistances in series",
    equation=r"U A = \frac{1}{R_1 + R_2 + \dots}, \quad R_\text{film} = \frac{1}{h A}",
    exact=True,
)
def in_series(*resistances: Numbers) -> Numbers:
    """The conductance of them all. From resistances for each m² of one surface, it is U."""
    return 1 / sum(resistances)


def film_with(film: Numbers, resistance: Numbers) -> Numbers:
    """The overall coefficient of a film and a resistance beyond it. Unlike `in_series`, it takes h = 0."""
    return film / (1 + film * resistance)


@correlation(
    "Critical radius",
    equation=r"r_{cr} = k/h \text{ (cylinder)}, \quad r_{cr} = 2k/h \text{ (sphere)}",
    exact=True,
)
def critical_radius(shape: str, conductivity: Numbers, film: Numbers) -> Numbers:
    """The outer radius at which a coat passes the most, for a fixed h."""
    return (2 if shape == "sphere" else 1) * conductivity / film


def face_area(shape: str, radius: Numbers, extent: Numbers) -> Numbers:
    if shape == "plane":
        return extent
    return 2 * (math.pi * radius) * extent if shape == "cylinder" else 4 * (math.pi * radius**2)


def layer_resistance(
    shape: str, radius: Numbers, thickness: Numbers, conductivity: Numbers, extent: Numbers
) -> Numbers:
    """Of a layer that starts at this radius."""
    if shape == "plane":
        return plane_layer(thickness, conductivity, extent)
    if shape == "cylinder":
        return cylindrical_layer(radius, radius + thickness, conductivity, extent)
    return spherical_layer(radius, radius + thickness, conductivity)


@dataclass(frozen=True)
class Series:
    """The `rate` is positive outwards.

    `resistances` are the inner film's, each layer's and the outer film's; a film that is absent has 0.
    `faces` are the values from the innermost face to the outermost, and `radii` their places.
    """

    rate: Numbers
    resistances: tuple[Numbers, ...]
    faces: tuple[Numbers, ...]
    radii: tuple[Numbers, ...]
    notices: tuple[Notice, ...] = ()

    @property
    def total(self) -> Numbers:
        return sum(self.resistances)


@broadcasts
def through_layers(
    shape: str,
    thicknesses: Sequence[Numbers],
    conductivities: Sequence[Numbers],
    *,
    inside: Numbers,
    outside: Numbers,
    radius: Numbers = 0.0,
    extent: Numbers = 1.0,
    inner_film: Numbers = math.inf,
    outer_film: Numbers = math.inf,
) -> Series:
    """Steady transfer through "plane", "cylinder" or "sphere" layers, listed from the inside out.

    `radius` is the innermost, and `extent` a plane's area or a cylinder's length. For a solute, `inside`,
    `outside` and the faces are the fluid's concentrations; a layer holds K times as much.

    >>> pane = through_layers("plane", [0.008], [0.78], inside=20, outside=-10, inner_film=10, outer_film=40)
    >>> round(pane.rate), round(pane.faces[0], 1)
    (222, -2.2)
    """
    one_of("shape", shape, SHAPES)
    thicknesses, conductivities = (
        _listed("thicknesses", thicknesses),
        _listed("conductivities", conductivities),
    )
    if len(thicknesses) != len(conductivities):
        raise InputError(
            "thicknesses and conductivities must have one value for each layer; "
            f"got {len(thicknesses)} and {len(conductivities)}."
        )
    thicknesses = [non_negative("thicknesses", each) for each in thicknesses]
    conductivities = [positive("conductivities", each) for each in conductivities]
    inside, outside, extent = finite("inside", inside), finite("outside", outside), positive("extent", extent)
    radius = (non_negative if shape == "plane" else positive)("radius", radius)
    inner_film, outer_film = film_or_none("inner_film", inner_film), film_or_none("outer_film", outer_film)

    radii = list(accumulate(thicknesses, initial=radius))
    resistances = [
        film_resistance(inner_film, face_area(shape, radii[0], extent)),
        *(
            layer_resistance(shape, *layer, extent)
            for layer in zip(radii, thicknesses, conductivities, strict=False)
        ),
        film_resistance(outer_film, face_area(shape, radii[-1], extent)),
    ]
    if np.any(sum(resistances) == 0):
        raise InputError("Nothing resists, so the rate has no limit. Add a layer or a film.")
    rate = (inside - outside) * in_series(*resistances)
    faces = [inside - rate * behind for behind in accumulate(resistances[:-2])]
    faces.append(outside + rate * resistances[-1])
    notices = []
    if shape != "plane" and thicknesses:
        critical = critical_radius(shape, conductivities[-1], outer_film)
        if np.ndim(critical) == 0 and np.any(radii[-1] < critical):
            text = (
                f"Up to the critical radius of {typeset(1e3 * critical, 3)} mm, "
                "a thicker outer layer passes more."
            )
            notices.append(Notice(text, quiet=True, kind="critical"))
    return Series(
        rate=plain(rate),
        resistances=tuple(map(plain, resistances)),
        faces=tuple(map(plain, faces)),
        radii=tuple(map(plain, radii)),
        notices=tuple(notices),
    )


def film_or_none(name: str, value: Numbers) -> Numbers:
    """A coefficient above zero, or infinity for no film at all."""
    try:
        numbers = np.asarray(value, dtype=float)
    except (TypeError, ValueError):
        return positive(name, value)
    positive(name, np.where(numbers == math.inf, 1.0, numbers))
    return numbers[()]


def _listed(name: str, values: Sequence[Numbers]) -> list[Numbers]:
    try:
        return list(values)
    except TypeError:
        raise InputError(f"{name} must be a list, with one value for each layer; got {values!r}.") from None
