from odoo import fields, models


class ResCompany(models.Model):
    _inherit = "res.company"

    risk_warehouse_ids = fields.One2many(
        "stock.warehouse", "company_id", groups="base.group_system"
    )
    risk_used_location_id = fields.Many2one(
        "stock.location", "Location of Used Parts", readonly=True, groups="base.group_system"
    )

    def _risk_used_location(self) -> models.Model:
        """Where parts go that an order has used. Must run as the superuser."""
        if not self.risk_used_location_id:
            self.risk_used_location_id = self.env["stock.location"].create(
                {
                    "name": self.env._("Used in Maintenance"),
                    "usage": "inventory",
                    "company_id": self.id,
                }
            )
        return self.risk_used_location_id
