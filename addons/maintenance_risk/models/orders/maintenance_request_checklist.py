from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError, ValidationError

from ...leave import is_trusted, trusted
from ...vocabulary import Values
from .maintenance_request_state import STATE_FIELDS


class MaintenanceRequest(models.Model):
    """Closing, cancelling and reopening an order that has a checklist."""

    _inherit = "maintenance.request"

    risk_line_ids = fields.One2many("maintenance.risk.line", "request_id", "Checklist")
    risk_done_on = fields.Date(
        "Work Done On",
        copy=False,
        tracking=True,
        help="The next dates count from this day. If empty, the day the order is first closed.",
    )

    @api.constrains("risk_done_on")
    def _check_risk_done_on(self) -> None:
        for order in self.filtered("risk_done_on"):
            if order.risk_done_on > order.company_id._risk_policy()._today():
                raise ValidationError(self.env._("Work cannot have been done in the future."))

    @api.ondelete(at_uninstall=False)
    def _unlink_except_risk_records(self) -> None:
        if (
            is_trusted(self)
            or self.env.su
            or self.env.user.has_group("maintenance_risk.group_manager")
        ):
            return
        for line in self.risk_line_ids:
            if line.state == "done" or line.result == "finding":
                raise UserError(
                    self.env._(
                        "“%s” is the record of an inspection. Only a risk manager can delete it.",
                        line.request_id.name,
                    )
                )

    def _risk_write_by_person(self, vals: Values) -> Any:
        """Check a change of state before it is made, and bring the checklist along."""
        orders = self.filtered(lambda order: order.risk_origin == "inspection")
        if not orders or not vals.keys() & {*STATE_FIELDS, "risk_done_on", "close_date"}:
            return self._risk_plain_write(vals)
        vals = dict(vals)
        if vals.get("close_date"):
            vals.setdefault("risk_done_on", vals["close_date"])
        reopened = orders.filtered(lambda o: o.risk_state != "open" == o._risk_state_after(vals))
        answers = {"risk_line_ids": vals.pop("risk_line_ids")} if "risk_line_ids" in vals else {}
        if answers and not reopened:
            self._risk_plain_write(answers)
        orders.filtered(
            lambda order: order._risk_state_after(vals) == "done"
        )._risk_check_answered()
        reopened._risk_reclaim_tasks()
        result = self._risk_plain_write(vals)
        # sudo: the checklist's state and dates follow the order, whoever may move the order.
        orders.sudo()._risk_sync_lines()
        if answers and reopened:
            self._risk_plain_write(answers)
        return result

    def _risk_check_answered(self) -> None:
        for order in self:
            if unanswered := order.risk_line_ids.filtered(lambda line: not line.result):
                heading = self.env._("Answer every line of “%s” before closing it:", order.name)
                lines = [f"{line.weak_point_name}: {line.name}" for line in unanswered]
                raise UserError("\n• ".join([heading, *lines]))

    def _risk_reclaim_tasks(self) -> None:
        """Take reopened orders' tasks back from the orders that planning has made since."""
        # sudo: the later orders may be assigned to someone else.
        lines = self.sudo().risk_line_ids
        later = lines.search([("task_id", "in", lines.task_id.ids), ("state", "=", "open")])
        if len(lines.task_id) < len(lines):
            raise UserError(self.env._("These orders share a task, so only one can be reopened."))
        for line in later.filtered(lambda line: line._held_by_person()):
            raise UserError(
                self.env._(
                    "“%(task)s” is on the later order “%(order)s”, which someone has started or "
                    "changed. Cancel that order first.",
                    task=line.name,
                    order=line.request_id.name,
                )
            )
        later._remove_from_orders()

    def _risk_sync_lines(self) -> None:
        for order in self.filtered("risk_line_ids"):
            state = order.risk_state
            if state == "done":
                # Odoo stamps the UTC date at every write of a done stage; the first day stands.
                done_on = order.risk_done_on or order.company_id._risk_policy()._today()
                trusted(order).write({"risk_done_on": done_on, "close_date": done_on})
            trusted(order.risk_line_ids).write(
                {"state": state, "done_on": state == "done" and order.risk_done_on}
            )
        self.risk_line_ids.flush_recordset(["state"])
        self.risk_line_ids._sync_follow_ups()
        self._risk_update_activities()

    def action_risk_close(self) -> bool:
        self.write(self._risk_state_values("done"))
        return True
