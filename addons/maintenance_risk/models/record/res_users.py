from odoo import api, models
from odoo.exceptions import UserError


class ResUsers(models.Model):
    _inherit = "res.users"

    @api.ondelete(at_uninstall=False)
    def _unlink_except_risk_authors(self) -> None:
        # sudo: every company's checklists count.
        entries = self.env["maintenance.risk.entry"].sudo()
        for entry in entries.search([("author_id", "in", self.ids)], limit=1):
            raise UserError(
                self.env._(
                    "%s has answered checklists, which must keep their author. Archive the user "
                    "instead.",
                    entry.author_id.name,
                )
            )
