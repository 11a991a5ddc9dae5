from odoo import fields, models


class MaintenanceRiskSkill(models.Model):
    _name = "maintenance.risk.skill"
    _inherit = ["maintenance.risk.crew.change"]
    _description = "Skill"
    _order = "name, id"

    name = fields.Char("Skill", required=True)
    company_id = fields.Many2one("res.company", required=True, default=lambda s: s.env.company)
    user_ids = fields.Many2many("res.users", string="People", domain=[("share", "=", False)])
