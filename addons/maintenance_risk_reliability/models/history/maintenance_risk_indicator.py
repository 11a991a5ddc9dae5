from typing import Any

from odoo import fields, models
from odoo.addons.maintenance_risk.vocabulary import Values


class MaintenanceRiskIndicator(models.Model):
    _inherit = "maintenance.risk.indicator"

    measure = fields.Selection(
        [("availability", "Availability"), ("downtime", "Downtime")],
        "From the History",
        help="Graded from the machine's stops. Experts then weigh it, but do not rate it.",
    )

    def write(self, vals: Values) -> Any:
        if "measure" in vals:
            changed = self.filtered(lambda row: row.measure != (vals["measure"] or False))
            changed.template_id._check_unused()
        return super().write(vals)


class MaintenanceRiskTemplate(models.Model):
    _inherit = "maintenance.risk.template"

    def _rated_by_people(self) -> models.Model:
        return super()._rated_by_people().filtered(lambda indicator: not indicator.measure)
