"""Splitting a log in which a column names each row's well, probe or run."""

import re
from dataclasses import replace

import numpy as np

from hmt.checks import Array, InputError
from hmt.lab.clocks import NAMED_TIME, clocks_of, read_seconds
from hmt.lab.reading import units
from hmt.lab.reading.columns import guess_unit, has_values, plain_name
from hmt.lab.reading.rows import Integers, filled, matching, spread
from hmt.lab.reading.table import Table
from hmt.lab.reading.wording import quote, quote_all
from hmt.records import Notice

MOST_GROUPS = 400
_LEAST_ROWS = 3
_OF_READINGS = {*units.OXYGEN, *units.TEMPERATURE, *units.DURATION, "%"}
_NAMES_A_GROUP = (
    r"(\w+ )?(well|probe|sensor|run|trial|channel|chan|ch|vessel|reactor|tank|flask|sample|specimen|plate"
    r"|position|replicate|rep|experiment|test|batch|device|variable|parameter)( "
    r"(id|no|nr|name|number|label))?|id"
)


def split_by_label(table: Table) -> list[Table]:
    """A table for each label. A column whose header does not say so splits only if that mends the time."""
    labels = {name: codes for name in table.columns[:50] if (codes := _codes(table, name)) is not None}
    clocks = clocks_of(table) if labels else []
    if not clocks or sum(has_values(table, name) for name in table.columns[:50] if name not in labels) < 2:
        return [table]
    time = clocks[0].name
    labels.pop(time, None)
    seconds = read_seconds(table, time, guess_unit(table, NAMED_TIME, time) or "s")[0]
    stalls = _stalls(seconds, np.zeros(len(table), np.int64))
    names = [
        name
        for name, codes in labels.items()
        if re.fullmatch(_NAMES_A_GROUP, plain_name(name)) and (stalls or not _is_a_state(codes))
    ]
    if not names:
        mending = (name for name, codes in labels.items() if _stalls(seconds, codes) <= stalls // 20)
        names = [name for name in mending if stalls >= labels[name].max()][:1]
    if not names:
        return [table]
    _, first, codes = np.unique(
        [labels[name] for name in names], axis=1, return_index=True, return_inverse=True
    )
    if len(first) > MOST_GROUPS:
        raise InputError(
            f"{quote_all(names)} splits the log into {len(first):,} parts, "
            f"and the limit is {MOST_GROUPS}. Keep fewer."
        )
    groups = np.split(np.argsort(codes.ravel(), kind="stable"), np.cumsum(np.bincount(codes.ravel()))[:-1])
    parts = []
    for rows in sorted(groups, key=lambda rows: rows[0]):
        said = [f"{name[:30]} {quote(table.column(name)[int(rows[0])].as_py())}" for name in names]
        parts.append(replace(table.rows(rows), part=", ".join(filter(None, (table.part, *said)))))
    if heat := next((part for part in parts if re.search(r"(?i)“temp(erature)?”", part.part)), None):
        notice = Notice(
            f"The temperature under {heat.part} is a log of its own, and is not joined to this one."
        )
        return [part if part is heat else replace(part, notices=(*part.notices, notice)) for part in parts]
    return parts


def _codes(table: Table, name: str) -> Integers | None:
    """Each row's label as a number, if the column holds labels: words or whole numbers, each many times over.

    An empty cell has the label above it, as a merged one does.
    """
    import pyarrow.compute as pc

    cells = table.column(name)
    sample = spread(cells)
    if table.unit(name) in _OF_READINGS or (not table.has_header and matching(sample, r"[-+]?\d{3,}").any()):
        return None
    if matching(sample, r"[-+]?\d*[.,]\d+.*|\d+[-/.:]\d+.*").any() or not filled(cells[:1]).all():
        return None
    above = np.maximum.accumulate(np.where(filled(cells), np.arange(len(cells)), 0))
    codes = pc.dictionary_encode(cells.take(above)).indices.to_numpy().astype(np.int64)
    counts = np.bincount(codes)
    return codes if len(counts) > 1 and np.quantile(counts, 0.1) >= _LEAST_ROWS else None


def _is_a_state(codes: Integers) -> bool:
    """Whether labels come back in long stretches, as a pump's "on" and "off" do."""
    stretches = np.count_nonzero(np.diff(codes)) + 1
    return bool(codes.max() + 1 < stretches < len(codes) / _LEAST_ROWS)


def _stalls(seconds: Array, codes: Integers) -> int:
    """How often the time fails to go on from one row to the next with its label."""
    order = np.argsort(codes, kind="stable")
    return int(((np.diff(seconds[order]) <= 0) & (np.diff(codes[order]) == 0)).sum())
