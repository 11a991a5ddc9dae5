from collections.abc import Iterable

from odoo import api, fields, models
from odoo.exceptions import UserError

from risk_management import planning

from ...leave import trusted
from ...vocabulary import (
    AGE_EFFECTS,
    DONE_RESULTS,
    READING_CHECKS,
    RESULTS,
    SEVERITIES,
    ZONES,
    Values,
)

WAITING = [("state", "=", "open"), ("done_on", "=", False)]


class MaintenanceRiskLine(models.Model):
    """A task on an order. It copies the task's wording, so history outlives later edits."""

    _name = "maintenance.risk.line"
    _inherit = ["maintenance.risk.guard"]
    _description = "Checklist Line"
    _order = "request_id desc, sequence, id"

    request_id = fields.Many2one(
        "maintenance.request", "Order", required=True, readonly=True, ondelete="cascade", index=True
    )
    task_id = fields.Many2one(
        "maintenance.risk.task", required=True, readonly=True, ondelete="restrict", index=True
    )
    weak_point_id = fields.Many2one(related="task_id.weak_point_id", store=True, index=True)
    equipment_id = fields.Many2one(related="task_id.equipment_id", store=True)
    company_id = fields.Many2one(related="request_id.company_id", store=True, index=True)
    state = fields.Selection(
        [("open", "Open"), ("done", "Closed"), ("cancelled", "Cancelled")],
        "Order Status",
        required=True,
        readonly=True,
        default="open",
    )
    sequence = fields.Integer(readonly=True)
    name = fields.Char("Check", required=True, readonly=True)
    weak_point_name = fields.Char(related="task_id.place", string="Weak Point or Service")
    assembly_path = fields.Char("Assembly", compute="_compute_assembly_path", compute_sudo=True)
    kind = fields.Selection(related="task_id.kind")
    picture = fields.Image(related="weak_point_id.image_1024")
    method = fields.Char(readonly=True)
    work_key = fields.Char("Kind and Method", readonly=True)
    instructions = fields.Text(readonly=True)
    hours = fields.Float("Duration", readonly=True)
    zone = fields.Selection(ZONES, readonly=True)
    reason = fields.Text("Why", readonly=True)
    age_effect = fields.Selection(AGE_EFFECTS, readonly=True)
    due_on = fields.Date("Due", readonly=True)
    on_time_until = fields.Date(readonly=True, help="The due date plus the policy's grace.")
    day_of_month = fields.Integer(readonly=True, help="The day that the due date stands for.")
    stop_id = fields.Many2one("maintenance.request", "Major Stop", readonly=True)
    reading_check = fields.Selection(READING_CHECKS, readonly=True)
    reading_unit = fields.Char("Unit", readonly=True)
    reading_min = fields.Float("Lower Limit", readonly=True)
    reading_max = fields.Float("Upper Limit", readonly=True)

    result = fields.Selection(RESULTS)
    severity = fields.Selection(SEVERITIES, help="Of a finding. If none is given, it is Repair.")
    note = fields.Text()
    photo = fields.Image(max_width=1920, max_height=1920)
    reading = fields.Float(aggregator=None)
    has_reading = fields.Boolean(help="Tells a reading of 0 from none.")
    out_of_limits = fields.Boolean(compute="_compute_out_of_limits")
    answered_by_id = fields.Many2one("res.users", readonly=True)
    answered_on = fields.Date(readonly=True, help="The day on which the answer was keyed in.")
    done_on = fields.Date(readonly=True, help="The day from which the answer counts.")
    reason_required = fields.Boolean(
        help="Set by the screen, which wants a finding or skip explained."
    )
    lacks_reason = fields.Boolean(compute="_compute_lacks_reason")

    _one_open_order_per_task = models.UniqueIndex(
        "(task_id) WHERE state = 'open' AND done_on IS NULL",
        "This task is on an open order already.",
    )

    _latest_first = models.Index("(task_id, done_on, id) WHERE done_on IS NOT NULL")
    _by_due_date = models.Index("(due_on)")

    @api.depends("weak_point_id.assembly_path", "task_id.assembly_path")
    def _compute_assembly_path(self) -> None:
        for line in self:
            line.assembly_path = (line.weak_point_id or line.task_id).assembly_path

    @api.depends("reading", "has_reading")
    def _compute_out_of_limits(self) -> None:
        for line in self:
            line.out_of_limits = line.has_reading and line._beyond_limits(line.reading)

    @api.depends("result", "note", "reason_required", "out_of_limits")
    def _compute_lacks_reason(self) -> None:
        for line in self:
            explained = (line.note or "").strip() or line.out_of_limits
            wanted = line.reason_required and line.result in ("finding", "skipped")
            line.lacks_reason = wanted and not explained

    @api.model
    def _create_for(self, orders: Iterable[tuple[models.Model, list[Values]]]) -> None:
        """With what they mirror, which Odoo would fill in by writing every row a second time."""
        rows = [
            {**line, "request_id": o.id, "company_id": o.company_id.id}
            for o, own in orders
            for line in own
        ]
        for row, task in zip(rows, self.task_id.browse(r["task_id"] for r in rows), strict=True):
            row.update(weak_point_id=task.weak_point_id.id, equipment_id=task.equipment_id.id)
        lines = trusted(self).create(rows)
        for name in ("company_id", "equipment_id", "weak_point_id"):
            self.env.remove_to_compute(self._fields[name], lines)

    def _beyond_limits(self, reading: float) -> bool:
        lowest = self.reading_min if self.reading_check in ("min", "range") else None
        highest = self.reading_max if self.reading_check in ("max", "range") else None
        return not planning.within_limits(reading, lowest, highest)

    def _remove_unused(self) -> None:
        """Take lines off their orders before their tasks are deleted or moved."""
        for line in self.filtered(lambda line: line.entry_ids or line._held_by_person()):
            raise UserError(
                self.env._(
                    "“%(task)s” is on the order “%(order)s”, which has been worked on. Archive it "
                    "instead.",
                    task=line.name,
                    order=line.request_id.name,
                )
            )
        self._remove_from_orders()

    def _held_by_person(self) -> bool:
        return bool(self.state == "open" and self.request_id.risk_touched)

    def _remove_from_orders(self) -> None:
        orders = self.request_id
        self.unlink()
        empty = orders.filtered(
            lambda order: not order.risk_line_ids and order.risk_state == "open"
        )
        trusted(empty._risk_unused()).unlink()

    def _reclaim_tasks(self) -> None:
        """These lines wait for an answer again, so their tasks leave the orders made since."""
        later = self.search([("task_id", "in", self.task_id.ids), *WAITING]) - self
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

    @api.model
    def _last_completions(self, tasks: models.Model) -> dict[int, planning.Completion]:
        """Only checks by the task's present kind and method count."""
        self.flush_model(["task_id", "result", "done_on", "due_on", "day_of_month", "work_key"])
        self.env.cr.execute(
            """SELECT t.id, last.* FROM unnest(%s::int[], %s::text[]) t (id, work_key), LATERAL (
                      SELECT done_on, due_on, day_of_month FROM maintenance_risk_line
                       WHERE task_id = t.id AND work_key = t.work_key
                         AND done_on IS NOT NULL AND result IN %s
                    ORDER BY done_on DESC, id DESC LIMIT 1) last""",
            [tasks.ids, [task._work_key() for task in tasks], DONE_RESULTS],
        )
        return {task_id: planning.completion(*row) for task_id, *row in self.env.cr.fetchall()}
