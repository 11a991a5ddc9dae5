"""Five years of a mixed fleet, against the planning promises after every step.

The expected dates come from a small model kept here, with the intervals of
docs/planner/planning.md.
"""

import random
from collections import Counter
from dataclasses import dataclass
from datetime import date, timedelta

from dateutil.relativedelta import relativedelta

from ..common import RiskCase, day

WEEK = relativedelta(weeks=1)
MONTHS = {
    ("visual", False): (6, 6, 3, 2, 1),
    ("visual", True): (4, 3, 2, 1, None),
    ("diagnostic", False): (24, 12, 6, 6, 3),
    ("diagnostic", True): (12, 6, 6, 3, 3),
}
TEST = {"kind": "diagnostic", "method": "Ultrasonic"}


@dataclass
class Expected:
    """When a task was last done, and the day of the month that it aims for."""

    done_on: date | None = None
    aim: int | None = None


class TestFiveYears(RiskCase):
    # Old, turning 20 in the third year, and of unknown age.
    commissioned = ("1990-01-01", "2013-05-31", False)
    odds = (20, 5, 1, 1, 2)
    least_seen = 3

    def setUp(self):
        super().setUp()
        self.random = random.Random(2031)
        self.today = day("2031-01-15")
        self.seen = Counter()
        lab = self.team.create({"name": "Lab", "company_id": self.company.id})
        self.machines = self.planning["maintenance.equipment"].concat(
            *(self.add_machine(risk_commissioned_on=on) for on in self.commissioned)
        )
        self.zones = {}
        for machine in self.machines:
            for tasks in (
                [{}, {**TEST, "team_id": lab.id}, {**TEST, "timing": "finding"}],
                [{"ceiling_count": 45, "ceiling_unit": "day"}, {**TEST, "only_old": True}],
            ):
                self.set_zone(self.add_point(*tasks, machine=machine))
        self.tasks = self.machines.risk_weak_point_ids.task_ids
        self.expected = {task: Expected() for task in self.tasks}
        self.held, self.findings = {}, 0

    def set_zone(self, point):
        self.zones[point] = self.random.randint(1, 5)
        self.approve(point, self.zones[point])

    def is_old(self, machine):
        since = machine.risk_commissioned_on
        return bool(since) and since + relativedelta(years=20) <= self.today

    def interval_date(self, task):
        """The old machine's interval holds from the birthday, which is foreseen."""
        since = task.equipment_id.risk_commissioned_on
        dates = [] if task.only_old else [self.date_at_age(task, old=False)]
        if since:
            on, by_months = self.date_at_age(task, old=True)
            old_on = since + relativedelta(years=20)
            dates.append((on, by_months) if on >= old_on else (old_on, False))
        return min(dates, key=lambda found: (found[0], not found[1]))

    def date_at_age(self, task, old):
        known = self.expected[task]
        months = MONTHS[task.kind, old][self.zones[task.weak_point_id] - 1]
        by_zone = known.done_on + (relativedelta(months=months, day=known.aim) if months else WEEK)
        ceiling = known.done_on + timedelta(days=task.ceiling_count or 9999)
        return min(by_zone, ceiling), bool(months) and by_zone <= ceiling

    def orders(self):
        domain = self.env["maintenance.request"]._risk_open_domain("inspection")
        return self.env["maintenance.request"].search(
            [*domain, ("equipment_id", "in", self.machines.ids)]
        )

    def check(self):
        self.env.invalidate_all()
        orders = self.orders()
        on_orders = Counter(line.task_id for line in orders.risk_line_ids)
        self.assertLessEqual(set(on_orders.values()), {1}, "a task is doubled")
        for task in self.tasks:
            if task.only_old and not self.is_old(task.equipment_id):
                since = task.equipment_id.risk_commissioned_on
                old_on = since and since + relativedelta(years=20)
                self.assertTrue(not task.due_on or task.due_on >= old_on, "due while young")
            elif task.timing == "interval" and self.expected[task].done_on:
                self.assertEqual(task.due_on, self.interval_date(task)[0], task.reason)
            elif task.timing == "interval":
                self.assertTrue(task.due_on and task.due_on <= self.today, "never done, so due")
            if task.due_on and task.due_on <= self.today + timedelta(days=30):
                self.assertIn(task, on_orders, "a task is lost")
        overdue = Counter()
        for order in orders:
            on = order.schedule_date.date()
            dues = list(filter(None, order.risk_line_ids.task_id.mapped("due_on")))
            if order in self.held:
                self.assertEqual(
                    (on, order.risk_line_ids), self.held[order], "taken over, yet moved"
                )
                late = bool(dues) and min(dues) < on and on > self.today
                self.assertTrue(order.risk_needed_on or not late, "too late, and silent")
            else:
                self.check_day(order, on, min(dues))
                overdue[order.equipment_id, order.maintenance_team_id] += on < self.today
        self.assertLessEqual(set(overdue.values()), {0, 1}, "overdue orders pile up")

    def check_day(self, order, on, due_on):
        self.assertLessEqual(on, due_on, "work is pushed later")

    def state(self):
        self.env.invalidate_all()
        orders = [(o.id, o.schedule_date, o.risk_line_ids.ids) for o in self.orders()]
        return orders, self.tasks.mapped("due_on")

    def work(self, order):
        """Answer and close an order, or now and then do something else to it."""
        act = self.random.choices(["close", "leave", "cancel", "delete", "move"], self.odds)[0]
        self.seen[act] += 1
        if act == "cancel":
            order.with_user(self.planner).archive_equipment_request()
        elif act == "delete":
            order.with_user(self.planner).unlink()
        elif act == "move":
            order.with_user(self.planner).schedule_date = f"{self.today + timedelta(days=12)} 08:00"
            self.held[order] = order.schedule_date.date(), order.risk_line_ids
        elif act == "close":
            self.answer_and_close(order.with_user(self.technician))

    def answer_and_close(self, order):
        done = {}
        for line in order.risk_line_ids:
            line.result = self.random.choices(["ok", "finding", "skipped"], [12, 1, 1])[0]
            self.seen[line.result] += 1
            task, known = line.task_id, self.expected[line.task_id]
            if line.result != "skipped":
                kept = task.timing == "interval" and known.done_on and line.due_on == self.today
                on_time = kept and self.interval_date(task) == (self.today, True)
                done[task] = Expected(self.today, known.aim if on_time else self.today.day)
        order.stage_id = self.done_stage
        self.expected.update(done)

    def next_day(self):
        """Often the day of the next order, so that some work is done exactly on time."""
        coming = [on for order in self.orders() if (on := order.schedule_date.date()) > self.today]
        if coming and self.random.random() < 0.4:
            return min(coming)
        self.seen["long gap"] += (gap := self.random.choice([3, 9, 14, 20, 45])) > 30
        return self.today + timedelta(days=gap)

    def test_no_task_is_lost_or_doubled(self):
        while self.today < day("2036-01-15"):
            self.today = self.next_day()
            self.go_to(str(self.today))
            self.check()
            for order in self.orders():
                waiting = order.exists() and not order.archive
                if waiting and order.schedule_date.date() <= self.today + timedelta(days=2):
                    self.work(order)
                    self.check()
            if self.random.random() < 0.2:
                point, before = self.random.choice(list(self.zones)), self.state()
                self.draft_in_zone(point, 5)
                self.env["maintenance.risk.planner"]._plan_safely(self.machines.ids)
                self.assertEqual(self.state(), before, "a draft or a second run changed the plan")
                self.set_zone(point)
                self.seen["approval"] += 1
                self.check()
        repairs = [self.requests("finding", machine) for machine in self.machines]
        self.assertEqual(sum(map(len, repairs)), self.seen["finding"])
        self.assertGreaterEqual(min(self.seen.values()), self.least_seen, self.seen)
        self.assertEqual(len(self.seen), 10)
