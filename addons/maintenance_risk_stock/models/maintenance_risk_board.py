from odoo import models
from odoo.addons.maintenance_risk.models.board.maintenance_risk_board import Tile


class MaintenanceRiskBoard(models.AbstractModel):
    _inherit = "maintenance.risk.board"

    def _tiles(self) -> dict[str, Tile]:
        lacking = [("missing_spares", "!=", False)]
        return {
            **super()._tiles(),
            "spares": Tile(
                self.env._("Weak points whose spare is not on hand"),
                "maintenance.risk.weak.point",
                "maintenance_risk_stock.missing_spares_action",
                lacking,
                urgent=True,
            ),
        }
