from odoo import Command
from odoo.exceptions import AccessError, ValidationError

from ..fmea_common import FmeaCase


class TestResults(FmeaCase):
    def test_rows_modes_and_components_on_save(self):
        sheet = self.imported()
        self.assertEqual(sheet.row_ids.mapped("rpn"), [10, 288, 24, 60])
        self.assertEqual(sheet.row_ids.mapped("cell"), ["3D", "1B", "2E", "1E"])
        self.assertEqual(sheet.row_ids.mapped("priority"), ["low", "high", "low", "low"])
        leaks = self.mode(sheet, "Leaks")
        self.assertRecordValues(leaks, [{"rpn": 298, "worst_rpn": 288, "high_priority": True}])
        self.assertRecordValues(leaks.component_id.parent_id, [{"rpn": 322, "worst_rpn": 288}])
        self.cause(sheet, "Dry running").occurrence = 1
        self.assertRecordValues(leaks, [{"rpn": 46, "worst_rpn": 36, "high_priority": False}])

    def test_unrated_row_is_counted_apart(self):
        sheet = self.sheet()
        row = self.row(sheet, "Pump", "Leaks", "Wear", (5, 0, 2))
        self.assertEqual((row.rpn, row.priority, sheet.unrated_count), (0, False, 1))
        self.assertEqual(
            row.ratings_in_words, "Secondary function weakened · ? · Very likely caught"
        )

    def test_scale_of_five_has_no_action_priority_and_refuses_a_six(self):
        sheet = self.sheet(scale_id=self.env.ref("maintenance_risk.fmea_scale_5").id)
        row = self.row(sheet, "Pump", "Leaks", "Wear", (5, 5, 5))
        self.assertEqual((row.rpn, row.priority, row.risk_class), (125, False, "unacceptable"))
        with self.refused("Wear.* 6 for severity", ValidationError):
            row.severity = 6
        with self.refused("from 1 to 5", ValidationError):
            self.imported().scale_id = sheet.scale_id

    def test_criticality_tells_zero_from_unknown(self):
        sheet = self.sheet(hours=1000)
        first = self.row(sheet, "Pump", "Leaks", "Wear", (9, 1, 1), failure_rate=50, mode_ratio=0.4)
        second = self.row(sheet, "Pump", "Seizes", "Dirt", (10, 1, 1), failure_rate=10)
        self.row(sheet, "Pump", "Hums", "Loose", (2, 1, 1), failure_rate=300)
        first.effect_probability = 0.5
        # 0.5 x 0.4 x 50e-6 x 1000, and 10e-6 x 1000
        self.assertAlmostEqual(first.mode_id.criticality, 0.01)
        self.assertEqual(first.component_id.criticality, "Catastrophic: 0.02; Negligible: 0.3")
        second.effect_probability = 0
        self.env.invalidate_all()
        self.assertIs(second.mode_id.mode_ratio, False)
        self.assertEqual(repr(second.mode_id.criticality), "0.0")
        sheet.hours = False
        self.assertIs(second.mode_id.criticality, False)

    def test_pareto_and_matrix_open_their_rows(self):
        sheet = self.imported()
        bars, matrix = sheet.overview["pareto"]["bars"], sheet.overview["matrix"]
        self.assertEqual([bar["sum"] for bar in bars], [298, 60, 24])
        self.assertAlmostEqual(bars[1]["cumulative"], 358 / 382)
        self.assertEqual((matrix["counts"]["1B"], matrix["counts"]["1A"]), (1, 0))
        rows = sheet.row_ids.search(sheet.action_open_rows("1B")["domain"])
        self.assertEqual(rows.cause, "Dry running")

    def test_policys_tables_rejudge_drafts_only(self):
        draft, approved = self.imported(), self.imported()
        approved.action_approve()
        policy = self.policy.with_user(self.manager)
        policy.fmea_matrix = {**policy.fmea_matrix, "1E": "unacceptable"}
        policy.fmea_band_ids.filtered(
            lambda b: (b.severity_to, b.occurrence_to, b.detection_to) == (10, 1, 6)
        ).priority = "medium"
        for sheet, results in (
            (draft, ("unacceptable", "medium")),
            (approved, ("acceptable_with_review", "low")),
        ):
            row = self.cause(sheet, "Corrosion")
            self.assertEqual((row.risk_class, row.priority), results)
            self.assertEqual(row.component_id.risk_class, results[0])

    def test_broken_tables_and_scales_are_refused(self):
        policy = self.policy.with_user(self.manager)
        band = policy.fmea_band_ids[0]
        scale = self.planning.ref("maintenance_risk.fmea_scale_5").copy()
        for change, message in (
            (lambda: policy.write({"fmea_band_ids": [Command.delete(band.id)]}), "No bands"),
            (band.unlink, "No bands"),
            (lambda: band.write({"detection_from": 1}), "Several bands"),
            (lambda: policy.write({"fmea_zone_unacceptable": "2"}), "lower zone"),
            (scale.step_ids[1].unlink, "no gaps"),
        ):
            with self.refused(message, ValidationError):
                change()
        scale.step_ids[-1].unlink()
        with self.refused("from 1 to 4", ValidationError):
            self.row(self.sheet(scale_id=scale.id), "Pump", "Leaks", "Wear", (5, 1, 1))

    def test_editing_a_row_costs_the_same_on_a_large_sheet(self):
        def queries(modes):
            lines = [f"Part {n % 20};Mode {n};Cause;5;5;5" for n in range(modes)]
            row = self.imported("\n".join(["Component;Mode;Cause;S;O;D", *lines])).row_ids[0]
            self.env.invalidate_all()
            before = self.cr.sql_log_count
            row.with_prefetch().severity = 4
            self.env.flush_all()
            return self.cr.sql_log_count - before

        queries(3)
        self.assertLessEqual(queries(2000), queries(20))


