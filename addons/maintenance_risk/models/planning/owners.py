"""Gives open work to a team and a person who can still do it, or tells the planner."""

from odoo import models

from ...leave import trusted
from ..orders.maintenance_request_state import ASSIGNEE
from .gathering import Gathering


def update_owners(gathering: Gathering, author: models.Model) -> set[int]:
    """Returns the ids of the machines whose work has no team to go to."""
    _ = gathering.env._
    teamless_ids: set[int] = set()
    domain = [("risk_origin", "!=", False), ("risk_state", "=", "open")]
    by_machine = gathering.of_machines("maintenance.request", domain).grouped("equipment_id")
    for machine in gathering.machines:
        orders = by_machine.get(machine, gathering.requests)
        stranded = orders.filtered(_is_stranded)
        if stranded and not machine._risk_team():
            teamless_ids.add(machine.id)
        elif stranded:
            texts = [_hand_over(order, author) for order in stranded]
            summary = _("Open work has been handed over")
            machine._risk_tell_planner(machine, "activity_handed_over", summary, "\n".join(texts))
        machine._risk_notify(
            "activity_no_owner",
            _("Work has nobody to do it"),
            any(map(_has_nobody, orders))
            and _(
                "An open order has no technician, and its team has no members. Name the machine's "
                "technician, or add members to the team."
            ),
        )
    return teamless_ids


def _can_work(user: models.Model, order: models.Model) -> bool:
    return bool(user.active and order.equipment_id._risk_company() in user.company_ids)


def _is_stranded(order: models.Model) -> bool:
    company, team = order.equipment_id._risk_company(), order.maintenance_team_id
    assignee = order.risk_assignee_id
    return bool(
        order.company_id != company
        or not (team.active and team.company_id <= company)
        or (assignee and not _can_work(assignee, order))
        or (_has_nobody(order) and order.equipment_id._risk_assignee(team))
    )


def _has_nobody(order: models.Model) -> bool:
    people = order.risk_assignee_id or order.maintenance_team_id.member_ids
    return not any(_can_work(user, order) for user in people)


def _hand_over(order: models.Model, author: models.Model) -> str:
    machine, before = order.equipment_id, order.risk_assignee_id
    team = machine._risk_team(order.maintenance_team_id)
    assignee = before if _can_work(before, order) else machine._risk_assignee(team)
    vals = order._risk_handed_over_values(team, assignee)
    assignee = assignee.browse(vals[ASSIGNEE])
    text = order.env._(
        "%(order)s passes from %(old)s to %(new)s.",
        order=order._risk_title(),
        old=", ".join(filter(None, [before.name, order.maintenance_team_id.name])),
        new=", ".join(filter(None, [assignee.name, team.name])),
    )
    trusted(order).write({**vals, "company_id": machine._risk_company().id})
    order._risk_update_activities()
    machine._risk_log("handed_over", text, author, order)
    return str(text)
