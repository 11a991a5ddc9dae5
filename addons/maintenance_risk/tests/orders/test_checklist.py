import base64
import io

from odoo import Command
from odoo.exceptions import ValidationError
from PIL import Image

from ..common import RiskCase, day

PENETRANT = {"kind": "diagnostic", "method": "Penetrant test", "timing": "finding"}


class TestClosing(RiskCase):
    def setUp(self):
        super().setUp()
        self.point = self.add_point({"name": "Welds"}, {"name": "Bolts"}, zone=3)
        self.order = self.open_orders().with_user(self.technician)
        self.welds, self.bolts = self.order.risk_line_ids

    def test_unanswered_line_blocks_closing(self):
        self.welds.result = "ok"
        for stage in (self.done_stage, self.env.ref("maintenance.stage_4")):
            with self.refused("P1 Axle: Bolts"):
                self.order.stage_id = stage
        self.order.archive = True
        self.order.stage_id = self.done_stage
        with self.refused("P1 Axle: Bolts"):
            self.order.archive = False

    def test_answers_and_closing_in_one_write(self):
        answers = [Command.update(line.id, {"result": "ok"}) for line in self.order.risk_line_ids]
        self.order.write({"stage_id": self.done_stage.id, "risk_line_ids": answers})
        self.assertEqual(self.point.task_ids.mapped("due_on"), [day("2031-04-15")] * 2)
        self.assertFalse(self.order.activity_ids)
        with self.refused("Reopen the order"):
            self.welds.result = "skipped"

    def test_skipped_line_stays_due(self):
        self.bolts.result = "skipped"
        self.close(self.order)
        self.assertEqual(self.open_orders().risk_line_ids.task_id, self.bolts.task_id)
        self.assertEqual(self.dates(), ["2031-01-15"])

    def test_paper_checklist_counts_from_the_day_of_the_work(self):
        self.go_to("2031-01-25")
        self.order.risk_done_on = "2031-01-17"
        self.close(self.order)
        self.assertEqual(self.point.next_due_on, day("2031-04-17"))
        self.order.close_date = "2031-01-16"
        self.assertEqual(self.point.next_due_on, day("2031-04-16"))
        with self.refused("future", ValidationError):
            self.order.risk_done_on = "2031-01-26"

    def test_closing_again_later_does_not_pass_for_a_new_inspection(self):
        self.close(self.order)
        self.go_to("2031-02-20")
        self.order.stage_id = self.done_stage
        self.order.stage_id = self.started_stage
        self.order.stage_id = self.done_stage
        self.assertEqual(self.point.next_due_on, day("2031-04-15"))
        self.assertEqual(self.order.close_date, day("2031-01-15"))

    def test_an_answer_cannot_be_emptied_once_the_next_order_is_started(self):
        self.close(self.order)
        self.go_to("2031-04-01")
        self.open_orders().with_user(self.technician).stage_id = self.started_stage
        self.order.stage_id = self.first_stage
        with self.refused("Cancel that order first"):
            self.welds.result = False

    def test_record_of_an_inspection_is_deleted_by_managers_only(self):
        self.close(self.order)
        with self.refused("Only a risk manager"):
            self.order.with_user(self.planner).unlink()
        self.order.with_user(self.manager).unlink()
        self.assertEqual(self.dates(), ["2031-01-15"])

    def test_order_cannot_leave_the_plan_by_a_side_door(self):
        copy = self.order.with_user(self.planner).copy()
        self.assertFalse(copy.risk_line_ids or copy.risk_origin)
        with self.refused("recur through"):
            self.order.recurring_maintenance = True
        with self.refused("belongs to its machine"):
            self.order.equipment_id = self.add_machine()
        with self.refused("holds inspection orders"):
            self.first_stage.done = True
        with self.refused("set by the system"):
            self.welds.task_id = self.bolts.task_id


class TestFindings(RiskCase):
    def setUp(self):
        super().setUp()
        vibration = {"reading_check": "range", "reading_min": 0, "reading_max": 4.5}
        self.point = self.add_point(vibration, PENETRANT, zone=3)
        self.penetrant = self.point.task_ids[1]
        self.order = self.open_orders().with_user(self.technician)
        self.line = self.order.risk_line_ids

    def test_finding_raises_one_request_a_follow_up_and_a_review(self):
        photo = io.BytesIO()
        Image.new("RGB", (4, 4)).save(photo, "PNG")
        self.line.result = "finding"
        self.line.write({"note": "Crack <b>40 mm</b>", "photo": base64.b64encode(photo.getvalue())})
        self.close(self.order)
        self.order.stage_id = self.first_stage
        self.close(self.order)
        corrective = self.requests("finding")
        self.assertRecordValues(
            corrective,
            [{"maintenance_type": "corrective", "priority": "3", "company_id": self.company.id}],
        )
        self.assertIn("Crack &lt;b&gt;40 mm", corrective.description)
        self.assertTrue(corrective.with_user(self.technician).risk_finding_photo)
        self.assertEqual(self.open_orders().risk_line_ids.task_id, self.penetrant)
        self.assertEqual(self.dates(), ["2031-01-15"])
        self.assertIn("Finding on 15 Jan 2031", self.point.review_reason)
        self.assertEqual(len(self.alerts(self.point.approved_assessment_id, "review")), 1)
        self.assertEqual(self.point.history_line_ids, self.line)

    def test_follow_up_stays_until_it_is_done(self):
        self.close(self.order, "finding")
        self.close(self.open_orders(), "skipped")
        follow_up = self.open_orders()
        self.close(follow_up, "finding")
        self.assertFalse(self.penetrant.due_on or self.open_orders())
        follow_up.with_user(self.technician).stage_id = self.first_stage
        self.assertFalse(self.penetrant.due_on)
        follow_up.risk_line_ids.result = "skipped"
        self.assertEqual(self.penetrant.due_on, day("2031-01-15"))

    def test_mistaken_finding_can_be_taken_back(self):
        self.line.result = "finding"
        self.line.result = "ok"
        self.assertFalse(self.open_orders("finding") or self.penetrant.due_on)
        self.assertFalse(self.point.review_needed)
        self.line.result = "finding"
        self.assertEqual(len(self.open_orders("finding")), 1)
        self.assertEqual(len(self.requests("finding")), 1)

    def test_started_repair_outlives_its_finding(self):
        self.line.result = "finding"
        self.requests("finding").with_user(self.technician).stage_id = self.started_stage
        self.line.result = "ok"
        self.assertEqual(len(self.open_orders("finding")), 1)

    def test_reading_beyond_its_limits_is_a_finding(self):
        self.line.write({"reading": 0, "result": "ok"})
        self.assertTrue(self.line.has_reading)
        self.line.reading = 4.6
        self.assertEqual(self.line.result, "finding")
        self.assertIn("Reading: 4.6", self.requests("finding").description)
        with self.refused("outside its limits", ValidationError):
            self.line.result = "ok"
        self.line.write({"reading": 4.5, "result": "ok"})
        self.assertFalse(self.open_orders("finding"))
