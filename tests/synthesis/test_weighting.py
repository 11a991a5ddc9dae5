import math
from dataclasses import astuple

import numpy as np
import pytest
from pytest import approx

from risk_management.errors import InputError
from risk_management.synthesis import derive_comparison, weigh
from tests.synthesis.builders import compared, in_proportion


@pytest.mark.parametrize("count", range(2, 16))
def test_consistent_comparisons_give_back_their_proportions(count):
    importance = np.arange(1, count + 1)
    result = weigh(count, in_proportion(*importance))
    assert result.weights == approx(importance / importance.sum())
    assert result.lambda_max == approx(count)
    assert 0 <= result.consistency_ratio < 1e-12
    assert result.consistent
    assert result.conflict is None


def test_close_to_the_principal_eigenvector():
    matrix = [[1, 2, 3, 3], [1 / 2, 1, 2, 3], [1 / 3, 1 / 2, 1, 2], [1 / 3, 1 / 3, 1 / 2, 1]]
    values, vectors = np.linalg.eig(matrix)
    largest, vector = values.real.max(), vectors[:, values.real.argmax()].real
    result = weigh(4, compared(4, [2, 3, 3, 2, 3, 2]))
    assert result.weights == approx(vector / vector.sum(), abs=0.005)
    assert result.consistency_ratio == approx((largest - 4) / 3 / 0.89, abs=1e-4)


@pytest.mark.parametrize(("count", "pair"), [(4, (0, 1)), (4, (1, 3)), (5, (2, 3)), (7, (0, 6))])
def test_one_wrong_comparison_is_found(count, pair):
    comparisons = in_proportion(*range(1, count + 1))
    right = comparisons[pair]
    comparisons[pair] *= 30
    result = weigh(count, comparisons)
    assert not result.consistent
    assert astuple(result.conflict) == approx((*pair, right * 30, right))


@pytest.mark.parametrize(
    ("ratios", "conflict"),
    [
        ([2, 1, 3], (1, 2, 3, 0.5)),
        # The last pair would have to be 9, which the survey does not offer.
        ([0.33, 3, 3], (0, 2, 3, 0.99)),
        ([3, 1 / 3, 3], (1, 2, 3, 1 / 9)),
    ],
)
def test_which_of_three_comparisons_is_blamed(ratios, conflict):
    assert astuple(weigh(3, compared(3, ratios)).conflict) == approx(conflict)


def test_derived_comparisons_stop_at_the_ends_of_the_scale():
    assert derive_comparison(0.33, 3) == 3
    assert derive_comparison(3, 0.33) == 0.33


@pytest.mark.parametrize(
    ("count", "comparisons", "cause"),
    [
        (1, {}, "2 to 15"),
        (16, in_proportion(*[1] * 16), "2 to 15"),
        (3, {(0, 1): 1, (0, 2): 1}, "2 is not compared with indicator 3"),
        (2, {(0, 1): 2, (1, 0): 2}, "not a pair"),
        *((2, {(0, 1): bad}, "ratio from") for bad in (0, -1, 1e300, math.nan)),
    ],
)
def test_bad_comparisons(count, comparisons, cause):
    with pytest.raises(InputError, match=cause):
        weigh(count, comparisons)
