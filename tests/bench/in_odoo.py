"""The add-ons' parts of the benchmark. Each runs in a process of its own, with Odoo loaded."""

import re
import sys
import time
from datetime import datetime, timedelta
from functools import partial
from pathlib import Path

import psutil
from freezegun import freeze_time
from odoo.modules.registry import Registry
from odoo.tools import config

from tests.bench import condition, crowd, past, plants, scheduling
from tests.bench.databases import copy_of, cost_on, name_of, transaction, trial
from tests.bench.timing import compare, in_turns, show

PEER = "OCA maintenance_plan"


def built(template, suffix, build, *arguments):
    name = copy_of(template, suffix)
    with transaction(name) as env:
        build(env, *arguments)
    return name


def plan(env):
    env["maintenance.risk.task"]._cron_plan()


def plan_as_peer(env):
    env["maintenance.equipment"]._cron_generate_requests()


def has_orders(count, env):
    assigned = env["maintenance.request"].search_count([("user_id", "!=", False)])
    return assigned == count


def orders(scale):
    count = 1000 * scale
    ours = built("ours", "orders", plants.ours_with_one_order_each, count)
    peer = built("peer", "peer_orders", plants.peer_fleet, count, 1, 10)
    costs = in_turns(
        3 if scale == 1 else 1,
        partial(trial, ours, plan, partial(has_orders, count)),
        partial(trial, peer, plan_as_peer, partial(has_orders, count)),
    )
    compare(f"Create {count:,} orders", costs[0], PEER, costs[1], 5)


def run_scheduled_action(name):
    """Plan the fleet through Odoo's scheduler; return each job's processor and clock seconds."""
    jobs = []
    while True:
        with transaction(name) as env:
            if not env["maintenance.risk.plan.watch"]._outdated(with_problems=False):
                assert not env["maintenance.equipment"].search([("risk_plan_problem", "!=", False)])
                return jobs
            action = env.ref("maintenance_risk.cron_plan")
            (action.search([]) - action).active = False
            action.nextcall = datetime.now() - timedelta(minutes=1)
        started = time.monotonic()
        cost = cost_on(name, partial(Registry(name)["ir.cron"]._process_jobs, name))
        jobs.append((cost, time.monotonic() - started))


