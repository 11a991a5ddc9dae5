"""When one task is next due, and why."""

from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import Literal

from risk_management.planning.age import FORESIGHT
from risk_management.planning.deadlines import task_deferral_limit
from risk_management.planning.interval import LONGEST_DAYS, Interval
from risk_management.planning.policy import Cell, Policy, cells_up_to
from risk_management.planning.task import Completion, Machine, MeterLimit, Task

Cause = Literal[
    # with a date
    "first",
    "interval",
    "meter",
    "finding",
    "stop",
    # without one
    "out_of_service",
    "age",
    "zone",
    "unassessed",
    "awaits_finding",
    "awaits_stop",
    "awaits_usage",
    "steps",
]


@dataclass(frozen=True)
class Limit:
    """One bound on a task's interval. `cell` is set when it comes from the table of zones."""

    source: Literal["zone", "ceiling", "study", "old_ceiling", "trend"]
    interval: Interval
    cell: Cell | None = None


@dataclass(frozen=True)
class Ageing:
    """How often a task comes round before the machine turns old `on` a day, and from then."""

    on: date
    young: Interval | None
    old: Interval | None


@dataclass(frozen=True, kw_only=True)
class Due:
    """A task's next date with its reasons.

    `limit` is the bound that sets the interval and `other_limits` are those it beat. `age_effect`
    is "extra" for a task that only old machines get, and "shorter" when age sets the interval.
    `planned_since` is to be stored and passed back in with the task. `meter` is the task's limit
    by the meter, whether or not it comes before those by the calendar. `deferred_from` is the
    date that an approved deferral has replaced. `waits_for_age` marks a date that an old machine's
    interval would put before the machine is old.
    """

    cause: Cause
    on: date | None = None
    day_of_month: int | None = None
    limit: Limit | None = None
    other_limits: tuple[Limit, ...] = ()
    age_effect: Literal["extra", "shorter"] | None = None
    stop_id: int | None = None
    planned_since: date | None = None
    meter: MeterLimit | None = None
    deferred_from: date | None = None
    ageing: Ageing | None = None
    waits_for_age: bool = False


def recurrence(due: Due) -> Interval | None:
    """How often a task comes round: by the calendar or, if sooner, by the meter at today's use."""
    intervals = [due.limit.interval] if due.limit else []
    if due.meter and due.meter.per_day:
        days = round(min(due.meter.interval / due.meter.per_day, LONGEST_DAYS))
        intervals.append(Interval(max(1, days), "day"))
    return min(intervals, key=lambda interval: interval.average_days, default=None)


def completion(done_on: date, due_on: date | None, day_of_month: int | None) -> Completion:
    """Work done on its due date keeps its day of the month; other work counts from its own day."""
    kept = day_of_month if done_on == due_on else None
    return Completion(done_on, kept or done_on.day)


def due_for(task: Task, machine: Machine, policy: Policy, today: date) -> Due:
    """The earliest of the dates that the intervals, a finding and a major stop call for."""
    if not machine.in_service:
        return Due(cause="out_of_service")
    if task.has_steps:
        return Due(cause="steps")
    since = min(task.planned_since or today, today)
    due = _across_birthday(task, machine, policy, since, today)
    if due.planned_since and (task.timing == "stop" or task.also_at_stop):
        due = _pulled_in_by_stop(due, task, machine, since)
    # A finding stays on the plan even if the task's zone or age limit has lapsed since.
    if task.follow_up_on and (due.on is None or task.follow_up_on <= due.on):
        due = replace(due, cause="finding", on=task.follow_up_on, day_of_month=None, stop_id=None)
    return _deferred(due, task, machine)


def _across_birthday(task: Task, machine: Machine, policy: Policy, since: date, today: date) -> Due:
    """An old machine's limits hold from the day it turns old, so no date jumps on that day."""
    due, old_on = _regular_due(task, machine, policy, since), machine.old_on
    if old_on is None or task.timing != "interval":
        return due
    near = (old_on - today) <= FORESIGHT
    if due.on and (due.on >= old_on) == machine.old and (machine.old or not near):
        return due
    if not (near or due.on):
        return due
    other = _regular_due(task, replace(machine, old=not machine.old), policy, since)
    young, old = (other, due) if machine.old else (due, other)
    if old.on is None:
        return due
    ageing = Ageing(old_on, recurrence(young), recurrence(old))
    on = max(old.on, old_on)
    if task.only_old and task.service_id not in (None, task.id) and not machine.old:
        on = _first_round_from(old_on, old.on, ageing.old)
    if young.on and young.on <= on:
        return replace(due if young.on == due.on else young, ageing=ageing)
    if on == old.on:
        return replace(old, ageing=ageing)
    return replace(old, on=on, day_of_month=None, ageing=ageing, waits_for_age=True)


