"""Widgets for a page's fields. Each shows the visitor's value, and writes to it only when it is changed."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

import streamlit as st

from hmt import InputError
from hmt_ui.charts.drawing import Drawing
from hmt_ui.frame.mirror import Mirror
from hmt_ui.frame.visit import Desk, Visit
from hmt_ui.scene.fields import Choice, Field, Flag, Number, Several, Text, Values
from hmt_ui.scene.inputs import Inputs, Slider
from hmt_ui.scene.topic import topic_of
from hmt_ui.scene.typed import HINT, read_typed
from hmt_ui.text import widget_text
from hmt_ui.units import Units


class Controls(Inputs):
    """Draws the inputs of a visitor's desk."""

    def __init__(self, slug: str, fields: Mapping[str, Field], visit: Visit, desk: Desk) -> None:
        super().__init__(fields, desk.values, Units(visit.us))
        self.slug, self.visit, self.desk = slug, visit, desk
        # The charts under the first screen, for sharing.
        self.further: list[Drawing] = []

    def presets(self, presets: Mapping[str, Values], over: Sequence[Field]) -> None:
        topic = topic_of(self.slug)
        base = {entry.key: entry.default for entry in over if not entry.view}
        base |= {key: topic.defaults[key] for key in ("problem", "target") if key in topic.defaults}
        whole = {name: base | preset for name, preset in presets.items()}
        whole |= {each.problem.title: each.start for each in topic.posed.values()}
        matches = (name for name, preset in whole.items() if preset.items() <= self.values.items())

        def choose(name: str | None) -> None:
            if name in whole:
                self.desk.start_from(whole[name])

        posed = topic.view_of(self.values).label
        shown = posed if posed in whole else next(matches, "Your own case")
        self.menu("Preset", "preset", list(dict.fromkeys([*whole, shown])), shown, choose)

    def _slide(self, slider: Slider) -> None:
        if self.visit.typing:
            self.box(slider.entry, slider.value)
        else:
            self._slider(slider, "slider")

    def dock(self) -> None:
        """The first slider once more. The style sheet shows it only while the sidebar is out of sight."""
        if self.sliders and not self.visit.typing:
            self._slider(self.sliders[0], "docked")

    def more(self, *keys: str) -> None:
        super().more(*keys)
        st.toggle("Type exact values", help=HINT, **self.setting("typing"))
        if keys and (fold := self.fold("More inputs", "more")).open:
            with fold:
                for key in keys:
                    self._draw(self.fields[key])

    def switch(self, key: str, options: Sequence[str], shown: str) -> None:
        """A row of buttons for a choice between views."""
        entry = self.fields[key]
        assert isinstance(entry, Choice)
        st.segmented_control(
            entry.label,
            list(dict.fromkeys([*options, shown])),
            format_func=entry.options.__getitem__,
            required=True,
            label_visibility="collapsed",
            wrap=True,
            **self.bind(f"{self.slug}.{key}", shown, self._taker(entry), "default"),
        )

    def setting(self, name: str) -> Values:
        """Widget arguments for one of the visitor's own switches."""
        return self.bind(name, getattr(self.visit, name), lambda on: setattr(self.visit, name, on))

    def bind(self, key: str, shown: Any, take: Callable[[Any], None], parameter: str = "value") -> Values:
        """Widget arguments that make it show `shown`, as its `parameter`, and hand a change to `take`."""

        def changed(value: Any) -> None:
            self.visit.touch()
            try:
                take(value)
            except InputError as error:
                self.visit.complaints.append(f"{error}. The earlier value is kept.")

        mirror = self.visit.mirrors[key] = self.visit.mirrors.get(key, Mirror(shown)).showing(shown)
        return mirror.arguments(key, changed, parameter)

    def fold(self, label: str, key: str, **more: Any) -> Any:
        """A fold that knows whether it is `open`, so that nothing is computed for a shut one."""
        return st.expander(label, key=key, on_change=self.visit.touch, **more)

    def menu(
        self, label: str, key: str, options: list[Any], shown: Any, take: Callable[[Any], None], **more: Any
    ) -> None:
        index = options.index(shown) if shown in options else None
        st.selectbox(label, options, **self.bind(key, shown, take, "index") | {"index": index}, **more)

    def _draw(self, entry: Field, options: Sequence[str] | None = None, names: str = "") -> None:
        """A browser keeps a menu's old words, so one whose `names` change gets a new key."""
        if isinstance(entry, Number) and entry.worked_out:
            self.box(entry, self.values[entry.key] or entry.worked_out(self.values))
        elif isinstance(entry, Number):
            self.box(entry, self.values[entry.key])
        elif isinstance(entry, Flag):
            st.toggle(entry.label, help=_help(entry.help), **self._bind_field(entry))
        elif isinstance(entry, Text):
            st.text_input(entry.label, max_chars=entry.longest, **self._bind_field(entry))
        elif isinstance(entry, Several):
            key, picked = f"{self.slug}.{entry.key}", list(self.values[entry.key])
            bound = self.bind(key, picked, lambda new: self.values.update({entry.key: tuple(new)}), "default")
            st.multiselect(entry.label, list(entry.options), format_func=entry.options.__getitem__, **bound)
        elif isinstance(entry, Choice):
            shown = self.values[entry.key]
            offered = list(dict.fromkeys([*(options or entry.options), shown]))
            self.menu(
                widget_text(entry.label),
                f"{self.slug}.{entry.key}{names}",
                offered,
                shown,
                self._taker(entry),
                format_func=entry.options.__getitem__,
                help=_help(entry.help),
            )

    def _bind_field(self, entry: Flag | Text) -> Values:
        return self.bind(f"{self.slug}.{entry.key}", self.values[entry.key], self._taker(entry))

    def _taker(self, entry: Choice | Flag | Text) -> Callable[[Any], None]:
        def take(value: Any) -> None:
            if value is None:
                return
            if isinstance(entry, Choice) and entry.then:
                self.values.update(entry.then(self.values, value))
            if isinstance(entry, Choice):
                self.desk.axes.clear()
            self.values[entry.key] = value

        return take

    def box(self, entry: Number, value: float | None, take: Callable[[float], None] | None = None) -> None:
        """A box that shows an SI value, and gives a typed one to `take`, or else to the field."""

        def read(text: str) -> None:
            if entry.worked_out and not text.strip():
                self.values[entry.key] = 0.0
                return
            typed = read_typed(text, entry.quantity, self.units)
            accepted = entry.accept(typed.value, self.units)
            (take or partial(self.values.__setitem__, entry.key))(accepted)
            self.visit.complaints += [typed.doubt] * bool(typed.doubt)

        digits = 4 if entry.worked_out and not self.values[entry.key] else 8
        shown = (
            "" if value is None else f"{float(f'{self.units.show(entry.quantity, value):.12g}'):.{digits}g}"
        )
        # Not st.number_input, which drops a typed comma.
        st.text_input(
            widget_text(self.units.title(entry.quantity)),
            help=_help(entry.quantity.help),
            autocomplete="off",
            placeholder="not known" if value is None else None,
            **self.bind(self._key(entry, "box"), re.sub(r"e\+?(-?)0*", r"e\1", shown), read),
        )

    def _key(self, entry: Number, kind: str) -> str:
        return f"{self.slug}.{entry.key}.{'us.' * self.units.us}{kind}"

    def _slider(self, slider: Slider, kind: str) -> None:
        stops = slider.positions

        def take(label: str) -> None:
            self.values[slider.entry.key] = stops.get(label, slider.value)

        key, placed = self._key(slider.entry, kind), slider.entry.key in self.placed
        if placed and (mirror := self.visit.mirrors.get(key)) and mirror.placed:
            mirror.trail(slider.at)
        bound = self.bind(key, slider.at, take)
        self.visit.mirrors[key].placed = placed
        st.select_slider(slider.label, list(stops), help=_help(slider.entry.quantity.help), **bound)


def _help(text: str | None) -> str | None:
    return text and widget_text(text)
