from odoo import api, fields, models
from odoo.exceptions import ValidationError

from risk_management import planning


class MaintenanceRiskTask(models.Model):
    _inherit = "maintenance.risk.task"

    skill_id = fields.Many2one(
        "maintenance.risk.skill",
        ondelete="restrict",
        index="btree_not_null",
        help="Scheduling gives it only to someone who has this skill.",
    )
    needs_stop = fields.Boolean(
        "Needs the Machine Stopped", help="It is done in a shutdown of its machine."
    )

    @api.constrains("skill_id", "weak_point_id", "equipment_id")
    def _check_skill(self) -> None:
        for task in self.filtered("skill_id"):
            # sudo: only to name the fault, should it be a skill that this user cannot see.
            if task.sudo().skill_id.company_id != task.equipment_id._risk_company():
                raise ValidationError(self.env._("This skill belongs to another company."))

    def _skill(self) -> models.Model:
        return self.skill_id or self.service_id.skill_id

    def _needs_stop(self) -> bool:
        return bool(self.needs_stop or self.service_id.needs_stop)

    def _interval_days(self) -> float | None:
        if not self.every_count:
            return None
        return planning.Interval(self.every_count, self.every_unit).average_days

    @api.model
    def _cron_schedule(self) -> None:
        self.env["maintenance.risk.planner"]._schedule_teams()
