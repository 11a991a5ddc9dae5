"""Imports the study's stops, and assesses the production risk as published."""

import base64
from datetime import timedelta
from pathlib import Path

from odoo import api, fields, models

from risk_management import synthesis, tables

from ..excavator import key_in_surveys

HERE = Path(__file__).parent
SOURCE = (
    "Stops and ratings: S. Đenadić, doctoral dissertation, University of Belgrade, 2022. "
    "The dates, the machine's age and the cost of downtime are illustrative."
)


def build(env: api.Environment) -> None:
    env = env(user=env.ref("maintenance_risk_example.user_planner"), context={"lang": "en_US"})
    machine = env.ref("maintenance_risk_example.excavator_history")
    machine.note = SOURCE
    _import_stops(machine)
    draft = machine._risk_production_point()._draft()
    draft.write({"grade_basis": "history", "note": SOURCE})
    key_in_surveys(draft, HERE / "production_expert")
    draft.action_approve()


def _import_stops(machine: models.Model) -> None:
    file = HERE / "up_down_times.csv"
    minutes = sum(cycle.uptime + cycle.downtime for cycle in tables.read_cycles(file).cycles)
    machine.env["maintenance.risk.history.import"].create(
        {
            "file": base64.b64encode(file.read_bytes()),
            "file_name": file.name,
            "equipment_id": machine.id,
            "start_at": fields.Datetime.today() - timedelta(minutes=minutes),
        }
    ).action_import()
