from typing import Any

from odoo import api, models
from odoo.fields import Domain


class MaintenanceRiskWeakPoint(models.Model):
    """The name under which a weak point is shown, and found again."""

    _inherit = "maintenance.risk.weak.point"
    _rec_names_search = ["code", "name"]

    @api.depends("code", "name")
    def _compute_display_name(self) -> None:
        for point in self:
            point.display_name = " ".join(filter(None, [point.code, point.name]))

    @api.model
    def _search_display_name(self, operator: str, value: Any) -> Any:
        domain = super()._search_display_name(operator, value)
        if operator in ("ilike", "=ilike") and isinstance(value, str) and " " in value.strip():
            # The name as it is shown: a code, then the rest.
            code, name = value.split(maxsplit=1)
            return domain | Domain([("code", "=ilike", code), ("name", operator, name)])
        return domain
