from typing import Any

from odoo import Command, fields, models
from odoo.exceptions import UserError

from .application import groups_of
from .maintenance_risk_library_item import plain_values
from .merge import POINT_GROUPS, TASK_GROUPS


class MaintenanceEquipment(models.Model):
    _inherit = "maintenance.equipment"

    risk_library_waiting_id = fields.Many2one(
        "maintenance.risk.library",
        "Library Entry Waiting",
        compute="_compute_risk_library_waiting_id",
        groups="maintenance_risk.group_planner",
        help="An entry that has weak points, tasks or changes which this machine has not taken.",
    )

    def _compute_risk_library_waiting_id(self) -> None:
        waiting = {
            machine: entry
            for entry in self._risk_library_entries()
            for machine in entry._waiting(self._origin)
        }
        for machine in self:
            machine.risk_library_waiting_id = waiting.get(machine._origin)

    def _risk_library_entries(self) -> models.Model:
        used = ("use_ids.equipment_id", "in", self._origin.ids)
        return self.env["maintenance.risk.library"].search(
            ["|", used, ("category_id", "in", self.category_id.ids)]
        )

    def action_risk_library(self) -> Any:
        entry = self.risk_library_waiting_id[:1] or self._risk_library_entries()[:1]
        return self.env["maintenance.risk.library.offer"]._open(entry, self)

    def action_risk_keep_in_library(self) -> Any:
        """Start an entry from this machine. What comes from an FMEA sheet stays with the sheet."""
        self.ensure_one()
        points = self.risk_weak_point_ids.filtered(lambda point: not point.fmea_mode_id)
        if not points and not self.risk_service_ids:
            raise UserError(self.env._("Add the machine's weak points first."))
        entry = self.env["maintenance.risk.library"].create(
            {
                "name": self.category_id.name or self.name,
                "company_id": self._risk_company().id,
                "category_id": self.category_id.id,
                "point_ids": [Command.create(_library_point(p)) for p in points.sorted("id")],
                "service_ids": [Command.create(_library_service(s)) for s in self.risk_service_ids],
            }
        )
        entry._apply_to(self)
        return entry.get_formview_action()


def _library_service(service: models.Model) -> dict[str, Any]:
    steps = [Command.create(_library_service(step)) for step in service.step_ids]
    return {
        **plain_values(service, groups_of(service)),
        "sequence": service.sequence,
        "step_ids": steps,
    }


def _library_point(point: models.Model) -> dict[str, Any]:
    # A replacement timed only by a study or a meter has no interval that other machines can use.
    tasks = point.task_ids.filtered(
        lambda task: task.kind != "replacement" or task.timing != "interval" or task.ceiling_count
    )
    return {
        **plain_values(point, POINT_GROUPS),
        "code": point.code,
        "task_ids": [Command.create(plain_values(task, TASK_GROUPS)) for task in tasks],
    }
