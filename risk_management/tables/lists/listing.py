"""A list with one thing to a row and named columns, whose problems are all reported at once."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ...messages import Message, joined
from .. import furniture, limits, words
from ..files.reader import Content, Source, read_table
from ..problems import CellError, Problem, Problems
from ..table import Row
from ..values.durations import heading_unit, without_unit
from ..values.text import name_key, quoted
from ..worksheet.cells import CellReader, says_as_above, text_of

# Each field's headings, of which the first is the one that we write.
Headings = Mapping[str, Sequence[str]]

# A column that is read as this may state another unit.
_LABELS = {"Duration (hours)": Message("Duration")}


@dataclass(frozen=True)
class Line:
    """The values of one row's filled cells, and the row number that a spreadsheet shows."""

    number: int
    values: Mapping[str, Any]


@dataclass(frozen=True)
class Lines:
    lines: tuple[Line, ...]
    problems: tuple[Problem, ...]
    notes: tuple[str, ...]


def _key(heading: str) -> str:
    return words.folded(re.sub(r"\(.*\)|\[.*\]", "", name_key(heading)))


class Listing:
    def __init__(
        self,
        source: Source | Content,
        headings: Headings,
        required: Collection[str],
        max_rows: int = limits.MAX_WORKSHEET_ROWS,
    ) -> None:
        self._fields = {_key(text): name for name, texts in headings.items() for text in texts}
        for phrase, english in words.phrases("list"):
            if name := self._fields.get(_key(english)):
                self._fields.setdefault(_key(phrase), name)
        expected = joined(Message(" and "), (quoted(headings[name][0]) for name in required))
        self.table = read_table(
            source,
            header_score=lambda row, _below: self._score(row, required),
            expected=expected,
            max_rows=max_rows,
            fields={name: _LABELS.get(texts[0], texts[0]) for name, texts in headings.items()},
            sheets="ask",
        )
        self.problems, self.cells = Problems(self.table), CellReader(self.table)
        self.columns: dict[str, int] = {}
        self._per_hour: dict[str, int] = {}
        self.table.show_fields(self._place_all())
        if not self.columns.keys() >= set(required):
            raise self.table.error(
                Message("No header was found. Expected a row with %(expected)s.", expected=expected)
            )
        self.rows = [row for row in self.table.rows if self._is_data(row)]

    def _named(self, heading: str) -> str | None:
        return self._fields.get(_key(heading)) or self._named_with_unit(heading)

    def _named_with_unit(self, heading: str) -> str | None:
        """The field of a heading whose unit has no brackets, as in "Duration in minutes"."""
        bare = "".join(without_unit(heading[:80]))
        return "hours" if self._fields.get(bare) == "hours" and heading_unit(heading) else None

    def _score(self, row: Row, required: Collection[str]) -> float:
        found = {self._named(cell.text) for cell in row.cells} - {None}
        return len(found) if found >= set(required) else 0

    def _field_of(self, column: int) -> str | None:
        name, chosen = self._named(self.table.heading(column)), self.table.chosen
        return chosen.get(column, None if name in chosen.values() else name)

    def _place_all(self) -> dict[int, str]:
        for column in self.table.columns:
            self._place(column)
        return {column: name for name, column in self.columns.items()}

    def _place(self, column: int) -> None:
        header, chosen, name = self.table.header, self.table.chosen, self._field_of(column)
        filled = [row for row in self.table.rows if not row.cell(column).is_blank]
        if name in self.columns:
            self.problems.block(
                "repeated_column", Message("Another column says the same."), header, column
            )
        elif name:
            self.columns[name] = column
        elif filled and column >= len(header.cells):
            cause = Message("This cell has no heading. Has a separator in a text shifted the row?")
            for row in filled:
                self.problems.block("no_heading", cause, row, column)
        elif filled and column not in chosen:
            self.problems.warn(
                "unknown_column", Message("This column is not read."), header, column
            )

    def _is_data(self, row: Row) -> bool:
        keys = {name: row.cell(column).text for name, column in self.columns.items()}
        repeats_header = all(self._named(text) == name for name, text in keys.items())
        if repeats_header and len(keys) > 1:
            return False
        if furniture.is_total(row) and sum(cell.is_text for cell in row.cells) == 1:
            self.problems.warn("row_skipped", Message("Skipped, as it is a total."), row)
            return False
        if furniture.is_signature(row):
            self.problems.warn("row_skipped", Message("Skipped, as it is for signatures."), row)
            return False
        for column in self.columns.values():
            # What an unclosed quotation mark does: the rows below end up inside one cell.
            later = row.cell(column).text.splitlines()[1:]
            if any(line.count(mark) >= max(2, len(keys) - 1) for line in later for mark in ",;\t"):
                cause = Message("This cell seems to hold other rows. Check its quotation marks.")
                self.problems.warn("swallowed_rows", cause, row, column)
        return any(self.text(row, name) for name in self.columns)

    def text(self, row: Row, name: str) -> str:
        return text_of(row.cell(self.columns[name])) if name in self.columns else ""

    def repeats(self, row: Row, name: str) -> bool:
        """Whether the cell is empty, or says "as above" in some other way."""
        return name not in self.columns or says_as_above(row.cell(self.columns[name]))

    def per_hour(self, key: str, doubt: str, row: Row, column: int) -> int:
        """1 if a doubtful duration counts hours, and 60 if minutes. Hours are the default."""
        if key not in self._per_hour:
            table, choices = self.table, {"h": Message("Hours"), "min": Message("Minutes")}
            unit = "h"
            if table.interview.asks_all or key in table.interview.answers:
                unit = table.ask(key, doubt, choices, row, column)
            else:
                remark = Message(
                    "%(text)s was read as hours, and so were others like it. If they are minutes, "
                    "answer %(answer)s.",
                    text=quoted(row.cell(column).text),
                    answer=f"{table.interview.flag}{key}=min",
                )
                table.note(remark, row, column)
            self._per_hour[key] = 60 if unit == "min" else 1
        return self._per_hour[key]

    def block(self, code: str, cause: str, row: Row, name: str) -> None:
        self.problems.block(code, cause, row, self.columns.get(name))

    def values(self, row: Row, read: Callable[[str, Row, int], Any]) -> dict[str, Any] | None:
        """Read the row's filled cells. None if any is bad, each of which is reported."""
        values, sound = {}, True
        for name, column in self.columns.items():
            try:
                if self.text(row, name) and (value := read(name, row, column)) is not None:
                    values[name] = value
            except CellError as error:
                self.block(error.code, str(error), row, name)
                sound = False
        return values if sound else None

    def result(self, lines: Sequence[Line]) -> Lines:
        return Lines(tuple(lines), self.problems.by_row(), tuple(self.table.notes))


def choice(text: str, choices: Mapping[str, Sequence[str]]) -> str:
    """Return the choice that the text names, by its key or by one of its spellings."""
    for key, spellings in choices.items():
        if name_key(text).removesuffix(".") in map(name_key, (key, *spellings)):
            return key
    for phrase, key in words.phrases("choice"):
        if key in choices and words.folded(phrase) == words.folded(text):
            return key
    listed = ", ".join(spellings[0] for spellings in choices.values())
    raise CellError(
        "not_a_choice",
        Message("%(text)s is not one of: %(listed)s.", text=quoted(text), listed=listed),
    )
