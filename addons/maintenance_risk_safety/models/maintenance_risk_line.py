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

    def _finding_severity(self) -> str:
        return "stop" if self._barriers() else str(super()._finding_severity())

    def _raise_finding(self, author: models.Model) -> None:
        super()._raise_finding(author)
        self._mark_barriers(anew=True)

    def _redate_finding(self) -> None:
        super()._redate_finding()
        outages = self.outage_ids.filtered(
            lambda o: o.request_id.risk_finding_id == self.finding_id
        )
        trusted(outages).found_on = self.found_on

    def _withdraw_finding(self, author: models.Model) -> None:
        with self.equipment_id._risk_watching_barriers():
            self.outage_ids.filtered(lambda outage: not outage.restored_on).unlink()
        super()._withdraw_finding(author)

    def _mark_barriers(self, anew: bool = False) -> None:
        """Start the outages that this finding lacks; `anew`, those that have ended too."""
        known = self.outage_ids.filtered(lambda outage: not (anew and outage.restored_on))
        barriers = self._barriers() - known.barrier_id
        if not barriers:
            return
        with self.equipment_id._risk_watching_barriers():
            trusted(self.outage_ids).create([self._prepare_outage(barrier) for barrier in barriers])
        self.finding_id._set_severity("stop", self.env.user)

    def _prepare_outage(self, barrier: models.Model) -> Values:
        return {
            "barrier_id": barrier.id,
            "equipment_id": self.equipment_id.id,
            "line_id": self.id,
            "request_id": self.corrective_id.id,
            "found_on": self.found_on,
        }


class MaintenanceRiskFinding(models.Model):
    """A barrier is restored when its finding is dealt with, by whichever request."""

    _inherit = "maintenance.risk.finding"

    def _after_change(self) -> None:
        super()._after_change()
        if outages := self.request_ids.risk_outage_ids | self.line_id.outage_ids | self.outage_ids:
            with self.equipment_id._risk_watching_barriers():
                outages._follow_finding()

    def _prepare_repair_text(self) -> Values:
        vals: Values = super()._prepare_repair_text()
        barriers = self.line_id._barriers()
        if not barriers:
            return vals
        warning = self.env._(
            "A safety barrier is out of order, so the machine should not run. Closing this request "
            "as repaired marks the barrier as restored."
        )
        names = ", ".join(barriers.mapped("name"))
        return {
            **vals,
            "name": self.env._("Urgent: restore the safety barrier %s", names),
            "description": Markup("<p><strong>%s</strong></p>") % warning + vals["description"],
        }
