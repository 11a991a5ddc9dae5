from collections import Counter, defaultdict

from odoo import api, fields, models

from .maintenance_request_state import STATE_FIELDS


class MaintenanceRequest(models.Model):
    """Odoo calls its done stage “Repaired”. An inspection says what it found instead."""

    _inherit = "maintenance.request"

    risk_outcome = fields.Char("Outcome", compute="_compute_risk_outcome", compute_sudo=True)

    @api.depends(*STATE_FIELDS, "risk_line_ids.result")
    @api.depends_context("lang")
    def _compute_risk_outcome(self) -> None:
        _, inspections = self.env._, self.filtered(lambda r: r.risk_origin == "inspection")
        results: dict[models.Model, Counter[str]] = defaultdict(Counter)
        for order, result, count in self.env["maintenance.risk.line"]._read_group(
            [("request_id", "in", inspections._origin.ids), ("result", "!=", False)],
            ["request_id", "result"],
            ["__count"],
        ):
            results[order][result] = count
        for request in self:
            found = results[request._origin]
            if request.risk_state == "cancelled":
                request.risk_outcome = _("Cancelled")
            elif request not in inspections:
                request.risk_outcome = request._risk_stage_name()
            elif request.risk_state == "open":
                request.risk_outcome = _("Begun") if found else _("To do")
            else:
                counts = [
                    _("Findings: %s", found["finding"]) if found["finding"] else "",
                    _("Skipped: %s", found["skipped"]) if found["skipped"] else "",
                ]
                request.risk_outcome = " · ".join(filter(None, counts)) or _("Nothing found")
