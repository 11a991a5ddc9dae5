from typing import Any

from odoo import api, fields, models
from odoo.exceptions import ValidationError

from risk_management import fmea

from ...vocabulary import Values
from .vocabulary import LIKELIHOODS, SEVERITY_CLASSES


class MaintenanceRiskFmeaStep(models.Model):
    _name = "maintenance.risk.fmea.step"
    _description = "Rating of an FMEA Scale"
    _order = "rating, id"
    _rec_name = "rating"

    scale_id = fields.Many2one(
        "maintenance.risk.fmea.scale", required=True, ondelete="cascade", index=True
    )
    company_id = fields.Many2one(related="scale_id.company_id", store=True)
    rating = fields.Integer(required=True)
    severity = fields.Char(required=True, translate=True)
    occurrence = fields.Char(required=True, translate=True)
    detection = fields.Char(required=True, translate=True)
    severity_class = fields.Selection(
        SEVERITY_CLASSES, required=True, help="The matrix row of this rating as a severity."
    )
    likelihood = fields.Selection(
        LIKELIHOODS, required=True, help="The matrix column of this rating as an occurrence."
    )
    probability = fields.Float(required=True, help="What this rating stands for as an occurrence.")

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        steps = super().create(vals_list)
        self._changed(steps.scale_id)
        return steps

    def write(self, vals: Values) -> Any:
        before = self.scale_id
        result = super().write(vals)
        self._changed(before | self.scale_id)
        return result

    def unlink(self) -> Any:
        scales = self.scale_id
        result = super().unlink()
        self._changed(scales)
        return result

    def _changed(self, scales: models.Model) -> None:
        if not self.env.context.get("risk_whole_table"):
            scales._check_and_refresh()

    def _check_numbering(self) -> None:
        if sorted(self.mapped("rating")) != list(range(1, len(self) + 1)):
            raise ValidationError(self.env._("Number a scale's ratings from 1 up, with no gaps."))

    def _engine_step(self) -> fmea.Step:
        return fmea.Step(
            self.severity,
            self.occurrence,
            self.detection,
            int(self.severity_class),
            self.likelihood,
            self.probability,
        )
