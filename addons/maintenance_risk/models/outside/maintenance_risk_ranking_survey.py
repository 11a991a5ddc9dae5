from odoo import models


class MaintenanceRiskRankingSurvey(models.Model):
    _name = "maintenance.risk.ranking.survey"
    _inherit = ["maintenance.risk.ranking.survey", "maintenance.risk.reminder"]
