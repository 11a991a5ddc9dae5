"""Made-up fleets. A few machines are made as a user would, and then copied in SQL."""

from datetime import datetime, timedelta

from freezegun import freeze_time
from odoo import Command
from odoo.tools import SQL

MODELS = 5
POINTS = 10
TASKS = [{"kind": "visual"}, {"kind": "diagnostic", "method": "Ultrasonic"}]
OUR_TABLES = {
    "maintenance_equipment": "equipment_id",
    "maintenance_risk_weak_point": "weak_point_id",
    "maintenance_risk_assessment": "approved_assessment_id",
    "maintenance_risk_task": None,
    "maintenance_risk_zone_span": None,
}
PEER_TABLES = {"maintenance_equipment": "equipment_id", "maintenance_plan": None}


def add_user(env, login, group="base.group_user"):
    values = {"name": login, "login": login, "email": f"{login}@example.com"}
    users = env["res.users"].with_context(no_reset_password=True)
    return users.create({**values, "group_ids": [Command.link(env.ref(group).id)]})


def add_machines(env, count=MODELS):
    team = env["maintenance.team"].create({"name": "Fitters"})
    return env["maintenance.equipment"].create(
        [
            {
                "name": f"Machine {number}",
                "maintenance_team_id": team.id,
                "technician_user_id": add_user(env, f"technician{number}").id,
            }
            for number in range(count)
        ]
    )


def add_point(machine, zone, tasks):
    # Else the moment before its approval would leave a cancelled order.
    machine._risk_policy().filtered("interim_zone").interim_zone = False
    point = machine.env["maintenance.risk.weak.point"].create(
        {"name": "Axle", "equipment_id": machine.id, "task_ids": list(map(Command.create, tasks))}
    )
    point.action_enter_means()
    draft = point.draft_assessment_id
    draft.agreed_rating_ids.write({f"share_{'edcba'[zone - 1]}": 100})
    draft.agreed_comparison_ids.ratio = 1
    draft.action_approve()


def ours_with_one_order_each(env, machines):
    """Planned 40 days ago; since then, each machine's three checks have come within 30 days."""
    then = datetime.now() - timedelta(days=40)
    with freeze_time(then):
        task = {"done_before_on": then.date() - timedelta(days=40)}
        for machine in add_machines(env):
            add_point(machine, 3, [task] * 3)
    multiply(env, OUR_TABLES, machines // MODELS)


def our_fleet(env, machines):
    """Ten weak points in zones 1 to 4 and 20 tasks a machine, last done up to 60 days ago.

    Every date is then changed behind planning's back, so the next run has all to do.
    """
    add_user(env, "planner", "maintenance_risk.group_planner")
    tasks = [{**task, "done_before_on": datetime.now().date() - timedelta(1)} for task in TASKS]
    for machine in add_machines(env):
        for number in range(POINTS):
            add_point(machine, 1 + number % 4, tasks)
    multiply(env, OUR_TABLES, machines // MODELS)
    env.cr.execute(
        "UPDATE maintenance_risk_task SET done_before_on = done_before_on - 1 - equipment_id % 59"
    )


def peer_fleet(env, machines, plans_each, due_in_days):
    plan = {
        "interval": 3,
        "interval_step": "month",
        "maintenance_plan_horizon": 30,
        "planning_step": "day",
        "start_maintenance_date": datetime.now().date() + timedelta(days=due_in_days),
    }
    env["maintenance.plan"].create(
        [
            {
                **plan,
                "name": f"Check {number}",
                "equipment_id": machine.id,
                "maintenance_team_id": machine.maintenance_team_id.id,
            }
            for machine in add_machines(env)
            for number in range(plans_each)
        ]
    )
    multiply(env, PEER_TABLES, machines // MODELS)


def multiply(env, tables, times):
    """Have every row so many times. `tables` names the column by which others refer to each."""
    env.cr.flush()

    def value(query):
        return env.execute_query(query)[0][0]

    last = {table: value(SQL("SELECT max(id) FROM %s", SQL.identifier(table))) for table in tables}
    inserts = []
    for table in tables:
        steps = {"id": last[table]} | {column: last[other] for other, column in tables.items()}
        listing = "SELECT array_agg(column_name::text) FROM information_schema.columns"
        columns = value(SQL(f"{listing} WHERE table_name = %s", table))
        copied = [f'"{c}" + copy * {steps[c]}' if c in steps else f'"{c}"' for c in columns]
        inserts.append(
            f"""copy_{table} AS (INSERT INTO {table} ("{'", "'.join(columns)}")
                SELECT {", ".join(copied)} FROM {table}, generate_series(1, {times - 1}) copy)"""
        )
    # Foreign keys would be checked by plans made for tiny tables, which scan every row.
    env.cr.execute("SET LOCAL enable_seqscan = off; DISCARD PLANS")
    # One statement, as weak points and assessments refer to each other.
    env.cr.execute(f"WITH {', '.join(inserts)} SELECT 1")
    for table in tables:
        env.cr.execute("SELECT setval(%s, %s)", [f"{table}_id_seq", last[table] * times])
        env.cr.execute(f"ANALYZE {table}")
    env.invalidate_all()
