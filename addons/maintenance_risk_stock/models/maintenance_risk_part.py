from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.afterwards import replanning
from odoo.addons.maintenance_risk.vocabulary import Values
from odoo.exceptions import ValidationError

MAX_QUANTITY = 10**9


def check_product(record: models.Model, company: models.Model) -> None:
    # sudo: only to name the fault, should it be a product that this user cannot see.
    product = record.sudo().product_id
    if product.type != "consu":
        raise ValidationError(
            record.env._("“%s” is not a product that is kept in stock.", product.name)
        )
    if not product.company_id <= company:
        raise ValidationError(record.env._("This product belongs to another company."))


class MaintenanceRiskPart(models.Model):
    """What a task uses each time, or what is kept ready for a weak point's repair."""

    _name = "maintenance.risk.part"
    _inherit = ["maintenance.risk.guard"]
    _description = "Part"
    _rec_name = "product_id"

    task_id = fields.Many2one("maintenance.risk.task", index="btree_not_null", ondelete="cascade")
    weak_point_id = fields.Many2one(
        "maintenance.risk.weak.point", index="btree_not_null", ondelete="cascade"
    )
    equipment_id = fields.Many2one(
        "maintenance.equipment", "Machine", compute="_compute_equipment_id", store=True, index=True
    )
    company_id = fields.Many2one(related="equipment_id.company_id", store=True)
    product_id = fields.Many2one(
        "product.product",
        "Part",
        required=True,
        ondelete="restrict",
        domain=[("type", "=", "consu")],
    )
    quantity = fields.Float(default=1, digits="Product Unit", required=True)
    uom_id = fields.Many2one(related="product_id.uom_id")
    is_exchange_unit = fields.Boolean(
        "Exchange Unit", help="It is kept ready, but a repair takes it only if someone adds it."
    )
    on_hand = fields.Float(compute="_compute_on_hand", digits="Product Unit", compute_sudo=True)

    _one_owner = models.Constraint(
        "check((task_id IS NULL) != (weak_point_id IS NULL))",
        "A part belongs to one task or one weak point.",
    )
    _sensible_quantity = models.Constraint(
        f"check(quantity > 0 AND quantity <= {MAX_QUANTITY})",
        "The quantity must be above 0, and a billion at most.",
    )

    @api.depends("task_id.equipment_id", "weak_point_id.equipment_id")
    def _compute_equipment_id(self) -> None:
        for part in self:
            part.equipment_id = (part.task_id or part.weak_point_id).equipment_id

    @api.depends("product_id", "equipment_id")
    def _compute_on_hand(self) -> None:
        def store(part: models.Model) -> models.Model:
            machine = part.equipment_id._origin
            return machine._risk_store(machine._risk_company() if machine else self.env.company)

        for location, parts in self.grouped(store).items():
            held = dict(
                self.env["stock.quant"]._read_group(
                    [
                        ("product_id", "in", parts.product_id.ids),
                        ("location_id", "child_of", location.ids),
                    ],
                    ["product_id"],
                    ["quantity:sum"],
                )
            )
            for part in parts:
                part.on_hand = held.get(part.product_id, 0)

    @api.constrains("product_id", "task_id", "weak_point_id")
    def _check_product(self) -> None:
        for part in self:
            (part.task_id or part.weak_point_id).check_access("write")
            check_product(part, part.equipment_id._risk_company())

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        with replanning(self.env) as machine_ids:
            parts = super().create(vals_list)
            machine_ids.update(parts.equipment_id.ids)
        return parts

    def write(self, vals: Values) -> Any:
        with replanning(self.env) as machine_ids:
            machine_ids.update(self.equipment_id.ids)
            result = super().write(vals)
            machine_ids.update(self.equipment_id.ids)
        return result

    def unlink(self) -> Any:
        with replanning(self.env) as machine_ids:
            machine_ids.update(self.equipment_id.ids)
            return super().unlink()
