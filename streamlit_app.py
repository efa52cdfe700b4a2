"""The home page."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from hmt_ui import turns
from hmt_ui.catalog import PAGES
from hmt_ui.frame import chrome, follow, sharing
from hmt_ui.frame.visit import current_visit
from hmt_ui.home import card_picture, problem_query
from hmt_ui.problems import SUBJECTS, search
from hmt_ui.problems.record import Problem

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
asked = st.text_input(
    "Find a problem",
    placeholder="cold drink, pool, boil an egg, steam pipe…",
    icon=":material/search:",
    max_chars=200,
    width=560,
)
found = st.container(key="found", gap=None) if asked.strip() else None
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
follow.follow_links()


def link(problem: Problem, place: DeltaGenerator) -> None:
    query = problem_query(problem.key, visit.us)
    place.page_link(f"pages/{problem.page}.py", label=problem.title, query_params=query)


if found:
    matches = search.find(asked)
    for problem in matches:
        link(problem, found)
    if not matches:
        found.markdown("No problem has those words. Try others, or look through the list below the pages.")
st.subheader("Problems", anchor=False)
st.page_link("pages/practice.py", label="Practise any of them by hand, with new numbers →")
with st.container(key="subjects"):
    for subject, problems in SUBJECTS.items():
        listed = st.container(gap=None)
        listed.markdown(f"**{subject}**")
        for problem in problems:
            link(problem, listed)
for slug, card in places.items():
    chrome.show(f"<div>{card_picture(slug)}</div>", card)
