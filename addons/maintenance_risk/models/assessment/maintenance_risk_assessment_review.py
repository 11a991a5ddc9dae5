from odoo import api, fields, models

from ...alerts import clear_alert
from ...leave import trusted
from ...scheduled import in_batches, work_through
from ...vocabulary import date_words


class MaintenanceRiskAssessment(models.Model):
    """When an approved revision must be looked at again. Only a new revision settles it."""

    _inherit = "maintenance.risk.assessment"

    review_on = fields.Date("Review By", readonly=True)
    review_needed = fields.Boolean("Needs Review", readonly=True, tracking=True)
    review_reason = fields.Text(readonly=True)
    pending_review = fields.Text(related="weak_point_id.review_reason", string="Review to Settle")
    finding_ids = fields.One2many(
        "maintenance.risk.finding", "assessment_id", "Findings Since", readonly=True
    )
    finding_line_ids = fields.One2many(
        "maintenance.risk.line", "assessment_id", "Findings", domain=[("result", "=", "finding")]
    )

    def _review_reasons(self) -> list[str]:
        """Other add-ons extend this with their own reasons, and call `_refresh_review`."""
        reasons = [
            self.env._(
                "Finding on %(day)s: %(task)s.",
                day=date_words(self.env, finding.found_on),
                task=finding.name,
            )
            for finding in self.finding_ids.sorted("id", reverse=True)
            if finding.state != "withdrawn"
        ]
        if self.review_on <= self.equipment_id._risk_policy()._today():
            day = date_words(self.env, self.review_on)
            reasons.append(self.env._("Its regular review fell due on %s.", day))
        return reasons

    def _refresh_review(self) -> None:
        for assessment in self.filtered(lambda assessment: assessment.state == "approved"):
            reason = "\n".join(assessment._review_reasons()) or False
            if reason == assessment.review_reason:
                continue
            trusted(assessment).write({"review_needed": bool(reason), "review_reason": reason})
            if reason:
                summary = self.env._("Review the risk assessment")
                assessment.weak_point_id._alert(assessment, "activity_review", summary, str(reason))
            else:
                clear_alert(assessment, "activity_review")

    @api.model
    def _cron_review(self) -> None:
        # Tomorrow in UTC is today in the easternmost companies.
        latest = fields.Date.add(fields.Date.today(), days=1)
        due = self.search(
            [
                ("state", "=", "approved"),
                ("review_on", "<=", latest),
                ("weak_point_id.active", "=", True),
                ("equipment_id.active", "=", True),
            ]
        )

        def refresh(assessments: models.Model) -> bool:
            before = assessments.mapped("review_reason")
            assessments._refresh_review()
            return bool(assessments.mapped("review_reason") != before)

        work_through(self.env, self.env._("Assessments Due for Review"), in_batches(due), refresh)
