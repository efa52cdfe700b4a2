"""What surrounds every page, the home page too: settings, style and navigation."""

import streamlit as st

from hmt_ui import assets
from hmt_ui.catalog import PAGES
from hmt_ui.frame.visit import Visit

# As one line: Streamlit searches each line of it on every rerun.
_STYLE = " ".join(
    assets.read("frame/style.css", "scene/parts.css", "frame/stage.css", "frame/sharing.css").split()
)
_LECTURE_STYLE = " ".join(assets.read("frame/lecture.css").split())


def set_up(title: str, *, lecture: bool = False) -> None:
    st.set_page_config(page_title=title, page_icon="♨️", layout="wide", initial_sidebar_state=310)
    st.html(f"<style>{_STYLE}{_LECTURE_STYLE * lecture}</style>")


def navigation(visit: Visit) -> None:
    with st.container(key="navigation", horizontal=True, gap=None):
        st.page_link("streamlit_app.py", label="Home")
        for slug, entry in PAGES.items():
            st.page_link(f"pages/{slug}.py", label=entry.title, query_params=visit.query_for(slug))
