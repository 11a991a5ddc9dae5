"""Experts' answers: how they are pooled into a panel's, and where they disagree."""

import statistics
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from ..errors import InputError
from ..messages import Message
from .arrays import TOLERANCE
from .grades import grade_position, normalise_ratings
from .weighting import Comparisons, ordered_ratios, pairs

_MEANS = {"arithmetic": statistics.fmean, "geometric": statistics.geometric_mean}
_NOTABLE_GRADE_GAP = 1.0


@dataclass(frozen=True)
class Answers:
    """What one expert, or a whole panel, said about one weak point.

    `ratings` has five shares, A to E, for each indicator. `comparisons[i, j]`, for every i < j,
    is how many times as much indicator i matters as indicator j.
    """

    ratings: Sequence[Sequence[float]]
    comparisons: Comparisons


@dataclass(frozen=True)
class Disagreement:
    """The two answers furthest apart on one question, and the indexes of who gave them.

    For a rating, `left` is the indicator, and `low` and `high` are grade positions from 1 to 5.
    For a comparison they are ratios of `left` against `right`.
    """

    kind: Literal["rating", "comparison"]
    left: int
    right: int | None
    low: float
    high: float
    low_expert: int
    high_expert: int


def pool(
    answers: Sequence[Answers], mean: Literal["arithmetic", "geometric"] = "arithmetic"
) -> Answers:
    """Average the experts' answers. `mean` applies to the comparisons only.

    Ratings are normalised first, so that every expert counts equally. A lone set of answers is
    checked and returned as it is, so that `assess` can still report a total that was off.
    """
    if mean not in _MEANS:
        raise InputError(
            Message('The mean must be "arithmetic" or "geometric", not "%(mean)s".', mean=mean)
        )
    if not answers:
        raise InputError(Message("There are no answers to pool."))
    experts = _checked(answers)
    if len(experts) == 1:
        return answers[0]
    ratings = tuple(
        tuple(statistics.fmean(shares) for shares in zip(*given, strict=True))
        for given in zip(*(expert.ratings for expert in experts), strict=True)
    )
    comparisons = {}
    for pair in pairs(len(ratings)):
        ratios = [expert.comparisons[pair] for expert in experts]
        # Float error must not move a unanimous answer.
        comparisons[pair] = float(min(max(_MEANS[mean](ratios), min(ratios)), max(ratios)))
    return Answers(ratings, comparisons)


def disagreements(answers: Sequence[Answers]) -> tuple[Disagreement, ...]:
    """List ratings more than one grade apart, then comparisons that point in opposite ways."""
    experts = _checked(answers)
    if not experts:
        return ()
    count = len(experts[0].ratings)
    ratings = (
        _spread(index, None, [grade_position(expert.ratings[index]) for expert in experts])
        for index in range(count)
    )
    comparisons = (
        _spread(left, right, [float(expert.comparisons[left, right]) for expert in experts])
        for left, right in pairs(count)
    )
    return (
        *(item for item in ratings if item.high - item.low > _NOTABLE_GRADE_GAP + TOLERANCE),
        *(item for item in comparisons if item.low < 1 - TOLERANCE and item.high > 1 + TOLERANCE),
    )


def _checked(answers: Sequence[Answers]) -> list[Answers]:
    experts = []
    for number, given in enumerate(answers, 1):
        count, expected = len(given.ratings), len(answers[0].ratings)
        if count != expected:
            raise InputError(
                Message(
                    "Expert %(number)s rated %(count)s indicators, but expert 1 %(expected)s.",
                    number=number,
                    count=count,
                    expected=expected,
                )
            )
        try:
            ordered_ratios(count, given.comparisons)
            experts.append(Answers(normalise_ratings(given.ratings)[0], given.comparisons))
        except InputError as error:
            raise InputError(
                Message("Expert %(number)s: %(cause)s", number=number, cause=str(error))
            ) from None
    return experts


def _spread(left: int, right: int | None, values: list[float]) -> Disagreement:
    low, high = min(values), max(values)
    kind: Literal["rating", "comparison"] = "rating" if right is None else "comparison"
    return Disagreement(kind, left, right, low, high, values.index(low), values.index(high))
