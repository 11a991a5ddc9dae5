"""Several rows of one work order are one job."""

from collections import defaultdict
from dataclasses import replace
from datetime import timedelta

from ...messages import Message
from ...reliability.stops import Stop
from ..table import Table
from ..values.text import name_key, quoted
from .entry import Entry, HistoryFile

_CHOICES = {
    "repeat": Message("One job: each row repeats its downtime and cost"),
    "add": Message("One job: the rows' downtimes and costs add up"),
    "apart": Message("Separate jobs that share a number"),
}


def join_orders(read: HistoryFile, table: Table) -> HistoryFile:
    """A job keeps its first row's number and key. Its other rows are listed in `left_out`."""
    groups: dict[tuple[str, ...], list[Entry]] = defaultdict(list)
    for entry in (entry for entry in read.entries if entry.order):
        groups[tuple(map(name_key, (entry.machine, entry.order, entry.kind_of_work)))].append(entry)
    shared = [group for group in groups.values() if len(group) > 1]
    rows = {row.number: row for row in table.rows} if shared else {}
    # An answer that is remembered for the layout also holds for a file with one row to an order.
    answer = table.interview.answers.get("orders")
    if doubtful := next((group for group in shared if _is_doubtful(group)), None):
        doubt = Message(
            "The order %(order)s has several rows. What are they?", order=quoted(doubtful[0].order)
        )
        answer = table.ask("orders", doubt, _CHOICES, rows[doubtful[1].row])
    if answer == "apart":
        return replace(read, entries=tuple(replace(entry, order="") for entry in read.entries))
    jobs = {group[0].row: _job(group, adds=answer != "repeat") for group in shared}
    joined = {
        entry.row: table.at(
            Message("Counted once with the order %(order)s above.", order=quoted(entry.order)),
            rows[entry.row],
        )
        for group in shared
        for entry in group[1:]
    }
    entries = tuple(jobs.get(e.row, e) for e in read.entries if e.row not in joined)
    return replace(read, entries=entries, left_out={**read.left_out, **joined})


def _is_doubtful(group: list[Entry]) -> bool:
    """Rows that begin together are one job, and costs that differ are parts of its cost."""
    costs = [entry.cost for entry in group if entry.cost]
    starts = {entry.stop.start for entry in group if entry.stop}
    return len({e.day for e in group}) > 1 or len(starts) > 1 or len(set(costs)) < len(costs)


def _job(group: list[Entry], adds: bool) -> Entry:
    costs = [entry.cost for entry in group if entry.cost is not None]
    stops = sorted((entry.stop for entry in group if entry.stop), key=lambda stop: stop.start)
    texts = dict.fromkeys(entry.description for entry in group if entry.description)
    return replace(
        group[0],
        day=min(entry.day for entry in group),
        stop=_one_stop(stops, adds) if stops else None,
        cost=sum(costs if adds else set(costs)) if costs else None,
        description="; ".join(texts),
        weak_point=next((entry.weak_point for entry in group if entry.weak_point), ""),
    )


def _one_stop(stops: list[Stop], adds: bool) -> Stop:
    """From the first start. Time that two rows share counts once."""
    start = reached = stops[0].start
    length, waiting = timedelta(), 0.0
    for stop in stops:
        if adds and stop.start >= reached:
            waiting += stop.waiting
        waiting = max(waiting, stop.waiting)
        further = max(stop.end - max(stop.start, reached), timedelta())
        length = length + further if adds else max(length, stop.end - stop.start)
        reached = max(reached, stop.end)
    return Stop(start, start + length, waiting=waiting)
