from datetime import date
from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError, ValidationError

from risk_management import planning

from ...afterwards import replanning
from ...dates import check_recorded_day
from ...vocabulary import (
    AGE_EFFECTS,
    KINDS,
    READING_CHECKS,
    UNITS,
    ZONES,
    Values,
    to_interval,
    zone_number,
)


def work_key(kind: str, method: str | bool) -> str:
    """What a check must have been to count for a task. Letter case and spacing do not matter."""
    words = str(method or "").casefold().split() if kind == "diagnostic" else []
    return " ".join([kind, *words])


class MaintenanceRiskTask(models.Model):
    _name = "maintenance.risk.task"
    _inherit = ["maintenance.risk.guard"]
    _description = "Inspection Task"
    _order = "weak_point_id, sequence, id"

    weak_point_id = fields.Many2one(
        "maintenance.risk.weak.point", required=True, index=True, ondelete="restrict"
    )
    equipment_id = fields.Many2one(related="weak_point_id.equipment_id", store=True, index=True)
    company_id = fields.Many2one(related="weak_point_id.company_id", store=True, index=True)
    zone = fields.Selection(related="weak_point_id.zone", store=True)
    sequence = fields.Integer(default=10)
    active = fields.Boolean(default=True)
    name = fields.Char("Task", help="If empty, it is named after its kind or method.")
    kind = fields.Selection(KINDS, required=True, default="visual")
    method = fields.Char(help="The diagnostic method, such as ultrasonic or penetrant.")
    instructions = fields.Text()
    hours = fields.Float("Duration", default=0.5, help="In hours.")
    team_id = fields.Many2one(
        "maintenance.team",
        domain="[('company_id', 'in', [company_id, False])]",
        help="If empty, the machine's team.",
    )

    timing = fields.Selection(
        [
            ("interval", "At intervals"),
            ("finding", "Only after a finding"),
            ("stop", "Only at a major service or long stop"),
        ],
        "When",
        required=True,
        default="interval",
    )
    also_at_stop = fields.Boolean("Also at Major Stops")
    only_old = fields.Boolean("Only Old Machines")
    min_zone = fields.Selection(ZONES, "Only From Zone")
    follow_up_days = fields.Integer("Days After the Finding")
    ceiling_count = fields.Integer("At Least Every", help="0 leaves the interval to the zone.")
    ceiling_unit = fields.Selection(UNITS, required=True, default="month")
    study_count = fields.Integer("Adopted From a Study", help="0 if there is no study.")
    study_unit = fields.Selection(UNITS, required=True, default="month")
    study_name = fields.Char("Study")
    done_before_on = fields.Date(
        "Last Done Before",
        copy=False,
        help="When it was last done outside this plan. A task never done is due now.",
    )

    reading_check = fields.Selection(READING_CHECKS, "Reading")
    reading_unit = fields.Char("Unit")
    reading_min = fields.Float("Lower Limit")
    reading_max = fields.Float("Upper Limit")

    line_ids = fields.One2many("maintenance.risk.line", "task_id", "Checklist Lines")
    due_on = fields.Date("Due", readonly=True, index=True)
    on_time_until = fields.Date(readonly=True, help="The due date plus the policy's grace.")
    is_interim = fields.Boolean(
        "Interim Zone", readonly=True, help="Planned at the policy's zone for what is not assessed."
    )
    last_done_on = fields.Date("Last Done", readonly=True)
    planned_team_id = fields.Many2one("maintenance.team", "Planned For", readonly=True)
    planned_since = fields.Date(readonly=True)
    age_effect = fields.Selection(AGE_EFFECTS, readonly=True)
    grounds = fields.Json(readonly=True, help="Planning's reasons, which “Why” puts into words.")
    order_id = fields.Many2one("maintenance.request", "Open Order", compute="_compute_order_id")

    _sensible_times = models.Constraint(
        "check(hours BETWEEN 0 AND 10000 AND follow_up_days BETWEEN 0 AND 3650)",
        "A duration must be 0 to 10,000 hours, and a follow-up 0 to 3,650 days after the finding.",
    )

    @api.depends("line_ids.state", "line_ids.done_on")
    def _compute_order_id(self) -> None:
        lines = self.env["maintenance.risk.line"].search(
            [("task_id", "in", self.ids), ("state", "=", "open"), ("done_on", "=", False)]
        )
        orders = {line.task_id: line.request_id for line in lines}
        for task in self:
            task.order_id = orders.get(task._origin)

    @api.constrains(
        "kind", "method", "timing", "ceiling_count", "ceiling_unit", "study_count", "study_unit"
    )
    def _check_plannable(self) -> None:
        for task in self:
            limited = task._has_own_interval()
            if task.kind == "diagnostic" and not task.method:
                raise ValidationError(self.env._("Name the method of a diagnostic test."))
            if task.kind == "replacement" and task.timing == "interval" and not limited:
                raise ValidationError(
                    self.env._("Zones set no interval for a replacement. Enter its own.")
                )

    @api.constrains("reading_check", "reading_min", "reading_max")
    def _check_limits(self) -> None:
        if any(t.reading_check == "range" and t.reading_min > t.reading_max for t in self):
            raise ValidationError(self.env._("The lower limit is above the upper limit."))

    @api.constrains("done_before_on")
    def _check_done_before(self) -> None:
        for task in self.filtered("done_before_on"):
            check_recorded_day(task, "done_before_on", task.done_before_on, task.equipment_id)

    @api.constrains("team_id", "weak_point_id")
    def _check_team(self) -> None:
        for task in self.filtered("team_id"):
            if not task.team_id.company_id <= task.equipment_id._risk_company():
                raise ValidationError(self.env._("This team belongs to another company."))

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        with replanning(self.env) as machine_ids:
            tasks = super().create(vals_list)
            tasks._fill_names()
            machine_ids.update(tasks.equipment_id.ids)
        return tasks

    def write(self, vals: Values) -> Any:
        if all(map(self._risk_is_protected, vals)):
            # Planning's own results.
            return super().write(vals)
        with replanning(self.env) as machine_ids:
            if "weak_point_id" in vals:
                self.check_access("write")
                machine_ids.update(self.equipment_id.ids)
                self.filtered(lambda t: t.weak_point_id.id != vals["weak_point_id"])._leave_orders()
            # A name that the task was given by default follows its kind and method.
            renamed = vals.keys() & {"kind", "method"} and "name" not in vals
            unnamed = self.filtered(lambda task: renamed and task.name == task._default_name())
            result = super().write(vals)
            for task in unnamed:
                task.name = task._default_name()
            if "name" in vals:
                self._fill_names()
            if "weak_point_id" in vals:
                self.check_access("write")
            machine_ids.update(self.equipment_id.ids)
        return result

    def unlink(self) -> Any:
        self.check_access("unlink")
        with replanning(self.env) as machine_ids:
            machine_ids.update(self.equipment_id.ids)
            self._leave_orders()
            for task in self.filtered("due_on"):
                task._log_if_put_off(task._obligation(), self.env.user, deleted=True)
            return super().unlink()

    def _leave_orders(self) -> None:
        """Before tasks are deleted or moved, which only those with no past can be."""
        # sudo: no role may remove checklist lines directly, and every record of a task counts.
        tasks = self.sudo()
        tasks.line_ids._remove_unused()
        own = [("task_id", "in", self.ids)]
        for model, domain in (
            ("maintenance.risk.entry", own),
            ("maintenance.risk.deferral", own),
            ("maintenance.risk.follow.up", [*own, ("done_line_id", "=", False)]),
        ):
            for record in tasks.env[model].search(domain, limit=1):
                raise UserError(
                    self.env._(
                        "“%s” has been answered, deferred or called for by a finding. Archive it "
                        "instead.",
                        record.task_id.name,
                    )
                )

    def _goes_with_stops(self) -> bool:
        return bool(self.timing == "stop" or self.also_at_stop)

    def _work_key(self) -> str:
        return work_key(self.kind, self.method)

    def _fill_names(self) -> None:
        for task in self.filtered(lambda task: not task.name):
            task.name = task._default_name()

    def _default_name(self) -> str:
        kinds = dict(self._fields["kind"]._description_selection(self.env))
        return str(self.method if self.kind == "diagnostic" else kinds[self.kind])

    def _own_interval(self, source: str) -> planning.Interval | None:
        count = self[f"{source}_count"]
        return to_interval(self.env, count, self[f"{source}_unit"]) if count else None

    def _has_own_interval(self) -> bool:
        return any([self._own_interval("ceiling"), self._own_interval("study")])

    def _engine_task(
        self,
        last_done: planning.Completion | None = None,
        follow_up_on: date | None = None,
        served_stop_ids: frozenset[int] = frozenset(),
    ) -> planning.Task:
        before = self.done_before_on
        if before and (last_done is None or before > last_done.on):
            last_done = planning.completion(before, None, None)
        return planning.Task(
            id=self.id,
            kind=self.kind,
            timing=self.timing,
            zone=zone_number(
                self.weak_point_id.zone or self.equipment_id._risk_policy().interim_zone
            ),
            only_old=self.only_old,
            min_zone=zone_number(self.min_zone),
            also_at_stop=self.also_at_stop,
            ceiling=self._own_interval("ceiling"),
            study=self._own_interval("study"),
            follow_up_days=self.follow_up_days,
            planned_since=self.planned_since or None,
            last_done=last_done,
            follow_up_on=follow_up_on,
            served_stop_ids=served_stop_ids,
        )

    def _prepare_line(self, due: planning.Due, sequence: int) -> Values:
        copied = ("name", "instructions", "hours", "zone", "reason", "age_effect")
        dates = ("due_on", "on_time_until")
        reading = ("reading_check", "reading_unit", "reading_min", "reading_max")
        return {
            **{name: self[name] for name in (*copied, *dates, *reading)},
            "task_id": self.id,
            "method": self.kind == "diagnostic" and self.method,
            "work_key": self._work_key(),
            "sequence": sequence,
            "day_of_month": due.day_of_month or 0,
            "stop_id": due.stop_id or False,
        }

    @api.model
    def _cron_plan(self) -> None:
        self.env["maintenance.risk.planner"]._plan_fleet()
