"""The time before a meter's first reading was counted at the meter's average, and that stands.

Counted at fewer hours a day, work that goes by the meter would fall due later.
"""

from typing import Any

from odoo import SUPERUSER_ID, api
from odoo.addons.maintenance_risk.leave import trusted

from risk_management.reliability import usage


def migrate(cr: Any, version: str) -> None:
    env = api.Environment(cr, SUPERUSER_ID, {"active_test": False})
    domain = [("unit", "=", "h"), ("equipment_id.risk_hours_per_day", ">", 0)]
    readings = env["maintenance.risk.meter.reading"].search(domain)
    for machine, own in readings.grouped("equipment_id").items():
        meter = usage.from_readings([reading._reading() for reading in own])
        if meter and meter.earlier_per_day > machine.risk_hours_per_day:
            trusted(machine).risk_earlier_rates = [[str(meter.moments[0]), meter.earlier_per_day]]
