from odoo import models
from odoo.exceptions import AccessError

from ...leave import trusted
from ...vocabulary import TECHNICIAN


class MaintenanceRequest(models.Model):
    """Who may work on our orders, and in whose name they stand, with Odoo's HR app or without."""

    _inherit = "maintenance.request"

    def _risk_check_worker(self) -> None:
        """`hr_maintenance` makes HR officers equipment managers, for laptops and company cars."""
        user = self.env.user
        officers = (
            not self.env.su and "employee_id" in self._fields and self.env.ref("hr.group_hr_user")
        )
        if not officers or user.has_group(TECHNICIAN) or officers not in user.all_group_ids:
            return
        other_roles = user.group_ids.filtered(lambda group: officers not in group.all_implied_ids)
        if self.env.ref("maintenance.group_equipment_manager") in other_roles.all_implied_ids:
            return
        for order in self.filtered(
            lambda order: order.risk_origin and order.risk_assignee_id != user
        ):
            raise AccessError(
                self.env._(
                    "“%s” is safety work. Only a technician or its assignee can change it.",
                    order.name,
                )
            )

    def _risk_set_owner(self, user: models.Model) -> None:
        """`hr_maintenance` shows the employee in the owner's place, and empties the owner."""
        orders = trusted(self)
        if "employee_id" in self._fields:
            orders.employee_id = user.with_company(self.company_id).employee_id
        orders.owner_user_id = user
