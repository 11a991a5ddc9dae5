from typing import Any

from odoo import fields, models

from ...vocabulary import Values


class MaintenanceRiskSurveyRow(models.AbstractModel):
    """A question of a survey, which can be answered only while the survey is open."""

    _name = "maintenance.risk.survey.row"
    _inherit = ["maintenance.risk.guard"]
    _description = "Survey Question"

    survey_id = fields.Many2one(
        "maintenance.risk.survey", required=True, readonly=True, ondelete="cascade", index=True
    )
    company_id = fields.Many2one(related="survey_id.company_id", store=True)

    def write(self, vals: Values) -> Any:
        self.check_access("write")
        self.survey_id._check_open()
        return super().write(vals)
