from odoo import fields, models


class ResConfigSettings(models.TransientModel):
    _inherit = "res.config.settings"

    module_maintenance_risk_condition = fields.Boolean("Condition")
    module_maintenance_risk_field = fields.Boolean("In the Field")
    module_maintenance_risk_reliability = fields.Boolean("Failure History")
    module_maintenance_risk_safety = fields.Boolean("Safety")
    module_maintenance_risk_schedule = fields.Boolean("Scheduling")
    module_maintenance_risk_stock = fields.Boolean("Spares")
