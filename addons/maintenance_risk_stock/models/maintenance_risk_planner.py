from collections.abc import Sequence

from odoo import models


class MaintenanceRiskPlanner(models.AbstractModel):
    _inherit = "maintenance.risk.planner"

    def _plan(self, machine_ids: Sequence[int]) -> None:
        super()._plan(machine_ids)
        # sudo: as all planning is.
        orders = self.env["maintenance.request"].sudo()
        orders.search(
            [
                ("equipment_id", "in", list(machine_ids)),
                ("risk_state", "=", "open"),
                "|",
                ("risk_part_ids", "!=", False),
                ("equipment_id", "in", self._with_parts(machine_ids)),
            ],
            order="priority desc, schedule_date, id",
        )._risk_settle_parts()

    def _with_parts(self, machine_ids: Sequence[int]) -> list[int]:
        # sudo: as above.
        parts = self.env["maintenance.risk.part"].sudo()
        return list(parts.search([("equipment_id", "in", list(machine_ids))]).equipment_id.ids)
