from datetime import date

from odoo import models
from odoo.addons.maintenance_risk.models.board.maintenance_risk_board import MONTHS, Tile

from risk_management import planning

from ..crew.roster import DAY, Roster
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

    def _capacity(self, team: models.Model, today: date) -> list[float] | None:
        # sudo: the roster reads its people's time off, of which only the sums are shown.
        if not team.sudo().risk_calendar_id:
            return None
        *months, end = planning.month_starts(today, range(MONTHS + 1))
        roster, hours = Roster(team.sudo(), today, end - DAY), dict.fromkeys(months, 0.0)
        for day in roster.days:
            hours[day.replace(day=1)] += sum(
                diary.hours_for_planning(day) for diary in roster.diaries.values()
            )
        return list(hours.values())
