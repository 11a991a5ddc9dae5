from odoo import fields, models
from odoo.exceptions import UserError

from ...vocabulary import Values


class MaintenanceRiskRankingInvitation(models.TransientModel):
    _name = "maintenance.risk.ranking.invitation"
    _inherit = ["maintenance.risk.invitation.mixin"]
    _description = "Invitation to Rate Elements"

    ranking_id = fields.Many2one("maintenance.risk.ranking", required=True, ondelete="cascade")
    company_id = fields.Many2one(related="ranking_id.company_id", store=True)

    def action_send(self) -> Values:
        self.ensure_one()
        if not self.expert_ids:
            raise UserError(self.env._("Choose at least one expert."))
        surveys = self.ranking_id.survey_ids
        new = surveys.create(
            [
                {"ranking_id": self.ranking_id.id, "expert_id": key, "deadline": self.deadline}
                for key in (self.expert_ids - surveys.expert_id).ids
            ]
        )
        return dict(self._sent_notice(new))
