from odoo import api
from odoo.addons.maintenance_risk.install_hooks import note_stamps, restore_stamps

from . import models


def finish_install(env: api.Environment) -> None:
    """Readings that are on checklists already start their tasks' series."""
    restore_stamps(env)
    env["maintenance.risk.line"].search([("has_reading", "=", True)])._keep_readings()
