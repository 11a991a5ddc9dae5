"""The columns of a failure history: what each holds, and its cells as values."""

import re
from collections.abc import Mapping
from datetime import date, time
from functools import cached_property

from ...messages import Message, joined
from ..files.reader import Content, Source, read_table
from ..table import Row, Table
from ..values.dates import day_first
from ..values.moments import MINUTES_IN, UNIT_WORDS, clock_duration, parse_moment
from ..values.numerals import parse_number
from ..values.text import name_key, quoted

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
}
# Whole headings, without spaces, signs or a unit.
_HEADINGS = {
    "uptime": "up(time)?|run(ning)?time|operatingtime|time(between|to)failures?|tbf|ttf",
    "downtime": "down(time)?(duration)?|(stop|outage)?duration|repairtime|timetorepair|ttr",
    "period": "period|year",
    "stopped_at": "(stop(ped)?|fail(ed|ure)|(down(time)?|malfunction|outage)?start(ed)?|from)"
    "(at|on|date|time|datetime)?",
    "restarted_at": "(restart(ed)?|resumed|restored|repaired|r[au]n(ning)?again|to|until"
    "|(down(time)?|malfunction|outage)?(end(ed)?|finish(ed)?))(at|on|date|time|datetime)?",
    "date": "(bscstart|basicstart|order|request|work)?date|reported(on)?|created(on)?",
    "machine": "(machine|asset|equipment|vehicle)(name|id|no|number)?",
    "weak_point": "weakpoint|component|part",
    "description": "(original)?(short)?(text|description)|subject|fault|problem|reason|cause",
    "type": "(pm|order|work|stop|maintenance)?(type|kind)|planned",
    "waiting": "(ofwhich)?wait(ing)?(time)?",
    "cost": "(total|actual)?costs?([a-z]{3})?",
}
_TIME_FIELDS = {"uptime", "downtime", "stopped_at", "date"}
_DURATIONS = {"uptime", "downtime", "waiting"}
_WITH_UNIT = re.compile(r"(.*\d) ?([a-z]+)\.?")
_DATE_WITH_TIME = re.compile(r"\d{4}.*?[Tt ](?!0?0:00(?::00)?$)\d\d?:\d\d")
_CURRENCY = re.compile(r"[$€£¥]")


def _words(heading: str) -> list[str]:
    return re.findall(r"[^\W\d]+", name_key(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading)))


def _field_of(heading: str) -> str | None:
    words = _words(heading)
    bare = [word for word in words if word not in UNIT_WORDS and word != "in"]
    for name in ("".join(words), "".join(bare)):
        for field, pattern in _HEADINGS.items():
            if re.fullmatch(pattern, name):
                return field
    return "date" if words == ["day"] else None


def _header_score(row: Row, _below: Row) -> float:
    # Any row of texts will do at worst, so that its columns can be mapped by hand.
    known = {_field_of(cell.text) for cell in row.cells} - {None}
    texts = [cell for cell in row.cells if cell.is_text and not cell.text[0].isdigit()]
    return len(known) + (len(texts) / 1000 if len(texts) > 1 else 0)


class HistoryColumns:
    """A table with each column's field. `chosen` overrules the guess for a column, from 0."""

    def __init__(
        self,
        source: Source | Content,
        chosen: Mapping[int, str | None] | None = None,
        unit: str | None = None,
    ) -> None:
        self.table: Table = read_table(
            source,
            header_score=_header_score,
            expected=Message("uptime and downtime, stop and restart times, or a date"),
            max_rows=MAX_HISTORY_ROWS,
        )
        headed = range(len(self.table.header.cells))
        guessed = {column: _field_of(self.table.heading(column)) for column in headed}
        self.fields = {**guessed, **(chosen or {})}
        self.unit = unit

    def of(self, field: str) -> list[int]:
        return [column for column, found in self.fields.items() if found == field]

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
        for field in HISTORY_FIELDS.keys() - {"description"}:
            most = 2 if field.endswith("_at") else 1
            if len(columns := self.of(field)) > most:
                names = joined(Message(" and "), (quoted(self.table.heading(at)) for at in columns))
                cause = Message(
                    '%(names)s all read as "%(label)s". Keep one.',
                    names=names,
                    label=HISTORY_FIELDS[field],
                )
                raise self.table.error(cause, self.table.header)

    def text(self, row: Row, field: str) -> str:
        cells = (row.cell(column) for column in self.of(field))
        return "; ".join(cell.text for cell in cells if not cell.is_blank)

    def stated_unit(self, column: int) -> str | None:
        words = _words(self.table.heading(column))
        return next((UNIT_WORDS[word] for word in words if word in UNIT_WORDS), None)

    @cached_property
    def without_unit(self) -> list[int]:
        """Columns of durations that hold bare numbers, under a heading with no unit."""
        return [
            column
            for column, field in self.fields.items()
            if field in _DURATIONS
            and not self.stated_unit(column)
            and any(row.cell(column).is_number for row in self.table.rows)
        ]

    def minutes(self, row: Row, field: str) -> float | None:
        for column in self.of(field):
            text = name_key(row.cell(column).text)
            value = clock_duration(text)
            found = _WITH_UNIT.fullmatch(text)
            if found and found[2] in UNIT_WORDS and parse_number(found[1]) is not None:
                value = self.table.number(row.with_text(column, found[1]), column) or 0
                value *= MINUTES_IN[UNIT_WORDS[found[2]]]
            elif value is None and (value := self.table.number(row, column)) is not None:
                value *= MINUTES_IN[self.stated_unit(column) or self.unit or "min"]
            if value is not None and not 0 <= value < 1e8:
                raise self.table.error(
                    Message("A time must be from 0 to about 190 years."), row, column
                )
            return value
        return None

    def cost(self, row: Row) -> float | None:
        for column in self.of("cost"):
            text = row.cell(column).text
            if _CURRENCY.search(text):
                row = row.with_text(column, _CURRENCY.sub("", text).strip())
            return self.table.number(row, column)
        return None

    def moment(self, row: Row, field: str) -> tuple[date | None, time | None]:
        """A date and a time, which may stand in a column each."""
        day, clock = None, None
        for column in self.of(field):
            cell = row.cell(column)
            if cell.is_blank:
                continue
            try:
                own_day, own_clock = parse_moment(cell.text, self._days_lead)
            except ValueError as error:
                raise self.table.error(str(error), row, column) from None
            day = day or own_day
            if own_clock is not None and (not own_day or self._has_times):
                clock = own_clock
        return day, clock

    @cached_property
    def _moment_columns(self) -> list[int]:
        return [*self.of("date"), *self.of("stopped_at"), *self.of("restarted_at")]

    @cached_property
    def _days_lead(self) -> bool | None:
        return day_first(row.cell(c).text for row in self.table.rows for c in self._moment_columns)

    @cached_property
    def _has_times(self) -> bool:
        """A workbook gives a plain date the time 00:00, so midnight alone is no time of day."""
        cells = (row.cell(c) for row in self.table.rows for c in self._moment_columns)
        return any(_DATE_WITH_TIME.search(cell.text) for cell in cells)
