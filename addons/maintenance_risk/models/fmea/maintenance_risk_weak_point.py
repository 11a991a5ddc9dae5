from typing import Any

from odoo import api, fields, models
from odoo.exceptions import ValidationError

from risk_management import fmea

from ...afterwards import replanning
from ...changes import store_changes
from ...vocabulary import ZONES, Values, zone_number
from .vocabulary import PRIORITIES, RISK_CLASSES


class MaintenanceRiskWeakPoint(models.Model):
    """A weak point can take its zone from a failure mode, as well as from a survey."""

    _inherit = "maintenance.risk.weak.point"

    fmea_mode_id = fields.Many2one(
        "maintenance.risk.fmea.mode",
        "Failure Mode",
        copy=False,
        ondelete="restrict",
        index="btree_not_null",
        tracking=True,
        domain="['|', ('sheet_id.equipment_id', '=', equipment_id),"
        " ('sheet_id.category_id.equipment_ids', '=', equipment_id)]",
        help="Its approved FMEA sheet then gives a zone. If a survey does too, the higher holds.",
    )
    fmea_id = fields.Many2one(
        related="fmea_mode_id.sheet_id", store=True, index="btree_not_null", string="FMEA Sheet"
    )
    sheet_zone = fields.Selection(ZONES, readonly=True)
    sheet_zone_source = fields.Selection(RISK_CLASSES + PRIORITIES, readonly=True)
    zone_reason = fields.Text(compute="_compute_zone_reason")

    @api.depends("sheet_zone")
    def _compute_risk(self) -> None:
        super()._compute_risk()
        for point in self.filtered("sheet_zone"):
            zone = point._governing_zone()
            point.zone = zone and str(zone.zone)

    def _governing_zone(self) -> fmea.Zone | None:
        # sudo: technicians read the zone's reason, though not the assessment itself.
        surveyed = self.sudo().approved_assessment_id.zone
        return fmea.governing_zone(zone_number(surveyed), zone_number(self.sheet_zone))

    def _zone_if_surveyed(self, zone: int) -> int:
        governing = fmea.governing_zone(zone, zone_number(self.sheet_zone))
        return governing.zone if governing else zone

    @api.depends("sheet_zone", "sheet_zone_source", "zone")
    @api.depends_context("lang")
    def _compute_zone_reason(self) -> None:
        labels = dict(self._fields["sheet_zone_source"]._description_selection(self.env))
        self.zone_reason = False
        for point in self.filtered("sheet_zone"):
            words = {"zone": point.sheet_zone, "result": labels[point.sheet_zone_source]}
            sentences = [
                self.env._("The FMEA sheet gives zone %(zone)s: its risk is “%(result)s”.", **words)
                if point.sheet_zone_source in fmea.RISK_CLASSES
                else self.env._(
                    "The FMEA sheet gives zone %(zone)s: its Action Priority is “%(result)s”.",
                    **words,
                )
            ]
            # sudo: as above.
            if surveyed := point.sudo().approved_assessment_id.zone:
                sentences.append(
                    self.env._("The survey gives zone %s. The higher one holds.", surveyed)
                )
            point.zone_reason = " ".join(sentences)

    @api.constrains("fmea_mode_id", "equipment_id")
    def _check_fmea_mode(self) -> None:
        for point in self.filtered("fmea_mode_id"):
            if not point.equipment_id._risk_is_covered_by(point.fmea_mode_id.sheet_id):
                raise ValidationError(self.env._("This failure mode is another machine's."))

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        with replanning(self.env):
            points = super().create(vals_list)
            points.filtered("fmea_mode_id")._take_sheet_zone()
        return points

    def write(self, vals: Values) -> Any:
        with replanning(self.env):
            result = super().write(vals)
            if "fmea_mode_id" in vals:
                with self._lowering_explained(False):
                    self._take_sheet_zone()
        return result

    def _take_sheet_zone(self) -> None:
        zones = {sheet: sheet._approved_zones() for sheet in self.fmea_id}
        for point in self:
            before = point.zone
            zone = zones.get(point.fmea_id, {}).get(point.fmea_mode_id.id)
            vals = {
                "sheet_zone": zone and str(zone.zone),
                "sheet_zone_source": zone and zone.source,
            }
            store_changes(point, vals)
            if point.zone != before and point.active:
                point._act_on_zone()
        for sheet in self.fmea_id.filtered(lambda sheet: sheet.state == "draft"):
            sheet._alert_if_higher()
