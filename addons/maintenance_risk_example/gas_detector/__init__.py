"""Builds the gas detector's FMEA sheet by the steps that an engineer would take."""

import base64
from pathlib import Path

from odoo import api

SOURCE = (
    "Ratings and failure rates: D. Haramustek, “Analiza održavanja brodskih sustava: FMEA-BN "
    "model”, master's thesis, University of Zagreb, 2024. The thesis does not print its network, "
    "so the probabilities and pass-ups are a reconstruction: it gives 17.2% for the system where "
    "the thesis has 16.3%. They behave like shares of recorded failures, not like probabilities "
    "in service. The detection ratings of causes 9 and 18 are inferred from its totals. The time "
    "span, the decision and its interval are illustrative."
)


def build(env: api.Environment) -> None:
    env = env(user=env.ref("maintenance_risk_example.user_planner"), context={"lang": "en_US"})
    worksheet = Path(__file__).with_name("worksheet.csv")
    wizard = env["maintenance.risk.fmea.import"].create(
        {
            "file": base64.b64encode(worksheet.read_bytes()),
            "file_name": worksheet.name,
            "name": "Fire and gas detector",
            "equipment_id": env.ref("maintenance_risk_example.gas_detector").id,
        }
    )
    wizard.action_read()
    sheet = env["maintenance.risk.fmea"].browse(wizard.action_import()["res_id"])
    sheet.write({"hours": 8760, "note": SOURCE})
    silent = sheet.mode_ids.filtered(lambda mode: mode.name == "No response on demand")
    silent.write(
        {
            "visibility": "hidden",
            "consequence": "safety",
            "strategy": "failure_finding",
            "task_count": 3,
        }
    )
    sheet.action_approve()
    silent.action_make_task()
