from datetime import datetime

from odoo.addons.maintenance_risk_reliability.models.history.recent import histories_since

from .history_common import HistoryCase


class TestNight(HistoryCase):
    def read(self, *readings):
        self.planning["maintenance.risk.meter.reading"].create(
            [
                {"equipment_id": self.machine.id, "read_at": at, "value": n, "new_meter": not n}
                for at, n in readings
            ]
        )

    def add_quiet_machines(self, count):
        """Each has all that some scheduled action looks at, and nothing that it must act on."""
        for _ in range(count):
            self.machine = self.add_machine(risk_hours_per_day=10)
            self.stop("2031-01-03 08:00", 4)
            self.read(("2030-12-01", 100), ("2031-01-14", 500))
            task = {"done_before_on": "2031-01-10", "meter_interval": 5000}
            revision = self.add_point(task, zone=1).approved_assessment_id
            self.env.cr.execute(
                "UPDATE maintenance_risk_assessment SET review_on = '2031-01-01' WHERE id = %s",
                [revision.id],
            )
            self.machine.action_risk_production()

    def queries_of_night(self, moment):
        named = [("model", "=", "ir.cron"), ("module", "=like", "maintenance_risk%")]
        actions = self.env["ir.cron"].browse(
            self.env["ir.model.data"].search(named).mapped("res_id")
        )
        self.go_to(moment, cron=False)
        before = self.env.cr.sql_log_count
        for action in actions:
            action.ir_actions_server_id.run()
        self.env.flush_all()
        return self.env.cr.sql_log_count - before

    def test_it_follows_a_change_of_time_zone(self):
        self.stop("2031-01-03 08:00", 4)
        self.company.partner_id.tz = "Pacific/Auckland"
        self.queries_of_night("2031-01-16")
        # In summer, Auckland is 13 hours ahead.
        self.assertEqual(
            max(self.machine.risk_period_ids.mapped("end_at")), datetime(2031, 12, 31, 11)
        )

    def test_its_queries_do_not_grow_with_machines_that_have_not_changed(self):
        others = self.env["maintenance.equipment"].search([("company_id", "!=", self.company.id)])
        others.active = False
        self.add_quiet_machines(2)
        self.queries_of_night("2031-01-16")
        few = self.queries_of_night("2031-01-17")
        self.add_quiet_machines(5)
        self.queries_of_night("2031-01-18")
        self.assertLessEqual(self.queries_of_night("2031-01-19"), few)
        period = self.machine.risk_period_ids
        self.assertEqual(period.counted_until, datetime(2031, 1, 19, 10))
        self.assertAlmostEqual(period.observed_availability, 1 - 4 / (18 * 24 + 10), places=4)

    def test_a_machine_that_stands_goes_on_losing_hours(self):
        values = {"name": "Down", "equipment_id": self.machine.id}
        self.planning["maintenance.request"].create(
            {**values, "risk_stopped_at": "2031-01-15 08:00"}
        )
        self.go_to("2031-01-17", cron=False)
        self.env["maintenance.equipment"]._cron_risk_history()
        self.assertEqual(self.machine.risk_period_ids.downtime_hours, 50)

    def test_reading_no_further_back_gives_the_figures_of_the_whole_history(self):
        since, now = datetime(2031, 1, 1), datetime(2031, 1, 15, 10)
        self.machine.risk_hours_per_day = 12
        self.stop("2029-05-01 08:00", 30)
        self.stop("2031-01-03 08:00", 4)
        for change in (
            lambda: None,
            lambda: self.stop("2030-12-31 20:00", 10),
            lambda: self.stop("2030-12-31 10:00", 11, risk_waiting_hours=9),
            lambda: self.read(("2029-01-01", 10), ("2029-06-01", 2000), ("2030-03-01", 5000)),
            # An idle spell, after which the usual rate of all the years is assumed.
            lambda: self.read(("2030-07-01", 6000), ("2030-09-01", 6010), ("2030-12-20", 6020)),
            lambda: self.read(("2031-01-05", 0)),
        ):
            change()
            [(_machine, history, usage)] = histories_since(self.machine.sudo(), since)
            self.assertEqual(
                history.period(since, now), self.machine._risk_history().period(since, now)
            )
            whole = self.machine._risk_usage("h")
            self.assertAlmostEqual(usage.between(since, now), whole.between(since, now))
