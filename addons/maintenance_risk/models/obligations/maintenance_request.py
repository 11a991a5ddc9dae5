from typing import Any

from odoo import fields, models
from odoo.exceptions import UserError

from ...changes import store_changes
from ...vocabulary import Values


class MaintenanceRequest(models.Model):
    _inherit = "maintenance.request"

    risk_finding_id = fields.Many2one(
        "maintenance.risk.finding", "For the Finding", readonly=True, index="btree_not_null"
    )
    risk_deadline = fields.Date(related="risk_finding_id.deadline")
    risk_work_done = fields.Text("What Was Done", copy=False, tracking=True)
    risk_stop_warning = fields.Text(related="equipment_id.risk_stop_warning")

    def _risk_write_by_person(self, vals: Values) -> Any:
        result = super()._risk_write_by_person(vals)
        for request in self.filtered("risk_finding_id") if vals.get("risk_work_done") else ():
            finding = request._risk_as_system().risk_finding_id
            if finding.state == "done" and finding.closed_with_id == request:
                store_changes(finding, {"resolution": request.risk_work_done})
        return result

    def _risk_move(self, vals: Values) -> None:
        was_repaired = self._risk_is_repaired()
        super()._risk_move(vals)
        own = self._risk_as_system()
        if own.risk_finding_id:
            own.risk_finding_id._follow_request(own, was_repaired, self.env.user)

    def action_risk_repaired(self) -> bool:
        if not all((request.risk_work_done or "").strip() for request in self):
            raise UserError(self.env._("Write what was done first."))
        return bool(self.action_risk_close())

    def action_risk_defer(self) -> Values:
        self.ensure_one()
        if self.risk_finding_id:
            return dict(self.risk_finding_id.action_defer())
        return dict(
            self.risk_line_ids.filtered(lambda line: not line.done_on).task_id.action_defer()
        )
