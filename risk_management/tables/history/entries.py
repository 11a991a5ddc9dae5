"""A failure history: up and down times, stop and restart times, or a log of work orders."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime, timedelta, tzinfo
from itertools import groupby
from typing import Literal, cast

from ...messages import Message
from ...reliability.spans import Span, by_year, midnight, to_local
from ..table import Table
from ..values.dates import names_a_month
from ..values.text import name_key, quoted
from .columns import HISTORY_FIELDS, UNIT_NAMES, HistoryColumns
from .cycles import cycles_of
from .dated import DatedRows
from .entry import Entry, EntryMaker, HistoryFile, after
from .kinds import Meaning, flag_meaning, meanings_of, rests_on_sap_codes, work_meaning
from .orders import join_orders

_DAY = timedelta(days=1)
_BAD_CELLS_LISTED = 20
_NOT_WORD = re.compile(r"\W")


def read_history(
    columns: HistoryColumns, zone: tzinfo, now: datetime, start: datetime | None = None
) -> HistoryFile:
    """The file's times are in `zone`. `now` and `start` (of the first uptime) are UTC.

    A type of work that is not known has no meaning, unless an answer such as type:pm03=planned
    gives it one.
    """
    table = columns.table
    columns.check()
    if columns.is_dated:
        # Beside dates, running time is a meter's reading, or follows from them.
        columns.keep_only(*HISTORY_FIELDS.keys() - {"uptime"})
    _settle_unit(columns)
    maker = EntryMaker(columns, now, _sheets_are_machines(columns))
    if columns.is_dated:
        rows = DatedRows(maker, zone)
        timed = any(entry.stop for entry in rows.entries)
        form: Literal["stops", "log"] = "stops" if timed else "log"
        read = HistoryFile(
            form, _keyed(rows.entries), rows.duplicates, rows.refused, (), left_out=rows.left_out
        )
        read = join_orders(replace(read, cancelled=tuple(rows.cancelled)), table)
        _note_stops(table, read.entries)
    else:
        read = HistoryFile("cycles", _keyed(list(_from_cycles(maker, zone, start))), {}, {}, ())
    kinds = _kinds(maker, read.entries)
    _note_cells(maker, read.entries)
    columns.note_added_costs()
    columns.note_swapped_dates()
    columns.guesser.note_unread(
        [at for at, field in columns.fields.items() if not field and at not in columns.chosen]
    )
    return replace(read, notes=tuple(table.notes), kinds=kinds)


def _settle_unit(columns: HistoryColumns) -> None:
    if not columns.without_unit or columns.unit:
        return
    table, column = columns.table, columns.without_unit[0]
    if unit := columns.unit_by_the_clock():
        remark = Message(
            "By the times of start and end, the unit is: %(unit)s.", unit=UNIT_NAMES[unit]
        )
        table.note(remark, column=column)
    doubt = Message("These numbers have no unit. Which is it?")
    columns.unit = unit or table.ask("unit", doubt, UNIT_NAMES, column=column)


def _sheets_are_machines(columns: HistoryColumns) -> bool:
    titles = list(dict.fromkeys(row.origin[0] for row in columns.table.rows if row.origin))
    periods = all(names_a_month(t) or re.fullmatch(r"[\d ./-]*\d\d[\d ./-]*", t) for t in titles)
    if columns.of("machine") or (periods and columns.is_dated) or not titles:
        return False
    doubt = Message(
        "No column names the machine. Is each sheet, such as %(sheet)s, a machine?",
        sheet=quoted(titles[0]),
    )
    choices = {"yes": Message("Yes"), "no": Message("No, all are of one machine")}
    return columns.table.ask("machines", doubt, choices) == "yes"


def _kinds(maker: EntryMaker, entries: tuple[Entry, ...]) -> dict[str, Meaning | None]:
    table = maker.columns.table
    names = {entry.kind_of_work for entry in entries}
    found = meanings_of(names)
    found |= {
        name: flag_meaning(*said) for name, said in maker.flag_answers.items() if name in names
    }
    kinds = {name_key(name): meaning for name, meaning in found.items()}
    for key in kinds:
        if (answer := table.interview.answers.get(f"type:{key}")) in ("failure", "planned"):
            kinds[key] = cast(Meaning, answer)
    if rests_on_sap_codes(names):
        remark = Message(
            "Order types such as PM01 differ from plant to plant. Check their meaning."
        )
        table.note(remark)
    if names == {""} and maker.columns.is_dated:
        table.note(Message("No type of work is given, so every row counts as a failure."))
        texts = Counter(entry.description for entry in entries)
        if planned := [text for text in texts if work_meaning(text) == "planned"]:
            remark = Message(
                "Some rows sound like planned work, such as %(text)s. To tell them apart, read "
                'their column as "Type of work". Rows: %(count)s.',
                text=quoted(planned[0]),
                count=f"{sum(texts[text] for text in planned):,}",
            )
            table.note(remark)
    return kinds


def _note_stops(table: Table, entries: tuple[Entry, ...]) -> None:
    starts = [(name_key(e.machine), e.stop.start) for e in entries if e.stop]
    if twice := len(starts) - len(set(starts)):
        remark = Message(
            "Rows that begin at the same time as another of their machine: %(count)s. The "
            "totals here add them up, and availability counts their time once.",
            count=f"{twice:,}",
        )
        table.note(remark)
    if untimed := len(entries) - len(starts):
        remark = Message(
            "Rows with no stop times: %(count)s. They count as failures or planned work, but say "
            "nothing of availability.",
            count=f"{untimed:,}",
        )
        table.note(remark)


def _note_cells(maker: EntryMaker, entries: tuple[Entry, ...]) -> None:
    table, currencies = maker.columns.table, maker.columns.currencies
    table.notes += maker.bad_cells[:_BAD_CELLS_LISTED]
    if len(maker.bad_cells) > _BAD_CELLS_LISTED:
        table.note(
            Message("... and %(count)s more.", count=len(maker.bad_cells) - _BAD_CELLS_LISTED)
        )
    if credits := sum((entry.cost or 0) < 0 for entry in entries):
        table.note(
            Message(
                "Negative costs were kept as credits. Rows: %(credits)s.", credits=f"{credits:,}"
            )
        )
    if len(currencies) > 1:
        remark = Message(
            "Costs are in several currencies (%(names)s). They were not converted, so their total "
            "means nothing.",
            names=", ".join(sorted(currencies)),
        )
        table.note(remark)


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


def _from_cycles(maker: EntryMaker, zone: tzinfo, start: datetime | None) -> Iterator[Entry]:
    columns, table = maker.columns, maker.columns.table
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
        machine = name_key(maker.machine(cycle.row))
        began = clocks.get(machine, start)
        stopped = after(began, cycle.uptime)
        stop = maker.stop(cycle.row, stopped, after(stopped, cycle.downtime))
        clocks[machine] = stop.end
        entry = maker.entry(cycle.row, to_local(stopped, zone).date(), stop)
        yield replace(entry, period=cycle.period, known_from=began)


def _keyed(entries: list[Entry]) -> tuple[Entry, ...]:
    """Costs and types stay out of the key, as the other system may have corrected them since."""
    seen: Counter[tuple[str, str]] = Counter()
    keyed = []
    for entry in entries:
        when = entry.stop.start if entry.stop else entry.day
        text = _NOT_WORD.sub("", name_key(entry.description))
        digest = hashlib.sha256(f"{when.isoformat()} {text}".encode()).hexdigest()[:24]
        place = name_key(entry.machine), digest
        seen[place] += 1
        keyed.append(Entry(**{**vars(entry), "key": f"{digest}-{seen[place]}"}))
    return tuple(keyed)
