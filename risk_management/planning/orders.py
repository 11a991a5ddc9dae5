"""Group one machine's due tasks into orders, and reconcile them with the orders that exist."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta

from risk_management.planning.job import Hold
from risk_management.planning.job import Job as Job
from risk_management.planning.job import job_for as job_for
from risk_management.planning.services import with_services

HORIZON_DAYS = 30
GROUPING_DAYS = 7
SHIFT_HOURS = 8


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
    hold: Hold | None = None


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


def plan_orders(
    jobs: Iterable[Job], open_orders: Sequence[OpenOrder], today: date, shift_hours: float = 0
) -> OrderChanges:
    """Plan one machine. Touched orders keep their date and tasks; the others are rearranged.

    With `shift_hours`, no order is longer than that, unless one task is.
    """
    by_task = {job.task_id: job for job in jobs}
    touched = [order for order in open_orders if order.touched]
    held = _held(open_orders)
    by_team = _by_team(by_task.values(), held)
    wanted = _wanted(by_team, today, shift_hours)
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


def regrouped_on(
    jobs: Iterable[Job], open_orders: Sequence[OpenOrder], today: date, shift_hours: float = 0
) -> date | None:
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
    now = _wanted(by_team, today, shift_hours)
    return next((day for day in sorted(days) if _wanted(by_team, day, shift_hours) != now), None)


def _held(open_orders: Sequence[OpenOrder]) -> set[int]:
    return {task_id for order in open_orders if order.touched for task_id in order.task_ids}


def _by_team(jobs: Iterable[Job], held: set[int]) -> dict[int | None, list[Job]]:
    by_team: defaultdict[int | None, list[Job]] = defaultdict(list)
    for job in sorted(jobs, key=lambda job: (job.due_on, job.task_id)):
        if job.task_id not in held:
            by_team[job.team_id].append(job)
    return by_team


def _wanted(
    by_team: dict[int | None, list[Job]], today: date, shift_hours: float
) -> list[PlannedOrder]:
    return [
        order
        for team_id, team_jobs in by_team.items()
        if team_id is not None
        for order in _group(team_id, team_jobs, today, shift_hours)
    ]


def _group(team_id: int, jobs: list[Job], today: date, shift_hours: float) -> list[PlannedOrder]:
    """Open an order at the earliest due date, pull in what follows closely, and repeat."""
    orders = []
    free = [job for job in jobs if job.hold is None]
    for hold in sorted({job.hold for job in jobs if job.hold}):
        together = [job for job in jobs if job.hold == hold]
        if hold.shutdown_id and any(job.service_id for job in together):
            # A service brings its smaller ones, but none that is due before the shutdown.
            later = [job for job in free if job.service_id and job.due_on >= hold.on]
            together = with_services(together, together + later, hold.on)
            free = [job for job in free if job not in together]
        for part in _in_orders(together, shift_hours):
            orders.append(
                PlannedOrder(team_id, hold.on, tuple(j.task_id for j in part), None, hold)
            )
    jobs = free
    while jobs and jobs[0].due_on <= today + timedelta(days=HORIZON_DAYS):
        on = jobs[0].due_on
        together = with_services([job for job in jobs if _joins(job, jobs[0], today)], jobs, on)
        for part in _in_orders(together, shift_hours):
            # The parts of a service stay on its day. Checks that did not fit return to their own.
            day = on if any(job.service_id for job in part) else part[0].due_on
            orders.append(PlannedOrder(team_id, day, tuple(job.task_id for job in part)))
        placed = set(together)
        jobs = [job for job in jobs if job not in placed]
    return orders


def _in_orders(jobs: list[Job], shift_hours: float) -> list[list[Job]]:
    kinds: dict[Hashable, list[Job]] = defaultdict(list)
    for job in jobs:
        kinds[job.apart].append(job)
    longest = min(filter(None, [shift_hours, jobs[0].shift_hours]), default=0)
    return [part for alike in kinds.values() for part in _in_shifts(alike, longest)]


def _in_shifts(jobs: list[Job], shift_hours: float) -> list[list[Job]]:
    """The riskiest work fills the first order. A service that fits a shift is kept whole."""
    # Durations are typed in minutes, and their sums are not exact.
    room = shift_hours + 1e-6
    if not shift_hours or _hours(jobs) <= room:
        return [jobs]
    bundles: dict[int, list[Job]] = defaultdict(list)
    for job in sorted(jobs, key=lambda job: (-(job.zone or 0), job.due_on, job.task_id)):
        bundles[job.service_id or job.task_id].append(job)
    parts: list[list[Job]] = []
    loads: list[float] = []
    for bundle in bundles.values():
        for piece in [bundle] if _hours(bundle) <= room else [[job] for job in bundle]:
            hours = _hours(piece)
            place = next((n for n, load in enumerate(loads) if load + hours <= room), len(parts))
            if place == len(parts):
                parts.append([])
                loads.append(0)
            parts[place] += piece
            loads[place] += hours
    return [sorted(part, key=lambda job: (job.due_on, job.task_id)) for part in parts]


def _hours(jobs: Iterable[Job]) -> float:
    return sum(job.hours for job in jobs)


def _joins(job: Job, first: Job, today: date) -> bool:
    on, workday = first.due_on, max(first.due_on, today)
    if job.due_on <= workday:
        return True
    # Pulling is pointless before the machine has stopped, or back to the day of the last check.
    if job.needs_stop or (job.last_done_on is not None and job.last_done_on >= on):
        return False
    early, back_in = (job.due_on - workday).days, first.every_days or float("inf")
    # Work that is back in time pulls nothing, or a daily round would do the weekly work daily.
    waits = early >= back_in and (back_in < GROUPING_DAYS or first.service_id or job.service_id)
    return early <= GROUPING_DAYS and not waits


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