class TestGrid(FmeaCase):
    def test_names_find_their_component_and_mode(self):
        sheet = self.sheet()
        first = self.row(sheet, "Pump > Seal", "Leaks", "Wear", function="Holds oil")
        second = self.row(sheet, "pump > SEAL", " leaks", "Heat", function=False)
        self.assertEqual((second.mode_id, second.function), (first.mode_id, "Holds oil"))
        self.assertEqual(sheet.component_ids.mapped("path"), ["Pump", "Pump > Seal"])
        as_above = first.with_context(sheet.action_open_rows()["context"])
        self.assertEqual(as_above.default_get(["mode_name"])["component_path"], "Pump > Seal")

    def test_retyping_moves_one_row_but_renames_a_whole_mode(self):
        sheet = self.imported()
        seizes = self.decide(self.mode(sheet, "Seizes"))
        seizes.row_ids.write({"mode_name": "Locks", "component_path": "Motor"})
        self.assertEqual((seizes.display_name, seizes.strategy), ("Motor: Locks", "on_condition"))
        self.assertNotIn("Pump > Bearing", sheet.component_ids.mapped("path"))
        self.cause(sheet, "Wear").mode_name = "Weeps"
        self.assertEqual((self.mode(sheet, "Leaks").rpn, self.mode(sheet, "Weeps").rpn), (288, 10))

    def test_deleting_the_last_row_clears_up_after_it(self):
        sheet = self.imported()
        self.cause(sheet, "Corrosion").unlink()
        self.assertEqual((len(sheet.mode_ids), len(sheet.component_ids)), (2, 3))
        self.cause(sheet, "Wear").unlink()
        self.assertEqual(self.mode(sheet, "Leaks").rpn, 288)
        sheet.component_ids[0].unlink()
        self.assertFalse(sheet.row_ids or sheet.mode_ids or sheet.component_ids)

    def test_component_cannot_be_inside_itself(self):
        seal = self.mode(self.imported(), "Leaks").component_id
        with self.refused("itself"):
            seal.parent_id.parent_id = seal

    def test_action_has_ratings_before_and_after_and_reminds_its_owner(self):
        sheet = self.imported()
        row = self.cause(sheet, "Dry running")
        self.assertEqual(sheet.unattended_mode_ids, row.mode_id)
        action = row.action_ids.create(
            {
                "row_id": row.id,
                "description": "Fit a flow switch",
                "user_id": self.technician.id,
                "deadline": "2031-03-01",
                "occurrence": 2,
            }
        )
        self.env.invalidate_all()
        self.assertEqual((action.rpn_before, action.rpn), (288, 72))
        self.assertFalse(sheet.unattended_mode_ids)
        self.assertEqual(self.alerts(action, "fmea_action").user_id, self.technician)
        with self.assertRaises(AccessError):
            action.with_user(self.technician).deadline = "2032-01-01"
        sheet.action_approve()
        action.with_user(self.technician).done = True
        self.assertFalse(self.alerts(action, "fmea_action"))
        sheet.action_new_revision()
        row.occurrence = 2
        self.assertEqual((action.rpn_before, row.rpn), (288, 72))


