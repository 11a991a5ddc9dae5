"""Here, because only the example depends on every add-on."""

from odoo.addons.maintenance_risk_reliability.tests.history_common import HistoryCase
from odoo.tools import SQL, mute_logger


class TestOneBadRecord(HistoryCase):
    def run_with_a_bad(self, record, cron):
        """PostgreSQL refuses any change to the record. Returns what administrators are told."""
        self.env.flush_all()
        self.env.cr.execute(
            SQL(
                "ALTER TABLE %s ADD CHECK (id != %s) NOT VALID",
                SQL.identifier(record._table),
                record.id,
            )
        )
        admins = self.env.ref("mail.channel_admin")
        before = admins.message_ids
        with (
            mute_logger("odoo.sql_db", "odoo.addons.maintenance_risk.scheduled"),
            self.enter_registry_test_mode(),
        ):
            self.env.ref(cron).method_direct_trigger()
        self.env.invalidate_all()
        return (admins.message_ids - before).body

    def test_review(self):
        first, bad, last = (self.approve(self.add_point(), 1) for _ in range(3))
        self.go_to("2032-01-15", cron=False)
        told = self.run_with_a_bad(bad, "maintenance_risk.cron_review")
        self.assertEqual((first | bad | last).mapped("review_needed"), [True, False, True])
        self.assertIn(f" {bad.id} (CheckViolation)", told)

    def test_reminders(self):
        points = self.add_point() | self.add_point() | self.add_point()
        surveys = self.invite(points, self.expert)
        self.go_to("2031-01-20", cron=False)
        told = self.run_with_a_bad(surveys[1], "maintenance_risk.cron_remind")
        self.assertEqual([bool(survey.reminded_on) for survey in surveys], [True, False, True])
        self.assertIn(f"Expert Survey {surveys[1].id} (", told)
        to_expert = [("email_to", "=", self.expert.email_formatted)]
        self.assertEqual(self.env["mail.mail"].search_count(to_expert), 2)

    def test_history(self):
        machines = self.machine | self.add_machine()
        for machine in machines:
            self.stop("2031-01-03 08:00", 1, equipment_id=machine.id)
        self.go_to("2031-01-20", cron=False)
        bad, good = (machine.risk_period_ids for machine in machines)
        told = self.run_with_a_bad(bad, "maintenance_risk_reliability.cron_history")
        self.assertEqual((bad.counted_until.day, good.counted_until.day), (15, 20))
        self.assertIn(f"Equipment {self.machine.id} (", told)
