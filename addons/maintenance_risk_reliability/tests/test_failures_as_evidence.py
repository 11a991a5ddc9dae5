from odoo.addons.maintenance_risk.tests.common import RiskCase


class TestFailuresAsEvidence(RiskCase):
    def setUp(self):
        super().setUp()
        self.point = self.add_point({"done_before_on": "2031-01-10"}, zone=2)
        self.task = self.point.task_ids

    def fail_at(self, stopped, **values):
        return self.planning["maintenance.request"].create(
            {
                "name": "Shaft snapped",
                "equipment_id": self.machine.id,
                "risk_weak_point_id": self.point.id,
                "risk_stopped_at": f"{stopped} 01:00:00",
                "risk_restarted_at": f"{stopped} 09:00:00",
                **values,
            }
        )

    def test_a_failure_calls_for_a_review_and_shortens_the_interval_until_then(self):
        self.fail_at("2031-01-15")
        self.assertEqual((self.point.zone, self.task.interval), ("2", "3 months"))
        self.assertEqual(self.point.review_reason, "Failure on 15 Jan 2031: Shaft snapped.")
        self.assertTrue(self.alerts(self.point.approved_assessment_id, "review"))
        self.assertIn("Stopped for 8 h", self.point.with_user(self.technician).timeline_html)
        self.approve(self.point, 1)
        self.assertEqual((self.task.interval, self.point.review_needed), ("6 months", False))
        self.assertIn("Shaft snapped", self.logged("lowered").text)

    def test_a_failure_reported_late_counts_and_is_not_deleted_unseen(self):
        failure = self.fail_at("2030-12-20")
        # The database's clock, which stamps new records, is not the test's.
        self.env.cr.execute(
            "UPDATE maintenance_request SET create_date = '2031-01-15 11:00' WHERE id = %s",
            [failure.id],
        )
        self.go_to("2031-01-16")
        failure.risk_waiting_hours = 1
        self.assertEqual(self.task.interval, "3 months")
        failure.with_user(self.manager).unlink()
        self.assertEqual(self.task.interval, "6 months")
        self.assertIn("Shaft snapped", self.alerts(self.point, "record_changed").note)

    def test_only_a_failure_at_this_weak_point_since_its_approval_counts(self):
        self.fail_at("2031-01-14")
        self.approve(self.point, 2)
        self.fail_at("2031-01-15", risk_planned_work=True)
        failure = self.fail_at("2031-01-15", risk_weak_point_id=False)
        self.assertFalse(self.point.raised_zone)
        failure.risk_weak_point_id = self.point
        self.assertEqual(self.task.interval, "3 months")
        failure.archive_equipment_request()
        self.assertEqual((self.task.interval, self.point.review_needed), ("6 months", False))
