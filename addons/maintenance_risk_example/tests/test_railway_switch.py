from odoo.tests import TransactionCase


class TestRailwaySwitch(TransactionCase):
    """Expected values are those of Ilić, Pavlović and Belošević, Tables 5 and 9, A1 to A13."""

    def setUp(self):
        super().setUp()
        switch = self.env.ref("maintenance_risk_example.railway_switch")
        self.ranking = self.env["maintenance.risk.ranking"].search(
            [("equipment_id", "=", switch.id)]
        )
        self.elements = self.ranking.element_ids

    def test_ranks_and_closeness(self):
        self.assertEqual(self.elements.mapped("rank"), [5, 2, 11, 12, 10, 13, 1, 8, 2, 9, 4, 7, 6])
        self.assertEqual(
            [round(1000 * (1 - element.risk)) for element in self.elements],
            [314, 120, 599, 641, 534, 889, 78, 484, 120, 522, 242, 391, 384],
        )
        self.assertEqual(self.ranking.summary, "The riskiest: A7 Crossing nose.")

    def test_the_papers_groups_plan_the_switch(self):
        groups = {
            group: {element.name.split()[0] for element in elements} - {"A8"}
            for group, elements in self.elements.grouped("risk_group").items()
        }
        self.assertEqual(
            [groups[group] for group in "1234"],
            [{"A7", "A2", "A9"}, {"A11", "A1", "A13"}, {"A3", "A4", "A5", "A10", "A12"}, {"A6"}],
        )
        points = self.ranking.equipment_id.risk_weak_point_ids
        self.assertEqual(
            (len(points), len(points.filtered("next_due_on").filtered("zone"))), (13, 13)
        )

    def test_weights(self):
        weights = self.ranking.snapshot["result"]["weights"]
        self.assertEqual([round(weight, 2) for weight in weights], [0.51, 0.14, 0.35])

    def test_rpn_ranks(self):
        # By the products of Table 4 in 24ths; A1 (18·5·18) and A12 (15·6·18) tie.
        self.assertEqual(
            self.elements.mapped("rpn_rank"), [9, 2, 7, 12, 6, 13, 1, 8, 2, 11, 4, 9, 5]
        )
