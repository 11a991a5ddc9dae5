from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError

from ...changes import store_changes
from ...dates import check_recorded_day
from ...leave import trusted
from ...vocabulary import Values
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

    @api.constrains("risk_done_on")
    def _check_risk_done_on(self) -> None:
        for order in self.filtered("risk_done_on"):
            check_recorded_day(order, "risk_done_on", order.risk_done_on, order.equipment_id)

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
        own, author = self._risk_as_system(), self.env.user
        before, after = self.risk_state, self._risk_state_after(vals)
        stated = fields.Date.to_date(vals.get("risk_done_on") or vals.get("close_date"))
        if stated or after == "done":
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
        if stated and stated != self.risk_done_on:
            self._risk_plain_write({"risk_done_on": stated})
            own.risk_line_ids._redate(author)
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
