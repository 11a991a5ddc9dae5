"""How much work a plan makes: in a year, and month by month."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from dateutil.relativedelta import relativedelta

from risk_management.planning.due import Ageing
from risk_management.planning.due import recurrence as recurrence
from risk_management.planning.interval import Interval

_DAYS_PER_YEAR = 365.25


def yearly_hours(hours: float, every: Interval | None) -> float:
    """The hours a year of a task that takes so many each time.

    >>> yearly_hours(2, Interval(3, "month"))
    8.0
    """
    return hours * _DAYS_PER_YEAR / every.average_days if every else 0.0


def parts_of_year(
    hours: float, every: Interval, ageing: Ageing | None, today: date
) -> list[tuple[float, Interval]]:
    """A task for `effort`, its hours shared between the coming year's young and old days."""
    if ageing is None:
        return [(hours, every)]
    young = min(max((ageing.on - today).days / _DAYS_PER_YEAR, 0), 1)
    parts = [(hours * young, ageing.young), (hours * (1 - young), ageing.old)]
    return [(share, interval) for share, interval in parts if interval]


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
    due_on: date,
    every: Interval | None,
    today: date,
    months: int = 12,
    ageing: Ageing | None = None,
) -> list[int]:
    """How often a task falls due in this month and those after it, if always done on time.

    An overdue task is taken to be done today.
    """
    counts = [0] * months
    day = first = max(due_on, today)
    while (place := (day.year - today.year) * 12 + day.month - today.month) < months:
        counts[place] += 1
        following = []
        if young := ageing.young if ageing else every:
            following.append(young.after(day, first.day))
        if ageing and ageing.old:
            following.append(max(ageing.old.after(day, first.day), ageing.on))
        if not following:
            break
        day = min(following)
        if ageing and day == ageing.on:
            first = day
    return counts
