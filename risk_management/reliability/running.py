"""A machine's usage from all that is known of it, such that what it has run already stands.

Only two readings of one meter say what was run between them. Any other time is assumed, at the
rate that held then: a later rate, a later reading or another meter does not reach back.
"""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from itertools import pairwise
from typing import NamedTuple

from .stops import Stop
from .usage import DAY, RECENT, Reading, Usage, from_readings, from_schedule

# Readings over less than this may show a quiet weekend rather than the machine's duty.
SETTLED = timedelta(days=28)
# Below this share of its usual rate a machine is idle, and may start again any day.
IDLE_SHARE = 0.25
# Below this share of its hours a day, even long readings show only that it has stood still.
STANDING_SHARE = 0.05


class EarlierRate(NamedTuple):
    """The hours a day that held until a moment."""

    until: datetime
    per_day: float


def scheduled(
    per_day: float, earlier: Sequence[EarlierRate], origin: datetime, stops: Sequence[Stop] = ()
) -> Usage:
    """As `from_schedule`, with each of the `earlier` rates, oldest first, for its own time."""
    now = from_schedule(per_day, origin, stops)
    if not earlier:
        return now
    running = from_schedule(1, origin, stops)
    moments = sorted({*running.moments, *(rate.until for rate in earlier)})
    totals = [0.0]
    for start, end in pairwise(moments):
        then = next((rate.per_day for rate in earlier if end <= rate.until), per_day)
        totals.append(totals[-1] + then * running.between(start, end))
    return Usage(tuple(moments), tuple(totals), per_day, earlier[0].per_day, "schedule")


def metered(readings: Iterable[Reading], schedule: Usage | None) -> Usage | None:
    """The meter where it has been read, and what was assumed at the time where it has not."""
    ordered = sorted(readings, key=lambda reading: (reading.at, reading.new_meter))
    if not ordered:
        return schedule
    # Refuses a meter that runs backwards.
    from_readings(ordered)
    pace = _Pace()
    points = [(ordered[0].at, ordered[0].value)]
    for earlier, later in pairwise(ordered):
        if later.new_meter:
            points += _assumed(points[-1], later.at, pace.rate(schedule), schedule)
        else:
            points.append((later.at, points[-1][1] + later.value - earlier.value))
            pace.add(later.at - earlier.at, later.value - earlier.value)
    (first, start), (last, _total) = points[0], points[-1]
    rate = pace.rate(schedule)
    if schedule is None:
        # The highest, so that a quiet spell never takes back what was assumed before the readings.
        usage = _through(points, rate or 0, pace.highest)
        return None if rate is None else replace(usage, read_at=last)
    before = [(at, start - schedule.between(at, first)) for at in schedule.moments if at < first]
    if rate is None and schedule.moments[-1] > last:
        points += _assumed(points[-1], schedule.moments[-1], None, schedule)
    per_day = schedule.per_day if rate is None else rate
    return replace(_through(before + points, per_day, schedule.earlier_per_day), read_at=last)


class _Pace:
    """What the readings so far say of the machine's duty, over the time that they cover."""

    def __init__(self) -> None:
        self.covered = [timedelta()]
        self.run = [0.0]
        self.highest = 0.0

    def add(self, span: timedelta, run: float) -> None:
        self.covered.append(self.covered[-1] + span)
        self.run.append(self.run[-1] + run)
        if self.covered[-1] >= DAY:
            self.highest = max(self.highest, self._since(0))

    def _since(self, place: int) -> float:
        return (self.run[-1] - self.run[place]) / ((self.covered[-1] - self.covered[place]) / DAY)

    def rate(self, schedule: Usage | None) -> float | None:
        """The daily rate to assume from here; None where the schedule is the better guide."""
        if self.covered[-1] < DAY:
            return None
        recent = self._since(max(0, bisect_right(self.covered, self.covered[-1] - RECENT) - 1))
        usual = self._since(0)
        rate = usual if recent < IDLE_SHARE * usual else recent
        least_share = IDLE_SHARE if self.covered[-1] < SETTLED else STANDING_SHARE
        return None if schedule and rate < least_share * schedule.per_day else rate


def _assumed(
    since: tuple[datetime, float], until: datetime, rate: float | None, schedule: Usage | None
) -> list[tuple[datetime, float]]:
    start, total = since
    if rate is not None or schedule is None:
        return [(until, total + (rate or 0) * ((until - start) / DAY))]
    moments = [at for at in schedule.moments if start < at < until]
    return [(at, total + schedule.between(start, at)) for at in (*moments, until)]


def _through(points: list[tuple[datetime, float]], per_day: float, earlier: float) -> Usage:
    moments, totals = zip(*points, strict=True)
    return Usage(moments, totals, per_day, earlier, "meter")
