"""Builds the drive engine's life study by the steps that a planner would take."""

import base64
from datetime import timedelta
from pathlib import Path

from odoo import api, fields

SOURCE = (
    "Lives and costs: N. Ristić, D. Nikolić, G. Radoičić, V. Pejuć, S. Panić and M. Janjić, "
    "“Determinations of preventive maintenance of drive engine using multicriteria optimization” "
    "(2022), with life 73 corrected from 566 to 466 hours. The hours down and the standby are "
    "inferred from its Table 3. The vehicle, its age and its meter readings are illustrative."
)
# Days ago, and operating hours: 6 a day, as the paper's 3 hours of standby for each one imply.
READINGS = {90: 8400, 60: 8580, 30: 8760, 0: 8940}


def build(env: api.Environment) -> None:
    env = env(user=env.ref("maintenance_risk_example.user_planner"), context={"lang": "en_US"})
    machine = env.ref("maintenance_risk_example.vehicle")
    machine.note = SOURCE
    now = fields.Datetime.now()
    machine.risk_reading_ids.create(
        [
            {"equipment_id": machine.id, "read_at": now - timedelta(days=days), "value": hours}
            for days, hours in READINGS.items()
        ]
    )
    point = env["maintenance.risk.weak.point"].create(
        {"name": "Drive engine", "equipment_id": machine.id}
    )
    study = env["maintenance.risk.life.study"].create(
        {
            "name": "Drive engine",
            "source": "file",
            "weak_point_ids": point.ids,
            "note": SOURCE,
            "class_width": 100,
            "class_start": 50,
            "preventive_cost": 2000,
            "corrective_cost": 10000,
            "preventive_hours": 35,
            "repair_hours": 175,
            "standby_ratio": 3,
        }
    )
    path = Path(__file__).with_name("lives.csv")
    env["maintenance.risk.life.import"].create(
        {"study_id": study.id, "file": base64.b64encode(path.read_bytes()), "file_name": path.name}
    ).action_import()
