from odoo import models
from odoo.exceptions import UserError

from risk_management import fmea

from ...vocabulary import Values
from .graph import node_key


class MaintenanceRequest(models.Model):
    _inherit = "maintenance.request"

    def risk_network_starts(self) -> list[Values]:
        """The machine's sheets, the most fitting first, each with what the request says failed."""
        self.ensure_one()
        mode = self.risk_failure_mode_id
        if mode and all(
            row.mode != mode.id for row in mode.sheet_id._in_force()._engine_sheet().rows
        ):
            mode = mode.browse()
        sheets = self.risk_fmea_ids.sorted(
            lambda s: (s != mode.sheet_id, not s.row_count, not s.equipment_id, s.name)
        )
        if not sheets:
            raise UserError(self.env._("No FMEA sheet covers this request's machine."))
        failed = {mode.sheet_id: fmea.NodeId("mode", mode.id)}
        return [
            {
                "sheet_id": sheet.id,
                "name": sheet.name,
                "evidence": {node_key(failed.get(sheet, fmea.SYSTEM)): True},
            }
            for sheet in sheets
        ]
