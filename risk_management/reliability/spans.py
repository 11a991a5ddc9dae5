"""The stretches of time for which a machine's history is known. Moments are naive UTC."""

from collections.abc import Iterable
from datetime import date, datetime, timezone, tzinfo
from typing import NamedTuple

from dateutil import tz


class Span(NamedTuple):
    start: datetime
    end: datetime


def zone_named(name: str | None) -> tzinfo:
    return (tz.gettz(name) if name else None) or timezone.utc


def to_utc(local: datetime, zone: tzinfo) -> datetime:
    """A moment with no time zone of its own is taken to be in `zone`."""
    aware = local if local.tzinfo else local.replace(tzinfo=zone)
    return aware.astimezone(timezone.utc).replace(tzinfo=None)


def to_local(moment: datetime, zone: tzinfo) -> datetime:
    return moment.replace(tzinfo=timezone.utc).astimezone(zone).replace(tzinfo=None)


def midnight(day: date, zone: tzinfo) -> datetime:
    return to_utc(datetime(day.year, day.month, day.day), zone)


def _year(year: int, zone: tzinfo) -> Span:
    return Span(midnight(date(year, 1, 1), zone), midnight(date(year + 1, 1, 1), zone))


def by_year(span: Span, zone: tzinfo) -> list[Span]:
    first, last = (to_local(moment, zone).year for moment in span)
    years = (_year(year, zone) for year in range(first, last + 1))
    parts = (Span(max(span.start, year.start), min(span.end, year.end)) for year in years)
    return [part for part in parts if part.start < part.end]


def watched_years(
    events: Iterable[datetime], recorded_from: datetime, now: datetime, zone: tzinfo
) -> list[Span]:
    """Calendar years from the day that records began, and earlier ones that have events.

    An earlier year with no event is unknown, not free of failures.
    """
    moments = [recorded_from, *events]
    years = {to_local(moment, zone).year for moment in moments}
    years.update(range(to_local(recorded_from, zone).year, to_local(now, zone).year + 1))
    spans = (_year(year, zone) for year in sorted(years))
    return [Span(max(span.start, min(moments)), span.end) for span in spans]


def uncovered(span: Span, taken: Iterable[Span]) -> list[Span]:
    """The parts of a span that none of the others cover."""
    parts, free_from = [], span.start
    for other in sorted(taken):
        parts.append(Span(free_from, min(other.start, span.end)))
        free_from = max(free_from, other.end)
    parts.append(Span(free_from, span.end))
    return [part for part in parts if part.start < part.end]
