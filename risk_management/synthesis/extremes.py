"""The max-min and min-max compositions (Đenadić 2022), exact without listing combinations.

Each grade fills two of ten classes: E fills 1 and 2, and A fills 9 and 10. A combination takes
one class with a share above zero from each indicator, and lands in class J = the sum of
weight x class, rounded (halves go up, to the higher risk).

Max-min reaches a level at J exactly if some combination of shares at or above that level lands
in J, and min-max likewise with shares at or below it. So each distinct share is tried as the
level, and only the classes that can be landed in are worked out.
"""

import math
import operator
from collections.abc import Callable, Iterable, Sequence

import numpy as np

from .arrays import TOLERANCE, Floats

_CLASS_COUNT = 10
_CLASSES_OF_GRADE = ((9, 10), (7, 8), (5, 6), (3, 4), (1, 2))

_Ratings = Sequence[Sequence[float]]
_Run = tuple[float, float]


def max_min(ratings: _Ratings, weights: Sequence[float]) -> Floats:
    """R(J) = the largest, over combinations landing in J, of their smallest share; J = 10 to 1."""
    return _first_level_reaching(ratings, weights, reversed(_levels(ratings)), operator.ge)


def min_max(ratings: _Ratings, weights: Sequence[float]) -> Floats:
    """R(J) = the smallest, over combinations landing in J, of their largest share; J = 10 to 1."""
    return _first_level_reaching(ratings, weights, _levels(ratings), operator.le)


def _levels(ratings: _Ratings) -> list[float]:
    return sorted({share for rating in ratings for share in rating if share > 0})


def _first_level_reaching(
    ratings: _Ratings,
    weights: Sequence[float],
    levels: Iterable[float],
    admits: Callable[[float, float], bool],
) -> Floats:
    found: dict[int, float] = {}
    for level in levels:
        choices = [
            [
                number
                for share, classes in zip(rating, _CLASSES_OF_GRADE, strict=True)
                if share > 0 and admits(share, level)
                for number in classes
            ]
            for rating in ratings
        ]
        for number in _landing_classes(choices, weights):
            found.setdefault(number, level)
    return np.array([found.get(number, 0.0) for number in range(_CLASS_COUNT, 0, -1)])


def _landing_classes(choices: Sequence[Sequence[int]], weights: Sequence[float]) -> set[int]:
    """Return every class in which some combination of the choices lands.

    Sums that are at most 1 apart cannot skip a class when rounded, whatever is added to them
    later. A run of such sums is kept as its two ends, so there are never more than ten runs.
    """
    runs = [(0.0, 0.0)]
    for classes, weight in zip(choices, weights, strict=True):
        steps = [weight * number for number in classes]
        runs = _joined((low + step, high + step) for low, high in runs for step in steps)
    return {number for low, high in runs for number in range(_rounded(low), _rounded(high) + 1)}


def _joined(runs: Iterable[_Run]) -> list[_Run]:
    joined: list[_Run] = []
    for low, high in sorted(runs):
        if joined and low - joined[-1][1] <= 1:
            joined[-1] = (joined[-1][0], max(high, joined[-1][1]))
        else:
            joined.append((low, high))
    return joined


def _rounded(total: float) -> int:
    return math.floor(total + 0.5 + TOLERANCE)
