"""Two fitters with working hours, whose conveyors fill their weeks, and a shutdown."""

from datetime import date, timedelta

from odoo import Command, api, fields, models
from odoo.addons.maintenance_risk.afterwards import replanning
from odoo.addons.maintenance_risk.vocabulary import Values

from .calendar import living_on
from .machines import ILLUSTRATIVE, create, ref

CONVEYORS, STOPPED = 9, 3
# Each is done every two weeks, in turn. The hours of its steps fill most of a shift.
ROUNDS = {
    "Belt and idlers": {"Walk the belt": 3, "Change noisy idlers": 2.5, "Set the scrapers": 1},
    "Drive station": {"Grease the drums": 2, "Check the brakes": 2, "Clean the chute": 2.5},
}


def build(env: api.Environment) -> None:
    team = _team(env)
    env = env(user=ref(env, "user_planner"), context={"lang": "en_US"})
    today = env.company._risk_policy()._today()
    monday, fitters = today - timedelta(today.weekday()), team.member_ids
    stop_on = monday + timedelta(weeks=3)
    conveyors = {
        f"conveyor_{place + 1}": {
            "name": f"Belt conveyor T{place + 1}",
            "note": ILLUSTRATIVE,
            "maintenance_team_id": team.id,
            "technician_user_id": fitters[place // 5].id,
            "risk_commissioned_on": fields.Date.subtract(today, years=5 + place),
        }
        for place in range(CONVEYORS)
    }
    with living_on(env, monday), replanning(env):
        machines = create(env["maintenance.equipment"], conveyors)
        rounds = [
            _round(machine, name, monday + timedelta(weeks=week, days=place % 5))
            for place, machine in enumerate(machines)
            for week, name in enumerate(ROUNDS)
        ]
        splices = [_splices(machine, stop_on + timedelta(9)) for machine in machines[:STOPPED]]
        env["maintenance.risk.task"].create(rounds + splices)
    for order in machines.risk_task_ids.order_id.sorted("schedule_date"):
        if order._risk_scheduled_on() <= today:
            with living_on(env, order._risk_scheduled_on()), replanning(env):
                order.with_user(order.risk_assignee_id).risk_line_ids.result = "ok"
                order.with_user(order.risk_assignee_id).action_risk_close()
    with replanning(env):
        team.risk_calendar_id = env.company.resource_calendar_id
        env["maintenance.risk.shutdown"].create(
            {
                "name": "Conveyors T1 to T3 (illustrative)",
                "equipment_ids": machines[:STOPPED].ids,
                "starts_on": stop_on,
                "ends_on": stop_on + timedelta(1),
            }
        )
    env["maintenance.risk.planner"]._schedule(team)


def _team(env: api.Environment) -> models.Model:
    """The fitters have no password, so nobody can log in as them."""
    fitters = {
        f"user_fitter_{number}": {
            "name": f"Example Fitter {number}",
            "login": f"fitter{number}",
            "email": f"fitter{number}@example.com",
            "notification_type": "inbox",
            "group_ids": env.ref("maintenance_risk.group_technician").ids,
        }
        for number in (1, 2)
    }
    users = create(env["res.users"].with_context(no_reset_password=True), fitters)
    return env["maintenance.team"].create(
        {
            "name": "Conveyor crew",
            "member_ids": users.ids,
            "risk_reserve_percent": 10,
        }
    )


def _round(machine: models.Model, name: str, due_on: date) -> Values:
    return {
        "kind": "service",
        "name": name,
        "equipment_id": machine.id,
        "ceiling_count": 2,
        "ceiling_unit": "week",
        "stands_alone": True,
        "done_before_on": due_on - timedelta(weeks=2),
        "step_ids": [Command.create({"name": n, "hours": h}) for n, h in ROUNDS[name].items()],
    }


def _splices(machine: models.Model, due_on: date) -> Values:
    return {
        "kind": "service",
        "name": "Open and check the splices",
        "equipment_id": machine.id,
        "hours": 5,
        "ceiling_count": 6,
        "stands_alone": True,
        "needs_stop": True,
        "done_before_on": fields.Date.subtract(due_on, months=6),
    }
