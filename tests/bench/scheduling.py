"""Scheduling: the engine beside HiGHS, and a whole fleet through Odoo's scheduled actions."""

import subprocess
import sys
import time
from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial
from pathlib import Path

from risk_management import scheduling
from tests.bench.timing import cost_of, in_turns, show
from tests.scheduling.instances import checked_cost, highs, made_up

LOADS = (0.8, 0.95, 1.1, 1.3)
HIGHS_SECONDS = 60
MEMORY = """
from risk_management.scheduling import schedule
from tests.scheduling.instances import made_up
schedule(*made_up(1.1, 1, people=40))
print(next(int(row.split()[1]) for row in open("/proc/self/status") if "VmHWM" in row))
"""


def schedule(scale):
    if scale > 1:
        small, large = (made_up(1.1, 1, people=4 * times) for times in (1, scale))
        costs = in_turns(
            3, *(partial(cost_of, partial(scheduling.schedule, *each)) for each in (small, large))
        )
        peak = subprocess.check_output(
            [sys.executable, "-c", MEMORY], cwd=Path(__file__).parents[2]
        )
        show(
            f"Schedule {len(small[0])} and {len(large[0]):,} jobs",
            f"{costs[0]} and {costs[1]}: {costs[1].seconds / costs[0].seconds:.1f} times, of 15",
            f"peak memory: {int(peak) / 1024:.0f} MB; target 500",
        )
        return
    for seed, load in enumerate(LOADS):
        jobs, shifts = made_up(load, seed)
        started = time.process_time()
        slots = scheduling.schedule(jobs, shifts).slots
        seconds, cost = time.process_time() - started, checked_cost(jobs, shifts, slots)
        started = time.process_time()
        best, bound = highs(jobs, shifts, HIGHS_SECONDS)
        present = [replace(job, slot=slots[job.id]) for job in jobs]
        first = shifts[0].day
        after = scheduling.schedule([*present, scheduling.Job("U", 4, first, first, 228)], shifts)
        met = cost <= 1.02 * best and seconds <= HIGHS_SECONDS / 20
        show(
            f"Schedule {len(jobs)} jobs at {load:.0%} load",
            f"ours: cost {cost:.1f} in {seconds:.1f} s",
            f"HiGHS: {best:.1f} in {time.process_time() - started:.0f} s, lower bound {bound:.1f}",
            f"{cost / best - 1:+.1%}; target 2% in 3 s: {'met' if met else 'MISSED'}",
            f"an urgent job then moves {sum(after.slots[id_] != s for id_, s in slots.items())}",
        )


def week(scale):
    """The fleet as one team's, with a member for every 100 machines: the largest single problem."""
    from odoo.modules.registry import Registry

    from tests.bench import in_odoo, plants
    from tests.bench.databases import cost_on, transaction, trial

    machines = 500 * scale
    name = in_odoo.built("ours", "week", plants.our_fleet, machines)
    with transaction(name) as env:
        members = [plants.add_user(env, f"fitter{n}").id for n in range(machines // 100)]
        team = env["maintenance.team"].search([("name", "=", "Fitters")])
        team.write({"member_ids": members, "risk_calendar_id": env.company.resource_calendar_id.id})
        team_id, planner_id = team.id, env["res.users"].search([("login", "=", "planner")]).id
        env.cr.execute("ANALYZE")
    jobs = in_odoo.run_scheduled_action(name)
    waiting = [
        ("risk_state", "=", "open"),
        ("risk_placed", "=", False),
        ("risk_obstacle", "=", False),
    ]
    while True:
        with transaction(name) as env:
            orders = env["maintenance.request"].search_count([("risk_placed", "=", True)])
            if not env["maintenance.request"].search_count(waiting):
                break
            action = env.ref("maintenance_risk_schedule.cron_schedule")
            action.write({"active": True, "nextcall": datetime.now() - timedelta(minutes=1)})
        started = time.monotonic()
        cost = cost_on(name, partial(Registry(name)["ir.cron"]._process_jobs, name))
        jobs.append((cost, time.monotonic() - started))

    def weeks(env):
        return env(user=planner_id)["maintenance.risk.week"]

    moved = []
    again = trial(name, lambda env: moved.append(weeks(env).reschedule(team_id)))
    screen = trial(name, lambda env: weeks(env).read_week(team_id))
    show(
        f"Scheduling a fleet of {machines:,} machines: {orders:,} orders for {len(members)} people",
        f"the longest job took {max(cost.seconds for cost, _ in jobs):.0f} s of processor time "
        f"and {max(clock for _, clock in jobs):.0f} s by the clock",
        f"a second run: {again}, and it moved {'something' if moved[0] else 'nothing'}",
        f"the week's screen: {screen}",
        f"the process's peak memory: {in_odoo.peak_megabytes():.0f} MB",
    )
