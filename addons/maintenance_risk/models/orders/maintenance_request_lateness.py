from datetime import date
from typing import Any

from odoo import api, fields, models
from odoo.fields import Domain

from .maintenance_request_state import REQUESTED_ON

ACTIVITY = "maintenance.mail_act_maintenance_request"


class MaintenanceRequest(models.Model):
    """When an order is late, and the activity that reminds its assignee."""

    _inherit = "maintenance.request"

    risk_needed_on = fields.Date(
        "Needed By",
        readonly=True,
        index="btree_not_null",
        help="Set when the order is planned for after a task is due.",
    )
    risk_lateness = fields.Selection(
        [("overdue", "Overdue"), ("too_late", "Planned too late")],
        "Lateness",
        compute="_compute_risk_lateness",
        search="_search_risk_lateness",
        compute_sudo=True,
    )

    def _risk_overdue_domain(self, today: date) -> Domain:
        """Read from what is due, so that moving an order never makes it any less late."""
        waiting = Domain("done_on", "=", False) & Domain(
            "task_id", "any!", Domain("due_on", "<", today)
        )
        late = Domain("risk_line_ids", "any!", waiting) | Domain(
            "risk_finding_id", "any!", [("state", "=", "open"), ("deadline", "<", today)]
        )
        other = (
            Domain("risk_origin", "not in", ("inspection", "finding", False))
            & Domain(REQUESTED_ON, "<", today)
            & Domain("schedule_date", "!=", False)
        )
        return Domain("risk_state", "=", "open") & (late | other)

    def _risk_too_late_domain(self) -> Domain:
        return Domain("risk_needed_on", "!=", False)

    @api.depends("risk_needed_on", "risk_state", "risk_line_ids.done_on")
    def _compute_risk_lateness(self) -> None:
        self.risk_lateness = False
        for company, orders in self.filtered("risk_origin").grouped("company_id").items():
            domain = self._risk_overdue_domain(company._risk_policy()._today())
            overdue = self.search(domain & Domain("id", "in", orders._origin.ids))
            flagged = orders._origin.filtered_domain(self._risk_too_late_domain())
            for order in orders:
                too_late = order._origin in flagged and "too_late"
                order.risk_lateness = "overdue" if order._origin in overdue else too_late

    def _search_risk_lateness(self, operator: str, values: Any) -> Any:
        if operator != "in":
            return NotImplemented
        overdue = self._risk_overdue_domain(self.env.company._risk_policy()._today())
        flagged = self._risk_too_late_domain()
        domains = {"overdue": overdue, "too_late": ~overdue & flagged, False: ~overdue & ~flagged}
        return Domain.OR(domains.get(value, Domain.FALSE) for value in values)

    def activity_update(self) -> Any:
        ours = self.filtered("risk_origin")
        if ours and not self.env.context.get("mail_activity_automation_skip"):
            ours._risk_update_activities()
        return super(MaintenanceRequest, self - ours).activity_update()

    def _risk_update_activities(self) -> None:
        """As Odoo does, but on the company's date rather than UTC's, and for open orders only."""
        # sudo: whoever moves an order moves its assignee's activity with it.
        orders = self.sudo()
        existing = orders.activity_search([ACTIVITY]).grouped("res_id")
        shared = {
            "activity_type_id": self.env.ref(ACTIVITY).id,
            "res_model_id": self.env["ir.model"]._get_id(self._name),
            "summary": self.env.ref(ACTIVITY).name,
            "automated": True,
        }
        new = []
        for order in orders:
            activity = existing.get(order.id)
            day = order._risk_scheduled_on()
            assignee = order.risk_assignee_id
            wanted = {"date_deadline": day, "user_id": assignee.id}
            if not (day and assignee and order.risk_state == "open"):
                if activity:
                    activity.unlink()
            elif not activity:
                new.append({**shared, **wanted, "res_id": order.id})
            elif (activity[0].date_deadline, activity[0].user_id) != (day, assignee):
                activity.write(wanted)
        orders.env["mail.activity"].create(new)
