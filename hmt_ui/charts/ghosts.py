"""The pinned case in a chart: faint copies of its curves and its ring, behind the present ones."""

from dataclasses import replace

import numpy as np

from hmt_ui.charts.figure import INK, Figure, Mark, Panel, label, line

_FAINT = 0.5
_NAMED_AT = (0.3, 0.5, 0.72)  # Shares of a curve's length, so that the names stand apart.
# Across the ring from the present case's words, so that both can be read when the two are close.
_OPPOSITE = {"above ring": "below ring, left", "below ring": "above ring, left"}


def with_ghosts(panel: Panel, pinned: Figure | None, number: int) -> Panel:
    """The panel with this number, if the pinned figure has one with the same axes."""
    if pinned is None or number >= len(pinned.panels):
        return panel
    other = pinned.panels[number]
    if (other.x.quantity, other.y.quantity) != (panel.x.quantity, panel.y.quantity):
        return panel
    rings = [mark for mark in panel.marks if mark.kind == "ring"]
    ghosts = [
        _ghost(mark, labelled=mark.kind == "ring" and number == 0 and not panel.colours)
        for mark in other.marks
        if (_is_curve(mark) and not panel.colours)  # A map's named points are the same for every case.
        or (mark.kind == "ring" and not any(_coincide(mark, ring) for ring in rings))
    ]
    if number == 0 and not panel.colours:
        ghosts += _names(panel, other)
    # One entry for all: with one each, the legend would crowd out the plot.
    listed = number == 0 and any(ghost.kind != "ring" for ghost in ghosts)
    entry = line("Pinned (faint)", np.nan, np.nan, replace(INK, opacity=_FAINT))
    return replace(panel, marks=[*ghosts, *panel.marks, *[entry] * listed])


def _names(panel: Panel, pinned: Panel) -> list[Mark]:
    """Each pinned curve that has parted from its present twin is named on itself, if there are few."""
    now = {mark.name: mark for mark in panel.marks if mark.kind == "line" and mark.legend}
    parted = [
        mark
        for mark in pinned.marks
        if mark.name and mark.name in now and np.size(mark.x) > 8 and not _coincide(mark, now[mark.name])
    ]
    if len(parted) > len(_NAMED_AT):
        return []
    names = []
    for share, mark in zip(_NAMED_AT, parted, strict=False):
        x, y = _along(mark, panel, share)
        names.append(label(x, y, f"{mark.name}, pinned", replace(mark.style, opacity=1.0), "above right"))
    return names


def _along(mark: Mark, panel: Panel, share: float) -> tuple[float, float]:
    """The point at this share of a curve's length as drawn, however its points are spaced."""
    x, y = np.broadcast_arrays(mark.x, mark.y)
    with np.errstate(all="ignore"):
        drawn = [np.log(each) if axis.log else each for each, axis in ((x, panel.x), (y, panel.y))]
        steps = [np.nan_to_num(np.diff(each), nan=0, posinf=0, neginf=0) for each in drawn]
    length = np.cumsum(np.hypot(*(each / (np.abs(each).sum() or 1) for each in steps)))
    at = np.searchsorted(length, share * length[-1])
    return float(x[at]), float(y[at])


def _is_curve(mark: Mark) -> bool:
    return bool(mark.name) and mark.kind != "ring" and (mark.kind != "area" or mark.style.opacity > 0.2)


def _coincide(one: Mark, other: Mark) -> bool:
    return np.array_equal(one.x, other.x) and np.array_equal(one.y, other.y)


def _ghost(mark: Mark, labelled: bool) -> Mark:
    return replace(
        mark,
        kind="line" if mark.kind == "area" else mark.kind,
        name=f"{mark.name} (pinned)".strip(),
        text=np.array(["Pinned", *[""] * (np.size(mark.y) - 1)]) if labelled else "",
        place=_OPPOSITE.get(mark.place, mark.place),
        legend=False,
        style=replace(mark.style, opacity=_FAINT * mark.style.opacity),
    )
