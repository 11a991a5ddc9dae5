import base64

from odoo.tests import tagged

from .. import vocabulary
from . import catalogues
from .common import RiskCase, day

SERBIAN = "sr@latin"


@tagged("post_install", "-at_install")
class TestSerbian(RiskCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.env["res.lang"]._activate_lang(SERBIAN)
        cls.env["ir.module.module"]._load_module_terms(["maintenance_risk"], [SERBIAN])
        cls.serbian = cls.planning(context={"lang": SERBIAN})

    def test_problems_in_a_file_are_in_the_users_language(self):
        content = base64.b64encode(b"Weak point,Lower limit\nAxle,low\n")
        values = {"file": content, "file_name": "plan.csv", "equipment_id": self.machine.id}
        for env, expected in [
            (self.serbian, 'plan.csv, red 2, kolona "Lower limit": "low" nije broj.'),
            (self.planning, 'plan.csv, row 2, column "Lower limit": "low" is not a number.'),
        ]:
            wizard = env["maintenance.risk.import"].create(values)
            wizard.action_preview()
            self.assertIn(expected, wizard.report_html.unescape())

    def test_the_engines_refusals_and_labels_are_too(self):
        with self.refused("Interval ne može biti duži od"):
            vocabulary.to_interval(self.serbian, 5000, "year")
        targets = self.serbian["maintenance.risk.fmea.import.column"]._targets()
        self.assertEqual(dict(targets)["local_effect"], "Lokalna posledica")

    def test_shipped_scales_are_translated(self):
        steps = self.serbian.ref("maintenance_risk.fmea_scale_5").step_ids
        self.assertEqual(steps.sorted("rating")[0].severity, "Bez uticaja na rad")

    def test_dates_and_lists_are_in_latin_letters(self):
        self.assertEqual(vocabulary.date_words(self.serbian, day("2031-05-03")), "3 maj 2031")
        self.assertEqual(vocabulary.month_words(self.serbian, day("2031-05-03")), "maj 2031")
        self.assertEqual(vocabulary.list_words(self.serbian, ["A", "B", "C"]), "A, B i C")

    def test_planning_writes_in_the_companys_language(self):
        self.company.partner_id.lang = SERBIAN
        self.add_point(zone=3)
        order = self.open_orders()
        self.assertTrue(order.name.startswith("Pregled – "), order.name)
        trail = order.with_env(self.serbian).risk_why_html
        self.assertIn("Nalog je planiran za 15 jan 2031", trail)
        self.assertNotRegex(trail, catalogues.CYRILLIC)
