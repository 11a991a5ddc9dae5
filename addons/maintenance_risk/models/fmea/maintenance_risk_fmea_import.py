import heapq
from pathlib import PurePath
from typing import Any

from odoo import Command, api, fields, models
from odoo.exceptions import UserError

from risk_management import fmea, tables
from risk_management.errors import InputError

from ...vocabulary import Values, engine_words, refusing

PREVIEW_ROWS = 8
TOP_RISKS = 3


class MaintenanceRiskFmeaImport(models.TransientModel):
    _name = "maintenance.risk.fmea.import"
    _inherit = ["maintenance.risk.file"]
    _description = "FMEA Import"
    _rec_name = "file_name"

    company_id = fields.Many2one("res.company", required=True, default=lambda s: s.env.company)
    file = fields.Binary(attachment=False)
    file_name = fields.Char()
    tab = fields.Char("Excel Tab", help="Needed only if the workbook has several.")
    encoding = fields.Char(help="Needed only if letters come out wrong, such as cp1250.")
    sheet_id = fields.Many2one("maintenance.risk.fmea", "Into", ondelete="cascade")
    name = fields.Char("Sheet's Name")
    equipment_id = fields.Many2one("maintenance.equipment", "Machine")
    category_id = fields.Many2one("maintenance.equipment.category", "Equipment Category")
    scale_id = fields.Many2one("maintenance.risk.fmea.scale", ondelete="cascade")
    scale_note = fields.Char()
    column_ids = fields.One2many("maintenance.risk.fmea.import.column", "import_id", "Columns")
    report_html = fields.Html("Result", compute="_compute_report", sanitize=False)
    blocked = fields.Boolean(compute="_compute_report")
    questions = fields.Json(compute="_compute_report", store=False)
    was_read = fields.Boolean()
    adding = fields.Boolean(help="The sheet keeps the rows that the file lacks.")

    def _content(self) -> bytes:
        return self._origin.with_context(bin_size=False).file or b""

    def _chosen(self) -> dict[int, str | None]:
        # Only the user's own choices, so that a column nobody mapped is still reported.
        return {c.number: c.target or None for c in self.column_ids if c.target != c.guess}

    def _read(self, interview: tables.Interview) -> tables.Worksheet:
        scale = self.scale_id._engine_scale() if self.scale_id else None
        return tables.read_worksheet(self._source(interview), columns=self._chosen(), scale=scale)

    @api.depends("column_ids.target", "scale_id", "answers", "was_read")
    @api.depends_context("lang")
    def _compute_report(self) -> None:
        for wizard in self:
            wizard.report_html, wizard.blocked, wizard.questions = False, True, False
            if wizard.column_ids or wizard.was_read:
                interview = wizard._interview()
                values = wizard._prepare_report(interview)
                if wizard.column_ids:
                    # The columns are those of the sheets that were chosen before.
                    interview.asked.pop("sheets", None)
                    wizard.blocked = bool(values["errors"])
                    template = "maintenance_risk.fmea_import_report"
                    wizard.report_html = self.env["ir.qweb"]._render(template, values)
                wizard.questions = wizard._prepare_questions(interview)

    def _prepare_report(self, interview: tables.Interview) -> Values:
        try:
            read = self._read(interview)
        except InputError as error:
            return {"errors": [self._problem_words(error)], "warnings": [], "sheet": None}
        sheet, into = read.sheet, self.sheet_id._origin
        warnings = [*(p.message for p in read.problems if not p.blocking), *read.notes]
        values: Values = {
            "errors": [engine_words(self.env, p.message) for p in read.problems if p.blocking],
            "warnings": [engine_words(self.env, warning) for warning in warnings],
            "sheet": sheet,
        }
        if sheet:
            values["rows"] = [self._preview_row(sheet, row) for row in sheet.rows[:PREVIEW_ROWS]]
            values["top"] = self._top_risks(sheet)
            known = len(into._matches(sheet)[-1]) if into else 0
            values["updated"] = self.adding and known
            values["removed"] = not self.adding and len(into.row_ids) - known
        return values

    def _preview_row(self, sheet: fmea.Sheet, row: fmea.Row) -> list[Any]:
        mode, ratings = sheet.mode(row.mode), (row.severity, row.occurrence, row.detection)
        path = tables.joined_path(sheet.path(mode.component))
        return [row.key, path, mode.name, row.cause, *ratings, fmea.rpn(*ratings)]

    def _top_risks(self, sheet: fmea.Sheet) -> list[list[Any]]:
        """By RPN, and by severity where rows have none."""

        def risk(row: fmea.Row) -> tuple[int, int, int]:
            rpn = fmea.rpn(row.severity, row.occurrence, row.detection)
            return rpn or 0, row.severity or 0, row.occurrence or 0

        rated = (row for row in sheet.rows if any(risk(row)))
        return [self._preview_row(sheet, row) for row in heapq.nlargest(TOP_RISKS, rated, key=risk)]

    def action_read(self) -> Values:
        self.ensure_one()
        self.was_read = True
        with refusing(self.env):
            try:
                preview = tables.preview_worksheet(self._source())
                proposed = tables.read_worksheet(self._source())
            except tables.Unanswered:
                return self._reopen()
        columns = [
            {
                "number": number,
                "heading": heading,
                "sample": " | ".join([row[number] for row in preview.rows if row[number]][:3]),
                "guess": target,
                "target": target,
            }
            for number, (heading, target) in enumerate(
                zip(preview.headings, preview.fields, strict=True)
            )
        ]
        self.write(
            {
                "name": self.name or PurePath(self.file_name or "").stem,
                "column_ids": [Command.clear(), *map(Command.create, columns)],
                **self._proposed_scale(proposed),
            }
        )
        return self._reopen()

    def _proposed_scale(self, read: tables.Worksheet) -> Values:
        top, own = read.scale.top, self.sheet_id.scale_id
        # Low ratings alone do not show that a sheet with rows has changed its scale.
        if len(own.step_ids) == top or (self.sheet_id.row_ids and read.scale_source != "heading"):
            return {"scale_id": own.id, "scale_note": self.env._("The sheet's own scale.")}
        notes = {
            "heading": self.env._("Proposed because a heading says 1 to %s.", top),
            "ratings": self.env._("Proposed from the highest rating in the file. Check it."),
        }
        shipped = self.env.ref(f"maintenance_risk.fmea_scale_{top}", False)
        return {"scale_id": shipped and shipped.id, "scale_note": notes.get(read.scale_source)}

    def action_back(self) -> Values:
        self.column_ids.unlink()
        return self._reopen()

    def _reopen(self) -> Values:
        action = self.env["ir.actions.act_window"]._for_xml_id(
            "maintenance_risk.fmea_import_action"
        )
        return {**action, "res_id": self.id}

    def action_import(self) -> Any:
        self.ensure_one()
        if not self.scale_id:
            raise UserError(self.env._("Read the file and choose its scale first."))
        interview = self._interview()
        with refusing(self.env):
            content = self._read(interview).require()
        read = {column.field for column in interview.columns}
        # Ratings after an action are kept on the action, even if the file names none.
        read |= {"action" for field in read if field and field.endswith("_after")}
        self._remember(interview, self._chosen())
        sheet = self.sheet_id or self.sheet_id.create(
            {
                "name": self.name or self.file_name,
                "company_id": (self.equipment_id.company_id or self.company_id).id,
                "equipment_id": self.equipment_id.id,
                "category_id": self.category_id.id,
            }
        )
        sheet._load(content, read, self.scale_id, self.adding)
        sheet.message_post(
            body=self.env._(
                "Imported %(file)s. Rows: %(count)s.", file=self.file_name, count=len(content.rows)
            )
        )
        if self.adding:
            return {"type": "ir.actions.act_window_close"}
        return {**sheet.get_formview_action(), "target": "main"}
