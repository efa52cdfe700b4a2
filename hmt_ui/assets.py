"""The scripts and style sheets that lie beside the code."""

from pathlib import Path

# What a chart needs, on a page and on a slide.
CHART_SCRIPTS = ("charts/subscripts.js", "charts/clips.js", "charts/view.js", "charts/fill.js")


def read(*names: str) -> str:
    """Files of this package, one after another."""
    return "".join((Path(__file__).parent / name).read_text(encoding="utf-8") for name in names)
