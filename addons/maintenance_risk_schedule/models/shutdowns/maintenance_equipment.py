from dataclasses import replace

from odoo import fields, models
from odoo.addons.maintenance_risk.vocabulary import TECHNICIAN

from risk_management import planning


class MaintenanceEquipment(models.Model):
    _inherit = "maintenance.equipment"

    risk_shutdown_ids = fields.Many2many(
        "maintenance.risk.shutdown", string="Shutdowns", readonly=True, groups=TECHNICIAN
    )

    def _risk_hold_for(
        self, shutdowns: models.Model, jobs: list[planning.Job]
    ) -> list[planning.Job]:
        tasks = self.env["maintenance.risk.task"].browse(job.task_id for job in jobs)
        for shutdown in shutdowns:
            shutdown._refresh_offer(self, tasks)
        items = shutdowns.item_ids.filtered(lambda item: item.equipment_id == self)
        by_work = items._in_force().grouped("task_id")
        held = []
        for job, task in zip(jobs, tasks, strict=True):
            for item in by_work.get(task._interval_setter(), ()):
                if item._holds(task):
                    hold = planning.Hold(item.shutdown_id.starts_on, item.shutdown_id.id)
                    job = replace(job, hold=hold, apart=job.apart and (task._skill().id, False))
                    break
            held.append(job)
        return held
