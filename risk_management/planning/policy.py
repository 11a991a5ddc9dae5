"""The table that turns a risk zone and a machine's age into an interval."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from risk_management.planning.interval import Interval


class Cell(NamedTuple):
    """A place in the table. `kind` is "visual" or "diagnostic"."""

    kind: str
    old: bool
    zone: int


Policy = Mapping[Cell, Interval]


def _row(kind: str, old: bool, *months: int) -> dict[Cell, Interval]:
    return {Cell(kind, old, zone): Interval(count, "month") for zone, count in enumerate(months, 1)}


DEFAULT_INTERVALS: Policy = MappingProxyType(
    {
        **_row("visual", False, 6, 6, 3, 2, 1),
        **_row("visual", True, 4, 3, 2, 1),
        Cell("visual", True, 5): Interval(1, "week"),
        **_row("diagnostic", False, 24, 12, 6, 6, 3),
        **_row("diagnostic", True, 12, 6, 6, 3, 3),
    }
)


def cells_up_to(policy: Policy, cell: Cell) -> list[Cell]:
    """`cell` and the cells of the same kind with no more risk or age, the nearest first.

    Taking the earliest date among these keeps more risk or age from ever giving a later date,
    even where units are mixed: 30 days is longer than a month in February.
    """
    return [
        other
        for zone in range(cell.zone, 0, -1)
        for old in ((True, False) if cell.old else (False,))
        if (other := Cell(cell.kind, old, zone)) in policy
    ]


def inversions(policy: Policy) -> list[tuple[Cell, Cell]]:
    """Pairs (riskier or older, safer or younger) in which the first has the longer interval."""
    return [
        (cell, other)
        for cell in policy
        for other in cells_up_to(policy, cell)
        if policy[cell].average_days > policy[other].average_days
    ]
