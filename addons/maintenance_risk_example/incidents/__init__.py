"""An illustrative series of disturbances on the old excavator, with one precursor."""

from datetime import timedelta

from odoo import Command, api, fields, models

ILLUSTRATIVE = "Illustrative: made up for the example."
BARRIERS = {
    "switch": ("Overload switch", 0.1),
    "clutch": ("Safety clutch", 0.05),
    "operator": ("Operator's emergency stop", 0.2),
    "brake": ("Boom hoist brake", 0.002),
    "limit": ("Slack-rope switch", 0.05),
}
# Days ago, what happened, and the rating that was entered. The first ten are the baseline.
ENTERED = [
    (330, "Belt ran off centre", 0.0008),
    (310, "Boulder in a bucket", 0.001),
    (286, "Chute blocked", 0.0012),
    (265, "Boulder in a bucket", 0.001),
    (246, "Wheel stalled in wet clay", 0.0015),
    (222, "Belt ran off centre", 0.0006),
    (198, "Boulder in a bucket", 0.001),
    (176, "Chute blocked", 0.0009),
    (154, "Wheel stalled in wet clay", 0.0013),
    (131, "Belt ran off centre", 0.0007),
    (107, "Boulder in a bucket", 0.001),
    (85, "Wheel stalled in wet clay", 0.0014),
    (36, "Chute blocked", 0.0009),
]
BASELINE = 10


def build(env: api.Environment) -> None:
    planner = env.ref("maintenance_risk_example.user_planner")
    env = env(user=planner, context={"lang": "en_US"})
    machine = env.ref("maintenance_risk_example.excavator_old")
    barriers = _create_barriers(machine.category_id)
    stall = _create_trees(machine.category_id, barriers)
    series = [
        _disturbance(machine, days, name, rating=rating, consequence=stall.consequence)
        for days, name, rating in ENTERED
    ]
    chart = machine._risk_control_chart()
    chart.write({"baseline_ids": [incident.id for incident in series[:BASELINE]]})
    _disturbance(
        machine,
        9,
        "Overload switch did not trip",
        cause="element",
        criticality="critical",
        tree_id=stall.id,
        failed_barrier_ids=barriers["switch"].ids,
        held_barrier_ids=barriers["clutch"].ids,
    )
    # The planner has had the switch reset and tested, so the machine may run until it is replaced.
    finding = machine.risk_open_finding_ids.filtered("barrier_id")
    finding.outage_ids.action_mark_restored()
    finding.severity = "repair"


def _create_barriers(category: models.Model) -> dict[str, models.Model]:
    barriers = {
        key: category.env["maintenance.risk.barrier"].create(
            {
                "name": name,
                "category_id": category.id,
                "probability": probability,
                "probability_source": ILLUSTRATIVE,
            }
        )
        for key, (name, probability) in BARRIERS.items()
    }
    points = category.equipment_ids.risk_weak_point_ids
    barriers["brake"].task_ids = points.filtered(lambda point: point.code == "P5").task_ids
    return barriers


def _create_trees(category: models.Model, barriers: dict[str, models.Model]) -> models.Model:
    def tree(name: str, *steps: tuple[str, str, str]) -> models.Model:
        rows = [
            {"barrier_id": barriers[key].id, "if_holds": holds, "if_fails": fails}
            for key, holds, fails in steps
        ]
        return category.env["maintenance.risk.event.tree"].create(
            {
                "name": f"{name} (illustrative)",
                "category_id": category.id,
                "consequence": 2_000_000,
                "step_ids": [Command.create(row) for row in rows],
            }
        )

    tree("The hoist drive loses power", ("brake", "next", "accident"), ("limit", "safe", "mishap"))
    return tree(
        "The bucket wheel stalls",
        ("switch", "safe", "next"),
        ("clutch", "safe", "next"),
        ("operator", "mishap", "accident"),
    )


def _disturbance(machine: models.Model, days_ago: int, name: str, **more: object) -> models.Model:
    return machine.env["maintenance.risk.incident"].create(
        {
            "name": f"{name} (illustrative)",
            "description": ILLUSTRATIVE,
            "equipment_id": machine.id,
            "occurred_at": fields.Datetime.now() - timedelta(days=days_ago),
            "kind": "disturbance",
            "cause": "external",
            "criticality": "minor",
            **more,
        }
    )
