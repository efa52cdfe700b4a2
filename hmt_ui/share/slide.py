"""A case as one HTML file that needs no server: the film of one slider, and what it takes to show it."""

import json
import time
import zlib
from base64 import b64encode
from html import escape
from string import Template

from hmt_ui import assets, turns
from hmt_ui.catalog import PAGES
from hmt_ui.charts.rows import packed
from hmt_ui.scene.fields import Values
from hmt_ui.scene.inputs import Slider
from hmt_ui.scene.stage import Part
from hmt_ui.scene.stops import slider_title
from hmt_ui.scene.summary import terms_html
from hmt_ui.share import convert
from hmt_ui.share.case import Case, on_white
from hmt_ui.text import escaped

# With the chart runtime's 0.9 MB, a slide stays under 5 MB.
_MOST_BYTES = 3_800_000
_MOST_SECONDS = 10.0


def slide(case: Case, slider: Slider | None, app: str = "") -> bytes:
    """Without a slider, it shows the one case. Given the case's address in the `app`, it leads on to that."""
    assert case.scene.summary is not None
    parts, units = case.scene.parts, case.stage.units
    moving = (slider.entry.key, *case.placed) if slider else ()
    fixed = [words for key, words in case.inputs.items() if key not in moving]
    with turns.in_background():
        film = _film(case, slider)
    onward = f'<a id="app" href="{escape(app)}">Open this case in the full app</a>' if app else ""
    page = Template(assets.read("share/slide.html")).substitute(
        style=assets.read("scene/parts.css", "share/slide.css"),
        title=escape(case.title),
        question=escape(PAGES[case.slug].question),
        kind=case.kind,
        parts="".join(
            f'<div class="hmt-part">{part if isinstance(part, str) else ""}</div>' for part in parts
        ),
        label=escaped(slider_title(slider.entry, units)) if slider else "",
        fixed=" · ".join(f"<span>{escaped(words)}</span>" for words in fixed),
        terms=terms_html(case.scene.summary),
        film=film,
        onward=onward,
        runtime=convert.runtime(),
        script=assets.read(*assets.CHART_SCRIPTS, "share/slide.js"),
    )
    return page.encode(errors="replace")


def _film(case: Case, slider: Slider | None) -> str:
    """Compressed JSON, so nothing in it can be taken for markup.

    Every 32nd stop comes first, and then those between, for as long as the size and the time allow.
    """
    at = slider.at if slider else ""
    specs: dict[str, int] = {}

    def frame(change: Values) -> list[object]:
        return [_part(case, part, specs) for part in case.stage.parts_at(case.values | change)]

    # The present case comes as it is, since the page may have placed its slider.
    frames, deadline = {at: frame({})}, time.monotonic() + _MOST_SECONDS
    stops = {label: {slider.entry.key: value} for label, value in slider.positions.items()} if slider else {}
    labels, film = list(stops) or [at], b""
    # What each stop puts into the link to the app.
    changes = {
        label: {key: repr(value) for key, value in stops[label].items()} for label in stops if label != at
    }
    for step in (32, 16, 8, 4, 2, 1):
        frames |= {each: frame(stops[each]) for each in [*labels[::step], labels[-1]] if each not in frames}
        ordered = _trimmed([(label, frames[label]) for label in labels if label in frames])
        whole = json.dumps({"at": at, "specs": list(specs), "frames": ordered, "changes": changes})
        finer = b64encode(zlib.compress(whole.encode()))
        if film and len(finer) > _MOST_BYTES:
            break
        film = finer
        if time.monotonic() > deadline:
            break
    return film.decode()


def _trimmed(frames: list[tuple[str, list[object]]]) -> list[tuple[str, list[object]]]:
    """Of the impossible stops at either end, which have no chart, one stays to say why."""
    possible = [number for number, (_, parts) in enumerate(frames) if parts[2]]
    return frames[max(possible[0] - 1, 0) : possible[-1] + 2]


def _part(case: Case, part: Part, specs: dict[str, int]) -> object:
    """A chart names its spec by number. No release follows here, to mend a legend that has gone stale."""
    if isinstance(part, str):
        return part
    spec = json.dumps(on_white(part, case.stage.units, 600, 345))
    return packed(part) | {"spec": specs.setdefault(spec, len(specs)), "description": part.figure.description}
