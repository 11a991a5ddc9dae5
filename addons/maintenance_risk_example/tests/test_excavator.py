from odoo.tests import TransactionCase


class TestExcavator(TransactionCase):
    """Synthesis scores are those of Đenadić 2022, which prints P8's 1.97447 as 1.975."""

    def setUp(self):
        super().setUp()
        self.old = self.env.ref("maintenance_risk_example.excavator_old")
        self.young = self.env.ref("maintenance_risk_example.excavator_young")

    def test_scores_and_zones(self):
        for machine in (self.old, self.young):
            points = machine.risk_weak_point_ids.sorted("code")
            self.assertEqual(
                [round(point.synthesis_score, 3) for point in points],
                [2.958, 3.124, 2.981, 3.319, 2.123, 2.251, 2.772, 1.974],
            )
            self.assertEqual(points.mapped("zone"), list("33451121"))

    def test_old_machine_has_the_tighter_checklist(self):
        def checks(machine):
            lines = machine.maintenance_ids.risk_line_ids
            return {(line.weak_point_id.code, line.name): line.task_id.interval for line in lines}

        old, young = checks(self.old), checks(self.young)
        self.assertEqual(
            (old["P4", "Visual check"], young["P4", "Visual check"]), ("1 week", "1 month")
        )
        self.assertEqual(
            old.keys() ^ young.keys(), {("P7", "Strain-gauge test"), ("P7", "Penetrant test")}
        )

    def test_one_survey_is_open_for_the_expert(self):
        surveys = self.env["maintenance.risk.survey"].search([("state", "=", "open")])
        self.assertEqual([survey.expert_id.login for survey in surveys], ["expert"])
