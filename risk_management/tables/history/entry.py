"""A history's rows as values, and what they come to."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from typing import Literal

from ...errors import InputError
from ...messages import Message
from ...reliability.stops import Stop
from .. import words
from ..questions import Unanswered
from ..table import Row
from ..values.text import name_key, one_line
from .columns import HistoryColumns
from .kinds import Meaning

_FORMATTED_NUMBER = re.compile(r"\d{1,3}(?:[.,'\s]\d{3})+|\d+[.,]0{1,2}")


@dataclass(frozen=True)
class Entry:
    """One row. Its `stop` is in UTC, and is never marked as planned: `kind_of_work` tells that.

    `key` is the same however the file is saved, and differs between the rows of one machine.
    `order` is the other system's number for the job, if the file gives one.
    """

    row: int
    day: date
    stop: Stop | None = None
    machine: str = ""
    weak_point: str = ""
    description: str = ""
    kind_of_work: str = ""
    cost: float | None = None
    period: str = ""
    known_from: datetime | None = None
    key: str = ""
    order: str = ""


@dataclass(frozen=True)
class Totals:
    """What entries come to. `unknown` are of a type that has no meaning yet. Times are minutes."""

    failures: int
    planned: int
    unknown: int
    failure_minutes: float
    planned_minutes: float
    cost: float | None
    first_day: date | None
    last_day: date | None


@dataclass(frozen=True)
class HistoryFile:
    """`duplicates` and `refused` map a row's number to the row it repeats, and to the reason.

    `kinds` gives each type of work, by its `name_key`, its meaning, or None if that is not known.
    `left_out` holds the rows that are no events: cancelled orders, totals and the like.
    `cancelled` has the day, machine, description and order of each cancelled row.
    """

    form: Literal["cycles", "stops", "log"]
    entries: tuple[Entry, ...]
    duplicates: dict[int, int]
    refused: dict[int, str]
    notes: tuple[str, ...]
    kinds: dict[str, Meaning | None] = field(default_factory=dict)
    left_out: dict[int, str] = field(default_factory=dict)
    cancelled: tuple[Entry, ...] = ()

    def totals(self) -> Totals:
        return totals_of(self.entries, self.kinds)


def totals_of(entries: Iterable[Entry], kinds: Mapping[str, str | None]) -> Totals:
    rows = list(entries)
    meanings = {name: kinds.get(name_key(name)) for name in {e.kind_of_work for e in rows}}
    failures, planned = (
        [entry for entry in rows if meanings[entry.kind_of_work] == meaning]
        for meaning in ("failure", "planned")
    )
    costs = [entry.cost for entry in rows if entry.cost is not None]
    return Totals(
        failures=len(failures),
        planned=len(planned),
        unknown=len(rows) - len(failures) - len(planned),
        failure_minutes=sum(entry.stop.minutes for entry in failures if entry.stop),
        planned_minutes=sum(entry.stop.minutes for entry in planned if entry.stop),
        cost=sum(costs) if costs else None,
        first_day=min((entry.day for entry in rows), default=None),
        last_day=max((entry.day for entry in rows), default=None),
    )


class EntryMaker:
    """Makes entries, and keeps what was wrong with their optional cells."""

    def __init__(self, columns: HistoryColumns, now: datetime, sheets_are_machines: bool) -> None:
        self.columns, self.now = columns, now
        self.sheets_are_machines = sheets_are_machines
        self.bad_cells: list[str] = []
        self._flags = {at for at in columns.of("type") if columns.guesser.is_flag(at)}
        # Where only X is ever written, an empty cell says no.
        self._ticks = {
            at
            for at in self._flags
            if all(words.yes_or_no(c.text) for c in columns.table.filled(at))
        }
        self.flag_answers: dict[str, tuple[str, bool]] = {}

    def machine(self, row: Row) -> str:
        if self.sheets_are_machines and row.origin:
            return row.origin[0]
        return one_line(self.columns.text(row, "machine"))

    def entry(self, row: Row, day: date, stop: Stop | None) -> Entry:
        columns = self.columns
        return Entry(
            row=row.number,
            day=day,
            stop=stop,
            machine=self.machine(row),
            weak_point=one_line(columns.text(row, "weak_point")),
            description=one_line(columns.text(row, "description")),
            kind_of_work=self._kind(row),
            cost=self.optional(row, "cost"),
            order=self._order(row),
        )

    def named(self, row: Row, day: date) -> Entry:
        """Only what tells which job the row is."""
        text = one_line(self.columns.text(row, "description"))
        order = self._order(row)
        return Entry(row.number, day, machine=self.machine(row), description=text, order=order)

    def _order(self, row: Row) -> str:
        """A spreadsheet drops SAP's leading zeros, and may add marks. A lone 0 is no order."""
        text = one_line(self.columns.text(row, "order"))
        if _FORMATTED_NUMBER.fullmatch(text):
            text = re.sub(r"[.,]0{1,2}$|\D", "", text)
        return text.lstrip("0") if any(map(str.isdigit, text)) else ""

    def _kind(self, row: Row) -> str:
        text = one_line(self.columns.text(row, "type"))
        column = self.columns.filled(row, "type") if text else min(self._flags, default=None)
        if column is None or column not in self._flags:
            return text
        heading = self.columns.table.heading(column)
        name = f"{heading}: {text or '–'}"
        answer = words.yes_or_no(text) if text else False if column in self._ticks else None
        if answer is not None:
            self.flag_answers[name] = heading, answer
        return name

    def optional(self, row: Row, field: str) -> float | None:
        """A figure that the row can do without."""
        try:
            return self.columns.cost(row) if field == "cost" else self.columns.minutes(row, field)
        except Unanswered:
            raise
        except InputError as error:
            self.bad_cells.append(
                Message("%(problem)s The row was kept without it.", problem=str(error))
            )
            return None

    def stop(self, row: Row, start: datetime, end: datetime) -> Stop:
        table = self.columns.table
        if end > self.now:
            raise table.error(Message("This stop ends in the future."), row)
        try:
            whole = Stop(start, end)
        except InputError as error:
            raise table.error(str(error), row) from None
        waiting = self.optional(row, "waiting")
        try:
            return Stop(start, end, waiting=waiting) if waiting else whole
        except InputError as error:
            problem = table.at(str(error), row, self.columns.filled(row, "waiting"))
            self.bad_cells.append(
                Message("%(problem)s The row was kept without it.", problem=problem)
            )
            return whole


def after(moment: datetime, minutes: float) -> datetime:
    # Odoo keeps whole seconds.
    return moment + timedelta(seconds=round(60 * minutes))
