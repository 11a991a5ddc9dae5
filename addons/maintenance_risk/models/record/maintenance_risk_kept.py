from datetime import date

from odoo import api, models
from odoo.exceptions import UserError


class MaintenanceRiskKept(models.AbstractModel):
    """A record about one machine, its `equipment_id`, that nobody can delete."""

    _name = "maintenance.risk.kept"
    _inherit = ["maintenance.risk.guard"]
    _description = "Kept Record"

    @api.ondelete(at_uninstall=False)
    def _refuse_change(self) -> None:
        raise UserError(self.env._("What has been recorded cannot be changed or deleted."))

    def _as_system(self) -> models.Model:
        return self.with_env(self.equipment_id._risk_as_system().env)

    def _today(self) -> date:
        today: date = self.equipment_id._risk_policy()._today()
        return today
