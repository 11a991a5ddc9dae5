"""Group one machine's due tasks into orders, and reconcile them with the orders that exist."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta

from risk_management.planning.due import Due
from risk_management.planning.task import Task

HORIZON_DAYS = 30
GROUPING_DAYS = 7


@dataclass(frozen=True)
class Job:
    """A task with a due date. `needs_stop` marks a date that a major stop has set."""

    task_id: int
    team_id: int | None
    due_on: date
    last_done_on: date | None = None
    needs_stop: bool = False


@dataclass(frozen=True)
class OpenOrder:
    """An order that is neither closed nor cancelled. `touched`: a person started or changed it."""

    id: int
    on: date | None
    task_ids: frozenset[int]
    touched: bool = False


@dataclass(frozen=True)
class PlannedOrder:
    """An order as it should be. `order_id` names the untouched order to use for it, if any."""

    team_id: int
    on: date
    task_ids: tuple[int, ...]
    order_id: int | None = None


@dataclass(frozen=True)
class OrderChanges:
    """What one machine's orders should become.

    `merged_ids` are untouched orders whose tasks are all on other orders now, and `withdrawn_ids`
    those that are no longer needed. `too_late` lists each touched order that is planned for after
    a task's due date, with the earliest such date. `teamless_task_ids` are due but have no team.
    """

    orders: tuple[PlannedOrder, ...]
    merged_ids: tuple[int, ...]
    withdrawn_ids: tuple[int, ...]
    too_late: tuple[tuple[int, date], ...]
    teamless_task_ids: tuple[int, ...]


def job_for(task: Task, due: Due, team_id: int | None) -> Job:
    """The job of a task that has a date."""
    assert due.on
    last_done_on = task.last_done.on if task.last_done else None
    return Job(task.id, team_id, due.on, last_done_on, due.cause == "stop")


def plan_orders(jobs: Iterable[Job], open_orders: Sequence[OpenOrder], today: date) -> OrderChanges:
    """Plan one machine. Touched orders keep their date and tasks; the others are rearranged."""
    by_task = {job.task_id: job for job in jobs}
    touched = [order for order in open_orders if order.touched]
    held = _held(open_orders)
    by_team = _by_team(by_task.values(), held)
    wanted = _wanted(by_team, today)
    orders, spare = _reuse(wanted, [order for order in open_orders if not order.touched])
    placed = held.union(*(order.task_ids for order in orders))
    return OrderChanges(
        orders=tuple(orders),
        merged_ids=tuple(order.id for order in spare if order.task_ids <= placed),
        withdrawn_ids=tuple(order.id for order in spare if not order.task_ids <= placed),
        too_late=tuple(
            (order.id, needed_on) for order in touched if (needed_on := _missed(order, by_task))
        ),
        teamless_task_ids=tuple(job.task_id for job in by_team[None]),
    )


def regrouped_on(jobs: Iterable[Job], open_orders: Sequence[OpenOrder], today: date) -> date | None:
    """The first later day on which the same jobs make other orders than today, if any."""
    by_team = _by_team(jobs, _held(open_orders))
    # Grouping compares a due date with the day in these three ways only.
    days = {
        job.due_on - timedelta(days=ahead)
        for team_jobs in by_team.values()
        for job in team_jobs
        for ahead in (HORIZON_DAYS, GROUPING_DAYS, 0)
        if (job.due_on - today).days > ahead
    }
    now = _wanted(by_team, today)
    return next((day for day in sorted(days) if _wanted(by_team, day) != now), None)


def _held(open_orders: Sequence[OpenOrder]) -> set[int]:
    return {task_id for order in open_orders if order.touched for task_id in order.task_ids}


def _by_team(jobs: Iterable[Job], held: set[int]) -> dict[int | None, list[Job]]:
    by_team: defaultdict[int | None, list[Job]] = defaultdict(list)
    for job in sorted(jobs, key=lambda job: (job.due_on, job.task_id)):
        if job.task_id not in held:
            by_team[job.team_id].append(job)
    return by_team


def _wanted(by_team: dict[int | None, list[Job]], today: date) -> list[PlannedOrder]:
    return [
        order
        for team_id, team_jobs in by_team.items()
        if team_id is not None
        for order in _group(team_id, team_jobs, today)
    ]


def _group(team_id: int, jobs: list[Job], today: date) -> list[PlannedOrder]:
    """Open an order at the earliest due date, pull in what follows closely, and repeat."""
    orders = []
    while jobs and jobs[0].due_on <= today + timedelta(days=HORIZON_DAYS):
        on = jobs[0].due_on
        task_ids = tuple(job.task_id for job in jobs if _joins(job, on, today))
        orders.append(PlannedOrder(team_id, on, task_ids))
        jobs = [job for job in jobs if job.task_id not in task_ids]
    return orders


def _joins(job: Job, on: date, today: date) -> bool:
    workday = max(on, today)
    if job.due_on <= workday:
        return True
    # Pulling is pointless before the machine has stopped, or back to the day of the last check.
    if job.needs_stop or (job.last_done_on is not None and job.last_done_on >= on):
        return False
    return job.due_on <= workday + timedelta(days=GROUPING_DAYS)


def _reuse(
    wanted: list[PlannedOrder], untouched: list[OpenOrder]
) -> tuple[list[PlannedOrder], list[OpenOrder]]:
    """Give each wanted order the existing one that shares most tasks with it; return the rest."""
    overlaps = sorted(
        (-shared, order.id, index)
        for index, planned in enumerate(wanted)
        for order in untouched
        if (shared := len(order.task_ids.intersection(planned.task_ids)))
    )
    orders = list(wanted)
    spare = {order.id: order for order in untouched}
    for _shared, order_id, index in overlaps:
        if order_id in spare and orders[index].order_id is None:
            orders[index] = replace(orders[index], order_id=order_id)
            del spare[order_id]
    return orders, list(spare.values())


def _missed(order: OpenOrder, by_task: dict[int, Job]) -> date | None:
    dates = [by_task[task_id].due_on for task_id in order.task_ids if task_id in by_task]
    if dates and (order.on is None or order.on > min(dates)):
        return min(dates)
    return None
