from typing import Any

from odoo import fields, models
from odoo.exceptions import UserError


class StockMove(models.Model):
    _inherit = "stock.move"

    risk_part_id = fields.Many2one(
        "maintenance.risk.order.part", "Part of an Order", index="btree_not_null", copy=False
    )

    def _compute_reference(self) -> None:
        super()._compute_reference()
        for move in self.filtered(lambda move: move.sudo().risk_part_id):
            move.reference = move.origin

    def _action_cancel(self) -> Any:
        result = super()._action_cancel()
        if not self.env.su:
            # sudo: a storekeeper need have no role here. The order still needs its part.
            self.sudo().risk_part_id.request_id._risk_settle_parts()
        return result

    def _action_done(self, cancel_backorder: bool = False) -> Any:
        # sudo: as above.
        if not self.env.su and self.sudo().risk_part_id:
            raise UserError(self.env._("This part is taken from stock when its order is closed."))
        return super()._action_done(cancel_backorder)
