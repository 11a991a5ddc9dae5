from functools import partial

from odoo import api, fields, models

from risk_management import planning

from ...vocabulary import PLANNER, Values, date_words


class MaintenanceRiskLine(models.Model):
    """A line remembers the revisions that gave its zone, as they may be replaced later."""

    _inherit = "maintenance.risk.line"

    zone_assessment_id = fields.Many2one(
        "maintenance.risk.assessment", "Zone From", readonly=True, groups=PLANNER
    )
    zone_revision_id = fields.Many2one(
        "maintenance.risk.fmea.revision", "Zone From Sheet", readonly=True, groups=PLANNER
    )


class MaintenanceRiskTask(models.Model):
    _inherit = "maintenance.risk.task"

    def _prepare_line(self, due: planning.Due, sequence: int) -> Values:
        point = self.weak_point_id
        return {
            **super()._prepare_line(due, sequence),
            "zone_assessment_id": point.approved_assessment_id.id,
            "zone_revision_id": point.sheet_zone and point.fmea_id.approved_revision_id.id,
        }


class MaintenanceRequest(models.Model):
    _inherit = "maintenance.request"

    risk_why_html = fields.Html("Why This Date?", compute="_compute_risk_why_html", sanitize=False)

    @api.depends("schedule_date", "risk_touched")
    @api.depends_context("lang", "uid")
    def _compute_risk_why_html(self) -> None:
        for order in self:
            saved = order._origin
            saved.check_access("read")
            order.risk_why_html = saved.risk_origin == "inspection" and self.env["ir.qweb"]._render(
                "maintenance_risk.order_why", saved._prepare_risk_why()
            )

    def _prepare_risk_why(self) -> Values:
        # sudo: whoever has the order may know which revision it rests on, though not its answers.
        lines = self.sudo().risk_line_ids.sorted(lambda line: (line.due_on, line.sequence))
        return {
            "on": self._risk_scheduled_on(),
            "first_due": lines[:1].due_on,
            "lines": lines,
            "grouping_days": planning.GROUPING_DAYS,
            "is_planner": self.env.user.has_group(PLANNER),
            "day": partial(date_words, self.env),
        }
