"""The pinned case, whose results are computed once and compared with every case that follows."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from hmt import InputError
from hmt_ui.scene.fields import Values
from hmt_ui.scene.summary import Summary
from hmt_ui.units import Units

_MOST_NAMED = 3


@dataclass(frozen=True)
class Pinned:
    """Without `values`, nothing is pinned.

    `words` has each input that the present case uses too. Those that are `renamed` differ even where their
    values do not, as a typed fluid does by its properties. A case that is not `alike` belongs to another
    view than the present one, so only its numbers are compared.
    """

    values: Values | None = None
    solve: Callable[[Values], Any] = dict
    units: Units = field(default_factory=Units)
    words: dict[str, str] = field(default_factory=dict)
    renamed: tuple[str, ...] = ()
    summarise: Callable[[Any, Units], Summary] | None = None
    alike: bool = True
    _results: dict[Any, Any] = field(default_factory=dict, compare=False)

    def name(self, present: Values) -> str:
        """What differs from the present case, as plain text."""
        assert self.values is not None
        found = [
            words
            for key, words in self.words.items()
            if key in self.renamed or self.values[key] != present[key]
        ]
        if len(found) > _MOST_NAMED + 1:
            found[_MOST_NAMED:] = [f"and {len(found) - _MOST_NAMED} more"]
        return " · ".join(found) or "the same as this case, so far"

    @property
    def summary(self) -> Summary | None:
        return self._result(self.summarise) if self.summarise else None

    def result(self, describe: Callable[[Any, Units], Any]) -> Any:
        """What a function of the solved case gives for this one; None if there is no such case or result."""
        return self._result(describe) if self.alike else None

    def _result(self, describe: Callable[[Any, Units], Any]) -> Any:
        if self.values is not None and describe not in self._results:
            try:
                self._results[describe] = describe(self.solve(dict(self.values)), self.units)
            except InputError:
                self._results[describe] = None
        return self._results.get(describe)
