from odoo.exceptions import AccessError
from odoo.tests import Form

from .common import SafetyCase


class TestBarriers(SafetyCase):
    def setUp(self):
        super().setUp()
        self.point = self.add_point({"kind": "visual"}, zone=3)
        self.brake = self.barrier("Brake", task_ids=self.point.task_ids.ids)
        self.line = self.open_orders().risk_line_ids.with_user(self.technician)

    def find(self):
        self.line.result = "finding"
        return self.line.corrective_id

    def assert_out(self, out):
        self.assertEqual(
            [
                self.brake.out_of_order,
                bool(self.machine.risk_barrier_warning),
                bool(self.safety_alerts(self.machine, "barrier")),
            ],
            [out] * 3,
        )

    def test_a_finding_warns_and_raises_one_urgent_request(self):
        self.assert_out(False)
        request = self.find()
        self.line.note = "Lining worn through"
        self.assert_out(True)
        self.assertEqual(self.requests("finding"), request)
        self.assertEqual(
            (request.name, request.priority, str(request.schedule_date.date())),
            ("Urgent: restore the safety barrier Brake", "3", "2031-01-15"),
        )
        self.assertRegex(request.description, "should not run.*Lining worn through")
        self.machine.message_subscribe(self.employee.partner_id.ids)
        self.env.invalidate_all()
        warning = Form(self.machine.with_user(self.employee)).risk_barrier_warning
        self.assertIn("“Brake” has been out of order since 15 Jan 2031", warning)

    def test_only_a_repair_restores_it(self):
        request = self.find()
        self.close(self.open_orders())
        request.archive_equipment_request()
        self.assert_out(True)
        with self.refused("Cancel it instead"):
            request.with_user(self.manager).unlink()
        request.reset_equipment_request()
        request.stage_id = self.env.ref("maintenance.stage_4")
        self.assert_out(True)
        request.stage_id = self.done_stage
        self.assert_out(False)
        request.stage_id = self.started_stage
        self.assert_out(True)

    def test_a_planner_can_mark_it_restored(self):
        request = self.find()
        with self.assertRaises(AccessError):
            self.brake.outage_ids.with_user(self.technician).action_mark_restored()
        self.brake.outage_ids.action_mark_restored()
        request.stage_id = self.started_stage
        self.assert_out(False)

    def test_a_finding_taken_back_and_made_again(self):
        first = self.find()
        self.line.result = "ok"
        self.assert_out(False)
        self.assertEqual(self.find(), first)
        self.assert_out(True)
        first.stage_id = self.done_stage
        self.line.result = "ok"
        self.assertNotEqual(self.find(), first)
        self.assert_out(True)

    def test_a_categorys_barrier_is_out_on_one_machine_only(self):
        category = self.planning["maintenance.equipment.category"].create({"name": "Diggers"})
        other = self.add_machine(name="Other", category_id=category.id)
        self.machine.category_id = category
        self.brake.write({"equipment_id": False, "category_id": category.id})
        self.find()
        self.assert_out(True)
        self.assertEqual((other.risk_barrier_warning, self.brake.uninspected), (False, "Other"))
        with self.refused("a machine without this barrier"):
            self.barrier("Guard", equipment_id=other.id, task_ids=self.point.task_ids.ids)

    def test_a_finding_counts_once_its_task_is_linked(self):
        self.brake.task_ids = False
        self.assertIn("Finding at", self.find().name)
        self.assert_out(False)
        self.brake.task_ids = self.point.task_ids
        self.assert_out(True)

    def test_a_barrier_that_is_out_of_order_is_ticked_as_failed(self):
        self.find()
        tree = self.tree(self.brake, self.barrier("Clutch", 0.05))
        for days_ago, rating in ((0, 0.05), (1, 0.005)):
            with Form(self.incident(days_ago=days_ago)) as form:
                form.tree_id = tree
            self.assertAlmostEqual(form.record.rating, rating)
