from datetime import date
from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.leave import is_trusted
from odoo.addons.maintenance_risk.models.orders.maintenance_request_state import STATE_FIELDS
from odoo.addons.maintenance_risk.vocabulary import TECHNICIAN, Values
from odoo.exceptions import UserError

from risk_management import planning

FOLLOW_THE_SHUTDOWN = {
    *STATE_FIELDS,
    *("company_id", "equipment_id", "recurring_maintenance", "risk_major_service"),
    *("schedule_date", "schedule_end"),
}


class MaintenanceRequest(models.Model):
    """The orders of a shutdown, and the request that stands for it on each of its machines."""

    _inherit = "maintenance.request"

    risk_shutdown_id = fields.Many2one(
        "maintenance.risk.shutdown",
        "Shutdown",
        readonly=True,
        index="btree_not_null",
        groups=TECHNICIAN,
    )

    def _risk_live_shutdown(self) -> models.Model:
        return self.risk_shutdown_id.filtered(lambda shutdown: shutdown._is_live())

    def _risk_stands(self, day: date) -> bool:
        """Whether its machine is stopped that day. A fixed order does not follow its shutdown."""
        shutdowns = self.equipment_id.risk_shutdown_ids.filtered(lambda each: each._is_live())
        return any(each.starts_on <= day <= each.ends_on for each in shutdowns)

    def _risk_lacks_place(self) -> bool:
        waiting = self.risk_obstacle not in (False, "shutdown") and not self.risk_placed
        return bool(waiting and self._risk_is_movable())

    def _risk_stands_for_shutdown(self) -> bool:
        # sudo: a plain user may follow such a request.
        return bool(not self.risk_origin and self.sudo().risk_shutdown_id)

    def _risk_takes_hours(self) -> bool:
        return bool(super()._risk_takes_hours() and not self._risk_stands_for_shutdown())

    def _risk_planned_values(self, vals: Values, plan: planning.PlannedOrder) -> Values:
        shutdown_id = plan.hold and plan.hold.shutdown_id
        tasks = self.env["maintenance.risk.task"].browse(plan.task_ids)
        late = shutdown_id and plan.on > min(tasks.mapped("due_on"))
        own = {"risk_shutdown_id": shutdown_id or False, "risk_obstacle": bool(late) and "shutdown"}
        return dict(super()._risk_planned_values({**vals, **own}, plan))

    def write(self, vals: Values) -> Any:
        if not is_trusted(self) and (names := vals.keys() & FOLLOW_THE_SHUTDOWN):
            for request in self.filtered(lambda request: request._risk_stands_for_shutdown()):
                if request._risk_changed_fields({name: vals[name] for name in names}):
                    request._risk_refer_to_shutdown()
        return super().write(vals)

    @api.ondelete(at_uninstall=False)
    def _unlink_except_risk_shutdowns(self) -> None:
        for request in self.filtered(lambda request: request._risk_stands_for_shutdown()):
            if request.risk_state != "cancelled":
                request._risk_refer_to_shutdown()

    def _risk_refer_to_shutdown(self) -> None:
        raise UserError(self.env._("“%s” follows its shutdown. Change it there.", self.name))
