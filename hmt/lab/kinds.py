"""Which analyses a table suits."""

from collections.abc import Callable

from hmt.lab import oxygen_columns, temperature_columns
from hmt.lab.reading.columns import guess_columns
from hmt.lab.reading.table import Table
from hmt.lab.run_tables import CONVECTION_ROLES, CROSSFLOW_ROLES


def analyses_for(table: Table, expected: str) -> list[str]:
    """Among "kla", "cooling", "convection" and "crossflow". If the `expected` one suits, that alone."""
    return [expected] if _SUITS[expected](table) else [name for name, suits in _SUITS.items() if suits(table)]


def _is_crossflow(table: Table) -> bool:
    return 2 * sum(bool(each.column) for each in guess_columns(table, CROSSFLOW_ROLES).values()) > len(
        CROSSFLOW_ROLES
    )


def _is_convection(table: Table) -> bool:
    found = {key for key, each in guess_columns(table, CONVECTION_ROLES).items() if each.column}
    return bool(found & {"reynolds", "velocity"} and found - {"reynolds", "velocity"})


def _is_oxygen(table: Table) -> bool:
    return all(each.column for each in guess_columns(table, oxygen_columns.OXYGEN_ROLES).values())


def _is_cooling(table: Table) -> bool:
    if oxygen_columns.named_oxygen(table):
        return False
    time, body, _ = guess_columns(table, temperature_columns.TEMPERATURE_ROLES).values()
    # A header that names no temperature names something else.
    return bool(time.column and body.column and (temperature_columns.named(table) or not table.has_header))


_SUITS: dict[str, Callable[[Table], bool]] = {
    "crossflow": _is_crossflow,
    "convection": _is_convection,
    "kla": _is_oxygen,
    "cooling": _is_cooling,
}
