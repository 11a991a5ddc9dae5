from collections import defaultdict
from datetime import timedelta
from itertools import pairwise

from odoo import Command
from odoo.addons.maintenance_risk.tests.common import RiskCase


def office_hours(company, tz="UTC", spans=((8, 12), (13, 17))):
    rows = [
        {"name": "Work", "dayofweek": str(day), "hour_from": start, "hour_to": end}
        for day in range(5)
        for start, end in spans
    ]
    values = {"name": "Days", "company_id": company.id, "tz": tz}
    calendars = company.env["resource.calendar"].sudo()
    return calendars.create({**values, "attendance_ids": list(map(Command.create, rows))})


def assert_workable(orders):
    """Weekdays from 08:00 to 17:00, at most 8 hours a person, and one thing at a time."""
    shifts = defaultdict(list)
    for order in orders.sorted("schedule_date"):
        start = order.schedule_date
        assert order.user_id and start.weekday() < 5, order
        assert 8 <= start.hour < 17 and start.hour != 12, order
        assert order.schedule_end <= start.replace(hour=17, minute=0), order
        shifts[order.user_id, start.date()].append(order)
    for own in shifts.values():
        assert sum((o.schedule_end - o.schedule_date for o in own), timedelta()) <= timedelta(
            hours=8
        )
        assert all(a.schedule_end <= b.schedule_date for a, b in pairwise(own)), own


class CrewCase(RiskCase):
    """Two fitters with office hours, at 10:00 on Wednesday 15 January 2031."""

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.mate = cls.user("technician", "mate")
        cls.calendar = office_hours(cls.company)
        cls.team.write(
            {"member_ids": (cls.technician | cls.mate).ids, "risk_calendar_id": cls.calendar.id}
        )
        cls.weeks = cls.planning["maintenance.risk.week"]

    def schedule(self):
        self.env["maintenance.risk.task"]._cron_plan()

    def add_job(self, hours, zone=3, done=False, **task):
        """A machine of its own with one task, and so one order. Returns the task."""
        task = {"hours": hours, "done_before_on": done, **task}
        return self.add_point(task, machine=self.add_machine(), zone=zone).task_ids

    def orders(self):
        return self.env["maintenance.request"].search(
            [
                ("company_id", "=", self.company.id),
                ("risk_origin", "!=", False),
                ("risk_state", "=", "open"),
            ],
            order="schedule_date, id",
        )

    def places(self):
        self.env.invalidate_all()
        return {order.id: (order.user_id, order.schedule_date) for order in self.orders()}

    def when(self, task):
        self.env.invalidate_all()
        return f"{task.order_id.schedule_date:%d %H:%M}"

    def alone(self):
        self.team.member_ids = self.technician

    def week(self, day=False, user=None):
        return self.weeks.with_user(user or self.planner).read_week(self.team.id, day)

    def whys(self, day=False):
        return [row["why"] for row in self.week(day)["misfits"]]
