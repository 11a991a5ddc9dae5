"""A failure history: up and down times, stop and restart times, or a log of work orders.

Every row ends up as an entry, a duplicate, or refused with its reason.
"""

import hashlib
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, datetime, time, timedelta, tzinfo
from itertools import groupby
from typing import Literal

from ...errors import InputError
from ...messages import Message
from ...reliability.spans import Span, by_year, midnight, to_local, to_utc
from ...reliability.stops import Stop
from ..table import Row
from ..values.text import name_key, one_line
from .columns import HistoryColumns
from .cycles import cycles_of

_DAY = timedelta(days=1)
_EARLIEST_YEAR = 1900
_FAILURE = re.compile(r"|pm01|cm|em|no|false|0|(corrective|break|fail|fault|repair|unpl|emerg).*")
_RUN_ON = re.compile(r'\\".*\n', re.DOTALL)


@dataclass(frozen=True)
class Entry:
    """One row. Its `stop` is in UTC, and is never marked as planned: `kind_of_work` tells that.

    `key` is the same however the file is saved, and differs between the rows of one machine.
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


@dataclass(frozen=True)
class HistoryFile:
    """`duplicates` and `refused` map a row's number to the row it repeats, and to the reason."""

    form: Literal["cycles", "stops", "log"]
    entries: tuple[Entry, ...]
    duplicates: dict[int, int]
    refused: dict[int, str]
    notes: tuple[str, ...]


def means_failure(kind_of_work: str) -> bool:
    """A first guess for a type such as PM01, "breakdown" or none at all."""
    return bool(_FAILURE.fullmatch(name_key(kind_of_work)))


def read_history(
    columns: HistoryColumns, zone: tzinfo, now: datetime, start: datetime | None = None
) -> HistoryFile:
    """The file's times are in `zone`. `now` and `start` (of the first uptime) are UTC."""
    table = columns.table
    columns.check()
    if columns.without_unit and not columns.unit:
        cause = Message("These numbers have no unit. Choose one, or add it to the heading.")
        raise table.error(cause, table.header, columns.without_unit[0])
    if not columns.is_dated:
        entries = list(_from_cycles(columns, zone, now, start))
        return HistoryFile("cycles", _keyed(entries), {}, {}, tuple(table.notes))

    entries, duplicates, refused = [], {}, {}
    first_rows: dict[tuple[str, ...], int] = {}
    stopped_until: dict[tuple[str, date], datetime] = {}
    for row in table.rows:
        _check_quotation(columns, row)
        first = first_rows.setdefault(tuple(name_key(cell.text) for cell in row.cells), row.number)
        if first != row.number:
            duplicates[row.number] = first
            continue
        try:
            entries.append(_from_dates(columns, row, zone, now, stopped_until))
        except InputError as error:
            refused[row.number] = str(error)
    timed = sum(entry.stop is not None for entry in entries)
    if stopped_until:
        table.note(
            Message("Stops with no time of day were placed one after another from midnight.")
        )
    if timed < len(entries):
        table.note(
            Message(
                "%(count)s rows have no stop times. They count as failures or planned work, but "
                "say nothing of availability.",
                count=f"{len(entries) - timed:,}",
            )
        )
    if credits := sum((entry.cost or 0) < 0 for entry in entries):
        table.note(
            Message(
                "Negative costs were kept as credits. Rows: %(credits)s.", credits=f"{credits:,}"
            )
        )
    form: Literal["stops", "log"] = "stops" if timed else "log"
    return HistoryFile(form, _keyed(entries), duplicates, refused, tuple(table.notes))


def covered_periods(entries: list[Entry], zone: tzinfo) -> list[tuple[str, Span]]:
    """The time that one machine's entries cover: in the file's periods, or else by year."""
    periods = []
    for name, group in groupby(entries, lambda entry: entry.period):
        spans = [_span(entry, zone) for entry in group]
        whole = Span(min(span.start for span in spans), max(span.end for span in spans))
        periods += [(name, part) for part in ([whole] if name else by_year(whole, zone))]
    return periods


def _span(entry: Entry, zone: tzinfo) -> Span:
    if entry.stop and entry.known_from:
        return Span(entry.known_from, entry.stop.end)
    last_day = max(entry.day, to_local(entry.stop.end, zone).date()) if entry.stop else entry.day
    return Span(midnight(entry.day, zone), midnight(last_day + _DAY, zone))


def _described(columns: HistoryColumns, row: Row, day: date, stop: Stop | None) -> Entry:
    return Entry(
        row=row.number,
        day=day,
        stop=stop,
        machine=one_line(columns.text(row, "machine")),
        weak_point=one_line(columns.text(row, "weak_point")),
        description=one_line(columns.text(row, "description")),
        kind_of_work=one_line(columns.text(row, "type")),
        cost=columns.cost(row),
    )


