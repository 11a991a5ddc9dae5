from odoo import fields, models

from ...vocabulary import Values


class MaintenanceRiskInvitationMixin(models.AbstractModel):
    """Whom a dialog invites and by when, and what it says afterwards."""

    _name = "maintenance.risk.invitation.mixin"
    _description = "Invitation to Experts"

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
        default=lambda self: fields.Date.add(self.env.company._risk_policy()._today(), weeks=1),
    )

    def _sent_notice(self, new: models.Model) -> Values:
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
