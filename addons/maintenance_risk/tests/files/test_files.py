"""The files here are illustrative."""

import base64
import io
from pathlib import Path

import openpyxl
import polib

from risk_management import tables
from risk_management.tables.history.headings import guess
from risk_management.tables.worksheet.headings import field_for

from ..fmea_common import FmeaCase

CATALOGUE = Path(__file__).parents[2] / "i18n" / "sr@latin.po"


class TestFiles(FmeaCase):
    def test_the_sheets_are_asked_about_and_the_highest_risks_are_stated(self):
        book, file = openpyxl.Workbook(), io.BytesIO()
        for name, rows in {
            "Fan": [("Shakes", 5, 6, 3), ("Stops", 7, 3, 2)],
            "Pump": [("Leaks", 6, 5, 4)],
        }.items():
            sheet = book.create_sheet(name)
            for row in [("Failure mode", "S", "O", "D"), *rows]:
                sheet.append(row)
        book.save(file)
        wizard = self.upload(file.getvalue())
        self.assertEqual(
            ([q["key"] for q in wizard.questions["asked"]], wizard.blocked), (["sheets"], True)
        )
        wizard.answers = {"sheets": "all"}
        wizard.action_read()
        self.assertRegex(
            wizard.report_html, "(?s)Pump / Leaks.*RPN 120.*Shakes.*RPN 90.*Stops.*RPN 42"
        )
        wizard.action_import()
        self.assertFalse(self.upload(file.getvalue()).blocked)

    def test_ratings_after_an_unnamed_action_and_a_mapping_are_kept(self):
        text = b"Vika,Cause,Severity,Occurrence,Severity,Occurrence\nShakes,Dust,7,6,7,2"
        wizard = self.upload(text)
        wizard.column_ids[0].target = "mode"
        sheet = self.planning["maintenance.risk.fmea"].browse(wizard.action_import()["res_id"])
        self.assertEqual((sheet.row_ids.occurrence, sheet.action_ids.occurrence), (6, 2))
        self.assertEqual(self.upload(text).column_ids[0].target, "mode")

    def test_a_list_with_unknown_headings_can_be_mapped(self):
        wizard = self.planning["maintenance.risk.import"].create(
            {"equipment_id": self.machine.id, "file": base64.b64encode(b"Kohde;Zadatak\nAxle;Look")}
        )
        wizard.action_preview()
        self.assertTrue(wizard.blocked)
        wizard.answers = {"column:1": "weak_point"}
        self.assertFalse(wizard.blocked)
        wizard.action_import()
        self.assertEqual(self.machine.risk_weak_point_ids.task_ids.name, "Look")

    def test_our_own_labels_are_known_as_headings_in_serbian(self):
        serbian = {entry.msgid: entry.msgstr for entry in polib.pofile(str(CATALOGUE))}
        for field, label in tables.WORKSHEET_FIELDS.items():
            self.assertEqual(field_for(serbian[label]), field)
        for field, label in tables.HISTORY_FIELDS.items():
            self.assertEqual(guess(serbian.get(label, label)).field, field)
