"""Repeated readings of one measuring point or of several."""

import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import date, datetime, time, timezone
from typing import Any

from ...messages import Message
from .. import words
from ..files.reader import Content, Source
from ..files.workbook_writer import write_workbook
from ..problems import CellError
from ..table import Row
from ..values.dates import DateOrder, first_of_month
from ..values.durations import heading_unit
from ..values.moments import split_moment
from ..values.text import name_key, one_line, quoted
from .listing import Line, Lines, Listing
from .reading_columns import HEADINGS, MAX_READINGS, ReadingColumns, unit_key

_IN_HOURS = re.compile(r"(\d[\d., ]*?) ?h")


def read_readings(source: Source | Content, one_point: bool = False) -> Lines:
    """Each line has a `point`, a `value`, a `unit` and a `time`: a number, or else a datetime.

    A row holds one reading, or one for each point or date that heads a column. A blank point
    means the one above. With `one_point`, a file of several asks which.
    """
    listing = ReadingColumns(source)
    if not (listing.columns.keys() & {"date", "time"} or listing.by_date):
        raise listing.table.error(Message('The file needs a column "time" or "date".'))
    if len(listing.rows) * len(listing.measured) > MAX_READINGS:
        cause = Message(
            "It has more than the limit of %(limit)s readings.", limit=f"{MAX_READINGS:,}"
        )
        raise listing.table.error(cause)
    cells, point = _Cells(listing), ""
    lines: list[Line] = []
    for row in listing.rows:
        if not listing.repeats(row, "point"):
            point = one_line(listing.text(row, "point"))
        lines += cells.lines(row, point)
    read = listing.result(_one_spelling(lines))
    return _chosen_point(listing, read) if one_point else read


class _Cells:
    def __init__(self, listing: ReadingColumns) -> None:
        self.listing, table = listing, listing.table
        self.when = "date" if "date" in listing.columns else "time"
        self._noted_month = False
        if listing.by_date:
            headings = replace(table, rows=[table.header])
            self.order, self.dated = DateOrder(headings, listing.measured), True
            return
        column = listing.columns[self.when]
        self.order = DateOrder(table, [column])
        given = [row.cell(column) for row in listing.rows if not row.cell(column).is_blank]
        # 03/2024 is no fraction.
        numbers = sum(c.is_number and not ("/" in c.text and first_of_month(c.text)) for c in given)
        numbers += sum(_IN_HOURS.fullmatch(cell.text) is not None for cell in given)
        self.dated = self.when == "date" or numbers * 2 < len(given)

    def lines(self, row: Row, point: str) -> Iterator[Line]:
        listing = self.listing
        shared = listing.values(row, self._read)
        found = {
            at: value for at in listing.measured if (value := self._value(row, at)) is not None
        }
        if shared is None:
            return
        if not found:
            if all(words.says_nothing(row.cell(at).text) for at in listing.measured):
                listing.problems.warn("row_skipped", Message("Skipped, as it has no reading."), row)
        elif self.when not in shared and not listing.by_date:
            listing.block("missing", Message("Say when this was read."), row, self.when)
        else:
            for column, value in found.items():
                named = len(listing.measured) > 1 and not listing.by_date
                own = {
                    "point": one_line(f"{point} {listing.heading_of(column)}") if named else point,
                    "time": _plain(self._time(shared, column)),
                    "value": value,
                    "unit": self._unit(row, column, shared.get("unit", "")),
                }
                yield Line(row.number, own)

    def _time(self, shared: dict[str, Any], column: int) -> Any:
        if self.listing.by_date:
            header = self.listing.table.header
            text = self.listing.heading_of(column)
            try:
                return datetime.combine(self._day(text, header, column), time())
            except CellError as error:
                raise self.listing.table.error(str(error), header, column) from None
        if self.when == "date" and "time" in shared:
            return datetime.combine(shared["date"].date(), shared["time"])
        return shared[self.when]

    def _unit(self, row: Row, column: int, beside: str) -> str:
        own = self.listing.unit_in_cell(row, column)
        if own and beside and unit_key(own) != unit_key(beside):
            cause = Message("This reading has another unit than its row.")
            self.listing.problems.block("two_units", cause, row, column)
        return own or beside or self.listing.unit_in_heading(column)

    def _value(self, row: Row, column: int) -> float | None:
        cell = row.cell(column)
        if not cell.is_number and words.says_nothing(cell.text):
            return None
        try:
            return self.listing.cells.number(row, column)
        except CellError as error:
            self.listing.problems.block(error.code, str(error), row, column)
            return None

    def _read(self, name: str, row: Row, column: int) -> Any:
        text = row.cell(column).text
        if name in ("point", "unit", "value"):
            return one_line(text)
        if not self.dated:
            hours = _IN_HOURS.fullmatch(text)
            if hours and heading_unit(self.listing.table.heading(column)) in (None, "h"):
                row = row.with_text(column, hours[1])
            return self.listing.cells.number(row, column)
        if name == self.when and first_of_month(text):
            return datetime.combine(self._day(text, row, column), time())
        day, clock, _ = split_moment(text, lambda part: self.order.parse(part, row, column))
        if name != self.when:
            return clock
        if day is None:
            raise CellError("not_a_date", Message("%(text)s has no day.", text=quoted(text)))
        return datetime.combine(day, clock or time())

    def _day(self, text: str, row: Row, column: int) -> date:
        month = first_of_month(text)
        if month and not self._noted_month:
            remark = Message(
                "%(text)s names no day, so the first of the month was taken, here and in others "
                "like it.",
                text=quoted(text),
            )
            self.listing.table.note(remark, row, column)
            self._noted_month = True
        return month or self.order.parse(text, row, column)


def _plain(when: float | datetime) -> float | datetime:
    if isinstance(when, datetime) and when.tzinfo:
        return when.astimezone(timezone.utc).replace(tzinfo=None)
    return when


def _one_spelling(lines: list[Line]) -> list[Line]:
    first: dict[str, str] = {}
    names = (first.setdefault(name_key(n := line.values["point"]), n) for line in lines)
    return [Line(a.number, {**a.values, "point": n}) for a, n in zip(lines, names, strict=True)]


def _chosen_point(listing: Listing, read: Lines) -> Lines:
    points = {name_key(n) or "-": n or "-" for n in (ln.values["point"] for ln in read.lines)}
    if len(points) < 2:
        return read
    doubt = Message("The file has readings of several points. Which is meant?")
    chosen = points[listing.table.ask("point", doubt, points)]
    return replace(read, lines=tuple(n for n in read.lines if (n.values["point"] or "-") == chosen))


def blank_readings() -> bytes:
    """A workbook to fill in."""
    header = [HEADINGS[name][0] for name in ("date", "value")]
    return write_workbook(title="Readings", settings=[], header=header, rows=[], wide=[False] * 2)
