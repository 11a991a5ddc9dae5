from typing import Any

from odoo import models
from odoo.exceptions import UserError

from ...vocabulary import Values


class MaintenanceStage(models.Model):
    _inherit = "maintenance.stage"

    def write(self, vals: Values) -> Any:
        if "done" in vals:
            flipped = self.filtered(lambda stage: stage.done != bool(vals["done"]))
            domain = [
                *self.env["maintenance.request"]._risk_in_stages(flipped),
                ("risk_origin", "=", "inspection"),
            ]
            # sudo: stages are shared, so every company's orders count.
            if self.env["maintenance.request"].sudo().search_count(domain, limit=1):
                raise UserError(
                    self.env._(
                        "This stage holds inspection orders, which would be closed or reopened "
                        "without their checklists. Move them to another stage first."
                    )
                )
        return super().write(vals)
