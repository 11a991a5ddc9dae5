from odoo.tests import TransactionCase


class TestDriveEngine(TransactionCase):
    """Expected values are the recalculation in tests/data/drive_engine, on the corrected data."""

    def setUp(self):
        super().setUp()
        vehicle = self.env.ref("maintenance_risk_example.vehicle")
        self.study = vehicle.risk_weak_point_ids.life_study_ids

    def test_the_fit(self):
        self.assertEqual((self.study.failure_count, self.study.pattern), (116, "wearing_out"))
        self.assertIn("Shape 2.211, Scale 464.6", self.study.ranking_html)
        self.assertRegex(self.study.life_table_html, r"(?s)150 to 250<.*?>110<.*?>22<.*?>75.9%<")

    def test_the_optima(self):
        self.assertAlmostEqual(self.study.optimal_interval, 230.96, 2)
        # 1 - 16.328037 / 24.301872
        self.assertIn("32.8% less than running to failure", self.study.advice)
        for criterion, hours in (("availability", 188.89), ("compromise", 226.57)):
            self.study.write({"form": "paper", "criterion": criterion})
            self.assertAlmostEqual(self.study.optimal_interval, hours, 2)

    def test_it_says_why_the_three_optima_coincide(self):
        self.assertIn("costs 5 times as much", self.study.advice)
        for change in ({"repair_hours": 100}, {"repair_hours": 175, "form": "paper"}):
            self.study.write(change)
            self.assertNotIn("the same interval", self.study.advice)

    def test_it_prints_with_its_answer_and_charts(self):
        name = "maintenance_risk_reliability.report_life_study"
        html = self.env["ir.actions.report"]._render_qweb_html(name, self.study.ids)[0].decode()
        self.assertRegex(html, r"(?s)Replace at 231 operating hours.*<svg.*<svg.*Scale 464\.6")
