from odoo.exceptions import AccessError

from ..common import RiskCase, day, picture


class TestFindings(RiskCase):
    def setUp(self):
        super().setUp()
        self.point = self.add_point({}, zone=3)
        self.order = self.open_orders().with_user(self.technician)
        self.line = self.order.risk_line_ids
        self.line.write({"result": "finding", "note": "A crack"})
        self.finding = self.line.finding_id

    def repair(self):
        return self.open_orders("finding").with_user(self.technician)

    def test_the_deadline_comes_from_severity_and_zone(self):
        for severity, deadline in (("watch", "04-15"), ("stop", "01-15"), ("repair", "02-14")):
            self.line.severity = severity
            self.assertEqual(self.finding.deadline, day(f"2031-{deadline}"))
            self.assertEqual(self.repair().schedule_date.date(), self.finding.deadline)
        self.assertEqual(self.finding.deadline_reason, "Days allowed for “Repair” in zone 3: 30.")
        self.approve(self.point, 5)
        self.assertEqual(self.finding.deadline, day("2031-01-22"))
        self.approve(self.point, 1)
        self.policy.allowance_ids.write({"repair_days": 25})
        self.assertEqual(self.finding.deadline, day("2031-01-22"))

    def test_it_turns_overdue_wherever_its_repair_is_moved(self):
        self.repair().schedule_date = "2031-12-01 08:00:00"
        self.go_to("2031-02-14")
        self.assertEqual((self.finding.is_overdue, self.tiles()["late_findings"]), (False, 0))
        self.go_to("2031-02-15")
        self.assertEqual((self.finding.is_overdue, self.tiles()["late_findings"]), (True, 1))
        self.assertEqual(self.repair().risk_lateness, "overdue")

    def test_it_outlives_its_request(self):
        scrap = {"stage_id": self.env.ref("maintenance.stage_4").id}
        for end in (
            lambda r: r.write({"archive": True}),
            lambda r: r.write(scrap),
            lambda r: r.unlink(),
        ):
            before = self.repair()
            end(before)
            self.assertEqual((self.finding.state, self.tiles()["findings"]), ("open", 1))
            self.assertEqual(len(self.repair() - before), 1)

    def test_a_repair_ends_it_with_what_was_done_and_by_whom(self):
        repair = self.repair()
        with self.refused("what was done"):
            repair.action_risk_repaired()
        self.go_to("2031-01-20")
        repair.risk_work_done = "Welded"
        with self.refused("before the finding"):
            repair.write({"stage_id": self.done_stage.id, "risk_done_on": "2031-01-14"})
        repair.action_risk_repaired()
        ended = {"state": "done", "resolution": "Welded", "closed_on": day("2031-01-20")}
        self.assertRecordValues(self.finding, [{**ended, "closed_by": self.technician.name}])
        with self.refused("Reopen it first"):
            self.finding.resolution = "Something else"
        repair.stage_id = self.started_stage
        self.assertEqual((self.finding.state, self.finding.deadline), ("open", day("2031-02-14")))
        self.assertIn("had closed it on 20 Jan 2031: Welded", self.logged("finding").text)

    def test_closing_the_finding_closes_its_repair(self):
        repair = self.repair()
        with self.refused("what was done"):
            self.finding.action_close()
        self.finding.resolution = "Only paint"
        self.finding.action_close()
        self.assertEqual((repair.risk_state, repair.risk_work_done), ("done", "Only paint"))
        self.finding.action_reopen()
        self.assertTrue(self.repair())
        repair.stage_id = self.done_stage
        self.assertEqual(self.finding.state, "open")

    def test_stop_shows_on_the_machine_and_the_board(self):
        self.finding.severity = "stop"
        self.assertIn("Do not run this machine", self.machine.risk_stop_warning)
        self.assertEqual(self.tiles()["stop"], 1)
        self.assertEqual(self.alerts(self.finding, "stop").user_id, self.planner)
        with self.refused("Only a planner"):
            self.finding.severity = "watch"
        self.repair().stage_id = self.done_stage
        self.assertFalse(self.machine.risk_stop_warning or self.alerts(self.finding, "stop"))

    def test_the_checklist_cannot_lower_what_a_planner_has_raised(self):
        self.line.severity = "watch"
        self.assertFalse(self.logged("finding"))
        self.finding.with_user(self.planner).severity = "stop"
        with self.refused("Only a planner"):
            self.line.severity = "repair"

    def test_it_agrees_with_its_repair(self):
        self.go_to("2031-03-01")
        repair = self.repair()
        repair.risk_done_on = "2031-01-16"
        self.finding.resolution = "Welded"
        self.finding.action_close()
        repair.risk_work_done = "Bolted"
        self.assertEqual(
            (self.finding.closed_on, self.finding.resolution), (day("2031-01-16"), "Bolted")
        )

    def test_taking_it_back_leaves_it_on_record_and_tells_the_planner(self):
        self.line.photo = picture("red")
        self.line.photo = picture("blue")
        self.line.result = "ok"
        self.assertEqual((self.finding.state, len(self.finding.photo_entry_ids)), ("withdrawn", 2))
        self.assertEqual(self.alerts(self.finding, "record_changed").user_id, self.planner)
        self.go_to("2031-03-01")
        self.line.result = "finding"
        self.assertEqual((self.finding.state, self.finding.deadline), ("open", day("2031-02-14")))
        with self.assertRaises(AccessError):
            self.finding.with_user(self.manager).unlink()

    def test_the_screen_wants_a_reason_and_rpc_does_not(self):
        self.line.write({"result": "skipped", "note": " ", "reason_required": True})
        with self.refused("why it was skipped"):
            self.order.stage_id = self.done_stage
        self.line.reason_required = False
        self.order.stage_id = self.done_stage

    def test_a_second_skip_in_a_row_reaches_the_planner(self):
        self.close(self.order)
        self.go_to("2031-04-15")
        self.close(self.open_orders(), "skipped")
        self.assertFalse(self.alerts(self.point, "skipped"))
        self.close(self.open_orders(), "skipped")
        self.assertIn("skipped 2 times", self.alerts(self.point, "skipped").note)

    def test_a_lower_zone_over_it_needs_a_reason(self):
        draft = self.draft_in_zone(self.point, 2).with_context(risk_on_screen=True)
        self.assertIn("Finding on 15 Jan 2031", draft.open_evidence)
        with self.refused("Give a reason first"):
            draft.action_approve()
        draft.lowering_reason = "Plate doubled"
        draft.action_approve()
        self.assertRegex(self.logged("lowered").text, "from 3 to 2.*Reason: Plate doubled")
        self.assertFalse(self.alerts(self.point, "record_changed"))
        self.approve(self.point, 1)
        self.assertIn("none given", self.alerts(self.point, "record_changed").note)
