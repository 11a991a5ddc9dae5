"""Rows that have a date: stops with their times, or a log of work orders."""

import re
from contextlib import suppress
from datetime import date, datetime, time, timedelta, tzinfo
from functools import cached_property

from ...errors import InputError
from ...messages import Message
from ...reliability.spans import midnight, to_local, to_utc
from ...reliability.stops import Stop
from .. import furniture, words
from ..questions import Unanswered
from ..table import Row
from ..values.money import split_amount
from ..values.numerals import parse_number
from ..values.text import name_key, one_line, quoted
from .entry import Entry, EntryMaker, after
from .statuses import cancelled_statuses, note_open
from .subtotals import Subtotals

_DAY = timedelta(days=1)
_EARLIEST_YEAR = 1900
_DIGIT = re.compile(r"\d")
_RUN_ON = re.compile(r'\\".*\n', re.DOTALL)
# A downtime is rounded, so it agrees with the clock within this many minutes, or this share.
_AGREES_WITHIN, _AGREES_SHARE = 6, 0.05


class DatedRows:
    """Every row ends up as an entry, a duplicate, left out, or refused with its reason."""

    def __init__(self, maker: EntryMaker, zone: tzinfo) -> None:
        self._maker, self._zone = maker, zone
        self._columns, self._table = maker.columns, maker.columns.table
        self._today = to_local(maker.now, zone).date()
        self._stopped_until: dict[tuple[str, date], datetime] = {}
        self._disagreeing: list[Row] = []
        self._overnight: list[Row] = []
        self.entries: list[Entry] = []
        self.duplicates: dict[int, int] = {}
        self.refused: dict[int, str] = {}
        self.left_out: dict[int, str] = {}
        self.cancelled: list[Entry] = []
        self._subtotals = Subtotals(maker)
        self._cancelled = cancelled_statuses(self._columns, self._has_a_date)
        self._read()
        self._note()

    def _read(self) -> None:
        first_rows: dict[str, int] = {}
        for row in self._table.rows:
            whole = "\0".join([cell.text for cell in row.cells])
            if '\\"' in whole:
                self._check_quotation(row)
            if self._cancelled and any(
                (at, row.cell(at).text) in self._cancelled for at in self._columns.of("status")
            ):
                cause = Message("Left out, as its status says that it did not take place.")
                self.left_out[row.number] = self._table.at(cause, row)
                self._keep_cancelled(row)
                continue
            if self._subtotals.includes(row, self.entries):
                cause = Message("Skipped, as it is a total.")
                self.left_out[row.number] = self._table.at(cause, row)
                continue
            key = f"{self._maker.machine(row)} {one_line(whole)}".casefold()
            if key in first_rows:
                self.duplicates[row.number] = first_rows[key]
                continue
            try:
                self.entries.append(self._entry(row))
            except Unanswered:
                raise
            except InputError as error:
                if reason := self._why_no_event(row):
                    self.left_out[row.number] = self._table.at(reason, row)
                    continue
                self.refused[row.number] = str(error)
            first_rows[key] = row.number

    def _keep_cancelled(self, row: Row) -> None:
        """Such a row need not be sound, so nothing is asked or refused."""
        day = None
        with suppress(InputError):
            day = self._columns.moment(row, "stopped_at")[0] or self._columns.moment(row, "date")[0]
        self.cancelled.append(self._maker.named(row, day or self._today))

    def _why_no_event(self, row: Row) -> str | None:
        if furniture.begins_with_total(row) and not self._has_a_date(row):
            return Message("Skipped, as it is a total.")
        if all(row.cell(at).is_blank for at, field in self._columns.fields.items() if field):
            return Message("Skipped, as it has nothing in the columns that were read.")
        return furniture.why_no_data(self._table, row)

    def _has_a_date(self, row: Row) -> bool:
        columns = [*self._columns.of("date"), *self._columns.of("stopped_at")]
        return any(_DIGIT.search(row.cell(at).text) for at in columns)

    def _check_quotation(self, row: Row) -> None:
        for column, cell in enumerate(row.cells):
            if _RUN_ON.search(cell.text):
                cause = Message(
                    'A quotation mark written as \\" makes this cell run on into the next rows. '
                    'Write it as "" instead.'
                )
                raise self._table.error(cause, row, column)

    def _check_not_shifted(self, row: Row) -> None:
        if len(row.cells) > len(self._table.header.cells):
            cause = Message(
                "It has more cells than the header, so a separator in its text has shifted them."
            )
            raise self._table.error(cause, row)
        column = self._columns.filled(row, "cost") if self._table.separator else None
        text = "" if column is None else row.cell(column).text
        is_word = text[:1].isalpha() and parse_number(split_amount(text)[0]) is None
        if is_word and not words.says_nothing(text) and self._before_cost.get(text, row) is not row:
            cause = Message(
                "%(text)s is not a number. It belongs one column to the left, so a separator "
                "in the row's text has shifted it.",
                text=quoted(text),
            )
            raise self._table.error(cause, row, column)

    @cached_property
    def _before_cost(self) -> dict[str, Row]:
        column = self._columns.of("cost")[0]
        return {row.cell(column - 1).text: row for row in self._table.rows} if column else {}

    def _entry(self, row: Row) -> Entry:
        columns, table = self._columns, self._table
        self._check_not_shifted(row)
        day, own_clock = columns.moment(row, "stopped_at")
        clock = own_clock
        if not day or clock is None:
            other_day, other_clock = columns.moment(row, "date")
            if clock is None and not (day and other_day):
                clock = other_clock
            day = day or other_day
        if not day:
            first = [*columns.of("date"), *columns.of("stopped_at")][0]
            raise table.error(Message("It has no date."), row, first)
        if day.year < _EARLIEST_YEAR or day > self._today:
            cause = Message(
                "Its date is in the future, or before %(earliest_year)s.",
                earliest_year=_EARLIEST_YEAR,
            )
            raise table.error(cause, row)
        return self._maker.entry(row, day, self._stop(row, day, clock, own_clock is not None))

    def _stop(self, row: Row, day: date, clock: time | None, has_start: bool) -> Stop | None:
        columns, maker = self._columns, self._maker
        start = None if clock is None else self._utc(day, clock)
        try:
            end, has_end = self._end(row, day, start)
        except Unanswered:
            raise
        except InputError as error:
            if columns.filled(row, "downtime") is None:
                raise
            maker.bad_cells.append(
                Message("%(problem)s The row was kept without it.", problem=str(error))
            )
            end, has_end = None, False
        downtime = maker.optional(row, "downtime") if end else columns.minutes(row, "downtime")
        if start and downtime is not None:
            # An order is often closed long after the machine runs again.
            by_clock = (end - start).total_seconds() / 60 if end else downtime
            if abs(by_clock - downtime) > max(_AGREES_WITHIN, _AGREES_SHARE * downtime):
                self._disagreeing.append(row)
            return maker.stop(row, start, after(start, downtime))
        if start and end:
            return maker.stop(row, start, end)
        if downtime:
            machine_day = name_key(maker.machine(row)), day
            start = self._stopped_until.get(machine_day) or midnight(day, self._zone)
            stop = maker.stop(row, start, after(start, downtime))
            self._stopped_until[machine_day] = stop.end
            return stop
        if downtime is None and columns.of("restarted_at") and (has_start or has_end):
            cause = Message("It needs the times of day of both the stop and the restart.")
            raise self._table.error(cause, row)
        return None

    def _end(self, row: Row, day: date, start: datetime | None) -> tuple[datetime | None, bool]:
        """When the machine ran again, and whether a time of day is given for that."""
        end_day, clock = self._columns.moment(row, "restarted_at")
        if end_day and not _EARLIEST_YEAR <= end_day.year <= self._maker.now.year + 1:
            cause = Message(
                "It ends in the future, or before %(earliest_year)s.", earliest_year=_EARLIEST_YEAR
            )
            raise self._table.error(cause, row)
        if clock is None or start is None:
            return None, clock is not None
        end = self._utc(end_day or day, clock)
        if end < start and not end_day:
            end = self._utc(day + _DAY, clock)
            self._overnight += [row] * (end - start > _DAY / 2)
        return end, True

    def _utc(self, day: date, clock: time) -> datetime:
        return to_utc(datetime.combine(day, clock), self._zone)

    def _note(self) -> None:
        table = self._table
        if self._disagreeing:
            remark = Message(
                "The downtime and the time from start to end disagree, and the downtime was used. "
                "Rows like this one: %(count)s.",
                count=f"{len(self._disagreeing):,}",
            )
            table.note(remark, self._disagreeing[0])
        if self._overnight:
            remark = Message(
                "It ends before it starts, so it was taken to end the next day, over 12 hours "
                "later. Rows like this one: %(count)s.",
                count=f"{len(self._overnight):,}",
            )
            table.note(remark, self._overnight[0])
        if self._stopped_until:
            table.note(
                Message("Stops with no time of day were placed one after another from midnight.")
            )
        self._subtotals.note_kept(self.entries)
        note_open(self._columns, {entry.row for entry in self.entries})
