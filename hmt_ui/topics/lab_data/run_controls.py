"""The widgets that pick a run, and move its window."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import streamlit as st

import hmt
from hmt_ui.frame.controls import Controls
from hmt_ui.scene.fields import Number
from hmt_ui.topics.lab_data import review
from hmt_ui.topics.lab_data.runs import Run
from hmt_ui.topics.lab_data.sources import Intake

_MOST_STOPS = 200


def pick(inputs: Controls, intake: Intake, runs: Sequence[Run], run: Run) -> None:
    """Among those of the file on show."""
    names = [each.within_file for each in runs]

    def take(name: str) -> None:
        review.show(inputs, intake, replace(run.source, place=runs[names.index(name)].place))

    if len(runs) > 1:
        inputs.menu("Run on show", f"{intake.key}.run", names, names[runs.index(run)], take)


def move_window(inputs: Controls, intake: Intake, runs: Sequence[Run], run: Run) -> None:
    """The window can go anywhere between its neighbours in the same log."""
    if run.log is None or run.window is None:
        return
    siblings = [each for each in runs if each.log is run.log]
    time, source, number = run.log.time, run.source, siblings.index(run)
    start, end = run.times
    low = min(siblings[number - 1].times[1], start) if number else time[0]
    high = max(siblings[number + 1].times[0], end) if number + 1 < len(siblings) else time[-1]

    def move(first: float, last: float) -> None:
        if np.count_nonzero((time >= first) & (time <= last)) < 3:
            raise hmt.InputError("A window needs at least 3 rows")
        review.show(inputs, intake, replace(source, windows={**source.windows, run.place: (first, last)}))

    if inputs.visit.typing:
        for key, value, take in (
            ("start", start, lambda t: move(t, end)),
            ("end", end, lambda t: move(start, t)),
        ):
            entry = inputs.fields[key]
            assert isinstance(entry, Number)
            inputs.box(entry, value, take)
    else:
        within = time[(time >= low) & (time <= high)]
        stops = np.union1d(within[:: -(-len(within) // _MOST_STOPS)], [within[-1], start, end]).tolist()
        named = {f"{stop:.7g}": stop for stop in stops}
        key = f"{intake.key}.window.{source.version}.{run.place}"
        bound = inputs.bind(
            key, (f"{start:.7g}", f"{end:.7g}"), lambda ends: move(named[ends[0]], named[ends[1]])
        )
        st.select_slider("Window of this run (s)", list(named), **bound)
    if run.place in source.windows:
        others = {place: window for place, window in source.windows.items() if place != run.place}
        st.button(
            "Back to the window found",
            on_click=review.show,
            args=(inputs, intake, replace(source, windows=others)),
        )
