import base64
import re
from typing import Any

from odoo import fields, models

from risk_management import tables

from ...vocabulary import Values, date_words, download_action, interval_words, refusing


class MaintenanceRiskFmeaOutput(models.AbstractModel):
    """Excel and print, for a sheet and for its revisions alike.

    A model that uses it has `_engine_sheet`, `_tables`, `_title` and `_approved_revision`.
    """

    _name = "maintenance.risk.fmea.output"
    _description = "FMEA Export"

    workbook = fields.Binary(compute="_compute_workbook", exportable=False)

    def _compute_workbook(self) -> None:
        for record in self:
            record.workbook = base64.b64encode(record._workbook())

    def _workbook(self) -> bytes:
        sheet = self._engine_sheet()
        with refusing(self.env):
            return tables.write_worksheet(sheet, self._tables().analyse(sheet))

    def action_export_excel(self) -> Values:
        self.ensure_one()
        # A refusal shows here as a message; in the download it would be a bare error page.
        self._workbook()
        name = re.sub(r"[^\w,()-]+", " ", self._title()).strip()
        return download_action(self, "workbook", f"{name}.xlsx")

    def action_print(self) -> Any:
        name = "fmea_report" if self._name == "maintenance.risk.fmea" else "fmea_revision_report"
        return self.env.ref(f"maintenance_risk.{name}").report_action(self, config=False)

    def _report_values(self) -> Values:
        sheet = self._engine_sheet()
        row, mode = self.env["maintenance.risk.fmea.row"], self.env["maintenance.risk.fmea.mode"]
        choices = [row._fields[name] for name in ("priority", "risk_class")]
        choices += [mode._fields[name] for name in ("visibility", "consequence", "strategy")]
        analysis = self._tables().analyse(sheet)
        return {
            "title": self._title(),
            "revision": self._approved_revision(),
            "sheet": sheet,
            "analysis": analysis,
            "components": sorted(
                (tables.joined_path(sheet.path(key)), result.totals)
                for key, result in analysis.components.items()
            ),
            "paths": {m.key: tables.joined_path(sheet.path(m.component)) for m in sheet.modes},
            "rows_of": {mode.key: sheet.rows_of(mode.key) for mode in sheet.modes},
            "labels": dict(c for field in choices for c in field._description_selection(self.env)),
            "span": lambda interval: interval_words(self.env, interval.count, interval.unit),
            "day": lambda day: date_words(self.env, day),
        }