class TestRevisions(FmeaCase):
    def test_approved_sheet_is_locked_and_its_revision_stays(self):
        sheet = self.imported()
        sheet.action_approve()
        row, revision = self.cause(sheet, "Wear"), sheet.approved_revision_id
        for change in (
            lambda: row.write({"severity": 1}),
            lambda: row.write({"mode_name": "Other"}),
            lambda: row.write({"failure_rate": 1}),
            lambda: row.component_id.write({"needed": 1}),
            lambda: row.action_ids.create({"row_id": row.id}),
            lambda: self.row(sheet, "Pump", "New", "New"),
            lambda: sheet.write({"hours": 5}),
            lambda: self.imported(into=sheet),
            row.unlink,
            sheet.unlink,
        ):
            with self.refused("approved"):
                change()
        with self.refused("set by the system"):
            revision.sudo().snapshot = {}
        with self.refused("cannot be deleted"):
            revision.sudo().unlink()
        frozen = sheet._engine_sheet()
        sheet.action_new_revision()
        row.unlink()
        self.assertEqual((sheet.revision, revision._engine_sheet()), (2, frozen))

    def test_two_revisions_are_compared_in_words(self):
        sheet = self.imported()
        sheet.action_approve()
        sheet.action_new_revision()
        self.cause(sheet, "Wear").write({"occurrence": 4, "notes": "<b>Seen twice</b>"})
        self.cause(sheet, "Corrosion").unlink()
        self.row(sheet, "Pump > Seal", "Leaks", "Grit")
        self.decide(self.mode(sheet, "Seizes"), pf_count=6)
        sheet.action_approve()
        wizard = self.planning["maintenance.risk.fmea.comparison"]
        html = wizard.with_context(sheet.action_compare()["context"]).create({}).changes_html
        for expected in (
            "Occurrence: 2 → <strong>4",
            "RPN: 10 → <strong>20",
            "&lt;b&gt;Seen twice",
            "Strategy: – → <strong>On-condition",
            "P-F Interval: – → <strong>6 weeks",
        ):
            self.assertIn(expected, html)
        self.assertRegex(html, r"(?s)Removed((?!</tr>).)*Stuck shut: Corrosion")
        self.assertRegex(html, r"(?s)Added((?!</tr>).)*Leaks: Grit")
        self.assertNotIn("Dry running", html)

    def test_copy_is_a_draft_with_the_same_rows(self):
        sheet = self.imported()
        sheet.action_approve()
        copy = sheet.copy()
        self.assertEqual((copy.state, copy.revision), ("draft", 1))
        self.assertEqual(copy.row_ids.mapped("rpn"), [10, 288, 24, 60])
        copy.unlink()

    def test_roles_and_companies(self):
        sheet = self.imported()
        row, stranger = sheet.row_ids[0], self.user("manager", "stranger", self.env.company)
        self.assertEqual(sheet.with_user(self.technician).overview["pareto"]["total"], 3)
        for attempt in (
            lambda: row.with_user(self.technician).write({"severity": 1}),
            lambda: row.with_user(self.technician).write({"mode_name": "x"}),
            sheet.with_user(self.technician).action_approve,
            row.mode_id.with_user(self.technician).action_make_task,
            sheet.with_user(self.expert).action_export_excel,
            sheet.with_user(stranger).action_export_excel,
            lambda: row.with_user(stranger).create({"sheet_id": sheet.id, "mode_name": "x"}),
        ):
            self.env.invalidate_all()
            with self.assertRaises(AccessError):
                attempt()
