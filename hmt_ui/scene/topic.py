"""What a page declares about itself."""

import importlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from hmt import Notice, Working
from hmt_ui.charts.figure import Figure
from hmt_ui.charts.sketch import Sketch
from hmt_ui.scene.fields import Choice, Field, Flag, Private, Text, Values
from hmt_ui.scene.inputs import Inputs
from hmt_ui.scene.study import Results
from hmt_ui.scene.summary import Summary
from hmt_ui.scene.tables import Grid, Table
from hmt_ui.units import Units

Case = TypeVar("Case")

_SOLVER = (
    Flag("sweep", "Solve or sweep", view=True),
    Text("sweep_result", "Result", "h", 60, view=True),
    Text("sweep_input", "Input to find", "velocity", 60, view=True),
)


class Scope(NamedTuple):
    """Pages that show the same case, and the inputs that they have in common."""

    pages: tuple[str, ...]
    inputs: Sequence[Field]


class Below(Protocol):
    """What a view may put under its first screen."""

    @property
    def units(self) -> Units: ...

    def say(self, text: str) -> None:
        """A paragraph of our own words."""

    def notices(self, notices: Sequence[Notice]) -> None: ...

    def ask(self, key: str) -> None:
        """A box for an input that only matters here."""

    def chart(self, *describe: Callable[[Any, Units], Figure], height: int = 300) -> None:
        """Figures side by side, each over the ghost of the pinned case's."""

    def table(self, tabulate: Callable[[Any, Units], Table], description: str, fold: str = "") -> None:
        """With a `fold`, it lies folded away under its description."""

    def grid(self, grid: Grid) -> None: ...


@dataclass(frozen=True, kw_only=True)
class View(Generic[Case]):
    """One screen of a page, from its inputs to its downloads.

    `solve` and the functions of its result touch no widget, so the frame can run them for any inputs: the
    present ones, the pinned ones, and each stop of a slider. A `picture` that needs axes may be a `Figure`.
    """

    label: str
    sidebar: Callable[[Inputs], None]
    solve: Callable[[Values], Case]
    summary: Callable[[Case, Units], Summary]
    picture: Callable[[Case, Units], Sketch | Figure] | None
    chart: Callable[[Case, Units], Figure | Grid]
    # What lies under the first screen.
    details: Callable[[Below, Case], None] | None = None
    # Each is a CSV download, and a section of the report.
    tables: Mapping[str, Callable[[Case, Units], Table]]
    working: Callable[[Case], Working]
    # What can be solved for and swept, where that is more than the headline numbers.
    results: Callable[[Case], Results] | None = None


@dataclass(frozen=True)
class Question:
    """Something to predict. Trying it pins the defaults with `start`, and then applies `change`.

    `answer` gets the two solved cases. A `start` that names no view is in the page's first.
    """

    text: str
    change: Values
    answer: Callable[[Any, Any, Units], str]
    start: Values = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Topic:
    """A page. Where it has several `views`, `switch` is the key under which links name the one on show."""

    slug: str
    inputs: Sequence[Field]
    views: Mapping[str, View[Any]]
    switch: str = "view"
    questions: Sequence[Question]
    scope: Scope | None = None
    # For the home page's card, where the first view's picture will not do.
    card: Callable[[], Sketch] | None = None
    solvable: bool = True
    # A value of `switch` that links may have: the first view, with the sweep open above it.
    sweep_link: str | None = None
    # A view that the inputs themselves call for, in the place of the one that is picked.
    variant: Callable[[Values], View[Any] | None] | None = None

    @cached_property
    def fields(self) -> dict[str, Field]:
        labels = {name: view.label for name, view in self.views.items()}
        labels |= {self.sweep_link: "Sweep"} if self.sweep_link else {}
        switch = [Choice(self.switch, "View", labels, next(iter(labels)), view=True)] * (len(labels) > 1)
        return {entry.key: entry for entry in (*switch, *self.inputs, *_SOLVER * self.solvable)}

    @cached_property
    def defaults(self) -> Values:
        return {key: entry.default for key, entry in self.fields.items()}

    @cached_property
    def default_case(self) -> Values:
        """The defaults of all the inputs that are not views."""
        return {key: entry.default for key, entry in self.fields.items() if not entry.view}

    @cached_property
    def private(self) -> tuple[str, ...]:
        """The keys under which the user's own data can stand."""
        return tuple(entry.key for entry in self.inputs if isinstance(entry, Private))

    def view_of(self, values: Values) -> View[Any]:
        if self.variant and (view := self.variant(values)):
            return view
        own = len(self.views) > 1 and not self.opens_swept(values)
        return self.views[values[self.switch] if own else next(iter(self.views))]

    def opens_swept(self, values: Values) -> bool:
        return self.sweep_link is not None and values[self.switch] == self.sweep_link

    def start_of(self, question: Question) -> Values:
        first = {self.switch: next(iter(self.views))} if len(self.views) > 1 else {}
        return self.default_case | first | question.start


def topic_of(slug: str) -> Topic:
    """A page's declaration, by its key in the catalog. It is imported on first use."""
    topic: Topic = importlib.import_module(f"hmt_ui.topics.{slug}").TOPIC
    return topic
