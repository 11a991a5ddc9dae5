import base64
import io
import shutil
from pathlib import Path

import openpyxl
from odoo.exceptions import ValidationError
from odoo.tests import HttpCase, tagged
from odoo.tools.pdf import PdfFileReader

from ..fmea_common import WORKSHEET, FmeaCase

REAL_FILE = Path(__file__).parents[5] / "shared" / "outside" / "fmea_uwa_combined.csv"


class TestImport(FmeaCase):
    def test_preview_reports_and_saves_nothing(self):
        wizard = self.upload(WORKSHEET.replace("Leaks", "<i>Curi ulje, čep</i>").encode("utf-16"))
        self.assertEqual(wizard.scale_id.name, "1 to 10")
        self.assertIn("8 x 1 x 3 = 24", wizard.report_html)
        self.assertIn("&lt;i&gt;Curi ulje, čep", wizard.report_html)
        self.assertFalse(self.planning["maintenance.risk.fmea"].search([]))

    def test_every_problem_is_listed_and_nothing_is_imported(self):
        wizard = self.upload(WORKSHEET.replace("Wear;2", "Wear;often").replace(";10;C", ";11;C"))
        self.assertTrue(wizard.blocked)
        self.assertRegex(wizard.report_html, "(?s)row 3.*often.*row 6.*11")
        with self.refused("2 problems", ValidationError):
            wizard.action_import()
        self.assertFalse(self.planning["maintenance.risk.fmea"].search([]))

    def test_file_that_is_no_table_is_refused_with_its_name(self):
        with self.refused("photo.png", ValidationError):
            self.upload(
                (Path(__file__).parents[2] / "static/description/icon.png").read_bytes(),
                name="photo.png",
            )

    def test_user_maps_an_unknown_column(self):
        wizard = self.upload(WORKSHEET.replace("Effect", "Seuraus"))
        self.assertIn("Seuraus", wizard.report_html)
        wizard.column_ids.filtered(lambda column: not column.target).target = "local_effect"
        self.assertNotIn("Seuraus", wizard.report_html)
        sheet = self.planning["maintenance.risk.fmea"].browse(wizard.action_import()["res_id"])
        self.assertEqual(self.cause(sheet, "No grease").local_effect, "Pump stops")

    def test_importing_again_keeps_records_links_and_other_columns(self):
        sheet = self.imported()
        leaks = self.decide(self.mode(sheet, "Leaks"), pf_count=6, failure_rate=2)
        leaks.action_make_task()
        rows = sheet.row_ids
        edited = WORKSHEET.replace("Wear;2;1;10", "WEAR;3;1;15").rsplit("Valves", 1)[0]
        wizard = self.upload(edited, into=sheet)
        self.assertIn("will be removed: 1", wizard.report_html)
        wizard.action_import()
        self.assertEqual((sheet.row_ids, sheet.row_ids[0].rpn), (rows[:3], 15))
        self.assertEqual((leaks.pf_count, leaks.failure_rate, len(leaks.task_ids)), (6, 2, 1))
        self.assertEqual(len(sheet.component_ids), 3)

    def test_real_worksheet(self):
        if not REAL_FILE.exists():
            self.skipTest("The real worksheet is not part of the project.")
        wizard = self.upload(REAL_FILE.read_bytes())
        self.assertEqual(wizard.scale_id.name, "1 to 5")
        self.assertIn("2 x 2 x 3 = 12", wizard.report_html)
        sheet = self.planning["maintenance.risk.fmea"].browse(wizard.action_import()["res_id"])
        self.assertEqual((len(sheet.row_ids), sheet.row_ids[287].rpn), (330, 12))
        self.assertEqual(len(sheet.component_ids.filtered(lambda c: not c.parent_id)), 7)
        self.assertFalse(any(sheet.row_ids.mapped("priority")))


@tagged("post_install", "-at_install")
class TestExport(FmeaCase, HttpCase):
    def full_sheet(self):
        sheet = self.imported()
        sheet.write({"hours": 8760, "pass_up": 0.9})
        row = self.cause(sheet, "Wear")
        row.write({"notes": "=1+1 <b>x</b>", "probability": 0, "failure_rate": 1e-3})
        row.component_id.parent_id.needed = 1
        self.decide(row.mode_id, pf_count=5, task_count=2)
        self.row(sheet, "Pump > Seal", "Cracks", False)
        row.action_ids.create(
            {
                "row_id": row.id,
                "description": "Change the grade",
                "user_id": self.technician.id,
                "deadline": "2031-02-03",
                "occurrence": 1,
            }
        )
        return sheet

    def contents(self, sheet):
        def values(records):
            return [
                {
                    name: str(record[name])
                    for name, field in record._fields.items()
                    if field.store
                    and field.type in ("char", "float", "integer", "selection", "date")
                    if name not in ("id", "sequence")
                }
                for record in records.sorted()
            ]

        parts = sheet.row_ids, sheet.mode_ids, sheet.component_ids, sheet.action_ids
        return [*map(values, parts), sheet.hours, sheet.pass_up, sheet.action_ids.user_id]

    def test_workbook_downloads_and_imports_back_unchanged(self):
        sheet = self.full_sheet()
        self.authenticate(self.technician.login, self.technician.login)
        content = self.url_open(sheet.action_export_excel()["url"]).content
        cells = [c for row in openpyxl.load_workbook(io.BytesIO(content)).active for c in row]
        self.assertEqual([c.data_type for c in cells if c.value == "=1+1 <b>x</b>"], ["s"])
        copy = self.imported(content, name="pump.xlsx")
        self.assertEqual(self.contents(copy), self.contents(sheet))

    def test_old_revision_is_exported_as_it_was(self):
        sheet = self.imported()
        sheet.action_approve()
        sheet.action_new_revision()
        sheet.row_ids.severity = 1
        old = self.imported(base64.b64decode(sheet.revision_ids.workbook), name="old.xlsx")
        self.assertEqual(old.row_ids.mapped("rpn"), [10, 288, 24, 60])

    def test_report(self):
        sheet = self.full_sheet()
        sheet.action_approve()
        reports = self.planning["ir.actions.report"]
        for name, record in (("fmea_report", sheet), ("fmea_revision_report", sheet.revision_ids)):
            html = reports._render_qweb_html(f"maintenance_risk.{name}", record.ids)[0].decode()
            for expected in (
                "revision 1",
                "Approved by",
                "RPN sum 298",
                "&lt;b&gt;x",
                "RPN after 5",
            ):
                self.assertIn(expected, html)
        if shutil.which("wkhtmltopdf"):
            with self.allow_pdf_render():
                printing = reports.with_context(force_report_rendering=True)
                pdf = printing._render_qweb_pdf("maintenance_risk.fmea_report", sheet.ids)[0]
            text = PdfFileReader(io.BytesIO(pdf)).pages[0].extract_text()
            self.assertIn("Dryrunning", "".join(text.split()))
