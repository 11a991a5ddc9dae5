"""One person's working time by the clock: their shifts, what is booked, and when a job starts."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from datetime import date, datetime, timedelta, timezone, tzinfo
from itertools import accumulate
from typing import NamedTuple

from risk_management.scheduling.work import seconds

Span = tuple[datetime, datetime]
_LONGEST_NIGHT = timedelta(hours=16)


class Visit(NamedTuple):
    """A job in a shift. `start` is the time that it has there already, if any."""

    id: Hashable
    hours: float
    start: datetime | None = None


def local_day(moment: datetime, zone: tzinfo) -> date:
    return moment.replace(tzinfo=timezone.utc).astimezone(zone).date()


class Diary:
    """Moments are naive UTC. Inside, time is the seconds worked since the first shift began."""

    def __init__(
        self, hours: Iterable[Span], time_off: Sequence[Span], zone: tzinfo, reserve: float = 0
    ) -> None:
        """`reserve` is the share of each shift that is kept free for breakdowns."""
        self.zone, self.reserve = zone, reserve
        dated = [(day, part) for day, span in _dated(hours, zone) for part in _less(span, time_off)]
        self.spans = [span for _, span in dated]
        self.span_days = [day for day, _ in dated]
        lengths = (round((end - start).total_seconds()) for start, end in self.spans)
        self.offsets = [0, *accumulate(lengths)]
        self.bounds: dict[date, tuple[int, int]] = {}
        for place, day in enumerate(self.span_days):
            first = self.bounds.get(day, (self.offsets[place],))[0]
            self.bounds[day] = first, self.offsets[place + 1]
        self.busy: defaultdict[date, list[tuple[int, int]]] = defaultdict(list)
        self.booked: defaultdict[date, int] = defaultdict(int)
        self.breakdowns: defaultdict[date, int] = defaultdict(int)
        self.now = 0

    def close_until(self, now: datetime) -> None:
        self.now = self._position(now)

    def spans_on(self, first: date, last: date) -> list[Span]:
        """The shifts that begin on these days, with their hours past midnight."""
        return self.spans[bisect_left(self.span_days, first) : bisect_right(self.span_days, last)]

    def hours_on(self, day: date) -> float:
        first, last = self.bounds.get(day, (0, 0))
        return (last - first) / 3600

    def hours_for_planning(self, day: date) -> float:
        """The shift less its reserve, plus as much of the reserve as breakdowns have taken."""
        kept_free = max(0, self.reserve * self.hours_on(day) - self.breakdowns[day] / 3600)
        return self.hours_on(day) - kept_free

    def free_hours(self, day: date) -> float:
        unbooked = seconds(self.hours_for_planning(day)) - self.booked[day]
        ahead = sum(last - first for first, last in self._gaps(day, []))
        return max(0, min(unbooked, ahead)) / 3600

    def hours_between(self, start: datetime, end: datetime) -> float:
        return (self._position(end) - self._position(start)) / 3600

    def is_working(self, moment: datetime) -> bool:
        place = self._span_at(moment)
        return place >= 0 and moment < self.spans[place][1]

    def day_of(self, moment: datetime) -> date:
        """A night shift belongs to the day on which it begins."""
        if self.is_working(moment):
            return self.span_days[self._span_at(moment)]
        return local_day(moment, self.zone)

    def book(self, start: datetime, hours: float, breakdown: bool = False) -> None:
        """Work that will not move. What is longer than its shift runs on into the next ones."""
        day, first, size = self.day_of(start), self._position(start), seconds(hours)
        if size <= seconds(self.hours_on(day)) or not (self.hours_on(day) or hours > 12):
            shares = {day: size}
        else:
            shares = self._shares(first, size)
        self._take(first, size, shares, breakdown)

    def book_by_clock(self, start: datetime, end: datetime, breakdown: bool = False) -> None:
        """Work with the times that a person gave it takes the working time between them."""
        first, size = self._position(start), seconds(self.hours_between(start, end))
        self._take(first, size, self._shares(first, size), breakdown)

    def _shares(self, first: int, size: int) -> dict[date, int]:
        return {
            day: overlap
            for day, (low, high) in self.bounds.items()
            if (overlap := min(high, first + size) - max(low, first)) > 0
        }

    def _take(self, first: int, size: int, shares: dict[date, int], breakdown: bool) -> None:
        for other, share in shares.items():
            self.busy[other].append((first, first + size))
            self.booked[other] += share
            self.breakdowns[other] += share * breakdown

    def starts(self, day: date, visits: Sequence[Visit]) -> dict[Hashable, datetime]:
        """A start for each visit, the first ones earliest. All keep theirs if all can."""
        kept = {
            visit.id: self._position(visit.start)
            for visit in visits
            if visit.start and self.is_working(visit.start) and self.day_of(visit.start) == day
        }
        places = self._fitted(day, visits, kept) or self._fitted(day, visits, {})
        return {id_: self._moment(p) for id_, p in (places or self._squeezed(day, visits)).items()}

    def first_gap(self, day: date, hours: float) -> datetime | None:
        """When work of this length could start without meeting what is booked."""
        places = self._fitted(day, [Visit(None, hours)], {})
        return self._moment(places[None]) if places else None

    def _fitted(
        self, day: date, visits: Sequence[Visit], kept: dict[Hashable, int]
    ) -> dict[Hashable, int]:
        places: dict[Hashable, int] = {}
        taken: list[tuple[int, int]] = []
        for visit in sorted(visits, key=lambda visit: visit.id not in kept):
            size, wanted = seconds(visit.hours), kept.get(visit.id)
            for first, last in self._gaps(day, taken):
                place = first if wanted is None else wanted
                if first <= place < last and place + size <= last:
                    places[visit.id] = place
                    taken += [(place, place + size)] * bool(size)
                    break
            else:
                return {}
        return places

    def _squeezed(self, day: date, visits: Sequence[Visit]) -> dict[Hashable, int]:
        """One after another, so that one may be interrupted by what is booked."""
        places: dict[Hashable, int] = {}
        gaps, (_, end), worked = self._gaps(day, []), self.bounds[day], 0
        for visit in visits:
            ahead, places[visit.id] = worked, end - 1
            for first, last in gaps:
                if ahead < last - first:
                    places[visit.id] = first + ahead
                    break
                ahead -= last - first
            worked += seconds(visit.hours)
        return places

    def _gaps(self, day: date, taken: list[tuple[int, int]]) -> list[tuple[int, int]]:
        first, last = self.bounds.get(day, (0, 0))
        gaps, first = [], max(first, self.now)
        for low, high in [*sorted(self.busy[day] + taken), (last, last)]:
            if first < min(low, last):
                gaps.append((first, min(low, last)))
            first = max(first, high)
        return gaps

    def _span_at(self, moment: datetime) -> int:
        return bisect_right(self.spans, (moment, datetime.max)) - 1

    def _position(self, moment: datetime) -> int:
        place = self._span_at(moment)
        if place < 0:
            return 0
        start, end = self.spans[place]
        return self.offsets[place] + round((min(moment, end) - start).total_seconds())

    def _moment(self, position: int) -> datetime:
        place = bisect_right(self.offsets, position) - 1
        return self.spans[place][0] + timedelta(seconds=position - self.offsets[place])


def _dated(hours: Iterable[Span], zone: tzinfo) -> list[tuple[date, Span]]:
    """Hours that run on through midnight stay with the evening, unless they never end."""
    joined: list[Span] = []
    dated = []
    for start, end in sorted(hours):
        if joined and joined[-1][1] >= start and end - joined[-1][0] <= _LONGEST_NIGHT:
            joined[-1] = joined[-1][0], max(end, joined[-1][1])
        elif not joined or end > joined[-1][1]:
            joined.append((max(start, joined[-1][1]) if joined else start, end))
    for span in joined:
        if span[0] < span[1]:
            dated.append((local_day(span[0], zone), span))
    return dated


def _less(span: Span, time_off: Sequence[Span]) -> list[Span]:
    parts = [span]
    for low, high in time_off:
        if low < span[1] and span[0] < high:
            cut = (((start, min(end, low)), (max(start, high), end)) for start, end in parts)
            parts = [part for pair in cut for part in pair if part[0] < part[1]]
    return parts
