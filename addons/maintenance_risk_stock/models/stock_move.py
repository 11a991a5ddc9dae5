from odoo import fields, models


class StockMove(models.Model):
    _inherit = "stock.move"

    risk_part_id = fields.Many2one(
        "maintenance.risk.order.part", "Part of an Order", index="btree_not_null", copy=False
    )

    def _compute_reference(self) -> None:
        super()._compute_reference()
        for move in self.filtered(lambda move: move.sudo().risk_part_id):
            move.reference = move.origin
