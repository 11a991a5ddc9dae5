from odoo import api, fields, models
from odoo.exceptions import UserError

from ...vocabulary import Values


class MaintenanceRiskInvitation(models.TransientModel):
    _name = "maintenance.risk.invitation"
    _inherit = ["maintenance.risk.invitation.mixin"]
    _description = "Invitation to Experts"

    company_id = fields.Many2one("res.company", compute="_compute_company_id", store=True)
    weak_point_ids = fields.Many2many("maintenance.risk.weak.point", string="Weak Points")

    @api.depends("weak_point_ids")
    def _compute_company_id(self) -> None:
        for invitation in self:
            invitation.company_id = invitation.weak_point_ids.company_id[:1]

    def _has_experts(self) -> bool:
        return bool(self.expert_ids)

    def _invite_to(self, drafts: models.Model) -> models.Model:
        surveys = self.env["maintenance.risk.survey"].create(
            [
                {"assessment_id": draft.id, "expert_id": expert.id, "deadline": self.deadline}
                for draft in drafts
                for expert in self.expert_ids - draft.survey_ids.expert_id
            ]
        )
        surveys._invite()
        return surveys

    def action_send(self) -> Values:
        self.ensure_one()
        if not self.weak_point_ids or not self._has_experts():
            raise UserError(self.env._("Choose at least one weak point and one expert."))
        drafts = self.env["maintenance.risk.assessment"]
        for point in self.weak_point_ids.sorted("id"):
            drafts |= point._draft()
        drafts.source = "surveys"
        return dict(self._sent_notice(self._invite_to(drafts)))
