from odoo.tests import TransactionCase


class TestStops(TransactionCase):
    """The figures are those of Đenadić 2022."""

    def test_periods_and_production_risk(self):
        machine = self.env.ref("maintenance_risk_example.excavator_history")
        periods = machine.risk_period_ids.filtered("import_id").sorted("start_at")
        self.assertEqual(periods.mapped("failure_count"), [44, 122, 94, 56, 42, 95, 62, 42])
        self.assertEqual(
            [round(period.study_availability, 4) for period in periods],
            [0.9179, 0.7895, 0.7615, 0.3762, 0.9274, 0.9229, 0.8310, 0.6987],
        )
        point = machine.risk_weak_point_ids
        self.assertEqual((round(point.synthesis_score, 3), point.zone), (3.022, "3"))
        self.assertIn("87% of the downtime", point.approved_assessment_id.history_html)
        self.assertEqual(machine.risk_open_order_count, 0)
