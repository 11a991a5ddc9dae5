from collections import defaultdict
from collections.abc import Container, Iterator
from contextlib import contextmanager
from datetime import date
from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.changes import store_changes
from odoo.addons.maintenance_risk.leave import is_trusted, trusted
from odoo.addons.maintenance_risk.models.orders.maintenance_request_state import STATE_FIELDS
from odoo.addons.maintenance_risk.vocabulary import DONE_RESULTS, TECHNICIAN, Values, date_words


class MaintenanceRequest(models.Model):
    """An order's parts follow from its work and its state, and the stock follows from those."""

    _inherit = "maintenance.request"

    risk_part_ids = fields.One2many(
        "maintenance.risk.order.part", "request_id", "Parts", groups=TECHNICIAN
    )
    risk_parts_state = fields.Selection(
        [("there", "Reserved"), ("coming", "Coming"), ("late", "Late"), ("missing", "Missing")],
        "Parts Status",
        compute="_compute_risk_parts_state",
        compute_sudo=True,
    )
    risk_parts_warning = fields.Char(
        "Warning About Parts", compute="_compute_risk_parts_state", compute_sudo=True
    )

    @api.depends("risk_part_ids.reserved", "schedule_date", "risk_state")
    @api.depends_context("lang")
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
            order.risk_parts_state, order.risk_parts_warning = state, warning

    def _risk_ready_days(self) -> dict[int, date]:
        days: dict[int, date] = super()._risk_ready_days()
        for part, day in self.risk_part_ids._ready_days().items():
            days[part.request_id.id] = max(day, days.get(part.request_id.id, day))
        return days

    def write(self, vals: Values) -> Any:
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
        elif vals.keys() & {"company_id", "equipment_id", "schedule_date"}:
            # sudo: maintenance roles need no rights in Inventory.
            self.sudo().filtered("risk_part_ids")._risk_settle_parts()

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
