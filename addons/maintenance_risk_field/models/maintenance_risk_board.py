from odoo import models
from odoo.addons.maintenance_risk.models.board.maintenance_risk_board import Tile


class MaintenanceRiskBoard(models.AbstractModel):
    _inherit = "maintenance.risk.board"

    def _tiles(self) -> dict[str, Tile]:
        tiles: dict[str, Tile] = super()._tiles()
        if not self.env.company._risk_policy().second_signature_zone:
            return tiles
        answered = [
            ("risk_origin", "=", "inspection"),
            ("risk_state", "=", "open"),
            ("risk_line_ids", "not any", [("result", "=", False)]),
        ]
        waiting = self.env["maintenance.request"].search(answered)
        tiles["unsigned"] = Tile(
            self.env._("Orders that wait for a signature"),
            waiting._name,
            "maintenance_risk.inspection_action",
            [("id", "in", waiting.filtered("risk_signatures_missing").ids)],
            urgent=True,
        )
        return tiles
