from odoo.tests import Form

from .common import SafetyCase


class TestRatings(SafetyCase):
    def setUp(self):
        super().setUp()
        self.a, self.b, self.c = self.three_barriers()
        self.stall = self.tree(self.a, self.b, self.c, consequence=1000)

    def test_ticks_give_the_rating(self):
        incident = self.report()
        with Form(incident) as form:
            form.kind, form.tree_id = "disturbance", self.stall
            self.assertIn("0.001 (1 in 1,000)", form.working)
            form.held_barrier_ids.add(self.a)
            form.failed_barrier_ids.add(self.a)
            form.held_barrier_ids.add(self.b)
            self.assertIn("1 × 0.05 × 0.2", form.working)
        self.assertEqual((incident.held_barrier_ids, incident.consequence), (self.b, 1000))
        self.assertAlmostEqual(incident.rating, 0.01)
        self.assertIn("Rating: – → 0.01", "".join(incident.message_ids.mapped("body")))

    def test_a_barrier_that_held_can_count_as_certain(self):
        self.stall.held_rule = "certain"
        incident = self.incident(tree_id=self.stall.id, held_barrier_ids=self.b.ids)
        self.assertIs(type(incident.rating), float)
        self.assertEqual(incident.rating, 0)
        self.assertEqual(self.incidents.search([("rating", "!=", False)]), incident)

    def test_a_recorded_rating_outlives_edits_to_the_tree(self):
        incident = self.incident(tree_id=self.stall.id, failed_barrier_ids=self.a.ids)
        self.assertFalse(incident.tree_changed)
        self.c.probability = 0.5
        self.stall.step_ids[0].unlink()
        self.stall.write({"held_rule": "certain", "consequence": 5})
        self.a.active = False
        incident.write({"name": "Renamed", "tree_id": self.stall.id})
        self.env.invalidate_all()
        self.assertAlmostEqual(incident.rating, 0.01)
        self.assertEqual((incident.tree_changed, incident.consequence), (True, 1000))
        incident.failed_barrier_ids += self.b
        self.assertAlmostEqual(incident.rating, 0.2)
        incident.action_rate_again()
        self.assertAlmostEqual(incident.rating, 0.5)
        self.assertEqual(incident.failed_barrier_ids, self.b)

    def test_an_entered_rating_takes_the_trees_place(self):
        incident = self.incident(tree_id=self.stall.id, failed_barrier_ids=self.a.ids)
        with self.refused("first clear the event tree"):
            incident.rating = 0.3
        incident.write({"tree_id": False, "rating": 0.3})
        self.assertEqual((incident.rating, len(incident.failed_barrier_ids)), (0.3, 0))
        incident.tree_id = self.stall
        self.assertAlmostEqual(incident.rating, 0.001)
        incident.tree_id = False
        self.assertIs(incident.rating, False)

    def test_an_import_tells_zero_from_no_rating(self):
        columns = ["name", "equipment_id", "occurred_at", "kind", "rating"]
        rows = [["Jam", "Digger", "2030-05-01 10:00:00", "Disturbance", r] for r in ("0", "", "2")]
        refused = self.incidents.load(columns, rows)
        self.assertIn("from 0 to 1, not 2", refused["messages"][0]["message"])
        self.assertFalse(self.incidents.search([]))
        loaded = self.incidents.browse(self.incidents.load(columns, rows[:2])["ids"])
        self.assertEqual([repr(incident.rating) for incident in loaded], ["0.0", "False"])

    def test_bad_input(self):
        elsewhere = self.add_point(machine=self.add_machine(name="Other"))
        ticked = {"tree_id": self.stall.id, "failed_barrier_ids": self.a.ids}
        for message, values in (
            ("from 0 to 1, not 5", {"rating": 5}),
            ("from 0 to 1, not nan", {"rating": float("nan")}),
            ("a disturbance, a mishap or an accident", {"rating": 0, "kind": False}),
            ("Choose the event tree", {"failed_barrier_ids": self.a.ids}),
            ("cannot both", {**ticked, "held_barrier_ids": self.a.ids}),
            ("not in this tree", {**ticked, "held_barrier_ids": self.barrier("Odd").ids}),
            ("another machine", {"weak_point_id": elsewhere.id}),
        ):
            with self.refused(message):
                self.incident(**values)
        self.assertFalse(self.incidents.search([]))
