from datetime import date

from odoo import api, fields, models

from risk_management import planning

from ...vocabulary import Values, date_words
from ..planning.gathering import Gathering


class MaintenanceRiskTask(models.Model):
    """A due date moves later only through work done, a deferral, or a change that is logged."""

    _inherit = "maintenance.risk.task"

    deferral_id = fields.Many2one("maintenance.risk.deferral", "Deferred By", readonly=True)

    def _undeferred_due_on(self) -> date | bool:
        day: date | bool = self.deferral_id.due_on or self.due_on
        return day

    def _deferral_limit(self) -> planning.DeferralLimit:
        """Gathers as planning does, so it too needs the superuser."""
        gathering = Gathering(self.equipment_id)
        [facts] = gathering.engine_tasks(self)
        days = gathering.policy._allowance(self.zone).deferral_days
        due_on = self.deferral_id.due_on or self.due_on
        return planning.task_deferral_limit(facts, due_on, days, self.equipment_id._risk_old_on())

    def _sentences(self, grounds: Values) -> list[str]:
        sentences: list[str] = super()._sentences(grounds)
        if deferral := self.deferral_id:
            sentences.append(
                self.env._(
                    "Deferred from %(day)s, as approved by %(name)s: %(reason)s",
                    day=date_words(self.env, deferral.due_on),
                    name=deferral.decided_by,
                    reason=deferral.reason,
                )
            )
        return sentences

    def _prepare_line(self, due: planning.Due, sequence: int) -> Values:
        return {**super()._prepare_line(due, sequence), "deferral_id": self.deferral_id.id}

    def action_defer(self) -> Values:
        """Offers those of the tasks that have any room; if none has, the dialog says why."""
        self.check_access("read")
        free = self.filtered(lambda task: task.due_on and task._can_be_deferred())
        return dict(self.env["maintenance.risk.decision"]._dialog({"task_ids": (free or self).ids}))

    def _can_be_deferred(self) -> bool:
        machine = self.equipment_id._risk_as_system()
        latest = self.with_env(machine.env)._deferral_limit().on
        return bool(latest > self.due_on and latest >= machine._risk_policy()._today())

    @api.depends_context("risk_with_weak_point")
    def _compute_display_name(self) -> None:
        super()._compute_display_name()
        if self.env.context.get("risk_with_weak_point"):
            for task in self:
                task.display_name = task._full_name()


class MaintenanceRiskLine(models.Model):
    _inherit = "maintenance.risk.line"

    deferral_id = fields.Many2one(
        "maintenance.risk.deferral", "Deferred By", readonly=True, index="btree_not_null"
    )
