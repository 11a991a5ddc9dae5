from datetime import date
from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.afterwards import replanning
from odoo.addons.maintenance_risk.leave import is_trusted, trusted
from odoo.addons.maintenance_risk.vocabulary import DONE_RESULTS, ZONES, Values
from odoo.exceptions import UserError

from risk_management import scheduling


class MaintenanceRiskShutdownItem(models.Model):
    """A task, a service or a finding that is on offer for a shutdown."""

    _name = "maintenance.risk.shutdown.item"
    _inherit = ["maintenance.risk.guard"]
    _description = "Work for a Shutdown"
    _order = "equipment_id, finding_id, id"

    shutdown_id = fields.Many2one(
        "maintenance.risk.shutdown", required=True, readonly=True, index=True, ondelete="cascade"
    )
    company_id = fields.Many2one(related="shutdown_id.company_id", store=True)
    equipment_id = fields.Many2one(
        "maintenance.equipment", "Machine", required=True, readonly=True, ondelete="cascade"
    )
    task_id = fields.Many2one(
        "maintenance.risk.task", readonly=True, index="btree_not_null", ondelete="cascade"
    )
    finding_id = fields.Many2one(
        "maintenance.risk.finding", readonly=True, index="btree_not_null", ondelete="cascade"
    )
    included = fields.Boolean("In the Scope")
    is_offered = fields.Boolean("On Offer", readonly=True, default=True)
    picked_on = fields.Date(readonly=True, help="Empty until a planner has chosen.")
    picked_due_on = fields.Date("Due When Picked", readonly=True)

    name = fields.Char("Work", compute="_compute_work", compute_sudo=True)
    zone = fields.Selection(ZONES, compute="_compute_work", compute_sudo=True)
    due_on = fields.Date("Due", compute="_compute_work", compute_sudo=True)
    hours = fields.Float(compute="_compute_work", compute_sudo=True)
    team_id = fields.Many2one("maintenance.team", compute="_compute_work", compute_sudo=True)
    needs_stop = fields.Boolean(
        "Needs the Machine Stopped", compute="_compute_work", compute_sudo=True
    )
    status = fields.Selection(
        [
            ("ordered", "Ordered"),
            ("late", "Ordered, after its due date"),
            ("earlier", "Is done earlier too"),
            ("elsewhere", "Stays on a fixed order"),
            ("done", "Done"),
            ("not_done", "Not done"),
            ("not_needed", "No longer due"),
        ],
        compute="_compute_status",
        compute_sudo=True,
    )

    _task_once = models.UniqueIndex("(shutdown_id, task_id) WHERE task_id IS NOT NULL")
    _finding_once = models.UniqueIndex("(shutdown_id, finding_id) WHERE finding_id IS NOT NULL")

    def _tasks(self) -> models.Model:
        """A service stands for its steps."""
        return self.task_id.step_ids.filtered("due_on") or self.task_id

    @api.depends("task_id.due_on", "task_id.hours", "finding_id.deadline")
    @api.depends_context("lang")
    def _compute_work(self) -> None:
        for item in self:
            tasks, repair = item._tasks(), item.finding_id.request_id
            item.zone = (item.task_id or item.finding_id).zone
            item.needs_stop = any(task._needs_stop() for task in tasks)
            if item.finding_id:
                item.name = self.env._("Finding: %s", item.finding_id.display_name)
                item.due_on, item.team_id = item.finding_id.deadline, repair.maintenance_team_id
                item.hours = repair._risk_hours()
            else:
                item.name = item.task_id._full_name()
                item.due_on = min(filter(None, tasks.mapped("due_on")), default=False)
                item.team_id, item.hours = tasks.planned_team_id[:1], sum(tasks.mapped("hours"))

    @api.depends("included", "is_offered", "shutdown_id.state", "task_id.due_on")
    def _compute_status(self) -> None:
        for item in self:
            item.status = item._origin.included and item.included and item._origin._status()

    def _status(self) -> str:
        shutdown = self.shutdown_id
        if self._is_done():
            return "done"
        if not self.is_offered:
            return "not_needed"
        if not shutdown._is_live():
            return "not_done"
        orders = self._tasks().order_id | self.finding_id.request_id
        for order in orders.filtered(lambda order: not order._risk_is_movable()):
            if (
                not shutdown.starts_on
                <= (order._risk_scheduled_on() or date.min)
                <= shutdown.ends_on
            ):
                return "elsewhere"
        if any(order._risk_is_movable() and order.risk_shutdown_id != shutdown for order in orders):
            return "earlier"
        return "late" if self.due_on and self.due_on < shutdown.starts_on else "ordered"

    def _is_done(self) -> bool:
        if self.finding_id:
            return bool(self.finding_id.state == "done")
        return all(map(self._has_done, self._tasks()))

    def _has_done(self, task: models.Model) -> bool:
        """In the shutdown's days, or on one of its orders."""
        shutdown = self.shutdown_id
        if not task.last_done_on:
            return False
        return bool(shutdown.starts_on <= task.last_done_on <= shutdown.ends_on) or any(
            line.result in DONE_RESULTS
            and line.done_on
            and (
                line.request_id.risk_shutdown_id == shutdown
                or shutdown.starts_on <= line.done_on <= shutdown.ends_on
            )
            for line in task.line_ids
        )

    def _in_force(self) -> models.Model:
        """Those that hold work for a shutdown, the earliest shutdown's first."""
        items = self.filtered(
            lambda item: item.included and item.is_offered and item.shutdown_id._is_live()
        )
        return items.sorted(lambda item: item.shutdown_id.starts_on)

    def _holds(self, task: models.Model) -> bool:
        """Whether this is where the task is next done."""
        return not self._has_done(task) and scheduling.waits_for_shutdown(
            self.shutdown_id.starts_on,
            task.due_on,
            needs_stop=task._needs_stop(),
            picked_on=self.picked_on or date.min,
            due_when_picked=self.picked_due_on or None,
            interval_days=task._interval_days(),
        )

    def write(self, vals: Values) -> Any:
        if is_trusted(self) or "included" not in vals:
            return super().write(vals)
        self.check_access("write")
        if not all(shutdown._is_live() for shutdown in self.shutdown_id):
            raise UserError(self.env._("This shutdown is over, so its scope cannot change."))
        with replanning(self.env) as machine_ids:
            for item in self:
                today = item.shutdown_id._policy()._today()
                trusted(item).write({"picked_on": today, "picked_due_on": item.due_on})
            machine_ids.update(self.equipment_id.ids)
            return super().write(vals)
