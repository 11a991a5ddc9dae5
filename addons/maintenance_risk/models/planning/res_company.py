from odoo import api, fields, models

from ...vocabulary import Values


class ResCompany(models.Model):
    _inherit = "res.company"

    risk_policy_ids = fields.One2many(
        "maintenance.risk.policy", "company_id", groups="base.group_system"
    )

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        companies = super().create(vals_list)
        companies._risk_create_policy()
        return companies

    def _risk_create_policy(self) -> None:
        # sudo: every company needs a policy, whoever creates the company.
        self.env["maintenance.risk.policy"].sudo()._create_defaults(self)

    def _risk_policy(self) -> models.Model:
        self.ensure_one()
        # sudo: the policy shapes what every role sees, while only planners may open it.
        return self.sudo().risk_policy_ids
