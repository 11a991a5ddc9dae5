"""A new plant's first inspections, all due at once, and the decision to do them as scheduled."""

from datetime import date, timedelta

from odoo import models
from odoo.addons.maintenance_risk.afterwards import replanning
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.models.planning.due_dates import DueDates
from odoo.addons.maintenance_risk.models.planning.gathering import Gathering

from ..crew.roster import Roster
from .maintenance_risk_deferral import RAMPING_UP

# What one decision takes on, the earliest first, so that it ends within Odoo's time limit.
MAX_TASKS = 1_000


def first_checks(orders: models.Model, roster: Roster) -> dict[models.Model, tuple[date, date]]:
    """Tasks never done that are scheduled late and can be deferred: to which day, and until when.

    As for any deferral, the zone sets the limit, and a task with a limit of its own has none.
    """
    found, allowed = {}, {}
    for order in orders.filtered(lambda order: order.risk_placed and not order.risk_touched):
        day, policy = roster.day_of(order), order.company_id._risk_policy()
        for task in (line.task_id for line in order.risk_line_ids):
            grounds = task.grounds or {}
            limits = {limit["source"] for limit in task._limits(grounds)} if grounds else set()
            if grounds.get("cause") != "first" or task.deferral_id or limits - {"zone", "study"}:
                continue
            if task.old_ceiling_count:
                continue
            if (policy, task.zone) not in allowed:
                allowed[policy, task.zone] = policy._allowance(task.zone).deferral_days
            until = min(day, task.due_on + timedelta(days=allowed[policy, task.zone]))
            if task.due_on < until and until >= policy._today():
                found[task] = day, until
    return found


def accept(orders: models.Model, roster: Roster, planner: models.Model) -> list[bool]:
    """Each task gets an approved deferral. Tells for each whether it is now on time."""
    checks = sorted(first_checks(orders, roster).items(), key=lambda item: item[1])[:MAX_TASKS]
    env = planner.env(user=planner)
    deferrals = env["maintenance.risk.deferral"].with_context(risk_deferring=RAMPING_UP)
    reason = env._("First inspections are spread over the crew's hours, the riskiest first.")
    checks = [(task, days) for task, days in checks if task.with_env(env).has_access("write")]
    with replanning(env) as machine_ids:
        granted = deferrals.create(
            [
                {"task_id": task.id, "until_on": until, "reason": reason}
                for task, (_, until) in checks
            ]
        ).with_env(orders.env)
        for deferral, (_task, (day, _until)) in zip(granted, checks, strict=True):
            trusted(deferral).ramp_up_on = day
        for company, own in granted.grouped(lambda d: d.equipment_id._risk_company()).items():
            tasks = own.task_id.with_env(env["maintenance.risk.planner"]._env_for(company))
            DueDates(Gathering(tasks.equipment_id)).update(tasks)
        # They are where the new dates want them.
        trusted(orders & granted.task_id.order_id).risk_placed_due_on = False
        machine_ids.update(granted.equipment_id.ids)
    return [day == until for _task, (day, until) in checks]
