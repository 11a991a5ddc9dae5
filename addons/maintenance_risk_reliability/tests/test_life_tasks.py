from odoo import Command

from .life_common import LifeCase


class TestAdoption(LifeCase):
    """The part was fitted on 10 January, and 250 hours are adopted: 25 days at 10 a day."""

    def setUp(self):
        super().setUp()
        self.axles = self.imported()

    def test_by_the_calendar(self):
        task = self.adopt(self.axles, basis="calendar", interval=259)
        self.assertEqual((task.kind, task.interval), ("replacement", "25 days"))
        self.assertEqual(self.dates(), ["2031-02-04"])
        self.assertRegex(self.open_orders().name, "^Replace on Digger: P1 ")
        self.assertRegex(
            self.open_orders().risk_line_ids.reason,
            "set by the study “Axles”. From 12 failures, the study found the lowest cost at "
            ".* stand for 259 operating hours at 10 operating hours a day",
        )
        self.assertIn("today's interval on Digger (250 operating hours)", self.axles.advice)

    def test_a_part_of_unknown_age_is_due_at_once(self):
        self.adopt(self.axles, fitted_on=False)
        self.assertEqual(self.dates(), ["2031-01-15"])
        self.close(self.open_orders())
        self.assertEqual(self.dates(), ["2031-02-09"])

    def test_the_existing_task_is_changed_and_its_own_limit_still_counts(self):
        own = {"kind": "replacement", "ceiling_count": 2, "ceiling_unit": "week"}
        self.point.task_ids = [Command.create(own)]
        task = self.adopt(self.axles)
        self.assertEqual((task, self.dates()), (self.point.task_ids, ["2031-01-24"]))
        self.assertIn("By the study “Axles” it would be 250 operating hours", task.reason)
        self.adopt(self.axles, basis="calendar", interval=100)
        self.assertEqual((task.meter_interval, self.dates()), (0, ["2031-01-20"]))
        self.adopt(self.axles, interval=120)
        self.assertEqual((task.study_count, self.dates()), (0, ["2031-01-22"]))

    def test_the_task_outlives_changes_to_the_study_and_owns_up_to_its_own(self):
        task = self.adopt(self.axles)
        self.axles.write({"corrective_cost": 50, "active": False})
        self.assertEqual(self.dates(), ["2031-02-04"])
        task.meter_interval = 300
        self.assertIn("300 operating hours, set by a change by hand after the study", task.reason)
        with self.refused("Enter its own"):
            task.meter_interval = 0

    def test_nothing_is_adopted_unless_every_machine_can_take_it(self):
        other = self.add_point(machine=self.add_machine(name="Loader"))
        self.axles.weak_point_ids |= other
        with self.refused("how many hours Loader runs"):
            self.adopt(self.axles)
        with self.refused("shorter than a day"):
            self.adopt(self.axles, interval=9)
        self.assertFalse(self.point.task_ids)

    def test_the_date_moves_daily_while_the_machine_stands_still(self):
        self.adopt(self.axles)
        stop = {"name": "Belt torn", "risk_stopped_at": "2031-01-15 10:00:00"}
        self.planning["maintenance.request"].create({**stop, "equipment_id": self.machine.id})
        for today, due in [("2031-01-16", "2031-02-05"), ("2031-01-20", "2031-02-09")]:
            self.go_to(today)
            self.assertEqual(self.dates(), [due])

    def test_more_tasks_by_the_meter_take_no_more_queries(self):
        task = {"kind": "replacement", "meter_interval": 5000, "done_before_on": "2031-01-10"}
        counts, machine_ids = [], []
        for count in (2, 6):
            for _ in range(count):
                machine = self.add_machine(risk_hours_per_day=10)
                machine_ids += self.add_point(task, task, machine=machine).equipment_id.ids
            self.env.invalidate_all()
            before = self.env.cr.sql_log_count
            self.env["maintenance.risk.planner"]._plan_safely(machine_ids)
            counts.append(self.env.cr.sql_log_count - before)
        self.assertLessEqual(counts[1], counts[0])

    def test_the_date_moves_with_the_readings(self):
        self.read_meter("2031-01-05", 1000)
        self.read_meter("2031-01-15", 1100)
        task = self.adopt(self.axles)
        order = self.open_orders()
        self.assertEqual(self.dates(), ["2031-02-04"])
        self.assertIn("it had run 50 operating hours; the rest is forecast at 10 ", task.reason)
        self.go_to("2031-01-20")
        # 1210 leaves 90 of the hours up to 1300, at 210 / 15 = 14 a day: 6.4 days.
        reading = self.read_meter("2031-01-20", 1210)
        self.assertEqual((self.open_orders(), self.dates()), (order, ["2031-01-26"]))
        reading.with_user(self.planner).unlink()
        self.assertEqual(self.dates(), ["2031-02-04"])
        written = task.write_date, order.write_date
        self.go_to("2031-01-21")
        self.assertEqual((task.write_date, order.write_date), written)

    def test_an_order_that_a_person_moved_is_flagged_not_moved(self):
        self.adopt(self.axles)
        order = self.open_orders().with_user(self.planner)
        order.schedule_date = "2031-02-03 08:00:00"
        # Five days at 10 hours stand, and the other 200 take ten days.
        self.machine.risk_hours_per_day = 20
        self.assertEqual((self.dates(), str(order.risk_needed_on)), (["2031-02-03"], "2031-01-25"))

    def test_kilometres(self):
        self.read_meter("2031-01-05", 0, "km")
        self.read_meter("2031-01-15", 200, "km")
        self.axles.unit = "km"
        self.assertEqual(self.adopt(self.axles).interval, "250 km")
        self.assertEqual(self.dates(), ["2031-01-22"])

    def test_a_meter_task_that_loses_its_usage_is_reported(self):
        task = self.adopt(self.axles)
        self.machine.risk_hours_per_day = 0
        self.assertIn("Not planned until it is known how much", task.reason)
        self.assertIn("goes by the meter", self.machine.risk_plan_problem)
        self.assertEqual(self.alerts(self.machine, "not_planned").user_id, self.planner)
        self.machine.risk_hours_per_day = 10
        self.assertEqual((self.dates(), self.machine.risk_plan_problem), (["2031-02-04"], False))

    def test_a_replacement_after_a_failure_restarts_the_task(self):
        for basis in ("meter", "calendar"):
            task = self.adopt(self.axles, basis=basis)
            repair = self.failure("2031-01-12 08:00:00", restarted=False)
            self.assertEqual(str(task.last_done_on), "2031-01-10")
            repair.with_user(self.technician).risk_restarted_at = "2031-01-14 20:00:00"
            self.assertEqual(self.dates(), ["2031-02-08"])
            self.assertIn("restarted when the part was replaced on 14 Jan 2031", task.reason)
            repair.risk_replaced = False
            self.assertEqual(str(task.last_done_on), "2031-01-10")
            repair.risk_replaced = True
            repair.unlink()
            self.assertEqual(self.dates(), ["2031-02-04"])

    def test_a_repair_without_times_counts_from_its_day_once_it_is_closed(self):
        self.adopt(self.axles, basis="calendar")
        repair = self.failure("2031-01-12", False, risk_stopped_at=False)
        self.assertEqual(self.dates(), ["2031-02-04"])
        repair.stage_id = self.done_stage
        self.assertEqual(self.dates(), ["2031-02-06"])
        repair.archive = True
        self.assertEqual(self.dates(), ["2031-02-04"])

    def test_a_new_part_puts_off_no_other_work(self):
        task = self.adopt(self.axles)
        others = [
            {"kind": kind, "ceiling_count": 1, "done_before_on": "2031-01-01"}
            for kind in ("replacement", "visual")
        ]
        self.point.task_ids = [Command.create(values) for values in others]
        self.failure("2031-01-14 08:00:00")
        self.assertEqual(str(task.last_done_on), "2031-01-14")
        self.assertEqual({str(t.due_on) for t in self.point.task_ids - task}, {"2031-02-01"})
