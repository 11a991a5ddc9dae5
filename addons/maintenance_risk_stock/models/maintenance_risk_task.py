from odoo import fields, models


class MaintenanceRiskTask(models.Model):
    _inherit = "maintenance.risk.task"

    part_ids = fields.One2many("maintenance.risk.part", "task_id", "Parts", copy=True)

    def _parts(self) -> models.Model:
        """A service's own parts go with its first step, so that a round takes them once."""
        steps = self.service_id.step_ids.filtered("active")
        first = (steps.filtered(lambda step: not step.only_old) or steps)[:1]
        return self.part_ids | self.service_id.part_ids if self == first else self.part_ids
