from datetime import date, timedelta
from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.models.evidence.maintenance_risk_weak_point import Events


class MaintenanceRiskWeakPoint(models.Model):
    """A failure at a weak point is evidence against its zone."""

    _inherit = "maintenance.risk.weak.point"

    is_whole_machine = fields.Boolean(compute="_compute_is_whole_machine", compute_sudo=True)
    downtime_html = fields.Html(
        "Downtime", compute="_compute_downtime_html", sanitize=False, exportable=False
    )

    @api.depends_context("lang", "uid")
    def _compute_downtime_html(self) -> None:
        for point in self:
            point.downtime_html = point.is_whole_machine and point.equipment_id.risk_downtime_html

    @api.depends("template_id.indicator_ids.measure")
    def _compute_is_whole_machine(self) -> None:
        for point in self:
            point.is_whole_machine = any(point.template_id.indicator_ids.mapped("measure"))

    def _lacks_check(self, *args: Any) -> bool:
        """There is nothing to look at in production as a whole. Its downtime shows where to."""
        return bool(super()._lacks_check(*args) and not self.is_whole_machine)

    def _events(self, since: date) -> Events:
        yield from super()._events(since)
        domain: list[Any] = [("risk_weak_point_id", "in", self.ids), ("risk_is_failure", "=", True)]
        if since > date.min:
            # A day early, for the time zones east of UTC.
            start = str(since - timedelta(days=1))
            domain += ["|", ("risk_failed_at", ">=", start), "&", ("create_date", ">=", start)]
            domain.append(("risk_import_id", "=", False))
        for failure in self.env["maintenance.request"].search(domain):
            event = failure._risk_as_failure()
            if max(event.day, event.recorded_on) >= since:
                yield failure.risk_weak_point_id, event
