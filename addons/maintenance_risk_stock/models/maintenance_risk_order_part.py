from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.leave import is_trusted, trusted
from odoo.addons.maintenance_risk.vocabulary import Values
from odoo.exceptions import UserError

from .maintenance_risk_part import MAX_QUANTITY, check_product


class MaintenanceRiskOrderPart(models.Model):
    """A product on an order. Its tasks set the quantity, until a person enters their own."""

    _name = "maintenance.risk.order.part"
    _inherit = ["maintenance.risk.guard"]
    _description = "Part of an Order"
    _rec_name = "product_id"

    request_id = fields.Many2one(
        "maintenance.request", "Order", required=True, index=True, ondelete="cascade"
    )
    company_id = fields.Many2one(related="request_id.company_id", store=True)
    product_id = fields.Many2one(
        "product.product",
        "Part",
        required=True,
        ondelete="restrict",
        domain=[("type", "=", "consu")],
    )
    uom_id = fields.Many2one(related="product_id.uom_id")
    planned = fields.Float(readonly=True, digits="Product Unit")
    quantity = fields.Float(
        default=1,
        digits="Product Unit",
        help="What is reserved, and is taken from stock when the order is closed.",
    )
    by_hand = fields.Boolean("Entered by a Person", readonly=True)

    _once = models.Constraint(
        "unique(request_id, product_id)", "This part is on the order already."
    )
    _sensible_quantity = models.Constraint(
        f"check(quantity BETWEEN 0 AND {MAX_QUANTITY})", "The quantity must be 0 to a billion."
    )

    @api.constrains("product_id")
    def _check_product(self) -> None:
        for part in self.filtered("by_hand"):
            check_product(part, part.request_id.company_id)

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        parts = super().create(vals_list)
        if not is_trusted(self):
            parts._check_order_open()
            parts._follow_person()
        return parts

    def write(self, vals: Values) -> Any:
        if is_trusted(self):
            return super().write(vals)
        self.check_access("write")
        self._check_order_open()
        for name in vals.keys() & {"request_id", "product_id"}:
            if any(part[name].id != vals[name] for part in self):
                raise UserError(self.env._("Set this part's quantity to 0, and add the other."))
        result = super().write(vals)
        if "quantity" in vals:
            self._follow_person()
        return result

    def unlink(self) -> Any:
        self.check_access("unlink")
        if not is_trusted(self):
            self._check_order_open()
            if any(self.mapped("planned")):
                raise UserError(self.env._("The work calls for this part. Set its quantity to 0."))
        # sudo: maintenance roles need no rights in Inventory.
        self.sudo()._release()
        return super().unlink()

    def _check_order_open(self) -> None:
        self.request_id.check_access("write")
        self.request_id._risk_check_worker()
        if any(order.risk_state != "open" for order in self.request_id):
            raise UserError(self.env._("Reopen the order to change its parts."))

    def _follow_person(self) -> None:
        trusted(self).by_hand = True
        self._check_product()
        self.request_id._risk_settle_parts()
