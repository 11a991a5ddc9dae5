"""A task with a due date, as the grouping into orders sees it."""

from collections.abc import Hashable
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from risk_management.planning.due import Due, recurrence
from risk_management.planning.task import Task


class Hold(NamedTuple):
    """A decision to do work on a day, however far off: in a shutdown, or in a ramp-up."""

    on: date
    shutdown_id: int = 0


@dataclass(frozen=True)
class Job:
    """`needs_stop` marks a date that a major stop has set. `every_days` is how often it recurs.

    Jobs that differ in `apart`, such as by their skill, share no order. `shift_hours` is the
    length of its team's shift, if that is known.
    """

    task_id: int
    team_id: int | None
    due_on: date
    last_done_on: date | None = None
    needs_stop: bool = False
    hours: float = 0
    zone: int | None = None
    every_days: float | None = None
    service_id: int | None = None
    stands_alone: bool = False
    apart: Hashable = None
    hold: Hold | None = None
    shift_hours: float = 0


def job_for(task: Task, due: Due, team_id: int | None) -> Job:
    """The job of a task that has a date."""
    assert due.on
    every = recurrence(due)
    # Until the machine is old, no round of a service takes in the steps that wait for that.
    waits = due.waits_for_age and task.only_old
    return Job(
        task.id,
        team_id,
        due.on,
        task.last_done.on if task.last_done else None,
        due.cause == "stop",
        task.hours,
        task.zone,
        every.average_days if every and not waits else None,
        None if waits else task.service_id,
        task.stands_alone,
    )
