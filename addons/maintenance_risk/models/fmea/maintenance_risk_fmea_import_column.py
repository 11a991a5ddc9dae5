from odoo import fields, models

from risk_management import tables

from ...vocabulary import engine_words


class MaintenanceRiskFmeaImportColumn(models.TransientModel):
    _name = "maintenance.risk.fmea.import.column"
    _description = "Column of an Imported Worksheet"
    _rec_name = "heading"

    import_id = fields.Many2one("maintenance.risk.fmea.import", required=True, ondelete="cascade")
    company_id = fields.Many2one(related="import_id.company_id", store=True)
    number = fields.Integer(help="From 0.")
    heading = fields.Char("Column in the File")
    sample = fields.Char("First Values")
    guess = fields.Char()
    target = fields.Selection("_targets", "Read As")

    def _targets(self) -> list[tuple[str, str]]:
        labels = tables.WORKSHEET_FIELDS.items()
        return [
            *((name, engine_words(self.env, label)) for name, label in labels),
            ("calculated", self.env._("A result, worked out anew")),
        ]
