from typing import Any

from odoo import models

# The app opens on the first of these that the user may see.
OWN_WORK = (
    "maintenance_risk.menu_board",
    "maintenance_risk.menu_my_work",
    "maintenance_risk.menu_my_surveys",
)


class IrUiMenu(models.Model):
    """Odoo opens an app on its first menu, whoever the user is."""

    _inherit = "ir.ui.menu"

    def load_web_menus(self, debug: Any) -> Any:
        menus = super().load_web_menus(debug)
        shown = {menu["xmlid"]: menu for menu in menus.values()}
        starts = list(OWN_WORK)
        if not self.env.user.has_group("maintenance.group_equipment_manager"):
            starts.append("maintenance.menu_m_request_form")
        app = shown.get("maintenance.menu_maintenance_title")
        start = next(filter(None, map(shown.get, starts)), None)
        if app and start:
            app.update({key: start[key] for key in ("actionID", "actionModel", "actionPath")})
        return menus
