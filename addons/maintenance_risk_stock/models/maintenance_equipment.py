from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.afterwards import replanning
from odoo.addons.maintenance_risk.vocabulary import TECHNICIAN, Values
from odoo.exceptions import ValidationError


class MaintenanceEquipment(models.Model):
    _inherit = "maintenance.equipment"

    risk_warehouse_id = fields.Many2one(
        "stock.warehouse",
        "Spares From",
        groups=TECHNICIAN,
        help="If empty, the warehouse in which the machine stands, or else the company's first.",
    )

    @api.constrains("risk_warehouse_id")
    def _check_risk_warehouse(self) -> None:
        for machine in self.filtered("risk_warehouse_id"):
            if machine.risk_warehouse_id.company_id != machine._risk_company():
                raise ValidationError(self.env._("This warehouse belongs to another company."))

    def write(self, vals: Values) -> Any:
        with replanning(self.env) as machine_ids:
            if vals.keys() & {"risk_warehouse_id", "location_id"}:
                machine_ids.update(self.ids)
            return super().write(vals)

    def _risk_store(self, company: models.Model) -> models.Model:
        """The location from which its parts come. `self` may be empty."""
        # sudo: maintenance roles need no rights in Inventory.
        machine = self.sudo()
        warehouses = machine.risk_warehouse_id
        if "location_id" in machine._fields:
            warehouses |= machine.location_id.warehouse_id
        own = warehouses.filtered(lambda w: w.active and w.company_id == company)
        first = own[:1] or company.sudo().risk_warehouse_ids[:1]
        return first.lot_stock_id
