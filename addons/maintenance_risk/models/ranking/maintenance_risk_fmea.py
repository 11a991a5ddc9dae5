from odoo import fields, models

from ...vocabulary import Values


class MaintenanceRiskFmea(models.Model):
    _inherit = "maintenance.risk.fmea"

    ranking_count = fields.Integer(
        "Rankings", compute="_compute_ranking_count", groups="maintenance_risk.group_planner"
    )

    def _compute_ranking_count(self) -> None:
        rankings = self.env["maintenance.risk.ranking"]
        counts = dict(
            rankings._read_group([("sheet_id", "in", self.ids)], ["sheet_id"], ["__count"])
        )
        for sheet in self:
            sheet.ranking_count = counts.get(sheet._origin, 0)

    def action_open_rankings(self) -> Values:
        """The sheet's rankings, or a new one if it has none."""
        self.ensure_one()
        action: Values = {
            **self.env["ir.actions.act_window"]._for_xml_id("maintenance_risk.ranking_action"),
            "domain": [("sheet_id", "=", self.id)],
            "context": {"default_sheet_id": self.id, "default_company_id": self.company_id.id},
        }
        if not self.ranking_count:
            action["views"] = [(False, "form")]
        return action
