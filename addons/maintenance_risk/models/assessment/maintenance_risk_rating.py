from odoo import api, fields, models


class MaintenanceRiskRating(models.Model):
    _name = "maintenance.risk.rating"
    _inherit = ["maintenance.risk.survey.row"]
    _description = "Expert's Rating"

    indicator_id = fields.Many2one(
        "maintenance.risk.indicator", required=True, readonly=True, ondelete="restrict"
    )
    name = fields.Char(related="indicator_id.name", string="Name")
    question = fields.Char(related="indicator_id.question")
    grades = fields.Json(compute="_compute_grades")
    meanings = fields.Json(compute="_compute_grades")
    position = fields.Float(
        help="From 1 (grade E) to 5 (grade A); 3.25 is 75% C and 25% B. 0 is not answered.",
        aggregator=None,
    )

    _position_in_range = models.Constraint(
        "check(position = 0 OR position BETWEEN 1 AND 5)",
        "A rating must be between 1 (grade E) and 5 (grade A).",
    )

    @api.depends("indicator_id")
    @api.depends_context("lang")
    def _compute_grades(self) -> None:
        for rating in self:
            rating.grades = rating.indicator_id._grades()
            rating.meanings = rating.indicator_id._meanings()
