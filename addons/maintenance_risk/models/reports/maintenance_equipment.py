from functools import partial

from odoo import models

from ...vocabulary import Values, date_words


class MaintenanceEquipment(models.Model):
    _inherit = "maintenance.equipment"

    def _prepare_risk_report(self) -> Values:
        self.env["maintenance.risk.assessment"].check_access("read")
        policy = self._risk_policy()
        names = ("flat_count", "flat_unit", "hourly_cost")
        effort = self.env["maintenance.risk.effort"].new(
            {"equipment_id": self.id, **{name: policy[name] for name in names}}
        )
        return {
            "today": policy._today(),
            "points": self.risk_weak_point_ids.sorted(lambda point: point._riskiest_first()),
            "effort": effort.result_html,
            "day": partial(date_words, self.env),
        }

    def action_risk_effort(self) -> Values:
        self.ensure_one()
        self.check_access("read")
        effort = self.env["maintenance.risk.effort"].create({"equipment_id": self.id})
        return dict(effort.get_formview_action())
