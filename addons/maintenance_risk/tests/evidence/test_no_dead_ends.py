from ..fmea_common import FmeaCase
from ..ranking_common import RankingCase


class TestSheets(FmeaCase):
    def setUp(self):
        super().setUp()
        self.fmea = self.sheet(hours=8760)
        self.cause_row = self.row(self.fmea, "Valve", "Stuck", "Rust", (10, 8, 5), probability=0.1)
        self.stuck = self.cause_row.mode_id

    def test_an_unacceptable_mode_with_no_task_reaches_the_machine_and_the_board(self):
        self.decide(self.stuck)
        self.assertEqual((self.stuck.risk_class, self.tiles()["modes"]), ("unacceptable", 0))
        self.fmea.action_approve()
        self.fmea.action_new_revision()
        self.cause_row.occurrence = 1
        self.assertEqual(self.tiles(self.technician)["modes"], 1)
        self.assertIn("Valve: Stuck", self.machine.with_user(self.technician).risk_unanswered_modes)
        self.stuck.action_make_task()
        self.env.invalidate_all()
        self.assertEqual((self.tiles()["modes"], self.machine.risk_unanswered_modes), (0, False))
        self.stuck.task_ids.active = False
        self.env.invalidate_all()
        self.assertEqual(self.tiles()["modes"], 1)
        self.assertIn("Valve: Stuck", self.machine.risk_unanswered_modes)

    def test_diagnosis_uses_the_approved_revision(self):
        self.fmea.action_approve()
        self.fmea.action_new_revision()
        new = self.row(self.fmea, "Valve", "Leaks", "Not rated yet")
        request = self.planning["maintenance.request"].create(
            {"name": "Drips", "equipment_id": self.machine.id, "risk_cause_id": new.id}
        )
        [start] = request.risk_network_starts()
        self.assertTrue(self.fmea.network_read(start["evidence"])["problem"])
        for read in (
            self.fmea.network_read(start["evidence"], approved=True),
            self.fmea.with_user(self.technician).network_read(start["evidence"]),
        ):
            self.assertEqual((read["problem"], len(read["causes"])), (None, 1))
            self.assertEqual(read["title"], "Pump, revision 1")

    def test_a_far_proposal_with_nothing_observed_has_a_caution(self):
        [proposed] = [
            row["proposed_occurrence"] for row in self.fmea.network_proposals()["rows"]
        ] or [8]
        self.cause_row.occurrence = proposed - 2
        self.assertFalse(self.fmea.network_proposals()["caution"])
        self.cause_row.occurrence = 1
        self.assertIn("three steps or more: 1", self.fmea.network_proposals()["caution"])

    def test_a_draft_can_shorten_an_approved_interval_but_not_lengthen_it(self):
        self.decide(self.stuck, pf_count=8, pf_unit="week").action_make_task()
        self.fmea.action_approve()
        self.fmea.action_new_revision()
        self.stuck.pf_count = 16
        with self.refused("Approve the sheet"):
            self.stuck.action_make_task()
        self.stuck.pf_count = 4
        self.stuck.action_make_task()
        self.assertEqual(self.stuck.task_ids._own_interval("ceiling").average_days, 14)

    def test_a_hidden_failure_is_tested_by_its_rate(self):
        # Once in ten years: the published example gives 73 days for 1%.
        self.decide(self.stuck, visibility="hidden", strategy="failure_finding")
        self.assertIn("Enter its failure rate", self.stuck.decision_note)
        self.stuck.failure_rate = 1e6 / 87660
        self.stuck.action_make_task()
        task = self.stuck.task_ids
        self.assertIn("73 days, set by the hidden failure's rate", task.reason)
        self.stuck.unavailability = 0.001
        self.fmea.action_approve()
        self.assertEqual(task.interval, "7 days")


class TestRanking(RankingCase):
    def test_an_element_that_is_left_out_says_so_and_yields_to_a_survey(self):
        self.rate(self.own, Pump="VH VH VH", Valve="L L L")
        self.ranking.action_approve()
        pump = self.machine.risk_weak_point_ids.filtered(lambda point: point.name == "Pump")
        self.pump.included = False
        self.assertIn("Left out since: Pump.", self.ranking.approval_words)
        self.valve.chosen_zone = "2"
        self.ranking.action_approve()
        self.assertEqual((pump.zone, pump.ranking_rank), ("4", 0))
        self.assertIn("no longer in its ranking", pump.zone_reason)
        self.assertIn("Pump", self.alerts(pump, "record_changed").summary)
        self.approve(pump, 2)
        self.assertEqual(pump.zone, "2")
        self.pump.included = True
        self.ranking.action_approve()
        self.assertEqual((pump.zone, pump.ranking_rank), ("4", 1))

    def test_an_approved_ranking_plans_its_elements_in_the_zones_confirmed(self):
        with self.refused("no complete ratings"):
            self.ranking.action_approve()
        pump = self.add_point(name="pump")
        self.rate(self.own, Pump="VH VH VH", Valve="L L L")
        self.assertEqual(self.ranking.ranked_ids.mapped("proposed_zone"), ["4", "1"])
        self.valve.chosen_zone = "2"
        self.ranking.action_approve()
        self.ranking.action_approve()
        valve = self.machine.risk_weak_point_ids - pump
        self.assertEqual(
            [(p.zone, p.task_ids.interval) for p in (pump, valve)],
            [("4", "2 months"), ("2", "6 months")],
        )
        self.assertIn("rank 1 in the ranking", pump.with_user(self.technician).zone_reason)
        self.approve(pump, 2)
        self.approve(valve, 3)
        self.assertEqual((pump.zone, valve.zone), ("4", "3"))

    def test_what_was_approved_stands_and_prints(self):
        self.rate(self.own, Pump="VH VH VH", Valve="L L L")
        self.ranking.action_approve()
        self.own.action_reopen()
        self.assertIn("changed since", self.ranking.approval_words)
        self.assertEqual(self.machine.risk_zone, "4")
        reports = self.planning["ir.actions.report"]
        html = reports._render_qweb_html("maintenance_risk.ranking_report", self.ranking.ids)[0]
        self.assertRegex(html.decode(), r"(?s)Approved by.*Pump.*Riskiest.*Zone 4.*Valve.*Lowest")
        with self.refused("cannot be deleted"):
            self.ranking.unlink()
        self.assertFalse(self.ranking.copy().approvals)
