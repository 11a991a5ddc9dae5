from markupsafe import Markup
from odoo import fields, models
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.vocabulary import Values


class MaintenanceRiskLine(models.Model):
    """A finding on a barrier's task. Its usual corrective request becomes the urgent one."""

    _inherit = "maintenance.risk.line"

    outage_ids = fields.One2many(
        "maintenance.risk.barrier.outage",
        "line_id",
        "Barrier Outages",
        groups="maintenance_risk.group_technician",
    )

    def _barriers(self) -> models.Model:
        return self.env["maintenance.risk.barrier"].search([("task_ids", "in", self.task_id.ids)])

    def _raise_finding(self) -> None:
        if self.corrective_id.risk_state == "done" and self._barriers():
            # An earlier repair cannot restore a barrier that is found faulty after it.
            trusted(self).write({"corrective_id": False})
        super()._raise_finding()
        self._mark_barriers(anew=True)

    def _withdraw_finding(self) -> None:
        with self.equipment_id._risk_watching_barriers():
            self.outage_ids.filtered(lambda outage: not outage.restored_on).unlink()
        super()._withdraw_finding()

    def _mark_barriers(self, anew: bool = False) -> None:
        """Start the outages that this finding lacks; `anew`, those that have ended too."""
        request = self.corrective_id
        known = self.outage_ids.filtered(lambda outage: not (anew and outage.restored_on))
        barriers = self._barriers() - known.barrier_id
        if not barriers:
            return
        with self.equipment_id._risk_watching_barriers():
            trusted(self.outage_ids).create([self._prepare_outage(barrier) for barrier in barriers])
            if not request.risk_touched:
                trusted(request).write(
                    {**self._prepare_urgency(), "description": self._describe_finding()}
                )

    def _prepare_outage(self, barrier: models.Model) -> Values:
        return {
            "barrier_id": barrier.id,
            "equipment_id": self.equipment_id.id,
            "line_id": self.id,
            "request_id": self.corrective_id.id,
            "found_on": self.found_on,
        }

    def _prepare_urgency(self) -> Values:
        policy = self.equipment_id._risk_policy()
        names = ", ".join(self._barriers().mapped("name"))
        return {
            "name": self.env._("Urgent: restore the safety barrier %s", names),
            "schedule_date": policy._start_of_work(policy._today()),
        }

    def _describe_finding(self) -> Markup:
        description: Markup = super()._describe_finding()
        if not self._barriers():
            return description
        warning = self.env._(
            "A safety barrier is out of order, so the machine should not run. Closing this request "
            "as repaired marks the barrier as restored."
        )
        return Markup("<p><strong>%s</strong></p>") % warning + description
