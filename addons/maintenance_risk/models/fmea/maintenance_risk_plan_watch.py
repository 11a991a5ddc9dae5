from odoo import models
from odoo.tools import SQL


class MaintenanceRiskPlanWatch(models.AbstractModel):
    _inherit = "maintenance.risk.plan.watch"

    def _own_rows(self) -> list[SQL]:
        # Lines name the revision in force, also where a new one has left the zone as it was.
        revisions = SQL(
            """SELECT p.equipment_id, (p.id, f.approved_revision_id)::text
                 FROM maintenance_risk_weak_point p
                 JOIN maintenance_risk_fmea f ON f.id = p.fmea_id"""
        )
        return [*super()._own_rows(), revisions]
