import base64

from odoo import fields, models
from odoo.addons.maintenance_risk.vocabulary import engine_words, refusing
from odoo.exceptions import UserError

from risk_management.tables import Source
from risk_management.tables.life_file import read_lives
from risk_management.tables.table import without_place

MAX_LIVES = 20_000
NOTES_KEPT = 10


class MaintenanceRiskLifeImport(models.TransientModel):
    _name = "maintenance.risk.life.import"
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

    def action_import(self) -> None:
        self.ensure_one()
        study, content = self.study_id, self.with_context(bin_size=False).file
        if not content:
            raise UserError(self.env._("Choose a CSV or Excel file."))
        name = self.file_name or self.env._("a file")
        source = Source(base64.b64decode(content), name, self.tab or None, self.encoding or None)
        with refusing(self.env):
            read = read_lives(
                source, column=self.column or None, unit=study.unit, max_rows=MAX_LIVES
            )
        if read.unit not in (None, study.unit):
            units = dict(study._fields["unit"]._description_selection(self.env))
            raise UserError(
                self.env._(
                    "The heading in %(file)s gives the lives in “%(theirs)s”, but the study is "
                    "measured in “%(ours)s”. Change one of the two.",
                    file=name,
                    theirs=units.get(read.unit, read.unit),
                    ours=units[study.unit],
                )
            )
        columns = (read.lives.times.tolist(), read.lives.failed, read.lives.counts)
        lives = [
            {"time": time, "ending": "failure" if failed else "running", "count": int(count)}
            for time, failed, count in zip(*columns, strict=True)
        ]
        notes = [
            engine_words(self.env, without_place(note, read.name))
            for note in read.notes[:NOTES_KEPT]
        ]
        if len(read.notes) > NOTES_KEPT:
            notes.append(self.env._("Further notes: %s.", len(read.notes) - NOTES_KEPT))
        today = study.company_id._risk_policy()._today()
        study.source = "file"
        study._replace_lives(lives, {"on": str(today), "file": name, "notes": notes})
