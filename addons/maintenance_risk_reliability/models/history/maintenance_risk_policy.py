from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.vocabulary import Values, refusing

from risk_management.reliability.production import Targets

from ...history_changes import changing_history

TARGETS = ("target_availability", "worst_availability", "target_downtime", "worst_downtime")


class MaintenanceRiskPolicy(models.Model):
    _inherit = "maintenance.risk.policy"

    target_availability = fields.Float(
        default=Targets.availability, help="At this or better, availability has the lowest grade."
    )
    worst_availability = fields.Float(
        "Intolerable Availability",
        default=Targets.worst_availability,
        help="At this or worse, availability has the highest grade.",
    )
    target_downtime = fields.Float(
        "Target for the Longest Stop (Hours)", default=Targets.downtime / 60
    )
    worst_downtime = fields.Float("Intolerable Stop (Hours)", default=Targets.worst_downtime / 60)

    @api.constrains(*TARGETS)
    def _check_targets(self) -> None:
        with refusing(self.env):
            for policy in self:
                policy._targets()

    def _targets(self) -> Targets:
        return Targets(
            self.target_availability,
            self.worst_availability,
            60 * self.target_downtime,
            60 * self.worst_downtime,
        )

    def write(self, vals: Values) -> Any:
        with changing_history(self.env) as machine_ids:
            result = super().write(vals)
            if vals.keys() & set(TARGETS):
                # sudo: shared machines are regraded as well.
                assessments = self.env["maintenance.risk.assessment"].sudo()
                domain = [("company_id", "in", [*self.company_id.ids, False])]
                machine_ids.update(assessments._graded_from_history(domain).equipment_id.ids)
        return result
