from odoo import models
from odoo.addons.maintenance_risk.models.board.maintenance_risk_board import Tile


class MaintenanceRiskBoard(models.AbstractModel):
    _inherit = "maintenance.risk.board"

    def _tiles(self) -> dict[str, Tile]:
        def tile(label: str, name: str, condition: tuple[str, str, object]) -> Tile:
            action = f"maintenance_risk_safety.{name}_action"
            return Tile(label, f"maintenance.risk.{name}", action, [condition], urgent=True)

        _ = self.env._
        tiles: dict[str, Tile] = {
            **super()._tiles(),
            "precursors": tile(_("Open precursors"), "precursor", ("closed_on", "=", False)),
            "barriers": tile(_("Barriers out of order"), "barrier", ("out_of_order", "=", True)),
        }
        if self.env.user.has_group("maintenance_risk.group_planner"):
            tiles["incidents"] = tile(_("Incidents to classify"), "incident", ("state", "=", "new"))
        return tiles
