"""Builds the gas detector's FMEA sheet by the steps that an engineer would take."""

from odoo import api

ILLUSTRATIVE = "The time span, the decision and its interval are illustrative."


def build(env: api.Environment) -> None:
    env = env(user=env.ref("maintenance_risk_example.user_planner"), context={"lang": "en_US"})
    entry = env.ref("maintenance_risk.library_gas_detector")
    sheet = entry._make_sheet({"equipment_id": env.ref("maintenance_risk_example.gas_detector").id})
    sheet.write({"hours": 8760, "note": f"{entry.note} {ILLUSTRATIVE}"})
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
