from odoo import models
from odoo.addons.maintenance_risk.models.board.maintenance_risk_board import Tile

from .maintenance_request import LEFT_TO_SCHEDULING


class MaintenanceRiskBoard(models.AbstractModel):
    _inherit = "maintenance.risk.board"

    def _tiles(self) -> dict[str, Tile]:
        tiles: dict[str, Tile] = super()._tiles()
        if self.env["maintenance.team"].search_count([("risk_calendar_id", "!=", False)], limit=1):
            tiles["misfits"] = Tile(
                self.env._("Orders that do not fit"),
                "maintenance.request",
                "maintenance_risk_schedule.misfit_action",
                [*LEFT_TO_SCHEDULING, ("risk_obstacle", "not in", [False, "overdue"])],
                urgent=True,
            )
        return tiles
