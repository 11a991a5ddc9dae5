"""The columns of a failure history: what each holds, and its cells as values."""

import re
from collections import Counter
from collections.abc import Mapping
from datetime import date, datetime, time, timedelta
from functools import cached_property

from ...messages import Message, joined
from .. import furniture, words
from ..files.reader import Content, Source, read_table
from ..problems import CellError
from ..table import Row, Table
from ..values.dates import DateOrder, readings
from ..values.durations import MINUTES_IN, heading_unit, in_thousands, parse_duration
from ..values.moments import Moment, split_moment
from ..values.money import split_amount
from ..values.text import quoted
from .guessing import MOMENTS, Guesser
from .headings import guess

MAX_HISTORY_ROWS = 50_000
HISTORY_FIELDS: dict[str, str] = {
    "uptime": Message("Uptime"),
    "downtime": Message("Downtime"),
    "period": Message("Period"),
    "stopped_at": Message("Stopped at"),
    "restarted_at": Message("Running again at"),
    "date": Message("Date"),
    "machine": Message("Machine"),
    "weak_point": Message("Weak point"),
    "description": Message("Description"),
    "type": Message("Type of work"),
    "waiting": Message("Of which waiting"),
    "cost": Message("Cost"),
    "status": Message("Status"),
    "order": Message("Order number"),
    "unit": Message("Unit of the times"),
}
UNIT_NAMES = {
    "s": Message("Seconds"),
    "min": Message("Minutes"),
    "h": Message("Hours"),
    "d": Message("Days"),
}
_TIME_FIELDS = {"uptime", "downtime", "stopped_at", "date"}
_DURATIONS = {"uptime", "downtime", "waiting"}
_TWO_PARTS = re.compile(r"\d+:\d\d")
_HOURS_AND_MINUTES = re.compile(r"\bhh?[.,]mm\b", re.IGNORECASE)
# How SAP writes a date that is not set.
_NO_DATE = re.compile(r"00[./-]?00[./-]?0000|0000-00-00.*")
_WITH_TIME = re.compile(
    r".{6}.*?[Tt ,](?!0?0[:.]00(?:[:.]00)?$|12:00(?::00)? ?AM)\d\d?(?:[:.]| ?h ?)\d\d(?!\d)"
    r"|\d{5}[.,]\d|.{6}.*?[ ,]\d\d? ?(?i:h|uhr|č|ч|časova|sati|[ap]\.? ?m\.?)$"
)
_STORED_DATE = re.compile(r"\d{4}-\d\d-(\d\d) \d\d:\d\d:\d\d")
_TYPED_DATE = re.compile(r"\d\d?[-/.]\d\d?[-/.]\d\d")
_SAMPLE = 200


def _header_score(row: Row, _below: Row) -> float:
    # Any row of texts will do at worst, so that its columns can be mapped by hand.
    texts = [cell for cell in row.cells if cell.is_text and not cell.text[0].isdigit()]
    known = {found.field for cell in texts if (found := guess(cell.text))}
    figures = sum(cell.text[:1].isdigit() for cell in row.cells)
    return (len(known) + (len(texts) / 1000 if len(texts) > 1 else 0)) / (1 + figures)


