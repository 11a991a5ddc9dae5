from odoo import api, fields, models
from odoo.exceptions import UserError

from .maintenance_risk_ranking_element import name_key


class MaintenanceRiskRanking(models.Model):
    """Elements taken from an FMEA sheet. They are copies, so editing the sheet loses no rating."""

    _inherit = "maintenance.risk.ranking"

    sheet_id = fields.Many2one(
        "maintenance.risk.fmea",
        "FMEA Sheet",
        check_company=True,
        index="btree_not_null",
        help="A sheet to take the elements from, in place of typing them.",
    )

    @api.onchange("sheet_id")
    def _onchange_sheet_id(self) -> None:
        sheet = self.sheet_id
        if sheet and not self.name:
            self.update({"name": sheet.name})
        if sheet and not self.equipment_id and not self.category_id:
            self.update({"equipment_id": sheet.equipment_id, "category_id": sheet.category_id})

    def action_add_components(self) -> None:
        self.ensure_one()
        components = self.sheet_id.component_ids
        if not components:
            raise UserError(self.env._("Choose an FMEA sheet that has components."))
        self._add_elements(components.mapped("path"))

    def action_add_modes(self) -> None:
        self.ensure_one()
        modes = self.sheet_id.mode_ids.filtered("active")
        if not modes:
            raise UserError(self.env._("Choose an FMEA sheet that has failure modes."))
        # The whole path, as two assemblies can each have a "Bearing: Seizes".
        self._add_elements([": ".join(filter(None, [m.component_id.path, m.name])) for m in modes])

    def _add_elements(self, names: list[str]) -> None:
        listed = {name_key(element.name) for element in self.element_ids}
        new = {name_key(name): name for name in names if name_key(name) not in listed}
        if not new:
            raise UserError(self.env._("They are all in the list already."))
        last = max(self.element_ids.mapped("sequence"), default=0)
        self.element_ids.create(
            [{"ranking_id": self.id, "name": name, "sequence": last + 1} for name in new.values()]
        )
