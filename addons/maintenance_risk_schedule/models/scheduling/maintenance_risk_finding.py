from datetime import timedelta

from odoo import fields, models
from odoo.addons.maintenance_risk.vocabulary import Values


class MaintenanceRiskFinding(models.Model):
    _inherit = "maintenance.risk.finding"

    shutdown_item_ids = fields.One2many("maintenance.risk.shutdown.item", "finding_id")

    def _prepare_repair_text(self) -> Values:
        """A repair stands on its deadline, unless scheduling or a shutdown has placed it."""
        vals: Values = super()._prepare_repair_text()
        shutdown = self.shutdown_item_ids._in_force()[:1].shutdown_id
        vals["risk_shutdown_id"] = shutdown.id
        order = self._open_requests()[:1]
        if order._risk_is_scheduled():
            del vals["schedule_date"]
            return vals
        if shutdown:
            vals["schedule_date"] = shutdown._policy()._start_of_work(shutdown.starts_on)
        if order.schedule_date and order.schedule_date != vals["schedule_date"]:
            vals["schedule_end"] = vals["schedule_date"] + timedelta(hours=order._risk_hours())
        late = shutdown and shutdown.starts_on > self.deadline
        return {**vals, "risk_obstacle": bool(late) and "shutdown"}
