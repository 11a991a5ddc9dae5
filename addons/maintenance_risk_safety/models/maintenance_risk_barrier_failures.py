from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.afterwards import replanning
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.vocabulary import PLANNER, Values, date_words

from ..vocabulary import as_system, figure


class MaintenanceRiskFinding(models.Model):
    _inherit = "maintenance.risk.finding"

    barrier_id = fields.Many2one(
        "maintenance.risk.barrier", readonly=True, index="btree_not_null", ondelete="restrict"
    )
    incident_id = fields.Many2one(
        "maintenance.risk.incident", readonly=True, index="btree_not_null", groups=PLANNER
    )
    outage_ids = fields.One2many(
        "maintenance.risk.barrier.outage", "incident_finding_id", "Barrier Outages", readonly=True
    )

    def _compute_place(self) -> None:
        super()._compute_place()
        for finding in self.filtered(lambda finding: finding.barrier_id and not finding.task_id):
            finding.place = self.env._("Safety barrier")


class MaintenanceRiskBarrier(models.Model):
    """How a barrier has done when incidents called on it."""

    _inherit = "maintenance.risk.barrier"

    # sudo: technicians see the counts, though not the incidents.
    demand_count = fields.Integer("Demands", compute="_compute_demands", compute_sudo=True)
    failure_count = fields.Integer("Failures", compute="_compute_demands", compute_sudo=True)
    demand_words = fields.Text("In Incidents", compute="_compute_demands", compute_sudo=True)

    @api.depends("probability")
    @api.depends_context("lang")
    def _compute_demands(self) -> None:
        incidents = self.env["maintenance.risk.incident"].with_context(active_test=True)
        failed, held = (
            dict(incidents._read_group([(name, "in", self._origin.ids)], [name], ["__count"]))
            for name in ("failed_barrier_ids", "held_barrier_ids")
        )
        for barrier in self:
            failures = barrier.failure_count = failed.get(barrier._origin, 0)
            demands = barrier.demand_count = failures + held.get(barrier._origin, 0)
            barrier.demand_words = bool(demands) and self.env._(
                "In reported incidents it failed on %(failures)s of %(demands)s, where its "
                "probability would give %(expected)s. A demand that ends well is often not "
                "reported.",
                demands=self.env._("1 demand")
                if demands == 1
                else self.env._("%s demands", demands),
                failures=failures,
                expected=figure(demands * barrier.probability),
            )


class MaintenanceRiskIncident(models.Model):
    """A barrier that failed is out of order, unless it is known to be faulty or sound since."""

    _inherit = "maintenance.risk.incident"

    def _record_rating(self, vals: Values) -> None:
        super()._record_rating(vals)
        with replanning(self.env):
            as_system(self, self.equipment_id)._keep_findings()

    def unlink(self) -> Any:
        self.check_access("unlink")
        with replanning(self.env):
            for incident in self:
                as_system(incident, incident.equipment_id)._keep_findings(going=True)
            return super().unlink()

    def _keep_findings(self, going: bool = False) -> None:
        _, machine = self.env._, self.equipment_id
        failed = self.failed_barrier_ids.filtered(lambda _barrier: self.active and not going)
        findings = self.env["maintenance.risk.finding"]
        own = findings.search([("incident_id", "=", self.id), ("state", "!=", "withdrawn")])
        for finding in own.filtered(
            lambda f: f.barrier_id not in failed or f.equipment_id != machine
        ):
            own -= finding
            if finding.state == "open":
                text = _("Taken back, as the incident no longer says that this barrier failed.")
                finding._log(text, self.env.user)
                with finding.equipment_id._risk_watching_barriers():
                    finding.outage_ids.filtered(lambda outage: not outage.restored_on).unlink()
                finding._end("withdrawn", text, self.env.user, finding._today())
        for barrier in (failed - own.barrier_id).filtered(self._is_news):
            task = barrier.task_ids.filtered(lambda t: t.active and t.equipment_id == machine)[:1]
            vals = {
                "name": barrier.name,
                "barrier_id": barrier.id,
                "incident_id": self.id,
                "severity": "stop",
                # Neither the reporter nor their words, which technicians may not see.
                "found_by": _("an incident report"),
                "note": _(
                    "This barrier failed in an incident on %s.",
                    date_words(self.env, self.occurred_on),
                ),
            }
            finding = findings._raise_without_line(machine, task, vals)
            with machine._risk_watching_barriers():
                trusted(finding.outage_ids).create(
                    {
                        "barrier_id": barrier.id,
                        "equipment_id": machine.id,
                        "incident_finding_id": finding.id,
                        "found_on": self.occurred_on,
                    }
                )
            finding._after_change()

    def _is_news(self, barrier: models.Model) -> bool:
        machine, day = self.equipment_id, self.occurred_on
        tasks = barrier.task_ids.filtered(lambda task: task.equipment_id == machine)
        known = [
            ("equipment_id", "=", machine.id),
            *("|", ("barrier_id", "=", barrier.id), ("task_id", "in", tasks.ids)),
            *("|", ("state", "=", "open"), "&", ("state", "=", "done"), ("closed_on", ">", day)),
        ]
        tested = any(done_on and done_on > day for done_on in tasks.mapped("last_done_on"))
        return not tested and not self.env["maintenance.risk.finding"].search_count(known, limit=1)
