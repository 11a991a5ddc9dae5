from odoo import models
from odoo.addons.maintenance_risk.vocabulary import date_words, label_of


class MaintenanceRiskAssessment(models.Model):
    _inherit = "maintenance.risk.assessment"

    def _review_reasons(self) -> list[str]:
        entries = self.env["maintenance.risk.precursor"].search(
            [("assessment_id", "=", self.id), ("state", "!=", "dismissed")], order="id"
        )
        reasons = [
            self.env._(
                "%(reason)s on %(day)s: %(name)s",
                reason=label_of(entry, "reason"),
                day=date_words(self.env, entry.occurred_on),
                name=entry.name,
            )
            for entry in entries
        ]
        return [*super()._review_reasons(), *reasons]
