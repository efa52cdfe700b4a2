"""Notices about the small unit, on which every ratio of a scale-up rests."""

from collections.abc import Collection, Iterable

from hmt.records import Notice


def at_scale_1(notices: Iterable[Notice], given: Collection[Notice] = ()) -> list[Notice]:
    """The base case's notices, named as such, without those already `given` for the scaled one."""
    return [notice.reworded(f"At scale 1: {notice}") for notice in notices if notice not in given]
