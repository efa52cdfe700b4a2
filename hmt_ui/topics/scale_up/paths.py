"""How each path of heat grows with the scale."""

from dataclasses import replace

import numpy as np

import hmt
from hmt.equipment.film_scaling import heat_paths
from hmt.equipment.film_steps import paths_working
from hmt.notation import typeset
from hmt_ui.charts import figure as fig
from hmt_ui.charts.sketch import Sketch
from hmt_ui.scene.summary import Reading, Summary
from hmt_ui.scene.tables import Table
from hmt_ui.scene.topic import View
from hmt_ui.topics.scale_up import film, scales
from hmt_ui.topics.scale_up.film import Film
from hmt_ui.units import Quantity, Units

GROWTH = Quantity("Heat flow over that at S = 1")
_PATHS = {
    "load": (
        "Volumetric load",
        fig.INK,
        "Heat made throughout the volume, as by a reaction. It grows as S³.",
    ),
    "radiation": ("Radiation", fig.OTHERS[0], "It grows with the surface, as S²."),
    "convection": ("Convection", fig.HEAT, "It grows as h times the surface."),
    "conduction": ("Conduction", fig.OTHERS[2], "Through a wall that is scaled too, it grows as S."),
}


def summary(case: Film, units: Units) -> Summary:
    paths = hmt.heat_path_growth(case.now.scale, h_ratio=case.now.h_ratio)
    readings = [
        Reading(Quantity(f"{name} grows by", help=meaning), getattr(paths, key))
        for key, (name, _, meaning) in _PATHS.items()
    ]
    race = "It gets harder to cool: heat made in the volume outruns every way out."
    if paths.convection >= paths.load:
        race = "Here convection keeps up with the heat made in the volume, because the flow changes regime."
    sentence = (
        f"{race} At S = {case.now.scale:.4g}, "
        f"convection needs {typeset(paths.load / paths.convection, 3)} times "
        "the temperature difference."
    )
    sentence = scales.UNCHANGED if case.now.scale == 1 else sentence
    return Summary(
        sentence,
        readings,
        case.now.notices,
        [heat_paths, *case.now.correlations],
        [scales.SCALE],
        assumptions=case.now.assumptions,
    )


def picture(case: Film, units: Units) -> Sketch:
    paths = hmt.heat_path_growth(case.now.scale)
    growth = ("surface", paths.radiation), ("volume", paths.load)
    return film.picture(case, units, [f"{name} × {typeset(times, 3, trim=True)}" for name, times in growth])


def chart(case: Film, units: Units) -> fig.Figure:
    along, now = (hmt.heat_path_growth(each.scale, h_ratio=each.h_ratio) for each in (case.along, case.now))
    marks = [
        fig.tagged(name, case.along.scale, getattr(along, key), replace(style, dash=(1, 0)), *where)
        for (key, (name, style, _)), where in zip(
            _PATHS.items(),
            (("above left", -2), ("above left", -1), ("below right", -5), ("above left", -1)),
            strict=True,
        )
    ]
    marks.append(fig.here(case.now.scale, np.array([getattr(now, key) for key in _PATHS]), ""))
    return fig.Figure(
        "How a volumetric load, radiation, convection and conduction grow with the scale factor.",
        [fig.Panel(scales.AXIS, fig.Axis(GROWTH, log=True, domain=(1, 1e6)), marks)],
    )


def table(case: Film, units: Units) -> Table:
    paths = hmt.heat_path_growth(case.along.scale, h_ratio=case.along.h_ratio)
    return Table(
        [
            (scales.SCALE, case.along.scale),
            *((name, getattr(paths, key)) for key, (name, *_) in _PATHS.items()),
        ]
    )


VIEW = View(
    label="Heat paths",
    sidebar=film.sidebar,
    solve=film.solve,
    summary=summary,
    picture=picture,
    chart=chart,
    details=lambda below, _: below.table(table, "Each heat flow over that at the smallest size"),
    tables={"Table": table},
    working=lambda case: paths_working(case.now),
)
