"""Situations that users of maintenance planners have seen go wrong."""

from .common import RiskCase, day

TEN_DAYS = {"ceiling_count": 10, "ceiling_unit": "day"}


class TestReportedFaults(RiskCase):
    def test_two_orders_closed_in_one_write(self):
        other = self.add_machine()
        points = self.add_point(zone=3) | self.add_point(machine=other, zone=4)
        self.close(self.open_orders() | self.open_orders(machine=other))
        self.assertEqual(points.task_ids.mapped("due_on"), [day("2031-04-15"), day("2031-03-15")])

    def test_closed_reopened_and_closed_has_one_successor(self):
        self.add_point(TEN_DAYS, zone=3)
        order = self.open_orders()
        self.close(order)
        order.with_user(self.technician).stage_id = self.started_stage
        self.assertEqual(self.dates(), ["2031-01-15", "2031-01-25"])
        self.close(order)
        self.assertEqual((self.requests() - order).stage_id, self.first_stage)
        self.assertEqual((len(self.requests()), self.dates()), (2, ["2031-01-25"]))

    def test_done_two_days_early(self):
        task = self.add_point({"done_before_on": "2030-10-17"}, zone=3).task_ids
        self.assertEqual(self.dates(), ["2031-01-17"])
        self.close(self.open_orders())
        self.assertEqual(task.due_on, day("2031-04-15"))

    def test_archived_or_scrapped_equipment(self):
        for retire in ({"active": False}, {"scrap_date": "2031-01-15"}):
            machine = self.add_machine()
            self.add_point(TEN_DAYS, {"done_before_on": "2031-01-01"}, machine=machine, zone=5)
            started, _untouched = self.open_orders(machine=machine)
            started.with_user(self.technician).stage_id = self.started_stage
            machine.write(retire)
            self.assertEqual(self.open_orders(machine=machine), started)
            self.assertFalse(self.open_orders("reduction", machine))
            self.close(started)
            self.env["maintenance.risk.task"]._cron_plan()
            self.assertFalse(self.open_orders(machine=machine))
            machine.write({"active": True, "scrap_date": False})
            self.assertEqual(self.dates(machine), ["2031-01-25"])
            self.assertTrue(self.open_orders("reduction", machine))

    def test_scrap_date_takes_effect_on_its_day(self):
        self.add_point({"done_before_on": "2030-11-10"}, zone=3)
        self.machine.scrap_date = "2031-02-01"
        self.assertEqual(self.dates(), ["2031-02-10"])
        self.go_to("2031-02-01")
        self.assertEqual(self.dates(), [])

    def test_equipment_of_another_company_than_the_crons_user(self):
        outsider = self.user("technician", "outsider", self.env.company)
        self.team.member_ids = outsider | self.technician
        machine = self.add_machine(maintenance_team_id=False, technician_user_id=False)
        machine.sudo().technician_user_id = outsider
        self.add_point({"done_before_on": "2030-11-20"}, machine=machine, zone=3)
        self.go_to("2031-02-01", cron=False)
        self.env["maintenance.risk.task"].with_user(outsider)._cron_plan()
        order = self.open_orders(machine=machine)
        self.assertEqual(
            (order.company_id, order.maintenance_team_id, order.user_id),
            (self.company, self.team, self.technician),
        )

    def test_one_machine_in_ten_has_no_team(self):
        machines = [self.add_machine() for _ in range(9)]
        machines.append(self.add_machine(maintenance_team_id=False))
        for machine in machines:
            self.add_point({"done_before_on": "2031-01-15", "ceiling_count": 2}, machine=machine)
        self.policy.default_team_id = default = self.team.copy({"name": "Default"})
        self.go_to("2031-03-01")
        teams = [self.open_orders(machine=machine).maintenance_team_id for machine in machines]
        self.assertEqual(teams, [self.team] * 9 + [default])

    def test_company_with_no_team_gets_a_warning(self):
        self.team.active = False
        self.env["maintenance.team"].search([("company_id", "=", False)]).active = False
        self.add_point(zone=5)
        self.assertFalse(self.requests() or self.requests("reduction"))
        self.assertIn("no team", self.machine.risk_plan_problem)
        self.assertEqual(self.alerts(self.machine, "not_planned").user_id, self.planner)
        self.team.active = True
        self.go_to("2031-01-16")
        self.assertEqual((self.dates(), len(self.requests("reduction"))), (["2031-01-15"], 1))
        self.assertFalse(self.machine.risk_plan_problem or self.alerts(self.machine, "not_planned"))

    def test_shared_machine_is_planned_by_the_main_company(self):
        machine = self.add_machine(company_id=False, maintenance_team_id=False)
        self.add_point({"ceiling_count": 1}, machine=machine)
        order = self.open_orders(machine=machine)
        self.assertEqual(order.company_id, self.env.ref("base.main_company"))
        self.assertLessEqual(order.maintenance_team_id.company_id, order.company_id)

    def test_intervals_of_ten_days_and_ten_years(self):
        decade = {"kind": "replacement", "ceiling_count": 10, "ceiling_unit": "year"}
        tasks = self.add_point(TEN_DAYS, decade, zone=1).task_ids
        self.close(self.open_orders())
        self.assertEqual(tasks.mapped("due_on"), [day("2031-01-25"), day("2041-01-15")])
        self.go_to("2040-12-20")
        self.assertEqual(self.dates(), ["2031-01-25", "2041-01-15"])

    def test_monthly_task_due_on_31_january(self):
        task = self.add_point({"done_before_on": "2030-12-31"}, zone=5).task_ids
        dates = []
        for _ in range(3):
            dates.append(str(task.due_on))
            self.go_to(dates[-1])
            self.close(self.open_orders())
        self.assertEqual(dates, ["2031-01-31", "2031-02-28", "2031-03-31"])
