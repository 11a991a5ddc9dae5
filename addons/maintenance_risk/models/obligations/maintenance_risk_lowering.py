from odoo import api, fields, models


class MaintenanceRiskAssessment(models.Model):
    """A lower zone over an open finding or test needs a reason."""

    _inherit = "maintenance.risk.assessment"

    lowering_reason = fields.Text("Why a Lower Zone Is Safe", copy=False)
    open_evidence = fields.Text(compute="_compute_open_evidence")

    @api.depends("zone", "state")
    @api.depends_context("lang")
    def _compute_open_evidence(self) -> None:
        for assessment in self:
            point = assessment.weak_point_id
            lowers = (
                assessment.state == "draft"
                and assessment.zone
                and point._zone_if_surveyed(int(assessment.zone)) < int(point.zone)
            )
            assessment.open_evidence = lowers and "\n".join(point._open_evidence())

    def _freeze(self) -> None:
        with self.weak_point_id._lowering_explained(self.lowering_reason):
            super()._freeze()
