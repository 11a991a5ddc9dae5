from typing import Any

from odoo import models
from odoo.addons.maintenance_risk.afterwards import replanning
from odoo.addons.maintenance_risk.changes import store_changes
from odoo.addons.maintenance_risk.models.orders.maintenance_request_state import STATE_FIELDS
from odoo.addons.maintenance_risk.vocabulary import Values

from risk_management.reliability.life_history import Renewal

from ..history.maintenance_request import HISTORY_FIELDS

RENEWAL_FIELDS = HISTORY_FIELDS | {"close_date", "risk_done_on", "schedule_date"}


class MaintenanceRequest(models.Model):
    """A request as the end of one life and the start of the next."""

    _inherit = "maintenance.request"

    def _risk_renewal(self) -> Renewal | None:
        """None for planned work that has replaced nothing, or nothing yet."""
        policy = self.company_id._risk_policy()
        finished = bool(self.risk_restarted_at or self.risk_state == "done")
        if self.risk_state == "cancelled" or not (
            self.risk_is_failure or (self.risk_replaced and finished)
        ):
            return None
        at = self.risk_failed_at or self.risk_stopped_at
        if not at:
            # Requests are often closed late, and a late start would put off the next replacement.
            days = [self._risk_scheduled_on(), self.close_date, self.risk_done_on]
            at = policy._start_of_work(min(filter(None, days), default=self.risk_requested_on))
        timed = bool(self.risk_stopped_at)
        over = (self.risk_restarted_at or None) if timed else at
        return Renewal(at, over, policy._local_date(at), self.risk_is_failure, timed, self.id)

    def _risk_replacing_machine_ids(self) -> list[int]:
        return list(self.filtered("risk_replaced").equipment_id.ids)

    def _risk_planned_machine_ids(self) -> list[int]:
        return [*super()._risk_planned_machine_ids(), *self._risk_replacing_machine_ids()]

    def write(self, vals: Values) -> Any:
        if not vals.keys() & RENEWAL_FIELDS:
            return super().write(vals)
        self.check_access("write")
        with replanning(self.env) as machine_ids:
            machine_ids.update(self._risk_replacing_machine_ids())
            if vals.keys() & STATE_FIELDS:
                # Reopening empties the close date, and the part would be newer at the next closing.
                for request in self.filtered(lambda r: r.risk_replaced and not r.risk_origin):
                    day = request.risk_done_on or request.close_date
                    store_changes(
                        request,
                        {
                            "risk_done_on": day
                            and min(day, request.company_id._risk_policy()._today())
                        },
                    )
            result = super().write(vals)
            machine_ids.update(self._risk_replacing_machine_ids())
        return result
