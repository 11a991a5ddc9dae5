from typing import Any

from odoo import models

from ...vocabulary import Values


class MaintenanceTeam(models.Model):
    _inherit = "maintenance.team"

    def write(self, vals: Values) -> Any:
        if not vals.keys() & {"active", "company_id", "member_ids"}:
            return super().write(vals)
        with self.env["maintenance.risk.planner"]._handing_over(
            [("maintenance_team_id", "in", self.ids)]
        ):
            return super().write(vals)
