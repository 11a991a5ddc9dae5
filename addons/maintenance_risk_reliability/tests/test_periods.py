from odoo.addons.maintenance_risk.tests.common import day
from odoo.exceptions import AccessError

from .history_common import HistoryCase


class TestPeriods(HistoryCase):
    def test_figures_follow_the_requests(self):
        self.machine.write({"risk_hourly_rate": 1000, "risk_hours_per_day": 12})
        self.assertFalse(self.machine.risk_period_ids)
        self.stop("2031-01-03 08:00", 4)
        overlapping = self.stop("2031-01-03 10:00", 4)
        self.stop("2031-01-05 08:00", 20, risk_waiting_hours=16)
        self.stop("2031-01-08 08:00", 20, maintenance_type="preventive")
        period = self.machine.risk_period_ids
        self.assertRecordValues(
            period,
            [
                {
                    "name": "2031",
                    "failure_count": 2,
                    "downtime_hours": 26,
                    "planned_hours": 20,
                    "mtbf_hours": 150,
                    "mean_downtime_hours": 13,
                    "observed_availability": 300 / 326,
                    "inherent_availability": 300 / 310,
                    "achieved_availability": 300 / 330,
                    "operational_availability": 300 / 346,
                    "downtime_cost": (6 + 12) * 1000,
                }
            ],
        )
        self.assertAlmostEqual(period.operating_hours, 150)
        for words in ("92.0%", "18.0 h lost to failures, at most 12 h a day"):
            self.assertIn(words, period.with_user(self.technician).figures_html)
        printed = (
            self.env["ir.actions.report"]
            .with_user(self.technician)
            ._render_qweb_html("maintenance_risk_reliability.report_availability", period.ids)
        )
        self.assertRegex(printed[0].decode(), r"(?s)1 Jan 2031 – 15 Jan 2031.*92\.0%.*26\.0 h")
        overlapping.archive_equipment_request()
        self.assertEqual(period.downtime_hours, 24)

    def test_a_technician_ends_a_stop_that_someone_else_reported(self):
        request = self.stop("2031-01-15 08:00", None, user=self.planner, user_id=False)
        request = request.with_user(self.technician)
        with self.refused("before closing"):
            request.stage_id = self.done_stage
        self.go_to("2031-01-15 11:30:40", cron=False)
        request.action_risk_restarted()
        self.assertEqual(request.risk_downtime_hours, 3.5)
        self.assertEqual(self.machine.risk_period_ids.downtime_hours, 3.5)

    def test_impossible_stops_are_refused(self):
        other = self.add_point(machine=self.add_machine(name="Other"))
        for hours, values, message in [
            (-1, {}, "before it ran again"),
            (500, {}, "in the future"),
            (1, {"risk_waiting_hours": 2}, "waiting time"),
            (1, {"risk_weak_point_id": other.id}, "another machine's"),
        ]:
            with self.subTest(message), self.refused(message):
                self.stop("2031-01-03 08:00", hours, **values)

    def test_a_repair_after_a_finding_is_no_failure(self):
        self.add_point(zone=3)
        self.close(self.open_orders(), "finding")
        self.assertEqual(self.requests("finding").mapped("risk_is_failure"), [False])
        self.assertFalse(self.machine.risk_period_ids)

    def test_failures_without_times_count_once_a_day_and_give_no_availability(self):
        values = {"name": "Leak", "equipment_id": self.machine.id}
        self.planning["maintenance.request"].create([values, values])
        period = self.machine.risk_period_ids
        self.assertEqual((period.failure_count, period.is_timed), (1, False))
        self.assertIs(period.observed_availability, False)

    def test_the_daily_run_carries_on_into_a_new_year(self):
        self.stop("2031-01-03 08:00", 87.6)
        self.go_to("2032-01-02 00:00:00", cron=False)
        self.env["maintenance.equipment"]._cron_risk_history()
        self.assertRecordValues(
            self.machine.risk_period_ids.sorted(),
            [
                {"name": "2032", "ongoing": True, "observed_availability": 1},
                {"name": "2031", "ongoing": False, "observed_availability": 0.99},
            ],
        )

    def test_a_scrapped_machine_stops_running(self):
        self.stop("2031-01-03 08:00", 24)
        self.machine.scrap_date = "2031-01-10"
        self.assertEqual(self.machine.risk_period_ids.observed_availability, 0.9)

    def test_a_planners_own_period(self):
        self.stop("2031-01-03 08:00", 6)
        year = self.machine.risk_period_ids
        span = {"start_at": "2031-01-03", "end_at": "2031-01-04"}
        own = year.create({"name": "Friday", "equipment_id": self.machine.id, **span})
        self.assertEqual(own.observed_availability, 0.75)
        own.end_at = "2031-01-05"
        self.assertEqual(own.observed_availability, 0.875)
        own.unlink()
        with self.refused("follows the machine's history"):
            year.write(span)
        with self.refused("follows the machine's history"):
            year.unlink()
        with self.refused("set by the system"):
            year.failure_count = 0

    def test_meter_readings_give_operating_hours(self):
        readings = self.env["maintenance.risk.meter.reading"].with_user(self.technician)

        def read(moment, value):
            readings.create({"equipment_id": self.machine.id, "read_at": moment, "value": value})

        read("2031-01-01", 1000)
        read("2031-01-11", 1100)
        self.stop("2031-01-03 08:00", 24)
        known = self.machine._risk_operation(day("2031-01-01"), day("2031-01-10"))
        self.assertEqual(known, {"operating_hours": 100, "availability": 0.9, "failure_rate": 0.01})
        with self.refused("cannot run backwards"):
            read("2031-01-12", 1099)
        with self.refused("more hours than have passed"):
            read("2031-01-12", 11000)

    def test_time_before_the_records_is_unknown(self):
        self.stop("2031-01-03 08:00", 24)
        self.assertEqual(self.machine._risk_operation(day("2030-01-01"), day("2030-12-31")), {})
        known = self.machine._risk_operation(day("2030-01-01"), day("2031-01-10"))
        self.assertEqual(known, {"availability": 0.9})

    def test_roles_and_companies(self):
        self.stop("2031-01-03 08:00", 6)
        period = self.machine.risk_period_ids
        record = self.imported("Date,Text\n2020-01-01,Leak", equipment_id=self.machine.id)
        stranger = self.user("manager", "stranger", self.env["res.company"].create({"name": "B"}))
        for records, user in [
            (period, stranger),
            (period, self.expert),
            (record, stranger),
            (record, self.technician),
            (record.kind_ids, stranger),
        ]:
            with self.subTest(records._name), self.assertRaises(AccessError):
                records.with_user(user).read(["display_name"])
        with self.assertRaises(AccessError):
            period.with_user(self.technician).active = False
        with self.assertRaises(AccessError):
            record.with_user(stranger).action_take_back()
