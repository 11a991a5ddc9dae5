from odoo import fields, models
from odoo.addons.maintenance_risk.leave import trusted

# No RPC caller can put this into a context.
RAMPING_UP = object()


class MaintenanceRiskDeferral(models.Model):
    """A ramp-up is one planner's decision: the one deferral that needs no second person."""

    _inherit = "maintenance.risk.deferral"

    ramp_up_on = fields.Date("Day in the Ramp-Up", readonly=True)
    order_id = fields.Many2one(
        "maintenance.request", "Asked With a Move Of", readonly=True, index="btree_not_null"
    )

    def _as_system(self) -> models.Model:
        own = super()._as_system()
        return own.with_context(risk_deferring=RAMPING_UP) if self._is_ramping_up() else own

    def _is_ramping_up(self) -> bool:
        return self.env.context.get("risk_deferring") is RAMPING_UP

    def _ask(self, asker: models.Model) -> None:
        if self._is_ramping_up():
            decided = {"decided_by": self.asked_by, "decided_on": self.asked_on}
            trusted(self).write({**decided, "state": "approved"})
        else:
            super()._ask(asker)
