from datetime import date, timedelta

from odoo import models
from odoo.addons.maintenance_risk.models.evidence.event import Event
from odoo.addons.maintenance_risk.models.evidence.maintenance_risk_weak_point import Events


class MaintenanceRiskWeakPoint(models.Model):
    """A failure at a weak point is evidence against its zone."""

    _inherit = "maintenance.risk.weak.point"

    def _events(self, since: date) -> Events:
        yield from super()._events(since)
        domain = [("risk_weak_point_id", "in", self.ids), ("risk_is_failure", "=", True)]
        if since > date.min:
            # A day early, for the time zones east of UTC.
            domain.append(("risk_failed_at", ">=", str(since - timedelta(days=1))))
        for failure in self.env["maintenance.request"].search(domain):
            day = failure.equipment_id._risk_policy()._local_date(failure.risk_failed_at)
            hours = failure.risk_downtime_hours
            stood = hours and self.env._("Stopped for %s h", f"{round(hours, 1):g}")
            text = " · ".join(filter(None, [failure.name, stood]))
            if day >= since:
                yield (
                    failure.risk_weak_point_id,
                    Event(day, self.env._("Failure"), text, failure, True),
                )
