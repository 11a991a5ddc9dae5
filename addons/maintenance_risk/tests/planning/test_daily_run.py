"""The daily run plans only some machines, yet leaves what planning all of them would."""

import random
from datetime import timedelta

from ...scopes import replanning
from ..common import RiskCase, day

ORDER = ["archive", "company_id", "maintenance_team_id", "name", "priority", "risk_needed_on"]
READ = {
    "maintenance.risk.task": ["due_on", "grounds", "planned_team_id", "planned_since"],
    "maintenance.risk.line": ["task_id", "request_id", "due_on", "reason", "state"],
    "maintenance.request": [*ORDER, "schedule_date", "schedule_end", "user_id"],
}


class TestDailyRun(RiskCase):
    def outdated(self):
        ids = self.env["maintenance.risk.plan.watch"]._outdated(with_problems=False)
        machines = self.env["maintenance.equipment"].browse(ids)
        return machines.filtered(lambda machine: machine.company_id == self.company)

    def plan_of(self, machines):
        self.env.invalidate_all()
        return {
            model: self.env[model].search_read([("equipment_id", "in", machines.ids)], names)
            for model, names in READ.items()
        }

    def assert_full_run_changes_nothing(self, machines):
        before = self.plan_of(machines)
        # Rolled back, so that the next daily run does not profit from it.
        with self.env.cr.savepoint() as savepoint:
            with replanning(self.env) as machine_ids:
                machine_ids.update(machines.ids)
            after = self.plan_of(machines)
            savepoint.rollback()
        self.assertEqual(before, after, f"on {self.policy._today()}")

    def add_random_machine(self, chance):
        today = self.policy._today()
        machine = self.add_machine(
            risk_commissioned_on=day("2011-01-15") + timedelta(days=chance.randrange(150)),
            scrap_date=chance.random() < 0.3 and today + timedelta(days=chance.randrange(150)),
        )
        tasks = [
            {
                "done_before_on": today - timedelta(days=chance.randrange(60)),
                "ceiling_count": chance.choice([0, 20, 45, 70]),
                "ceiling_unit": "day",
                "also_at_stop": chance.random() < 0.3,
                "only_old": chance.random() < 0.2,
            }
            for _ in range(4)
        ]
        self.add_point(*tasks, machine=machine, zone=chance.randint(2, 5))
        return machine

    def act_at_random(self, chance, machine):
        order, action = self.open_orders(machine=machine)[:1], chance.randrange(6)
        soon = self.policy._start_of_work(self.policy._today() + timedelta(chance.randrange(45)))
        if action < 2 and order:
            self.close(order, chance.choice(["ok", "ok", "finding", "skipped"]))
        elif action == 2:
            order.schedule_date = soon
        elif action == 3:
            stop = {"name": "Overhaul", "risk_major_service": True, "schedule_date": soon}
            self.planning["maintenance.request"].create({**stop, "equipment_id": machine.id})
        elif action == 4:
            self.technician.active = not self.technician.active

    def test_half_a_year_with_missed_runs_gives_the_plan_of_a_full_run(self):
        chance = random.Random(7)
        machines = self.env["maintenance.equipment"].union(
            *(self.add_random_machine(chance) for _ in range(6))
        )
        today, visits, runs = day("2031-01-15"), 0, 0
        while today < day("2031-07-15"):
            today += timedelta(days=chance.choice([1, 1, 1, 2, 3, 12]))
            self.go_to(str(today), cron=False)
            visits, runs = visits + len(self.outdated()), runs + 1
            self.go_to(str(today))
            self.assertFalse(self.outdated())
            self.assert_full_run_changes_nothing(machines)
            if chance.random() < 0.5:
                self.act_at_random(chance, chance.choice(machines))
        self.assertLess(visits, runs * len(machines) / 2)

    def test_changes_that_do_not_replan_are_found_by_the_next_run(self):
        self.add_point({"done_before_on": "2030-11-01"}, zone=3)
        first, second = self.user("technician", "first"), self.user("technician", "second")
        category = self.env["maintenance.equipment.category"].create({"name": "Diggers"})
        self.machine.sudo().write({"category_id": category.id, "technician_user_id": first.id})
        spare = self.team.copy({"name": "Spare"})
        elsewhere = self.env.ref("base.main_company")
        for record, values, team, assignee in [
            (first, {"active": False}, self.team, first.browse()),
            (self.team, {"member_ids": self.technician.ids}, self.team, self.technician),
            (category, {"technician_user_id": second.id}, self.team, second),
            (
                second,
                {"company_id": elsewhere.id, "company_ids": [(6, 0, elsewhere.ids)]},
                self.team,
                self.technician,
            ),
            (self.team, {"active": False}, spare, first.browse()),
        ]:
            self.go_to("2031-01-16")
            record.write(values)
            self.go_to("2031-01-16")
            order = self.open_orders()
            self.assertEqual((order.maintenance_team_id, order.user_id), (team, assignee), values)
        self.company.partner_id.tz = "Asia/Tokyo"
        self.go_to("2031-01-16")
        self.assertEqual(str(self.open_orders().schedule_date), "2031-01-31 23:00:00")

    def test_a_task_changed_outside_odoo_is_found(self):
        task = self.add_point({"done_before_on": "2031-01-01"}, zone=3).task_ids
        self.env.cr.execute(
            "UPDATE maintenance_risk_task SET ceiling_count = 1 WHERE id = %s", [task.id]
        )
        self.go_to("2031-01-16")
        self.assertEqual(self.dates(), ["2031-02-01"])

    def test_the_day_begins_in_the_companys_time_zone(self):
        self.policy.tz = "Asia/Tokyo"
        self.add_point({"done_before_on": "2030-12-03"}, zone=3)
        self.go_to("2031-01-31 14:59:00")
        self.assertFalse(self.open_orders())
        self.go_to("2031-01-31 15:00:00")
        self.assertTrue(self.open_orders())

    def queries_of_run(self, moment):
        self.go_to(moment, cron=False)
        before = self.env.cr.sql_log_count
        self.env["maintenance.risk.task"]._cron_plan()
        self.env.flush_all()
        return self.env.cr.sql_log_count - before

    def add_machines(self, count, done_on):
        self.policy.interim_zone = False
        for _ in range(count):
            task = {"done_before_on": done_on, "ceiling_count": 3}
            self.add_point(task, task, machine=self.add_machine())

    def test_orders_are_made_in_bulk_and_followed_by_their_assignees(self):
        self.add_machines(2, "2030-12-01")
        self.add_machines(20, "2031-01-01")
        few, many = self.queries_of_run("2031-02-10"), self.queries_of_run("2031-03-10")
        orders = self.env["maintenance.request"].search([("company_id", "=", self.company.id)])
        self.assertEqual(len(orders), 22)
        self.assertTrue(all(o.message_partner_ids == self.technician.partner_id for o in orders))
        self.assertLessEqual(many, few)

    def test_a_job_whose_time_is_up_leaves_the_rest_to_the_next(self):
        self.add_machines(1, "2030-12-01")
        self.go_to("2031-02-10", cron=False)
        action = self.env.ref("maintenance_risk.cron_plan")
        for end_time, finished in [(0, False), (float("inf"), True)]:
            with self.enter_registry_test_mode(), self.registry.cursor() as cursor:
                context = {"cron_id": action.id, "cron_end_time": end_time}
                job, progress = action.with_env(
                    self.env(cr=cursor, context=context)
                )._add_progress()
                job.env["maintenance.risk.task"]._cron_plan()
                self.assertEqual(not progress.remaining, finished)
            self.assertEqual(not self.outdated(), finished)

    def test_an_idle_run_takes_one_query_whatever_the_fleet(self):
        # Scheduling takes one more, to find the teams that have hours.
        queries = 1 + ("maintenance.risk.week" in self.env)
        for count in (1, 12):
            self.add_machines(count, "2031-01-10")
            self.go_to("2031-01-16")
            self.assertEqual(self.queries_of_run("2031-01-16"), queries)
