"""The Share button, and what opens under it. Nothing is built until it is asked for."""

from collections.abc import Mapping
from html import escape
from typing import Any

import streamlit as st

from hmt_ui.charts.drawing import Drawing
from hmt_ui.frame.address import address_of
from hmt_ui.frame.controls import Controls
from hmt_ui.frame.downloads import download
from hmt_ui.frame.visit import Visit
from hmt_ui.scene.inputs import Slider
from hmt_ui.scene.naming import menu_names
from hmt_ui.share import image
from hmt_ui.share.case import Case
from hmt_ui.share.slide import slide

_LONGEST_TO_TYPE = 70


def button(visit: Visit, slug: str, query: Mapping[str, str]) -> Any:
    """The panel with the link in it, for `files` to add to; or None while it is shut."""
    panel = st.popover("Share", key="share", icon=":material/share:", on_change=visit.touch)
    if not panel.open:
        return None
    link, obstacle = address_of(slug, query)
    with panel:
        inside = st.container(key="sharing", gap="small")
    with inside:
        with st.container(horizontal=True, key="link"):
            st.html(_code(link), width="content")
            with st.container(gap="xsmall"):
                st.markdown("**Link to this case**" if slug else "**Link to the app**")
                st.code(link, language=None, wrap_lines=True)
        if obstacle:
            st.warning(obstacle)
    return inside


def files(case: Case, inputs: Controls) -> None:
    """The slide, and an image of the first screen or of a further chart."""
    if case.uploaded:
        st.caption("The link holds your settings, but not your data. An image shows your data.")
    st.markdown("**A slide that moves,** with no server and no network")
    # The box is a new one each time that the panel opens, so consent does not pass to later data.
    allowed = not case.uploaded or st.checkbox(
        "Put my uploaded data in the slide", key="consent", on_change=inputs.visit.touch
    )
    with st.container(horizontal=True, vertical_alignment="bottom"):
        names = menu_names({each.entry.key: each.entry.quantity for each in inputs.sliders})
        sliders: dict[str, Slider | None] = dict(zip(names.values(), inputs.sliders, strict=True))
        slider = _pick(inputs, "Its slider", sliders) if sliders else None
        file = f"{case.slug}_slide.html"
        download("Slide (HTML)", lambda: slide(case, slider), file, "text/html", disabled=not allowed)
    charts: dict[str, Drawing | None] = {}
    if isinstance(case.scene.parts.chart, Drawing):
        charts["The main chart"] = None
    charts |= {_name(chart): chart for chart in inputs.further}
    if not charts:
        return
    st.markdown("**An image,** on white and with a caption")
    with st.container(horizontal=True, vertical_alignment="bottom"):
        chart = _pick(inputs, "Of", charts) if len(charts) > 1 else next(iter(charts.values()))
        download("SVG", lambda: image.svg(case, chart).encode(), f"{case.slug}.svg", "image/svg+xml")
        download("PNG", lambda: image.png(case, chart), f"{case.slug}.png", "image/png")


def _pick(inputs: Controls, label: str, options: Mapping[str, Any]) -> Any:
    return options[st.selectbox(label, list(options), on_change=inputs.visit.touch)]


def _name(chart: Drawing) -> str:
    panel = chart.figure.panels[0]
    return " against ".join(filter(None, menu_names({"y": panel.y.quantity, "x": panel.x.quantity}).values()))


def _code(link: str) -> str:
    """The QR code as a button, which the browser itself shows large."""
    import segno

    try:
        code = segno.make_qr(link, error="l").svg_data_uri(border=4, light="white", omitsize=True)
    except segno.DataOverflowError:
        return "<p>This link is too long for a QR code.</p>"
    picture = f'<img src="{escape(code)}" alt="QR code of the link">'
    return (
        f'<button class="hmt-code" popovertarget="hmt-large">{picture}Show large</button>'
        f'<button id="hmt-large" popover popovertarget="hmt-large" aria-label="Close">{picture}'
        f"{escape(link) * (len(link) <= _LONGEST_TO_TYPE)}<small>Click to close</small></button>"
    )
