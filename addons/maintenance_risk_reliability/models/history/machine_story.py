from odoo import models
from odoo.addons.maintenance_risk.events import Event


class MaintenanceEquipment(models.Model):
    _inherit = "maintenance.equipment"

    def _risk_latest_failures(self, limit: int) -> list[Event]:
        failures = self.env["maintenance.request"].search(
            [("equipment_id", "=", self.id), ("risk_is_failure", "=", True)],
            order="risk_failed_at desc, id desc",
            limit=limit,
        )
        return [failure._risk_as_failure() for failure in failures]


class MaintenanceRequest(models.Model):
    _inherit = "maintenance.request"

    def _risk_as_failure(self) -> Event:
        local_date = self.equipment_id._risk_policy()._local_date
        day, hours = local_date(self.risk_failed_at), self.risk_downtime_hours
        # An imported past was known before; a failure reported late was not.
        recorded_on = day if self.risk_import_id else local_date(self.create_date)
        stood = hours and self.env._("Stopped for %s h", f"{round(hours, 1):g}")
        text = " · ".join(filter(None, [self.name, stood]))
        return Event(day, self.env._("Failure"), text, self, True, (), recorded_on)
