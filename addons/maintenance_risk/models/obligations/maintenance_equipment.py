from odoo import api, fields, models

from ...vocabulary import TECHNICIAN, Values, date_words


class MaintenanceEquipment(models.Model):
    _inherit = "maintenance.equipment"

    risk_open_finding_ids = fields.One2many(
        "maintenance.risk.finding",
        "equipment_id",
        "Open Findings",
        domain=[("state", "=", "open")],
        readonly=True,
        groups=TECHNICIAN,
    )
    risk_open_finding_count = fields.Integer(
        "Findings", compute="_compute_risk_open_finding_count", groups=TECHNICIAN
    )
    # For everyone who can see the machine, as any of them might start it.
    risk_stop_warning = fields.Text(
        "Must Not Run", compute="_compute_risk_stop_warning", compute_sudo=True
    )

    @api.depends("risk_open_finding_ids")
    def _compute_risk_open_finding_count(self) -> None:
        for machine in self:
            machine.risk_open_finding_count = len(machine.risk_open_finding_ids)

    @api.depends("risk_open_finding_ids.severity")
    @api.depends_context("lang")
    def _compute_risk_stop_warning(self) -> None:
        for machine in self:
            sentences = [
                self.env._(
                    "Do not run this machine: a finding at %(point)s has been open since %(day)s.",
                    point=finding.weak_point_id.display_name or finding.name,
                    day=date_words(self.env, finding.found_on),
                )
                for finding in machine._origin.risk_open_finding_ids
                if finding.severity == "stop"
            ]
            machine.risk_stop_warning = "\n".join(sentences) or False

    def action_risk_findings(self) -> Values:
        return dict(
            self._risk_action("maintenance_risk.open_finding_action", {"search_default_open": 1})
        )
