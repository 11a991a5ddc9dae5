from odoo import fields, models
from odoo.addons.maintenance_risk.vocabulary import date_words, label_of


class MaintenanceRiskAssessment(models.Model):
    _inherit = "maintenance.risk.assessment"

    # A field, so that those of many revisions are read in one query.
    precursor_ids = fields.One2many(
        "maintenance.risk.precursor", "assessment_id", readonly=True, groups="base.group_system"
    )

    def _review_reasons(self) -> list[str]:
        # sudo: whoever sets off a review need not be allowed to read the register.
        entries = self.sudo().precursor_ids.filtered(lambda entry: entry.state != "dismissed")
        reasons = [
            self.env._(
                "%(reason)s on %(day)s: %(name)s",
                reason=label_of(entry, "reason"),
                day=date_words(self.env, entry.occurred_on),
                name=entry.name,
            )
            for entry in entries.sorted("id")
        ]
        return [*super()._review_reasons(), *reasons]
