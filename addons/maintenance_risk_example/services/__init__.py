"""Gives the two excavators their services, from a library entry. All of it is illustrative."""

from datetime import timedelta
from typing import Any

from odoo import Command, api, fields
from odoo.addons.maintenance_risk.afterwards import replanning

HOURS_A_DAY = 6
BOOM = "Superstructure / Bucket-wheel boom"
# The interval in hours, that for an old machine, and the days since it was last done.
SERVICES = {"250 hours": (250, 200, 1), "1,000 hours": (1000, 0, 127), "Annual": (0, 0, 200)}
STEPS: dict[str, list[tuple[str, str, float, dict[str, Any]]]] = {
    "250 hours": [
        ("Undercarriage", "Grease the track rollers", 1, {}),
        ("Superstructure", "Grease the slewing ball race", 0.5, {}),
        ("Superstructure", "Check the slewing ring's bolts for looseness", 0.5, {"only_old": True}),
        (BOOM, "Top up the wheel gearbox's oil", 0.25, {}),
    ],
    "1,000 hours": [
        (
            "Superstructure",
            "Measure the hoist brake's lining",
            0.5,
            {"reading_check": "min", "reading_unit": "mm", "reading_min": 6},
        ),
        (BOOM, "Change the wheel gearbox's oil filter", 1, {}),
    ],
    "Annual": [
        ("Undercarriage", "Change the travel gearboxes' oil", 3, {}),
        ("Superstructure", "Renew the paint over corroded welds", 4, {"only_old": True}),
    ],
}


def build(env: api.Environment) -> None:
    env = env(user=env.ref("maintenance_risk_example.user_planner"), context={"lang": "en_US"})
    machines = env.ref("maintenance_risk_example.excavator_old") | env.ref(
        "maintenance_risk_example.excavator_young"
    )
    now = fields.Datetime.now()
    for machine, shown in zip(machines, (118_400, 34_900), strict=True):
        machine.risk_reading_ids = [
            Command.create({"read_at": now - timedelta(days), "value": shown - HOURS_A_DAY * days})
            for days in (210, 1)
        ]
    entry = env["maintenance.risk.library"].create(
        {
            "name": "Excavator services",
            "note": "Illustrative: the steps, limits and intervals are made up.",
            "service_ids": [Command.create(_service(name)) for name in SERVICES],
        }
    )
    with replanning(env):
        entry._apply_to(machines)
        for service in machines.risk_service_ids:
            service.done_before_on = now.date() - timedelta(SERVICES[service.name][2])


def _service(name: str) -> dict[str, Any]:
    hours, when_old, _days_ago = SERVICES[name]
    return {
        "name": name,
        "meter_interval": hours,
        "old_meter_interval": when_old,
        "ceiling_count": 0 if hours else 12,
        "step_ids": [
            Command.create({"assembly_path": assembly, "name": step, "hours": takes, **more})
            for assembly, step, takes, more in STEPS[name]
        ],
    }
