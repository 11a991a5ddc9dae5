"""From a grid of plain values, whatever held them, to rows of cells."""

import math
from collections.abc import Iterable
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from numbers import Real

from .. import limits
from ..table import EMPTY, Cell, Row
from ..values.text import tidy


class Grid:
    """Makes the rows of one file, whose sheets share the limit on cells."""

    def __init__(self, max_rows: int) -> None:
        self._max_rows = max_rows
        self._cells = _Cells()
        self._seen = 0

    def count(self, cells: int) -> None:
        self._seen += cells
        limits.check_cells(self._seen)

    def rows(self, lines: Iterable[Iterable[object]], first: int = 1) -> list[Row]:
        """Number the rows, leaving out empty ones and the empty cells that end a row."""
        rows: list[Row] = []
        cell_of = self._cells.__getitem__
        for number, values in enumerate(lines, first):
            cells = list(map(cell_of, values))
            self.count(len(cells) or 1)
            while cells and not cells[-1].text:
                cells.pop()
            if cells:
                limits.check_width(len(cells))
                rows.append(Row(number, tuple(cells)))
                limits.check_rows(len(rows) - limits.HEADER_SEARCH_ROWS, self._max_rows)
        return rows


class _Cells(dict[object, Cell]):
    """Most values of a table repeat, and equal ones share a cell."""

    def __missing__(self, value: object) -> Cell:
        if type(value) is str:
            cell = self[value] = Cell(tidy(value)) if value else EMPTY
            return cell
        cell = cell_of(value)
        # As keys, True and False are the same as 1 and 0.
        if type(value) is float and value not in (0, 1):
            self[value] = cell
        return cell


def percentage(value: float) -> Cell:
    return Cell(f"{value * 100:.15g}%", float(value))


def cell_of(value: object) -> Cell:
    if type(value) is float and math.isfinite(value):
        return Cell(f"{value:.15g}", value)
    if value is None or isinstance(value, Cell):
        return value or EMPTY
    if isinstance(value, datetime):
        # A spreadsheet's times are fractions of a day, so 08:30 may be stored as 08:29:59.9997.
        late = value.microsecond >= 500_000 and value.year < 9999
        return Cell((value + timedelta(seconds=1) if late else value).isoformat(" ", "seconds"))
    if isinstance(value, date):
        return Cell(f"{value.isoformat()} 00:00:00")
    if isinstance(value, time):
        seconds = 3600 * value.hour + 60 * value.minute + value.second + value.microsecond / 1e6
        value = timedelta(seconds=seconds)
    if isinstance(value, timedelta):
        whole = round(abs(value.total_seconds()))
        sign = "-" if value < timedelta() else ""
        return Cell(f"{sign}{whole // 3600:02}:{whole // 60 % 60:02}:{whole % 60:02}")
    if isinstance(value, Real | Decimal) and not isinstance(value, bool) and math.isfinite(value):
        return Cell(str(value) if isinstance(value, int) else f"{float(value):.15g}", float(value))
    return Cell(tidy(str(value)))
