"""What a study concludes: the model, the pattern, the cautions, the life table and the trend."""

import lifelines
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy import stats

from risk_management.errors import InputError
from risk_management.reliability.life_curves import life_curves
from risk_management.reliability.life_study import study_lives
from risk_management.reliability.life_table import kaplan_meier, life_table
from risk_management.reliability.lives import Lives
from risk_management.reliability.trend import find_trend
from tests.reliability.life_cases import HARD, drive_engine, rows


def ideal(distribution, count=200):
    return Lives.of(distribution.ppf((np.arange(count) + 0.5) / count))


def test_the_drive_engine_wears_out_and_is_planned_by_the_weibull():
    study = study_lives(drive_engine())
    assert [fit.model.family for fit in study.fits[:3]] == ["rayleigh", "weibull", "lognormal"]
    assert (study.model.family, study.choice) == ("weibull", "as_good")
    assert (study.pattern, study.cautions, study.trend) == ("wearing_out", (), None)


@pytest.mark.parametrize(
    ("shape", "count", "pattern"),
    [
        (0.6, 200, "early_failures"),
        (1, 200, "random"),
        (1.4, 200, "wearing_out"),
        (1.4, 6, "random"),
    ],
)
def test_a_pattern_needs_evidence(shape, count, pattern):
    assert study_lives(ideal(stats.weibull_min(shape), count)).pattern == pattern


def test_a_clearly_better_model_is_used_unless_it_has_negative_ages():
    study = study_lives(ideal(stats.lognorm(0.5)))
    assert (study.model.family, study.choice) == ("lognormal", "best")
    lives = Lives.of([0.01, 0.02, *ideal(stats.norm(100, 30), 20).times])
    study = study_lives(lives)
    assert (study.fits[0].model.family, study.choice) == ("normal", "best_possible")
    assert study.model.family == "weibull"
    assert "negative_ages" in study_lives(lives, "normal").cautions


@pytest.mark.parametrize(
    ("lives", "cautions"),
    [
        (Lives.of([30, 50, 60, 90]), {"few_failures"}),
        (HARD["a million still running"], {"few_failures", "extrapolated"}),
        (HARD["one failure time"], {"few_times", "extrapolated"}),
        (Lives.of([*range(10, 60), *range(5000, 5050)]), {"poor_fit"}),
    ],
)
def test_weak_evidence_is_named(lives, cautions):
    assert set(study_lives(lives).cautions) == cautions


def test_the_drive_engine_s_life_table():
    table = life_table(drive_engine(), 100, 50)
    for ours, row in zip(table, rows("recomputed_life_table"), strict=True):
        found = (ours.start + ours.end) / 2, ours.failures, ours.density, ours.reliability
        assert [*found, ours.hazard] == approx(list(map(float, row.values())), abs=5e-7)
    printed = [int(row["failures"]) for row in rows("published_life_table")]
    assert [row.failures for row in table[:-1]] == printed[:-1]


def test_a_censored_life_table_by_hand():
    # 5 parts: 4/5 survive age 1, one is withdrawn, then 2/3 of the rest survive age 3.
    first, second = life_table(Lives.of([1, 2, 3, 4], [1, 0, 1, 0], [1, 1, 1, 2]), 2)
    assert (first.entering, first.failures, first.censored, second.entering) == (5, 1, 1, 3)
    assert (first.reliability, second.reliability) == approx((4 / 5, 8 / 15))
    assert (second.density, second.hazard) == approx((2 / 15, 1 / 6))
    assert [row.end for row in life_table(Lives.of([0.3, 0.9]), 0.3)] == [0.3, 0.6, 0.9]


@settings(derandomize=True, max_examples=60, database=None)
@given(st.lists(st.tuples(st.floats(1e-3, 1e9), st.booleans()), min_size=1), st.floats(0, 0.9))
def test_every_life_is_in_one_class(pairs, start):
    lives = Lives.of(*zip(*pairs, strict=True))
    table = life_table(lives, start=start * lives.longest)
    assert sum(row.failures for row in table) == lives.failures
    assert sum(row.censored for row in table) == lives.censored
    assert all(row.hazard >= 0 for row in table)


@pytest.mark.parametrize(("width", "start"), [(0, 0), (-5, 0), (1, 0), (100, 2000), (100, -1)])
def test_senseless_classes_are_refused(width, start):
    with pytest.raises(InputError, match="classes"):
        life_table(drive_engine(), width, start)


@pytest.mark.parametrize("case", ["ordinary", "many ties"])
def test_kaplan_meier_is_lifelines(case):
    lives = HARD[case]
    ours = kaplan_meier(lives)
    theirs = lifelines.KaplanMeierFitter().fit(lives.times, lives.failed, weights=lives.counts)
    assert ours.after == approx(theirs.predict(ours.times).to_numpy())


def test_points_on_weibull_paper_by_hand():
    paper = life_curves(study_lives(Lives.of([10, 20, 30, 40]), "weibull")).paper
    times, heights = zip(*paper.observed, strict=True)
    assert times == (10, 20, 30, 40)
    assert 1 - np.exp(-np.exp(heights)) == approx([1 / 8, 3 / 8, 5 / 8, 7 / 8])


def test_trend_by_hand():
    # Failures at 50, 80, 90 and 95, watched to 100: U = (315 - 200) / (100 √(4/12)) = 1.9919,
    # and Σ ln(T/t) = ln(10^8 / 34,200,000) = 1.07294.
    trend = find_trend([Lives.of([50, 30, 10, 5, 5], [1, 1, 1, 1, 0])])
    assert (trend.laplace, trend.crow_shape) == approx((1.9919, 4 / 1.07294), abs=1e-4)
    assert trend.laplace_p == approx(2 * stats.norm.sf(1.9919), abs=1e-4)
    assert trend.crow_p == approx(2 * stats.chi2.cdf(2 * 1.07294, 8), abs=1e-4)
    assert trend.direction == "worsening"
    # A last failure only ends the watch.
    assert find_trend([Lives.of([50, 30, 10, 5, 5])]) == trend


def test_each_machine_is_tested_on_its_own_clock():
    # Failures at 25, 50, 75 of 100 and at 1, 2 of 10: U = (0 - 7) / √((3·100² + 2·10²) / 12).
    trend = find_trend([Lives.of([25] * 4), Lives.of([1, 1, 8], [1, 1, 0])])
    assert (trend.failures, trend.direction) == (5, "none")
    assert trend.laplace == approx(-7 / (30200 / 12) ** 0.5)


def test_a_trend_is_a_caution_and_needs_single_lives_and_enough_failures():
    lives = Lives.of(2.0 ** np.arange(12))
    study = study_lives(lives, in_order=[lives])
    assert (study.trend.direction, study.cautions[0]) == ("improving", "trend")
    assert find_trend([Lives.of([9, 5, 2, 1])]) is None
    with pytest.raises(InputError, match="every count must be 1"):
        find_trend([HARD["many ties"]])
