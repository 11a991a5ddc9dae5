"""The engine against Đenadić 2022; see tests/data/excavator."""

import csv
from pathlib import Path

import pytest
from pytest import approx

from risk_management.synthesis import (
    GRADES,
    Answers,
    assess,
    derive_comparison,
    pool,
    rank,
    split_grade,
)
from tests.synthesis.builders import compared

DATA = Path(__file__).parents[1] / "data" / "excavator"
WEAK_POINTS = [f"P{number}" for number in range(1, 9)]
# The printed dispersions that are misprints, with the recalculated values.
ERRATA = {("P2", "S_m3"): 0.09332, ("P4", "S_m3"): 0.04670, ("P8", "S_m2"): 0.21411}


def rows(name, **wanted):
    with (DATA / f"{name}.csv").open(encoding="utf-8") as file:
        return [row for row in csv.DictReader(file) if wanted.items() <= row.items()]


def figures(name, **wanted):
    (row,) = rows(name, **wanted)
    return {key: float(value) for key, value in row.items() if key not in wanted}


def shares(name, **wanted):
    return [[float(row[grade]) for grade in GRADES] for row in rows(name, **wanted)]


def panel_means(code):
    ratios = figures("mean_comparisons", weak_point=code).values()
    return Answers(shares("mean_ratings", weak_point=code), compared(3, ratios))


def experts(model, measured=()):
    return [
        Answers(
            [*measured, *shares(f"{model}_expert_ratings", expert=expert)],
            compared(
                3,
                [float(row["ratio"]) for row in rows(f"{model}_expert_comparisons", expert=expert)],
            ),
        )
        for expert in "12345"
    ]


def production():
    # Availability is grade D. The typical downtime, 264.37 min, lies between 180 min (class 5)
    # and 340 min (class 7); from class 6 to class 7 the grade passes from C to B.
    downtime_class = 5 + 2 * (264.37 - 180) / (340 - 180)
    return pool(experts("production", [split_grade(2), split_grade(3 + downtime_class - 6)]))


@pytest.mark.parametrize("code", WEAK_POINTS)
def test_published_results(code):
    printed = figures("published_structural", weak_point=code)
    result = assess(panel_means(code))
    weighting, synthesis = result.weighting, result.synthesis
    assert weighting.weights == approx([printed[f"w_{name}"] for name in "OSD"], abs=6e-4)
    assert weighting.lambda_max == approx(printed["lambda_max"], abs=3e-5)
    assert weighting.consistency_ratio == approx(printed["CR"], abs=3e-5)
    assert synthesis.memberships == approx([printed[f"mu_{grade}"] for grade in GRADES], abs=3e-5)
    assert synthesis.score == approx(printed["Z"], abs=6e-4)
    assert synthesis.dispersion == approx(printed["S"], abs=3e-5)
    assert synthesis.scale_25 == approx(printed["scale_25"], abs=0.01)
    assert synthesis.scale_125 == approx(printed["scale_125"], abs=0.1)
    assert synthesis.scale_1000 == approx(printed["scale_1000"], abs=1)
    # The study prints these two the other way round from its text.
    for column, composition in (("m2", result.min_max), ("m3", result.max_min)):
        dispersion = ERRATA.get((code, f"S_{column}"), printed[f"S_{column}"])
        assert composition.score == approx(printed[f"Z_{column}"], abs=6e-4)
        assert composition.dispersion == approx(dispersion, abs=3e-5)


@pytest.mark.parametrize("case", [*WEAK_POINTS, "production"])
def test_recomputed_scores(case):
    result = assess(production() if case == "production" else panel_means(case))
    assert {
        "topsis_Z": result.synthesis.score,
        "topsis_S": result.synthesis.dispersion,
        "topsis_zone": result.synthesis.zone,
        "max_min_Z": result.max_min.score,
        "max_min_S": result.max_min.dispersion,
        "min_max_Z": result.min_max.score,
        "min_max_S": result.min_max.dispersion,
        "weighted_score": result.score,
        "weighted_zone": result.zone,
    } == approx(figures("recomputed_scores", case=case), abs=1e-5)


def test_published_production_result():
    result = assess(production())
    assert result.weighting.weights == approx((0.380, 0.357, 0.263), abs=6e-4)
    assert result.synthesis.score == approx(3.0221, abs=5e-5)


def test_p1_from_its_five_experts():
    pooled, printed = pool(experts("p1")), panel_means("P1")
    assert list(pooled.ratings) == [approx(rating) for rating in printed.ratings]
    assert pooled.comparisons == approx(printed.comparisons)
    assert assess(pooled).synthesis.score == approx(2.958, abs=5e-4)


def test_every_expert_s_third_comparison_follows_from_the_first_two():
    for expert in experts("p1") + experts("production"):
        given = expert.comparisons
        assert derive_comparison(given[0, 1], given[0, 2]) == given[1, 2]


def test_the_rating_printed_as_102_percent_is_reported():
    assert assess(pool([panel_means("P6")])).adjusted == (0,)


def test_ranks_of_the_weak_points():
    scores = [assess(panel_means(code)).score for code in WEAK_POINTS]
    assert rank(scores) == (3, 4, 2, 1, 7, 6, 5, 8)
