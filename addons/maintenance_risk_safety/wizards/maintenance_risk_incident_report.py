import textwrap

from odoo import fields, models
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.vocabulary import Values
from odoo.exceptions import UserError

from ..vocabulary import as_system

SUMMARY_LENGTH = 80


class MaintenanceRiskIncidentReport(models.TransientModel):
    _name = "maintenance.risk.incident.report"
    _description = "Incident Report"

    company_id = fields.Many2one("res.company", default=lambda self: self.env.company)
    machine_id = fields.Many2one("maintenance.risk.machine.name", "Machine", required=True)
    description = fields.Text("What happened?", required=True)
    occurred_at = fields.Datetime("When", required=True, default=lambda self: fields.Datetime.now())
    harm_reported = fields.Boolean("Injury or Damage")
    # Not an attachment, which would bear its uploader's name.
    photo = fields.Image(max_width=1920, max_height=1920, attachment=False)
    request_id = fields.Many2one("maintenance.request")

    def _prepare_incident(self) -> Values:
        text = self.description.strip()
        if not text:
            raise UserError(self.env._("Say in a few words what happened."))
        first, *rest = textwrap.wrap(text.splitlines()[0], SUMMARY_LENGTH)
        return {
            "name": first + "…" * bool(rest),
            "description": text,
            "equipment_id": self.machine_id.id,
            "occurred_at": self.occurred_at,
            "harm_reported": self.harm_reported,
            "photo": self.with_context(bin_size=False).photo,
            "request_id": self.request_id.id,
            "reporter_id": self.env.uid,
        }

    def action_send(self) -> Values:
        self.ensure_one()
        for record in (self, self.machine_id, self.request_id):
            record.check_access("read")
        vals = self._prepare_incident()
        machine = self.env["maintenance.equipment"].browse(self.machine_id.id)
        incidents = as_system(self.env["maintenance.risk.incident"], machine)
        trusted(incidents).create(vals)
        # Left to the end of the request, Odoo would save what is pending in the reporter's name.
        incidents.env.flush_all()
        self.unlink()
        following = {"type": "ir.actions.act_window_close"}
        if not self.env.context.get("active_model"):
            # Opened by its link, the form has no page behind it to go back to.
            following = self.env["ir.actions.act_window"]._for_xml_id(
                "maintenance_risk_safety.my_incident_action"
            )
        return {
            "type": "ir.actions.client",
            "tag": "display_notification",
            "params": {
                "type": "success",
                "message": self.env._("Thank you. Your report has gone to the planners."),
                "next": following,
            },
        }
