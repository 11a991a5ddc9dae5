from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError, ValidationError

from risk_management import planning

from ...afterwards import replanning
from ...leave import is_trusted, trusted
from ...vocabulary import AGE_EFFECTS, DONE_RESULTS, READING_CHECKS, ZONES, Values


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
    weak_point_name = fields.Char(related="weak_point_id.display_name", string="Weak Point's Name")
    assembly_path = fields.Char(related="weak_point_id.assembly_path")
    picture = fields.Image(related="weak_point_id.image_1024")
    method = fields.Char(readonly=True)
    instructions = fields.Text(readonly=True)
    hours = fields.Float("Duration", readonly=True)
    zone = fields.Selection(ZONES, readonly=True)
    reason = fields.Text("Why", readonly=True)
    age_effect = fields.Selection(AGE_EFFECTS, readonly=True)
    due_on = fields.Date("Due", readonly=True)
    day_of_month = fields.Integer(readonly=True, help="The day that the due date stands for.")
    stop_id = fields.Many2one("maintenance.request", "Major Stop", readonly=True)
    reading_check = fields.Selection(READING_CHECKS, readonly=True)
    reading_unit = fields.Char("Unit", readonly=True)
    reading_min = fields.Float("Lower Limit", readonly=True)
    reading_max = fields.Float("Upper Limit", readonly=True)

    result = fields.Selection([("ok", "OK"), ("finding", "Finding"), ("skipped", "Skipped")])
    note = fields.Text()
    photo = fields.Image(max_width=1920, max_height=1920)
    reading = fields.Float(aggregator=None)
    has_reading = fields.Boolean(help="Tells a reading of 0 from none.")
    out_of_limits = fields.Boolean(compute="_compute_out_of_limits")
    answered_by_id = fields.Many2one("res.users", readonly=True)
    done_on = fields.Date(readonly=True)

    _one_open_order_per_task = models.UniqueIndex(
        "(task_id) WHERE state = 'open'", "This task is on an open order already."
    )

    @api.depends("reading", "has_reading")
    def _compute_out_of_limits(self) -> None:
        for line in self:
            line.out_of_limits = line.has_reading and line._beyond_limits(line.reading)

    def _beyond_limits(self, reading: float) -> bool:
        lowest = self.reading_min if self.reading_check in ("min", "range") else None
        highest = self.reading_max if self.reading_check in ("max", "range") else None
        return not planning.within_limits(reading, lowest, highest)

    def write(self, vals: Values) -> Any:
        if is_trusted(self):
            return super().write(vals)
        self.check_access("write")
        self.request_id._risk_check_worker()
        if any(line.state != "open" for line in self):
            raise UserError(self.env._("Reopen the order to change its checklist."))
        answers = [line._with_reading_applied(self._risk_checked(vals)) for line in self]
        with replanning(self.env):
            for line, answer in zip(self, answers, strict=True):
                was_finding = line.result == "finding"
                super(MaintenanceRiskLine, line).write(answer)
                if "result" in answer:
                    trusted(line).answered_by_id = answer["result"] and self.env.uid
                line._after_answer(was_finding)
            untouched = self.request_id.filtered(lambda order: not order.risk_touched)
            trusted(untouched).risk_touched = True
        return True

    def _with_reading_applied(self, vals: Values) -> Values:
        """A reading beyond its limits is a finding."""
        vals = {"has_reading": True, **vals} if "reading" in vals else dict(vals)
        reading = float(vals.get("reading", self.reading) or 0)
        if vals.get("has_reading", self.has_reading) and self._beyond_limits(reading):
            if vals.get("result") in ("ok", "skipped"):
                raise ValidationError(
                    self.env._(
                        "The reading for “%s” is outside its limits, so it is a finding.", self.name
                    )
                )
            vals["result"] = "finding"
        return vals

    def _remove_unused(self) -> None:
        """Take lines off their orders before their tasks are deleted."""
        for line in self.filtered(lambda line: line.result or line._held_by_person()):
            raise UserError(
                self.env._(
                    "“%(task)s” is on the order “%(order)s”, which has been worked on. Archive it "
                    "instead of deleting it.",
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
        orders.filtered(
            lambda order: not order.risk_line_ids and order.risk_state != "cancelled"
        )._risk_drop()

    @api.model
    def _last_completions(self, tasks: models.Model) -> dict[int, planning.Completion]:
        self.flush_model(["task_id", "state", "result", "done_on", "due_on", "day_of_month"])
        self.env.cr.execute(
            """SELECT DISTINCT ON (task_id) task_id, done_on, due_on, day_of_month
                 FROM maintenance_risk_line
                WHERE task_id = ANY(%s) AND state = 'done' AND result IN %s
             ORDER BY task_id, done_on DESC, id DESC""",
            [tasks.ids, DONE_RESULTS],
        )
        return {task_id: planning.completion(*row) for task_id, *row in self.env.cr.fetchall()}