def _first_round_from(old_on: date, due_on: date, every: Interval | None) -> date:
    """A step for old machines starts with a round of its service, and not on a day of its own."""
    day = due_on
    while every and day < old_on:
        day = every.after(day, due_on.day)
    return max(day, old_on)


def _deferred(due: Due, task: Task, machine: Machine) -> Due:
    """A deferral lapses when the work is done, or when evidence calls for it sooner."""
    deferral, last_done_on = task.deferral, task.last_done and task.last_done.on
    if not (deferral and due.on) or due.on < deferral.due_on:
        return due
    limit = task_deferral_limit(task, deferral.due_on, deferral.allowed_days, machine.old_on)
    until = min(deferral.until, limit.on)
    if last_done_on != deferral.last_done_on or until <= due.on:
        return due
    return replace(due, on=until, day_of_month=None, deferred_from=deferral.due_on)


def _regular_due(task: Task, machine: Machine, policy: Policy, since: date) -> Due:
    if reason := task.left_out(machine):
        return Due(cause=reason)
    extra: Literal["extra"] | None = "extra" if task.only_old else None
    if task.timing != "interval" and task.trend and task.last_done:
        limit = Limit("trend", task.trend.interval(task.last_done.on))
        return Due(
            cause="interval", on=_after(limit, task.last_done), limit=limit, planned_since=since
        )
    if task.timing != "interval":
        waiting: Cause = "awaits_finding" if task.timing == "finding" else "awaits_stop"
        return Due(cause=waiting, age_effect=extra, planned_since=since)

    due = _by_calendar(task, machine, policy, since, extra)
    meters = filter(None, [task.meter, task.old_meter if machine.old else None])
    meter = min(meters, key=lambda meter: meter.interval, default=None)
    if meter is None:
        return due
    by_age = extra or ("shorter" if meter is not task.meter else None)
    due = replace(due, meter=meter, age_effect=due.age_effect or by_age, planned_since=since)
    if task.last_done is None:
        return replace(due, cause="first", on=since)
    if meter.on is None:
        return due if due.on else replace(due, cause="awaits_usage")
    # Work is planned by the day, so closing an order never raises another for the same day.
    on = max(meter.on, task.last_done.on + timedelta(days=1))
    if due.on and due.on <= on:
        return due
    return replace(due, cause="meter", on=on, day_of_month=None, age_effect=by_age)


def _by_calendar(
    task: Task, machine: Machine, policy: Policy, since: date, extra: Literal["extra"] | None
) -> Due:
    start = task.last_done or Completion(since, since.day)
    limits = _limits(task, machine.old, policy, start)
    if not limits:
        return Due(cause="unassessed")
    limit, *others = limits
    next_on = _after(limit, start)
    if_young = _limits(task, False, policy, start)
    shortened = bool(if_young) and next_on < _after(if_young[0], start)
    return Due(
        cause="interval" if task.last_done else "first",
        on=next_on if task.last_done else since,
        day_of_month=start.day_of_month if limit.interval.in_months else None,
        limit=limit,
        other_limits=tuple(others),
        age_effect=extra or ("shorter" if shortened else None),
        planned_since=since,
    )


def _limits(task: Task, old: bool, policy: Policy, start: Completion) -> list[Limit]:
    """The zone's interval, the ceiling and the study's, the one that falls due first leading."""
    limits = []
    if task.zone and (cells := cells_up_to(policy, Cell(task.kind, old, task.zone))):
        by_zone = (Limit("zone", policy[cell], cell) for cell in cells)
        limits.append(min(by_zone, key=lambda limit: _after(limit, start)))
    if task.ceiling:
        limits.append(Limit("ceiling", task.ceiling))
    if task.study:
        limits.append(Limit("study", task.study))
    if task.trend and task.last_done:
        limits.append(Limit("trend", task.trend.interval(start.on)))
    if old and task.old_ceiling:
        limits.append(Limit("old_ceiling", task.old_ceiling))
    return sorted(limits, key=lambda limit: _after(limit, start))


def _after(limit: Limit, start: Completion) -> date:
    return limit.interval.after(start.on, start.day_of_month)


def _pulled_in_by_stop(due: Due, task: Task, machine: Machine, since: date) -> Due:
    calls = [
        (max(stop.starts_on, since), stop.id)
        for stop in machine.stops
        if stop.id not in task.served_stop_ids
        and (stop.ended_on is None or stop.ended_on >= since)
        and (task.last_done is None or task.last_done.on < stop.starts_on)
    ]
    if not calls:
        return due
    on, stop_id = min(calls)
    if due.on is not None and due.on <= on:
        return due
    return replace(due, cause="stop", on=on, day_of_month=None, stop_id=stop_id)
