"""A figure laid out for the screen: a spec that sliders leave alone, and rows that hold all they change.

The rows even carry the axes' limits and ticks, so a browser redraws a chart without building it again.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hmt.checks import Array
from hmt_ui.charts.figure import Axis, Figure, Mark, Panel
from hmt_ui.charts.ghosts import with_ghosts
from hmt_ui.charts.places import PLACES
from hmt_ui.charts.scales import Domain, steady_domain, ticks
from hmt_ui.text import chart_text
from hmt_ui.units import Units

NUMBERS = ("x", "y", "x2", "y2", "value", "place")

_PLACES = {name: number for number, name in enumerate(PLACES)}
# By whether the words are below their ring, and whether they are on its left.
_BESIDE_RING = np.array(
    [[_PLACES[f"{up} ring{side}"] for side in ("", ", left")] for up in ("above", "below")]
)

Homes = dict[Any, Domain]


@dataclass(frozen=True)
class Drawing:
    """`figure` includes its ghosts. Each of the `marks` owns so many rows in turn, and gives them its fields.

    `numbers` has a line for each of `NUMBERS`. The first rows are the x and y axis of each panel.
    """

    figure: Figure
    marks: list[dict[str, Any]]
    counts: list[int]
    numbers: NDArray[np.float32]
    texts: list[str]

    def emptied(self) -> "Drawing":
        """The same chart with nothing in it, not even ticks."""
        return replace(self, marks=self.marks[:1], counts=[0], numbers=self.numbers[:, :0], texts=[])


def lay_out(figure: Figure, ghost: Figure | None, units: Units, homes: Homes) -> Drawing:
    """`homes` has each axis's limits as they were first drawn. Those that it lacks are added to it."""
    panels = [with_ghosts(panel, ghost, number) for number, panel in enumerate(figure.panels)]
    axes, limits, labels = [], [], []
    marks, counts, numbers, texts = [], [], [], []
    for number, panel in enumerate(panels):
        points, words, fit, sizes = _points(panel, units)
        domains = []
        for side, axis in enumerate((panel.x, panel.y)):
            if axis.domain:
                domain = units.show(axis.quantity, axis.domain[0]), units.show(axis.quantity, axis.domain[1])
            else:
                key = (number, side, units, axis.quantity, axis.log)
                domain = steady_domain(axis, points[side:4:2, fit], homes.get(key), 0.3 * side)
                homes.setdefault(key, domain)
            named = _ticks(axis, domain, units, 8 if side == 0 else 6 if len(panels) == 1 else 4)
            axes.append(_fields(Mark("axis"), number) | {"name": "|".join(map(repr, named))})
            # A hair wider, or rounding to single precision could drop a tick at either end.
            limits.append(
                (
                    domain[0] - 1e-6 * abs(domain[0]),
                    np.nan,
                    domain[1] + 1e-6 * abs(domain[1]),
                    np.nan,
                    np.nan,
                    np.nan,
                )
            )
            labels.append("|".join(text.replace("|", "∣") for text in named.values()))
            domains.append(domain)
        _reach_edges(panel, points, sizes, domains[0], domains[1], 0.12 if len(panels) == 1 else 0.25)
        marks += [_fields(mark, number) for mark in panel.marks]
        counts += sizes
        numbers.append(points)
        texts += words
    return Drawing(
        replace(figure, panels=panels),
        axes + marks,
        [1] * len(axes) + counts,
        np.clip(np.hstack([np.transpose(limits), *numbers]), -1e38, 1e38).astype(np.float32),
        labels + texts,
    )


def _fields(mark: Mark, panel: int) -> dict[str, Any]:
    style = mark.style
    return {
        "kind": mark.kind,
        "panel": panel,
        "name": chart_text(mark.name),
        "colour": style.colour,
        "width": float(style.width),
        "opacity": style.opacity,
        "dash": ",".join([f"{dash:g}" for dash in style.dash]),
    }


def _ticks(axis: Axis, domain: Domain, units: Units, most: int) -> dict[float, str]:
    if axis.ticks is None:
        return ticks(domain, axis.log, most)
    shown = {float(units.show(axis.quantity, value)): text for value, text in axis.ticks.items()}
    return {value: chart_text(text) for value, text in shown.items() if domain[0] <= value <= domain[1]}


def _points(panel: Panel, units: Units) -> tuple[Array, list[str], NDArray[np.bool_], list[int]]:
    """A panel's numbers in the units shown, their words, which the axes fit, and each mark's count."""
    shapes = [np.broadcast(m.x, m.y, m.x2, m.y2, m.value, m.text).shape for m in panel.marks]
    sizes = [math.prod(shape) for shape in shapes]
    total, start = sum(sizes), 0
    numbers, fit, words = np.full((len(NUMBERS), total), np.nan), np.ones(total, dtype=bool), []
    for mark, shape, size in zip(panel.marks, shapes, sizes, strict=True):
        rows = slice(start, start := start + size)
        for line, given in enumerate((mark.x, mark.y, mark.x2, mark.y2, mark.value)):
            if given is not np.nan:
                numbers[line, rows].reshape(shape)[...] = given
        numbers[5, rows] = _PLACES[mark.place]
        if mark.fit is not True:
            fit[rows].reshape(shape)[...] = mark.fit
        if isinstance(mark.text, str):
            words += [chart_text(mark.text)] * size
        else:
            words += [
                text and chart_text(text) for text in np.broadcast_to(mark.text, shape).ravel().tolist()
            ]
    for side, axis in enumerate((panel.x, panel.y)):
        shown = units.show(axis.quantity, numbers[side:4:2])
        numbers[side:4:2] = np.where(np.isfinite(shown) & ((shown > 1e-37) | (not axis.log)), shown, np.nan)
    if panel.colours:
        numbers[4] = units.show(panel.colours.quantity, numbers[4])
    return numbers, words, fit, sizes


def _reach_edges(
    panel: Panel, points: Array, sizes: Sequence[int], across: Domain, up: Domain, near: float
) -> None:
    """Stretch rules and bands to the axes' limits, and turn words near an edge away from it.

    A ring is `near` the top or the bottom within this share of the height.
    """
    (left, right), (bottom, top), start = across, up, 0
    for mark, size in zip(panel.marks, sizes, strict=True):
        x, y, x2, y2, _, place = points[:, start : (start := start + size)]
        if mark.kind == "vertical":
            x2[:], y[:], y2[:] = x, top, bottom
            place[x > _share(across, 0.7, panel.x.log)] = _PLACES["below left"]
        elif mark.kind == "horizontal":
            y2[:] = y
            x[:], x2[:] = (left, right) if mark.place.endswith("right") else (right, left)
        elif mark.kind == "shade":
            y[:], y2[:] = top, bottom
        elif mark.kind == "readout":
            x[:], y[:] = left, top
        elif mark.kind == "ring":
            low, high = (_share(up, share, panel.y.log) for share in (near, 1 - near))
            below = (y > high) | ((y >= low) & mark.place.startswith("below"))
            on_left = x > _share(across, 0.15 if mark.place.endswith("left") else 0.7, panel.x.log)
            place[:] = _BESIDE_RING[below.astype(int), on_left.astype(int)]


def _share(domain: Domain, share: float, log: bool) -> float:
    """The value so far along an axis."""
    low, high = domain
    return float(low ** (1 - share) * high**share) if log else low + share * (high - low)
