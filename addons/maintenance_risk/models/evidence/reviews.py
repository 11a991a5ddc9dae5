from typing import Any

from odoo import api, models

from ...afterwards import replanning
from ...alerts import clear_alert
from ...vocabulary import Values


class MaintenanceRiskAssessment(models.Model):
    """A review is called for by the evidence, made by the last panel, and settles that evidence."""

    _inherit = "maintenance.risk.assessment"

    def _review_reasons(self) -> list[str]:
        evidence = (self.weak_point_id.unreviewed or "").splitlines()
        return list(dict.fromkeys([*evidence, *super()._review_reasons()]))

    def _freeze(self) -> None:
        super()._freeze()
        self.weak_point_id._note_as_reviewed()
        clear_alert(self.weak_point_id, "activity_review_point")

    def action_new_revision(self) -> Any:
        point = self.weak_point_id
        is_new = not point.draft_assessment_id
        action = super().action_new_revision()
        invitations = self.env["maintenance.risk.invitation"]
        if is_new and (panel := invitations._last_panel(point)):
            invitations.create({**panel, "weak_point_ids": point.ids}).action_send()
        return action


class MaintenanceRiskFmea(models.Model):
    _inherit = "maintenance.risk.fmea"

    def _freeze(self) -> None:
        super()._freeze()
        points = self.with_context(active_test=False).weak_point_ids
        points.filtered(lambda point: not point.approved_assessment_id)._note_as_reviewed()
        with replanning(self.env) as machine_ids:
            machine_ids.update(points.equipment_id.ids)


class MaintenanceRiskInvitation(models.TransientModel):
    _inherit = "maintenance.risk.invitation"

    @api.model
    def _last_panel(self, points: models.Model) -> Values:
        """Those who answered for the revisions in force, and still can."""
        surveys = points.approved_assessment_id.survey_ids.filtered(
            lambda s: s.state == "submitted"
        )
        experts = surveys.expert_id.filtered(
            lambda user: (
                user.active
                and user.has_group("maintenance_risk.group_expert")
                and points.company_id <= user.company_ids
            )
        )
        panel: Values = {"expert_ids": experts.ids} if experts else {}
        if outside := surveys.filtered("expert_email"):
            names = {survey.expert_email: survey._addressee() for survey in outside}
            panel["outside_experts"] = "\n".join(names.values())
            panel["show_evidence"] = all(outside.mapped("show_evidence"))
            if outside[0].expert_lang in dict(self.env["res.lang"].get_installed()):
                panel["outside_lang"] = outside[0].expert_lang
        return panel
