"""From jobs and shifts to a schedule, with the reason for all that does not fit."""

from collections import Counter
from collections.abc import Container, Hashable, Mapping, Sequence
from dataclasses import replace
from datetime import date

from risk_management.scheduling.board import Board
from risk_management.scheduling.search import improve
from risk_management.scheduling.work import (
    LEFT_OUT_DAYS,
    Job,
    Obstacle,
    Schedule,
    Shift,
    Slot,
    seconds,
)


def schedule(jobs: Sequence[Job], shifts: Sequence[Shift]) -> Schedule:
    """Put jobs into shifts at the least sum of weight x days late that the search finds.

    Of two schedules with one cost it takes that with fewer moves, then fewer visits to a machine,
    then less work done early. The same input gives the same schedule, and a schedule that is
    passed back in the jobs' `slot` comes out unchanged.

    >>> day = date(2030, 1, 7)
    >>> jobs = [Job("belt", 5, day, day, weight=1), Job("brake", 5, day, day, weight=20)]
    >>> result = schedule(jobs, [Shift("A", day, 8), Shift("A", date(2030, 1, 8), 8)])
    >>> result.slots["brake"].day == day, result.cost, result.missing_hours
    (True, 1, 5)
    """
    slots: dict[Hashable, Slot | None] = {job.id: job.slot if job.fixed else None for job in jobs}
    taken: Counter[Slot | None] = Counter()
    for job in jobs:
        taken[slots[job.id]] += seconds(job.hours)
    whole = _Offer(shifts)
    open_shifts = [
        replace(
            shift, hours=max(0, seconds(shift.hours) - taken[Slot(shift.person, shift.day)]) / 3600
        )
        for shift in sorted(shifts, key=lambda shift: (shift.day, str(shift.person)))
    ]
    free = [job for job in jobs if slots[job.id] is None]
    first_days = {job.id: whole.first_day(job) for job in free}
    placeable = [job for job in free if isinstance(first_days[job.id], date)]
    if placeable:
        board = Board(placeable, open_shifts)
        improve(board)
        for job, number in zip(placeable, board.at, strict=True):
            if number != board.out:
                slots[job.id] = Slot(open_shifts[number].person, open_shifts[number].day)

    obstacles = {
        job.id: obstacle
        for job in free
        if (obstacle := _obstacle(job, slots[job.id], first_days[job.id], whole.shifts))
    }
    after_all = max((shift.day.toordinal() for shift in shifts), default=0) + LEFT_OUT_DAYS
    cost = sum(
        job.cost_on(slot.day.toordinal() if (slot := slots[job.id]) else after_all) for job in jobs
    )
    missing_hours = sum(job.hours for job in free if obstacles.get(job.id) == "full")
    return Schedule(slots, cost, obstacles, missing_hours)


def with_first_call(
    jobs: Sequence[Job], shifts: Sequence[Shift], first: Container[Hashable]
) -> Mapping[Hashable, Slot | None]:
    """As `schedule`, but no other job makes one of the `first` miss its `latest` day.

    Where one would, those are placed by themselves, and the others take the hours that are left.
    """
    slots = schedule(jobs, shifts).slots
    ahead = [job for job in jobs if job.id in first]
    if all(slots[job.id] for job in ahead if job.latest):
        return slots
    own = schedule(ahead, shifts).slots
    if all(slots[job.id] for job in ahead if own[job.id]):
        return slots
    pinned = [replace(job, slot=own[job.id], fixed=True) if job.id in own else job for job in jobs]
    return schedule(pinned, shifts).slots


def obstacles_in(
    jobs: Sequence[Job], slots: Mapping[Hashable, Slot | None], shifts: Sequence[Shift]
) -> dict[Hashable, Obstacle | None]:
    """Why each job is late or left out, judged by `shifts` as they are before anything is booked.

    A shift that other work has filled is then `full`, and not missing or too short.
    """
    whole = _Offer(shifts)
    return {
        job.id: _obstacle(job, slots[job.id], whole.first_day(job), whole.shifts) for job in jobs
    }


def pulled_forward(
    jobs: Sequence[Job],
    slots: Mapping[Hashable, Slot | None],
    shifts: Sequence[Shift],
    eager: Container[Hashable],
) -> dict[Hashable, Slot | None]:
    """Move the `eager` jobs into free hours on earlier days, the heaviest first. No other moves.

    >>> first, second = date(2030, 1, 7), date(2030, 1, 8)
    >>> jobs = [Job(name, 5, first, second, weight) for name, weight in (("a", 1), ("b", 9))]
    >>> slots = {"a": Slot("A", second), "b": Slot("B", second)}
    >>> pulled = pulled_forward(jobs, slots, [Shift("A", first, 8)], {"a", "b"})
    >>> pulled["a"].day == second, pulled["b"].day == first
    (True, True)
    """
    slots, by_day = dict(slots), sorted(shifts, key=lambda shift: (shift.day, str(shift.person)))
    free: Counter[Slot | None] = Counter({Slot(s.person, s.day): seconds(s.hours) for s in shifts})
    for job in jobs:
        free[slots[job.id]] -= seconds(job.hours)
    waiting = sorted((job for job in jobs if job.id in eager), key=lambda job: -job.weight)
    while waiting:
        before = dict(slots)
        for job in waiting:
            present, size = slots[job.id], seconds(job.hours)
            for shift in by_day:
                if not present or shift.day >= present.day:
                    break
                slot = Slot(shift.person, shift.day)
                if size <= free[slot] and job.skills <= shift.skills and job.allows(shift.day):
                    free.update({present: size, slot: -size})
                    slots[job.id] = slot
                    break
        if slots == before:
            break
    return slots


def _obstacle(
    job: Job, slot: Slot | None, first_day: date | Obstacle, shifts: Sequence[Shift]
) -> Obstacle | None:
    if not isinstance(first_day, date):
        return first_day
    if slot and slot.day <= job.due:
        return None
    if not slot or slot.day > first_day or first_day <= job.due:
        return "full"
    return "not_ready" if job.earliest > max(job.due, shifts[0].day) else "overdue"


class _Offer:
    """The longest shift of each day, among the people who have some skills."""

    def __init__(self, shifts: Sequence[Shift]) -> None:
        self.shifts = sorted((shift for shift in shifts if shift.hours), key=lambda s: s.day)
        self.longest: dict[frozenset[Hashable], dict[date, int]] = {}

    def first_day(self, job: Job) -> date | Obstacle:
        """The first day on which the job could be done if it were the only one."""
        if job.skills not in self.longest:
            days = self.longest[job.skills] = {}
            for shift in self.shifts:
                if job.skills <= shift.skills:
                    days[shift.day] = max(days.get(shift.day, 0), seconds(shift.hours))
        days, size = self.longest[job.skills], seconds(job.hours)
        if not days:
            return "skill" if self.shifts else "no_shifts"
        for day, longest in days.items():
            if size <= longest and job.allows(day):
                return day
        return "too_long" if size > max(days.values()) else "window"
