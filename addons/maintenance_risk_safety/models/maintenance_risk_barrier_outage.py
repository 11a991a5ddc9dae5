from odoo import api, fields, models
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.vocabulary import date_words


class MaintenanceRiskBarrierOutage(models.Model):
    """A time in which a barrier was out of order on one machine."""

    _name = "maintenance.risk.barrier.outage"
    _inherit = ["maintenance.risk.guard"]
    _description = "Barrier Outage"
    _order = "found_on desc, id desc"
    _rec_name = "barrier_id"

    barrier_id = fields.Many2one(
        "maintenance.risk.barrier", required=True, readonly=True, ondelete="restrict", index=True
    )
    equipment_id = fields.Many2one(
        "maintenance.equipment",
        "Machine",
        required=True,
        readonly=True,
        ondelete="restrict",
        index=True,
    )
    company_id = fields.Many2one(related="equipment_id.company_id", store=True, index=True)
    line_id = fields.Many2one("maintenance.risk.line", "Finding", readonly=True, index=True)
    incident_finding_id = fields.Many2one(
        "maintenance.risk.finding",
        "Finding From an Incident",
        readonly=True,
        index="btree_not_null",
    )
    request_id = fields.Many2one(
        "maintenance.request", "Urgent Request", readonly=True, ondelete="restrict", index=True
    )
    found_on = fields.Date(required=True, readonly=True)
    restored_on = fields.Date(readonly=True)
    confirmed_by_id = fields.Many2one(
        "res.users",
        "Marked Restored By",
        readonly=True,
        help="The planner who ended the outage by hand. If empty, its finding decides.",
    )

    def _follow_finding(self) -> None:
        for outage in self.filtered(lambda outage: not outage.confirmed_by_id):
            finding = (
                outage.incident_finding_id
                or outage.request_id.risk_finding_id
                or outage.line_id.finding_id
            )
            trusted(outage).restored_on = finding.state == "done" and finding.closed_on

    @api.model
    def _barriers_out(self, machine: models.Model, day: object) -> models.Model:
        """The barriers that were out of order on that day."""
        domain = [("equipment_id", "=", machine.id), ("found_on", "<=", day)]
        open_then = ["|", ("restored_on", "=", False), ("restored_on", ">", day)]
        return self.search([*domain, *open_then]).barrier_id

    def action_mark_restored(self) -> bool:
        self.check_access("write")
        machines = self.equipment_id
        with machines._risk_watching_barriers():
            for outage in self.filtered(lambda outage: not outage.restored_on):
                today = outage.equipment_id._risk_policy()._today()
                trusted(outage).write({"restored_on": today, "confirmed_by_id": self.env.uid})
                outage.equipment_id.message_post(
                    body=self.env._(
                        "“%(barrier)s”, out of order since %(day)s, is marked as restored.",
                        barrier=outage.barrier_id.name,
                        day=date_words(self.env, outage.found_on),
                    )
                )
        return True
