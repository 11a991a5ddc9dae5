"""What the week's screen and its printed lists show. The queries do not grow with the orders."""

from collections import defaultdict
from datetime import date, timedelta

import babel.dates
from odoo import api, models
from odoo.addons.maintenance_risk.vocabulary import Values, _locale, date_words, label_of
from odoo.tools import format_duration

from ..crew.roster import DAY, Roster
from ..scheduling.demands import demands
from .ramp_up import first_checks

MAX_LISTED = 200
# Where more hours would help. The other obstacles need something else.
FOR_LACK_OF_HOURS = ("full", "week_full", "overdue", "shutdown_full")


class Screen:
    """`team` is the superuser's. What `reader` may not open is shown only as hours taken."""

    def __init__(self, team: models.Model, monday: date, reader: api.Environment) -> None:
        self.team, self.env = team, team.env
        self.roster = Roster(team, monday, monday + 6 * DAY)
        self.days, self.skills = self.roster.days, self.roster.skills()
        self.week = self.env["maintenance.risk.week"].search(
            [("team_id", "=", team.id), ("starts_on", "=", monday)]
        )
        requests = self.env["maintenance.request"]
        self.open_orders = requests.search_fetch(
            [("maintenance_team_id", "=", team.id), ("risk_state", "=", "open")], order="id"
        ).filtered(lambda request: not request._risk_stands_for_shutdown())
        booked = self.roster.requests()
        everything = requests.browse((booked | self.open_orders).ids)
        self.demands = demands(everything)
        self.ready_days = self.open_orders._risk_ready_days()
        self.roster.book(everything & booked)
        self.shown = (everything & booked).filtered(lambda r: self.roster.day_of(r) in self.days)
        self.shown = self.shown.sorted(lambda r: (r.schedule_date, r.id))
        self.readable = set(requests.with_env(reader).search([("id", "in", everything.ids)]).ids)
        # Fetched for all at once.
        everything.equipment_id.fetch(["name"])
        everything.risk_assignee_id.partner_id.fetch(["name"])

    def own_orders(self) -> models.Model:
        return self.shown.filtered(lambda order: order.maintenance_team_id == self.team)

    def values(self) -> Values:
        rows, misfits, today = self._rows(), self._misfits(), self.roster.today
        members = [cell for row in rows if row["is_member"] for cell in row["cells"]]
        missing = sum(row["hours"] for row in misfits if row["lacks_hours"])
        is_over = self.days[-1] < today
        return {
            "team_id": self.team.id,
            "team": self.team.name,
            "has_hours": bool(self.team.risk_calendar_id),
            "title": " – ".join(date_words(self.env, self.days[end]) for end in (0, -1)),
            "previous": str(self.days[0] - 7 * DAY),
            "next": str(self.days[0] + 7 * DAY),
            "is_over": is_over,
            "days": [
                {"day": str(day), "name": self._day_name(day), "is_past": day < today}
                for day in self.days
            ],
            "rows": rows,
            "booked_hours": sum(cell["booked"] for cell in members),
            "crew_hours": sum(cell["hours" if is_over else "usable"] for cell in members),
            "overloaded_days": sum(cell["is_over"] for cell in members),
            "reserve_percent": self.team.risk_reserve_percent,
            "misfits": misfits[:MAX_LISTED],
            "misfit_count": len(misfits),
            "missing_hours": missing,
            "first_checks": 0 if is_over else len(first_checks(self.open_orders, self.roster)),
            "week_id": self.week.id,
            "published": self.week.frozen and self._outcome(),
        }

    def _day_name(self, day: date) -> str:
        return str(babel.dates.format_date(day, "EEE d MMM", _locale(self.env)))

    def _rows(self) -> list[Values]:
        cards = defaultdict(list)
        for order in self.shown:
            cards[order.risk_assignee_id.id, self.roster.day_of(order)].append(self._card(order))
        people = [(user.id, user.name) for user in self.roster.people | self.shown.risk_assignee_id]
        if any(not order.risk_assignee_id for order in self.shown):
            people.append((False, self.env._("Nobody yet")))
        rows = []
        for person, name in people:
            diary = self.roster.diaries.get(person)
            cells = []
            for day in self.days:
                own = cards[person, day]
                hours = diary.hours_for_planning(day) if diary else 0
                booked = diary.booked[day] / 3600 if diary else sum(c["hours"] for c in own)
                cells.append(
                    {
                        "day": str(day),
                        "cards": own,
                        "hours": hours,
                        "booked": booked,
                        # Hours that have passed unused can no longer be booked.
                        "usable": min(hours, booked + diary.free_hours(day)) if diary else 0,
                        "is_over": bool(
                            diary and self.team.risk_calendar_id and booked > hours + 1e-3
                        ),
                        "is_away": bool(
                            diary
                            and self.roster.team_diary.hours_on(day)
                            and not diary.hours_on(day)
                        ),
                    }
                )
            rows.append({"id": person, "name": name, "is_member": bool(diary), "cells": cells})
        return rows

    def _card(self, order: models.Model) -> Values:
        demand, is_open = self.demands[order.id], order.risk_state == "open"
        card = {
            "id": order.id,
            "hours": order._risk_hours(),
            "start": order.schedule_date and self.roster.clock(order.schedule_date),
            "is_done": not is_open,
        }
        card["length"] = format_duration(card["hours"])
        if order.id not in self.readable:
            return {**card, "name": self.env._("Other work"), "is_hidden": True}
        day = order.schedule_date and order._risk_takes_hours() and self.roster.day_of(order)
        ready_on = self.ready_days.get(order.id)
        return {
            **card,
            "name": order.name,
            "number": order.risk_number,
            "machine": order.equipment_id.name,
            "zone": demand.zone,
            "person_id": order.risk_assignee_id.id,
            "day": day and str(day),
            "due": date_words(self.env, demand.due_on),
            "is_late": bool(is_open and day and demand.due_on and day > demand.due_on),
            "lacks_parts": bool(day and ready_on and day < ready_on),
            "can_move": is_open and order.maintenance_team_id == self.team,
            "is_pinned": is_open and order.risk_touched,
        }

    def _misfits(self) -> list[Values]:
        """Open work that is wanted by this week's end, and has no place in it, or a late one."""
        if self.days[-1] < self.roster.today or not self.team.risk_calendar_id:
            return []
        found = []
        for order in self.open_orders:
            if order.id in self.readable and (why := self._why_not(order)):
                day = order._risk_takes_hours() and self.roster.day_of(order)
                found.append(
                    {
                        **self._card(order),
                        "why": why,
                        "planned": date_words(self.env, day),
                        "lacks_hours": not order.risk_touched
                        and order.risk_obstacle in FOR_LACK_OF_HOURS,
                    }
                )
        return sorted(
            found,
            key=lambda row: (
                not row["start"],
                row["lacks_hours"],
                -self.demands[row["id"]].weight,
                row["day"] or "",
            ),
        )

    def _why_not(self, order: models.Model) -> str:
        _, today, last = self.env._, self.roster.today, self.days[-1]
        due_on = self.demands[order.id].due_on
        if not order.schedule_date:
            return str(_("It has no date yet."))
        day, takes_hours = self.roster.day_of(order), order._risk_takes_hours()
        if order.risk_obstacle == "person_left" and day <= last:
            return label_of(order, "risk_obstacle")
        if not order._risk_is_movable():
            diary = self.roster.diaries.get(order.risk_assignee_id.id)
            ends = order.schedule_date + timedelta(hours=order._risk_hours())
            if day < today and ends < self.roster.now and today in self.days:
                return str(_("Its day has passed, and it is still open."))
            away = diary and self.roster.team_diary.hours_on(day) and not diary.hours_on(day)
            if day in self.days and away:
                return str(_("Its person is away that day."))
            archived = order.risk_assignee_id and not order.risk_assignee_id.active
            left = order.risk_placed and not (diary or order.risk_touched)
            if day in self.days and (archived or left):
                return str(_("Its person is no longer in the team."))
            has = self.skills.get(order.risk_assignee_id.id)
            if day in self.days and has and not has.issuperset(self.demands[order.id].skills):
                return str(_("Its person lacks a skill for it."))
            if (
                day in self.days
                and self.demands[order.id].needs_stop
                and not order._risk_stands(day)
            ):
                return str(_("It needs the machine stopped, and is in no shutdown."))
        wanted_on = min(filter(None, [due_on, not takes_hours and day]), default=None)
        if not wanted_on or wanted_on > last or (takes_hours and day < self.days[0]):
            return ""
        # What was overdue from the start, and is done this week, does fit this week.
        if takes_hours and day <= last and (day <= wanted_on or wanted_on <= today):
            return ""
        if order.risk_touched:
            return str(_("Someone has put it after its due date."))
        return label_of(order, "risk_obstacle") or str(_("It has not been scheduled yet."))

    def _outcome(self) -> Values:
        """An order counts if it was closed by the week's end, less any checks that were skipped."""
        promised = {int(id_): hours for id_, (_day, hours) in (self.week.promised or {}).items()}
        done = []
        for order in self.env["maintenance.request"].search(
            [("id", "in", list(promised)), ("risk_state", "=", "done")]
        ):
            lines = order.risk_line_ids
            skipped = [line.hours for line in lines if line.result == "skipped"]
            in_time = (order.risk_done_on or order.close_date or date.max) <= self.days[-1]
            if in_time and order._risk_is_repaired() and not (lines and len(skipped) == len(lines)):
                done.append(max(0, promised[order.id] - sum(skipped)))
        return {
            "by": self.week.published_by,
            "on": date_words(self.env, self.week.published_on),
            "orders": len(promised),
            "orders_done": len(done),
            "hours": sum(promised.values()),
            "hours_done": sum(done),
        }
