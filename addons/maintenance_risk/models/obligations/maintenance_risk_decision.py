from odoo import api, fields, models
from odoo.exceptions import UserError

from risk_management import planning

from ...vocabulary import Values


class MaintenanceRiskDecision(models.TransientModel):
    """The dialog for a reason and a date: to defer tasks or a finding, or to accept a risk."""

    _name = "maintenance.risk.decision"
    _description = "Reason and Date"

    company_id = fields.Many2one("res.company", required=True, default=lambda s: s.env.company)
    task_ids = fields.Many2many("maintenance.risk.task", string="Tasks")
    finding_id = fields.Many2one("maintenance.risk.finding", ondelete="cascade")
    weak_point_id = fields.Many2one("maintenance.risk.weak.point", ondelete="cascade")
    reason = fields.Text()
    until_on = fields.Date("Until")
    limits = fields.Text(compute="_compute_limits")

    @api.depends("task_ids", "finding_id")
    @api.depends_context("lang")
    def _compute_limits(self) -> None:
        deferrals = self.env["maintenance.risk.deferral"]
        for dialog in self:
            dialog.limits = "\n".join(
                deferrals._limit_words(f"{work.place}: {work.name}", limit)
                for work, limit in dialog._limits().items()
            )

    def _limits(self) -> dict[models.Model, planning.DeferralLimit]:
        return {
            work: work.with_env(work.equipment_id._risk_as_system().env)._deferral_limit()
            for work in [*self.task_ids._origin, *self.finding_id]
            if work.due_on
        }

    @api.model
    def _dialog(self, vals: Values) -> Values:
        accepting = "weak_point_id" in vals
        return {
            "type": "ir.actions.act_window",
            "name": self.env._("Accept the Risk") if accepting else self.env._("Ask to Defer"),
            "res_model": self._name,
            "views": [(False, "form")],
            "target": "new",
            "context": {"dialog_size": "medium", **{f"default_{k}": v for k, v in vals.items()}},
        }

    def action_accept(self) -> bool:
        self.ensure_one()
        return bool(self.weak_point_id.accept_risk(self.reason, self.until_on))

    def action_ask(self) -> Values:
        self.ensure_one()
        works = [{"task_id": task.id} for task in self.task_ids]
        works += [{"finding_id": finding.id} for finding in self.finding_id]
        if not works:
            raise UserError(self.env._("Choose one task or one finding to defer."))
        asked = {"reason": self.reason, "until_on": self.until_on}
        self.env["maintenance.risk.deferral"].create([{**asked, **work} for work in works])
        return {
            "type": "ir.actions.client",
            "tag": "display_notification",
            "params": {
                "type": "info",
                "message": self.env._(
                    "A planner has been asked. The date stands until they approve."
                ),
                "next": {"type": "ir.actions.act_window_close"},
            },
        }
