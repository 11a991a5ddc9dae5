from datetime import timedelta
from statistics import median_low
from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.afterwards import replanning
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.vocabulary import Values
from odoo.exceptions import ValidationError
from odoo.tools import SQL

HOURS_FIELDS = {"risk_calendar_id", "risk_reserve_percent"}
# Without it, a crew that is closing orders would keep scheduling running all day.
PAUSE = timedelta(minutes=1)


class MaintenanceTeam(models.Model):
    _inherit = "maintenance.team"

    risk_calendar_id = fields.Many2one(
        "resource.calendar",
        "Working Hours",
        ondelete="restrict",
        domain="[('company_id', 'in', [company_id, False])]",
        help="The hours of each member. With these, orders get a person and a start time by "
        "themselves.",
    )
    risk_reserve_percent = fields.Integer(
        "Kept Free for Breakdowns (%)", help="Scheduling leaves this share of each shift empty."
    )

    _risk_sensible_reserve = models.Constraint(
        "check(risk_reserve_percent BETWEEN 0 AND 90)", "Keep 0 to 90% free for breakdowns."
    )

    @api.constrains("risk_calendar_id", "company_id")
    def _check_risk_calendar(self) -> None:
        for team in self:
            owners = team.company_id | team.risk_calendar_id.company_id
            if len(owners) > 1:
                raise ValidationError(self.env._("These working hours belong to another company."))

    def write(self, vals: Values) -> Any:
        if not vals.keys() & {*HOURS_FIELDS, "member_ids"}:
            return super().write(vals)
        planner, own = (
            self.env["maintenance.risk.planner"],
            [("maintenance_team_id", "in", self.ids)],
        )
        with replanning(self.env), planner._handing_over(own):
            result = super().write(vals)
            if "risk_calendar_id" in vals and not vals["risk_calendar_id"]:
                # sudo: a shared team's orders may be another company's.
                orders = self.env["maintenance.request"].sudo()
                open_orders = orders.search([*own, ("risk_state", "=", "open")])
                trusted(open_orders).write({"risk_placed": False, "risk_obstacle": False})
        self._risk_schedule_soon()
        return result

    def _risk_people(self) -> models.Model:
        people = self.member_ids.filtered(
            lambda user: user.active and not user.share and self.company_id <= user.company_ids
        )
        return people.sorted(lambda user: (user.name, user.id))

    def _risk_shift_hours(self) -> float:
        """What a usual day leaves for planned work; 0 if the team has no hours."""
        calendar, days = self.risk_calendar_id, dict[tuple[str, str], float]()
        for row in calendar.attendance_ids:
            if not row.display_type and row.day_period != "lunch":
                day = row.week_type, row.dayofweek
                days[day] = days.get(day, 0) + row.hour_to - row.hour_from
        usual = (
            calendar.hours_per_day if calendar.flexible_hours else median_low(days.values() or [0])
        )
        return float(usual * (1 - self.risk_reserve_percent / 100))

    def _risk_claim_hours(self) -> None:
        """Of two who fix this crew's hours at once, Odoo starts the second again, on fresh data.

        A lock alone would leave the second with the snapshot in which those hours are free.
        """
        sharing = self._risk_with_hours().filtered(lambda team: team.member_ids & self.member_ids)
        self.env.cr.execute(
            SQL(
                "UPDATE maintenance_team SET write_date = write_date WHERE id = ANY(%s)",
                (self | sharing).ids,
            )
        )

    def _risk_schedule_soon(self, pause: timedelta = PAUSE) -> None:
        """Scheduling weighs a whole team's work, which is too slow to do at every save."""
        # sudo: anyone's change may call for it.
        if self.sudo().risk_calendar_id:
            cron, now = (
                self.sudo().env.ref("maintenance_risk_schedule.cron_schedule"),
                fields.Datetime.now(),
            )
            cron._trigger(max(now, cron.lastcall + pause) if cron.lastcall else now)

    @api.model
    def _risk_with_hours(self) -> models.Model:
        # sudo: people and their orders are shared between teams, and between companies.
        return self.sudo().search([("risk_calendar_id", "!=", False)], order="id")
