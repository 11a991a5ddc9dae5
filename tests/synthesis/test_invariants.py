"""What holds for any answers, including the promise that a higher rating never lowers the score."""

import json
from dataclasses import asdict, replace
from itertools import combinations

from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from risk_management.synthesis import Answers, assess, pool
from tests.synthesis.builders import answers, ratings, seeded

# Scores are rounded to twelve decimals, so two equal ones may differ in the last.
ROUNDING = 2e-12


def raised(given_answers, data):
    """Move part of one indicator's share of one grade to a higher grade."""
    rows = [list(rating) for rating in given_answers.ratings]
    row = data.draw(st.sampled_from(rows))
    source = data.draw(st.sampled_from([grade for grade in range(5) if row[grade]]))
    moved = row[source] * data.draw(st.floats(0, 1))
    row[source] -= moved
    row[data.draw(st.integers(0, max(source - 1, 0)))] += moved
    return replace(given_answers, ratings=rows)


@seeded
@given(answers(most=15), st.data())
def test_a_higher_rating_never_lowers_the_score_or_zone(given_answers, data):
    before, after = assess(given_answers), assess(raised(given_answers, data))
    assert after.score >= before.score - ROUNDING
    assert after.zone >= before.zone


@seeded
@given(answers(), st.data(), st.sampled_from(["arithmetic", "geometric"]))
def test_nor_does_it_when_one_expert_of_a_panel_raises_it(expert, data, mean):
    colleague = replace(expert, ratings=[data.draw(ratings) for _ in expert.ratings])
    before = assess(pool([expert, colleague], mean))
    after = assess(pool([raised(expert, data), colleague], mean))
    assert after.score >= before.score - ROUNDING
    assert after.zone >= before.zone


@seeded
@given(answers(most=15))
def test_results_are_plain_finite_and_on_their_scales(given_answers):
    result = assess(given_answers)
    json.dumps(asdict(result), allow_nan=False)
    assert "np." not in repr(result)
    assert sum(result.weighting.weights) == approx(1)
    assert (result.synthesis is None) == (result.undefined_reason is not None)
    assert min(result.positions) - ROUNDING <= result.score <= max(result.positions) + ROUNDING
    assert sum(result.contributions) == approx(0 if result.driver is None else 1)
    for item in filter(None, [result.weighted, result.synthesis, result.max_min, result.min_max]):
        assert min(item.memberships) >= 0
        assert sum(item.memberships) == approx(1)


@seeded
@given(answers())
def test_the_synthesis_basis_takes_the_higher_score(given_answers):
    result = assess(given_answers, "synthesis")
    assert result.score == max(result.weighted.score, (result.synthesis or result.weighted).score)


@seeded
@given(answers())
def test_the_order_of_indicators_and_percentages_change_nothing(given_answers):
    last = len(given_answers.ratings) - 1
    backwards = Answers(
        [[100 * share for share in rating] for rating in reversed(given_answers.ratings)],
        {
            (i, j): 1 / given_answers.comparisons[last - j, last - i]
            for i, j in combinations(range(last + 1), 2)
        },
    )
    first, second = assess(given_answers), assess(backwards)
    assert second.weighting.weights[::-1] == approx(first.weighting.weights)
    for name in ("weighted", "synthesis", "max_min", "min_max"):
        one, other = getattr(first, name), getattr(second, name)
        assert (other and other.score) == approx(one and one.score)
