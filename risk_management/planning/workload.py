"""How much work a plan makes: in a year, and month by month."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from dateutil.relativedelta import relativedelta

from risk_management.planning.due import Due
from risk_management.planning.interval import LONGEST_DAYS, Interval

_DAYS_PER_YEAR = 365.25


def recurrence(due: Due) -> Interval | None:
    """How often a task comes round: by the calendar or, if sooner, by the meter at today's use."""
    intervals = [due.limit.interval] if due.limit else []
    if due.meter and due.meter.per_day:
        days = round(min(due.meter.interval / due.meter.per_day, LONGEST_DAYS))
        intervals.append(Interval(max(1, days), "day"))
    return min(intervals, key=lambda interval: interval.average_days, default=None)


def yearly_hours(hours: float, every: Interval | None) -> float:
    """The hours a year of a task that takes so many each time.

    >>> yearly_hours(2, Interval(3, "month"))
    8.0
    """
    return hours * _DAYS_PER_YEAR / every.average_days if every else 0.0


@dataclass(frozen=True)
class Effort:
    """Hours a year under the plan, and if the same tasks all had one flat interval."""

    planned: float = 0
    flat: float = 0

    @property
    def moved(self) -> float:
        return self.planned - self.flat

    def priced(self, hourly_cost: float) -> "Effort":
        return Effort(self.planned * hourly_cost, self.flat * hourly_cost)


def effort(tasks: Iterable[tuple[float, Interval]], flat: Interval) -> Effort:
    """`tasks` are each one's hours and interval."""
    given = list(tasks)
    return Effort(
        planned=sum(yearly_hours(hours, every) for hours, every in given),
        flat=sum(yearly_hours(hours, flat) for hours, _ in given),
    )


def month_starts(today: date, offsets: Iterable[int]) -> list[date]:
    return [today + relativedelta(months=offset, day=1) for offset in offsets]


def times_by_month(
    due_on: date, every: Interval | None, today: date, months: int = 12
) -> list[int]:
    """How often a task falls due in this month and those after it, if always done on time.

    An overdue task is taken to be done today.
    """
    counts = [0] * months
    day = first = max(due_on, today)
    while (place := (day.year - today.year) * 12 + day.month - today.month) < months:
        counts[place] += 1
        if not every:
            break
        day = every.after(day, first.day)
    return counts
