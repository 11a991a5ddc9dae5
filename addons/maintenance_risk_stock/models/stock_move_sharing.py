from odoo import api, models

HOLDING = ("assigned", "partially_available")


class StockMove(models.Model):
    """What is scarce goes to the orders of most risk. Inventory's own moves keep what they hold."""

    _inherit = "stock.move"

    def _risk_in_turn(self) -> models.Model:
        """These moves, with those of orders changing places among themselves."""
        ours = iter(
            self.filtered("risk_part_id").sorted(
                lambda move: (-move.risk_part_id.request_id._risk_claim(), move.risk_part_id.id)
            )
        )
        return self.browse([next(ours).id if move.risk_part_id else move.id for move in self])

    @api.model
    def _risk_of_orders(self, products: models.Model) -> models.Model:
        return self.search(
            [
                ("risk_part_id", "!=", False),
                ("product_id", "in", products.ids),
                ("state", "in", ("confirmed", *HOLDING)),
            ]
        )

    @api.model
    def _risk_share_out(self, products: models.Model) -> None:
        """Runs as the superuser. An order that someone has started keeps its parts."""
        by_stock = self._risk_of_orders(products).grouped(lambda m: (m.product_id, m.location_id))
        for moves in by_stock.values():
            if all(move.state == "assigned" for move in moves):
                continue
            queue = list(moves._risk_in_turn())
            holders = [move for move in queue if move._risk_can_give_way()]
            for move in queue:
                if holders and holders[0] == move:
                    holders.pop(0)
                if move.state != "assigned":
                    move._action_assign()
                while move.state != "assigned" and holders:
                    holders.pop()._do_unreserve()
                    move._action_assign()
                if move.state != "assigned":
                    # Nothing is left for those behind it.
                    break

    def _risk_can_give_way(self) -> bool:
        if self.state not in HOLDING or self.picked:
            return False
        order = self.risk_part_id.request_id
        return bool(order._risk_is_unstarted() and not order.risk_line_ids.entry_ids)

    def _trigger_assign(self) -> None:
        """Odoo has reserved a delivery by date."""
        super()._trigger_assign()
        # sudo: a storekeeper need have no role here.
        self.sudo()._risk_share_out(self.product_id)
