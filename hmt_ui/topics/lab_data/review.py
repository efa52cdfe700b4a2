"""What was read from the file on show, and the means to change that: its reading, columns and cells."""

from dataclasses import replace
from typing import Any

import streamlit as st

from hmt import InputError
from hmt.lab.reading.columns import Choice, Role, guess_unit
from hmt.lab.reading.decode import ENCODINGS
from hmt.lab.reading.table import Table, table_from_grid
from hmt.lab.reading.workbook import is_workbook
from hmt_ui.frame.controls import Controls
from hmt_ui.frame.downloads import download
from hmt_ui.text import literal, widget_text
from hmt_ui.topics.lab_data.intake import keep, own, use
from hmt_ui.topics.lab_data.sources import Data, Intake, Place, Source, read

_MOST_EDITED_CELLS = 20_000
_DECIMALS = {"": "Detect", ".": "Point (1.5)", ",": "Comma (1,5)"}


def review(inputs: Controls, intake: Intake) -> None:
    data = intake.data(inputs.values)
    source, table = data.shown, data.shown.table
    st.caption(literal(source.name if table is None else _taken(data, table, intake)))
    fold = inputs.fold("Change, edit or paste", "review", type="compact")
    if not fold.open:
        return
    with fold:
        _choose_reading(inputs, intake, source)
        if table is not None:
            with st.container(horizontal=True):
                for role in intake.roles:
                    _choose_column(inputs, intake, table, role)
            _edit(inputs, intake, source, table)
        _paste(inputs, intake)
        with st.container(horizontal=True):
            download(
                "Synthetic example (CSV)", intake.make_example, f"{intake.key}_synthetic.csv", "text/csv"
            )
            if inputs.values[intake.key] is not None:
                download("Template (CSV)", intake.template, f"{intake.key}_template.csv", "text/csv")


def show(inputs: Controls, intake: Intake, source: Source) -> None:
    """Put this in place of the file on show."""
    keep(inputs, intake, intake.data(inputs.values).with_shown(source))


def _taken(data: Data, table: Table, intake: Intake) -> str:
    source, choices = data.shown, data.choices(data.shown, table, intake.roles)
    if source.place.probe in table.columns and table.columns not in data.chosen:
        role = intake.roles[1]
        choices |= {role.key: Choice(source.place.probe, guess_unit(table, role, source.place.probe))}
    start = f"{source.name}{', ' * bool(table.part)}{table.part}: {len(table):,} rows"
    chosen = [
        (role, column, choices[role.key].unit)
        for role in intake.roles
        if (column := choices[role.key].column)
    ]
    if len(chosen) > 2 and all((role.header, next(iter(role.units))) == (c, u) for role, c, u in chosen):
        return f"{start}, with the template's columns and units."
    taken = [
        f"{role.label} from “{column[:40].strip()}”" + (f" in {unit}" if unit and len(role.units) > 1 else "")
        for role, column, unit in chosen
    ]
    return f"{start}. {'; '.join(taken) or 'No column was recognised'}."


def _choose_reading(inputs: Controls, intake: Intake, source: Source) -> None:
    decimal = source.table.decimal if source.table else None

    def reread(**options: Any) -> None:
        options = {"encoding": source.encoding, "decimal": decimal} | options
        again = read(
            source.name.removesuffix(", edited"), source.data, intake.roles, source.origin, **options
        )
        if source.tables and not again.tables:
            raise InputError(again.fault.rstrip("."))
        show(inputs, intake, again)

    def mark(picked: str) -> None:
        tables = tuple(replace(table, decimal=picked or None) for table in source.tables)
        show(inputs, intake, replace(source, tables=tables, windows={}, results={}))

    with st.container(horizontal=True, width=700):
        if len(source.tables) > 1:
            parts = [table.part for table in source.tables]
            inputs.menu(
                "Sheet or block",
                f"{intake.key}.part",
                parts,
                parts[source.place.part],
                lambda part: show(inputs, intake, replace(source, place=Place(parts.index(part)))),
            )
        if source.tables:
            key = f"{intake.key}.decimal"
            inputs.menu("Decimal mark", key, list(_DECIMALS), decimal or "", mark, format_func=_DECIMALS.get)
        if not is_workbook(source.data):
            names = {"": "Detect", **ENCODINGS}
            inputs.menu(
                "Encoding",
                f"{intake.key}.encoding",
                list(names),
                source.encoding or "",
                lambda picked: reread(encoding=picked or None),
                format_func=names.get,
            )


def _choose_column(inputs: Controls, intake: Intake, table: Table, role: Role) -> None:
    data = intake.data(inputs.values)
    column, unit = data.choices(data.shown, table, intake.roles)[role.key]
    names = ["(none)", *(f"{number}. {name}" for number, name in enumerate(table.columns, start=1))]

    def choose(choice: Choice) -> None:
        keep(inputs, intake, data.with_choice(table, role, choice))

    def take_column(name: str) -> None:
        picked = table.columns[names.index(name) - 1]
        choose(Choice(picked, guess_unit(table, role, picked)) if name != names[0] else Choice())

    with st.container(width=215):
        shown = names[table.columns.index(column) + 1 if column else 0]
        inputs.menu(widget_text(role.label), f"{intake.key}.{role.key}.column", names, shown, take_column)
        if column and len(role.units) > 1:
            inputs.menu(
                widget_text(f"Unit of {role.label}"),
                f"{intake.key}.{role.key}.unit",
                list(role.units),
                unit,
                lambda picked: choose(Choice(column, picked)),
                label_visibility="collapsed",
                placeholder="Choose its unit",
            )


def _edit(inputs: Controls, intake: Intake, source: Source, table: Table) -> None:
    import pandas as pd  # Here, so that the page's first screen does not wait for it.

    if len(table) * len(table.columns) > _MOST_EDITED_CELLS:
        st.caption(f"Tables of up to {_MOST_EDITED_CELLS:,} cells can be edited here. This one is larger.")
        return
    with st.form(f"{intake.key}.edit", border=False):
        # The editor gives some column names a meaning of its own, so it sees users' headers only as labels.
        names = {f"column {number}": name for number, name in enumerate(table.columns)}
        cells = pd.DataFrame(dict(zip(names, table.grid().values(), strict=True)), dtype="string")
        grid = st.data_editor(
            cells,
            column_config=names,
            num_rows="dynamic",
            hide_index=True,
            height=250,
            key=f"{intake.key}.{source.version}.{source.place.part}",
            alt="The table's cells",
        )
        if st.form_submit_button("Use these edits"):
            try:
                edited = table_from_grid(grid[list(names)].rename(columns=names), like=table)
            except InputError as error:
                st.error(literal(str(error)))
                return
            name = f"{source.name.removesuffix(', edited')}, edited"
            show(inputs, intake, replace(source.with_table(replace(edited, part=table.part)), name=name))
            st.rerun()


def _paste(inputs: Controls, intake: Intake) -> None:
    key = f"{intake.key}.paste.{inputs.desk.generation}"

    def pasted() -> None:
        inputs.visit.touch()
        if not (text := st.session_state[key]).strip():
            inputs.visit.complaints.append("The box is empty. Paste a table into it first.")
            return
        kept = [source for source in own(inputs, intake) if source.origin != key]
        use(inputs, intake, kept, [read("Pasted table", text.encode(errors="replace"), intake.roles, key)])

    with st.form(f"{intake.key}.pasting", border=False):
        st.text_area("Or paste a table, straight from a spreadsheet", key=key, height=100)
        st.form_submit_button("Use the pasted table", on_click=pasted)
