"""Put a drawing on the page."""

import streamlit as st

from hmt_ui.charts.drawing import Drawing
from hmt_ui.charts.rows import arrow_table
from hmt_ui.units import Units


def draw(drawing: Drawing, units: Units, height: int, run: int = 0) -> None:
    """A chart whose rows a drag has replaced must be sent anew, so `run` makes them differ from the last."""
    # Imported late: on a new server, the browser draws the top of the page while Altair loads.
    from hmt_ui.charts.specs import spec_for

    rows = arrow_table(drawing).replace_schema_metadata({"run": str(run)})
    spec = spec_for(drawing.figure, units, height)
    st.vega_lite_chart(rows, spec, width="stretch", alt=drawing.figure.description)
