from datetime import date, datetime, time, timedelta

from odoo import api, models
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.models.orders.maintenance_request_state import ASSIGNEE
from odoo.addons.maintenance_risk.vocabulary import Values, date_words, list_words
from odoo.exceptions import UserError

from ..crew.roster import DAY, Roster
from ..scheduling.demands import demands
from . import ramp_up


class MaintenanceRiskWeek(models.Model):
    """What a planner decides on the week's screen."""

    _inherit = "maintenance.risk.week"

    @api.model
    def move_order(
        self,
        order_id: int | bool = False,
        user_id: int | bool = False,
        day: str | bool = False,
        reason: str | bool = False,
        leave_late: bool = False,
        only_if_stopped: bool = False,
    ) -> Values:
        """Give an order to a person on a day. That takes it over from scheduling.

        A move to later than it is due waits for a `reason`, which asks for a deferral, or for
        `leave_late`. Until then the result has `moved` false, with `due`, `limits` and `can_defer`.
        With `only_if_stopped`, work for a stop stays off other days, and the result has `running`.
        """
        self.check_access("write")
        _, requests = self.env._, self.env["maintenance.request"]
        order = requests.search([("id", "=", order_id)]) if type(order_id) is int else requests
        if order.risk_state != "open":
            raise UserError(_("This order is no longer open."))
        team = self._team(order.maintenance_team_id.id)
        team._risk_claim_hours()
        own, on = order.with_env(team.env), self._day(day, team)
        roster, demand = Roster(team, on, on), demands(own)[order.id]
        if on < roster.today:
            raise UserError(_("That day has passed."))
        skills = roster.skills().get(user_id) if type(user_id) is int else None
        if skills is None or own.company_id not in skills:
            raise UserError(_("Choose a member of the team “%s”.", team.name))
        if lacking := [skill.name for skill in demand.skills if skill not in skills]:
            name = self.env["res.users"].browse(user_id).name
            words = {"name": name, "skills": list_words(self.env, lacking)}
            raise UserError(_("%(name)s lacks a skill for this order: %(skills)s.", **words))

        waits_for_stop = demand.needs_stop or (own.risk_shutdown_id and own.risk_line_ids.stop_id)
        if only_if_stopped and waits_for_stop and not own._risk_stands(on):
            running = _(
                "This work needs %(machine)s stopped, and it is in no shutdown on %(day)s.",
                machine=own.equipment_id.name,
                day=date_words(self.env, on),
            )
            return {"moved": False, "running": running}
        start = self._start_for(own, roster, user_id)
        present = roster.day_of(own) if own._risk_takes_hours() else date.min
        if demand.due_on and on > max(demand.due_on, present, roster.today) and not leave_late:
            dialog = self._deferral_dialog(order, on)
            if not str(reason or "").strip():
                due = date_words(self.env, demand.due_on)
                last_days = [limit.on for limit in dialog._limits().values()]
                return {
                    "moved": False,
                    "due": due,
                    "limits": dialog.limits or "",
                    "can_defer": on <= min(last_days, default=date.min),
                }
            if dialog.limits:
                dialog.write({"reason": str(reason), "until_on": on})
                dialog.action_ask()
                self._note_move(own, dialog)
        end = start + timedelta(hours=own._risk_hours())
        order.write({ASSIGNEE: user_id, "schedule_date": start, "schedule_end": end})
        self.reschedule(team.id)
        return {"moved": True}

    def _deferral_dialog(self, order: models.Model, day: date) -> models.Model:
        tasks = order.risk_line_ids.filtered(lambda line: not line.done_on).task_id
        late = tasks.filtered(lambda task: task.due_on and task.due_on < day)
        return self.env["maintenance.risk.decision"].create(
            {"task_ids": late.ids, "finding_id": order.risk_finding_id.id}
        )

    def _note_move(self, order: models.Model, dialog: models.Model) -> None:
        work = [("task_id", "in", dialog.task_ids.ids), ("finding_id", "in", dialog.finding_id.ids)]
        asked = order.env["maintenance.risk.deferral"].search([("state", "=", "asked"), "|", *work])
        trusted(asked).order_id = order.id

    def _start_for(self, order: models.Model, roster: Roster, user_id: int) -> datetime:
        """In a gap if there is one; else ahead of the orders that scheduling can move aside.

        On a day with no free time, it is overtime after the person's other work.
        """
        diary, [day], hours = roster.diaries[user_id], roster.days, order._risk_hours()
        others = roster.requests() - order
        movable = others.filtered(
            lambda other: other._risk_is_movable() and other.schedule_date >= roster.now
        )
        roster.book(others - movable)
        ahead = diary.first_gap(day, hours) or diary.first_gap(day, 0)
        roster.book(movable)
        if start := diary.first_gap(day, hours) or ahead:
            return start
        opens, midnight = roster.moment(day, time(8)), roster.moment(day + DAY)
        shift_ends = [end for _start, end in diary.spans_on(day, day)]
        ends = [
            other.schedule_end
            for other in others - movable
            if other.risk_assignee_id.id == user_id and roster.day_of(other) == day
        ]
        start = max([roster.now, *(shift_ends or [opens]), *filter(None, ends)])
        if start != opens and start + timedelta(hours=hours) > midnight:
            raise UserError(
                self.env._(
                    "%(name)s has no time left for it on %(day)s, even after hours.",
                    name=self.env["res.users"].browse(user_id).name,
                    day=date_words(self.env, day),
                )
            )
        return start

    @api.model
    def accept_ramp_up(self, team_id: int | bool = False) -> Values:
        """Defer the team's first inspections to the days for which they are scheduled.

        Returns how many were `deferred`, and how many of those are `still_late` by their limit.
        """
        team = self._team(team_id)
        self.reschedule(team.id)
        screen = self._screen(team, False)
        days = [screen.roster.day_of(o) for o in screen.open_orders if o.risk_placed]
        roster = Roster(team, screen.roster.today, max([screen.roster.today, *days]))
        on_time = ramp_up.accept(screen.open_orders, roster, self.env.user.with_env(self.env))
        self.reschedule(team.id)
        return {"deferred": len(on_time), "still_late": on_time.count(False)}
