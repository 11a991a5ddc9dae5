import base64
from collections.abc import Callable
from typing import Any

from odoo import fields, models
from odoo.exceptions import UserError

from risk_management import tables
from risk_management.errors import InputError

from ....vocabulary import Values, download_action, refusing
from .services import ServiceImport
from .surveys import SurveyImport, blank_file
from .weak_points import WeakPointImport

PREVIEW_ROWS = 200


class MaintenanceRiskImport(models.TransientModel):
    _name = "maintenance.risk.import"
    _inherit = ["maintenance.risk.file"]
    _description = "Import of a Spreadsheet"
    _rec_name = "file_name"

    company_id = fields.Many2one("res.company", required=True, default=lambda s: s.env.company)
    subject = fields.Selection(
        [
            ("weak_points", "Weak points and tasks"),
            ("services", "Services and their steps"),
            ("surveys", "Survey answers"),
        ],
        "The File Holds",
        required=True,
        default="weak_points",
    )
    library_id = fields.Many2one("maintenance.risk.library", "Into", ondelete="cascade")
    equipment_id = fields.Many2one("maintenance.equipment", "Machine", ondelete="cascade")
    file = fields.Binary(attachment=False)
    file_name = fields.Char()
    tab = fields.Char("Excel Tab", help="Needed only if the workbook has several.")
    encoding = fields.Char(help="Needed only if letters come out wrong, such as cp1250.")
    report_html = fields.Html("Result", readonly=True)
    blocked = fields.Boolean(readonly=True)
    blank = fields.Binary(compute="_compute_blank", exportable=False)

    def _compute_blank(self) -> None:
        for wizard in self:
            wizard.blank = base64.b64encode(wizard._blank())

    def _blank(self) -> bytes:
        if self.subject == "weak_points":
            return tables.blank_weak_points(with_machines=not self.library_id)
        if self.subject == "services":
            return tables.blank_services(with_machines=not self.library_id)
        if not self.equipment_id.risk_weak_point_ids:
            raise UserError(self.env._("Choose a machine with weak points, to list its questions."))
        return blank_file(self.equipment_id.risk_weak_point_ids.sorted("id"))

    def action_download_blank(self) -> Values:
        self.ensure_one()
        # A refusal shows here as a message; in the download it would be a bare error page.
        self._blank()
        name = dict(self._fields["subject"]._description_selection(self.env))[self.subject]
        return download_action(self, "blank", f"{name}.xlsx")

    def _file_kind(self) -> str:
        return f"{self._name} {self.subject}"

    def write(self, vals: Values) -> Any:
        result = super().write(vals)
        if "answers" in vals:
            for wizard in self.filtered("report_html"):
                wizard.with_context(risk_on_screen=True).action_preview()
        return result

    def _importer(self) -> Callable[[models.Model, tables.Source], Any]:
        if self.subject == "surveys" and self.library_id:
            raise UserError(self.env._("A library keeps no survey answers."))
        kinds = {"weak_points": WeakPointImport, "services": ServiceImport, "surveys": SurveyImport}
        return kinds[self.subject]

    def _run(self, interview: tables.Interview | None = None) -> Any:
        self.ensure_one()
        with refusing(self.env):
            run = self._importer()(self, self._source(interview))
        if not run.preview and not run.errors:
            raise UserError(self.env._("The file has nothing to import."))
        return run

    def action_preview(self) -> Values:
        interview = self._interview()
        try:
            run = self._run(interview)
        except UserError as error:
            # An answer, or another mapping, may yet make the file readable.
            if not interview.asked and not interview.columns:
                raise
            cause = error.__cause__
            problem = self._problem_words(cause) if isinstance(cause, InputError) else str(error)
            report = self.env["ir.qweb"]._render(
                "maintenance_risk.import_problem", {"problem": problem}
            )
            self.write({"report_html": report, "blocked": True})
        else:
            values = {"run": run, "rows": run.preview[:PREVIEW_ROWS]}
            report = self.env["ir.qweb"]._render("maintenance_risk.import_report", values)
            self.write({"report_html": report, "blocked": bool(run.errors)})
        self.questions = self._prepare_questions(interview, with_columns=True)
        return self._reopen()

    def action_back(self) -> Values:
        self.write({"report_html": False, "answers": False})
        return self._reopen()

    def _reopen(self) -> Values:
        action = self.env["ir.actions.act_window"]._for_xml_id("maintenance_risk.import_action")
        return {**action, "res_id": self.id}

    def action_import(self) -> Any:
        # Checked again, as the records may have changed since the preview.
        interview = self._interview()
        run = self._run(interview)
        if run.errors:
            raise UserError("\n".join(run.errors))
        self._remember(interview)
        return run.carry_out()
