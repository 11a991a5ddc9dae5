import pytest
from pytest import approx

from risk_management.errors import InputError
from risk_management.synthesis import Answers, Disagreement, disagreements, pool
from tests.synthesis.builders import rated

OPPOSED = [rated(5, 1, importance=(3, 1)), rated(4, 1, importance=(1, 3))]


@pytest.mark.parametrize(("mean", "ratio"), [("arithmetic", 5 / 3), ("geometric", 1)])
def test_the_mean_applies_to_comparisons_only(mean, ratio):
    pooled = pool(OPPOSED, mean)
    assert pooled.comparisons == {(0, 1): approx(ratio)}
    assert pooled.ratings == ((0.5, 0.5, 0, 0, 0), (0, 0, 0, 0, 1))


def test_an_expert_who_writes_percentages_counts_no_more():
    percentages = Answers([(100, 0, 0, 0, 0), (0, 0, 0, 0, 100)], {(0, 1): 1})
    assert pool([percentages, rated(1, 1)]).ratings[0] == (0.5, 0, 0, 0, 0.5)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (([],), "no answers"),
        ((OPPOSED, "median"), "median"),
        (([rated(1, 2), rated(1, 2, 3)],), "Expert 2 rated 3"),
        (([rated(1, 2), Answers([(1, 1, 0, 0, 0)] * 2, {(0, 1): 1})],), "Expert 2: Indicator 1"),
    ],
)
def test_bad_panels(arguments, cause):
    with pytest.raises(InputError, match=cause):
        pool(*arguments)


def test_disagreements_name_the_experts_at_each_end():
    panel = [rated(3, 3), rated(3, 4.5, importance=(1, 2)), rated(3, 2, importance=(3, 1))]
    assert disagreements(panel) == (
        Disagreement("rating", 1, None, 2, 4.5, 2, 1),
        Disagreement("comparison", 0, 1, 0.5, 3, 1, 2),
    )


def test_small_differences_are_not_reported():
    assert disagreements([rated(1.2, 3), rated(2.2, 3, importance=(3, 1))]) == ()
    assert disagreements(OPPOSED[:1]) == disagreements([]) == ()
