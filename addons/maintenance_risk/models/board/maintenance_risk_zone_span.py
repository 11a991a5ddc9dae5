from typing import Any

from odoo import fields, models

from ...leave import trusted
from ...vocabulary import ZONES, Values


class MaintenanceRiskZoneSpan(models.Model):
    """A time in which a weak point was in one zone. `until_on` is its first day in the next."""

    _name = "maintenance.risk.zone.span"
    _inherit = ["maintenance.risk.guard"]
    _description = "Time in a Zone"
    _order = "from_on desc, id desc"
    _rec_name = "weak_point_id"

    weak_point_id = fields.Many2one(
        "maintenance.risk.weak.point", required=True, readonly=True, index=True, ondelete="cascade"
    )
    equipment_id = fields.Many2one(related="weak_point_id.equipment_id")
    company_id = fields.Many2one(related="weak_point_id.company_id", store=True, index=True)
    zone = fields.Selection(ZONES, required=True, readonly=True)
    from_on = fields.Date("From", required=True, readonly=True)
    until_on = fields.Date("Until", readonly=True)


class MaintenanceRiskWeakPoint(models.Model):
    _inherit = "maintenance.risk.weak.point"

    def _act_on_zone(self) -> None:
        super()._act_on_zone()
        self._record_zone()

    def write(self, vals: Values) -> Any:
        result = super().write(vals)
        if "active" in vals:
            self._record_zone()
        return result

    def _record_zone(self) -> None:
        # sudo: no role may write this history.
        spans = self.env["maintenance.risk.zone.span"].sudo()
        domain = [("weak_point_id", "in", self.ids), ("until_on", "=", False)]
        present = spans.search(domain).grouped("weak_point_id")
        new = []
        for point in self:
            span, zone = present.get(point, spans), point.active and point.zone
            if span.zone != zone:
                today = trusted(span).until_on = point.equipment_id._risk_policy()._today()
                new += [{"weak_point_id": point.id, "zone": zone, "from_on": today}] * bool(zone)
        trusted(spans).create(new)
