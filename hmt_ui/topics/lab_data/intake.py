"""Taking in the user's files, and keeping the list of them."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import islice

import streamlit as st
from starlette.formparsers import MultiPartParser

from hmt.lab.reading.limits import MAX_BYTES
from hmt_ui import turns
from hmt_ui.frame.controls import Controls
from hmt_ui.frame.downloads import download
from hmt_ui.scene.inputs import Inputs
from hmt_ui.text import literal
from hmt_ui.topics.lab_data.sources import Data, Intake, Source, read

# Streamlit's web server would spill any upload over 1 MB into a temporary file.
MultiPartParser.spool_max_size = 2 * MAX_BYTES

_MOST_FILES = 20


def receive(inputs: Inputs, intake: Intake) -> None:
    """The top of the sidebar: an upload, its template, and the files that are in use."""
    inputs.ask(intake.key)
    if not isinstance(inputs, Controls):  # A pinned case or a slide has no upload box.
        return
    desk, run = inputs.desk, inputs.visit.runs
    # A box that has been off the screen comes back empty. As a new box, it has no say over the earlier files.
    if desk.uploader != (intake.key, run - 1):
        desk.generation += 1
    desk.uploader = intake.key, run
    _upload(inputs, intake, f"{intake.key}.upload.{desk.generation}")

    def remove() -> None:
        shown = intake.data(inputs.values).shown
        use(inputs, intake, [source for source in own(inputs, intake) if source is not shown])
        desk.generation += 1

    data = intake.data(inputs.values)
    if len(data.sources) > 1:
        names = [f"{number}. {source.name}" for number, source in enumerate(data.sources, start=1)]
        inputs.menu(
            "File on show",
            f"{intake.key}.shown",
            names,
            names[data.index],
            lambda name: keep(inputs, intake, replace(data, index=names.index(name))),
        )
    if inputs.values[intake.key] is not None:
        st.button(
            "Remove this file" if len(data.sources) > 1 else "Back to the synthetic example", on_click=remove
        )
    else:
        download("Template (CSV)", intake.template, f"{intake.key}_template.csv", "text/csv")


def keep(inputs: Controls, intake: Intake, data: Data | None) -> None:
    inputs.visit.touch()
    inputs.desk.start_from({intake.key: data})


def own(inputs: Controls, intake: Intake) -> list[Source]:
    """The tables that the user has uploaded or pasted."""
    return [source for source in intake.data(inputs.values).sources if source.origin]


def use(inputs: Controls, intake: Intake, kept: list[Source], new: Iterable[Source] = ()) -> None:
    """Add new tables to those kept. The first new one that can be read goes on show."""
    before, added = intake.data(inputs.values), list(islice(new, _MOST_FILES - len(kept) + 1))
    if any(not source.synthetic for source in added) and not own(inputs, intake):
        unchanged = (key for key in intake.for_own if inputs.values[key] == inputs.fields[key].default)
        inputs.values.update({key: intake.for_own[key] for key in unchanged})
    sources = [*kept, *added] if intake.several or not added else added
    if len(sources) > _MOST_FILES:
        inputs.visit.complaints.append(f"Only {_MOST_FILES} files are read. Remove some to add others.")
        sources.pop()
    readable = [source for source in added if source.tables]
    shown = next((sources.index(source) for source in [*readable, before.shown] if source in sources), 0)
    keep(inputs, intake, Data(tuple(sources), shown, before.chosen) if sources else None)


def _upload(inputs: Controls, intake: Intake, key: str) -> None:
    """Not in a callback: a click may cut a long read short, and the next run then takes it up again."""
    label = "Your logs (CSV, text or Excel)" if intake.several else "Your runs (CSV, text or Excel)"
    files = st.file_uploader(label, accept_multiple_files=intake.several, key=key) or []
    boxed = {f"{key}.{file.file_id}": file for file in (files if isinstance(files, list) else [files])}
    sources = own(inputs, intake)
    kept = [source for source in sources if source.origin in boxed or not source.origin.startswith(f"{key}.")]
    # The box still lists a file that was replaced or refused, so each is taken only once.
    new = [(origin, file) for origin, file in boxed.items() if origin not in inputs.desk.taken]
    if not new and len(kept) == len(sources):
        return
    turns.step_aside()
    bar = st.empty()

    def progress(name: str) -> Callable[[float], object]:
        return lambda share: bar.progress(min(share, 1.0), f"Reading {literal(name[:40])}")

    found = (read(f.name, f.getvalue(), intake.roles, origin, progress=progress(f.name)) for origin, f in new)
    use(inputs, intake, kept, found)
    inputs.desk.taken = set(boxed)
    st.rerun()  # The link and the heading were made for the files before.
