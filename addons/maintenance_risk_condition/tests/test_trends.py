import base64

from odoo.addons.maintenance_risk.tests.common import RiskCase, day
from odoo.exceptions import AccessError

WALL = {"name": "Wall", "reading_check": "min", "reading_min": 12, "reading_unit": "mm"}


class TestTrends(RiskCase):
    """A wall in zone 1, which alone would be checked every six months."""

    def setUp(self):
        super().setUp()
        self.point = self.add_point(WALL, zone=1)
        self.task = self.point.task_ids
        self.readings = self.planning["maintenance.risk.reading"]

    def check(self, reading):
        order = self.open_orders()
        line = order.risk_line_ids.with_user(self.technician)
        line.reading = reading
        self.close(order)
        return line

    def key_in(self, *readings):
        return self.readings.create(
            [{"task_id": self.task.id, "read_on": on, "value": value} for on, value in readings]
        )

    def thin(self, last=13):
        """1 mm in each 100 days, up to today."""
        self.key_in(("2030-06-29", last + 2), ("2030-10-07", last + 1))
        return self.check(last)

    def test_half_the_remaining_life_limits_the_interval_and_says_so(self):
        self.thin()
        self.assertEqual(
            (self.task.reaches_limit_on, self.task.due_on), (day("2031-04-25"), day("2031-03-06"))
        )
        self.assertIn(
            "50 days, set by half the remaining life. Reaches 12 mm about Apr 2031.",
            self.task.reason,
        )
        self.assertFalse(self.point.finding_ids)
        html = self.point.with_user(self.technician).trends_html
        self.assertEqual((html.count("<circle"), html.count("<polygon")), (3, 1))
        self.assertIn("3.7 mm a year", html)
        self.assertIn("3.7 mm a year", self.machine.with_user(self.technician).risk_story_html)
        deferral = {"task_id": self.task.id, "until_on": "2031-04-25", "reason": "Busy"}
        with self.refused("past 24 Apr 2031, as its readings"):
            self.planning["maintenance.risk.deferral"].create(deferral)

    def file(self, text, **values):
        own = {"subject": "readings", "task_id": self.task.id, **values}
        return self.planning["maintenance.risk.import"].create(
            {"file": base64.b64encode(text.encode()), **own}
        )

    def test_a_spreadsheet_gives_the_same_trend_and_adds_nothing_twice(self):
        text = (
            "Datum;Messstelle;Wanddicke (mm)\n29.06.2030;Bogen;15,0\n07.10.2030;;14\n"
            "15.01.2031;;13\n15.01.2031;T;9\n"
        )
        wizard = self.file(text)
        wizard.action_preview()
        self.assertTrue(wizard.blocked)
        self.assertIn("several points", wizard.questions["asked"][0]["text"])
        wizard.answers = {"point": "bogen"}
        self.assertIn("New readings: 3.", wizard.report_html)
        wizard.action_import()
        self.file(text).action_import()
        self.assertEqual(self.readings.search([]).mapped("value"), [13, 14, 15])
        self.assertEqual(self.task.reaches_limit_on, day("2031-04-25"))

    def test_a_corrected_reading_is_said_to_stand_beside_the_earlier_one(self):
        self.file("Date,Thickness in mm\n2030-12-15,13.5").action_import()
        for rows, is_named in [("13.3", True), ("13.5\n2030-12-15,13.3", False)]:
            wizard = self.file(f"Date,Thickness millimetres\n2030-12-15,{rows}")
            wizard.action_preview()
            for words in ("New, beside 13.5 mm", "15 Dec 2030 has another reading already"):
                self.assertEqual(words in wizard.report_html, is_named)

    def test_a_bad_spreadsheet_saves_nothing(self):
        for rows, cause in [
            ("2040-01-01,14,mm", "Row 3.*in the future"),
            ("2030-12-01,0.5,in", "Row 3: Give the reading in mm"),
            ("2030-12-01,thin,mm", "row 3.*not a number"),
            (",14,mm", "row 3.*Say when"),
        ]:
            with self.subTest(rows), self.refused(cause):
                self.file(f"date,value,unit\n2030-06-29,15,mm\n{rows}").action_import()
        self.assertFalse(self.readings.search([]))

    def test_a_short_life_raises_one_finding_with_a_deadline_ahead_of_the_limit(self):
        self.thin(12.2)
        finding = self.point.finding_ids
        self.assertEqual((finding.severity, finding.deadline), ("repair", day("2031-01-25")))
        self.assertEqual(self.open_orders("finding").schedule_date.date(), day("2031-01-25"))
        self.assertIn("Halfway to 4 Feb 2031", finding.deadline_reason)
        self.go_to("2031-01-25")
        self.check(12.1)
        self.assertEqual((self.point.finding_ids, finding.deadline), (finding, day("2031-01-25")))

    def test_a_warning_level_raises_a_finding_once_and_a_short_life_makes_it_a_repair(self):
        self.task.warning_level = 13
        self.thin()
        finding = self.point.finding_ids
        self.assertEqual((finding.severity, finding.deadline), ("watch", day("2031-03-06")))
        self.go_to("2031-03-06")
        self.check(12.2)
        self.assertEqual((self.point.finding_ids, finding.severity), (finding, "repair"))
        with self.refused("before the limit"):
            self.task.warning_level = 11

    def repair(self):
        self.thin(12.2)
        finding = self.point.finding_ids
        finding.resolution = "Done"
        finding.action_close()
        self.assertEqual((self.point.finding_ids, self.task.due_on), (finding, day("2031-01-25")))
        self.go_to("2031-01-25")

    def test_a_repair_starts_a_new_series(self):
        self.repair()
        self.check(20)
        self.assertEqual(
            (self.task.interval, self.task.trend_words),
            ("6 months", "Too few readings for a trend."),
        )

    def test_closing_a_finding_does_not_hide_a_wall_that_is_still_thin(self):
        self.repair()
        self.check(12.1)
        self.assertEqual(self.point.finding_ids.sorted("id").mapped("state"), ["done", "open"])

    def test_a_replacement_starts_a_new_series_and_the_planned_check_stands(self):
        self.thin()
        self.go_to("2031-01-20")
        new_part = {"kind": "replacement", "ceiling_count": 99, "done_before_on": "2031-01-20"}
        self.point.task_ids = [(0, 0, new_part)]
        self.go_to("2031-01-21")
        self.assertEqual((self.task.reaches_limit_on, self.task.due_on), (False, day("2031-03-06")))

    def test_a_reading_is_set_aside_by_a_planner_with_a_reason_and_never_removed(self):
        wrong = self.key_in(("2030-10-07", 160))
        self.check(16)
        self.assertIn("might reach", self.task.trend_words)
        with self.assertRaises(AccessError):
            wrong.with_user(self.technician).set_aside_for = "No"
        with self.refused("cannot be changed"):
            wrong.value = 16
        with self.refused("cannot be changed or deleted"):
            wrong.sudo().unlink()
        wrong.set_aside_for = "Typed without its point"
        self.assertEqual(self.task.interval, "6 months")
        self.assertIn("160 mm of 7 Oct 2030 is set aside", self.logged("corrected").text)

    def test_a_series_follows_its_checklists_corrections(self):
        line = self.thin()
        line.request_id.reset_equipment_request()
        line.reading = 13.5
        self.assertEqual(self.task.reading_ids.sorted().mapped("value"), [13.5, 14, 15])
        line.write({"reading": False})
        self.assertEqual(self.task.trend["readings"], 2)

    def test_a_reading_between_checks_shortens_but_never_lengthens(self):
        self.thin()
        self.go_to("2031-02-14")
        self.key_in(("2031-02-14", 13))
        self.assertEqual(self.task.due_on, day("2031-03-06"))
        self.go_to("2031-02-24")
        self.key_in(("2031-02-24", 12.1))
        self.assertLess(self.task.due_on, day("2031-03-01"))

    def test_the_line_knows_what_reading_to_expect(self):
        self.thin()
        self.go_to("2031-03-06")
        expected = self.open_orders().risk_line_ids.background["expected"]
        self.assertEqual(expected, {"range": [8, 18], "last": 13})

    def test_what_is_measured_offers_limits_and_sets_the_shape(self):
        measure = self.env.ref("maintenance_risk_condition.measure_vibration_large_rigid")
        draft = self.task.new({"measure_id": measure.id})
        draft._onchange_measure_id()
        offered = {
            n: draft[n] for n in ("reading_check", "reading_unit", "warning_level", "reading_max")
        }
        self.assertEqual(list(offered.values()), ["max", "mm/s", 4.5, 7.1])
        self.key_in(("2030-01-01", 15))
        self.task.write({**offered, "measure_id": measure.id, "reading_max": 8})
        self.key_in(("2030-03-01", 0), ("2030-06-29", 0.5), ("2030-10-07", 1))
        self.check(2)
        # It doubles in 100 days, and twice more is 8.
        self.assertEqual(self.task.reaches_limit_on, day("2031-08-03"))

    def test_bad_readings_are_refused(self):
        for message, reading in (
            ("in the future", ("2031-01-16", 13)),
            ("a number", ("2031-01-01", False)),
        ):
            with self.subTest(message), self.refused(message):
                self.key_in(reading)
        self.key_in(("2031-01-01", 13))
        with self.refused("Archive it"):
            self.task.unlink()

    def test_a_gauges_scatter_after_a_closed_finding_starts_no_new_series(self):
        self.repair()
        self.check(12.3)
        self.assertLess(self.task.due_on, day("2031-02-25"))

    def test_a_reading_that_goes_back_a_little_still_limits_the_interval(self):
        self.key_in(("2030-10-07", 13.3), ("2030-12-01", 12.2))
        self.check(12.3)
        # 1 mm in 100 days from first to last, and 0.3 mm is left.
        self.assertEqual((self.task.reaches_limit_on, self.task.due_on), (False, day("2031-01-30")))

    def test_past_the_limit_a_finding_is_due_at_once_and_goes_with_its_reading(self):
        wrong = self.key_in(("2030-10-07", 19.9), ("2031-01-15", 1.98))[1]
        finding = self.point.finding_ids
        self.assertEqual(finding.deadline, day("2031-01-15"))
        wrong.set_aside_for = "A slipped decimal mark"
        self.assertEqual((self.point.finding_ids, finding.state), (finding, "withdrawn"))

    def test_an_imported_grid_keeps_its_thinnest_spot_and_queries_a_typing_error(self):
        self.key_in(("2030-06-29", 16))
        rows = "".join(f"2031-01-15,{v}\n" for v in (14, 14.1, 9.5, 14.2, 14.4, 14.3))
        wizard = self.file(f"date,value\n2030-12-01,158\n{rows}")
        wizard.action_preview()
        self.assertIn("158 mm of 1 Dec 2030 is far", wizard.report_html)
        wizard.action_import()
        self.assertEqual(self.point.finding_ids.reading, "9.5 mm")

    def test_readings_in_another_unit_are_said_not_to_count(self):
        self.thin()
        self.task.reading_unit = "in"
        self.assertIn("another unit, which do not count: 3.", self.task.trend_html)

    def test_a_new_part_that_leaves_the_reading_as_it_was_starts_no_new_series(self):
        self.key_in(("2030-06-29", 15), ("2030-10-07", 14))
        gasket = {"kind": "replacement", "ceiling_count": 99, "done_before_on": "2030-12-01"}
        self.point.task_ids = [(0, 0, gasket)]
        self.key_in(("2031-01-15", 13))
        self.assertEqual(self.task.reaches_limit_on, day("2031-04-25"))

    def test_a_new_reading_starts_empty(self):
        self.assertIs(self.readings.new({"task_id": self.task.id}).value, False)
