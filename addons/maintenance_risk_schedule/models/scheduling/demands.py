"""What each order asks of the schedule: its date, its weight, its skills and its stop."""

from datetime import date
from typing import NamedTuple

from odoo import models

from risk_management import planning, scheduling

# A service has no zone, so it takes its machine's highest, or else this.
MIDDLE_ZONE = 3
TOP_ZONE = 5
LINE_FIELDS = ["request_id", "task_id", "hours", "done_on", "result", "stop_id"]
TASK_FIELDS = [
    *("deferral_id", "due_on", "every_count", "every_unit", "grounds", "kind", "last_done_on"),
    *("needs_stop", "service_id", "skill_id", "zone"),
]


class Demand(NamedTuple):
    """`due_on` is None for a request that answers to no obligation."""

    due_on: date | None
    earliest: date = date.min
    weight: float = 0
    zone: str | bool = False
    skills: tuple[models.Model, ...] = ()
    needs_stop: bool = False
    in_ramp_up: bool = False


def demands(orders: models.Model) -> dict[int, Demand]:
    """Must run as the superuser. Its queries do not grow with the orders."""
    # Odoo would read these wide tables whole.
    orders.risk_line_ids.fetch(LINE_FIELDS)
    orders.risk_line_ids.task_id.fetch(TASK_FIELDS)
    return {order.id: _demand(order) for order in orders}


def _demand(order: models.Model) -> Demand:
    if not order.risk_origin:
        return Demand(None)
    policy = order.company_id._risk_policy()
    if order.risk_origin == "inspection":
        return _of_inspection(order, policy)
    finding = order.risk_finding_id
    zone = (finding or order.risk_weak_point_id).zone
    if finding:
        due_on, days = (
            finding.deadline,
            ((finding.due_on or finding.deadline) - finding.found_on).days,
        )
    else:
        due_on, days = order.risk_requested_on, policy._allowance(zone).repair_days
    # A machine that must stand until it is repaired is as urgent in any zone.
    weighed_as = TOP_ZONE if finding.severity == "stop" else zone or policy.interim_zone
    weight = scheduling.weight(int(weighed_as or planning.INTERIM_ZONE), days)
    return Demand(due_on or None, weight=weight, zone=zone)


def _of_inspection(order: models.Model, policy: models.Model) -> Demand:
    lines = order.risk_line_ids
    zone = max((line.task_id.zone for line in lines if line.task_id.zone), default=False)
    dues, earliest, weight, skills, needs_stop = [], date.min, 0.0, {}, False
    in_ramp_up = True
    for line in lines:
        task = line.task_id
        if line.done_on or not task.due_on:
            continue
        days = task._interval_days()
        dues.append(task.due_on)
        pulled = scheduling.earliest_day(task.due_on, task.last_done_on or None, days)
        if task.deferral_id.ramp_up_on:
            # It has never been done, so no day is too early.
            pulled = date.min
        else:
            in_ramp_up = False
        earliest = max(earliest, task.due_on if line.stop_id else pulled)
        if task.kind == "service":
            own_zone = order.equipment_id.risk_zone or MIDDLE_ZONE
        else:
            own_zone = task.zone or policy.interim_zone or planning.INTERIM_ZONE
        weight += scheduling.weight(int(own_zone), days)
        skills.update(dict.fromkeys(task._skill()))
        needs_stop = needs_stop or (task._needs_stop() and not line.stop_id)
    if not dues:
        return Demand(None, zone=zone)
    # Planning has pulled the later checks forward to join the first.
    earliest = min(earliest, *dues)
    return Demand(min(dues), earliest, weight, zone, tuple(skills), needs_stop, in_ramp_up)
