from datetime import date

from odoo import models


class MaintenanceEquipment(models.Model):
    _inherit = "maintenance.equipment"

    def _risk_latest_failures(self, limit: int) -> list[tuple[date, models.Model]]:
        failures = self.env["maintenance.request"].search(
            [("equipment_id", "=", self.id), ("risk_is_failure", "=", True)],
            order="risk_failed_at desc, id desc",
            limit=limit,
        )
        return [(self._risk_policy()._local_date(f.risk_failed_at), f) for f in failures]
