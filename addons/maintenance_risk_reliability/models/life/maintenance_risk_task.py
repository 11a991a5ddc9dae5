from dataclasses import replace
from typing import Any

from odoo import api, fields, models

from risk_management import planning
from risk_management.reliability import meter_due

from ..history.maintenance_risk_meter_reading import METER_UNITS


class MaintenanceRiskTask(models.Model):
    """Tasks that go by the meter, and replacements that start again with a new part."""

    _inherit = "maintenance.risk.task"

    meter_interval = fields.Float(
        "By the Meter, Every", help="0 if the task goes by the calendar alone."
    )
    old_meter_interval = fields.Float(
        "When Old, by the Meter", help="A shorter interval for an old machine. 0 if there is none."
    )
    meter_unit = fields.Selection(METER_UNITS, required=True, default="h")
    life_study_id = fields.Many2one(
        "maintenance.risk.life.study",
        "Life Study",
        readonly=True,
        ondelete="restrict",
        index="btree_not_null",
    )
    life_adopted = fields.Json(readonly=True, help="What was adopted from the study, and why.")

    _sensible_meter = models.Constraint(
        "check(meter_interval BETWEEN 0 AND 1e9)",
        "An interval by the meter must be 0 to 1,000,000,000.",
    )

    @api.constrains("meter_interval", "old_meter_interval", "meter_unit", "equipment_id")
    def _check_meter(self) -> None:
        self._check_plannable()
        for task in self.filtered("meter_interval"):
            task.equipment_id._risk_known_usage(task.meter_unit)

    def _is_longer_when_old(self) -> bool:
        by_meter = not 0 <= self.old_meter_interval <= self.meter_interval
        return bool(by_meter or super()._is_longer_when_old())

    def _has_own_interval(self) -> bool:
        return bool(super()._has_own_interval() or self.meter_interval)

    def _round_sizes(self) -> dict[str, float]:
        by_meter = {self.meter_unit: self.meter_interval} if self.meter_interval else {}
        return {**super()._round_sizes(), **by_meter}

    def _replaced_at(self) -> Any:
        """When the part that this task replaces was last replaced outside the plan."""
        point = self.weak_point_id
        return self.kind == "replacement" and self in point._part_tasks() and point._replaced_at()

    def _engine_task(self, *args: Any, **kwargs: Any) -> planning.Task:
        task: planning.Task = super()._engine_task(*args, **kwargs)
        replaced_at, setter = self._replaced_at(), self._interval_setter()
        if not replaced_at and not setter.meter_interval:
            return task
        policy = self.equipment_id._risk_policy()
        done = task.last_done
        since = policy._start_of_work(done.on) if done else None
        if replaced_at and (done is None or policy._local_date(replaced_at) >= done.on):
            done = planning.completion(policy._local_date(replaced_at), None, None)
            since = replaced_at
        if not setter.meter_interval:
            return replace(task, last_done=done)
        usage = self.equipment_id._risk_usage(setter.meter_unit)
        stopped = self.equipment_id._risk_is_stopped()
        meter, when_old = (
            meter_due.forecast(every, usage, since, policy._local_date, stopped) if every else None
            for every in (setter.meter_interval, setter.old_meter_interval)
        )
        return replace(task, last_done=done, meter=meter, old_meter=when_old)

    def _interval_in(self, unit: str) -> float | None:
        """The task's interval in a study's unit, at today's usage; None if that is unknown."""

        def per_day(of: str) -> float:
            usage = of != "day" and self.equipment_id._risk_usage(of)
            return meter_due.daily_rate(usage) if usage else float(of == "day")

        spans = filter(None, map(self._own_interval, ("ceiling", "study")))
        limits = [(span.average_days, "day") for span in spans]
        limits += [(self.meter_interval, self.meter_unit)] if self.meter_interval else []
        rates = [(amount, per_day(of), per_day(unit)) for amount, of in limits]
        if not rates or not all(theirs and ours for _, theirs, ours in rates):
            return None
        return float(min(amount / theirs * ours for amount, theirs, ours in rates))
