"""The user's tables: what was read from each, and which columns were taken. They live only in the session."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple, TypeVar
from uuid import uuid4

from hmt import InputError
from hmt.lab.reading.columns import Choice, Role, guess_columns, write_table
from hmt.lab.reading.reader import read_tables
from hmt.lab.reading.table import Table
from hmt_ui.scene.fields import Values

SYNTHETIC = "Synthetic example"
EXAMPLE_TITLE = f"{SYNTHETIC}: made-up data"

Result = TypeVar("Result")


class Place(NamedTuple):
    """Which run of a file: its table, its probe's column, and its rise, counted from 0."""

    part: int = 0
    probe: str = ""
    rise: int = 0


@dataclass(frozen=True, eq=False)
class Source:
    """One file, with a table for each sheet and block. If it has none, `fault` says why.

    `origin` is the same for every reading of one upload, and empty for the example. `version` changes with
    the cells. `place` is the run on show, and `windows` has the times (s) of those that the user has moved.
    `speeds` has the fluid's, for each cooling run that the user has given one.
    """

    name: str
    data: bytes
    tables: tuple[Table, ...] = ()
    fault: str = ""
    origin: str = ""
    version: str = ""
    synthetic: bool = False
    encoding: str | None = None
    place: Place = field(default_factory=Place)
    windows: Mapping[Place, tuple[float, float]] = field(default_factory=dict)
    speeds: Mapping[Place, float] = field(default_factory=dict)
    results: dict[Hashable, dict[Hashable, Any]] = field(default_factory=dict, repr=False)

    @property
    def table(self) -> Table | None:
        return self.tables[self.place.part] if self.tables else None

    def kept(self, what: Hashable, key: Hashable, compute: Callable[[], Result]) -> Result:
        """`what` is kept for its last two keys: the present case's and the pinned one's."""
        known = self.results.setdefault(what, {})
        known[key] = known.pop(key) if key in known else compute()
        if len(known) > 2:
            del known[next(iter(known))]
        result: Result = known[key]
        return result

    def with_table(self, table: Table) -> "Source":
        """With other cells in the table on show. Its rises may now lie elsewhere."""
        part = self.place.part
        tables = (*self.tables[:part], table, *self.tables[part + 1 :])
        windows = {place: window for place, window in self.windows.items() if place.part != part}
        return replace(self, tables=tables, windows=windows, version=uuid4().hex, results={})


@dataclass(frozen=True, eq=False)
class Data:
    """The files of one analysis, and the one on show.

    `chosen` has the columns that the user chose, by header: they hold for every table that has it.
    """

    sources: tuple[Source, ...]
    index: int = 0
    chosen: Mapping[tuple[str, ...], Mapping[str, Choice]] = field(default_factory=dict)

    @property
    def shown(self) -> Source:
        return self.sources[self.index]

    def with_shown(self, source: Source) -> "Data":
        return replace(self, sources=(*self.sources[: self.index], source, *self.sources[self.index + 1 :]))

    def with_choice(self, table: Table, role: Role, choice: Choice) -> "Data":
        own = {**self.chosen.get(table.columns, {}), role.key: choice}
        return replace(self, chosen={**self.chosen, table.columns: own})

    def choices(self, source: Source, table: Table, roles: Sequence[Role]) -> dict[str, Choice]:
        """The column of each role: the user's, or else our guess."""
        guessed = source.kept(("guess", table.part), table, lambda: guess_columns(table, roles))
        return guessed | dict(self.chosen.get(table.columns, {}))

    def parsed(self, source: Source, table: Table | None, parse: Callable[..., Any], **options: Any) -> Any:
        """`parse` of a table and the user's choices. The result is kept for the next slider move."""
        if table is None:
            raise InputError(source.fault)
        chosen = self.chosen.get(table.columns, {})
        key = table, tuple(chosen.items()), tuple(options.items())
        return source.kept(
            (parse, table.part, *options), key, lambda: parse(table, choices=chosen, **options)
        )

    def __str__(self) -> str:
        return ", ".join(source.name for source in self.sources)


def read(name: str, data: bytes, roles: Sequence[Role], origin: str = "", **options: Any) -> Source:
    """A file as a source. A fault in it is kept as its message, so that other files are not affected."""
    source = Source(" ".join(name.split())[:80], data, origin=origin, encoding=options.get("encoding"))
    try:
        tables = read_tables(data, roles=roles, **options)
    except InputError as error:
        return replace(source, fault=str(error))

    def without_title(table: Table) -> Table:
        kept = (each for each in table.notices if f"(“{EXAMPLE_TITLE}”)" not in each or "line 1 " not in each)
        return replace(table, notices=tuple(kept))

    synthetic = SYNTHETIC.encode() in data[:100]  # Also a downloaded example that comes back.
    return replace(source, tables=tuple(map(without_title, tables)), version=uuid4().hex, synthetic=synthetic)


@dataclass(frozen=True)
class Intake:
    """What an analysis reads. `key` names its `Private` field, where None stands for the example.

    When the user's first file arrives, the inputs in `for_own` take these values, unless they were changed.
    """

    key: str
    roles: Sequence[Role]
    make_example: Callable[[], bytes]
    several: bool = False
    for_own: Values = field(default_factory=dict)

    @cached_property
    def example(self) -> Data:
        return Data((read(SYNTHETIC, self.make_example(), self.roles),))

    def template(self) -> bytes:
        return write_table(self.roles, {role.key: [] for role in self.roles})

    def data(self, values: Values) -> Data:
        chosen: Data = values[self.key] or self.example
        return chosen


def synthetic_label(source: Source) -> str:
    """The start of a sentence about this source's results."""
    return "<b>Synthetic example, not measurements.</b> " if source.synthetic else ""
