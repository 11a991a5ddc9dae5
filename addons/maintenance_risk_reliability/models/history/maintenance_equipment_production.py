from typing import Any

from odoo import Command, models
from odoo.addons.maintenance_risk.vocabulary import Values


class MaintenanceEquipment(models.Model):
    """The whole machine's production risk is a weak point like any other."""

    _inherit = "maintenance.equipment"

    def _risk_history_changed(self) -> None:
        super()._risk_history_changed()
        domain = [("equipment_id", "in", self.ids)]
        self.env["maintenance.risk.assessment"]._graded_from_history(domain)._follow_history()

    def _prepare_production_point(self) -> Values:
        review = {
            "kind": "visual",
            "instructions": self.env._(
                "Go through the stops since the last check, and look at the parts that caused the "
                "most downtime."
            ),
        }
        return {
            "equipment_id": self.id,
            "code": self._risk_free_code("PR"),
            "name": self.env._("Production of the whole machine"),
            "aspect": "production",
            "template_id": self.env.ref("maintenance_risk_reliability.template_history").id,
            "task_ids": [Command.create(review)],
        }

    def _risk_production_point(self) -> models.Model:
        self.ensure_one()
        points = self.risk_weak_point_ids
        measured = points.filtered(lambda p: any(p.template_id.indicator_ids.mapped("measure")))
        return measured[:1] or points.create(self._prepare_production_point())

    def action_risk_production(self) -> Any:
        point = self._risk_production_point()
        current = point.draft_assessment_id or point.approved_assessment_id or point._draft()
        return current.get_formview_action()
