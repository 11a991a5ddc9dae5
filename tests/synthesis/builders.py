"""Short ways to write answers, and Hypothesis strategies that make them up."""

from itertools import combinations

from hypothesis import settings
from hypothesis import strategies as st

from risk_management.synthesis import COMPARISON_STEPS, Answers, split_grade

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=100)


def compared(count, ratios):
    return dict(zip(combinations(range(count), 2), ratios, strict=True))


def in_proportion(*importance):
    return {
        (i, j): importance[i] / importance[j] for i, j in combinations(range(len(importance)), 2)
    }


def rated(*positions, importance=None):
    comparisons = in_proportion(*(importance or [1] * len(positions)))
    return Answers([split_grade(position) for position in positions], comparisons)


_spread_ratings = (
    st.lists(st.integers(0, 20), min_size=5, max_size=5)
    .filter(any)
    .map(lambda votes: tuple(vote / sum(votes) for vote in votes))
)
ratings = st.one_of(
    st.sampled_from([1, 2, 2.5, 3, 4, 5]).map(split_grade),
    st.floats(1, 5).map(split_grade),
    _spread_ratings,
)


@st.composite
def answers(draw, most=6):
    count = draw(st.integers(2, most))
    ratios = st.sampled_from(COMPARISON_STEPS) | st.floats(1 / 9, 9)
    return Answers(
        [draw(ratings) for _ in range(count)],
        {pair: draw(ratios) for pair in combinations(range(count), 2)},
    )
