"""Keeps a widget in step with one of the visitor's values.

A browser sends all its widgets' values with each click. A click that crosses the server's answer on its way
thus brings back the values from before a preset, and these look like changes. So a widget that the server
moves is replaced by one with a new key, and what the old one still reports is known for an echo. A slider
that trails the other inputs has to keep its key; its echo is a place that it has only just been moved from.
"""

import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import streamlit as st

# Keys come round again, because Streamlit keeps each one's callback for as long as the session lasts.
_KEYS = 4
# Longer than a message is under way, and about what a hand needs to go to another slider and move it.
ECHO_SECONDS = 2.0


@dataclass
class Mirror:
    """The value that a widget has in the browser.

    One that the user has only just changed is corrected `in_place`, so that it keeps the keyboard.
    """

    value: Any
    version: int = 0
    in_place: bool = False
    # Whether the page chose the value, and not the user. Only from there does it trail.
    placed: bool = False
    # The values that it has trailed away from, and when.
    left: dict[Any, float] = field(default_factory=dict)

    def trail(self, value: Any) -> None:
        """Move with another input. A new widget would drop a hand that has just come to this one."""
        self.left = {old: when for old, when in self.left.items() if self._echoes(old)}
        if value != self.value:
            self.left[self.value] = time.monotonic()
        self.value = value

    def _echoes(self, value: Any) -> bool:
        return any(old == value and time.monotonic() - when < ECHO_SECONDS for old, when in self.left.items())

    def showing(self, value: Any) -> "Mirror":
        if value != self.value and not self.in_place:
            return Mirror(value, (self.version + 1) % _KEYS)
        self.value, self.in_place = value, False
        return self

    def arguments(self, name: str, take: Callable[[Any], None], parameter: str) -> dict[str, Any]:
        """The session state moves a widget that the browser already has. One that is new to the browser,
        as after a change of page or of its limits, starts from its default `parameter`. So both are set.
        """
        key = f"{name}.{self.version}"
        if st.session_state.get(key, ...) != self.value:
            st.session_state[key] = self.value

        def changed() -> None:
            value = st.session_state.get(key, self.value)
            if self._echoes(value):
                st.session_state[key] = self.value
            elif value != self.value:
                self.value, self.in_place = value, True
                self.left.clear()  # Messages come in order, so no echo follows a real change.
                take(value)

        return {"key": key, "on_change": changed, parameter: self.value}
