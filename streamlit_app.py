"""The home page."""

import streamlit as st

from hmt_ui import turns
from hmt_ui.catalog import PAGES
from hmt_ui.frame import chrome, sharing
from hmt_ui.frame.visit import current_visit
from hmt_ui.home import card_picture

chrome.set_up("HMT Lab")
visit = current_visit()
visit.runs += 1
with st.container(horizontal=True, vertical_alignment="center"):
    st.title("HMT Lab", anchor=False)
    sharing.button(visit, "", {})
st.markdown(
    "Heat and mass transfer that you can move with a slider. "
    "Each page answers one question, shows its working, and says when a formula does not hold."
)
places = {}
with st.container(key="cards"):
    for slug, entry in PAGES.items():
        card = places[slug] = st.container(border=True, gap=None)
        card.page_link(
            f"pages/{slug}.py",
            label=f"**{entry.title}**",
            icon=entry.icon,
            query_params=visit.query_for(slug),
        )
        card.markdown(entry.question)

# On a new server the pictures wait for the libraries to load, so they come after the links.
turns.wait_for_turn()
for slug, card in places.items():
    chrome.show(f"<div>{card_picture(slug)}</div>", card)
