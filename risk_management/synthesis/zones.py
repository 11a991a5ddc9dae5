"""What a score from 1 to 5 means: its zone, its rank and its place on other scales."""

import math
from bisect import bisect_right
from collections.abc import Iterable
from typing import Literal

import numpy as np

from ..errors import InputError
from ..messages import Message
from .arrays import TOLERANCE, Floats, Integers
from .grades import HIGHEST, LOWEST

ZONE_BOUNDS = (1.8, 2.6, 3.4, 4.2)

Basis = Literal["weighted", "synthesis"]


def zone_of(score: float) -> int:
    """Return the zone, 1 to 5. A score on a boundary takes the higher zone."""
    if not LOWEST - TOLERANCE <= score <= HIGHEST + TOLERANCE:
        raise InputError(Message("A score must be from 1 to 5, not %(score)g.", score=score))
    return int(zones_of(np.array(score, dtype=float)))


def rank(scores: Iterable[float]) -> tuple[int, ...]:
    """Rank scores, 1 being the highest. Ties share a rank, and the ranks they use are skipped.

    >>> rank([2.0, 4.5, 4.5, 1.0])
    (3, 1, 1, 4)
    """
    given = list(scores)
    if not all(map(math.isfinite, given)):
        raise InputError(Message("Only finite scores can be ranked."))
    ascending = sorted(given)
    return tuple(1 + len(given) - bisect_right(ascending, score + TOLERANCE) for score in given)


def zones_of(scores: Floats) -> Integers:
    """Return the zone of each score."""
    bounds_reached = np.searchsorted(ZONE_BOUNDS, scores + TOLERANCE, side="right")
    return np.asarray(1 + bounds_reached, dtype=np.int64)


def rescale(score: float, top: float) -> float:
    """Map a score linearly from 1-5 onto 1-`top` (Đenadić 2022)."""
    return 1 + (score - LOWEST) / (HIGHEST - LOWEST) * (top - 1)


def planning_score(basis: str, weighted: Floats, synthesis: Floats) -> Floats:
    """Return the score that sets the zone. Pass 0 for a synthesis score that is undefined."""
    if basis == "weighted":
        return weighted
    if basis == "synthesis":
        return np.maximum(weighted, synthesis)
    raise InputError(
        Message('The basis must be "weighted" or "synthesis", not "%(basis)s".', basis=basis)
    )
