from odoo import fields, models

from risk_management import synthesis

_ANSWERS = ("Much less", "Less", "Equally", "More", "Much more")


class MaintenanceRiskComparison(models.Model):
    _name = "maintenance.risk.comparison"
    _inherit = ["maintenance.risk.survey.row"]
    _description = "Expert's Comparison"
    _rec_name = "left_id"

    left_id = fields.Many2one(
        "maintenance.risk.indicator", "Indicator", required=True, readonly=True, ondelete="restrict"
    )
    right_id = fields.Many2one(
        "maintenance.risk.indicator", "Against", required=True, readonly=True, ondelete="restrict"
    )
    left_name = fields.Char(related="left_id.name", string="Indicator's Name")
    right_name = fields.Char(related="right_id.name", string="Other Indicator's Name")
    answer = fields.Selection(
        [
            (f"{step:g}", words)
            for step, words in zip(synthesis.COMPARISON_STEPS, _ANSWERS, strict=True)
        ],
        help="How much the first indicator matters against the second. If empty, it follows "
        "from how each compares with the template's first indicator.",
    )
