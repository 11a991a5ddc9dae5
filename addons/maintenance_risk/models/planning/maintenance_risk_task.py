from datetime import date
from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError, ValidationError

from risk_management import planning

from ...afterwards import replanning
from ...dates import check_recorded_day
from ...vocabulary import (
    AGE_EFFECTS,
    READING_CHECKS,
    TASK_KINDS,
    UNITS,
    ZONES,
    Values,
    to_interval,
    zone_number,
)

OWN_LIMITS = ("ceiling", "old_ceiling", "study")
# What a task belongs to. Only one with no past can move.
OWNERS = {"weak_point_id", "service_id", "equipment_id"}


def work_key(kind: str, method: str | bool) -> str:
    """What a check must have been to count for a task. Letter case and spacing do not matter."""
    words = str(method or "").casefold().split() if kind == "diagnostic" else []
    return " ".join([kind, *words])


class MaintenanceRiskTask(models.Model):
    _name = "maintenance.risk.task"
    _inherit = ["maintenance.risk.guard"]
    _description = "Inspection Task"
    _order = "weak_point_id, sequence, id"

    weak_point_id = fields.Many2one("maintenance.risk.weak.point", index=True, ondelete="restrict")
    service_id = fields.Many2one(
        "maintenance.risk.task", "Step Of", index="btree_not_null", ondelete="restrict"
    )
    equipment_id = fields.Many2one(
        "maintenance.equipment",
        "Machine",
        compute="_compute_equipment_id",
        store=True,
        readonly=False,
        recursive=True,
        index=True,
        ondelete="restrict",
    )
    company_id = fields.Many2one(related="equipment_id.company_id", store=True, index=True)
    place = fields.Char("Weak Point or Service", compute="_compute_place")
    zone = fields.Selection(related="weak_point_id.zone", store=True)
    sequence = fields.Integer(default=10)
    active = fields.Boolean(default=True)
    name = fields.Char("Task", help="If empty, it is named after its kind or method.")
    kind = fields.Selection(TASK_KINDS, required=True, default="visual")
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
    ceiling_count = fields.Integer("At Least Every", help="If empty, the zone sets the interval.")
    ceiling_unit = fields.Selection(UNITS, required=True, default="month")
    old_ceiling_count = fields.Integer(
        "When Old, Every", help="A shorter limit for an old machine."
    )
    old_ceiling_unit = fields.Selection(UNITS, required=True, default="month")
    study_count = fields.Integer("Adopted From a Study")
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
    notice_until = fields.Date(
        readonly=True,
        help="The end of the grace, for a date that was already past when it was set.",
    )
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

    @api.depends("weak_point_id.equipment_id", "service_id.equipment_id")
    def _compute_equipment_id(self) -> None:
        for task in self:
            task.equipment_id = (task.weak_point_id or task.service_id or task).equipment_id

    @api.depends("weak_point_id.display_name", "service_id.name")
    @api.depends_context("lang")
    def _compute_place(self) -> None:
        for task in self:
            owner = task.weak_point_id.display_name or task.service_id.name
            task.place = owner or self.env._("Service")

    def _full_name(self) -> str:
        return f"{self.place}: {self.name}"

    def _chatter(self) -> models.Model:
        """Where what concerns it is told, as a task has no chatter of its own."""
        return self.weak_point_id or self.equipment_id

    def _is_live(self) -> bool:
        return bool(self.active and (self.weak_point_id or self.service_id or self).active)

    @api.depends("line_ids.state", "line_ids.done_on")
    def _compute_order_id(self) -> None:
        lines = self.env["maintenance.risk.line"].search(
            [("task_id", "in", self.ids), ("state", "=", "open"), ("done_on", "=", False)]
        )
        orders = {line.task_id: line.request_id for line in lines}
        for task in self:
            task.order_id = orders.get(task._origin)

    @api.constrains(
        "kind",
        "method",
        "timing",
        "service_id",
        *(f"{source}_{part}" for source in OWN_LIMITS for part in ("count", "unit")),
    )
    def _check_plannable(self) -> None:
        for task in self:
            limited = task._has_own_interval()
            if task._is_longer_when_old():
                raise ValidationError(self.env._("An old machine cannot have a longer interval."))
            if task.kind == "diagnostic" and not task.method:
                raise ValidationError(self.env._("Name the method of a diagnostic test."))
            if task.kind == "replacement" and task.timing == "interval" and not limited:
                raise ValidationError(
                    self.env._("Zones set no interval for a replacement. Enter its own.")
                )
            is_service = task.kind == "service" and not task.service_id
            if is_service and task.timing == "interval" and not limited:
                raise ValidationError(self.env._("Enter how often the service is due."))

    @api.constrains("reading_check", "reading_min", "reading_max")
    def _check_limits(self) -> None:
        if any(t.reading_check == "range" and t.reading_min > t.reading_max for t in self):
            raise ValidationError(self.env._("The lower limit is above the upper limit."))

    @api.constrains("done_before_on")
    def _check_done_before(self) -> None:
        for task in self.filtered("done_before_on"):
            check_recorded_day(task, "done_before_on", task.done_before_on, task.equipment_id)

    @api.constrains("team_id", *OWNERS)
    def _check_team(self) -> None:
        for task in self.filtered("team_id"):
            if not task.team_id.company_id <= task.equipment_id._risk_company():
                raise ValidationError(self.env._("This team belongs to another company."))

    def _with_one_owner(self, vals: Values) -> Values:
        """The machine of a weak point's task, or of a step, simply follows."""
        for name in ("weak_point_id", "service_id"):
            if owner := self[name].browse(vals.get(name)) if name in vals else self[:1][name]:
                return {**vals, "equipment_id": owner.equipment_id.id}
        return vals

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        with replanning(self.env) as machine_ids:
            tasks = super().create([self._with_one_owner(vals) for vals in vals_list])
            tasks._fill_names()
            machine_ids.update(tasks.equipment_id.ids)
        return tasks

    def write(self, vals: Values) -> Any:
        if all(map(self._risk_is_protected, vals)):
            # Planning's own results.
            return super().write(vals)
        with replanning(self.env) as machine_ids:
            if vals.keys() & OWNERS:
                self.check_access("write")
                if len(self) > 1:
                    return all(task.write(vals) for task in self)
                machine_ids.update(self.equipment_id.ids)
                vals = self._with_one_owner(vals)
                if any(self[name].id != (vals[name] or False) for name in vals.keys() & OWNERS):
                    self._leave_orders()
            # A name that the task was given by default follows its kind and method.
            renamed = vals.keys() & {"kind", "method"} and "name" not in vals
            unnamed = self.filtered(lambda task: renamed and task.name == task._default_name())
            result = super().write(vals)
            for task in unnamed:
                task.name = task._default_name()
            if "name" in vals:
                self._fill_names()
            if vals.keys() & OWNERS:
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
            ("maintenance.risk.finding", own),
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
        setter = self._interval_setter()
        return bool(setter.timing == "stop" or setter.also_at_stop)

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

    def _is_longer_when_old(self) -> bool:
        ceiling, when_old = self._own_interval("ceiling"), self._own_interval("old_ceiling")
        return bool(ceiling and when_old and when_old.average_days > ceiling.average_days)

    def _has_own_interval(self) -> bool:
        return any([self._own_interval("ceiling"), self._own_interval("study")])

    def _follow_readings(self) -> None:
        """Runs as the superuser before these tasks' dates are worked out."""

    def _interval_setter(self) -> models.Model:
        """A step takes its intervals and its team from its service."""
        return self.service_id or self

    def _done_before(self) -> date | None:
        return self.done_before_on or None

    def _last_done_shown(self, facts: planning.Task) -> date | None:
        return facts.last_done.on if facts.last_done else None

    def _engine_task(
        self,
        last_done: planning.Completion | None = None,
        follow_up_on: date | None = None,
        served_stop_ids: frozenset[int] = frozenset(),
    ) -> planning.Task:
        before, setter = self._done_before(), self._interval_setter()
        if before and (last_done is None or before > last_done.on):
            last_done = planning.completion(before, None, None)
        return planning.Task(
            id=self.id,
            kind=self.kind,
            timing=self.timing,
            zone=zone_number(
                self.weak_point_id._planned_zone()
                or (self.kind != "service" and self.equipment_id._risk_policy().interim_zone)
            ),
            only_old=self.only_old,
            min_zone=zone_number(self.min_zone),
            also_at_stop=self.also_at_stop,
            ceiling=setter._own_interval("ceiling"),
            old_ceiling=setter._own_interval("old_ceiling"),
            study=setter._own_interval("study"),
            hours=self.hours,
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
