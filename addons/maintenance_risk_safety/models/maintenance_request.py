from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.models.orders.maintenance_request_state import STATE_FIELDS
from odoo.addons.maintenance_risk.vocabulary import TECHNICIAN, Values
from odoo.exceptions import UserError

from ..vocabulary import as_system


class MaintenanceRequest(models.Model):
    _inherit = "maintenance.request"

    risk_origin = fields.Selection(selection_add=[("incident", "Incident")])
    risk_precursor_ids = fields.One2many(
        "maintenance.risk.precursor", "request_id", "Register Entries", groups=TECHNICIAN
    )
    risk_outage_ids = fields.One2many(
        "maintenance.risk.barrier.outage", "request_id", "Barrier Outages", groups=TECHNICIAN
    )
    risk_barrier_warning = fields.Text(related="equipment_id.risk_barrier_warning")

    def write(self, vals: Values) -> Any:
        result = super().write(vals)
        if vals.keys() & STATE_FIELDS:
            for request in self.filtered(lambda r: r.risk_origin == "incident"):
                as_system(request, request.equipment_id).risk_precursor_ids._follow_request()
        return result

    @api.ondelete(at_uninstall=False)
    def _unlink_except_safety_records(self) -> None:
        # sudo: whoever may delete a request need not see what depends on it.
        for request in self.sudo().filtered(lambda r: r.risk_precursor_ids or r.risk_outage_ids):
            raise UserError(
                self.env._("“%s” is part of a safety record. Cancel it instead.", request.name)
            )
