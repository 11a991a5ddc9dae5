from dataclasses import replace
from datetime import date
from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.afterwards import replanning
from odoo.addons.maintenance_risk.changes import store_changes
from odoo.addons.maintenance_risk.dates import check_recorded_day
from odoo.addons.maintenance_risk.optional_float import OptionalFloat, given
from odoo.addons.maintenance_risk.vocabulary import Values, date_words
from odoo.exceptions import UserError, ValidationError

from risk_management import condition, planning

SETTINGS = {
    "measure_id",
    "reading_check",
    "reading_max",
    "reading_min",
    "reading_unit",
    "series_from",
}


class MaintenanceRiskTask(models.Model):
    """What a task measures, and the limit that its readings put on its interval."""

    _inherit = "maintenance.risk.task"

    measure_id = fields.Many2one(
        "maintenance.risk.measure",
        "What Is Measured",
        ondelete="restrict",
        domain="[('company_id', 'in', [company_id, False])]",
        help="It sets how the trend is drawn. If empty, a steady pace is assumed.",
    )
    warning_level = OptionalFloat(
        help="A reading at this level raises a finding, ahead of the limit."
    )
    days_to_act = fields.Integer(
        "Days Needed to Act",
        default=condition.DEFAULT_DAYS_TO_ACT,
        help="A remaining life shorter than this raises a finding.",
    )
    series_from = fields.Date(
        "New Series From",
        copy=False,
        help="The day of a repair, replacement or change of service that the plan knows nothing "
        "of. Earlier readings do not count.",
    )
    reading_ids = fields.One2many("maintenance.risk.reading", "task_id", "Readings")
    has_readings = fields.Boolean(readonly=True)
    trend = fields.Json("Trend's Figures", readonly=True)
    trend_next_on = fields.Date("Half the Life Is Over On", readonly=True)
    reaches_limit_on = fields.Date("Reaches Its Limit About", readonly=True, index="btree_not_null")

    _sensible_days_to_act = models.Constraint(
        "check(days_to_act BETWEEN 0 AND 3650)", "The days needed to act must be 0 to 3,650."
    )

    @api.onchange("measure_id")
    def _onchange_measure_id(self) -> None:
        if measure := self.measure_id:
            self.reading_check = measure.reading_check
            self["reading_unit"] = self["reading_unit"] or measure.unit
            if given(measure.limit) is not None:
                self.update({"reading_unit": measure.unit, "warning_level": measure.warning_level})
                self[f"reading_{measure.reading_check}"] = measure.limit

    def _limits_by_direction(self) -> dict[int, float]:
        sides = {-1: ("min", self.reading_min), 1: ("max", self.reading_max)}
        if self.reading_check == "range" and not self.reading_min:
            # "From 0" is how people write an upper limit alone.
            del sides[-1]
        return {
            sign: limit
            for sign, (side, limit) in sides.items()
            if self.reading_check in (side, "range")
        }

    def _shape(self) -> condition.Shape:
        shape: condition.Shape = self.measure_id.shape or "steady"
        return shape

    @api.constrains("warning_level", *SETTINGS)
    def _check_condition(self) -> None:
        for task in self:
            limits, level = task._limits_by_direction(), given(task.warning_level)
            if level is not None and any(
                condition.is_beyond(level, v, s) for s, v in limits.items()
            ):
                raise ValidationError(self.env._("The warning level must come before the limit."))
            if task._shape() != "steady" and any(limit <= 0 for limit in limits.values()):
                raise ValidationError(
                    self.env._("For what is measured here, a limit must be above 0.")
                )
            if not task.measure_id.company_id <= task.equipment_id._risk_company():
                raise ValidationError(self.env._("What is measured belongs to another company."))
            if task.series_from:
                check_recorded_day(task, "series_from", task.series_from, task.equipment_id)

    def write(self, vals: Values) -> Any:
        if not vals.keys() & SETTINGS:
            return super().write(vals)
        with replanning(self.env):
            before = {task: task._settings() for task in self}
            result = super().write(vals)
            for task in self.filtered(lambda task: task._settings() != before[task]):
                task._note_readings(afresh=True, only_if_any=True)
                if "series_from" in vals and task.has_readings:
                    task._log_new_series()
        return result

    def _settings(self) -> list[Any]:
        return [self[name] for name in sorted(SETTINGS)]

    def _log_new_series(self) -> None:
        day = date_words(self.env, self.series_from) or "–"
        text = self.env._(
            "%(task)s: a new series of readings starts on %(day)s.", task=self._full_name(), day=day
        )
        self.equipment_id._risk_log("corrected", text, self.env.user, self._chatter())

    def _note_readings(self, afresh: bool = False, only_if_any: bool = False) -> None:
        """`afresh`: a check or a person's decision, which alone may move the trend's date later."""
        # sudo: these are results, whoever sets them off.
        for task in self.sudo().filtered(lambda task: task.has_readings or not only_if_any):
            stale = {"trend": {**(task.trend or {}), "afresh": True}} if afresh else {}
            store_changes(task, {"has_readings": True, **stale})

    def _judge_afresh(self) -> None:
        with replanning(self.env) as machine_ids:
            self._note_readings(afresh=True, only_if_any=True)
            machine_ids.update(self.equipment_id.ids)

    def _leave_orders(self) -> None:
        super()._leave_orders()
        for task in self._with_steps().filtered("has_readings"):
            raise UserError(self.env._("“%s” has readings. Archive it instead.", task.name))

    def _engine_task(self, *args: Any, **kwargs: Any) -> planning.Task:
        task: planning.Task = super()._engine_task(*args, **kwargs)
        if not self.trend_next_on:
            return task
        reaches_on = date.fromisoformat(self.trend["reaches_on"])
        return replace(task, trend=planning.TrendLimit(self.trend_next_on, reaches_on))

    def action_readings(self) -> Values:
        self.ensure_one()
        action = self.env["ir.actions.act_window"]._for_xml_id(
            "maintenance_risk_condition.reading_action"
        )
        return {
            **action,
            "domain": [("task_id", "=", self.id)],
            "context": {"default_task_id": self.id},
        }
