"""Whether a corrective action worked, from the ratings before and after it."""

import statistics
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from .limits import check_rating, exceeds

Verdict = Literal["effective", "recurred", "not_lower", "too_early", "no_comparison"]

RATINGS_TO_JUDGE = 3
# A machine that has no more disturbances yields no ratings, and its check must still come up.
CHECK_WITHIN_DAYS = 90


@dataclass(frozen=True)
class Sample:
    count: int
    mean: float | None
    highest: float | None
    above_limit: int


@dataclass(frozen=True)
class Effect:
    """A verdict with its grounds. `missing` more ratings are needed while it is too early."""

    verdict: Verdict
    before: Sample
    after: Sample
    limit: float | None
    harmful_after: int
    missing: int


def check_effect(
    earlier: Sequence[float],
    until_action: Sequence[float],
    after: Sequence[float],
    limits: Iterable[float | None] = (),
    harmful_after: int = 0,
) -> Effect:
    """Compare the ratings after an action with those from the incident until the action.

    The latest `earlier` ratings fill the second group up to `RATINGS_TO_JUDGE`. The lowest of the
    `limits` applies, so that raising a chart's limit cannot make an action look good.
    `harmful_after` counts the mishaps and accidents since. This is a rule, not a significance test.
    """
    limit = min((limit for limit in limits if limit is not None), default=None)
    short_by = RATINGS_TO_JUDGE - len(until_action)
    then = _sample([*(earlier[-short_by:] if short_by > 0 else ()), *until_action], limit)
    now = _sample(after, limit)
    verdict: Verdict
    if harmful_after or now.above_limit:
        verdict = "recurred"
    elif now.mean is None or now.count < RATINGS_TO_JUDGE:
        verdict = "too_early"
    elif then.mean is None:
        verdict = "no_comparison"
    else:
        verdict = "effective" if exceeds(then.mean, now.mean) else "not_lower"
    missing = RATINGS_TO_JUDGE - now.count if verdict == "too_early" else 0
    return Effect(verdict, then, now, limit, harmful_after, missing)


def _sample(ratings: Sequence[float], limit: float | None) -> Sample:
    for rating in ratings:
        check_rating(rating)
    return Sample(
        count=len(ratings),
        mean=statistics.mean(ratings) if ratings else None,
        highest=max(ratings, default=None),
        above_limit=sum(exceeds(rating, limit) for rating in ratings),
    )
