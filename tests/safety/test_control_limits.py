import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from risk_management.errors import InputError
from risk_management.safety import LimitSettings, control_limit, precursors, tolerance_factor

PLAIN, LOG, EXACT = LimitSettings(), LimitSettings(log=True), LimitSettings(factor="exact")
# Mean 0.003, sample variance 2.5e-6.
BASELINE = [0.001, 0.002, 0.003, 0.004, 0.005]


@pytest.mark.parametrize(
    ("size", "published", "exact"),
    [(5, 3.1454, 4.2027), (10, 2.5723, 2.9110), (20, 2.2339, 2.3960), (50, 1.9799, 2.0650)],
)
def test_tolerance_factors(size, published, exact):
    assert tolerance_factor(size, PLAIN) == approx(published, abs=5e-5)
    assert tolerance_factor(size, EXACT) == approx(exact, abs=5e-5)


def test_coverage_and_confidence_are_not_swapped():
    # 2.3263 x (1 + 1.2816 / sqrt(20) + (5 x 1.2816^2 + 10) / 120), from a table of the normal.
    assert tolerance_factor(10, LimitSettings(0.99, 0.90)) == approx(3.3460, abs=2e-4)


def test_only_the_exact_factor_keeps_its_promise():
    samples = np.random.default_rng(5).normal(size=(100_000, 5))
    mean, deviation = samples.mean(axis=1), samples.std(axis=1, ddof=1)

    def confidence(choice, quantile):
        return np.mean(mean + tolerance_factor(5, choice) * deviation >= quantile)

    assert confidence(EXACT, 1.6449) == approx(0.95, abs=0.003)
    assert confidence(LimitSettings(0.99, 0.90, "exact"), 2.3263) == approx(0.90, abs=0.003)
    assert confidence(PLAIN, 1.6449) < 0.89


def test_the_limit():
    assert control_limit(BASELINE, PLAIN).limit == approx(0.003 + 3.1454 * 2.5e-6**0.5, rel=1e-4)
    assert control_limit(BASELINE, EXACT).limit == approx(0.003 + 4.2027 * 2.5e-6**0.5, rel=1e-4)


def test_log_ratings_leave_zeros_out():
    # The logarithms have the mean -6 and the sample variance 0.5.
    result = control_limit([0, 1e-7, 1e-6, 1e-6, 0, 1e-6, 1e-5], LOG)
    assert result.limit == approx(10 ** (-6 + 3.1454 * 0.5**0.5), rel=1e-3)
    assert (result.size, result.zeros_left_out, result.centre) == (5, 2, approx(1e-6))


def test_too_few_ratings_above_zero_give_the_plain_limit():
    result = control_limit([0, 0, 0, 0, 0.005], LOG)
    assert (result.log, result.missing_for_log) == (False, 4)
    assert result.limit == approx(0.001 + 3.1454 * 5e-6**0.5, rel=1e-4)


@pytest.mark.parametrize("size", range(5))
def test_a_short_baseline_says_what_it_lacks(size):
    result = control_limit(BASELINE[:size], PLAIN)
    assert (result.limit, result.missing) == (None, 5 - size)
    assert precursors([*BASELINE[:size], 1], range(size), result.limit) == []


@pytest.mark.parametrize("choice", [PLAIN, LOG, EXACT])
@pytest.mark.parametrize("usual", [0, 0.001])
def test_with_no_spread_only_a_higher_rating_is_a_precursor(choice, usual):
    ratings = [usual] * 6 + [usual and 0.1 * 0.05 * 0.2, 0, usual + 1e-8]
    result = control_limit(ratings[:5], choice)
    assert (result.limit, result.no_spread) == (usual, True)
    assert precursors(ratings, range(5), result.limit) == [8]


@pytest.mark.parametrize("choice", [PLAIN, LOG])
def test_a_baseline_that_one_rating_inflates_is_marked(choice):
    assert control_limit([*BASELINE, 0.2], choice).inflated
    assert not control_limit([*BASELINE, 0.008], choice).inflated
    assert not control_limit([0.001] * 5, choice).inflated


def test_only_ratings_after_the_baseline_are_judged():
    assert precursors([0.9, 0.1, 0.9, 0.9, 0.5, 0.6], [1, 3], 0.5) == [5]


def test_a_limit_that_nothing_can_exceed_is_marked():
    result = control_limit([1e-300, 1e-300, 1, 1, 1], LOG)
    assert result.out_of_reach and math.isfinite(result.limit)
    assert not control_limit(BASELINE, PLAIN).out_of_reach


@pytest.mark.parametrize("bad", [-0.1, 1.1, math.nan, math.inf])
def test_bad_input(bad):
    with pytest.raises(InputError, match="probability from 0 to 1"):
        control_limit([*BASELINE, bad], PLAIN)
    with pytest.raises(InputError, match="coverage"):
        LimitSettings(coverage=bad)


@settings(max_examples=80, derandomize=True)
@given(
    st.lists(st.just(0.0) | st.floats(1e-9, 1), min_size=5, max_size=30),
    st.booleans(),
    st.sampled_from([0.5, 0.001]),
)
def test_the_limit_scales_with_the_ratings_and_ignores_their_order(baseline, log, scale):
    choice = LimitSettings(log=log)
    result = control_limit(baseline, choice)
    assert result.limit >= result.centre
    scaled = control_limit([scale * rating for rating in reversed(baseline)], choice)
    assert scaled.limit == approx(scale * result.limit, rel=1e-6, abs=0)