def fleet(scale):
    machines = 500 * scale
    tasks = machines * plants.POINTS * len(plants.TASKS)
    ours = built("ours", "fleet", plants.our_fleet, machines)
    jobs = run_scheduled_action(ours)
    with transaction(ours) as env:
        env.cr.execute("ANALYZE")
        made = env["maintenance.request"].search_count([])
        planner_id = env["res.users"].search([("login", "=", "planner")]).id

    def read_board(env):
        env(user=planner_id)["maintenance.risk.board"].read_board()

    [board] = in_turns(5, partial(trial, ours, read_board))
    with freeze_time(datetime.now() + timedelta(days=1), tick=True):
        with transaction(ours) as env:
            visited = len(env["maintenance.risk.plan.watch"]._outdated(with_problems=False))
        next_day = trial(ours, plan)
    show(
        f"A fleet of {machines:,} machines and {tasks:,} tasks",
        f"planning all of it: {sum(cost.seconds for cost, _ in jobs):.1f} s, {made:,} orders",
        f"jobs of the scheduled action: {len(jobs)}; the longest took "
        f"{max(cost.seconds for cost, _ in jobs):.0f} s of processor time (limit "
        f"{config['limit_time_cpu']}) and {max(clock for _, clock in jobs):.0f} s by the clock "
        f"(limit {config['limit_time_real']})",
        f"the next day's run: {next_day}, {visited} machines",
        f"the board: {board}",
        f"the process's peak memory: {peak_megabytes():.0f} MB",
    )

    peer = built("peer", "peer_fleet", plants.peer_fleet, machines, tasks // machines, 60)
    costs = in_turns(
        3 if scale == 1 else 1,
        partial(trial, ours, plan, partial(has_orders, made)),
        partial(trial, peer, plan_as_peer, partial(has_orders, 0)),
    )
    compare(f"Daily run with nothing due, {tasks:,} tasks", costs[0], PEER, costs[1], 20)


def peak_megabytes():
    # Not getrusage, whose figure starts at that of the parent process.
    return int(re.search(r"VmHWM:\s*(\d+) kB", Path("/proc/self/status").read_text())[1]) / 1024


def add_panel(env, size):
    """Everyone has answered, and all but two have submitted."""
    planner = plants.add_user(env, "planner", "maintenance_risk.group_planner")
    experts = [plants.add_user(env, f"e{n}", "maintenance_risk.group_expert") for n in range(size)]
    point = env["maintenance.risk.weak.point"].create(
        {"name": "Axle", "equipment_id": plants.add_machines(env, 1).id, "planner_id": planner.id}
    )
    invitation = {"weak_point_ids": point.ids, "expert_ids": [expert.id for expert in experts]}
    env["maintenance.risk.invitation"].create(invitation).action_send()
    surveys = point.draft_assessment_id.survey_ids
    surveys.rating_ids.position = 3
    surveys.comparison_ids.answer = "2"
    for survey in surveys[2:]:
        survey.with_user(survey.expert_id).action_submit()


def add_reporter(env):
    plants.add_machines(env, 1)
    plants.add_user(env, "reporter", "maintenance.group_equipment_manager")


def plain_request():
    """A trial in which a user creates one request, in an Odoo without our add-ons."""
    plain = built("plain", "request", add_reporter)
    with transaction(plain) as env:
        reporter_id = env["res.users"].search([("login", "=", "reporter")]).id
        machine_id = env["maintenance.equipment"].search([]).id

    def request(env):
        values = {"name": "Belt torn", "equipment_id": machine_id}
        env(user=reporter_id)["maintenance.request"].create(values)

    return partial(trial, plain, request)


def survey(scale):
    size = 5 * scale
    ours = built("ours", "survey", add_panel, size)
    with transaction(ours) as env:
        waiting = env["maintenance.risk.survey"].search([("state", "=", "open")], limit=1)
        survey_id, expert_id = waiting.id, waiting.expert_id.id

    def submit(env):
        env(user=expert_id)["maintenance.risk.survey"].browse(survey_id).action_submit()

    def rescored(env):
        draft = env["maintenance.risk.survey"].browse(survey_id).assessment_id
        return len(draft.snapshot["experts"]) == size - 1

    costs = in_turns(15, partial(trial, ours, submit, rescored), plain_request())
    compare(f"Submit a survey, panel of {size}", costs[0], "a plain request", costs[1], 1)


def add_order(env, size):
    plants.add_point(plants.add_machines(env, 1), 3, [{"name": f"Weld {n}"} for n in range(size)])


def answer(scale):
    """The first answer on an order, which costs most, as it also takes the order over."""
    size = 10 * scale
    ours = built("ours", "answer", add_order, size)
    with transaction(ours) as env:
        line = env["maintenance.risk.line"].search([], limit=1)
        line_id, technician_id = line.id, line.request_id.user_id.id
        line.request_id.user_id.group_ids |= env.ref("maintenance_risk.group_technician")

    def tick(env):
        env(user=technician_id)["maintenance.risk.line"].browse(line_id).write({"result": "ok"})

    def counted(env):
        line = env["maintenance.risk.line"].browse(line_id)
        return line.entry_ids and line.task_id.last_done_on

    costs = in_turns(15, partial(trial, ours, tick, counted), plain_request())
    compare(f"Answer a line, order of {size}", costs[0], "a plain request", costs[1], 1)


def load(template):
    Registry(name_of(template))
    print(time.process_time(), psutil.Process().memory_info().rss / 2**20)


if __name__ == "__main__":
    config.parse_config(["--log-level=error"], setup_logging=True)
    part, argument = sys.argv[1:]
    if part == "load":
        load(argument)
    else:
        parts = (
            orders,
            fleet,
            survey,
            answer,
            condition.feed,
            scheduling.week,
            past.past,
            crowd.prepare,
        )
        {each.__name__: each for each in parts}[part](int(argument))
