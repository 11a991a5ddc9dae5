from typing import Any

from odoo import models
from odoo.exceptions import UserError
from odoo.fields import Domain

from ...vocabulary import Values


class MaintenanceStage(models.Model):
    _inherit = "maintenance.stage"

    def write(self, vals: Values) -> Any:
        if "done" in vals:
            self.filtered(lambda stage: stage.done != bool(vals["done"]))._risk_check_empty()
        return super().write(vals)

    def _risk_check_empty(self) -> None:
        # sudo: stages are shared, so every company's requests count.
        requests = self.env["maintenance.request"].sudo()
        domain = Domain(requests._risk_in_stages(self)) & requests._risk_record_domain()
        if requests.search_count(domain, limit=1):
            raise UserError(
                self.env._(
                    "This stage holds inspection orders, repairs or stops, which would be closed "
                    "or reopened with nobody having done so. Move them to another stage first."
                )
            )
