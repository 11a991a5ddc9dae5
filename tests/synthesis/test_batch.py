import numpy as np
import pytest
from pytest import approx

from risk_management.errors import InputError
from risk_management.synthesis import COMPARISON_STEPS, Answers, assess, assess_many, split_grade
from tests.synthesis.builders import compared


@pytest.mark.parametrize("basis", ["weighted", "synthesis"])
@pytest.mark.parametrize("count", [2, 3, 5, 8])
def test_same_results_as_one_at_a_time(count, basis):
    random = np.random.default_rng(count)
    ratings = random.multinomial(3, [0.2] * 5, (5000, count)) / 3
    ratings[::500] = np.eye(5)[random.integers(5, size=(10, count))] * 101
    ratios = random.choice(COMPARISON_STEPS, (5000, count * (count - 1) // 2))
    many = assess_many(ratings, ratios, basis)
    assert np.isfinite(many.synthesis_score.data).all()
    for index in range(0, 5000, 125):
        one = assess(Answers(ratings[index].tolist(), compared(count, ratios[index])), basis)
        assert many.weights[index] == approx(one.weighting.weights)
        assert many.consistency_ratio[index] == approx(one.weighting.consistency_ratio)
        assert many.weighted_score[index] == approx(one.weighted.score)
        assert (many.score[index], many.zone[index]) == approx((one.score, one.zone))
        assert many.synthesis_score.tolist()[index] == approx(one.synthesis and one.synthesis.score)


def test_one_row_of_comparisons_serves_all():
    ratings = [[split_grade(5), split_grade(1)], [split_grade(1), split_grade(5)]]
    assert assess_many(ratings, [3]).score.tolist() == [4, 2]


def test_no_assessments():
    assert assess_many(np.empty((0, 3, 5)), [1, 1, 1]).weights.shape == (0, 3)


def test_the_faulty_assessment_is_named():
    ratings, ratios = np.full((5000, 2, 5), 0.2), np.ones((5000, 1))
    ratings[4500, 1, 0] = np.nan
    with pytest.raises(InputError, match=r"Assessment 4501: Indicator 2: .* grade A"):
        assess_many(ratings, ratios)
    ratios[6] = 0
    with pytest.raises(InputError, match="Assessment 7: A comparison"):
        assess_many(ratings, ratios)


@pytest.mark.parametrize(
    ("ratings", "ratios"),
    [(np.ones((2, 5)), [1]), (np.full((1, 3, 5), 0.2), [1, 1]), ([[[1], [1, 2]]], [1])],
)
def test_wrong_shapes(ratings, ratios):
    with pytest.raises(InputError, match="must"):
        assess_many(ratings, ratios)
