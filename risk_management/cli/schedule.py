"""`schedule`: jobs into people's shifts, at the least lateness by risk."""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING

from . import options, output

if TYPE_CHECKING:
    from ..scheduling import Job, Schedule

_OBSTACLES = {
    "no_shifts": "no shift has any hours",
    "skill": "nobody has its skills",
    "window": "no shift that is long enough comes after its earliest day",
    "too_long": "it is longer than any shift",
    "overdue": "it was due before the first shift that can take it",
    "not_ready": "it cannot start until after its due date",
    "full": "the shifts are full",
}


def add_parser(subparsers: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = subparsers.add_parser(
        "schedule",
        help="put jobs into people's shifts, the riskiest first",
        description="Put each job whole into one shift, at the least sum of weight x days late. "
        "Files are CSV or Excel.",
    )
    parser.add_argument(
        "jobs",
        metavar="JOBS",
        help="the columns job, hours, earliest, due and weight; optionally skills, machine, and "
        "the present person and day, which fixed holds",
    )
    parser.add_argument(
        "shifts", metavar="SHIFTS", help="the columns person, day and hours; optionally skills"
    )
    options.add_shared_options(parser, "jobs", "shifts")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from ..scheduling import schedule
    from .schedule_input import read_work

    jobs, shifts, notes = read_work(options.source(args, "jobs"), options.source(args, "shifts"))
    result = schedule(jobs, shifts)
    output.print_notes(notes)
    if args.json:
        output.print_json(
            {
                "cost": round(result.cost, 9),
                "missing_hours": round(result.missing_hours, 9),
                "jobs": [_as_json(job, result) for job in jobs],
            }
        )
    else:
        output.print_report(_report(jobs, result))
    return 0


def _days_late(job: Job, result: Schedule) -> int | None:
    slot = result.slots[job.id]
    return max(0, (slot.day - job.due).days) if slot else None


def _as_json(job: Job, result: Schedule) -> dict[str, object]:
    slot = result.slots[job.id]
    return {
        "job": job.id,
        "person": slot.person if slot else None,
        "day": slot.day.isoformat() if slot else None,
        "days_late": _days_late(job, result),
        "obstacle": result.obstacles.get(job.id),
    }


def _report(jobs: list[Job], result: Schedule) -> list[str]:
    from ..scheduling import LEFT_OUT_DAYS

    placed = sorted(
        (str(slot.day), output.short(str(slot.person)), -job.weight, place)
        for place, job in enumerate(jobs)
        if (slot := result.slots[job.id])
    )
    rows = [
        (day, person, _name(job), f"{job.hours:g}", output.figure(_days_late(job, result) or None))
        for day, person, _, place in placed
        for job in [jobs[place]]
    ]
    left_out = [job for job in jobs if not result.slots[job.id]]
    late = sum(bool(_days_late(job, result)) for job in jobs)
    blocks = [
        output.paragraph(
            f"Jobs on time: {len(placed) - late}. Late: {late}. Left out: {len(left_out)}.",
            f"Those that only lack room would take {result.missing_hours:g} more hours."
            if result.missing_hours
            else "",
            f"The cost is {result.cost:,.1f}: the sum of weight x days late, with a job that is",
            f"left out counted as done {LEFT_OUT_DAYS} days after the last shift.",
        )
    ]
    if rows:
        blocks.append(output.table(("Day", "Person", "Job", "Hours", "Days late"), rows, names=3))
    if left_out:
        reasons = (
            (_name(job), _OBSTACLES[result.obstacles[job.id]], f"{job.hours:g}") for job in left_out
        )
        blocks.append(output.table(("Left out", "Because", "Hours"), reasons, names=2))
    return blocks


def _name(job: Job) -> str:
    return output.short(str(job.id))
