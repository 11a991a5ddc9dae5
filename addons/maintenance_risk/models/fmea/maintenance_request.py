from odoo import api, fields, models
from odoo.exceptions import ValidationError


class MaintenanceRequest(models.Model):
    """A corrective request can name what failed and why, which its sheet then counts."""

    _inherit = "maintenance.request"

    risk_fmea_ids = fields.Many2many(
        related="equipment_id.risk_fmea_ids",
        related_sudo=False,
        groups="maintenance_risk.group_technician",
    )
    risk_failure_mode_id = fields.Many2one(
        "maintenance.risk.fmea.mode",
        "Failure Mode",
        compute="_compute_risk_failure_mode_id",
        store=True,
        readonly=False,
        copy=False,
        ondelete="restrict",
        index="btree_not_null",
        tracking=True,
    )
    risk_cause_id = fields.Many2one(
        "maintenance.risk.fmea.row",
        "Cause",
        copy=False,
        ondelete="restrict",
        index="btree_not_null",
        tracking=True,
    )

    @api.depends("risk_cause_id.mode_id")
    def _compute_risk_failure_mode_id(self) -> None:
        for request in self.filtered("risk_cause_id"):
            request.risk_failure_mode_id = request.risk_cause_id.mode_id

    @api.onchange("risk_failure_mode_id")
    def _onchange_risk_failure_mode_id(self) -> None:
        if self.risk_cause_id.mode_id != self.risk_failure_mode_id:
            self.risk_cause_id = False

    @api.constrains("risk_failure_mode_id", "risk_cause_id", "equipment_id")
    def _check_risk_failure(self) -> None:
        for request in self.filtered(lambda r: r.risk_failure_mode_id or r.risk_cause_id):
            mode, cause = request.risk_failure_mode_id, request.risk_cause_id
            if cause and cause.mode_id != mode:
                raise ValidationError(self.env._("This cause belongs to another failure mode."))
            if not request.equipment_id._risk_is_covered_by(mode.sheet_id):
                raise ValidationError(self.env._("This failure mode is another machine's."))
