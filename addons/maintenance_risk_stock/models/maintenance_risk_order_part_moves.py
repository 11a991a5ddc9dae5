from datetime import date, timedelta

from odoo import Command, api, fields, models
from odoo.addons.maintenance_risk.changes import write_changes
from odoo.addons.maintenance_risk.vocabulary import Values
from odoo.exceptions import UserError

from risk_management import scheduling

ENDED = ("done", "cancel")


class MaintenanceRiskOrderPart(models.Model):
    """A part's stock moves. One that is done is never edited: a return corrects it."""

    _inherit = "maintenance.risk.order.part"

    move_ids = fields.One2many("stock.move", "risk_part_id", groups="base.group_system")
    reserved = fields.Float(compute="_compute_stock", digits="Product Unit", compute_sudo=True)
    used = fields.Float(compute="_compute_stock", digits="Product Unit", compute_sudo=True)
    ready_on = fields.Date("There From", compute="_compute_ready_on", compute_sudo=True)

    @api.depends("move_ids.state", "move_ids.quantity")
    def _compute_stock(self) -> None:
        for part in self:
            done = part.move_ids.filtered(lambda move: move.state == "done")
            part.reserved = sum(part._open_moves().mapped("quantity"))
            part.used = sum(-m.quantity if m.origin_returned_move_id else m.quantity for m in done)

    @api.depends("reserved")
    def _compute_ready_on(self) -> None:
        days = self._origin._ready_days()
        for part in self:
            day = days.get(part._origin, date.max)
            part.ready_on = day < date.max and day

    def _open_moves(self) -> models.Model:
        return self.move_ids.filtered(lambda move: move.state not in ENDED)

    def _is_short(self) -> bool:
        return bool(self.uom_id.compare(self.reserved, self.quantity) < 0)

    def _ready_days(self) -> dict[models.Model, date]:
        """For those that are short: the day after their delivery, or `date.max` if none comes."""
        days = {}
        short = self._open_moves().filtered(lambda move: move.state != "assigned")
        for store, own in short.grouped("location_id").items():
            policy, products = store.company_id._risk_policy(), own.product_id
            inside = store.search([("id", "child_of", store.id)])
            moves = self.env["stock.move"].search(
                [("product_id", "in", products.ids), ("state", "not in", ("draft", *ENDED))],
                order="id",
            )
            free = {
                product: quantity - reserved
                for product, quantity, reserved in self.env["stock.quant"]._read_group(
                    [("product_id", "in", products.ids), ("location_id", "in", inside.ids)],
                    ["product_id"],
                    ["quantity:sum", "reserved_quantity:sum"],
                )
            }
            for product, queue in moves.grouped("product_id").items():
                needs, incoming = {}, []
                for move in queue._risk_in_turn():
                    leaves = move.location_id in inside
                    comes = bool((move.location_dest_id | move.location_final_id) & inside)
                    if leaves and not comes:
                        taken = move.product_uom._compute_quantity(move.quantity, product.uom_id)
                        needs[move] = max(0, move.product_qty - taken)
                    elif comes and not leaves:
                        day = max(policy._local_date(move.date), policy._today())
                        incoming.append((day + timedelta(days=1), move.product_qty))
                for move, day in scheduling.arrival_days(
                    needs, free.get(product, 0), incoming
                ).items():
                    if move in own and day != date.min:
                        days[move.risk_part_id] = day or date.max
        # With no warehouse, nothing has been reserved at all.
        unserved = self.filtered(
            lambda p: p.quantity and p.request_id.risk_state == "open" and not p._open_moves()
        )
        return {**days, **dict.fromkeys(unserved, date.max)}

    def _release(self) -> None:
        """Free what is reserved, for whichever order waits for it."""
        if moves := self._open_moves():
            moves._action_cancel()
            self.env["stock.move"]._risk_share_out(self.product_id)

    def _settle(self) -> None:
        """Runs as the superuser, in the orders' company."""
        for part in self:
            order = part.request_id
            if order.risk_state == "open":
                part._put_back()
                part._reserve()
            elif order._risk_was_carried_out() and part._is_meant():
                part._use()
            else:
                part._release()
                part._put_back()
        self.env["stock.move"]._risk_share_out(self.product_id)

    def _is_meant(self) -> bool:
        """What no check that was done calls for counts only if it was added to a whole list."""
        lines = self.request_id.risk_line_ids
        half_done = not all(lines.mapped("result"))
        named = any(
            p.product_id == self.product_id for task in lines.task_id for p in task._parts()
        )
        return bool(self.quantity and (self.planned or not (half_done or named)))

    def _reserve(self) -> None:
        order, move = self.request_id, self._open_moves()
        store = order.equipment_id._risk_store(order.company_id)
        changed = self.uom_id.compare(sum(move.mapped("product_qty")), self.quantity)
        too_much = self.uom_id.compare(self.reserved, self.quantity) > 0
        if move and (changed or too_much or move.location_id != store or len(move) > 1):
            move._action_cancel()
            move = self._new_move(store)
        elif not move:
            move = self._new_move(store)
        if move and order.schedule_date:
            write_changes(move, {"date": order.schedule_date})
        if move and move.state != "assigned":
            # Odoo reserves no more for a move that a storekeeper has marked as picked.
            write_changes(move, {"picked": False})
            move._action_assign()

    def _new_move(self, store: models.Model) -> models.Model:
        moves, order = self.env["stock.move"], self.request_id
        if self.uom_id.is_zero(self.quantity) or not store:
            return moves
        move = moves.create(
            {
                **self._prepare_move(store, order.company_id._risk_used_location(), self.quantity),
                "date": order.schedule_date or fields.Datetime.now(),
                # With this, Odoo reserves for it as soon as a delivery is in.
                "reservation_date": fields.Date.today(),
            }
        )._action_confirm(merge=False)
        move._action_assign()
        move._trigger_scheduler()
        return move

    def _prepare_move(self, source: models.Model, target: models.Model, quantity: float) -> Values:
        order = self.request_id
        return {
            "risk_part_id": self.id,
            "origin": order.risk_number or order.name,
            "company_id": source.company_id.id,
            "product_id": self.product_id.id,
            "product_uom": self.uom_id.id,
            "product_uom_qty": quantity,
            "location_id": source.id,
            "location_dest_id": target.id,
        }

    def _use(self) -> None:
        """The work was done, so stock may go below 0; but a lot or serial number must be known."""
        if self.used:
            return
        self._reserve()
        if not (move := self._open_moves()):
            return
        if self._is_short():
            if self.product_id.tracking != "none":
                raise UserError(
                    self.env._(
                        "“%s” goes by lot or serial number, and there is not enough in stock. "
                        "Receive it first, or lower its quantity on the order.",
                        self.product_id.display_name,
                    )
                )
            move.quantity = self.quantity
        move.picked = True
        move._action_done(cancel_backorder=True)

    def _put_back(self) -> None:
        """Return what was used to where it came from, lot by lot."""
        for move in self.move_ids:
            if move.state != "done" or move.origin_returned_move_id or move.returned_move_ids:
                continue
            lines = [
                {
                    "product_id": line.product_id.id,
                    "product_uom_id": line.product_uom_id.id,
                    "quantity": line.quantity,
                    "lot_id": line.lot_id.id,
                    "owner_id": line.owner_id.id,
                    "location_id": line.location_dest_id.id,
                    "location_dest_id": line.location_id.id,
                    "picked": True,
                }
                for line in move.move_line_ids
            ]
            move.create(
                {
                    **self._prepare_move(move.location_dest_id, move.location_id, move.quantity),
                    "origin_returned_move_id": move.id,
                    "move_line_ids": list(map(Command.create, lines)),
                    "picked": True,
                }
            )._action_done()
