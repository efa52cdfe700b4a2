"""What the walls for heat and for a solute have in common: their shape, and the way through them."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hmt.checks import Array, one_of, positive
from hmt.properties.humid_air import single
from hmt.records import AnyCorrelation
from hmt.resistances import series
from hmt.resistances.series import Series

INNER_FILM, OUTER_FILM = "the inner film", "the outer film"
# One resistance controls when it is at least twice all the others together.
CONTROLS = 2 / 3
_LAWS: dict[str, AnyCorrelation] = {
    "plane": series.plane_layer,
    "cylinder": series.cylindrical_layer,
    "sphere": series.spherical_layer,
}


@dataclass(frozen=True)
class Shell:
    """A "plane" of area `extent`, a "cylinder" of that length, a "sphere", or the way along a "tube".

    `radius` is the innermost, or the tube's.
    """

    shape: str = "plane"
    radius: float = 1.0
    extent: float = 1.0

    def __post_init__(self) -> None:
        one_of("shape", self.shape, (*series.SHAPES, "tube"))
        for name in ("radius", "extent"):
            single(name, positive(name, getattr(self, name)))

    @property
    def curved(self) -> bool:
        return self.shape in ("cylinder", "sphere")

    @property
    def law(self) -> AnyCorrelation:
        return _LAWS[self.shape if self.curved else "plane"]

    @property
    def area(self) -> float:
        """Of the inner face."""
        if self.shape == "tube":
            return math.pi * self.radius**2
        return float(series.face_area(self.shape, self.radius, self.extent))

    def through(
        self,
        thicknesses: Sequence[float],
        conductivities: Sequence[float],
        ends: tuple[float, float],
        films: tuple[float | None, float | None] = (None, None),
    ) -> Series:
        """Each pair is the inner and then the outer."""
        return series.through_layers(
            self.shape if self.curved else "plane",
            thicknesses,
            conductivities,
            inside=ends[0],
            outside=ends[1],
            radius=self.radius if self.curved else 0.0,
            extent=self.extent if self.curved else self.area,
            inner_film=math.inf if films[0] is None else films[0],
            outer_film=math.inf if films[1] is None else films[1],
        )

    def across(self, inner: float, outer: float) -> tuple[Array, Array]:
        """Places between two faces, and the share of the layer's resistance that lies before each."""
        if not self.curved or outer < 1.01 * inner:
            return np.linspace(inner, outer, 13), np.linspace(0, 1, 13)
        places = np.geomspace(inner, outer, 25)
        before = series.layer_resistance(self.shape, inner, places - inner, 1.0, 1.0)
        return places, before / before[-1]


@dataclass(frozen=True)
class Path:
    """The layers' `names` can stand in a sentence. `inside` and `outside` drive the rate."""

    shell: Shell
    names: tuple[str, ...]
    inside: float
    outside: float
    series: Series

    @cached_property
    def resistances(self) -> dict[str, float]:
        """From the inside out, without a film that is absent."""
        inner, *layers, outer = self.series.resistances
        named = {INNER_FILM: inner, **dict(zip(self.names, layers, strict=True)), OUTER_FILM: outer}
        return {name: value for name, value in named.items() if value or name in self.names}

    @cached_property
    def shares(self) -> dict[str, float]:
        return {name: value / self.series.total for name, value in self.resistances.items()}

    @property
    def flux(self) -> float:
        """At the inner face."""
        return float(self.series.rate / self.shell.area)

    @property
    def overall(self) -> float:
        """That flux over the whole driving force."""
        return float(1 / (self.series.total * self.shell.area))

    @property
    def correlations(self) -> tuple[AnyCorrelation, ...]:
        return (self.shell.law, series.in_series) if self.names else (series.in_series,)

    def profiles(self) -> list[tuple[Array, Array]]:
        """For each layer: places through it, and the driving quantity at each."""
        radii, faces, found = self.series.radii, self.series.faces, []
        for number in range(len(self.names)):
            places, before = self.shell.across(radii[number], radii[number + 1])
            found.append((places, faces[number] + (faces[number + 1] - faces[number]) * before))
        return found


def largest(shares: Mapping[str, float]) -> tuple[str, bool]:
    """The name of the largest resistance, and whether it controls."""
    name = max(shares, key=shares.__getitem__)
    return name, shares[name] >= CONTROLS


def names_of(materials: Sequence[str]) -> tuple[str, ...]:
    """Each layer by its material, if it has one, and by its number where that is not enough.

    >>> names_of(["glass", "still air", "glass", ""])
    ('the glass (1)', 'the still air', 'the glass (3)', 'layer 4')
    """
    names = []
    for number, material in enumerate(materials, 1):
        if not material:
            names.append(f"layer {number}")
        else:
            names.append(
                f"the {material}" if materials.count(material) == 1 else f"the {material} ({number})"
            )
    return tuple(names)
