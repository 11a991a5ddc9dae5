from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError

from ...leave import is_trusted, trusted
from ...vocabulary import Values


class MaintenanceRiskFmeaPart(models.AbstractModel):
    """Something on a sheet. It changes only in a draft, and each change refreshes the results."""

    _name = "maintenance.risk.fmea.part"
    _inherit = ["maintenance.risk.guard"]
    _description = "Part of an FMEA Sheet"
    # What may still be recorded on an approved sheet.
    _open_fields: frozenset[str] = frozenset()

    sheet_id = fields.Many2one(
        "maintenance.risk.fmea", required=True, ondelete="cascade", index=True
    )
    company_id = fields.Many2one(related="sheet_id.company_id", store=True)
    sheet_state = fields.Selection(related="sheet_id.state")

    def _affected_modes(self) -> models.Model:
        """The modes whose stored results depend on these records."""
        return self.env["maintenance.risk.fmea.mode"]

    def _refresh_sheets(self, sheets: models.Model, modes: models.Model) -> None:
        modes = modes.exists()
        for sheet in sheets:
            sheet._refresh(modes.filtered(lambda mode, own=sheet: mode.sheet_id == own))

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        parts = super().create(vals_list)
        if not is_trusted(self):
            parts.sheet_id._check_draft()
            self._refresh_sheets(parts.sheet_id, parts._affected_modes())
        return parts

    def write(self, vals: Values) -> Any:
        if is_trusted(self) or vals.keys() <= self._open_fields:
            return super().write(vals)
        self.check_access("write")
        self.sheet_id.check_access("write")
        self.sheet_id._check_draft()
        if "sheet_id" in vals and self.sheet_id.ids != [vals["sheet_id"]]:
            raise UserError(self.env._("This cannot move to another sheet."))
        before = self._affected_modes()
        result = super().write(vals)
        self._refresh_sheets(self.sheet_id, before | self.exists()._affected_modes())
        return result

    def unlink(self) -> Any:
        if is_trusted(self):
            return super().unlink()
        self.check_access("unlink")
        sheets, modes = self.sheet_id, self._affected_modes()
        sheets._check_draft()
        self._remove()
        self._refresh_sheets(sheets, modes)
        return True

    def _remove(self) -> None:
        """Take these off the sheet. Models that other records point to archive those instead."""
        trusted(self).unlink()

    def _named_by_requests(self, field: str) -> dict[models.Model, int]:
        """How many corrective requests that were not cancelled name each of these."""
        domain = [
            (field, "in", self.ids),
            ("maintenance_type", "=", "corrective"),
            ("risk_state", "!=", "cancelled"),
        ]
        # sudo: the count must not depend on which requests this user happens to follow.
        requests = self.env["maintenance.request"].sudo()
        return dict(requests._read_group(domain, [field], ["__count"]))
