"""What a machine's failures and stops add up to in a period. Times are minutes on the clock."""

from collections.abc import Iterable, Sequence
from dataclasses import astuple, dataclass
from datetime import datetime
from operator import add
from statistics import fmean

from ..errors import InputError
from ..messages import Message
from .rates import Rates, checked_times, study_rates
from .stops import Stop, merge_stops, minutes_between

_DAY_MINUTES = 24 * 60


@dataclass(frozen=True)
class Period:
    """A figure is None where the period cannot give it.

    `uptimes` and `downtimes` have one whole entry for each stop by failure that begins in the
    period. The totals hold only the minutes inside it. `untimed_failures` have no stop times.
    """

    uptimes: tuple[float, ...]
    downtimes: tuple[float, ...]
    running: float
    down: float
    planned: float = 0
    waiting_down: float = 0
    waiting_planned: float = 0
    untimed_failures: int = 0

    @property
    def failures(self) -> int:
        return len(self.downtimes) + self.untimed_failures

    @property
    def is_timed(self) -> bool:
        """False if failures are known only by their dates, which say nothing of downtime."""
        return bool(self.downtimes or self.down or not self.untimed_failures)

    @property
    def mtbf(self) -> float | None:
        return self.running / self.failures if self.failures else None

    @property
    def mean_downtime(self) -> float | None:
        return fmean(self.downtimes) if self.downtimes else None

    @property
    def rates(self) -> Rates | None:
        return study_rates(self.uptimes, self.downtimes)

    @property
    def observed_availability(self) -> float | None:
        """Against all downtime after failures; planned stops are left out."""
        return self._running_against(self.down)

    @property
    def inherent_availability(self) -> float | None:
        """Against repair work alone."""
        return self._running_against(self.down - self.waiting_down)

    @property
    def achieved_availability(self) -> float | None:
        """Against repair work and planned work, without waiting."""
        work = self.down - self.waiting_down + self.planned - self.waiting_planned
        return self._running_against(work)

    @property
    def operational_availability(self) -> float | None:
        """Against every stop."""
        return self._running_against(self.down + self.planned)

    def _running_against(self, stopped: float) -> float | None:
        total = self.running + max(stopped, 0)
        return self.running / total if total and self.is_timed else None


def period_of_cycles(uptimes: Sequence[float], downtimes: Sequence[float]) -> Period:
    """A period made of these runs, each ended by a failure and its downtime.

    >>> period_of_cycles([50, 40], [4, 6]).observed_availability
    0.9
    """
    if len(uptimes) != len(downtimes):
        raise InputError(Message("Each uptime needs its downtime."))
    running, down = (float(checked_times(times).sum()) for times in (uptimes, downtimes))
    return Period(tuple(uptimes), tuple(downtimes), running, down)


class History:
    """A machine's stops, and the moments of failures that have no stop times.

    Failures that overlap count once, and so do untimed ones at one moment or during another's stop.
    """

    def __init__(self, stops: Iterable[Stop], untimed: Iterable[datetime] = ()) -> None:
        self._stops = merge_stops(stops)
        failures = [stop for stop in self._stops if not stop.planned]
        self._untimed = [
            moment
            for moment in set(untimed)
            if not any(stop.start <= moment < stop.end for stop in failures)
        ]

    def period(self, start: datetime, end: datetime) -> Period:
        inside = self._inside(start, end)
        down, planned = ([s for s in inside if s.planned == kind] for kind in (False, True))
        clock = max(0.0, minutes_between(start, end))
        cycles = self._cycles(start, end)
        return Period(
            uptimes=tuple(uptime for uptime, _ in cycles),
            downtimes=tuple(downtime for _, downtime in cycles),
            running=max(0.0, clock - sum(stop.minutes for stop in inside)),
            down=sum(stop.minutes for stop in down),
            planned=sum(stop.minutes for stop in planned),
            waiting_down=sum(stop.waiting for stop in down),
            waiting_planned=sum(stop.waiting for stop in planned),
            untimed_failures=sum(start <= moment < end for moment in self._untimed),
        )

    def periods(self, spans: Iterable[tuple[datetime, datetime]]) -> Period:
        """Several stretches of time, taken as one period."""
        total = period_of_cycles((), ())
        for start, end in spans:
            total = Period(*map(add, astuple(total), astuple(self.period(start, end))))
        return total

    def lost_hours(self, start: datetime, end: datetime, hours_per_day: float = 24) -> float:
        """The working hours that failures took: no more than `hours_per_day` in any 24."""
        minutes = 0.0
        for stop in self._inside(start, end):
            if not stop.planned:
                days, rest = divmod(stop.minutes, _DAY_MINUTES)
                minutes += days * 60 * hours_per_day + min(rest, 60 * hours_per_day)
        return minutes / 60

    def downtime_cost(
        self, start: datetime, end: datetime, hourly_rate: float, hours_per_day: float = 24
    ) -> float:
        return hourly_rate * self.lost_hours(start, end, hours_per_day)

    def _inside(self, start: datetime, end: datetime) -> list[Stop]:
        return [s.within(start, end) for s in self._stops if s.start < end and s.end > start]

    def _cycles(self, start: datetime, end: datetime) -> list[tuple[float, float]]:
        """The first uptime counts from the period's start, as what went before may be unknown."""
        cycles, uptime, since = [], 0.0, start
        for stop in self._stops:
            if stop.start >= end:
                break
            uptime += max(0.0, minutes_between(since, stop.start))
            since = max(since, stop.end)
            if not stop.planned and stop.start >= start:
                cycles.append((uptime, stop.minutes))
                uptime = 0.0
        return cycles


def failure_rate(failures: int, operating_hours: float) -> float | None:
    """Failures per operating hour."""
    return failures / operating_hours if operating_hours > 0 else None
