from odoo import fields, models
from odoo.exceptions import UserError

from ...vocabulary import Values


class MaintenanceRiskRankingInvitation(models.TransientModel):
    _name = "maintenance.risk.ranking.invitation"
    _description = "Invitation to Rate Elements"

    ranking_id = fields.Many2one("maintenance.risk.ranking", required=True, ondelete="cascade")
    company_id = fields.Many2one(related="ranking_id.company_id", store=True)
    expert_ids = fields.Many2many(
        "res.users",
        string="Experts",
        domain=lambda self: [
            ("all_group_ids", "in", self.env.ref("maintenance_risk.group_expert").id),
            ("company_ids", "in", self.env.companies.ids),
        ],
        help="Users with the Expert role, which an administrator grants.",
    )
    deadline = fields.Date(
        "Answer By",
        required=True,
        default=lambda self: fields.Date.add(fields.Date.context_today(self), weeks=1),
    )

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
        return {
            "type": "ir.actions.client",
            "tag": "display_notification",
            "params": {
                "type": "success" if new else "info",
                "message": self.env._("Surveys sent: %s.", len(new))
                if new
                else self.env._("These experts have been invited already."),
                "next": {"type": "ir.actions.act_window_close"},
            },
        }
