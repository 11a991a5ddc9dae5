from odoo import fields, models

from ...vocabulary import Values


class MaintenanceEquipment(models.Model):
    _inherit = "maintenance.equipment"

    risk_fmea_ids = fields.Many2many(
        "maintenance.risk.fmea",
        string="FMEA Sheets",
        compute="_compute_risk_fmea_ids",
        groups="maintenance_risk.group_technician",
        help="Its own sheets, and its category's.",
    )
    risk_fmea_count = fields.Integer(
        "Number of FMEA Sheets",
        compute="_compute_risk_fmea_ids",
        groups="maintenance_risk.group_technician",
    )

    def _compute_risk_fmea_ids(self) -> None:
        sheets = self.env["maintenance.risk.fmea"].search(
            ["|", ("equipment_id", "in", self.ids), ("category_id", "in", self.category_id.ids)]
        )
        for machine in self:
            machine.risk_fmea_ids = sheets.filtered(machine._origin._risk_is_covered_by)
            machine.risk_fmea_count = len(machine.risk_fmea_ids)

    def _risk_is_covered_by(self, sheet: models.Model) -> bool:
        named = sheet.equipment_id and sheet.equipment_id == self
        by_category = sheet.category_id and sheet.category_id == self.category_id
        return bool((named or by_category) and self.company_id <= sheet.company_id)

    def action_risk_fmea(self) -> Values:
        action = self.env["ir.actions.act_window"]._for_xml_id("maintenance_risk.fmea_action")
        own = [("equipment_id", "=", self.id)]
        domain = ["|", *own, ("category_id", "in", self.category_id.ids)]
        return {**action, "domain": domain, "context": {"default_equipment_id": self.id}}
