from collections import defaultdict
from collections.abc import Container, Iterator
from contextlib import contextmanager
from datetime import date
from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.changes import store_changes
from odoo.addons.maintenance_risk.leave import is_trusted, trusted
from odoo.addons.maintenance_risk.models.orders.maintenance_request_state import STATE_FIELDS
from odoo.addons.maintenance_risk.vocabulary import (
    DONE_RESULTS,
    TECHNICIAN,
    Values,
    date_words,
    list_words,
    zone_number,
)

from risk_management import scheduling

HOLDERS_NAMED = 5
# Where its parts come from, when they are needed, and what its claim on scarce ones rests on.
PART_FIELDS = {
    *("company_id", "equipment_id", "schedule_date"),
    *("risk_restarted_at", "risk_stopped_at", "risk_weak_point_id"),
}


class MaintenanceRequest(models.Model):
    """An order's parts follow from its work and its state, and the stock follows from those."""

    _inherit = "maintenance.request"

    risk_part_ids = fields.One2many(
        "maintenance.risk.order.part", "request_id", "Parts", groups=TECHNICIAN
    )
    risk_parts_state = fields.Selection(
        [
            ("there", "Reserved"),
            ("free", "In stock"),
            ("coming", "Coming"),
            ("late", "Late"),
            ("missing", "Missing"),
        ],
        "Parts Status",
        compute="_compute_risk_parts_state",
        compute_sudo=True,
    )
    risk_parts_warning = fields.Char(
        "Warning About Parts", compute="_compute_risk_parts_state", compute_sudo=True
    )

    @api.depends("risk_part_ids.reserved", "schedule_date", "risk_state")
    @api.depends_context("lang", "uid")
    def _compute_risk_parts_state(self) -> None:
        _, ready_days = self.env._, self._origin._risk_ready_days()
        for order in self:
            ready_on, warning = ready_days.get(order._origin.id), False
            state = order.risk_state == "open" and bool(order.risk_part_ids) and "there"
            if ready_on == date.max:
                state, warning = "missing", _("Some parts are neither in stock nor on their way.")
            elif ready_on and (order._risk_scheduled_on() or ready_on) < ready_on:
                day = date_words(self.env, ready_on)
                state = "late"
                warning = _("It is planned for before its parts are there, which is from %s.", day)
            elif ready_on:
                state = "coming"
            elif state and any(part._is_short() for part in order._origin.risk_part_ids):
                state = "free"
            sentences = [warning, *(order._origin._risk_holder_words() if ready_on else ())]
            order.risk_parts_state = state
            order.risk_parts_warning = " ".join(str(each) for each in sentences if each) or False

    def _risk_holder_words(self) -> Iterator[str]:
        """Runs as the superuser. Of a request that the reader may not open, it gives no name."""
        _, own = self.env._, self.risk_part_ids._open_moves()
        others = own._risk_of_orders(own.product_id) - own
        for move in own.filtered(lambda move: move.state != "assigned"):
            stock = move.product_id, move.location_id
            holding = others.filtered(
                lambda other, s=stock: other.quantity and (other.product_id, other.location_id) == s
            )
            if holders := holding.risk_part_id.request_id:
                named = holders.sudo(False)._filtered_access("read")[:HOLDERS_NAMED]
                names = [order.risk_number or f"“{order.name}”" for order in named]
                names += [_("other work")] * (len(named) < len(holders))
                yield _(
                    "“%(part)s” is reserved for %(orders)s.",
                    part=move.product_id.display_name,
                    orders=list_words(self.env, names),
                )

    def _risk_claim(self) -> int:
        """Runs as the superuser."""
        finding = self.risk_finding_id
        own = [finding.zone, self.risk_weak_point_id.zone, *self.risk_line_ids.mapped("zone")]
        zone = max(filter(None, own), default=self.equipment_id.risk_zone)
        # Failure History knows of a machine that has broken down.
        is_down = "risk_stopped_at" in self._fields and self.risk_stopped_at
        stands = finding.severity == "stop" or (is_down and not self.risk_restarted_at)
        return scheduling.claim_on_parts(zone_number(zone), bool(stands))

    def _risk_ready_days(self) -> dict[int, date]:
        days: dict[int, date] = super()._risk_ready_days()
        for part, day in self.risk_part_ids._ready_days().items():
            days[part.request_id.id] = max(day, days.get(part.request_id.id, day))
        return days

    def write(self, vals: Values) -> Any:
        if "risk_part_ids" in vals and vals.keys() & STATE_FIELDS:
            # Only an open order's parts can change: before it is closed, or after it is reopened.
            rest = dict(vals)
            parts = {"risk_part_ids": rest.pop("risk_part_ids")}
            were_open = self.filtered(lambda order: order.risk_state == "open")
            were_open.write(parts)
            self.write(rest)
            return (self - were_open).write(parts)
        # A person's write is settled below, once the answers that came with it are in.
        with self._risk_settling_parts(vals if is_trusted(self) else {}):
            return super().write(vals)

    def _risk_plain_write(self, vals: Values) -> Any:
        with self._risk_settling_parts(vals):
            return super()._risk_plain_write(vals)

    @contextmanager
    def _risk_settling_parts(self, vals: Values) -> Iterator[None]:
        changes_state = vals.keys() & STATE_FIELDS
        were_open = self.filtered(lambda order: changes_state and order.risk_state == "open")
        yield
        if changes_state:
            self._risk_settle_parts(were_open)
        elif vals.keys() & PART_FIELDS:
            # sudo: maintenance roles need no rights in Inventory.
            self.sudo().filtered("risk_part_ids")._risk_settle_parts()

    def copy(self, default: Values | None = None) -> models.Model:
        """Odoo repeats a recurring request by copying it, and the work takes the same parts."""
        copies = super().copy(default)
        if "risk_part_ids" not in (default or {}):
            # sudo: whoever closes the request need not be a technician.
            self.sudo().risk_part_ids.create(
                [
                    {"request_id": new.id, "product_id": p.product_id.id, "quantity": p.quantity}
                    for old, new in zip(self.sudo(), copies.sudo(), strict=True)
                    for p in old.risk_part_ids
                    if p.by_hand and p.quantity and p.product_id.active and new.risk_state == "open"
                ]
            )
        return copies

    def unlink(self) -> Any:
        """What a deleted order had reserved is free again. What it had used stays used."""
        self.check_access("unlink")
        # sudo: whoever may delete the order need have no rights in Inventory.
        self.sudo().risk_part_ids._release()
        return super().unlink()

    def _risk_holds_entries(self) -> bool:
        return bool(super()._risk_holds_entries() or any(self.risk_part_ids.mapped("by_hand")))

    def _risk_was_carried_out(self) -> bool:
        """A check's answer stands even if its order is cancelled, and so does a repair."""
        if self.risk_origin == "inspection":
            return any(line.result in DONE_RESULTS for line in self.risk_line_ids)
        return bool(self._risk_is_repaired())

    def _risk_wanted_parts(self) -> dict[models.Model, float]:
        wanted: dict[models.Model, float] = defaultdict(float)
        is_open, finding = self.risk_state == "open", self.risk_finding_id
        lines = self.risk_line_ids.filtered(lambda line: is_open or line.result in DONE_RESULTS)
        parts = [part for line in lines for part in line.task_id._parts()]
        if finding and finding.severity != "watch":
            parts += finding.weak_point_id.part_ids.filtered(lambda part: not part.is_exchange_unit)
        for part in parts:
            # A machine that has moved to another company cannot take the old one's products.
            if part.product_id.company_id <= self.company_id:
                wanted[part.product_id] += part.quantity
        return wanted

    def _risk_settle_parts(self, were_open: Container[models.Model] = ()) -> None:
        """Bring each order's parts and their moves up to date. Doing it twice changes nothing."""
        planner = self.env["maintenance.risk.planner"]
        # sudo: maintenance roles need no rights in Inventory.
        for company, orders in self.sudo().grouped("company_id").items():
            own = orders.with_env(planner._env_for(company)).with_company(company.id)
            for order in own:
                # What an ended order has used is not worked out again from today's tasks.
                if order.risk_state == "open" or order in were_open:
                    order._risk_list_parts()
            own.risk_part_ids._settle()

    def _risk_list_parts(self) -> None:
        wanted = self._risk_wanted_parts()
        for part in self.risk_part_ids:
            planned = wanted.pop(part.product_id, 0)
            was_used = part.move_ids.filtered(lambda move: move.state == "done")
            # A reopened order used what it used, whatever its task says today.
            if part.by_hand or (was_used and planned and part.quantity):
                store_changes(part, {"planned": planned})
            elif planned or was_used:
                store_changes(part, {"planned": planned, "quantity": planned})
            else:
                trusted(part).unlink()
        if wanted:
            trusted(self.risk_part_ids).create(
                [
                    {"request_id": self.id, "product_id": p.id, "planned": n, "quantity": n}
                    for p, n in wanted.items()
                ]
            )
