from typing import Any

from odoo import fields, models

from ...vocabulary import Values


class MaintenanceRiskAgreedRow(models.AbstractModel):
    """A row of the panel's agreed means, which can change only while its assessment is a draft."""

    _name = "maintenance.risk.agreed.row"
    _inherit = ["maintenance.risk.guard"]
    _description = "Agreed Mean"

    assessment_id = fields.Many2one(
        "maintenance.risk.assessment", required=True, readonly=True, ondelete="cascade", index=True
    )
    company_id = fields.Many2one(related="assessment_id.company_id", store=True)

    def write(self, vals: Values) -> Any:
        self.check_access("write")
        self.assessment_id._check_draft()
        result = super().write(vals)
        if not self.env.context.get("risk_whole_table"):
            self.assessment_id._alert_if_higher()
        return result
