"""Merged cells: each row that a merged cell spans gets its value."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from .. import limits
from ..table import EMPTY, Row


class Merge(NamedTuple):
    """The first and last row number of a merged range, and the index of its first column."""

    top: int
    bottom: int
    column: int


class Details(NamedTuple):
    """What calamine does not tell of a sheet. Places are a row and a column, both from 0.

    `shares` are shown as percentages. `texts` are errors, and formulas that have no result.
    """

    merges: list[Merge]
    shares: list[tuple[int, int]]
    texts: dict[tuple[int, int], str]


def spread(rows: list[Row], merges: Iterable[Merge]) -> list[Row]:
    """Repeat merged values downwards only: a title merged across columns stays one cell."""
    merges = list(merges)
    if not merges:
        return rows
    numbers = [row.number for row in rows]
    grid = [list(row.cells) for row in rows]
    written = 0
    for top, bottom, column in merges:
        first = bisect_left(numbers, top)
        if numbers[first : first + 1] != [top] or not rows[first].cell(column).text:
            continue
        repeated = replace(rows[first].cell(column), merged=True)
        for cells in grid[first + 1 : bisect_right(numbers, bottom)]:
            padding = [EMPTY] * (column + 1 - len(cells))
            written += 1 + len(padding)
            cells += padding
            cells[column] = repeated
        limits.check_cells(written)
    if not written:
        return rows
    return [Row(number, tuple(cells)) for number, cells in zip(numbers, grid, strict=True)]
