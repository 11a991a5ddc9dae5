import re
from datetime import date, timedelta
from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError, ValidationError
from odoo.fields import Domain
from odoo.tools import is_html_empty

from risk_management import planning

from ...afterwards import replanning
from ...leave import is_trusted, trusted
from ...vocabulary import Values
from .maintenance_request_state import ASSIGNEE, REQUESTED_ON, STATE_FIELDS

NESTED = object()
IN_BULK = object()
# Orders appear without a mail each; their assignees get an activity instead.
QUIET = {"tracking_disable": True, "mail_activity_automation_skip": True}
# A person who changes anything else has taken the order over from planning. A line does so itself.
NOT_TOUCHING = ("activity_", "color", "message_", "risk_line_ids")
PLANNING_FIELDS = {
    *STATE_FIELDS,
    ASSIGNEE,
    REQUESTED_ON,
    "maintenance_team_id",
    "close_date",
    "duration",
    "equipment_id",
    "risk_done_on",
    "risk_major_service",
    "schedule_date",
    "schedule_end",
}


class MaintenanceRequest(models.Model):
    """Requests as planning sees them: its own orders, and the stops that pull tasks in."""

    _name = "maintenance.request"
    _inherit = ["maintenance.request", "maintenance.risk.guard"]

    risk_origin = fields.Selection(
        [("inspection", "Inspection"), ("finding", "Finding"), ("reduction", "Risk reduction")],
        "Raised For",
        readonly=True,
        index="btree_not_null",
    )
    risk_number = fields.Char(
        "Number", compute="_compute_risk_number", search="_search_risk_number"
    )
    risk_weak_point_id = fields.Many2one(
        "maintenance.risk.weak.point", "Weak Point", readonly=True, index="btree_not_null"
    )
    risk_finding_line_id = fields.Many2one("maintenance.risk.line", "Finding", readonly=True)
    risk_finding_photo = fields.Image(related="risk_finding_line_id.photo")
    risk_touched = fields.Boolean(
        "Taken Over",
        readonly=True,
        help="A person has started or changed this order, so planning leaves it as it is.",
    )
    risk_major_service = fields.Boolean(
        "Major Service",
        help="Pulls in the inspections tied to major stops. A long stop does so by itself.",
    )

    @api.depends("schedule_date")
    def _compute_schedule_end(self) -> None:
        # Odoo would cut a moved order down to one hour.
        timed = self.filtered(lambda order: order.schedule_date and order.risk_line_ids)
        for order in timed:
            hours = sum(order.risk_line_ids.mapped("hours"))
            order.schedule_end = order.schedule_date + timedelta(hours=hours)
        super(MaintenanceRequest, self - timed)._compute_schedule_end()

    @api.depends("risk_origin")
    def _compute_risk_number(self) -> None:
        # From the id, so it is unique and lasting without a counter that parallel runs would share.
        for order in self:
            order.risk_number = order.risk_origin and f"WO-{order._origin.id or 0:05}"

    def _search_risk_number(self, operator: str, value: Any) -> Any:
        if operator not in ("in", "ilike"):
            return NotImplemented
        texts = value if operator == "in" else [value]
        numbers = (re.fullmatch(r"(?i)\s*(?:WO-?)?(\d{1,9})\s*", text or "") for text in texts)
        ids = [int(number[1]) for number in numbers if number]
        ours = Domain("risk_origin", "!=", False)
        return (ours & Domain("id", "in", ids)) | (~ours if False in texts else Domain.FALSE)

    def _risk_title(self) -> str:
        return f"{self.risk_number} “{self.name}”"

    def _risk_as_system(self) -> models.Model:
        return self.with_env(self.equipment_id._risk_as_system().env)

    @api.constrains("recurring_maintenance")
    def _check_risk_recurrence(self) -> None:
        if any(order.risk_origin == "inspection" and order.recurring_maintenance for order in self):
            raise ValidationError(self.env._("Inspections recur through their tasks' intervals."))

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        with replanning(self.env) as machine_ids:
            requests = super().create(vals_list)
            machine_ids.update(requests._risk_planned_machine_ids())
        return requests

    @api.model
    def _risk_create_quietly(self, new: list[tuple[Values, list[Values]]]) -> models.Model:
        """Create orders with their lines. Odoo would add followers one order at a time."""
        stage = self._risk_state_values("open")
        in_bulk = trusted(self.with_context(**QUIET, risk_creating=IN_BULK))
        orders = self.browse(in_bulk.create([{**stage, **vals} for vals, _lines in new]).ids)
        self.risk_line_ids._create_for(zip(orders, (lines for _vals, lines in new), strict=True))
        orders._risk_add_first_followers()
        return orders

    def _risk_add_first_followers(self) -> None:
        """`message_subscribe` takes eight queries for each person, and these orders are new."""
        subtypes, _internal, external = self.env["mail.message.subtype"].default_subtypes(
            self._name
        )
        following = {(each.res_id, each.partner_id) for each in self.message_follower_ids}
        self.env["mail.followers"].create(
            [
                {
                    "res_model": self._name,
                    "res_id": order.id,
                    "partner_id": partner.id,
                    "subtype_ids": (external if partner.partner_share else subtypes).ids,
                }
                for order in self
                if (partner := order.risk_assignee_id.partner_id).active
                and (order.id, partner) not in following
            ]
        )
        self.invalidate_recordset(["message_follower_ids", "message_partner_ids"])

    def _add_followers(self) -> None:
        if self.env.context.get("risk_creating") is not IN_BULK:
            super()._add_followers()

    def write(self, vals: Values) -> Any:
        nested = self.env.context.get("risk_nested_write") is NESTED and list(vals) == [
            "close_date"
        ]
        if nested or is_trusted(self):
            return super().write(vals)
        self._risk_check_worker()
        if all(name.startswith(NOT_TOUCHING) for name in vals):
            return super().write(vals)
        self.check_access("write")
        ours = self.filtered("risk_origin")
        for name in vals.keys() & {"equipment_id", "company_id"}:
            if any(order[name].id != vals[name] for order in ours):
                raise UserError(self.env._("This request belongs to its machine's weak points."))
        touched = ours.filtered(lambda o: not o.risk_touched and o._risk_changed_fields(vals))
        with replanning(self.env) as machine_ids:
            matters = bool(vals.keys() & PLANNING_FIELDS)
            machine_ids.update(self._risk_planned_machine_ids() if matters else ())
            trusted(touched).risk_touched = True
            result = self._risk_write_by_person(vals)
            machine_ids.update(self._risk_planned_machine_ids() if matters else ())
        return result

    def _risk_write_by_person(self, vals: Values) -> Any:
        """Odoo stamps today as the close date at every write of a done stage. The first stands."""
        closed = self.filtered(
            lambda r: vals.keys() & STATE_FIELDS and r._risk_state_after(vals) == "done"
        )
        days = {request: vals.get("close_date") or request.close_date for request in closed}
        result = self._risk_plain_write(vals)
        for request, day in days.items():
            if day and fields.Date.to_date(day) != request.close_date:
                request._risk_plain_write({"close_date": day})
        return result

    def _risk_plain_write(self, vals: Values) -> Any:
        """Odoo's own write, whose further writes of the close date are not a person's."""
        return super(MaintenanceRequest, self.with_context(risk_nested_write=NESTED)).write(vals)

    def unlink(self) -> Any:
        self.check_access("unlink")
        self._risk_check_worker()
        with replanning(self.env) as machine_ids:
            machine_ids.update(self._risk_planned_machine_ids())
            return super().unlink()

    def _risk_changed_fields(self, vals: Values) -> list[str]:
        """Those of `vals` that would change something that a person decides or enters."""
        changed = []
        for name in sorted(vals.keys() & self._fields.keys()):
            field = self._fields[name]
            if name.startswith(NOT_TOUCHING):
                continue
            if field.type in ("binary", "one2many", "many2many", "properties"):
                changed.append(name)
                continue
            new = field.convert_to_record(field.convert_to_cache(vals[name], self), self)
            if (new or False) != (self[name] or False):
                changed.append(name)
        return changed

    def _risk_planned_machine_ids(self) -> list[int]:
        """The machines whose plan depends on these requests."""
        relevant = self.filtered(lambda r: r.risk_origin or r._risk_is_stop())
        return list(relevant.equipment_id.ids)

    @api.model
    def _risk_open_domain(self, origin: str) -> list[Any]:
        return [("risk_origin", "=", origin), ("risk_state", "=", "open")]

    @api.model
    def _risk_record_domain(self) -> Domain:
        """The requests whose state the plan or a machine's history rests on."""
        return Domain("risk_origin", "!=", False) | Domain("risk_major_service", "=", True)

    def _risk_is_stop(self) -> bool:
        if not self.equipment_id or self.risk_origin == "inspection":
            return False
        threshold = self.equipment_id._risk_policy().long_stop_hours
        return bool(self.risk_major_service or planning.is_long_stop(self.duration, threshold))

    def _risk_scheduled_on(self) -> date | None:
        if not self.schedule_date:
            return None
        day: date = self.company_id._risk_policy()._local_date(self.schedule_date)
        return day

    def _risk_engine_stop(self) -> planning.Stop:
        starts_on = (
            self._risk_scheduled_on()
            or self.risk_requested_on
            or self.company_id._risk_policy()._local_date(self.create_date)
        )
        if self.risk_state != "done":
            return planning.Stop(self.id, starts_on)
        ended_on = self.close_date or starts_on
        return planning.Stop(self.id, min(starts_on, ended_on), ended_on)

    def _risk_is_held(self) -> bool:
        """Whether planning must leave its day and its tasks alone."""
        return bool(self.risk_touched)

    def _risk_planned_values(self, vals: Values, plan: planning.PlannedOrder) -> Values:
        """What planning stores on this order, or on a new one if `self` is empty."""
        return vals

    def _risk_handed_over_values(self, team: models.Model, person: models.Model) -> Values:
        """What planning stores on an order whose team or person can no longer do it."""
        return {"maintenance_team_id": team.id, ASSIGNEE: person.id}

    def _risk_ready_days(self) -> dict[int, date]:
        """By id, the first day with all its parts, for an order that lacks some; or `date.max`."""
        return {}

    def _risk_cancel(self, reason: str) -> None:
        trusted(self).write(self._risk_state_values("cancelled"))
        self._risk_follow_state()
        for order in self:
            order.message_post(body=reason)

    def _risk_holds_entries(self) -> bool:
        """Whether a person has put anything on it, even if planning was still free to move it."""
        own = [
            name
            for name, field in self._fields.items()
            if name.startswith(("risk_", "instruction_"))
            and name != "risk_weak_point_id"
            and field.store
            and not (field.readonly or field.compute or field.default or field.type == "one2many")
        ]
        return bool(
            any(self[name] for name in own)
            or (self.risk_origin == "inspection" and not is_html_empty(self.description))
            or self.message_attachment_count
            or any(message.message_type in ("comment", "email") for message in self.message_ids)
            or any(not activity.automated for activity in self.activity_ids)
        )

    def _risk_unused(self) -> models.Model:
        """Those that planning may cancel or delete. The others are marked as taken over."""
        free = self.filtered(lambda order: not order.risk_touched)
        used = free.filtered(lambda order: order._risk_holds_entries())
        trusted(used).risk_touched = True
        return free - used

    def action_risk_hand_back(self) -> bool:
        """Let planning move an order again, as long as no work is recorded on it."""
        self.check_access("write")
        self.env["maintenance.risk.task"].check_access("write")
        for order in self:
            if order.risk_line_ids.entry_ids or not order._risk_is_unstarted():
                raise UserError(self.env._("“%s” has been started or ended.", order.name))
        with replanning(self.env) as machine_ids:
            machine_ids.update(self._risk_planned_machine_ids())
            trusted(self).write({"risk_touched": False, "risk_done_on": False})
        return True
