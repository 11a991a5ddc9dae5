from ..common import RiskCase, day


class TestAge(RiskCase):
    def test_birthday_tightens_the_checklist_by_itself(self):
        self.machine.risk_commissioned_on = "2011-02-01"
        point = self.add_point({"done_before_on": "2030-12-05"}, {"only_old": True}, zone=3)
        regular, extra = point.task_ids
        self.go_to("2031-01-31")
        self.assertEqual((regular.due_on, extra.due_on), (day("2031-02-05"), day("2031-02-01")))
        self.assertEqual((self.machine.risk_age, self.dates()), ("19 years", ["2031-02-01"]))
        self.go_to("2031-02-01")
        self.assertEqual((regular.due_on, self.dates()), (day("2031-02-05"), ["2031-02-01"]))
        lines = self.open_orders().risk_line_ids
        self.assertEqual(lines.mapped("age_effect"), ["shorter", "extra"])
        self.assertTrue(all("over 20 years old" in line.reason for line in lines))

    def test_age_limit_is_a_setting(self):
        task = self.add_point(zone=5).task_ids
        self.policy.with_user(self.manager).old_from_years = 5
        self.assertEqual(task.interval, "1 week")
        self.assertIn("over 5 years old", task.reason)

    def test_unknown_age_is_not_guessed_from_the_effective_date(self):
        machine = self.add_machine(risk_commissioned_on=False, effective_date="1990-01-01")
        task = self.add_point(machine=machine, zone=5).task_ids
        self.assertEqual((machine.risk_age, task.interval), ("Unknown", "1 month"))
        machine.risk_commissioned_on = "1990-01-01"
        self.assertEqual((machine.risk_age, task.interval), ("41 years", "1 week"))


class TestStops(RiskCase):
    def setUp(self):
        super().setUp()
        done = {"done_before_on": "2031-01-01"}
        point = self.add_point(done, {**done, "also_at_stop": True}, {"timing": "stop"}, zone=1)
        self.tied = point.task_ids[1:]

    def stop(self, **values):
        return self.planning["maintenance.request"].create(
            {
                "name": "Overhaul",
                "equipment_id": self.machine.id,
                "schedule_date": "2031-02-03 06:00:00",
                **values,
            }
        )

    def test_major_service_pulls_in_tied_tasks_and_takes_them_along(self):
        stop = self.stop(risk_major_service=True)
        self.assertEqual(self.open_orders().risk_line_ids.task_id, self.tied)
        self.assertEqual(self.dates(), ["2031-02-03"])
        stop.schedule_date = "2031-02-10 06:00:00"
        self.assertEqual(self.dates(), ["2031-02-10"])
        stop.archive_equipment_request()
        self.assertEqual(self.dates(), [])

    def test_only_a_long_stop_counts_by_itself(self):
        stop = self.stop(schedule_end="2031-02-05 05:00:00")
        self.assertEqual(self.dates(), [])
        stop.schedule_end = "2031-02-05 06:00:00"
        self.assertEqual(self.dates(), ["2031-02-03"])
        stop.duration = 1
        self.assertEqual(self.dates(), [])

    def test_work_done_early_serves_the_stop(self):
        self.stop(risk_major_service=True)
        self.go_to("2031-02-01")
        self.close(self.open_orders())
        self.assertEqual(self.tied.mapped("due_on"), [day("2031-08-01"), False])

    def test_tasks_stay_due_when_the_stop_ends_without_them(self):
        stop = self.stop(risk_major_service=True)
        self.go_to("2031-02-04")
        stop.stage_id = self.done_stage
        self.assertEqual(self.dates(), ["2031-02-03"])
