"""How much a job weighs, how early it may be done, and when it waits for a stop or for parts."""

from collections.abc import Iterable, Mapping
from datetime import date, timedelta
from typing import TypeVar

Key = TypeVar("Key")

# Work with no interval of its own, such as a follow-up test, weighs as a monthly check does.
USUAL_DAYS = 30.0


def weight(zone: int, days: float | None) -> float:
    """What a day of lateness costs: 100 x 2^(zone - 1) / the days of the interval or deadline.

    >>> round(weight(5, 7), 1), round(weight(1, 365), 3)
    (228.6, 0.274)
    """
    return 100.0 * 2.0 ** (zone - 1) / max(1, USUAL_DAYS if days is None else days)


def earliest_day(due_on: date, last_done_on: date | None, interval_days: float | None) -> date:
    """A check is pulled forward by half its interval at most, and never to its last day.

    >>> earliest_day(date(2030, 1, 13), date(2030, 1, 6), 7)
    datetime.date(2030, 1, 10)
    """
    earliest = due_on - timedelta(days=int((interval_days or USUAL_DAYS) / 2))
    return max(earliest, last_done_on + timedelta(days=1)) if last_done_on else earliest


def waits_for_shutdown(
    starts_on: date,
    due_on: date,
    *,
    needs_stop: bool,
    picked_on: date,
    due_when_picked: date | None,
    interval_days: float | None,
) -> bool:
    """Whether work in a shutdown's scope is next done there, rather than on its own date first.

    Work that falls due earlier waits if it cannot be done otherwise. Or else it waits only if the
    planner saw that very date, and no whole round of it would be lost.
    """
    if needs_stop or due_on >= starts_on:
        return True
    wait = (starts_on - max(due_on, picked_on)).days
    return due_on == due_when_picked and (interval_days is None or wait < interval_days)


def claim_on_parts(zone: int | None, machine_stands: bool) -> int:
    """The higher claim gets a scarce part: a machine that stands, then by zone, 3 without one.

    >>> claim_on_parts(1, True) > claim_on_parts(5, False) > claim_on_parts(None, False)
    True
    """
    return 6 if machine_stands else zone or 3


def arrival_days(
    needs: Mapping[Key, float], free: float, incoming: Iterable[tuple[date, float]]
) -> dict[Key, date | None]:
    """The day on which each need is met, in their order: `date.min` from stock, None if never.

    >>> arrival_days({"a": 2, "b": 2, "c": 2}, 1, [(date(2030, 5, 1), 3)])
    {'a': datetime.date(2030, 5, 1), 'b': datetime.date(2030, 5, 1), 'c': None}
    """
    days: dict[Key, date | None] = {}
    deliveries, day = sorted(incoming, reverse=True), date.min
    for key, quantity in needs.items():
        free -= quantity
        while free < -1e-9 and deliveries:
            day, delivered = deliveries.pop()
            free += delivered
        days[key] = day if free >= -1e-9 else None
    return days
