from odoo import api, fields, models


class MaintenanceRiskFileLayout(models.Model):
    """The answers last given for files with the same headings."""

    _name = "maintenance.risk.file.layout"
    _description = "Remembered Answers for a File's Layout"
    _rec_name = "layout"
    _order = "id desc"

    company_id = fields.Many2one(
        "res.company", required=True, ondelete="cascade", default=lambda s: s.env.company
    )
    kind = fields.Char(required=True)
    layout = fields.Char(required=True, index=True)
    answers = fields.Json()

    @api.model
    def _of(self, file: models.Model, layout: str) -> models.Model:
        own = [("company_id", "=", file.company_id.id), ("kind", "=", file._file_kind())]
        return self.search([*own, ("layout", "=", layout)], limit=1)
