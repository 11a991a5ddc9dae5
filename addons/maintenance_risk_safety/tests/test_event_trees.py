from odoo import Command
from odoo.tests import Form

from .common import SafetyCase


class TestEventTrees(SafetyCase):
    def setUp(self):
        super().setUp()
        self.a, self.b, self.c = self.three_barriers()

    def test_a_tree_is_drawn_while_it_is_entered(self):
        with Form(self.planning["maintenance.risk.event.tree"]) as form:
            form.name, form.equipment_id = "Stall", self.machine
            self.assertIn("Add a step", form.problem)
            for barrier in (self.a, self.b, self.c):
                with form.step_ids.new() as step:
                    step.barrier_id = barrier
            self.assertIn("0.001 (1 in 1,000)", form.summary)
            self.assertRegex(form.drawing, r"(?s)3\. Stop.*holds: 0\.95.*Accident")
        self.assertEqual(form.record.step_ids.mapped("number"), [1, 2, 3])
        self.assertFalse(form.record.single_failure)
        self.assertAlmostEqual(form.record.copy().rating, 0.001)

    def test_different_barriers_on_different_paths(self):
        tree = self.tree(
            (self.a, {"if_holds": "next", "if_fails": "step", "fails_step": 3}),
            (self.b, {"if_fails": "accident"}),
            (self.c, {"if_holds": "mishap"}),
        )
        self.assertAlmostEqual(tree.rating, 0.9 * 0.05 + 0.1 * 0.2)
        self.assertTrue(tree.single_failure)
        self.assertEqual(tree.warning, "A single failure reaches an accident: Clutch.")
        self.assertEqual(tree.drawing.count("Single failure"), 1)
        self.b.probability = 0.5
        self.assertAlmostEqual(tree.rating, 0.9 * 0.5 + 0.1 * 0.2)

    def test_a_tree_is_judged_whole(self):
        tree = self.tree(self.a, self.b)
        first, second = tree.step_ids
        with self.refused("Two steps have the number 2"):
            first.number = 2
        with self.refused("No path leads to step 2"):
            first.if_fails = "accident"
        with self.refused("Step 2 must lead to an end or to a step with a higher"):
            second.write({"if_fails": "step", "fails_step": 1})
        with self.refused("Add a step"):
            tree.step_ids.unlink()
        tree.step_ids = [
            Command.update(first.id, {"number": 2}),
            Command.update(second.id, {"number": 1}),
        ]
        self.assertIn("1. Clutch", tree.drawing)

    def test_barriers_must_fit(self):
        other = self.add_machine(name="Other")
        with self.refused("belong to the tree's machine"):
            self.tree(self.a, equipment_id=other.id)
        self.tree(self.a)
        for change in ({"active": False}, {"equipment_id": other.id}):
            with self.refused("“Stall” uses “Switch”"):
                self.a.write(change)
        with self.refused("either a machine or a category"):
            self.barrier("Nowhere", equipment_id=False)
        for probability in (False, -0.1, 5, float("nan")):
            with self.refused("from 0 to 1"):
                self.barrier("Odd", probability)

    def test_a_categorys_tree_serves_its_machines(self):
        category = self.planning["maintenance.equipment.category"].create({"name": "Diggers"})
        shared = {"equipment_id": False, "category_id": category.id}
        tree = self.tree(self.barrier("Brake", 0.3, **shared), **shared)
        with self.refused("belongs to another machine"):
            self.incident(tree_id=tree.id)
        self.machine.category_id = category
        self.assertAlmostEqual(self.incident(tree_id=tree.id).rating, 0.3)
        self.assertEqual(self.machine.with_user(self.technician).risk_event_tree_ids, tree)

    def test_names_stay_text(self):
        self.a.name = "<b>Guard</b>"
        self.assertIn("&lt;b&gt;Guard", self.tree(self.a).drawing)
