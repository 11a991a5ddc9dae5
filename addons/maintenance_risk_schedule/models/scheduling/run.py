"""One pass of scheduling over one team: gather, call the engine, store."""

from collections import defaultdict
from collections.abc import Hashable
from dataclasses import replace
from datetime import date, datetime, timedelta

from odoo import models
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.models.orders.maintenance_request import IN_BULK, QUIET
from odoo.addons.maintenance_risk.models.orders.maintenance_request_state import ASSIGNEE
from odoo.addons.maintenance_risk.vocabulary import Values

from risk_management import scheduling

from ..crew.roster import DAY, Roster, local_today
from .demands import demands

SHORTEST_VIEW = timedelta(weeks=12)
LONGEST_VIEW = timedelta(days=400)
MAX_ORDERS = 10_000
# What one pass stores, the earliest days first, so that it ends well within Odoo's time limit.
MAX_CHANGES = 3_000


class SchedulingRun:
    """Must run as the superuser."""

    def __init__(self, team: models.Model) -> None:
        self.team, self.env, self.unfinished = team, team.env, False
        today = local_today(team)
        orders = self.env["maintenance.request"].search_fetch(
            [
                ("maintenance_team_id", "=", team.id),
                ("risk_origin", "!=", False),
                ("risk_state", "=", "open"),
            ],
            order="id",
        )
        untouched = orders.filtered(lambda order: not order.risk_touched)
        orders = untouched.filtered(lambda order: order._risk_is_movable())
        self.demands = demands(untouched)
        # Parts that nobody has ordered hold nothing back. The order says that they are missing.
        self.ready_days = {id_: d for id_, d in orders._risk_ready_days().items() if d < date.max}
        needed = {
            order.id: max(due_on, order._risk_live_shutdown().ends_on or due_on)
            for order in orders
            if (due_on := self.demands[order.id].due_on)
        }
        in_view = [id_ for id_, day in needed.items() if day <= today + LONGEST_VIEW]
        last_day = max([today + SHORTEST_VIEW, *(needed[id_] + 14 * DAY for id_ in in_view)])
        self.published = self.env["maintenance.risk.week"].search(
            [("team_id", "=", team.id), ("frozen", "=", True), ("starts_on", ">", today - 7 * DAY)]
        )
        self.roster = Roster(team, today - DAY, last_day)
        self.orders = orders.browse(in_view).filtered(lambda order: not self._has_begun(order))
        self.standing = (untouched - self.orders).filtered("risk_placed")
        self.whole_shifts = self._shifts()
        self.roster.book(self.roster.requests() - self.orders)

    def run(self) -> bool:
        """Tells whether it changed anything."""
        jobs = [self._job(order) for order in self.orders if not self._lacks_stop(order)]
        jobs.sort(key=lambda job: (job.due, -job.weight))
        self._place(jobs[:MAX_ORDERS])
        starts = self._starts(jobs)
        changes = {}
        for order in self.orders:
            vals = self._prepare(order, starts.get(order.id))
            fields = order._fields
            if changed := {
                name: value
                for name, value in vals.items()
                if (fields[name].convert_to_write(order[name], order) or False) != value
            }:
                # Odoo works the end out anew when only the start is written.
                changes[order] = {**changed, "schedule_end": vals["schedule_end"]}
        for order in self.standing:
            if (obstacle := self._standing_obstacle(order)) != order.risk_obstacle:
                changes[order] = {"risk_obstacle": obstacle}
        first = sorted(changes, key=lambda order: starts.get(order.id, datetime.max))[:MAX_CHANGES]
        self.unfinished = len(first) < len(changes)
        if first:
            self._store({order: changes[order] for order in first})
        return bool(first)

    def _place(self, jobs: list[scheduling.Job]) -> None:
        shifts = self._shifts()
        # An accepted ramp-up is as slow as the crew was then. Hours that come later speed it up.
        eager = {id_ for id_, demand in self.demands.items() if demand.in_ramp_up}
        first = {order.id for order in self.orders if order._risk_has_first_call()}
        slots = scheduling.with_first_call(jobs, shifts, first)
        self.slots = scheduling.pulled_forward(jobs, slots, shifts, eager)
        unhindered = [replace(job, closed_days=frozenset()) for job in jobs]
        self.obstacles = scheduling.obstacles_in(unhindered, self.slots, self.whole_shifts)

    def _has_begun(self, order: models.Model) -> bool:
        """Its time has come, so it stays for the rest of its day, whether or not it is answered."""
        diary, start = self.roster.diaries.get(order.risk_assignee_id.id), order.schedule_date
        return bool(
            self._keeps_place(order)
            and diary
            and start < self.roster.now
            and diary.is_working(start)
            and diary.day_of(start) >= min(diary.day_of(self.roster.now), self.roster.today)
            and self._job(order).earliest <= self.roster.today
            and not self._lacks_stop(order)
        )

    def _keeps_place(self, order: models.Model) -> bool:
        """Work that was put off is placed afresh, or it would stay on its old, early day."""
        due_on = self.demands[order.id].due_on
        put_off = order.risk_placed_due_on and order.risk_placed_due_on < due_on
        return bool(order.risk_placed and order.schedule_date and not put_off)

    def _lacks_stop(self, order: models.Model) -> bool:
        return bool(self.demands[order.id].needs_stop and not order._risk_live_shutdown())

    def _job(self, order: models.Model) -> scheduling.Job:
        demand, shutdown = self.demands[order.id], order._risk_live_shutdown()
        assert demand.due_on
        due_on = min(demand.due_on, shutdown.ends_on or date.max)
        slot = None
        if self._keeps_place(order):
            slot = scheduling.Slot(order.risk_assignee_id.id, self.roster.day_of(order))
        return scheduling.Job(
            order.id,
            order._risk_hours(),
            max(shutdown.starts_on or demand.earliest, self.ready_days.get(order.id, date.min)),
            due_on,
            demand.weight,
            skills=frozenset([order.company_id, *demand.skills]),
            machine=order.equipment_id.id,
            slot=slot,
            latest=shutdown.ends_on or None,
            closed_days=frozenset(
                day
                for week in self.published
                if not week._admits(order, due_on)
                for day in week._days()
            ),
            usual_person=order.equipment_id.technician_user_id.id or None,
        )

    def _shifts(self) -> list[scheduling.Shift]:
        skills = self.roster.skills()
        return [
            scheduling.Shift(person, day, hours, skills[person])
            for person, diary in self.roster.diaries.items()
            for day in self.roster.days
            if (hours := diary.free_hours(day))
        ]

    def _starts(self, jobs: list[scheduling.Job]) -> dict[Hashable, datetime]:
        """Within a shift, the riskiest machine comes first, and its orders follow each other."""
        by_slot, starts = defaultdict(list), {}
        for job in jobs:
            if slot := self.slots.get(job.id):
                by_slot[slot].append(job)
        present = {order.id: order.schedule_date for order in self.orders}
        for slot, own in by_slot.items():
            own.sort(key=lambda job: (-job.weight, job.id))
            machines = [job.machine for job in own]
            visits = [
                scheduling.Visit(job.id, job.hours, present[job.id] if job.slot == slot else None)
                for job in sorted(own, key=lambda job: machines.index(job.machine))
            ]
            starts.update(self.roster.diaries[slot.person].starts(slot.day, visits))
        return starts

    def _prepare(self, order: models.Model, start: datetime | None) -> Values:
        """What finds no place has no person, and stands on the day on which it is wanted."""
        due_on, slot = self.demands[order.id].due_on, self.slots.get(order.id)
        obstacle, person = self._obstacle(order), slot.person if slot else False
        if not start:
            day = order._risk_live_shutdown().starts_on or due_on
            start = order.company_id._risk_policy()._start_of_work(day)
            if obstacle == "no_shifts" or order.company_id not in self.roster.people.company_ids:
                person = order.equipment_id._risk_assignee(self.team).id
        return {
            ASSIGNEE: person,
            "schedule_date": start,
            "schedule_end": start + timedelta(seconds=round(3600 * order._risk_hours())),
            "risk_placed": bool(slot),
            "risk_placed_due_on": bool(slot) and due_on,
            "risk_obstacle": obstacle,
        }

    def _obstacle(self, order: models.Model) -> str | bool:
        if self._lacks_stop(order):
            return "no_shutdown"
        if order.id not in self.slots:
            return "full"
        found, slot = self.obstacles[order.id], self.slots[order.id]
        if found in (None, "no_shifts", "skill", "too_long"):
            return found or False
        due_on, shutdown = self.demands[order.id].due_on, order._risk_live_shutdown()
        ready_on = self.ready_days.get(order.id, date.min)
        if ready_on > (shutdown.ends_on or due_on):
            return "parts"
        if shutdown:
            return order._risk_shutdown_obstacle(due_on) if slot else "shutdown_full"
        if found in ("overdue", "not_ready"):
            return "overdue"
        wanted_on = max(due_on or date.min, self.roster.today)
        weeks = (week._days() for week in self.published)
        kept_out = any(wanted_on in days and not (slot and slot.day in days) for days in weeks)
        return "week_full" if kept_out else "full"

    def _standing_obstacle(self, order: models.Model) -> str | bool:
        """An order that is published or under way does not move, but its due date can."""
        due_on, day = self.demands[order.id].due_on, self.roster.day_of(order)
        if self.demands[order.id].needs_stop and not order._risk_stands(day):
            return "no_shutdown"
        if not due_on or day <= due_on:
            return False
        if order._risk_live_shutdown():
            return order._risk_shutdown_obstacle(due_on)
        return order.risk_obstacle or ("published" if order._risk_is_frozen() else "overdue")

    def _store(self, changes: dict[models.Model, Values]) -> None:
        """Quietly, as planning does: each person's activities follow, and no mail is sent."""
        orders = self.orders.browse(order.id for order in changes)
        leaving, coming = defaultdict(list), defaultdict(list)
        with self.env["maintenance.risk.plan.watch"]._keeping_stamps(orders.equipment_id):
            for order, vals in changes.items():
                before = order.risk_assignee_id
                trusted(order.with_context(**QUIET, risk_creating=IN_BULK)).write(vals)
                if ASSIGNEE in vals:
                    leaving[before - order.owner_user_id].append(order.id)
                    coming[order.risk_assignee_id].append(order.id)
        for person in filter(None, leaving):
            orders.browse(leaving[person]).message_unsubscribe(person.partner_id.ids)
        for person in filter(None, coming):
            orders.browse(coming[person]).message_subscribe(person.partner_id.ids)
        orders.with_context(mail_activity_quick_update=True)._risk_update_activities()
