from datetime import date, timedelta
from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.afterwards import replanning
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.vocabulary import Values, date_words
from odoo.exceptions import UserError

from ..crew.roster import local_today
from .screen import Screen

MAX_YEARS_AWAY = 50


class MaintenanceRiskWeek(models.Model):
    """A team's week from Monday. It is stored once it is published, and the screen calls here."""

    _name = "maintenance.risk.week"
    _inherit = ["maintenance.risk.guard"]
    _description = "Published Week"
    _order = "starts_on desc, id"

    team_id = fields.Many2one("maintenance.team", required=True, readonly=True, ondelete="cascade")
    company_id = fields.Many2one(related="team_id.company_id", store=True)
    starts_on = fields.Date("First Day", required=True, readonly=True)
    frozen = fields.Boolean(readonly=True)
    published_by = fields.Char(readonly=True)
    published_on = fields.Date(readonly=True)
    promised = fields.Json(
        readonly=True, help="Each order's day and hours, which outlive its moving or deletion."
    )
    left_out = fields.Json(readonly=True, help="The orders for which it had no room.")

    _once = models.Constraint("unique(team_id, starts_on)", "This week is published already.")

    @api.depends("team_id", "starts_on")
    def _compute_display_name(self) -> None:
        for week in self:
            week.display_name = f"{week.team_id.name}, {date_words(self.env, week.starts_on)}"

    def _days(self) -> list[date]:
        return [self.starts_on + timedelta(days=n) for n in range(7)]

    def _is_in_force(self) -> bool:
        return bool(self.frozen and local_today(self.team_id) <= self._days()[-1])

    def _admits(self, order: models.Model, due_on: date) -> bool:
        """Only work that has turned up since, and cannot wait, goes into its free hours."""
        was_due = (self.left_out or {}).get(str(order.id), str(date.max))
        return bool(due_on <= self._days()[-1] and str(due_on) < was_due)

    def _team(self, team_id: Any, operation: str = "write") -> models.Model:
        """The team as the superuser, once this user is known to be allowed."""
        self.check_access(operation)
        teams = self.env["maintenance.team"]
        team = teams.search([("id", "=", team_id)]) if type(team_id) is int else teams
        if not team:
            raise UserError(self.env._("Choose a maintenance team."))
        env = self.env["maintenance.risk.planner"]._env_for(team.company_id or self.env.company)
        return team.with_env(env).with_context(lang=self.env.lang)

    def _day(self, text: Any, team: models.Model) -> date:
        today = local_today(team)
        try:
            day = date.fromisoformat(str(text)[:10]) if text else today
        except ValueError:
            raise UserError(self.env._("“%s” is not a date.", text)) from None
        if abs(day.year - today.year) > MAX_YEARS_AWAY:
            raise UserError(
                self.env._("That is over %s years away. Check the year.", MAX_YEARS_AWAY)
            )
        return day

    def _screen(self, team: models.Model, day: Any) -> Screen:
        on = self._day(day, team)
        return Screen(team, on - timedelta(days=on.weekday()), self.env)

    @api.model
    def read_week(self, team_id: int | bool = False, day: str | bool = False) -> Values:
        """The week that holds `day`, by default today's, of a team: by default the user's own."""
        self.check_access("read")
        teams = self.env["maintenance.team"].search([], order="id")
        own = teams.sorted(lambda t: (not t.risk_calendar_id, self.env.user not in t.member_ids))
        shared = {
            "teams": [{"id": team.id, "name": team.name} for team in teams],
            "can_plan": self.has_access("write"),
        }
        if not teams:
            return shared
        return {**shared, **self._screen(self._team(team_id or own[0].id, "read"), day).values()}

    @api.model
    def reschedule(self, team_id: int | bool = False) -> bool:
        """Schedule one team now, or each that the user can see. Tells whether anything moved."""
        self.check_access("write")
        with_hours = self.env["maintenance.team"].search([("risk_calendar_id", "!=", False)])
        teams = map(self._team, [team_id] if team_id else with_hours.ids)
        planner = self.env["maintenance.risk.planner"]
        return sum(planner._schedule(team) for team in teams if team.risk_calendar_id) > 0

    @api.model
    def publish(self, team_id: int | bool = False, day: str | bool = False) -> Values:
        """Freeze the week as it stands, and return the action that prints each person's list."""
        team = self._team(team_id)
        if not team.risk_calendar_id:
            raise UserError(self.env._("Give the team its working hours first."))
        team._risk_claim_hours()
        self.reschedule(team.id)
        screen = self._screen(team, day)
        week, today = screen.week, screen.roster.today
        if week.frozen:
            raise UserError(self.env._("This week is published already."))
        if screen.days[-1] < today:
            raise UserError(self.env._("This week is over."))
        orders = screen.own_orders()
        promised = {
            str(order.id): [str(screen.roster.day_of(order)), order._risk_hours()]
            for order in orders
        }
        vals = {
            "frozen": True,
            "published_by": self.env.user.name,
            "published_on": today,
            # Publishing again does not take back what was promised for days that have passed.
            "promised": {
                **{id_: row for id_, row in (week.promised or {}).items() if row[0] < str(today)},
                **promised,
            },
            "left_out": {
                str(order.id): str(screen.demands[order.id].due_on)
                for order in screen.open_orders - orders
                if order.risk_obstacle == "full" and screen.roster.day_of(order) >= screen.days[0]
            },
        }
        if week:
            trusted(week).write(vals)
        else:
            week = trusted(week).create({**vals, "team_id": team.id, "starts_on": screen.days[0]})
        trusted(
            orders.filtered(lambda o: o.risk_origin and o.risk_state == "open")
        ).risk_week_id = week.id
        return dict(self.browse(week.id).action_print())

    def action_print(self) -> Values:
        self.check_access("read")
        report = self.env.ref("maintenance_risk_schedule.week_report")
        return dict(report.report_action(self, config=False))

    def action_unpublish(self) -> bool:
        """Let scheduling move its orders again."""
        self.check_access("write")
        for week in self:
            if not week._is_in_force():
                raise UserError(self.env._("This week is over, or is not published."))
            own = week.with_env(self._team(week.team_id.id).env)
            orders = own.env["maintenance.request"].search([("risk_week_id", "=", week.id)])
            with replanning(self.env) as machine_ids:
                trusted(own).frozen = False
                trusted(orders.filtered(lambda o: o.risk_state == "open")).risk_week_id = False
                machine_ids.update(orders.equipment_id.ids)
            week.team_id._risk_schedule_soon()
        return True

    def _prepare_lists(self) -> Values:
        self.check_access("read")
        return dict(self._screen(self._team(self.team_id.id, "read"), self.starts_on).values())
