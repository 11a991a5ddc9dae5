"""A table as it was read: its cells, where each one stood, and notes on how it was read."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from ..errors import InputError
from ..messages import Message, joined
from . import limits
from .values.numerals import decimal_marks, doubtful_mark, parse_number
from .values.text import quoted

_DASHES = ("-", "–", "—")
_DATE = re.compile(r"\d{4}-\d\d-\d\d.*|\d\d?[-. ]+[^\W\d]{3,4}\.?|[^\W\d]{3}-\d\d")


@dataclass(frozen=True)
class Cell:
    """A cell's text and, if a workbook stored it as a number, that number.

    A `merged` cell repeats the one above, with which the workbook merged it.
    """

    text: str = ""
    stored: float | None = None
    merged: bool = False

    @property
    def is_blank(self) -> bool:
        return not self.text or self.text in _DASHES

    @property
    def is_number(self) -> bool:
        return self.stored is not None or parse_number(self.text) is not None

    @property
    def is_text(self) -> bool:
        return not self.is_blank and not self.is_number


EMPTY = Cell()


@dataclass(frozen=True)
class Row:
    """Cells, and the row number that a spreadsheet would show. Cells past the end are blank."""

    number: int
    cells: tuple[Cell, ...]

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else EMPTY

    def with_text(self, column: int, text: str) -> "Row":
        return Row(self.number, (*self.cells[:column], Cell(text), *self.cells[column + 1 :]))


def filled_rows(grid: Iterable[Iterable[Cell]], max_rows: int = limits.MAX_ROWS) -> list[Row]:
    """Number the rows from 1, leaving out empty rows and the empty cells that end a row."""
    rows: list[Row] = []
    cells_seen = 0
    for number, given in enumerate(grid, 1):
        cells = list(given)
        cells_seen += len(cells) or 1
        limits.check_cells(cells_seen)
        while cells and not cells[-1].text:
            cells.pop()
        if cells:
            rows.append(Row(number, tuple(cells)))
            limits.check_rows(len(rows) - limits.HEADER_SEARCH_ROWS, max_rows)
    return rows


@dataclass
class Table:
    """A header, the rows under it and any `titles` above it. Columns are indexes from 0."""

    name: str
    header: Row
    rows: list[Row]
    notes: list[str] = field(default_factory=list)
    titles: list[Row] = field(default_factory=list)

    @property
    def columns(self) -> range:
        return range(max(len(row.cells) for row in (self.header, *self.rows)))

    def heading(self, column: int) -> str:
        return self.header.cell(column).text

    def number(self, row: Row, column: int) -> float | None:
        """Return the cell's number, or None if it is blank. Anything else is an InputError."""
        cell = row.cell(column)
        if cell.stored is not None or cell.is_blank:
            return cell.stored
        value = parse_number(cell.text)
        if value is None:
            raise self.error(_why_not_a_number(cell.text), row, column)
        mark = doubtful_mark(cell.text)
        if mark and mark not in self._decimal_marks:
            raise self.error(
                Message(
                    "%(text)s could mean %(value)g or %(other).0f. Use the same decimal mark "
                    "throughout, or end a decimal with an extra zero.",
                    text=quoted(cell.text),
                    value=value,
                    other=value * 1000,
                ),
                row,
                column,
            )
        return value

    def error(self, cause: str, row: Row | None = None, column: int | None = None) -> InputError:
        """Make an error that names the file and, where given, the row and the column."""
        return InputError(self.at(cause, row, column))

    def note(self, remark: str, row: Row | None = None, column: int | None = None) -> None:
        self.notes.append(self.at(remark, row, column))

    def at(self, text: str, row: Row | None = None, column: int | None = None) -> str:
        """Put the place before the text."""
        return placed(self.place(row, column), text)

    def place(self, row: Row | None = None, column: int | None = None) -> str:
        """Name the file and, where given, the row and the column."""
        parts = [self.name]
        if row is not None:
            parts.append(Message("row %(row)s", row=row.number))
        if column is not None:
            heading = self.heading(column)
            parts.append(
                Message("column %(column)s", column=quoted(heading) if heading else column + 1)
            )
        return joined(", ", parts)

    @cached_property
    def _decimal_marks(self) -> frozenset[str]:
        return decimal_marks(
            cell.text for row in self.rows for cell in row.cells if cell.stored is None
        )


def placed(place: str, text: str) -> str:
    return Message("%(place)s: %(text)s", place=place, text=text)


def without_place(text: str, place: str) -> str:
    """Undo `placed`, if this is the place that the text begins with."""
    if isinstance(text, Message) and text.values.get("place") == place:
        return str(text.values["text"])
    return text


def _why_not_a_number(text: str) -> str:
    if _DATE.fullmatch(text):
        return Message(
            "%(text)s is a date, not a number. Spreadsheets turn entries such as 1/3 into "
            "dates: format the cell as a number and type =1/3.",
            text=quoted(text),
        )
    if text.startswith("="):
        return Message(
            "%(text)s is a formula with no saved result. Open the file in a spreadsheet and save "
            "it.",
            text=quoted(text),
        )
    return Message("%(text)s is not a number.", text=quoted(text))
