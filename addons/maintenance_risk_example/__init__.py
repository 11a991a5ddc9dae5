from odoo import api

from . import drive_engine, excavator, gas_detector, incidents, railway_switch, services, stops
from .year import crew, rounds

# A system parameter. With it, the plant is on its first day, which is the same at any date.
WITHOUT_PAST = "maintenance_risk_example.without_past"


def build_plant(env: api.Environment) -> None:
    is_new = env["ir.config_parameter"].get_param(WITHOUT_PAST)
    first = (excavator, railway_switch, gas_detector) if is_new else (rounds, crew)
    for case in (*first, stops, drive_engine, incidents, services):
        case.build(env)
    # The alerts raised along the way would only fill the planner's inbox.
    planner = env.ref("maintenance_risk_example.user_planner").partner_id
    env["mail.notification"].search([("res_partner_id", "=", planner.id)]).is_read = True


def retire_plant(env: api.Environment) -> None:
    """Approved revisions cannot be deleted, so the example is archived instead."""
    records = env["ir.model.data"].search([("module", "=", "maintenance_risk_example")])
    for data in records.filtered(lambda d: d.model in ("res.users", "maintenance.equipment")):
        env[data.model].browse(data.res_id).exists().active = False
    records.unlink()
