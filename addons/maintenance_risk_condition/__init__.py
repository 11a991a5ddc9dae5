from odoo import api
from odoo.addons.maintenance_risk.install_hooks import note_stamps, restore_stamps

from . import models


def finish_install(env: api.Environment) -> None:
    """Readings that are on checklists already start their tasks' series."""
    restore_stamps(env)
    lines = env["maintenance.risk.line"].search([("has_reading", "=", True)])
    # Brought in by an upgrade, which must move no order, they wait for the task's next reading.
    lines._keep_readings(at_once=not env["ir.module.module"].search([("state", "=", "to upgrade")]))
