from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.leave import is_trusted, trusted
from odoo.addons.maintenance_risk.vocabulary import Values
from odoo.exceptions import UserError, ValidationError

from risk_management.reliability.lives import MAX_COUNT, time_fault


class MaintenanceRiskLife(models.Model):
    """How long one part lasted, or several that lasted equally long."""

    _name = "maintenance.risk.life"
    _inherit = ["maintenance.risk.guard"]
    _description = "Life of a Part"
    _rec_name = "study_id"

    study_id = fields.Many2one(
        "maintenance.risk.life.study", required=True, index=True, ondelete="cascade"
    )
    company_id = fields.Many2one(related="study_id.company_id", store=True, index=True)
    time = fields.Float("Life", required=True, aggregator=None)
    ending = fields.Selection(
        [
            ("failure", "Failed"),
            ("running", "Still working"),
            ("replaced", "Replaced before failing"),
        ],
        required=True,
        default="failure",
    )
    count = fields.Integer("Parts", required=True, default=1)
    equipment_id = fields.Many2one("maintenance.equipment", "Machine", readonly=True)
    weak_point_id = fields.Many2one("maintenance.risk.weak.point", readonly=True)
    started_at = fields.Datetime("From", readonly=True)
    ended_at = fields.Datetime("To", readonly=True)
    request_id = fields.Many2one(
        "maintenance.request", "Ended By", readonly=True, index="btree_not_null"
    )

    @api.constrains("time", "count")
    def _check_life(self) -> None:
        for life in self:
            if fault := time_fault(life.time):
                raise ValidationError(fault)
            if not 1 <= life.count <= MAX_COUNT:
                raise ValidationError(self.env._("A line stands for 1 to 1,000,000,000 parts."))

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        lives = super().create(vals_list)
        if not is_trusted(self):
            lives._note_edit()
        return lives

    def write(self, vals: Values) -> Any:
        self._note_edit()
        result = super().write(vals)
        if "study_id" in vals:
            self._note_edit()
        return result

    def unlink(self) -> Any:
        self._note_edit()
        return super().unlink()

    def _note_edit(self) -> None:
        """A study must not name a source that its lives no longer match."""
        if is_trusted(self):
            return
        if any(study.source != "file" for study in self.study_id):
            raise UserError(
                self.env._("These lives come from work orders. Correct those, then update them.")
            )
        trusted(self.study_id).edited = True