class HistoryColumns:
    """A table with each column's field. `chosen` overrules the guess for a column, from 0."""

    def __init__(
        self,
        source: Source | Content,
        chosen: Mapping[int, str | None] | None = None,
        unit: str | None = None,
        *,
        sheets: str = "all",
    ) -> None:
        self.table: Table = read_table(
            source,
            header_score=_header_score,
            expected=Message("uptime and downtime, stop and restart times, or a date"),
            max_rows=MAX_HISTORY_ROWS,
            fields=HISTORY_FIELDS,
            sheets="all" if sheets == "all" else "ask",
            meaning=guess,
        )
        furniture.fill_dittos(self.table)
        self.chosen = {**self.table.chosen, **(chosen or {})}
        self.guesser = Guesser(self.table, self.chosen, HISTORY_FIELDS)
        headed = range(len(self.table.header.cells))
        self.fields = {column: self.guesser.fields.get(column) for column in headed}
        self.table.show_fields(self.fields)
        self.unit = unit
        self.currencies: set[str] = set()
        self._by_field: dict[str, list[int]] = {field: [] for field in HISTORY_FIELDS}
        for column, field in self.guesser.fields.items():
            self._by_field[field].append(column)
        if self.guesser.reasons is not None:
            self._by_field["type"].append(self.guesser.reasons)
        self._in_thousands = {at for at in self.of("cost") if in_thousands(self.table.heading(at))}
        self._moments: dict[str, tuple[date | None, time | None, bool]] = {}

    def of(self, field: str) -> list[int]:
        """The field's columns. Where the first is empty, the next stands in."""
        return self._by_field.get(field, [])

    def keep_only(self, *fields: str) -> None:
        self.fields = {at: field if field in fields else None for at, field in self.fields.items()}
        self._by_field = {f: found if f in fields else [] for f, found in self._by_field.items()}

    @property
    def is_dated(self) -> bool:
        return bool(self.of("date") or self.of("stopped_at"))

    def check(self) -> None:
        """Refuse columns from which no entry can be made, or two for one figure."""
        if not _TIME_FIELDS & set(self.fields.values()):
            raise self.table.error(
                Message(
                    "No column says when. Expected uptime and downtime, stop and restart times, "
                    "or a date."
                ),
                self.table.header,
            )
        for field in (*_DURATIONS, *MOMENTS, "type"):
            mapped = [at for at in self.of(field) if at in self.chosen]
            most = 2 if field in MOMENTS else 1
            if len(mapped) > most and field != "date" and self._overlap(mapped) > most:
                names = joined(Message(" and "), (quoted(self.table.heading(at)) for at in mapped))
                cause = Message(
                    '%(names)s all read as "%(label)s". Keep one.',
                    names=names,
                    label=HISTORY_FIELDS[field],
                )
                raise self.table.error(cause, self.table.header)

    def note_added_costs(self) -> None:
        if len(costs := self.of("cost")) > 1 and self._overlap(costs) > 1:
            names = joined(Message(" and "), (quoted(self.table.heading(at)) for at in costs))
            self.table.note(Message("The cost is the sum of %(names)s.", names=names))

    def note_swapped_dates(self) -> None:
        """A spreadsheet in another locale misreads 03/04, and leaves 14/04 as text."""
        for column in (column for field in MOMENTS for column in self.of(field)):
            texts = [cell.text for cell in self.table.filled(column, 10 * _SAMPLE)]
            stored = [found for text in texts if (found := _STORED_DATE.fullmatch(text))]
            typed = [text for text in texts if _TYPED_DATE.match(text)]
            early = all(int(found[1]) <= 12 for found in stored)
            if stored and typed and early and all(len(readings(text)) == 1 for text in typed):
                remark = Message(
                    "The spreadsheet took only days up to the 12th for dates, so it may have "
                    "swapped their day and month. Check them."
                )
                self.table.note(remark, column=column)

    def _overlap(self, columns: list[int]) -> int:
        return max(sum(not row.cell(at).is_blank for at in columns) for row in self.table.rows)

    def filled(self, row: Row, field: str) -> int | None:
        """The column that gives this row's value."""
        for column in self._by_field[field]:
            if not row.cell(column).is_blank:
                return column
        return None

    def text(self, row: Row, field: str) -> str:
        if field != "description":
            return "" if (column := self.filled(row, field)) is None else row.cell(column).text
        cells = (row.cell(column) for column in self.of(field))
        return "; ".join(cell.text for cell in cells if not cell.is_blank)

    def stated_unit(self, column: int) -> str | None:
        return self._stated_units.get(column)

    @cached_property
    def _with_minutes(self) -> set[int]:
        """Under "h.mm", 1.30 is an hour and a half."""
        return {at for at in self.fields if _HOURS_AND_MINUTES.search(self.table.heading(at))}

    @cached_property
    def _stated_units(self) -> dict[int, str]:
        units = {column: heading_unit(self.table.heading(column)) for column in self.fields}
        units |= dict.fromkeys(self._with_minutes, "h")
        return {column: unit for column, unit in units.items() if unit in MINUTES_IN}

    @cached_property
    def without_unit(self) -> list[int]:
        """Columns of durations that hold bare numbers, with no unit above or beside them."""
        return [
            column
            for column, field in self.fields.items()
            if field in _DURATIONS
            and not (field == "uptime" and self.is_dated)
            and not self.stated_unit(column)
            and any(
                row.cell(column).is_number and row.cell(column).text.strip("0.,")
                for row in self.table.rows
                if not self._unit_beside(row)
            )
        ]

    def _unit_beside(self, row: Row) -> str | None:
        unit = words.meaning("unit", self.text(row, "unit")) if self.of("unit") else None
        return unit if unit in MINUTES_IN else None

    def unit_by_the_clock(self) -> str | None:
        """The unit in which most downtimes are the time from the stop to the restart."""
        if self.without_unit != self.of("downtime")[:1] or not self.of("restarted_at"):
            return None
        votes: Counter[str | None] = Counter()
        for row in self.table.rows[:_SAMPLE]:
            if row.cell(self.without_unit[0]).is_number and (span := self._span(row)):
                stated = self.table.number(row, self.without_unit[0]) or 0
                fits = (
                    u for u, size in MINUTES_IN.items() if abs(stated * size - span) < span / 10
                )
                votes[next(fits, None)] += bool(stated)
        unit, count = votes.most_common(1)[0] if votes else (None, 0)
        return unit if 2 * count > votes.total() else None

    def _span(self, row: Row) -> float | None:
        try:
            (day, start), (last_day, end) = (self._moment(row, f) for f in MOMENTS[:2])
        except CellError:
            return None
        if start is None or end is None:
            return None
        first = datetime.combine(day or last_day or date.min, start, None)
        minutes = (datetime.combine(last_day or first.date(), end, None) - first) / timedelta(
            minutes=1
        )
        return minutes if last_day else minutes % MINUTES_IN["d"]

    def minutes(self, row: Row, field: str) -> float | None:
        column = self.filled(row, field)
        if column is None:
            return None
        cell, table = row.cell(column), self.table
        unit = self.stated_unit(column) or self._unit_beside(row) or self.unit or "min"
        if cell.is_number:
            number = table.number(row, column) or 0
            value = number * MINUTES_IN[unit]
            if column in self._with_minutes:
                hours, minutes = divmod(round(100 * number), 100)
                if minutes >= 60:
                    cause = Message("%(text)s has over 59 minutes.", text=quoted(cell.text))
                    raise table.error(cause, row, column)
                value = 60 * hours + minutes
        elif words.says_nothing(cell.text):
            return None
        else:
            own = parse_duration(
                cell.text, lambda n: table.number(row.with_text(column, n), column)
            )
            value = own if own is not None else table.number(row, column) or 0
            if self.stated_unit(column) in ("min", "s") and _TWO_PARTS.fullmatch(cell.text):
                value /= 60 if self._leads_with_minutes(row, column) else 1
        if not 0 <= value < 1e8:
            raise table.error(Message("A time must be from 0 to about 190 years."), row, column)
        return value

    def _leads_with_minutes(self, row: Row, column: int) -> bool:
        doubt = Message("What is the first number in %(text)s?", text=quoted(row.cell(column).text))
        choices = {unit: UNIT_NAMES[unit] for unit in ("h", "min")}
        return self.table.ask(f"clock:{column + 1}", doubt, choices, row, column) == "min"

    def cost(self, row: Row) -> float | None:
        parts = [part for at in self.of("cost") if (part := self._amount(row, at)) is not None]
        return sum(parts) if parts else None

    def _amount(self, row: Row, column: int) -> float | None:
        cell = row.cell(column)
        if not cell.is_number:
            if words.says_nothing(cell.text):
                return None
            figure, currency = split_amount(cell.text)
            self.currencies |= {currency} if currency else set()
            row = row.with_text(column, figure)
        cost = self.table.number(row, column)
        return cost and cost * (1000 if column in self._in_thousands else 1)

    def moment(self, row: Row, field: str) -> Moment:
        """A date and a time, which may stand in a column each."""
        try:
            return self._moment(row, field)
        except _BadMoment as error:
            raise self.table.error(str(error), row, error.column) from None

    def _moment(self, row: Row, field: str) -> Moment:
        day, clock, rolls_over, undated = None, None, False, False
        for column in self._by_field[field]:
            text = row.cell(column).text
            if day and self.guesser.shapes.get(column) in ("date", "moment"):
                continue
            own_day, own_clock, next_day = self._moments.get(text) or self._read(row, column)
            undated |= not own_day and self.guesser.shapes.get(column) == "date"
            if own_clock is not None and (not own_day or column in self._timed):
                clock, rolls_over = own_clock, next_day
            day = day or own_day
        if undated and not day and clock == time():
            return None, None
        return day and day + timedelta(rolls_over and day < date.max), clock

    def _read(self, row: Row, column: int) -> tuple[date | None, time | None, bool]:
        text = row.cell(column).text
        if _NO_DATE.fullmatch(text) or (not text[:1].isdigit() and words.says_nothing(text)):
            self._moments[text] = None, None, False
        else:
            try:
                found = split_moment(text, lambda day: self._order.parse(day, row, column))
            except CellError as error:
                raise _BadMoment(error, column) from None
            self._moments[text] = found
        return self._moments[text]

    @cached_property
    def _order(self) -> DateOrder:
        return DateOrder(self.table, [column for field in MOMENTS for column in self.of(field)])

    @cached_property
    def _timed(self) -> set[int]:
        """A workbook gives a plain date the time 00:00, so midnight alone is no time of day."""
        timed = set()
        for group in (self.of("date"), [*self.of("stopped_at"), *self.of("restarted_at")]):
            if any(_WITH_TIME.match(row.cell(at).text) for row in self.table.rows for at in group):
                timed |= set(group)
        return timed


class _BadMoment(CellError):
    def __init__(self, error: CellError, column: int) -> None:
        super().__init__(error.code, str(error))
        self.column = column
