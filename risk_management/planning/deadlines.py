"""How long a finding may wait, how far work may be deferred, and what counts as on time."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from types import MappingProxyType
from typing import Literal

from risk_management.planning.interval import Interval
from risk_management.planning.task import Task

Severity = Literal["watch", "repair", "stop"]
SEVERITIES: tuple[Severity, ...] = ("watch", "repair", "stop")
# The zone of a weak point that nobody has assessed yet.
INTERIM_ZONE = 4


@dataclass(frozen=True)
class Allowance:
    """In one zone, the days allowed for a finding of each severity, and for a deferral."""

    watch_days: int
    repair_days: int
    deferral_days: int


DEFAULT_ALLOWANCES: Mapping[int, Allowance] = MappingProxyType(
    {
        1: Allowance(180, 90, 90),
        2: Allowance(120, 60, 60),
        3: Allowance(90, 30, 30),
        4: Allowance(60, 14, 14),
        5: Allowance(30, 7, 7),
    }
)


@dataclass(frozen=True)
class DeferralLimit:
    """The last day to which work may be deferred, and what sets it."""

    on: date
    source: Literal["zone", "ceiling", "meter", "stop", "trend"]


def finding_deadline(found_on: date, severity: Severity, allowance: Allowance) -> date:
    """A finding that stops the machine is due on the day it is found."""
    days = {"watch": allowance.watch_days, "repair": allowance.repair_days, "stop": 0}
    return found_on + timedelta(days=days[severity])


def deadline_before_limit(found_on: date, reaches_on: date) -> date:
    """Halfway to the day on which readings reach their limit.

    >>> deadline_before_limit(date(2030, 1, 1), date(2030, 1, 22))
    datetime.date(2030, 1, 11)
    """
    return found_on + timedelta(days=max((reaches_on - found_on).days // 2, 0))


def finding_deferral_limit(due_on: date, severity: Severity, allowed_days: int) -> DeferralLimit:
    """Counted from the first deadline, so that deferring again gains nothing."""
    if severity == "stop":
        return DeferralLimit(due_on, "stop")
    return DeferralLimit(due_on + timedelta(days=allowed_days), "zone")


def task_deferral_limit(
    task: Task, due_on: date, allowed_days: int, old_on: date | None = None
) -> DeferralLimit:
    """The zone's allowance from `due_on`, but never past the task's ceiling or its meter limit.

    For a task never done, those may have run out already. Those for an old machine hold from
    `old_on`.
    """
    limits = (
        [DeferralLimit(task.trend.reaches_on - timedelta(days=1), "trend")] if task.trend else []
    )
    if task.timing == "interval":
        done = task.last_done
        for ceiling, meter, holds_from in (
            (task.ceiling, task.meter, date.min),
            (task.old_ceiling, task.old_meter, old_on or date.max),
        ):
            if ceiling:
                on = ceiling.after(done.on, done.day_of_month) if done else due_on
                limits.append(DeferralLimit(max(on, holds_from), "ceiling"))
            if meter:
                limits.append(DeferralLimit(max(meter.on or due_on, holds_from), "meter"))
    limits.append(DeferralLimit(due_on + timedelta(days=allowed_days), "zone"))
    return min(limits, key=lambda limit: limit.on)


def on_time_until(due_on: date, every: Interval | None, percent: int, most_days: int) -> date:
    """The due date plus a grace: `percent` of the interval in whole days, `most_days` at most.

    Work with no interval has no grace.

    >>> on_time_until(date(2030, 1, 1), Interval(3, "month"), 10, 28)
    datetime.date(2030, 1, 10)
    """
    days = int(every.average_days * percent / 100) if every else 0
    return due_on + timedelta(days=min(days, most_days))


def notice_until(
    today: date, was_on_time_until: date, every: Interval | None, percent: int, most_days: int
) -> date:
    """For a date that a shorter interval has just put in the past, which nobody could have met.

    Its grace counts from today, but never ends later than it would have without the change.

    >>> notice_until(date(2030, 1, 1), date(2030, 3, 1), Interval(3, "month"), 10, 28)
    datetime.date(2030, 1, 10)
    """
    return min(on_time_until(today, every, percent, most_days), was_on_time_until)


def compliance_percent(on_time: int, due: int) -> int | None:
    """Rounded down, so that 100 means that nothing was missed. None if nothing was due.

    >>> compliance_percent(199, 200)
    99
    """
    return 100 * on_time // due if due else None
