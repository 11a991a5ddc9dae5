from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.vocabulary import Values
from odoo.exceptions import ValidationError


class MachineOrCategory(models.AbstractModel):
    """Something defined once, for a machine or for every machine of a category."""

    _name = "maintenance.risk.safety.scope"
    _inherit = ["maintenance.risk.guard"]
    _description = "Machine or Category"

    name = fields.Char(required=True)
    active = fields.Boolean(default=True)
    equipment_id = fields.Many2one(
        "maintenance.equipment", "Machine", index="btree_not_null", ondelete="restrict"
    )
    category_id = fields.Many2one(
        "maintenance.equipment.category", "Category", index="btree_not_null", ondelete="restrict"
    )
    company_id = fields.Many2one(
        "res.company", compute="_compute_company_id", store=True, index=True
    )
    machine_category_id = fields.Many2one(
        related="equipment_id.category_id", string="Machine's Category"
    )

    @api.depends("equipment_id.company_id", "category_id.company_id")
    def _compute_company_id(self) -> None:
        for record in self:
            record.company_id = (record.equipment_id or record.category_id).company_id

    @api.constrains("name", "equipment_id", "category_id")
    def _check_machine_or_category(self) -> None:
        for record in self:
            if bool(record.equipment_id) == bool(record.category_id):
                raise ValidationError(
                    self.env._("Choose either a machine or a category for “%s”.", record.name)
                )

    def write(self, vals: Values) -> Any:
        result = super().write(vals)
        if vals.keys() & {"equipment_id", "category_id"}:
            # Odoo checks the company only before a write.
            self.check_access("write")
        return result

    def _machines(self) -> models.Model:
        return self.equipment_id | self.category_id.equipment_ids

    def _covers(self, machine: models.Model) -> bool:
        if self.equipment_id:
            return bool(self.equipment_id == machine)
        return bool(self.category_id and self.category_id == machine.category_id)

    @api.model
    def _of_machine(self, machine: models.Model) -> models.Model:
        return self.search(
            [
                "|",
                ("equipment_id", "in", machine.ids),
                ("category_id", "in", machine.category_id.ids),
            ]
        )
