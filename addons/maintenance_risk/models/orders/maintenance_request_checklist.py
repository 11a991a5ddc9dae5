from datetime import date
from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError, ValidationError

from risk_management import planning

from ...changes import store_changes
from ...dates import check_recorded_day
from ...leave import trusted
from ...vocabulary import Values, date_words
from .maintenance_request_state import STATE_FIELDS


class MaintenanceRequest(models.Model):
    """Closing, cancelling and reopening our orders. None of it changes an answer or its day."""

    _inherit = "maintenance.request"

    risk_line_ids = fields.One2many("maintenance.risk.line", "request_id", "Checklist")
    risk_done_on = fields.Date(
        "Work Done On",
        copy=False,
        tracking=True,
        help="For work keyed in later. If empty, each check counts from the day of its answer.",
    )

    risk_stated_on = fields.Date("Day Stated On", readonly=True, copy=False)

    @api.constrains("risk_done_on")
    def _check_risk_done_on(self) -> None:
        for order in self.filtered("risk_done_on"):
            check_recorded_day(order, "risk_done_on", order.risk_done_on, order.equipment_id)

    def _risk_stated_day(self) -> date | None:
        """It is for the answers that are keyed in with it, and not for those of a later day."""
        today, stated_on = self.company_id._risk_policy()._today(), self.risk_stated_on
        if self.risk_done_on and stated_on and stated_on < today:
            days = filter(None, self.risk_line_ids.mapped("answered_on"))
            if any(stated_on <= day < today for day in days):
                return None
        return self.risk_done_on or None

    def _risk_state_day(self, day: date | None) -> None:
        raised_on = self.risk_requested_on
        self._risk_plain_write({"risk_done_on": day})
        if (
            self.risk_line_ids
            and day
            and raised_on
            and planning.is_long_before_order(day, raised_on)
        ):
            raise ValidationError(
                self.env._(
                    "Work Done On: %(day)s is long before this order was raised, on %(raised)s.",
                    day=date_words(self.env, day),
                    raised=date_words(self.env, raised_on),
                )
            )
        own = self._risk_as_system()
        trusted(own).risk_stated_on = self.company_id._risk_policy()._today()
        own.risk_line_ids._redate(self.env.user)

    def _risk_write_by_person(self, vals: Values) -> Any:
        ours = self.filtered("risk_origin")
        if not ours or not vals.keys() & {*STATE_FIELDS, "risk_done_on", "close_date"}:
            return super()._risk_write_by_person(vals)
        if self - ours:
            super(MaintenanceRequest, self - ours)._risk_write_by_person(dict(vals))
        for order in ours:
            order._risk_move(dict(vals))
        return True

    def _risk_move(self, vals: Values) -> None:
        """Check a change of state or day before it is made, and bring the checklist along."""
        own = self._risk_as_system()
        before, after = self.risk_state, self._risk_state_after(vals)
        stated = fields.Date.to_date(vals.get("risk_done_on") or vals.get("close_date"))
        emptied = "risk_done_on" in vals and before == after == "open"
        if stated or emptied or after == "done":
            vals.pop("risk_done_on", None)
        answers = {"risk_line_ids": vals.pop("risk_line_ids")} if "risk_line_ids" in vals else {}
        if before != "open" == after:
            own.risk_line_ids.filtered(lambda line: not line.done_on)._reclaim_tasks()
            super()._risk_write_by_person(vals)
            own._risk_follow_state()
            if own.risk_line_ids or before == "done":
                # The lines keep their days. Whatever is answered from now on is new work.
                trusted(own).risk_done_on = False
            vals = {}
        if (stated or emptied) and stated != (self.risk_done_on or None):
            self._risk_state_day(stated)
        if answers:
            self._risk_plain_write(answers)
        if after == "done":
            self._risk_check_answered()
        if vals:
            super()._risk_write_by_person(vals)
        own._risk_follow_state()

    def _risk_check_answered(self) -> None:
        lines = self.risk_line_ids
        for heading, lacking in (
            (
                self.env._("Answer every line of “%s” before closing it:", self.name),
                lines.filtered(lambda line: not line.result),
            ),
            (
                self.env._("Write what was found, or why it was skipped, before closing:"),
                lines.filtered("lacks_reason"),
            ),
        ):
            if lacking:
                names = [f"{line.weak_point_name}: {line.name}" for line in lacking]
                raise UserError("\n• ".join([heading, *names]))

    def _risk_follow_state(self) -> None:
        """Runs as the superuser."""
        for order in self:
            lines = order.risk_line_ids
            if order.risk_state == "done":
                lines._date_carried_over()
                today = order.company_id._risk_policy()._today()
                day = max(
                    filter(None, lines.mapped("done_on")), default=order.risk_done_on or today
                )
                store_changes(order, {"risk_done_on": day, "close_date": day})
            trusted(lines).state = order.risk_state
        self.risk_line_ids.flush_recordset(["state"])
        self._risk_update_activities()

    def action_risk_close(self) -> bool:
        self.write(self._risk_state_values("done"))
        return True
