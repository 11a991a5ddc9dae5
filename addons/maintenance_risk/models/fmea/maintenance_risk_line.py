from odoo import models


class MaintenanceRiskLine(models.Model):
    _inherit = "maintenance.risk.line"

    def _raise_finding(self, author: models.Model) -> None:
        super()._raise_finding(author)
        point = self.weak_point_id
        if point.fmea_id:
            point._alert(
                point.fmea_id,
                "activity_fmea_review",
                self.env._("Review the FMEA sheet"),
                self.env._(
                    "A finding was recorded at %(point)s on %(machine)s. Check that the ratings "
                    "of its failure mode still hold.",
                    point=point.display_name,
                    machine=point.equipment_id.display_name,
                ),
            )
