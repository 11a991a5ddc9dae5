from odoo import models
from odoo.addons.maintenance_risk.afterwards import replanning
from odoo.exceptions import UserError

from risk_management.reliability.meter_due import daily_rate
from risk_management.reliability.usage import Usage


class MaintenanceEquipment(models.Model):
    _inherit = "maintenance.equipment"

    def _risk_history_changed(self) -> None:
        """Readings and stops move the tasks that go by the meter."""
        super()._risk_history_changed()
        metered = self.env["maintenance.risk.task"].search(
            [("equipment_id", "in", self.ids), ("meter_interval", ">", 0)]
        )
        with replanning(self.env) as machine_ids:
            machine_ids.update(metered.equipment_id.ids)

    def _risk_known_usage(self, unit: str) -> Usage:
        """The machine's usage in hours or kilometres, or a refusal that says how to supply it."""
        usage: Usage | None = self._risk_usage(unit)
        if usage and daily_rate(usage):
            return usage
        problem = {
            "h": self.env._(
                "Nothing tells how many hours %s runs. On its Running tab, enter its hours a day, "
                "or two rising meter readings at least a day apart.",
                self.display_name,
            ),
            "km": self.env._(
                "Nothing tells how far %s travels. On its Running tab, enter two rising readings "
                "in kilometres at least a day apart.",
                self.display_name,
            ),
        }
        raise UserError(problem[unit])

    def _risk_per_day(self, unit: str) -> float:
        """How much of a life passes in a calendar day."""
        return 1.0 if unit == "day" else daily_rate(self._risk_known_usage(unit))
