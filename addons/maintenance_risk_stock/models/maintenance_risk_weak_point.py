from collections import defaultdict
from typing import Any

from odoo import fields, models
from odoo.addons.maintenance_risk.models.board.maintenance_risk_board import IN_USE
from odoo.addons.maintenance_risk.vocabulary import ZONES

from risk_management import planning


class MaintenanceRiskWeakPoint(models.Model):
    _inherit = "maintenance.risk.weak.point"

    part_ids = fields.One2many("maintenance.risk.part", "weak_point_id", "Spares", copy=True)
    missing_spares = fields.Char(
        "Not on Hand", compute="_compute_missing_spares", search="_search_missing_spares"
    )

    def _compute_missing_spares(self) -> None:
        for point in self:
            needed: dict[models.Model, float] = defaultdict(float)
            missing = []
            for part in point.part_ids.filtered("product_id.is_storable"):
                needed[part.product_id] += part.quantity
                if part.uom_id.compare(part.on_hand, needed[part.product_id]) < 0:
                    missing.append(part.product_id.display_name)
            lacking = point.needs_spares and bool(missing)
            point.missing_spares = lacking and ", ".join(dict.fromkeys(missing))

    def _search_missing_spares(self, operator: str, values: Any) -> Any:
        if operator not in ("in", "not in") or any(values):
            return NotImplemented
        zones = [zone for zone, _label in ZONES if planning.needs_spares(int(zone))]
        parts = self.env["maintenance.risk.part"].search(
            [("weak_point_id.zone", "in", zones), *IN_USE]
        )
        # Worked out for all at once.
        parts.mapped("on_hand")
        lacking = parts.weak_point_id.filtered("missing_spares")
        return [("id", "in" if operator == "not in" else "not in", lacking.ids)]
