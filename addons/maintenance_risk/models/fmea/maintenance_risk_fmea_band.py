from typing import Any

from odoo import api, fields, models

from risk_management import fmea

from ...vocabulary import Values
from .vocabulary import PRIORITIES, RATINGS


class MaintenanceRiskFmeaBand(models.Model):
    """A line of the Action Priority table. It is judged whole, when its policy is saved."""

    _name = "maintenance.risk.fmea.band"
    _description = "Action Priority Band"
    _order = "severity_to desc, occurrence_to desc, detection_to desc, id"
    _rec_name = "priority"

    policy_id = fields.Many2one(
        "maintenance.risk.policy", required=True, ondelete="cascade", index=True
    )
    company_id = fields.Many2one(related="policy_id.company_id", store=True)
    severity_from = fields.Integer(required=True)
    severity_to = fields.Integer(required=True)
    occurrence_from = fields.Integer(required=True)
    occurrence_to = fields.Integer(required=True)
    detection_from = fields.Integer(required=True)
    detection_to = fields.Integer(required=True)
    priority = fields.Selection(PRIORITIES, required=True)

    @api.constrains(
        "priority", *(f"{rating}_{end}" for rating in RATINGS for end in ("from", "to"))
    )
    def _check_table(self) -> None:
        if not self.env.context.get("risk_whole_table"):
            self.policy_id._check_fmea_tables()

    def unlink(self) -> Any:
        policies = self.policy_id
        result = super().unlink()
        if not self.env.context.get("risk_whole_table"):
            policies._check_fmea_tables()
        return result

    @api.model
    def _prepare_band(self, band: fmea.Band) -> Values:
        ends = {
            f"{rating}_{end}": value
            for rating in RATINGS
            for end, value in zip(("from", "to"), getattr(band, rating), strict=True)
        }
        return {**ends, "priority": band.priority}

    def _engine_band(self) -> fmea.Band:
        return fmea.Band(
            (self.severity_from, self.severity_to),
            (self.occurrence_from, self.occurrence_to),
            (self.detection_from, self.detection_to),
            self.priority,
        )
