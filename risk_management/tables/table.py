"""A table as it was read: its cells, where each one stood, and notes on how it was read."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice

from ..errors import InputError
from ..messages import Message, joined
from .questions import ColumnUse, Interview, Question
from .values import marks
from .values.numerals import doubtful_mark, parse_number
from .values.text import quoted

_SAMPLE = 2000
_DASHES = ("-", "–", "—")
_DATE = re.compile(r"\d{4}-\d\d-\d\d.*|\d\d?[-. ]+[^\W\d]{3,4}\.?|[^\W\d]{3}-\d\d")


@dataclass(frozen=True, slots=True)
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


@dataclass(frozen=True, slots=True)
class Row:
    """Cells, and the row number that a spreadsheet would show. Cells past the end are blank.

    Where sheets are read as one table, numbers run on, and `origin` is the sheet and the row in it.
    """

    number: int
    cells: tuple[Cell, ...]
    origin: tuple[str, int] | None = None

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else EMPTY

    def with_text(self, column: int, text: str) -> "Row":
        before = (*self.cells, *[EMPTY] * (column - len(self.cells)))[:column]
        return Row(self.number, (*before, Cell(text), *self.cells[column + 1 :]), self.origin)


@dataclass
class Table:
    """A header, the rows under it and any `titles` above it. Columns are indexes from 0.

    `chosen` holds the fields that the user gave to columns, and `separator` is that of a text file.
    """

    name: str
    header: Row
    rows: list[Row]
    notes: list[str] = field(default_factory=list)
    titles: list[Row] = field(default_factory=list)
    interview: Interview = field(default_factory=Interview)
    chosen: dict[int, str | None] = field(default_factory=dict)
    separator: str | None = None
    _thousands: dict[tuple[int, str], bool] = field(default_factory=dict, init=False, repr=False)

    @property
    def columns(self) -> range:
        return range(max(len(row.cells) for row in (self.header, *self.rows)))

    def heading(self, column: int) -> str:
        return self.header.cell(column).text

    def number(self, row: Row, column: int) -> float | None:
        """Return the cell's number, or None if it is blank. Anything else is an InputError.

        The whole column decides what 1.450 means. If it cannot, the error is `Unanswered`.
        """
        cell = row.cell(column)
        if cell.stored is not None or cell.is_blank:
            return cell.stored
        value = parse_number(cell.text)
        if value is None:
            raise self.error(_why_not_a_number(cell.text), row, column)
        mark = doubtful_mark(cell.text)
        if mark and (column, mark) not in self._thousands:
            self._thousands[column, mark] = self._groups_thousands(row, column, value)
        return round(value * 1000, 0) if mark and self._thousands[column, mark] else value

    def _groups_thousands(self, row: Row, column: int, value: float) -> bool:
        """Whether the mark of a number such as 1.450 separates thousands throughout its column."""
        text = row.cell(column).text
        verdict = marks.judge(text, self._typed(column), self._setting, bool(self.interview.fields))
        readings = {"decimal": f"{value:g}", "thousands": f"{value * 1000:.0f}"}
        if verdict is None:
            doubt = Message(
                "%(text)s could mean %(decimal)s or %(thousands)s.", text=quoted(text), **readings
            )
            key = f"{'point' if '.' in text else 'comma'}:{column + 1}"
            return self.ask(key, doubt, readings, row, column) == "thousands"
        if not verdict.certain:
            remark = Message(
                "%(text)s was read as %(number)s, and others like it in the same way.",
                text=quoted(text),
                number=readings["thousands" if verdict.thousands else "decimal"],
            )
            self.note(remark, column=column)
        return verdict.thousands

    def question(
        self,
        key: str,
        text: str,
        choices: Mapping[str, str],
        row: Row | None = None,
        column: int | None = None,
    ) -> Question:
        return Question(key, self.at(text, row, column), choices)

    def ask(
        self,
        key: str,
        text: str,
        choices: Mapping[str, str],
        row: Row | None = None,
        column: int | None = None,
    ) -> str:
        """Return the user's choice, or raise `Unanswered`."""
        return self.interview.ask(self.question(key, text, choices, row, column))[0]

    def filled(self, column: int, most: int | None = None) -> list[Cell]:
        """The column's cells that are not blank, or the first of them."""
        cells = (row.cell(column) for row in self.rows)
        return list(islice((cell for cell in cells if not cell.is_blank), most))

    def show_fields(self, fields: Mapping[int, str | None]) -> None:
        """Tell the interview what each column is read as."""
        self.interview.columns = [
            ColumnUse(
                self.heading(column),
                " | ".join(cell.text[:60] for cell in self.filled(column, 3)),
                fields.get(column),
            )
            for column in range(len(self.header.cells))
        ]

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
        if row is not None and row.origin:
            sheet, number = row.origin
            parts.append(Message("sheet %(sheet)s", sheet=quoted(sheet)))
            parts.append(Message("row %(row)s", row=number))
        elif row is not None:
            parts.append(Message("row %(row)s", row=row.number))
        if column is not None:
            heading = self.heading(column)
            parts.append(
                Message("column %(column)s", column=quoted(heading) if heading else column + 1)
            )
        return joined(", ", parts)

    def _typed(self, column: int, most: int | None = None) -> set[str]:
        return {cell.text for cell in self.filled(column, most) if cell.stored is None}

    @cached_property
    def _setting(self) -> marks.Setting:
        columns = (self._typed(column, _SAMPLE) for column in self.columns)
        return marks.setting_of(columns, self.separator)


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
