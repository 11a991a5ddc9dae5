"""The same work on a new fleet and on one with ten years of records."""

from datetime import datetime, timedelta
from functools import partial

from freezegun import freeze_time
from lxml import etree
from odoo.tools import SQL

from tests.bench import history, plants
from tests.bench.databases import administer, copy_of, transaction, trial
from tests.bench.timing import in_turns, show

TARGET = 1.5


def our_actions(env):
    named = [("model", "=", "ir.cron"), ("module", "=like", "maintenance_risk%")]
    return env["ir.cron"].browse(sorted(env["ir.model.data"].search(named).mapped("res_id")))


def night(env):
    """Every scheduled action of our add-ons, once."""
    for action in our_actions(env):
        action.ir_actions_server_id.run()
        env.invalidate_all()


def build(machines, ten_years, fitters):
    name = copy_of("all", "old" if ten_years else "new")
    # The time of PostgreSQL's parallel workers would go uncounted.
    alone = "ALTER DATABASE %s SET max_parallel_workers_per_gather = 0"
    administer(SQL(alone, SQL.identifier(name)))
    with transaction(name) as env:
        plants.our_fleet(env, machines)
        history.add_past(env, ten_years)
        members = [
            plants.add_user(env, f"fitter{n}", "maintenance_risk.group_technician").id
            for n in range(fitters)
        ]
        env["maintenance.team"].search([("name", "=", "Fitters")]).write(
            {"member_ids": members, "risk_calendar_id": env.company.resource_calendar_id.id}
        )
    # The first night makes the orders and the periods, and the second finds them settled.
    for _ in range(2):
        administer(SQL("VACUUM ANALYZE"), name)
        with transaction(name) as env:
            night(env)
    administer(SQL("VACUUM ANALYZE"), name)
    return name


def shown_in(records, kind):
    """The fields that a view reads."""
    arch = etree.fromstring(records.get_view(view_type=kind)["arch"])
    return {name: {} for name in arch.xpath("//field[not(ancestor::field)]/@name")}


def works(name):
    """By its name, each piece of work and the check of its result."""
    with transaction(name) as env:
        planner = env["res.users"].search([("login", "=", "planner")]).id
        order = env["maintenance.request"].search(
            [("risk_state", "=", "open"), ("risk_placed", "=", True)], order="equipment_id, id"
        )[0]
        fitter, order_id, machine_id = order.user_id.id, order.id, order.equipment_id.id
        order.risk_line_ids.with_user(fitter).filtered(lambda line: not line.result).result = "ok"
        point_id = order.equipment_id.risk_weak_point_ids[0].id
        machines = env(user=planner)["maintenance.equipment"]
        shown = shown_in(machines, "kanban") | shown_in(machines, "list")

    def close(env):
        env(user=fitter)["maintenance.request"].browse(order_id).action_risk_close()

    def fail(env):
        values = {**history.a_failure(machine_id), "risk_weak_point_id": point_id}
        env(user=planner)["maintenance.request"].create(values)

    def is_counted(env):
        return env["maintenance.risk.weak.point"].browse(point_id).unreviewed

    def list_machines(env):
        env(user=planner)["maintenance.equipment"].web_search_read([], shown, limit=80)

    return {
        "The board": (lambda env: env(user=planner)["maintenance.risk.board"].read_board(),),
        "The machine list": (list_machines,),
        "Closing an order": (close, lambda env: env["maintenance.request"].browse(order_id).done),
        "Recording a failure": (fail, is_counted),
    }


def compare_ages(work, new, old):
    ratio = old.seconds / new.seconds
    verdict = "met" if ratio <= TARGET else "MISSED"
    show(work, f"new: {new}", f"old: {old}", f"{ratio:.2f} times; target {TARGET}: {verdict}")


def past(scale):
    names = [build(200 * scale, ten_years, 4 * scale) for ten_years in (False, True)]
    measure(names, 3 if scale == 1 else 1)


def measure(names, nights):
    with transaction(names[1]) as env:
        models = ("maintenance.equipment", "maintenance.request", "maintenance.risk.line")
        counts = [env[model].search_count([]) for model in models]
    show("Ten years of {:,} machines: {:,} requests and {:,} lines".format(*counts))
    idle = in_turns(5, *(partial(trial, name, night) for name in names))
    compare_ages("Every scheduled action again, with nothing to do", *idle)
    with freeze_time(datetime.now() + timedelta(days=1), tick=True):
        compare_ages("The night", *in_turns(nights, *(partial(trial, n, night) for n in names)))
        with transaction(names[1]) as env:
            planned = len(env["maintenance.risk.plan.watch"]._outdated(with_problems=False))
        show(f"    machines planned in it: {planned}")
    new, old = map(works, names)
    for work in new:
        trials = partial(trial, names[0], *new[work]), partial(trial, names[1], *old[work])
        compare_ages(work, *in_turns(9, *trials))
