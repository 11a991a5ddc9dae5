"""Builds the switch's ranking by the steps that a planner would take."""

import csv
from pathlib import Path

from odoo import Command, api, models
from odoo.addons.maintenance_risk.afterwards import replanning

SOURCE = (
    "Elements and ratings: M. Ilić, N. Pavlović and I. Belošević, “Fuzzy-FMEA approach for risk "
    "analysis of switch elements”, Tables 1 and 2. The switch's age, zones and tasks are "
    "illustrative."
)
COLUMNS = {"severity": "S", "occurrence": "O", "detection": "D"}


def _rows(name: str, **match: str) -> list[dict[str, str]]:
    with (Path(__file__).parent / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return [row for row in csv.DictReader(file) if match.items() <= row.items()]


def _terms(name: str, **match: str) -> dict[str, str]:
    (row,) = _rows(name, **match)
    return {criterion: row[column] for criterion, column in COLUMNS.items()}


def build(env: api.Environment) -> None:
    env = env(user=env.ref("maintenance_risk_example.user_planner"), context={"lang": "en_US"})
    machine = env.ref("maintenance_risk_example.railway_switch")
    machine.note = SOURCE
    entry = env.ref("maintenance_risk.library_railway_switch")
    names = entry.point_ids.mapped("display_name")
    ranking = env["maintenance.risk.ranking"].create(
        {
            "name": "Elements of a railway switch",
            "equipment_id": machine.id,
            "note": SOURCE,
            "element_ids": [Command.create({"name": name}) for name in names],
        }
    )
    for row in _rows("experts"):
        _key_in_survey(ranking, row["expert"], row["field"])
    with replanning(env):
        entry._apply_to(machine)
        ranking.action_approve()


def _key_in_survey(ranking: models.Model, expert: str, field: str) -> None:
    survey = ranking.survey_ids.create(
        {
            "ranking_id": ranking.id,
            "expert_name": f"{field} expert ({expert})",
            **_terms("criteria_ratings", expert=expert),
        }
    )
    for rating in survey.rating_ids:
        rating.write(_terms("ratings", expert=expert, element=rating.name.split()[0]))
    survey.action_submit()
