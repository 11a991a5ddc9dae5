from datetime import datetime, timedelta

from odoo.addons.maintenance_risk.tests.common import RiskCase
from odoo.exceptions import AccessError

NOW = datetime(2031, 1, 15, 10)
SHAKING = {
    "reading_check": "max",
    "reading_max": 7.1,
    "reading_unit": "mm/s",
    "feed_point": "fan/1",
}


def row(minutes_ago=0, value=3, **more):
    time = (NOW - timedelta(minutes=minutes_ago)).isoformat()
    return {"point": "fan/1", "time": time, "value": value, "unit": "mm/s", **more}


class TestFeeds(RiskCase):
    def setUp(self):
        super().setUp()
        self.point = self.add_point({**SHAKING, "done_before_on": "2031-01-01"}, zone=1)
        self.task = self.point.task_ids
        self.feed = (
            self.env["maintenance.risk.feed"].with_user(self.manager).create({"name": "Gateway"})
        )
        self.feed.action_new_key()
        self.sender = self.env(user=self.feed.user_id)

    def post(self, *rows):
        return self.sender["maintenance.risk.feed"].post(list(rows))

    def test_sending_twice_adds_nothing_and_a_day_is_its_median(self):
        rows = [row(2, 3), row(1, 900), row(0, 4), row(3, 0, quality="bad"), row(0, 4)]
        self.assertEqual(self.post(*rows), {"stored": 4, "known": 1, "problems": []})
        self.assertEqual(self.post(*rows), {"stored": 0, "known": 5, "problems": []})
        self.assertRecordValues(self.task.reading_ids, [{"value": 4, "samples": 3, "unit": "mm/s"}])
        self.assertFalse(self.point.finding_ids)

    def test_a_day_is_the_companys(self):
        self.policy.tz = "Asia/Kathmandu"
        self.post(row(time="2031-01-14T18:14:00Z"), row(time="2031-01-14T19:15:00+01:00"))
        self.assertEqual(
            list(map(str, self.task.reading_ids.sorted().mapped("read_on"))),
            ["2031-01-15", "2031-01-14"],
        )

    def test_late_and_bad_rows_are_reported_one_by_one(self):
        self.post(row(5, 3))
        bad = {
            "bad_row": "text",
            "unknown_point": row(point="\0"),
            "wrong_unit": row(unit="in/s"),
            "bad_value": row(value="3"),
            "bad_quality": row(quality=[]),
            "bad_time": row(time="yesterday"),
            "future": row(-11),
            "late": row(91 * 1440),
            "conflict": row(5, 4),
        }
        reply = self.post(row(), *bad.values(), row(value=float("nan")))
        self.assertEqual(
            [(p["row"], p["code"]) for p in reply["problems"]], [*enumerate([*bad, "bad_value"], 1)]
        )
        self.assertEqual(reply["stored"], 1)

    def test_a_flood_raises_one_finding(self):
        for batch in range(3):
            self.post(*(row(500 * batch + minute, 9) for minute in range(500)))
        self.assertRecordValues(
            self.point.finding_ids, [{"severity": "repair", "reading": "9 mm/s"}]
        )
        self.assertEqual(len(self.open_orders("finding")), 1)

    def test_a_rising_feed_brings_the_check_forward_and_its_chart_stays_small(self):
        self.post(*(row(1440 * days, 5.1 - days / 20) for days in range(60)))
        # 2 mm/s are left at 0.05 a day.
        self.assertEqual(self.dates(), ["2031-02-04"])
        self.planning["maintenance.risk.reading"].create(
            [
                {"task_id": self.task.id, "read_on": NOW - timedelta(n), "value": 1}
                for n in range(60, 460)
            ]
        )
        self.assertEqual(self.task.trend_html.count("<circle"), 200)

    def test_a_silent_point_alerts_until_it_is_heard(self):
        def alerts(moment):
            self.go_to(moment, cron=False)
            self.env["maintenance.risk.feed"]._cron_watch()
            return self.machine.sudo().activity_search(
                ["maintenance_risk_condition.activity_silent_feed"]
            )

        self.assertFalse(alerts("2031-01-16 09:00:00"))
        self.post(row(time="2031-01-16 09:00:00", quality="bad"))
        self.assertIn("fan/1", alerts("2031-01-16 11:00:00").note)
        self.post(row(time="2031-01-16 11:00:00"))
        self.assertFalse(alerts("2031-01-16 12:00:00"))

    def test_raw_readings_go_after_their_time_and_their_days_stay(self):
        self.post(row())
        self.go_to("2031-05-01", cron=False)
        samples = self.env["maintenance.risk.sample.day"]
        samples._gc_old()
        self.assertFalse(samples.search([("task_id", "=", self.task.id)]))
        self.assertEqual(self.task.reading_ids.value, 3)

    def test_a_feed_can_do_nothing_else_and_nobody_else_can_post(self):
        for model in (
            "maintenance.equipment",
            "maintenance.risk.task",
            "maintenance.risk.reading",
            "res.partner",
        ):
            with self.subTest(model), self.assertRaises(AccessError):
                self.sender[model].search([])
        with self.assertRaises(AccessError):
            self.feed.post([row()])
        with self.assertRaises(AccessError):
            self.feed.with_user(self.planner).action_new_key()
        self.feed.sudo().company_id = self.env["res.company"].create({"name": "Far"})
        self.assertEqual(self.post(row())["problems"][0]["code"], "unknown_point")
        self.feed.sudo().active = False
        with self.assertRaises(AccessError):
            self.post(row())

    def test_a_meter_keeps_one_reading_in_twelve_hours(self):
        if "maintenance.risk.meter.reading" not in self.env:
            self.skipTest("Failure History is not installed")
        self.machine.risk_feed_point = "meter"
        rows = [row(60 * hours, 500 - hours, point="meter", unit="h") for hours in range(25)]
        self.assertEqual([self.post(*rows)["stored"] for _twice in range(2)], [3, 0])
        self.assertEqual(self.machine.risk_reading_ids.sorted().mapped("value"), [500, 488, 476])
        reply = self.post(row(5000, 900, point="meter", unit="h"), row(point="meter"))
        self.assertEqual([p["code"] for p in reply["problems"]], ["refused", "wrong_unit"])
        reply = self.post(row(0, 501, point="meter", unit="h"))
        self.assertEqual((reply["known"], reply["problems"][0]["code"]), (0, "conflict"))

    def test_limits(self):
        with self.refused("100000 rows at most"):
            self.post(*[row()] * 100_001)
        for _batch in range(120):
            self.post()
        with self.refused("120 batches a minute"):
            self.post()

    def test_a_day_that_ends_past_the_limit_is_past_it(self):
        self.task.warning_level = 4.5
        self.post(*(row(100 + n, 2) for n in range(50)), *(row(50 + n, 5) for n in range(5)))
        finding = self.point.finding_ids
        self.assertEqual(finding.severity, "watch")
        self.post(*(row(n, 15) for n in range(5)))
        self.assertEqual((finding.severity, finding.deadline), ("repair", NOW.date()))
        self.assertEqual(self.task.trend_words, "The reading is past its limit.")

    def test_what_comes_after_a_day_was_set_aside_counts(self):
        self.post(*(row(100 + n, 0) for n in range(9)))
        self.task.reading_ids.set_aside_for = "A cable fault"
        self.post(*(row(n, 11) for n in range(3)))
        self.assertEqual(self.task.reading_ids.sorted("id").mapped("value"), [0, 11])
        self.assertEqual(self.point.finding_ids.severity, "repair")
