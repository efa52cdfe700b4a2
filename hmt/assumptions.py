"""What a result takes for granted, tested with its own numbers.

A law's range says where it was fitted. A case inside that range can still break what the law assumes.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from hmt.records import Notice

# What is left out earns a warning once it would change the answer by this factor, either way.
# The margin keeps every quiet answer within a quarter.
TOLERATED = 1.23


@dataclass(frozen=True)
class Assumption:
    """`claim` is what is taken for granted, and `test` has this case's numbers for it.

    One that does not hold is "counted" if the answer allows for that. Otherwise it "fails", and its `warning`
    says which way the answer is off. `kind` and `about` are as a `Notice` has them.
    """

    claim: str
    test: str = ""
    outcome: Literal["holds", "counted", "fails", "untested"] = "untested"
    warning: str = ""
    kind: str = ""
    about: str = ""

    def __str__(self) -> str:
        verdict = {"counted": "not so, but allowed for", "untested": "not tested"}.get(
            self.outcome, self.outcome
        )
        return f"{self.claim}: {verdict}. {self.test}".rstrip()


def judged(kind: str, claim: str, test: str, *, holds: bool, warning: str, about: str = "") -> Assumption:
    if holds:
        return Assumption(claim, test, "holds", kind=kind, about=about)
    return Assumption(claim, test, "fails", warning, kind, about)


def counted(kind: str, claim: str, test: str, about: str = "") -> Assumption:
    return Assumption(claim, test, "counted", kind=kind, about=about)


def tolerable(ratio: float, limit: float = TOLERATED) -> bool:
    """Whether a truer value, over ours, is near enough to 1."""
    return bool(1 / limit <= ratio <= limit)


def warnings_of(assumptions: Iterable[Assumption]) -> list[Notice]:
    return [Notice(each.warning, kind=each.kind, about=each.about) for each in assumptions if each.warning]
