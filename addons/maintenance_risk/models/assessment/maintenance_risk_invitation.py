from odoo import api, fields, models
from odoo.exceptions import UserError

from ...vocabulary import Values


class MaintenanceRiskInvitation(models.TransientModel):
    _name = "maintenance.risk.invitation"
    _description = "Invitation to Experts"

    company_id = fields.Many2one("res.company", compute="_compute_company_id", store=True)
    weak_point_ids = fields.Many2many("maintenance.risk.weak.point", string="Weak Points")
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
        new = self._invite_to(drafts)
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
