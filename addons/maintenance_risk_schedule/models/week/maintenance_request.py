from datetime import date
from typing import Any

from odoo import models
from odoo.addons.maintenance_risk.leave import is_trusted, trusted
from odoo.addons.maintenance_risk.vocabulary import Values


class MaintenanceRequest(models.Model):
    """A deferral that a move asked for goes back with the order, in part or in whole."""

    _inherit = "maintenance.request"

    def write(self, vals: Values) -> Any:
        result = super().write(vals)
        if "schedule_date" in vals and not is_trusted(self):
            self._risk_withdraw_deferrals()
        return result

    def action_risk_hand_back(self) -> bool:
        result = bool(super().action_risk_hand_back())
        self._risk_withdraw_deferrals()
        return result

    def _risk_withdraw_deferrals(self) -> None:
        # sudo: whoever may move the order takes the move back, whoever made it.
        deferrals = self.env["maintenance.risk.deferral"].sudo()
        ours = self.filtered("risk_origin")
        for deferral in deferrals.search([("order_id", "in", ours.ids), ("state", "=", "asked")]):
            order = deferral.order_id
            due_on = deferral.task_id.due_on or deferral.finding_id.deadline or date.max
            day = order._risk_scheduled_on() or date.min
            if not order.risk_touched or day <= due_on:
                deferral._decide("withdrawn", self.env.user)
            elif day < deferral.until_on:
                trusted(deferral).until_on = day
