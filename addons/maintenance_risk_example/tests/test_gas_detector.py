from odoo.tests import TransactionCase


class TestGasDetector(TransactionCase):
    def test_published_totals_and_the_order(self):
        """The mode RPNs are those of Haramustek 2024, Table 8."""
        machine = self.env.ref("maintenance_risk_example.gas_detector")
        sheet = machine.risk_fmea_ids
        self.assertEqual((len(sheet.row_ids), len(sheet.component_ids)), (59, 5))
        self.assertEqual(
            sorted(sheet.mode_ids.mapped("rpn"), reverse=True),
            [160, 120, 120, *[116] * 3, *[112] * 4, *[105] * 3, 88, 63, 63, 63, 48, 15],
        )
        components = sheet.overview["components"]["bars"]
        self.assertEqual([bar["sum"] for bar in components], [924, 411, 221, 183, 112])
        self.assertEqual(sheet.system_rpn, 1851)
        self.assertEqual(sheet.overview["causes"]["total"], 59)
        self.assertEqual(machine.maintenance_ids.risk_line_ids.name, "Function test")
