from typing import Any

from odoo import api, fields, models

from risk_management import synthesis

from ...vocabulary import Values


class MaintenanceRiskIndicator(models.Model):
    _name = "maintenance.risk.indicator"
    _description = "Risk Indicator"
    _order = "sequence, id"

    template_id = fields.Many2one(
        "maintenance.risk.template", required=True, ondelete="cascade", index=True
    )
    company_id = fields.Many2one(related="template_id.company_id", store=True)
    sequence = fields.Integer(default=10)
    name = fields.Char("Indicator", required=True, translate=True)
    question = fields.Char(required=True, translate=True, help="What the expert is asked.")
    grade_a = fields.Char("A: Highest Risk", required=True, translate=True)
    grade_b = fields.Char("B", required=True, translate=True)
    grade_c = fields.Char("C", required=True, translate=True)
    grade_d = fields.Char("D", required=True, translate=True)
    grade_e = fields.Char("E: Lowest Risk", required=True, translate=True)
    meaning_a = fields.Char("What A Means", translate=True)
    meaning_b = fields.Char("What B Means", translate=True)
    meaning_c = fields.Char("What C Means", translate=True)
    meaning_d = fields.Char("What D Means", translate=True)
    meaning_e = fields.Char("What E Means", translate=True)

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        indicators = super().create(vals_list)
        indicators.template_id._check_unused()
        return indicators

    def write(self, vals: Values) -> Any:
        before = {template: template._indicator_numbers() for template in self.template_id}
        result = super().write(vals)
        for template in self.template_id.union(*before):
            if template._indicator_numbers() != before.get(template):
                template._check_unused()
        return result

    @api.ondelete(at_uninstall=False)
    def _unlink_except_in_use(self) -> None:
        self.template_id._check_unused()

    def _grades(self) -> list[str]:
        """The wording of grades A to E."""
        return [self[f"grade_{grade.lower()}"] for grade in synthesis.GRADES]

    def _meanings(self) -> list[str]:
        """The sentences that explain grades A to E; empty where there is none."""
        return [self[f"meaning_{grade.lower()}"] or "" for grade in synthesis.GRADES]
