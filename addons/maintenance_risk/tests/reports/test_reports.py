import base64
import io
import re
import shutil

import openpyxl
from odoo.exceptions import AccessError
from odoo.tests import HttpCase, tagged
from odoo.tools.pdf import PdfFileReader

from ..common import RiskCase, day

MARKUP = "=1+1 <script>x</script>"


@tagged("post_install", "-at_install")
class TestReports(RiskCase, HttpCase):
    def setUp(self):
        super().setUp()
        self.machine.name = MARKUP
        reading = {"reading_check": "max", "reading_max": 0.004, "instructions": MARKUP}
        self.point = self.add_point(reading, name=MARKUP, description=MARKUP)
        self.answer(self.invite(self.point, self.expert), (4, 4, 4))
        self.first = self.point.draft_assessment_id
        self.first.action_approve()
        self.order = self.open_orders()

    def html(self, name, record, user):
        reports = self.env["ir.actions.report"].with_user(user)
        html = reports._render_qweb_html(f"maintenance_risk.report_{name}", record.ids)[0].decode()
        self.assertNotIn("<script>x", html)
        self.assertIn("&lt;script&gt;x", html)
        return html

    def test_the_risk_report_is_for_planners(self):
        html = self.html("risk", self.machine, self.planner)
        approved = f"Revision 1, by {self.planner.name} on 15 Jan 2031"
        for expected in ("4.000", approved, self.expert.name, "2 months, set by zone 4"):
            self.assertIn(expected, html)
        self.assertRegex(html, r"(?s)<svg.*<th>Interval</th>.*>2 months</td>")
        with self.assertRaises(AccessError):
            self.html("risk", self.machine, self.technician)

    def test_the_checklist_prints_blank_and_filled_in(self):
        self.assertIn("At most 0.004", self.html("checklist", self.order, self.technician))
        self.order.risk_line_ids.with_user(self.technician).reading = 0.0035
        self.close(self.order)
        html = self.html("checklist", self.order, self.technician)
        self.assertRegex(html, r"(?s)>X<.*0\.0035.*Work done on 15 Jan 2031")

    def test_the_survey_form_shows_no_score(self):
        html = self.html("survey_form", self.point, self.technician)
        self.assertRegex(html, r"(?s)Negligible.*Certain.*Occurrence, much more")
        self.assertNotIn("Zone", html)

    def test_as_pdf(self):
        if not shutil.which("wkhtmltopdf"):
            self.skipTest("wkhtmltopdf is not installed")
        reports = self.planning["ir.actions.report"].with_context(force_report_rendering=True)
        with self.allow_pdf_render():
            pdf, _kind = reports._render_qweb_pdf("maintenance_risk.report_risk", self.machine.ids)
        self.assertIn("Ranking", PdfFileReader(io.BytesIO(pdf)).pages[0].extract_text())

    def test_pages_are_numbered_and_keep_their_headings_and_rows(self):
        if not shutil.which("wkhtmltopdf"):
            self.skipTest("wkhtmltopdf is not installed")
        sheet = self.planning["maintenance.risk.fmea"].create(
            {"name": "Long", "equipment_id": self.machine.id}
        )
        sheet.paste_rows(
            "\n".join(f"Leaks\tfirst{n}x {'word ' * (40 + n % 7 * 40)}last{n}x" for n in range(40)),
            ["mode_name", "cause"],
        )
        reports = self.planning["ir.actions.report"].with_context(force_report_rendering=True)
        with self.allow_pdf_render():
            pdf, _kind = reports._render_qweb_pdf("maintenance_risk.report_fmea", sheet.ids)
        pages = ["".join(p.extract_text().split()) for p in PdfFileReader(io.BytesIO(pdf)).pages]
        self.assertGreater(len(pages), 2)
        for number, text in enumerate(pages, 1):
            self.assertIn(f"Page{number}of{len(pages)}", text)
            self.assertIn("Controls", text)
            self.assertEqual(re.findall(r"rst(\d+)x", text), re.findall(r"last(\d+)x", text))
        self.assertEqual("".join(pages).count("last"), 40)

    def test_the_register(self):
        bare = self.add_point(name="Bare")
        registers = self.planning["maintenance.risk.register"]
        registers._download(self.point | bare)
        register = registers.search([], order="id desc", limit=1)
        sheet = openpyxl.load_workbook(io.BytesIO(base64.b64decode(register.workbook))).active
        header, *rows = sheet.iter_rows(min_row=3)
        first, second = ({h.value: c for h, c in zip(header, row, strict=True)} for row in rows)
        self.assertEqual((first["Weak point"].value, first["Weak point"].data_type), (MARKUP, "s"))
        self.assertEqual([first[n].value for n in ("Zone", "Interval")], [4, "2 months"])
        self.assertEqual(first["Due"].value.date(), day("2031-01-15"))
        self.assertEqual([second[n].value for n in ("Weak point", "Zone")], ["Bare", None])
        with self.assertRaises(AccessError):
            register.with_user(self.manager).read(["workbook"])

    def test_a_closed_order_still_leads_to_the_revision_it_was_planned_by(self):
        self.close(self.order)
        second = self.approve(self.point, 5)
        link = "/odoo/risk-assessments/%s"
        self.assertIn(link % self.first.id, self.order.with_user(self.planner).risk_why_html)
        self.go_to("2031-01-20")
        self.assertIn(link % second.id, self.open_orders().with_user(self.planner).risk_why_html)
        shown = self.order.with_user(self.technician).risk_why_html
        self.assertIn("Revision 1 scored 4.000", shown)
        self.assertNotIn("href", shown)
        self.assertNotIn("<script>", shown)
