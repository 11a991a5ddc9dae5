from odoo.exceptions import ValidationError

from ..common import day
from ..fmea_common import FmeaCase


class TestFromModeToOrder(FmeaCase):
    def setUp(self):
        super().setUp()
        self.fmea = self.imported()
        self.leaks, self.seizes = self.mode(self.fmea, "Leaks"), self.mode(self.fmea, "Seizes")

    def test_one_click_makes_a_weak_point_and_a_task_at_half_the_pf_interval(self):
        self.decide(self.leaks, pf_count=6)
        self.leaks.action_make_task()
        self.leaks.action_make_task()
        point, task = self.leaks.weak_point_ids, self.leaks.task_ids
        self.assertEqual((point.display_name, point.zone), ("F1 Seal: Leaks", False))
        self.assertEqual((task.kind, task.interval), ("diagnostic", "3 weeks"))
        self.assertIn("half the P-F interval", task.reason)
        self.assertIn("Dry running", self.open_orders().risk_line_ids.instructions)
        self.assertFalse(self.fmea.unattended_mode_ids)
        with self.refused("Archive it"):
            self.fmea.unlink()
        with self.refused("another machine's", ValidationError):
            self.fmea.equipment_id = self.add_machine()

    def test_unsound_decisions_make_no_task(self):
        for decision, message in (
            ({"strategy": "run_to_failure"}, "cannot be left"),
            ({"strategy": "redesign"}, "Choose on-condition"),
            ({"strategy": "failure_finding"}, "hidden failures only"),
            ({"strategy": "scheduled_replacement"}, "how often it is replaced"),
            ({"pf_count": 1, "pf_unit": "day"}, "too short"),
        ):
            with self.refused(message):
                self.decide(self.leaks, **decision).action_make_task()

    def test_replacement(self):
        self.decide(self.leaks, strategy="scheduled_replacement", task_count=18).action_make_task()
        self.assertRecordValues(
            self.leaks.task_ids, [{"kind": "replacement", "interval": "18 months"}]
        )

    def test_only_an_approved_sheet_sets_the_zone_and_a_higher_draft_alerts(self):
        self.decide(self.seizes).action_make_task()
        point = self.seizes.weak_point_ids
        self.assertEqual((point.zone, point.task_ids.is_interim), (False, True))
        self.fmea.action_approve()
        self.assertEqual(
            (point.zone, self.machine.risk_zone, self.dates()), ("2", "2", ["2031-01-15"])
        )
        self.assertIn("“Acceptable with review”", point.zone_reason)
        self.fmea.action_new_revision()
        self.assertFalse(self.alerts(self.fmea, "fmea_higher_zone"))
        self.seizes.row_ids.occurrence = 9
        self.assertEqual(point.zone, "2")
        self.assertEqual(self.alerts(self.fmea, "fmea_higher_zone").user_id, self.planner)
        self.fmea.action_approve()
        self.assertEqual((point.zone, len(self.open_orders("reduction"))), ("5", 1))
        self.assertFalse(self.alerts(self.fmea, "fmea_higher_zone"))

    def test_mapping_is_editable(self):
        self.policy.with_user(self.manager).fmea_zone_acceptable_with_review = "3"
        self.fmea.action_approve()
        point = self.add_point(fmea_mode_id=self.seizes.id)
        self.assertEqual((point.zone, point.task_ids.interval), ("3", "3 months"))

    def test_higher_of_survey_and_sheet_holds(self):
        self.fmea.action_approve()
        point = self.add_point(zone=1)
        point.fmea_mode_id = self.seizes
        self.assertEqual(point.zone, "2")
        self.approve(point, 4)
        self.assertEqual(point.zone, "4")
        self.assertIn("The survey gives zone 4", point.with_user(self.technician).zone_reason)
        point.fmea_mode_id = self.leaks
        self.assertEqual(point.zone, "5")
        point.fmea_mode_id = False
        self.assertEqual(point.zone, "4")
        with self.refused("another machine's", ValidationError):
            self.add_point(machine=self.add_machine(), fmea_mode_id=self.leaks.id)

    def test_changed_decision_reaches_the_task_on_approval_and_keeps_local_edits(self):
        self.decide(self.seizes, pf_count=8).action_make_task()
        task = self.seizes.task_ids
        task.write({"method": "Vibration", "done_before_on": "2031-01-10"})
        self.seizes.pf_count = 2
        self.assertEqual(task.due_on, day("2031-02-07"))
        self.fmea.action_approve()
        self.assertEqual((task.due_on, task.method), (day("2031-01-17"), "Vibration"))

    def test_removed_mode_does_not_drop_its_task_silently(self):
        self.decide(self.seizes, pf_count=8).action_make_task()
        point = self.seizes.weak_point_ids
        self.fmea.action_approve()
        self.fmea.action_new_revision()
        self.seizes.row_ids.unlink()
        self.assertEqual((len(self.fmea.mode_ids), point.zone), (2, "2"))
        self.fmea.action_approve()
        self.assertEqual((point.zone, self.dates()), (False, ["2031-01-15"]))
        self.assertEqual(self.alerts(point, "fmea_task").user_id, self.planner)

    def test_finding_asks_for_a_review_of_the_sheet(self):
        self.decide(self.leaks, pf_count=6).action_make_task()
        self.close(self.open_orders(), "finding")
        self.assertEqual(self.alerts(self.fmea, "fmea_review").user_id, self.planner)

    def test_category_sheet_covers_each_machine_and_shows_a_newcomer(self):
        category = self.planning["maintenance.equipment.category"].create({"name": "Pumps"})
        machines = [self.add_machine(category_id=category.id) for _ in range(2)]
        sheet = self.sheet(category_id=category.id)
        mode = self.decide(self.row(sheet, "Seal", "Leaks", "Wear", (9, 9, 9)).mode_id)
        sheet.action_approve()
        mode.action_make_task()
        self.assertEqual([machine.risk_zone for machine in machines], ["5", "5"])
        self.add_machine(category_id=category.id)
        self.env.invalidate_all()
        self.assertEqual(sheet.unattended_mode_ids, mode)
        mode.action_make_task()
        self.assertEqual(len(mode.task_ids), 3)


class TestOccurrences(FmeaCase):
    def report(self, **values):
        requests = self.env["maintenance.request"].with_user(self.technician)
        return requests.create({"name": "Leak", "equipment_id": self.machine.id, **values})

    def test_sheet_counts_the_requests_that_name_a_mode_or_cause(self):
        sheet = self.imported()
        wear = self.cause(sheet, "Wear")
        named = self.report(risk_cause_id=wear.id)
        self.report(risk_failure_mode_id=wear.mode_id.id)
        self.report(risk_cause_id=wear.id).archive = True
        self.assertEqual((wear.occurred, wear.mode_id.occurred), (1, 2))
        wear.unlink()
        self.assertEqual((len(sheet.row_ids), named.risk_cause_id.cause), (3, "Wear"))

    def test_cause_must_fit_the_mode_and_the_machine(self):
        sheet = self.imported()
        wear = self.cause(sheet, "Wear")
        with self.refused("another failure mode", ValidationError):
            self.report(risk_cause_id=wear.id, risk_failure_mode_id=self.mode(sheet, "Seizes").id)
        with self.refused("another machine's", ValidationError):
            self.report(risk_cause_id=wear.id, equipment_id=self.add_machine().id)
