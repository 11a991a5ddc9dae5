from typing import Any

from odoo import Command, api, fields, models

from risk_management import fmea

from ...vocabulary import ZONES, Values, refusing
from .snapshot import Tables


def _zone(result: str, label: str) -> fields.Selection:
    required = result in fmea.RISK_CLASSES
    return fields.Selection(
        ZONES, label, required=required, default=str(fmea.DEFAULT_ZONES[result])
    )


class MaintenanceRiskPolicy(models.Model):
    """The tables that judge a company's FMEA sheets."""

    _inherit = "maintenance.risk.policy"

    fmea_matrix = fields.Json("Risk Matrix", default=lambda self: dict(fmea.DEFAULT_MATRIX))
    fmea_matrix_labels = fields.Json(compute="_compute_fmea_matrix_labels")
    fmea_band_ids = fields.One2many(
        "maintenance.risk.fmea.band",
        "policy_id",
        "Action Priority",
        default=lambda self: self._default_fmea_bands(),
    )
    fmea_zone_acceptable = _zone("acceptable", "Acceptable")
    fmea_zone_acceptable_with_review = _zone("acceptable_with_review", "Acceptable With Review")
    fmea_zone_undesirable = _zone("undesirable", "Undesirable")
    fmea_zone_unacceptable = _zone("unacceptable", "Unacceptable")
    fmea_zone_low = _zone("low", "Low Priority")
    fmea_zone_medium = _zone("medium", "Medium Priority")
    fmea_zone_high = _zone("high", "High Priority")

    def _default_fmea_bands(self) -> list[Any]:
        bands = self.env["maintenance.risk.fmea.band"]
        return [Command.create(bands._prepare_band(band)) for band in fmea.DEFAULT_BANDS]

    @api.depends_context("lang")
    def _compute_fmea_matrix_labels(self) -> None:
        step, row = self.env["maintenance.risk.fmea.step"], self.env["maintenance.risk.fmea.row"]
        self.fmea_matrix_labels = {
            "rows": step._fields["severity_class"]._description_selection(self.env),
            "columns": step._fields["likelihood"]._description_selection(self.env),
            "classes": row._fields["risk_class"]._description_selection(self.env),
        }

    def write(self, vals: Values) -> Any:
        result = super().write(vals)
        if any(name.startswith("fmea_") for name in vals):
            self._check_fmea_tables()
        return result

    def _check_fmea_tables(self) -> None:
        for policy in self:
            tables = policy._fmea_tables()
            with refusing(self.env):
                fmea.check_bands(tables.bands)
                fmea.check_matrix(tables.matrix)
                fmea.check_zones(tables.zones)
        sheets = self.env["maintenance.risk.fmea"]
        sheets.search([("company_id", "in", self.company_id.ids)])._refresh_drafts()

    def _fmea_tables(self) -> Tables:
        zones = {result: self[f"fmea_zone_{result}"] for result in fmea.DEFAULT_ZONES}
        with refusing(self.env):
            return Tables(
                tuple(band._engine_band() for band in self.fmea_band_ids),
                self.fmea_matrix or {},
                {result: int(zone) for result, zone in zones.items() if zone},
            )
