from odoo.tests import TransactionCase


class TestGasDetectorNetwork(TransactionCase):
    def test_technician_sees_the_recomputed_figures(self):
        """They are the variant `two_gates` of tests/data/gas_detector/recomputed_nodes.csv."""
        env = self.env(user=self.env.ref("maintenance_risk_example.user_technician"))
        sheet = env.ref("maintenance_risk_example.gas_detector").risk_fmea_ids
        read = sheet.network_read({"system": True})
        nodes = {node["key"]: node for node in read["nodes"]}
        cause = sheet.row_ids.filtered(lambda row: row.reference == "43")
        unknown = sheet.component_ids.filtered(lambda component: component.name == "Unknown")
        self.assertEqual(len(nodes), 84)
        self.assertEqual(nodes["system"]["before_text"], "17.15%")
        self.assertEqual(nodes[f"component-{unknown.id}"]["after_text"], "55.25%")
        self.assertEqual(read["causes"][0], f"cause-{cause.id}")
        self.assertEqual(nodes[f"cause-{cause.id}"]["after_text"], "17.21%")
