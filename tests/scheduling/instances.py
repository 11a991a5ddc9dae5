"""Made-up instances, and HiGHS on the same problem."""

import csv
import random
from datetime import date, timedelta
from pathlib import Path

from risk_management.scheduling import Job, Shift

DATA = Path(__file__).parents[1] / "data" / "schedule"
MONDAY = date(2027, 3, 1)
HOURS = (0.5, 0.5, 1, 1, 1.5, 2, 2, 2.5, 3, 4, 4, 5, 6, 7.5)
WEIGHTS = (0.274, 0.556, 0.556, 1.111, 2.222, 2.222, 4.444, 6.667, 8.889, 17.778, 26.667)


def on(days):
    return MONDAY + timedelta(days)


def stored(name):
    def rows(file):
        return csv.DictReader((DATA / name / file).read_text().splitlines())

    day = date.fromisoformat
    jobs = [
        Job(r["job"], float(r["hours"]), day(r["earliest"]), day(r["due"]), float(r["weight"]))
        for r in rows("jobs.csv")
    ]
    return jobs, [Shift(r["person"], day(r["day"]), float(r["hours"])) for r in rows("shifts.csv")]


def made_up(load, seed, people=4, days=26):
    """Like the stored ones: weekdays with some absences, and due dates that come in bunches."""
    draw = random.Random(seed)
    shifts = [
        Shift(f"F{person}", on(day), (8, 8, 6, 7.5)[person % 4])
        for day in range(days)
        for person in range(people)
        if day % 7 < 5 and draw.random() > 0.08
    ]
    bunches = [draw.randrange(days) for _ in range(5)]
    jobs, left = [], load * sum(shift.hours for shift in shifts)
    while left > 0:
        due = draw.choice(bunches) if draw.random() < 0.6 else draw.randrange(-5, days)
        hours, weight = draw.choice(HOURS), draw.choice(WEIGHTS)
        jobs.append(Job(f"J{len(jobs)}", hours, on(max(0, due - 14)), on(due), weight))
        left -= hours
    return jobs, shifts


def checked_cost(jobs, shifts, slots):
    """The cost of a schedule, worked out afresh. Fails if it breaks a rule."""
    by_slot = {(shift.person, shift.day): shift for shift in shifts}
    used, cost = dict.fromkeys(by_slot, 0), 0
    for job in jobs:
        slot = slots[job.id]
        if slot:
            assert job.earliest <= slot[1] <= (job.latest or slot[1])
            assert slot[1] not in job.closed_days
            assert job.skills <= by_slot[slot].skills
            used[slot] += job.hours
        done = slot[1] if slot else max(shift.day for shift in shifts) + timedelta(7)
        cost += job.weight * max(0, (done - job.due).days)
    assert all(used[slot] <= shift.hours + 1e-9 for slot, shift in by_slot.items())
    return cost


def highs(jobs, shifts, seconds):
    """The best cost that HiGHS finds in that time, and its lower bound."""
    import numpy as np
    from scipy.optimize import Bounds, LinearConstraint, milp
    from scipy.sparse import coo_array

    after_all = max(shift.day for shift in shifts) + timedelta(7)
    costs, cells = [], []
    for row, job in enumerate(jobs):
        for place, shift in enumerate(shifts):
            if (
                job.earliest <= shift.day
                and job.hours <= shift.hours
                and job.skills <= shift.skills
            ):
                cells += [(1, row, len(costs)), (job.hours, len(jobs) + place, len(costs))]
                costs.append(job.weight * max(0, (shift.day - job.due).days))
        cells.append((1, row, len(costs)))
        costs.append(job.weight * max(0, (after_all - job.due).days))
    values, rows, columns = zip(*cells, strict=True)
    matrix = coo_array((values, (rows, columns)), (len(jobs) + len(shifts), len(costs)))
    lower = [1] * len(jobs) + [0] * len(shifts)
    upper = [1] * len(jobs) + [shift.hours for shift in shifts]
    found = milp(
        costs,
        constraints=LinearConstraint(matrix, lower, upper),
        integrality=np.ones(len(costs)),
        bounds=Bounds(0, 1),
        options={"time_limit": seconds, "mip_rel_gap": 0},
    )
    return found.fun, found.mip_dual_bound
