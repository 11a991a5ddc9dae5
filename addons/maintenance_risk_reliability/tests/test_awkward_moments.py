from datetime import datetime

from .life_common import LifeCase


class TestAwkwardMoments(LifeCase):
    def report(self, day, machine=None):
        values = {"name": "Jammed", "equipment_id": (machine or self.machine).id}
        return self.planning["maintenance.request"].create({**values, "request_date": day})

    def test_a_failure_counts_as_soon_as_it_is_reported(self):
        for zone, now, day, year in [
            ("UTC", "2031-03-01 05:00:00", "2031-03-01", "2031"),
            ("UTC", "2031-03-01 08:00:00", "2031-03-01", "2031"),
            # The night in which the clocks go forward.
            ("Europe/Belgrade", "2031-03-30 01:30:00", "2031-03-30", "2031"),
            # 00:30 on New Year's Day there.
            ("Pacific/Auckland", "2031-12-31 11:30:00", "2032-01-01", "2032"),
            # 20:00 on New Year's Eve there, from a user with no time zone and so with UTC's date.
            ("America/Chicago", "2032-01-01 02:00:00", "2032-01-01", "2031"),
            ("UTC", "2032-02-29 00:00:30", "2032-02-29", "2032"),
        ]:
            with self.subTest(zone=zone, now=now):
                self.policy.sudo().tz = zone
                self.go_to(now, cron=False)
                machine = self.add_machine()
                self.report(day, machine)
                self.assertEqual(str(machine.risk_recorded_from.year), year)
                periods = machine.risk_period_ids
                self.assertEqual([(p.name, p.failure_count) for p in periods], [(year, 1)])

    def test_its_time_moves_only_with_its_date(self):
        self.go_to("2031-03-01 05:00:00", cron=False)
        request = self.report("2031-03-01")
        self.go_to("2031-03-03", cron=False)
        request.stage_id = self.done_stage
        self.assertEqual(request.risk_failed_at, datetime(2031, 3, 1, 4, 59, 59))
        request.request_date = "2031-03-02"
        self.assertEqual(request.risk_failed_at, datetime(2031, 3, 2, 8))

    def test_a_replacement_by_the_night_shift_ends_a_life(self):
        self.failure("2031-01-05 08:00:00")
        self.go_to("2031-01-15 05:00:00", cron=False)
        replaced = {"risk_weak_point_id": self.point.id, "risk_replaced": True}
        request = self.report("2031-01-15")
        request.write({**replaced, "maintenance_type": "preventive"})
        request.stage_id = self.done_stage
        lives = self.study(source="weak_points", unit="day").life_ids
        self.assertEqual([(life.time, life.ending) for life in lives], [(10, "replaced")])
