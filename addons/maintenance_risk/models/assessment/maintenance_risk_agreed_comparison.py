from odoo import api, fields, models

from ...vocabulary import comparison_words


class MaintenanceRiskAgreedComparison(models.Model):
    _name = "maintenance.risk.agreed.comparison"
    _inherit = ["maintenance.risk.agreed.row"]
    _description = "Agreed Comparison"
    _rec_name = "left_id"

    left_id = fields.Many2one(
        "maintenance.risk.indicator", "Indicator", required=True, readonly=True, ondelete="restrict"
    )
    right_id = fields.Many2one(
        "maintenance.risk.indicator", "Against", required=True, readonly=True, ondelete="restrict"
    )
    ratio = fields.Float(
        help="How many times as much the first indicator matters: 1 is equal, 2 twice, 0.5 half."
    )
    meaning = fields.Char(compute="_compute_meaning")

    _ratio_in_range = models.Constraint(
        "check(ratio = 0 OR ratio BETWEEN 0.11 AND 9)",
        "A comparison must be between 0.11 (a ninth as much) and 9 (nine times as much).",
    )

    @api.depends("ratio")
    @api.depends_context("lang")
    def _compute_meaning(self) -> None:
        for row in self:
            row.meaning = (
                comparison_words(self.env, row.left_id.name, row.right_id.name, row.ratio)
                if row.ratio > 0
                else self.env._("Not entered yet")
            )
