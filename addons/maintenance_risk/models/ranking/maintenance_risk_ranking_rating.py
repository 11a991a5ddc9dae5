from typing import Any

from odoo import fields, models
from odoo.exceptions import UserError

from ...leave import is_trusted
from ...vocabulary import Values
from .vocabulary import CRITERIA, TERMS


class MaintenanceRiskRankingRating(models.Model):
    """One expert's three words for one element."""

    _name = "maintenance.risk.ranking.rating"
    _inherit = ["maintenance.risk.guard"]
    _description = "Expert's Rating of an Element"
    _order = "element_id, id"

    survey_id = fields.Many2one(
        "maintenance.risk.ranking.survey", required=True, readonly=True, ondelete="cascade"
    )
    element_id = fields.Many2one(
        "maintenance.risk.ranking.element",
        required=True,
        readonly=True,
        ondelete="cascade",
        index=True,
    )
    company_id = fields.Many2one(related="survey_id.company_id", store=True)
    # Experts cannot open elements, which hold the result; these are what they may see.
    name = fields.Char(related="element_id.name", string="Element Name")
    description = fields.Char(related="element_id.description")
    included = fields.Boolean(related="element_id.included")

    severity = fields.Selection(TERMS)
    occurrence = fields.Selection(TERMS)
    detection = fields.Selection(TERMS, help="High means hard to detect.")
    # On the row, so that earlier answers still count while an added element awaits its own.
    submitted = fields.Boolean(readonly=True)

    _one_per_element = models.UniqueIndex("(survey_id, element_id)")

    def _terms(self) -> list[str]:
        return [self[criterion] for criterion in CRITERIA]

    def write(self, vals: Values) -> Any:
        if not is_trusted(self):
            self.check_access("write")
            for rating in self.filtered("submitted"):
                raise UserError(
                    self.env._(
                        "The rating of “%s” is submitted. Press Change Answers first.", rating.name
                    )
                )
        return super().write(vals)
