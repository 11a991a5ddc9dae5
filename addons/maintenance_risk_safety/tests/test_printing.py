import io
import shutil

from odoo.tests import HttpCase, tagged
from odoo.tools.pdf import PdfFileReader

from .common import SafetyCase


@tagged("post_install", "-at_install")
class TestPrinting(SafetyCase, HttpCase):
    def setUp(self):
        super().setUp()
        self.control = self.chart()
        self.incident(0.02, 1, name="Relay <b>stuck</b>")
        self.bring_to_check(self.entries())

    def check(self, report, records, *expected):
        reports, name = self.planning["ir.actions.report"], f"maintenance_risk_safety.{report}"
        html = reports._render_qweb_html(name, records.ids)[0].decode()
        self.assertNotIn("<b>stuck", html)
        for words in expected:
            self.assertIn(words, html)
        if shutil.which("wkhtmltopdf"):
            printing = reports.with_context(force_report_rendering=True)
            pdf = printing._render_qweb_pdf(name, records.ids)[0]
            text = "".join(page.extract_text() for page in PdfFileReader(io.BytesIO(pdf)).pages)
            for words in expected:
                self.assertIn("".join(words.split()), "".join(text.split()))

    def test_the_chart(self):
        self.check("control_chart_report", self.control, "Limit 0.007973", "3.1454", "stuck")

    def test_the_register(self):
        self.check("register_report", self.entries(), "Wet relay", "Too early", "14 Jan 2031")

    def test_the_indicators(self):
        indicators = self.planning["maintenance.risk.safety.indicators"].create({})
        self.check("indicators_report", indicators, "Digger", "16 Jan 2030")
