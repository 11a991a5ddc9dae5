from typing import Any

from odoo import fields, models
from odoo.addons.maintenance_risk.vocabulary import Values
from odoo.exceptions import UserError

SET_BY_THE_ORDER = {
    "location_dest_id",
    "location_id",
    "product_id",
    "product_uom",
    "product_uom_qty",
    "quantity",
}
# No RPC caller can put this into a context.
RESERVING = object()


class StockMove(models.Model):
    _inherit = "stock.move"

    risk_part_id = fields.Many2one(
        "maintenance.risk.order.part", "Part of an Order", index="btree_not_null", copy=False
    )

    def _compute_reference(self) -> None:
        super()._compute_reference()
        for move in self.filtered(lambda move: move.sudo().risk_part_id):
            move.reference = move.origin

    def write(self, vals: Values) -> Any:
        if not self.env.su and (names := vals.keys() & SET_BY_THE_ORDER):
            # sudo: a storekeeper need have no role here.
            for move in self.sudo().filtered("risk_part_id"):
                if any(move._fields[n].convert_to_write(move[n], move) != vals[n] for n in names):
                    move._risk_refer_to_order()
        return super().write(vals)

    def _risk_refer_to_order(self) -> None:
        raise UserError(self.env._("This move follows the order %s. Change it there.", self.origin))

    def _action_assign(self, *args: Any, **kwargs: Any) -> Any:
        """What Odoo reserves in a storekeeper's name is no edit of theirs."""
        # sudo: as above.
        marked = not self.env.su and self.sudo().risk_part_id
        moves: Any = self.with_context(risk_reserving=RESERVING) if marked else self
        return super(StockMove, moves)._action_assign(*args, **kwargs)

    def unlink(self) -> Any:
        # sudo: as above.
        orders = self.sudo().risk_part_id.request_id
        result = super().unlink()
        if not self.env.su:
            orders._risk_settle_parts()
        return result

    def _action_cancel(self) -> Any:
        result = super()._action_cancel()
        if not self.env.su:
            # sudo: as above. The order still needs its part.
            self.sudo().risk_part_id.request_id._risk_settle_parts()
        return result

    def _action_done(self, cancel_backorder: bool = False) -> Any:
        # sudo: as above.
        if not self.env.su and self.sudo().risk_part_id:
            raise UserError(self.env._("This part is taken from stock when its order is closed."))
        return super()._action_done(cancel_backorder)
