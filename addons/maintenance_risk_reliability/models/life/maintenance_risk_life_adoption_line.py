from datetime import date

from odoo import api, fields, models
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.vocabulary import Values, interval_words, refusing, to_interval
from odoo.exceptions import UserError

from risk_management.reliability.replacement import whole_days

from .vocabulary import TYPED_DIGITS, amount_words


class MaintenanceRiskLifeAdoptionLine(models.TransientModel):
    _name = "maintenance.risk.life.adoption.line"
    _description = "Adoption at One Weak Point"

    adoption_id = fields.Many2one(
        "maintenance.risk.life.adoption", required=True, ondelete="cascade"
    )
    company_id = fields.Many2one(related="adoption_id.company_id")
    weak_point_id = fields.Many2one(
        "maintenance.risk.weak.point", required=True, ondelete="cascade"
    )
    task_id = fields.Many2one(
        "maintenance.risk.task",
        "Task to Change",
        domain="[('weak_point_id', '=', weak_point_id), ('kind', '=', 'replacement'),"
        " ('timing', '=', 'interval')]",
        help="If empty, a new task is made.",
    )
    replaced_on = fields.Date(
        "Part Fitted On",
        compute="_compute_replaced_on",
        store=True,
        readonly=False,
        help="The interval counts from this day. If it is unknown, the replacement is due at once.",
    )
    recorded = fields.Boolean(compute="_compute_recorded", help="Work orders show that day.")
    outcome = fields.Text("Result", compute="_compute_outcome")

    def _proposal(self, study: models.Model, point: models.Model) -> Values:
        tasks = point._part_tasks()
        own = tasks.filtered(lambda task: task.life_study_id == study)
        return {"weak_point_id": point.id, "task_id": (own or tasks)[:1].id}

    @api.depends("weak_point_id")
    def _compute_display_name(self) -> None:
        for line in self:
            line.display_name = line.weak_point_id.with_context(risk_with_machine=True).display_name

    def _recorded_on(self) -> date | None:
        point = self.weak_point_id
        replaced_at = point._replaced_at()
        replaced_on = replaced_at and point.equipment_id._risk_policy()._local_date(replaced_at)
        return max(filter(None, [self.task_id.last_done_on, replaced_on]), default=None)

    @api.depends("weak_point_id", "task_id")
    def _compute_recorded(self) -> None:
        for line in self:
            line.recorded = bool(line._recorded_on())

    @api.depends("weak_point_id", "task_id")
    def _compute_replaced_on(self) -> None:
        for line in self:
            point, study = line.weak_point_id, line.adoption_id.study_id
            line.replaced_on = line._recorded_on() or study._first_part_fitted_on(point)

    @api.depends("adoption_id.interval", "adoption_id.basis", "task_id", "replaced_on")
    @api.depends_context("lang")
    def _compute_outcome(self) -> None:
        for line in self:
            try:
                line.outcome = " ".join(line._outcome_sentences(line._prepare_interval()))
            except UserError as error:
                line.outcome = str(error)

    def _outcome_sentences(self, values: Values) -> list[str]:
        _, task = self.env._, self.task_id
        if "meter_interval" in values:
            span = amount_words(
                self.env, values["meter_interval"], values["meter_unit"], TYPED_DIGITS
            )
        else:
            span = interval_words(self.env, values["study_count"], "day")
        sentences = [_("Every %s.", span) if task else _("A new task, every %s.", span)]
        if task.interval:
            sentences.append(_("Until now: %s.", task.interval))
        if task.ceiling_count:
            limit = interval_words(self.env, task.ceiling_count, task.ceiling_unit)
            sentences.append(_("The task's own limit of %s still applies if it is sooner.", limit))
        if not self.replaced_on:
            sentences.append(_("Due at once, unless you enter when the part was fitted."))
        return sentences

    def _prepare_interval(self) -> Values:
        adoption = self.adoption_id
        if not adoption.interval > 0:
            raise UserError(self.env._("The interval must be above zero."))
        per_day = self.weak_point_id.equipment_id._risk_per_day(adoption.unit)
        with refusing(self.env):
            days = whole_days(adoption.interval, per_day)
        to_interval(self.env, days, "day")
        if adoption.basis == "meter" and adoption.unit != "day":
            return {"meter_interval": adoption.interval, "meter_unit": adoption.unit}
        return {"study_count": days, "study_unit": "day"}

    def _adopt(self) -> models.Model:
        adoption, point, task = self.adoption_id, self.weak_point_id, self.task_id
        study = adoption.study_id
        if point not in study.weak_point_ids or not task <= point._replacement_tasks():
            raise UserError(self.env._("Choose a recurring replacement at the study's weak point."))
        interval = self._prepare_interval()
        source = "meter" if "meter_interval" in interval else "study"
        in_days = source == "study" and study.unit != "day"
        adopted = {
            "name": study.name,
            "source": source,
            "values": interval,
            "interval": adoption.interval,
            "unit": study.unit,
            "per_day": in_days and point.equipment_id._risk_per_day(study.unit),
            "optimum": study.optimal_interval,
            "criterion": study.criterion,
            "failures": study.failure_count,
        }
        values = {"study_count": 0, "study_name": study.name, **interval}
        # A limit by the meter that no study set is the planner's own, and stays.
        if source == "study" and (task.life_adopted or {}).get("source") == "meter":
            values["meter_interval"] = 0
        if self.replaced_on and not self.recorded:
            values["done_before_on"] = self.replaced_on
        values.update(life_study_id=study.id, life_adopted=adopted)
        if task:
            trusted(task).write(values)
            return task
        new = {"weak_point_id": point.id, "kind": "replacement"}
        if study.preventive_hours:
            new["hours"] = study.preventive_hours
        return trusted(task).create({**new, "name": self.env._("Replace %s", point.name), **values})
