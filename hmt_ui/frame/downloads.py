"""A view's downloads. Nothing is built until it is asked for."""

import re
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import replace
from functools import cache
from typing import Any

import streamlit as st
from streamlit import runtime

from hmt import Notice
from hmt_ui.frame.controls import Controls
from hmt_ui.scene.report import write_report
from hmt_ui.scene.stage import Scene
from hmt_ui.scene.tables import Table
from hmt_ui.scene.view import View
from hmt_ui.units import Units

_THREADS = 128


def offer(
    view: View[Any], scene: Scene, inputs: Controls, further: Sequence[Notice], solution: Callable[[], bytes]
) -> None:
    """A CSV for each table, the report with all of them and any `further` notices, and the `solution`."""
    case, units, slug, address = scene.case, inputs.units, inputs.slug, inputs.visit.address
    assert address is not None
    assert scene.summary is not None
    summary = replace(scene.summary, notices=[*scene.summary.notices, *further])
    used, values = list(inputs.used), dict(inputs.values)

    def report() -> bytes:
        built = {name: tabulate(case, units) for name, tabulate in view.tables.items()}
        return write_report(address, used, values, summary, view.working(case), built, units).encode(
            "utf-8-sig"
        )

    def csv(tabulate: Callable[[Any, Units], Table]) -> Callable[[], bytes]:
        return lambda: tabulate(case, units).csv(units)

    with st.container(horizontal=True):
        for name, tabulate in view.tables.items():
            file = f"{slug}_{re.sub(r'[^a-z0-9]+', '_', name.lower())}.csv"
            download(f"{name} (CSV)", csv(tabulate), file, "text/csv")
        download("Report (text)", report, f"{slug}_report.txt", "text/plain")
        download("Worked solution (HTML)", solution, f"{slug}_solution.html", "text/html")


def download(label: str, data: Callable[[], bytes], file: str, mime: str, disabled: bool = False) -> None:
    st.download_button(
        label, data, file, mime, on_click="ignore", icon=":material/download:", disabled=disabled
    )


@cache
def make_room() -> None:
    """Streamlit makes all downloads in a few threads, so images that wait their turn would hold up a CSV."""
    with suppress(AttributeError, RuntimeError):  # In a test there is no server.
        loop = runtime.get_instance()._get_async_objs().eventloop
        loop.call_soon_threadsafe(loop.set_default_executor, ThreadPoolExecutor(_THREADS, "downloads"))
