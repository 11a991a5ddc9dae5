"""The optimal interval against the drive engine's figures and plain numerical integration."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy import integrate, stats

from risk_management.errors import InputError
from risk_management.reliability.life_fitting import fit
from risk_management.reliability.life_models import LifeModel
from risk_management.reliability.life_study import study_lives
from risk_management.reliability.lives import Lives
from risk_management.reliability.replacement import (
    CRITERIA,
    Terms,
    interval_cautions,
    optimise,
    outcome,
    up_hours,
    whole_days,
)
from tests.reliability.life_cases import HARD, drive_engine, rows

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning:risk_management")
ENGINE = Terms(
    preventive_cost=2000, corrective_cost=10000, preventive_hours=35, repair_hours=175, up_hours=4
)
PAPER = replace(ENGINE, form="paper")
GIVEN = {
    "table_weibull": LifeModel.of("weibull", 400, 2.25),
    "printed_rayleigh": LifeModel.of("rayleigh", 283),
}


def intervals(model, terms):
    optima = optimise(model, terms).optima
    return [optima[criterion].outcome.interval for criterion in CRITERIA]


@pytest.mark.parametrize("row", rows("recomputed_optima"), ids=lambda row: row["model"])
def test_the_drive_engine_s_optima(row):
    family, *_, data = row["model"].split("_")
    model = GIVEN.get(row["model"]) or fit(drive_engine(data), family).model
    paper = optimise(model, PAPER)
    for criterion, optimum in paper.optima.items():
        assert optimum.on_grid == float(row[f"grid_{criterion}_h"])
        assert optimum.outcome.interval == approx(float(row[f"{criterion}_h"]), abs=0.006)
    assert [
        paper.optima["availability"].outcome.paper_availability,
        paper.optima["cost"].outcome.cost_rate,
        paper.run_to_failure.cost_rate,
    ] == approx(
        [float(row[key]) for key in ("availability", "cost_rate", "run_to_failure_cost_rate")],
        abs=1e-6,
    )
    assert intervals(model, ENGINE) == approx([float(row["renewal_availability_h"])] * 3, abs=0.006)


def test_the_drive_engine_s_curves():
    for row in rows("recomputed_curves"):
        found = outcome(GIVEN[row["model"]], PAPER, float(row["interval_h"]))
        reliability, service = float(row["reliability"]), float(row["integral_h"])
        down = 35 * reliability + 175 * (1 - reliability)
        assert [1 - found.failing, found.cost_rate, found.paper_availability] == approx(
            [reliability, float(row["cost_rate"]), float(row["availability"])], abs=1e-6
        )
        assert found.availability == approx(4 * service / (4 * service + down), abs=1e-6)


def test_the_drawn_score_and_the_savings():
    result = optimise(GIVEN["table_weibull"], PAPER, current=300)
    ages, scores = zip(*result.optima["compromise"].curve, strict=True)
    assert np.interp([100, 200, 300], ages, scores) == approx([0.3632, 0.4116, 0.3882], abs=1e-4)
    best = result.optima["cost"].outcome
    assert best.saving(result.run_to_failure) == approx(1 - 18.722661 / 28.225291)
    assert best.saving(result.current) == approx(1 - 18.722661 / 20.363909)


@settings(derandomize=True, max_examples=40, database=None)
@given(
    st.sampled_from(["weibull", "lognormal", "normal"]),
    st.floats(0.03, 1.5),
    st.sampled_from([1e-3, 1, 1e9]),
    st.floats(1.1, 500),
)
def test_no_age_is_cheaper_than_the_advice(family, spread, scale, ratio):
    model, theirs = {
        "weibull": (
            LifeModel.of("weibull", scale, 1 / spread),
            stats.weibull_min(1 / spread, scale=scale),
        ),
        "lognormal": (LifeModel.of("lognormal", scale, spread), stats.lognorm(spread, scale=scale)),
        "normal": (LifeModel("normal", scale, scale * spread), stats.norm(scale, scale * spread)),
    }[family]
    ages = np.append(0, np.geomspace(1e-6 * scale, theirs.isf(1e-12), 20000))
    service = integrate.cumulative_trapezoid(theirs.sf(ages), ages)
    cheapest = ((theirs.sf(ages) + ratio * theirs.cdf(ages))[1:] / service).min()
    best = optimise(model, Terms(preventive_cost=1, corrective_cost=ratio)).optima["cost"]
    assert best.outcome.cost_rate == approx(cheapest, rel=1.1e-3 if best.reason else 1e-4, abs=0)


def test_the_compromise_moves_from_one_optimum_to_the_other_with_its_weight():
    model, terms = GIVEN["table_weibull"], replace(ENGINE, preventive_hours=5)
    by_cost, by_availability, even = intervals(model, terms)
    assert by_availability < even < by_cost
    assert intervals(model, replace(terms, availability_weight=0))[2] == approx(by_cost)
    assert intervals(model, replace(terms, availability_weight=1))[2] == approx(by_availability)
    in_cents = replace(terms, preventive_cost=2e5, corrective_cost=1e6)
    assert intervals(model, in_cents)[2] == approx(even)


@pytest.mark.parametrize("terms", [ENGINE, PAPER])
@pytest.mark.parametrize(
    ("shape", "changes", "reason"),
    [
        (1, {}, "no_wear"),
        (0.5, {}, "no_wear"),
        (3, {"preventive_cost": 10000, "preventive_hours": 200}, "prevention_too_dear"),
        (1.05, {}, "no_saving"),
    ],
)
def test_run_to_failure(terms, shape, changes, reason):
    result = optimise(LifeModel.of("weibull", 400, shape), replace(terms, **changes))
    for optimum in result.optima.values():
        assert (optimum.outcome.interval, optimum.on_grid, optimum.reason) == (None, None, reason)
        assert optimum.outcome.cost_rate == approx(10000 / stats.weibull_min(shape, 0, 400).mean())


def test_lives_without_wear_are_run_to_failure_under_any_model():
    study = study_lives(HARD["twelve decades"], "rayleigh")
    assert optimise(study, ENGINE).optima["cost"].reason == "no_wear"


def test_cautions_about_an_interval():
    assert interval_cautions(study_lives(drive_engine()), 231) == ()
    doubtful = study_lives(Lives.of([20, 50, 130]))
    assert interval_cautions(doubtful, 140) == ("unproven_wear", "beyond_lives")
    assert interval_cautions(doubtful, None) == ()


def test_units():
    assert (up_hours("h", 3), up_hours("day", 3), up_hours("km", 3, 30)) == (4, 24, 4 / 30)
    assert (whole_days(231, 6), whole_days(0.3, 0.1)) == (38, 3)
    with pytest.raises(InputError, match="shorter than a day"):
        whole_days(5, 6)
    with pytest.raises(InputError, match="mean speed"):
        up_hours("km")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"preventive_cost": 0}, "planned replacement must be above zero"),
        ({"corrective_cost": float("nan")}, "failure must be above zero"),
        ({"corrective_cost": float("inf")}, "must be between"),
        ({"repair_hours": None}, "downtime of both"),
        ({"availability_weight": 1.5}, "weight"),
    ],
)
def test_senseless_terms_are_refused(changes, message):
    with pytest.raises(InputError, match=message):
        replace(ENGINE, **changes)
