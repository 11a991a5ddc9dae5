from collections.abc import Iterable
from datetime import datetime, timedelta
from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.afterwards import replanning
from odoo.addons.maintenance_risk.dates import check_recorded_moment
from odoo.addons.maintenance_risk.leave import is_trusted
from odoo.addons.maintenance_risk.models.orders.maintenance_request_state import (
    REQUESTED_ON,
    STATE_FIELDS,
)
from odoo.addons.maintenance_risk.vocabulary import CLOCK_SLACK, Values
from odoo.exceptions import UserError, ValidationError
from odoo.fields import Domain

from risk_management.reliability.stops import Stop, minutes_between

from ...history_changes import changing_history

HISTORY_FIELDS = {
    *STATE_FIELDS,
    REQUESTED_ON,
    "equipment_id",
    "maintenance_type",
    "risk_planned_work",
    "risk_replaced",
    "risk_restarted_at",
    "risk_stopped_at",
    "risk_waiting_hours",
    "risk_weak_point_id",
}
# How long before 08:00 on the request date a report can come, as that date is the reporter's and
# 08:00 the company's. Less than the shortest day, so that a corrected date takes effect.
NIGHT_BEFORE = timedelta(hours=22)


class MaintenanceRequest(models.Model):
    """A request as an entry in its machine's history: a failure, a stop, or both."""

    _inherit = "maintenance.request"

    risk_weak_point_id = fields.Many2one(readonly=False, copy=False)
    risk_stopped_at = fields.Datetime("Stopped At", copy=False, tracking=True)
    risk_restarted_at = fields.Datetime("Running Again At", copy=False, tracking=True)
    risk_downtime_hours = fields.Float(
        "Downtime", compute="_compute_risk_downtime_hours", store=True, aggregator=None
    )
    risk_waiting_hours = fields.Float(
        "Of Which Waiting",
        copy=False,
        help="The part of the stop in which no work was done: waiting for parts, people or access.",
    )
    risk_planned_work = fields.Boolean(
        "Planned Work",
        compute="_compute_risk_planned_work",
        store=True,
        readonly=False,
        help="Nothing broke down, so this does not count as a failure, and its stop is kept apart.",
    )
    risk_replaced = fields.Boolean(
        "Part Replaced", copy=False, help="The part at the weak point begins a new life."
    )
    risk_is_failure = fields.Boolean("Failure", compute="_compute_risk_failure", store=True)
    risk_failed_at = fields.Datetime(
        "Failed At",
        compute="_compute_risk_failure",
        store=True,
        index="btree_not_null",
        help="When the machine stopped or, if that is not known, the morning of the request date.",
    )
    risk_cost = fields.Float("Cost of the Work", copy=False)
    risk_import_id = fields.Many2one(
        "maintenance.risk.history.import", "Imported From", readonly=True, index="btree_not_null"
    )
    risk_import_key = fields.Char("Imported As", readonly=True)

    _risk_imported_once = models.UniqueIndex(
        "(equipment_id, risk_import_key) WHERE risk_import_key IS NOT NULL",
        "This history has just been imported by someone else.",
    )

    _risk_stops = models.Index(
        "(equipment_id, risk_restarted_at) WHERE risk_stopped_at IS NOT NULL"
    )

    @api.depends("risk_stopped_at", "risk_restarted_at")
    def _compute_risk_downtime_hours(self) -> None:
        for request in self:
            times = request.risk_stopped_at, request.risk_restarted_at
            request.risk_downtime_hours = all(times) and minutes_between(*times) / 60

    @api.depends("maintenance_type", "risk_origin")
    def _compute_risk_planned_work(self) -> None:
        # A repair after a finding or a warning comes before the failure.
        for request in self:
            request.risk_planned_work = (
                request.maintenance_type != "corrective" or request.risk_origin
            )

    @api.depends("risk_planned_work", "risk_state", "equipment_id", "risk_stopped_at", REQUESTED_ON)
    def _compute_risk_failure(self) -> None:
        for request in self:
            failed = request.equipment_id and not (
                request.risk_planned_work or request.risk_state == "cancelled"
            )
            request.risk_is_failure = failed
            request.risk_failed_at = failed and request._risk_began_at()

    def _risk_began_at(self) -> datetime:
        if self.risk_stopped_at:
            stopped_at: datetime = self.risk_stopped_at
            return stopped_at
        now = fields.Datetime.now()
        # Periods count up to, and not including, the present second.
        reported: list[datetime] = [
            moment.replace(microsecond=0) - timedelta(seconds=1)
            for moment in (self.create_date or now, now)
        ]
        if not self.risk_requested_on:
            return reported[0]
        morning: datetime = self.company_id._risk_policy()._start_of_work(self.risk_requested_on)
        # With the time stored so far, so that a later change to the request does not move it on.
        known = filter(None, [*reported, self.risk_failed_at])
        return min([morning, *(moment for moment in known if moment > morning - NIGHT_BEFORE)])

    @api.constrains("risk_stopped_at", "risk_restarted_at", "risk_waiting_hours", *STATE_FIELDS)
    def _check_risk_stop(self) -> None:
        latest = fields.Datetime.now() + CLOCK_SLACK
        for request in self:
            stopped, restarted = request.risk_stopped_at, request.risk_restarted_at
            if restarted and (not stopped or restarted < stopped):
                problem = self.env._("Enter when the machine stopped, before it ran again.")
            elif stopped and (restarted or stopped) > latest:
                problem = self.env._(
                    "Record a stop when it happens. These times are in the future."
                )
            elif stopped and not restarted and request.risk_state == "done":
                problem = self.env._("Enter when the machine ran again before closing the request.")
            elif request.risk_waiting_hours < 0 or (
                restarted and request.risk_waiting_hours > request.risk_downtime_hours + 1e-6
            ):
                problem = self.env._("The waiting time must be between nothing and the whole stop.")
            else:
                continue
            raise ValidationError(f"{request.name}: {problem}")

    @api.constrains("risk_stopped_at")
    def _check_risk_stopped_at(self) -> None:
        for request in self.filtered("risk_stopped_at"):
            check_recorded_moment(request, "risk_stopped_at", request.equipment_id)

    @api.model
    def _risk_record_domain(self) -> Domain:
        entries = Domain("risk_stopped_at", "!=", False) | Domain("risk_replaced", "=", True)
        return super()._risk_record_domain() | entries

    @api.constrains("risk_weak_point_id", "equipment_id")
    def _check_risk_weak_point(self) -> None:
        for request in self.filtered("risk_weak_point_id"):
            if request.risk_weak_point_id.equipment_id != request.equipment_id:
                raise ValidationError(self.env._("This weak point is another machine's."))

    @api.onchange("equipment_id")
    def _onchange_risk_equipment_id(self) -> None:
        # sudo: whoever edits a request may not be allowed to read weak points.
        if self.risk_weak_point_id.sudo().equipment_id != self.equipment_id:
            self.risk_weak_point_id = False

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        with changing_history(self.env) as machine_ids:
            requests = super().create(vals_list)
            machine_ids.update(requests._risk_history_machine_ids())
        return requests

    def write(self, vals: Values) -> Any:
        if not vals.keys() & HISTORY_FIELDS:
            return super().write(vals)
        self.check_access("write")
        point_id = vals.get("risk_weak_point_id")
        if "risk_weak_point_id" in vals and any(
            request.risk_origin and request.risk_weak_point_id.id != point_id for request in self
        ):
            raise UserError(self.env._("This request stays with the weak point it was raised for."))
        with replanning(self.env) as planned_ids, changing_history(self.env) as machine_ids:
            planned_ids.update(self._risk_planned_machine_ids())
            machine_ids.update(self._risk_history_machine_ids())
            if vals.keys() & STATE_FIELDS:
                self.filtered(
                    lambda r: r._risk_state_after(vals) == "cancelled"
                )._risk_log_stops_gone()
            before = self._risk_failures_in_review()
            result = super().write(vals)
            self._risk_tell_of_lost(before.items() - self._risk_failures_in_review().items())
            planned_ids.update(self._risk_planned_machine_ids())
            machine_ids.update(self._risk_history_machine_ids())
        return result

    def unlink(self) -> Any:
        self.check_access("unlink")
        if not is_trusted(self):
            self._risk_log_stops_gone()
            self._risk_tell_of_lost(self._risk_failures_in_review().items())
        with changing_history(self.env) as machine_ids:
            machine_ids.update(self._risk_history_machine_ids())
            return super().unlink()

    def _risk_failures_in_review(self) -> dict[models.Model, models.Model]:
        # sudo: whoever edits a request may not be allowed to read weak points.
        failures = self.sudo().filtered(
            lambda r: r.risk_is_failure and r.risk_weak_point_id.unreviewed
        )
        return {failure: failure.risk_weak_point_id for failure in failures}

    def _risk_tell_of_lost(self, lost: Iterable[tuple[models.Model, models.Model]]) -> None:
        """That may end a higher zone with no approval, which must not pass unseen."""
        _, user = self.env._, self.env.user
        for failure, point in lost:
            machine, words = point.equipment_id, {"failure": failure.name, "name": user.name}
            text = _("“%(failure)s” no longer counts as a failure here, by %(name)s.", **words)
            machine._risk_log("corrected", text, user, point, weak_point_id=point.id)
            if user != machine._risk_planner(point.planner_id):
                summary = _("A failure was taken back")
                machine._risk_tell_planner(point, "activity_record_changed", summary, text, point)

    def _risk_log_stops_gone(self) -> None:
        """Cancelling or deleting a request takes its stop out of the history, but not unseen."""
        for request in self.filtered(
            lambda r: r.equipment_id and r.risk_stopped_at and r.risk_state != "cancelled"
        ):
            machine, ended = request.equipment_id, request.risk_restarted_at
            moment = machine._risk_policy()._moment_words
            text = self.env._(
                "The stop “%(name)s”, from %(start)s to %(end)s, was taken out of the history.",
                name=request.name,
                start=moment(request.risk_stopped_at),
                end=moment(ended) if ended else "–",
            )
            machine._risk_log("deleted", text, self.env.user, machine)

    def _risk_planned_machine_ids(self) -> list[int]:
        failures = self.filtered(lambda r: r.risk_weak_point_id and r.risk_is_failure)
        return [*super()._risk_planned_machine_ids(), *failures.equipment_id.ids]

    def _risk_history_machine_ids(self) -> list[int]:
        entries = self.filtered(lambda r: r.risk_is_failure or r.risk_stopped_at or r.risk_replaced)
        return list(entries.equipment_id.ids)

    def _risk_stop(self, now: datetime) -> Stop:
        """The request's stop. One that is not over lasts until now."""
        end = self.risk_restarted_at or max(now, self.risk_stopped_at)
        waiting = min(60 * self.risk_waiting_hours, minutes_between(self.risk_stopped_at, end))
        return Stop(self.risk_stopped_at, end, self.risk_planned_work, waiting)

    def action_risk_stopped(self) -> bool:
        self.filtered(lambda request: not request.risk_stopped_at).risk_stopped_at = _this_minute()
        return True

    def action_risk_restarted(self) -> bool:
        for request in self.filtered(lambda r: r.risk_stopped_at and not r.risk_restarted_at):
            request.risk_restarted_at = max(_this_minute(), request.risk_stopped_at)
        return True


def _this_minute() -> datetime:
    minute: datetime = fields.Datetime.now().replace(second=0)
    return minute
