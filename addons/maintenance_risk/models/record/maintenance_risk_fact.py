from typing import Any

from odoo import api, fields, models

from ...leave import trusted
from ...vocabulary import Values


class MaintenanceRiskFact(models.AbstractModel):
    """Something that happened, with its time and author. No leave lets it change."""

    _name = "maintenance.risk.fact"
    _inherit = ["maintenance.risk.kept"]
    _description = "Recorded Fact"
    _order = "id"

    equipment_id = fields.Many2one(
        "maintenance.equipment",
        "Machine",
        required=True,
        readonly=True,
        index=True,
        ondelete="cascade",
    )
    company_id = fields.Many2one(related="equipment_id.company_id")
    entered_at = fields.Datetime(required=True, readonly=True)
    author_id = fields.Many2one("res.users", "Author's Account", readonly=True)
    author_name = fields.Char("By", readonly=True, help="The name at the time.")

    @api.model
    def _record(self, author: models.Model, vals_list: list[Values]) -> models.Model:
        stamp = {
            "entered_at": fields.Datetime.now(),
            "author_id": author.id,
            # sudo: the author may work for another company than the reader.
            "author_name": author.sudo().name,
        }
        # sudo: no role may create facts, except by doing what they record.
        return trusted(self.sudo()).create([{**stamp, **vals} for vals in vals_list])

    def write(self, vals: Values) -> Any:
        self._refuse_change()
