from datetime import date, timedelta
from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError, ValidationError

from risk_management import planning

from ...afterwards import replanning
from ...leave import is_trusted, trusted
from ...vocabulary import Values
from .maintenance_request_state import ASSIGNEE, REQUESTED_ON, STATE_FIELDS

ACTIVITY = "maintenance.mail_act_maintenance_request"
NESTED = object()
IN_BULK = object()
# Orders appear without a mail each; their assignees get an activity instead.
QUIET = {"tracking_disable": True, "mail_activity_automation_skip": True}
# A person who changes one of these has taken the order over from planning.
TOUCHING_FIELDS = {
    *STATE_FIELDS,
    ASSIGNEE,
    "description",
    "instruction_google_slide",
    "instruction_pdf",
    "instruction_text",
    "maintenance_team_id",
    "name",
    "priority",
    "risk_done_on",
    "risk_major_service",
    "schedule_date",
    "schedule_end",
}
PLANNING_FIELDS = {
    *STATE_FIELDS,
    REQUESTED_ON,
    "close_date",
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
    risk_needed_on = fields.Date(
        "Needed By", readonly=True, help="Set when the order is planned for after a task is due."
    )
    risk_lateness = fields.Selection(
        [("overdue", "Overdue"), ("too_late", "Planned too late")],
        "Lateness",
        compute="_compute_risk_lateness",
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

    @api.depends("risk_needed_on", "schedule_date", "risk_state")
    def _compute_risk_lateness(self) -> None:
        for order in self:
            day = order.risk_origin and order.risk_state == "open" and order._risk_scheduled_on()
            if day and day < order.company_id._risk_policy()._today():
                order.risk_lateness = "overdue"
            else:
                order.risk_lateness = order.risk_needed_on and "too_late"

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
        trusted(self.risk_line_ids).create(
            [
                {**line, "request_id": order.id}
                for order, (_vals, lines) in zip(orders, new, strict=True)
                for line in lines
            ]
        )
        for assignee, own in orders.grouped("risk_assignee_id").items():
            own.message_subscribe(assignee.partner_id.ids)
        return orders

    def _add_followers(self) -> None:
        if self.env.context.get("risk_creating") is not IN_BULK:
            super()._add_followers()

    def write(self, vals: Values) -> Any:
        nested = self.env.context.get("risk_nested_write") is NESTED and list(vals) == [
            "close_date"
        ]
        if not is_trusted(self):
            self._risk_check_worker()
        if nested or is_trusted(self) or not vals.keys() & (TOUCHING_FIELDS | PLANNING_FIELDS):
            return super().write(vals)
        self.check_access("write")
        ours = self.filtered("risk_origin")
        if "equipment_id" in vals and any(o.equipment_id.id != vals["equipment_id"] for o in ours):
            raise UserError(self.env._("This request belongs to its machine's weak points."))
        touched = ours.filtered(lambda order: not order.risk_touched and order._risk_changes(vals))
        with replanning(self.env) as machine_ids:
            matters = bool(vals.keys() & PLANNING_FIELDS)
            machine_ids.update(self._risk_planned_machine_ids() if matters else ())
            trusted(touched).risk_touched = True
            result = self._risk_write_by_person(vals)
            machine_ids.update(self._risk_planned_machine_ids() if matters else ())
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

    def _risk_changes(self, vals: Values) -> bool:
        """Whether writing `vals` would change something that a person decides."""
        for name in vals.keys() & TOUCHING_FIELDS:
            field = self._fields[name]
            new = field.convert_to_record(field.convert_to_cache(vals[name], self), self)
            if (new or False) != (self[name] or False):
                return True
        return False

    def _risk_planned_machine_ids(self) -> list[int]:
        """The machines whose plan depends on these requests."""
        relevant = self.filtered(lambda r: r.risk_origin == "inspection" or r._risk_is_stop())
        return list(relevant.equipment_id.ids)

    @api.model
    def _risk_open_domain(self, origin: str) -> list[Any]:
        return [("risk_origin", "=", origin), ("risk_state", "=", "open")]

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
        starts_on = self._risk_scheduled_on() or self.risk_requested_on or self.create_date.date()
        if self.risk_state != "done":
            return planning.Stop(self.id, starts_on)
        ended_on = self.close_date or starts_on
        return planning.Stop(self.id, min(starts_on, ended_on), ended_on)

    def _risk_cancel(self, reason: str) -> None:
        trusted(self).write(self._risk_state_values("cancelled"))
        self._risk_sync_lines()
        for order in self:
            order.message_post(body=reason)

    def _risk_drop(self) -> None:
        """Remove orders whose work is on others now, but never what people wrote on them."""
        kept = self.filtered(
            lambda order: (
                order.message_attachment_count
                or any(
                    message.message_type in ("comment", "email") for message in order.message_ids
                )
                or any(not activity.automated for activity in order.activity_ids)
            )
        )
        kept._risk_cancel(self.env._("Cancelled: its checks are no longer on this order."))
        trusted(self - kept).unlink()

    def activity_update(self) -> Any:
        ours = self.filtered("risk_origin")
        if ours and not self.env.context.get("mail_activity_automation_skip"):
            ours._risk_update_activities()
        return super(MaintenanceRequest, self - ours).activity_update()

    def _risk_update_activities(self) -> None:
        """As Odoo does, but on the company's date rather than UTC's, and for open orders only."""
        # sudo: whoever moves an order moves its assignee's activity with it.
        orders = self.sudo()
        existing = orders.activity_search([ACTIVITY]).grouped("res_id")
        shared = {
            "activity_type_id": self.env.ref(ACTIVITY).id,
            "res_model_id": self.env["ir.model"]._get_id(self._name),
            "summary": self.env.ref(ACTIVITY).name,
            "automated": True,
        }
        new = []
        for order in orders:
            activity = existing.get(order.id)
            day = order._risk_scheduled_on()
            assignee = order.risk_assignee_id
            wanted = {"date_deadline": day, "user_id": assignee.id}
            if not (day and assignee and order.risk_state == "open"):
                if activity:
                    activity.unlink()
            elif not activity:
                new.append({**shared, **wanted, "res_id": order.id})
            elif (activity[0].date_deadline, activity[0].user_id) != (day, assignee):
                activity.write(wanted)
        orders.env["mail.activity"].create(new)

    def action_risk_hand_back(self) -> bool:
        """Let planning move an order again, as long as no work is recorded on it."""
        self.check_access("write")
        self.env["maintenance.risk.task"].check_access("write")
        for order in self:
            recorded = any(
                line.result or line.note or line.photo or line.has_reading
                for line in order.risk_line_ids
            )
            if recorded or not order._risk_is_unstarted():
                raise UserError(self.env._("“%s” has been started or ended.", order.name))
        with replanning(self.env) as machine_ids:
            machine_ids.update(self._risk_planned_machine_ids())
            trusted(self).write({"risk_touched": False, "risk_done_on": False})
        return True
