from typing import Any

from odoo import api, models

from ...vocabulary import PLANNER, Values


class ResUsers(models.Model):
    """When someone leaves, their orders and their alerts pass on."""

    _inherit = "res.users"

    def action_archive(self) -> Any:
        # Odoo deletes the user's activities first.
        self._risk_pass_alerts_on()
        return super().action_archive()

    def write(self, vals: Values) -> Any:
        if not vals.keys() & {"active", "company_ids"}:
            return super().write(vals)
        if not vals.get("active", True):
            self._risk_pass_alerts_on()
        with self.env["maintenance.risk.planner"]._handing_over(
            [("risk_assignee_id", "in", self.ids)]
        ):
            return super().write(vals)

    @api.ondelete(at_uninstall=False)
    def _unlink_risk_owners(self) -> None:
        self.active = False

    def _risk_pass_alerts_on(self) -> None:
        self.check_access("write")
        # sudo: the alerts are on records that an administrator may not be able to open.
        env = self.env(su=True, context={"mail_activity_quick_update": True})
        types = env["ir.model.data"].search(
            [("model", "=", "mail.activity.type"), ("module", "=like", "maintenance\\_risk%")]
        )
        alerts = env["mail.activity"].search(
            [
                ("user_id", "in", self.ids),
                ("activity_type_id", "in", types.mapped("res_id")),
                # A survey is its expert's own.
                ("res_model", "not like", "survey"),
            ]
        )
        staying = env.ref(PLANNER).all_user_ids.filtered("active").sorted("id") - self
        for alert in alerts:
            company = env[alert.res_model].browse(alert.res_id).company_id
            if heirs := [user for user in staying if company <= user.company_ids]:
                alert.user_id = heirs[0]
