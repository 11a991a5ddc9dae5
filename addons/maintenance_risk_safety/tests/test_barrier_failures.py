from .common import SafetyCase


class TestBarrierFailures(SafetyCase):
    def setUp(self):
        super().setUp()
        self.switch = self.barrier("Switch", 0.1)
        self.stall = self.tree(self.switch, self.barrier("Clutch"))

    def ticked(self, how="failed", days_ago=0):
        ticks = {"tree_id": self.stall.id, f"{how}_barrier_ids": self.switch.ids}
        return self.incident(days_ago=days_ago, description="Ana saw it", **ticks)

    def test_a_barrier_that_failed_gets_one_finding_and_shows_its_record(self):
        self.ticked("held", 9)
        self.assertFalse(self.machine.risk_open_finding_ids)
        self.ticked(days_ago=2)
        self.ticked()
        finding = self.machine.with_user(self.technician).risk_open_finding_ids
        self.assertEqual(finding.display_name, "Safety barrier: Switch")
        self.assertEqual(finding.note, "This barrier failed in an incident on 13 Jan 2031.")
        self.assertEqual(finding.request_id, self.open_orders("finding"))
        self.env.invalidate_all()
        self.assertEqual((finding.severity, self.switch.out_of_order), ("stop", True))
        self.assertIn("Switch", self.machine.risk_barrier_warning)
        words = self.switch.with_user(self.technician).demand_words
        self.assertIn("failed on 2 of 3 demands, where its probability would give 0.3.", words)

    def test_a_corrected_or_deleted_incident_takes_its_finding_back(self):
        for correct in (
            lambda i: i.write({"failed_barrier_ids": False}),
            lambda i: i.with_user(self.manager).unlink(),
        ):
            incident = self.ticked()
            finding = self.machine.risk_open_finding_ids
            correct(incident)
            self.assertEqual((finding.state, len(self.open_orders("finding"))), ("withdrawn", 0))
            self.assertFalse(self.machine.risk_outage_ids)

    def test_a_barrier_tested_since_needs_none_and_a_repaired_one_no_second(self):
        self.switch.task_ids = self.add_point({"done_before_on": "2031-01-10"}).task_ids
        self.ticked(days_ago=9)
        self.assertFalse(self.machine.risk_open_finding_ids)
        incident = self.ticked()
        finding = self.machine.risk_open_finding_ids
        self.assertEqual(finding.task_id, self.switch.task_ids)
        finding.resolution = "New relay"
        finding.action_close()
        self.assertEqual(self.machine.risk_outage_ids.restored_on, finding.closed_on)
        incident.name = "Jam, renamed"
        self.assertEqual(finding.search([("barrier_id", "=", self.switch.id)]), finding)
