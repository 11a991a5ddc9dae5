"""Builds the two excavators by the steps that a planner would take."""

import csv
from pathlib import Path

from odoo import api, models
from odoo.addons.maintenance_risk.scopes import replanning

from risk_management import synthesis

HERE = Path(__file__).parent
SOURCE = (
    "Ratings and tasks: S. Đenadić, doctoral dissertation, University of Belgrade, 2022. "
    "The machine's age, the assembly paths and the durations are illustrative."
)


def _rows(name: str, **match: str) -> list[dict[str, str]]:
    with (HERE / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return [row for row in csv.DictReader(file) if match.items() <= row.items()]


def _ref(env: api.Environment, name: str) -> models.Model:
    return env.ref(f"maintenance_risk_example.{name}")


def build(env: api.Environment) -> None:
    env = env(user=_ref(env, "user_planner"), context={"lang": "en_US"})
    with replanning(env):
        approve(name_weak_points(env))
    invite_expert(env)


def name_weak_points(env: api.Environment) -> models.Model:
    machines = _ref(env, "excavator_young") | _ref(env, "excavator_old")
    machines.note = SOURCE
    return env.ref("maintenance_risk.library_excavator")._apply_to(machines)


def approve(points: models.Model) -> None:
    for point in points:
        draft = point._draft()
        draft.note = SOURCE
        if point.code == "P1":
            key_in_surveys(draft, HERE / "p1_expert")
        else:
            _enter_means(draft)
        draft.action_approve()


def invite_expert(env: api.Environment) -> None:
    to_try = _ref(env, "excavator_old").risk_weak_point_ids.filtered(lambda p: p.code == "P2")
    env["maintenance.risk.invitation"].create(
        {"weak_point_ids": to_try.ids, "expert_ids": _ref(env, "user_expert").ids}
    ).action_send()


def key_in_surveys(draft: models.Model, stem: Path) -> None:
    """Each expert's answers, from the files of ratings and comparisons that start with `stem`."""
    for expert in sorted({row["expert"] for row in _rows(f"{stem}_ratings")}):
        survey = draft.env["maintenance.risk.survey"].create(
            {"assessment_id": draft.id, "expert_name": f"Engineer {expert} of the study"}
        )
        ratings = _rows(f"{stem}_ratings", expert=expert)
        for rating, row in zip(survey.rating_ids, ratings, strict=True):
            rating.position = synthesis.grade_position([float(row[g]) for g in synthesis.GRADES])
        comparisons = _rows(f"{stem}_comparisons", expert=expert)
        for comparison, row in zip(survey.comparison_ids, comparisons, strict=True):
            comparison.answer = f"{float(row['ratio']):g}"
        survey.action_submit()


def _enter_means(draft: models.Model) -> None:
    code = draft.weak_point_id.code
    draft.source = "agreed"
    ratings = _rows("mean_ratings", weak_point=code)
    for rating, row in zip(draft.agreed_rating_ids, ratings, strict=True):
        rating.write({f"share_{g.lower()}": 100 * float(row[g]) for g in synthesis.GRADES})
    (row,) = _rows("mean_comparisons", weak_point=code)
    pairs = ("O_vs_S", "O_vs_D", "S_vs_D")
    for comparison, pair in zip(draft.agreed_comparison_ids, pairs, strict=True):
        comparison.ratio = float(row[pair])
