from dataclasses import replace
from datetime import date
from typing import Any

from odoo import api, fields, models
from odoo.exceptions import ValidationError

from risk_management import planning

from ...afterwards import replanning
from ...changes import store_changes
from ...vocabulary import Values, date_words

MAX_STEPS = 500


class MaintenanceRiskTask(models.Model):
    """A service is a task with no weak point, and each of its steps is a task too.

    So a step is dated, answered, skipped and counted like any check.
    """

    _inherit = "maintenance.risk.task"

    step_ids = fields.One2many("maintenance.risk.task", "service_id", "Steps", copy=True)
    assembly_path = fields.Char("Assembly", help="An order lists each assembly's work together.")
    stands_alone = fields.Boolean(
        help="It neither includes the machine's smaller services nor is included in larger ones."
    )
    counts_from_on = fields.Date(
        "Counts From", readonly=True, help="A new step waits for its service's next round."
    )
    next_on = fields.Date("Next Due", compute="_compute_service")
    next_reason = fields.Text("Why It Is Due Then", compute="_compute_service")
    last_round_on = fields.Date("Last Round", compute="_compute_service")
    total_hours = fields.Float("Total Duration", compute="_compute_service")
    service_interval = fields.Char("Every", compute="_compute_service")

    @api.depends("due_on", "hours", "step_ids.due_on", "step_ids.hours", "step_ids.active")
    @api.depends_context("lang")
    def _compute_service(self) -> None:
        for service in self:
            steps = service.step_ids.filtered("active") or service
            first = steps.filtered("due_on").sorted("due_on")[:1]
            service.next_on, service.service_interval = first.due_on, first.interval
            service.next_reason = first.reason
            service.last_round_on = service._last_round()
            service.total_hours = sum(steps.mapped("hours"))

    def _with_steps(self) -> models.Model:
        return self | self.with_context(active_test=False).step_ids

    def _last_round(self, before: date = date.max) -> date | None:
        days = [*self._with_steps().mapped("last_done_on"), self.done_before_on]
        return max((day for day in days if day and day < before), default=None)

    @api.constrains("kind", "timing", "min_zone", "weak_point_id", "service_id", "equipment_id")
    def _check_owner(self) -> None:
        _ = self.env._
        for task in self:
            if task.kind != "service":
                if not task.weak_point_id or task.service_id or task._with_steps() != task:
                    raise ValidationError(_("Choose the task's weak point, or make it a service."))
            elif task.weak_point_id or not task.equipment_id:
                raise ValidationError(_("A service belongs to a machine, not to a weak point."))
            elif task.timing == "finding" or task.min_zone:
                raise ValidationError(_("A service goes by no zone, and follows no finding."))
            elif task.service_id and (
                task.service_id.kind != "service" or task.service_id.service_id or task.step_ids
            ):
                raise ValidationError(_("Only a service can have steps, and a step cannot."))
        if any(len(service.step_ids) > MAX_STEPS for service in self.service_id):
            raise ValidationError(_("A service can have %s steps at most.", MAX_STEPS))

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        steps = {"kind": "service"}
        return super().create([{**steps, **v} if v.get("service_id") else v for v in vals_list])

    def unlink(self) -> Any:
        self.check_access("unlink")
        with replanning(self.env):
            if steps := self._with_steps().filtered(lambda task: task.service_id in self):
                steps.unlink()
            return super(MaintenanceRiskTask, self - steps).unlink()

    def _leave_orders(self) -> None:
        super(MaintenanceRiskTask, self._with_steps())._leave_orders()

    def get_formview_id(self, access_uid: int | None = None) -> Any:
        if self.kind == "service" and not self.service_id:
            return self.env.ref("maintenance_risk.service_view_form").id
        return super().get_formview_id(access_uid)

    def _join_rounds(self, machine: planning.Machine) -> None:
        """A step that is new to a service counts from its last round, and so joins the next.

        One for old machines follows the rounds until the machine is old.
        """
        waits = self.only_old and machine.old_on
        if self.last_done_on or (self.planned_since and not waits):
            return
        latest = self.service_id._last_round(machine.old_on if self.planned_since else date.max)
        days = filter(None, [latest, self.counts_from_on])
        entered = (self.service_id | self.service_id._larger_services()).mapped("done_before_on")
        if latest and latest not in entered:
            store_changes(self, {"counts_from_on": max(days)})

    def _done_before(self) -> date | None:
        days = [self.done_before_on, self.service_id.done_before_on, self.counts_from_on]
        if self.kind == "service":
            days += self._interval_setter()._larger_services().mapped("done_before_on")
        return max(filter(None, days), default=None)

    def _round_sizes(self) -> dict[str, float]:
        """A service's intervals, by what they count."""
        ceiling = self._own_interval("ceiling")
        return {"day": ceiling.average_days} if ceiling else {}

    def _larger_services(self) -> models.Model:
        """Those with a day from before the plan, on which this one was done as part of them."""
        return self.equipment_id.risk_service_ids.filtered(
            lambda other: (
                other.done_before_on
                and other.active
                and not (other.stands_alone or self.stands_alone)
                and planning.includes(other._round_sizes(), self._round_sizes())
            )
        )

    def _last_done_shown(self, facts: planning.Task) -> date | None:
        day: date | None = super()._last_done_shown(facts)
        only_joined = day == self.counts_from_on and day not in self.line_ids.mapped("done_on")
        return None if only_joined else day

    def _engine_task(self, *args: Any, **kwargs: Any) -> planning.Task:
        task: planning.Task = super()._engine_task(*args, **kwargs)
        if self.kind != "service":
            return task
        service = self._interval_setter()
        return replace(
            task,
            service_id=service.id,
            has_steps=any(self.step_ids.mapped("active")) if self == service else False,
            timing=service.timing,
            also_at_stop=service.also_at_stop,
            only_old=self.only_old or service.only_old,
            stands_alone=service.stands_alone,
        )

    def _cause_words(self, cause: str, years: int) -> str:
        if cause == "steps":
            return str(self.env._("Each of its steps has its own date."))
        if cause in ("interval", "meter") and not self.last_done_on:
            day = date_words(self.env, self.counts_from_on)
            return str(self.env._("New since the service was last done, on %s.", day))
        return str(super()._cause_words(cause, years))

    def _source_words(self, limit: Values, years: int) -> str:
        if self.kind == "service" and limit["source"] == "ceiling":
            return str(self.env._("the service"))
        return str(super()._source_words(limit, years))
