from odoo import models


class MaintenanceRiskRankingSurvey(models.Model):
    _name = "maintenance.risk.ranking.survey"
    _inherit = ["maintenance.risk.ranking.survey", "maintenance.risk.reminder"]
    _reminder_template = "maintenance_risk.mail_template_ranking_reminder"
