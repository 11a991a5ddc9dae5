from typing import Any

from odoo import api, models
from odoo.addons.maintenance_risk.vocabulary import Values

from .stock_move import RESERVING

WHAT_IS_HELD = {
    *("location_id", "lot_id", "move_id", "owner_id", "package_id", "product_uom_id"),
    *("quant_id", "quantity"),
}


class StockMoveLine(models.Model):
    """A storekeeper may choose a part's lot or shelf, or free it, as Inventory itself does."""

    _inherit = "stock.move.line"

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        lines = super().create(vals_list)
        for line in lines._risk_edited():
            line._risk_check_held(0)
        return lines

    def write(self, vals: Values) -> Any:
        if self.env.su or not (names := vals.keys() & WHAT_IS_HELD):
            return super().write(vals)
        before = {line.id: line.quantity_product_uom for line in self._risk_edited()}
        result = super().write(vals)
        for line in self._risk_edited():
            held = before.get(line.id, 0)
            freed = names == {"quantity"} and line.quantity_product_uom <= held
            if line.state == "done" or not freed:
                line._risk_check_held(held)
        return result

    def _risk_edited(self) -> models.Model:
        """Those of orders, if it is a person who changes them."""
        if self.env.su or self.env.context.get("risk_reserving") is RESERVING:
            return self.browse()
        # sudo: a storekeeper need have no role here.
        return self.sudo().filtered("move_id.risk_part_id")

    def _risk_check_held(self, before: float) -> None:
        """No more than the order wants or the shelf has; and what was used stays as it is."""
        move, unit = self.move_id, self.product_id.uom_id
        if self.state == "done":
            wrong = unit.compare(self.quantity_product_uom, before)
        else:
            left = self.product_id.is_storable and self.env["stock.quant"]._get_available_quantity(
                self.product_id,
                self.location_id,
                lot_id=self.lot_id,
                package_id=self.package_id,
                owner_id=self.owner_id,
                strict=True,
                allow_negative=True,
            )
            wrong = unit.compare(move.quantity, move.product_qty) > 0 or unit.compare(left, 0) < 0
        if wrong:
            move._risk_refer_to_order()
