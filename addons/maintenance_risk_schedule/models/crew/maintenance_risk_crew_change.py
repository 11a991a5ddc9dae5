from typing import Any

from odoo import api, models
from odoo.addons.maintenance_risk.vocabulary import Values


class MaintenanceRiskCrewChange(models.AbstractModel):
    """A record that says who can work, or when. Any change to one calls for scheduling."""

    _name = "maintenance.risk.crew.change"
    _description = "Change to the Crew"

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        self._schedule_soon()
        return super().create(vals_list)

    def write(self, vals: Values) -> Any:
        self._schedule_soon()
        return super().write(vals)

    def unlink(self) -> Any:
        self._schedule_soon()
        return super().unlink()

    def _schedule_soon(self) -> None:
        self.env["maintenance.team"]._risk_with_hours()._risk_schedule_soon()
