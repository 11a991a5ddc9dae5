from odoo.addons.maintenance_risk.tests.common import RiskCase, day
from odoo.exceptions import ValidationError


class TestUsageStands(RiskCase):
    """An oil change every 480 hours at 16 a day, done on 1 December, is due on 31 December."""

    def setUp(self):
        super().setUp()
        self.machine.risk_hours_per_day = 16
        oil = {"kind": "replacement", "meter_interval": 480, "done_before_on": "2030-12-01"}
        self.task = self.add_point(oil).task_ids

    def read(self, on, value, **more):
        vals = {"equipment_id": self.machine.id, "read_at": f"{on} 08:00:00", "value": value}
        return self.planning["maintenance.risk.meter.reading"].create({**vals, **more})

    def test_a_new_rate_a_quiet_weekend_and_a_new_meter_leave_it_overdue(self):
        for change in (
            lambda: self.machine.write({"risk_hours_per_day": 1}),
            lambda: self.read("2031-01-11", 8000),
            lambda: self.read("2031-01-13", 8002),
            lambda: self.read("2031-01-15", 0, new_meter=True),
        ):
            change()
            self.assertEqual(self.task.due_on, day("2030-12-31"))
        self.assertFalse(self.alerts(self.machine, "put_off"))

    def test_readings_that_cover_the_past_move_it_and_the_planner_is_told(self):
        self.read("2030-12-01", 1000)
        self.read("2031-01-15", 1180)
        self.assertEqual(self.task.due_on, day("2031-03-31"))
        self.assertIn("now due on 31 Mar 2031", self.alerts(self.machine, "put_off").note)

    def test_a_meter_that_nobody_reads_alerts_the_planner(self):
        self.read("2031-01-15", 1000)
        for today, count in (("2031-02-14", 0), ("2031-02-15", 1)):
            self.go_to(today)
            self.assertEqual(len(self.alerts(self.machine, "stale_meter")), count)
        self.read("2031-02-15", 1400)
        self.assertFalse(self.alerts(self.machine, "stale_meter"))

    def test_a_changed_or_deleted_reading_or_stop_stays_in_the_log(self):
        reading = self.read("2031-01-15", 1000)
        reading.value = 900
        reading.unlink()
        self.assertRegex(self.logged("corrected").text, "1000 h” was changed to “.*900 h")
        stop = self.stop("2031-01-14 06:00:00")
        stop.archive_equipment_request()
        stop.unlink()
        self.assertRegex("".join(self.logged("deleted").mapped("text")), "900 h.*14 Jan 2031 06:00")

    def stop(self, at, **more):
        vals = {"name": "Jammed", "equipment_id": self.machine.id, "risk_stopped_at": at}
        return self.planning["maintenance.request"].create({**vals, **more})

    def test_no_value_and_impossible_times_are_refused(self):
        with self.refused("what the meter shows", ValidationError):
            self.read("2031-01-15", False)
        with self.refused("over 50 years ago", ValidationError):
            self.read("1970-01-01", 5)
        with self.refused("before the machine was commissioned", ValidationError):
            self.stop("2013-01-14 06:00:00")

    def test_a_stage_with_a_running_stop_cannot_become_done(self):
        waiting = self.planning["maintenance.stage"].create({"name": "Waiting"})
        self.stop("2031-01-15 06:00:00", stage_id=waiting.id)
        with self.refused("Move them to another stage"):
            waiting.done = True

    def test_a_part_does_not_get_newer_when_its_request_is_closed_again(self):
        part = {"risk_weak_point_id": self.task.weak_point_id.id, "risk_replaced": True}
        request = self.stop(False, maintenance_type="preventive", **part)
        request.stage_id = self.done_stage
        self.go_to("2031-03-01")
        request.stage_id = self.started_stage
        request.stage_id = self.done_stage
        self.assertEqual(self.task.last_done_on, day("2031-01-15"))
