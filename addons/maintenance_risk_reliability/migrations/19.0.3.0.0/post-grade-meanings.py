from typing import Any

from odoo.addons.maintenance_risk.models.assessment.shipped_grades import explain_grades


def migrate(cr: Any, version: str) -> None:
    explain_grades(cr, "maintenance_risk_reliability", "data/history.xml")
