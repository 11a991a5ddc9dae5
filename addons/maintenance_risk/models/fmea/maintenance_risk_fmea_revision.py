from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError

from risk_management import fmea

from . import snapshot


class MaintenanceRiskFmeaRevision(models.Model):
    """A sheet as it was approved. No field can be written, and no revision deleted."""

    _name = "maintenance.risk.fmea.revision"
    _inherit = ["maintenance.risk.guard", "maintenance.risk.fmea.output"]
    _description = "Approved FMEA Revision"
    _order = "number desc"

    sheet_id = fields.Many2one(
        "maintenance.risk.fmea", required=True, readonly=True, ondelete="restrict", index=True
    )
    company_id = fields.Many2one(related="sheet_id.company_id", store=True)
    number = fields.Integer("Revision", required=True, readonly=True, aggregator=None)
    approved_by_id = fields.Many2one("res.users", readonly=True, ondelete="restrict")
    approved_on = fields.Date(readonly=True)
    snapshot = fields.Json(readonly=True, prefetch=False)

    _one_per_number = models.Constraint(
        "unique(sheet_id, number)", "This revision has been approved already."
    )

    @api.depends("number")
    @api.depends_context("lang")
    def _compute_display_name(self) -> None:
        for revision in self:
            revision.display_name = self.env._("Revision %s", revision.number)

    @api.ondelete(at_uninstall=False)
    def _unlink_never(self) -> None:
        raise UserError(self.env._("An approved revision cannot be deleted."))

    def _engine_sheet(self) -> fmea.Sheet:
        return snapshot.load_sheet(self.snapshot)

    def _tables(self) -> Any:
        return snapshot.load_tables(self.snapshot)

    def _title(self) -> str:
        return str(
            self.env._(
                "%(sheet)s, revision %(number)s", sheet=self.sheet_id.name, number=self.number
            )
        )

    def _approved_revision(self) -> models.Model:
        return self
