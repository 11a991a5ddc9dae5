from odoo import api, fields, models
from odoo.addons.maintenance_risk.vocabulary import Values, engine_words, refusing

from risk_management.errors import InputError
from risk_management.tables import Interview, LifeFile, read_lives
from risk_management.tables.table import without_place

MAX_LIVES = 20_000
NOTES_KEPT = 10


class MaintenanceRiskLifeImport(models.TransientModel):
    _name = "maintenance.risk.life.import"
    _inherit = ["maintenance.risk.file"]
    _description = "Import of Lives"
    _rec_name = "study_id"

    study_id = fields.Many2one("maintenance.risk.life.study", required=True, ondelete="cascade")
    company_id = fields.Many2one(related="study_id.company_id")
    unit = fields.Selection(related="study_id.unit")
    file = fields.Binary(attachment=False)
    file_name = fields.Char()
    column = fields.Char("Column of Lives", help="Needed only if it is not named time.")
    tab = fields.Char("Excel Tab", help="Needed only if the workbook has several.")
    encoding = fields.Char(help="Needed only if letters come out wrong, such as cp1250.")
    report_html = fields.Html("Result", compute="_compute_report", sanitize=False)
    questions = fields.Json(compute="_compute_report", store=False)

    @api.depends("file", "column", "tab", "encoding", "answers")
    @api.depends_context("lang")
    def _compute_report(self) -> None:
        for wizard in self:
            wizard.report_html = wizard.questions = False
            if wizard._content():
                interview = wizard._interview()
                template = "maintenance_risk_reliability.life_import_report"
                values = wizard._prepare_report(interview)
                wizard.report_html = self.env["ir.qweb"]._render(template, values)
                wizard.questions = wizard._prepare_questions(interview, with_columns=True)

    def _prepare_report(self, interview: Interview) -> Values:
        try:
            read = self._read(interview)
        except InputError as error:
            return {"problem": self._problem_words(error)}
        shortest, longest = (f"{pick(read.lives.times):.12g}" for pick in (min, max))
        outcome = self.env._(
            "Failed: %(failed)s. Still working: %(working)s. The lives run from %(shortest)s to "
            "%(longest)s.",
            failed=read.lives.failures,
            working=read.lives.censored,
            shortest=shortest,
            longest=longest,
        )
        return {"outcome": outcome, "notes": self._notes(read)}

    def _read(self, interview: Interview) -> LifeFile:
        study, source = self.study_id, self._source(interview)
        read = read_lives(source, column=self.column or None, unit=study.unit, max_rows=MAX_LIVES)
        if read.unit not in (None, study.unit):
            units = dict(study._fields["unit"]._description_selection(self.env))
            raise InputError(
                self.env._(
                    "The heading in %(file)s gives the lives in “%(theirs)s”, but the study is "
                    "measured in “%(ours)s”. Change one of the two.",
                    file=source.name,
                    theirs=units.get(read.unit, read.unit),
                    ours=units[study.unit],
                )
            )
        return read

    def _notes(self, read: LifeFile) -> list[str]:
        notes = [
            engine_words(self.env, without_place(note, read.name))
            for note in read.notes[:NOTES_KEPT]
        ]
        if len(read.notes) > NOTES_KEPT:
            notes.append(self.env._("Further notes: %s.", len(read.notes) - NOTES_KEPT))
        return notes

    def action_import(self) -> None:
        self.ensure_one()
        study, interview = self.study_id, self._interview()
        with refusing(self.env):
            read = self._read(interview)
        columns = (read.lives.times.tolist(), read.lives.failed, read.lives.counts)
        lives = [
            {"time": time, "ending": "failure" if failed else "running", "count": int(count)}
            for time, failed, count in zip(*columns, strict=True)
        ]
        today = study.company_id._risk_policy()._today()
        name = self.file_name or self.env._("a file")
        study.source = "file"
        study._replace_lives(lives, {"on": str(today), "file": name, "notes": self._notes(read)})
        self._remember(interview)
