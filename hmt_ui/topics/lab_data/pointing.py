"""A file that belongs to another analysis is pointed there."""

from collections.abc import Mapping

import streamlit as st

from hmt.lab.kinds import analyses_for
from hmt_ui.frame.controls import Controls
from hmt_ui.scene.summary import boxed
from hmt_ui.topics.lab_data.intake import own, use
from hmt_ui.topics.lab_data.sources import Intake, read

_LOOKS = {
    "kla": "a log of dissolved oxygen",
    "cooling": "a cooling or heating curve",
    "convection": "a table of convection runs",
    "crossflow": "a table of crossflow runs",
}


def point(inputs: Controls, intakes: Mapping[str, Intake]) -> None:
    here = intakes[inputs.values["analysis"]]
    source = here.data(inputs.values).shown
    if not source.origin or (table := source.table) is None:
        return
    suits = source.kept("analyses", table, lambda: analyses_for(table, here.key))
    if not suits or here.key in suits:
        return
    there = intakes[suits[0]]

    def move() -> None:
        use(inputs, here, [each for each in own(inputs, here) if each is not source])
        again = read(
            source.name, source.data, there.roles, f"moved.{source.origin}", encoding=source.encoding
        )
        use(inputs, there, own(inputs, there), [again])
        inputs.desk.generation += 1
        inputs.desk.start_from({"analysis": there.key})

    with st.container(horizontal=True, vertical_alignment="center"):
        st.html(boxed("info", f"This file looks like {_LOOKS[there.key]}."), width="content")
        st.button("Analyse it as that", icon=":material/arrow_forward:", on_click=move)
