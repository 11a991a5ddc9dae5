import math
from fractions import Fraction
from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from risk_management.errors import InputError
from risk_management.synthesis import Answers, assess, compositions, extremes
from tests.synthesis.builders import rated, ratings, seeded


def by_enumeration(shares, weights):
    """The study's definition, word for word, in exact arithmetic."""
    classes = [
        [(j, rating[4 - (j - 1) // 2]) for j in range(1, 11) if rating[4 - (j - 1) // 2]]
        for rating in shares
    ]
    landed = {j: [] for j in range(10, 0, -1)}
    for combination in product(*classes):
        total = sum(weight * j for weight, (j, _) in zip(weights, combination, strict=True))
        landed[math.floor(total + Fraction(1, 2))].append([share for _, share in combination])
    return (
        [max(map(min, found), default=0) for found in landed.values()],
        [min(map(max, found), default=0) for found in landed.values()],
    )


@seeded
@given(st.lists(st.tuples(ratings, st.integers(1, 12)), min_size=2, max_size=4))
def test_max_min_and_min_max_match_enumeration(indicators):
    shares, importance = zip(*indicators, strict=True)
    exact = [Fraction(part, sum(importance)) for part in importance]
    weights = [float(weight) for weight in exact]
    max_min, min_max = by_enumeration(shares, exact)
    assert extremes.max_min(shares, weights).tolist() == max_min
    assert extremes.min_max(shares, weights).tolist() == min_max


def test_fifteen_indicators_spread_over_every_grade():
    # Using C alone reaches classes 5 and 6; B or D as well, 3 to 8; the ends need A or E.
    shares = [(0.1, 0.2, 0.4, 0.2, 0.1)] * 15
    weights = np.sqrt(np.arange(1, 16)) / np.sqrt(np.arange(1, 16)).sum()
    assert extremes.max_min(shares, weights).tolist() == np.repeat(shares[0], 2).tolist()
    # A and E alone, mixed, reach every class.
    assert extremes.min_max(shares, weights).tolist() == [0.1] * 10


def test_closeness_matches_pymcdm():
    # From pymcdm 1.4.0, TOPSIS(vector_normalization), on the ten classes. With no share at zero
    # the study's variant is ordinary TOPSIS.
    shares = [[0.05, 0.1, 0.2, 0.4, 0.25], [0.5, 0.2, 0.15, 0.1, 0.05], [0.1, 0.3, 0.35, 0.2, 0.05]]
    closeness, _ = compositions.topsis(np.array(shares), np.array([0.5, 0.3, 0.2]))
    assert closeness == approx([0.40604426, 0.29038338, 0.41984139, 0.60871677, 0.38846567])


def test_a_result_with_a_grade_s_exact_shape_is_that_grade():
    assert assess(rated(4, 4, 4)).max_min.memberships == (0, 1, 0, 0, 0)


@pytest.mark.parametrize(
    ("positions", "reason", "score"),
    [
        ((5, 5, 4), "whole_grades", 14 / 3),
        ((1, 1, 2), "whole_grades", 4 / 3),
        ((3, 3, 3), "whole_grades", 3),
        ((4.5, 2, 1.5), "even_shares", 8 / 3),
    ],
)
def test_undefined_synthesis_leaves_the_weighted_score(positions, reason, score):
    result = assess(rated(*positions), "synthesis")
    assert (result.synthesis, result.undefined_reason) == (None, reason)
    assert result.score == approx(score)


def test_a_speck_of_float_error_is_not_a_share():
    speck = Answers([(0, 1, 0.1 + 0.2 - 0.3, 0, 0), (1, 0, 0, 0, 0)], {(0, 1): 1})
    assert assess(speck).undefined_reason == "whole_grades"


def test_weighted_composition_by_hand():
    result = assess(rated(2, 4.5, importance=(3, 1)))
    assert result.weighted.memberships == approx((0.125, 0.125, 0, 0.75, 0))
    assert (result.score, result.zone, result.positions) == (2.625, 3, (2, 4.5))
    assert result.contributions == approx((0.75 / 1.625, 0.875 / 1.625))
    assert result.driver == 1
    assert result.weighted.scale_25 == approx(10.75)


def test_nothing_drives_the_lowest_score():
    result = assess(rated(1, 1, 1))
    assert (result.score, result.contributions, result.driver) == (1, (0, 0, 0), None)


def test_unknown_basis():
    with pytest.raises(InputError, match="basis"):
        assess(rated(1, 2), "topsis")
