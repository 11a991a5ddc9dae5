from typing import Any

from odoo import fields, models

from ...leave import trusted
from ...vocabulary import Values


class MaintenanceRiskFmeaRow(models.Model):
    """A row keeps the rating that a proposal replaced, so the network never reads its own."""

    _inherit = "maintenance.risk.fmea.row"

    occurrence_from_network = fields.Boolean(
        readonly=True, help="The occurrence was proposed by the network, and not edited since."
    )
    occurrence_before_network = fields.Integer(
        readonly=True,
        aggregator=None,
        help="The present occurrence was proposed by the network. Where the network uses ratings "
        "as probabilities it still starts from this one, until you edit the occurrence.",
    )

    def write(self, vals: Values) -> Any:
        if "occurrence" not in vals or "occurrence_from_network" in vals:
            return super().write(vals)
        proposed = {row: row.occurrence for row in self.filtered("occurrence_from_network")}
        result = super().write(vals)
        edited = self.filtered(lambda row: proposed.get(row, row.occurrence) != row.occurrence)
        if edited:
            trusted(edited).occurrence_from_network = False
        return result