def _stop(columns: HistoryColumns, row: Row, start: datetime, end: datetime, now: datetime) -> Stop:
    if end > now:
        raise columns.table.error(Message("This stop ends in the future."), row)
    waiting = columns.minutes(row, "waiting") or 0
    try:
        return Stop(start, end, waiting=waiting)
    except InputError as error:
        raise columns.table.error(str(error), row) from None


def _after(moment: datetime, minutes: float) -> datetime:
    # Odoo keeps whole seconds.
    return moment + timedelta(seconds=round(60 * minutes))


def _from_cycles(
    columns: HistoryColumns, zone: tzinfo, now: datetime, start: datetime | None
) -> Iterator[Entry]:
    table = columns.table
    if not (columns.of("uptime") and columns.of("downtime")):
        raise table.error(
            Message("With no dates, both uptime and downtime are needed."), table.header
        )
    if not start:
        raise table.error(
            Message("Up and down times have no dates. Say when the first uptime began.")
        )
    clocks: dict[str, datetime] = {}
    for cycle in cycles_of(columns):
        machine = name_key(columns.text(cycle.row, "machine"))
        began = clocks.get(machine, start)
        stopped = _after(began, cycle.uptime)
        stop = _stop(columns, cycle.row, stopped, _after(stopped, cycle.downtime), now)
        clocks[machine] = stop.end
        entry = _described(columns, cycle.row, to_local(stopped, zone).date(), stop)
        yield replace(entry, period=cycle.period, known_from=began)


def _check_quotation(columns: HistoryColumns, row: Row) -> None:
    for column, cell in enumerate(row.cells):
        if _RUN_ON.search(cell.text):
            raise columns.table.error(
                Message(
                    'A quotation mark written as \\" makes this cell run on into the next rows. '
                    'Write it as "" instead.'
                ),
                row,
                column,
            )


def _from_dates(
    columns: HistoryColumns,
    row: Row,
    zone: tzinfo,
    now: datetime,
    stopped_until: dict[tuple[str, date], datetime],
) -> Entry:
    table = columns.table
    if len(row.cells) > len(table.header.cells):
        cause = Message(
            "It has more cells than the header, so a separator in its text has shifted them."
        )
        raise table.error(cause, row)
    (day, clock), (other_day, other_clock) = (
        columns.moment(row, f) for f in ("stopped_at", "date")
    )
    day, clock = day or other_day, other_clock if clock is None and not day else clock
    if not day:
        raise table.error(
            Message("It has no date."), row, [*columns.of("date"), *columns.of("stopped_at")][0]
        )
    if day.year < _EARLIEST_YEAR or day > to_local(now, zone).date():
        raise table.error(
            Message(
                "Its date is in the future, or before %(earliest_year)s.",
                earliest_year=_EARLIEST_YEAR,
            ),
            row,
        )
    end_day, end_clock = columns.moment(row, "restarted_at")
    downtime = columns.minutes(row, "downtime")
    stop = None
    if end_day and not _EARLIEST_YEAR <= end_day.year <= now.year + 1:
        raise table.error(
            Message(
                "It ends in the future, or before %(earliest_year)s.", earliest_year=_EARLIEST_YEAR
            ),
            row,
        )
    if clock is not None and end_clock is not None:
        start = _utc(day, clock, zone)
        end = _utc(end_day or day, end_clock, zone)
        if end < start and not end_day:
            end = _utc(day + _DAY, end_clock, zone)
        stop = _stop(columns, row, start, end, now)
    elif downtime is not None and clock is not None:
        start = _utc(day, clock, zone)
        stop = _stop(columns, row, start, _after(start, downtime), now)
    elif downtime:
        machine_day = name_key(columns.text(row, "machine")), day
        start = stopped_until.get(machine_day, midnight(day, zone))
        stop = _stop(columns, row, start, _after(start, downtime), now)
        stopped_until[machine_day] = stop.end
    elif columns.of("restarted_at") and (clock is not None or end_clock is not None):
        raise table.error(
            Message("It needs the times of day of both the stop and the restart."), row
        )
    return _described(columns, row, day, stop)


def _utc(day: date, clock: time, zone: tzinfo) -> datetime:
    return to_utc(datetime.combine(day, clock), zone)


def _keyed(entries: list[Entry]) -> tuple[Entry, ...]:
    """Costs and types stay out of the key, as the other system may have corrected them since."""
    seen: Counter[tuple[str, str]] = Counter()
    keyed = []
    for entry in entries:
        when = entry.stop.start if entry.stop else entry.day
        text = re.sub(r"\W", "", name_key(entry.description))
        digest = hashlib.sha256(f"{when.isoformat()} {text}".encode()).hexdigest()[:24]
        seen[name_key(entry.machine), digest] += 1
        keyed.append(replace(entry, key=f"{digest}-{seen[name_key(entry.machine), digest]}"))
    return tuple(keyed)
