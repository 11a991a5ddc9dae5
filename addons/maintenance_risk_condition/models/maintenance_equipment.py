from markupsafe import Markup
from odoo import models

TRENDS_SHOWN = 3


class MaintenanceEquipment(models.Model):
    _inherit = "maintenance.equipment"

    def _risk_trends(self) -> list[Markup]:
        """Those that reach their limit first. A flat series would only fill the page."""
        tasks = self.risk_task_ids.filtered(lambda task: task.reaches_limit_on and task._is_live())
        first = tasks.sorted("reaches_limit_on")[:TRENDS_SHOWN]
        return [*super()._risk_trends(), *(task._trend_with_chart(titled=True) for task in first)]
