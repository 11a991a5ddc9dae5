"""Indicator weights from comparisons in pairs: the analytic hierarchy process (AHP)."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..errors import InputError
from ..messages import Message
from .arrays import TOLERANCE, Flags, Floats, as_tuple

COMPARISON_STEPS = (0.33, 0.5, 1.0, 2.0, 3.0)
MIN_INDICATORS = 2
MAX_INDICATORS = 15
CONSISTENCY_LIMIT = 0.1
# Far beyond any comparison scale; it keeps the matrix products finite.
SMALLEST_RATIO, LARGEST_RATIO = 0.001, 1000.0

# For 1 to 15 indicators, as tabulated in Đenadić 2022.
_RANDOM_INDEX = (0, 0, 0.58, 0.89, 1.12, 1.24, 1.32, 1.41, 1.45, 1.49, 1.51, 1.48, 1.56, 1.57, 1.59)

Comparisons = Mapping[tuple[int, int], float]


@dataclass(frozen=True)
class Conflict:
    """The comparison most at odds with the rest, and the ratio that the rest imply for it."""

    left: int
    right: int
    given: float
    suggested: float


@dataclass(frozen=True)
class Weighting:
    """Weights that add up to 1. There is a `conflict` exactly when they are not `consistent`."""

    weights: tuple[float, ...]
    lambda_max: float
    consistency_ratio: float
    consistent: bool
    conflict: Conflict | None


def derive_comparison(first_vs_left: float, first_vs_right: float) -> float:
    """Return the step for left against right that follows from comparing each with a third.

    left:right = (first:right) / (first:left), moved to the nearest step by ratio (Đenadić 2022).
    """
    check_ratio(first_vs_left)
    check_ratio(first_vs_right)
    implied = first_vs_right / first_vs_left
    return min(COMPARISON_STEPS, key=lambda step: abs(math.log(step / implied)))


def weigh(count: int, comparisons: Comparisons) -> Weighting:
    """Weigh `count` indicators, given how much more i matters than j for every pair i < j."""
    matrix = reciprocal_matrix(count, ordered_ratios(count, comparisons))
    weights = priorities(matrix)
    lambda_max, ratio = consistency(matrix, weights)
    consistent = bool(ratio < CONSISTENCY_LIMIT)
    return Weighting(
        weights=as_tuple(weights),
        lambda_max=float(lambda_max),
        consistency_ratio=float(ratio),
        consistent=consistent,
        conflict=None if consistent else _worst_comparison(matrix),
    )


def pairs(count: int) -> list[tuple[int, int]]:
    """List the pairs to compare: (0, 1), (0, 2), ..., (1, 2), ..."""
    if not MIN_INDICATORS <= count <= MAX_INDICATORS:
        raise InputError(
            Message(
                "An assessment needs %(min_indicators)s to %(max_indicators)s indicators, not "
                "%(count)s.",
                min_indicators=MIN_INDICATORS,
                max_indicators=MAX_INDICATORS,
                count=count,
            )
        )
    return list(combinations(range(count), 2))


def is_ratio(ratios: Floats) -> Flags:
    """Tell which numbers can be comparisons."""
    return (ratios >= SMALLEST_RATIO) & (ratios <= LARGEST_RATIO)


def check_ratio(ratio: float) -> None:
    """Refuse a number that cannot be a comparison."""
    if not is_ratio(np.array(ratio, dtype=float)):
        raise InputError(
            Message(
                "A comparison must be a ratio from %(smallest_ratio)g to %(largest_ratio)g, such "
                "as 0.5, 1 or 3, not %(ratio)g.",
                smallest_ratio=SMALLEST_RATIO,
                largest_ratio=LARGEST_RATIO,
                ratio=ratio,
            )
        )


def ordered_ratios(count: int, comparisons: Comparisons) -> Floats:
    """Check that every pair is compared, and return the ratios in the order of `pairs`."""
    expected = pairs(count)
    for left, right in expected:
        if (left, right) not in comparisons:
            raise InputError(
                Message(
                    "Indicator %(left)s is not compared with indicator %(right)s.",
                    left=left + 1,
                    right=right + 1,
                )
            )
        check_ratio(comparisons[left, right])
    for pair in comparisons.keys() - set(expected):
        raise InputError(
            Message(
                "%(pair)s is not a pair (i, j) with 0 <= i < j < %(count)s.", pair=pair, count=count
            )
        )
    return np.array([comparisons[pair] for pair in expected], dtype=float)


def reciprocal_matrix(count: int, ratios: Floats) -> Floats:
    """Build M[i, j, ...] from ratios [pair, ...], with M[j, i] = 1 / M[i, j]."""
    matrix = np.ones((count, count, *ratios.shape[1:]))
    left, right = np.triu_indices(count, 1)
    matrix[left, right] = ratios
    matrix[right, left] = 1 / ratios
    return matrix


def priorities(matrix: Floats) -> Floats:
    """w = the row sums of M x M, normalised (Đenadić 2022)."""
    row_sums = _times(matrix, matrix.sum(axis=1))
    weights: Floats = row_sums / row_sums.sum(axis=0)
    return weights


def consistency(matrix: Floats, weights: Floats) -> tuple[Floats, Floats]:
    """Return lambda = mean(Mw / w) and CR = (lambda - n) / (n - 1) / RI (Đenadić 2022)."""
    count = len(matrix)
    # Lambda is never below n, except by float error.
    lambda_max = np.maximum((_times(matrix, weights) / weights).mean(axis=0), count)
    random_index = _RANDOM_INDEX[count - 1]
    if not random_index:
        return lambda_max, np.zeros_like(lambda_max)
    return lambda_max, (lambda_max - count) / (count - 1) / random_index


def _times(matrix: Floats, vector: Floats) -> Floats:
    product: Floats = np.einsum("ij...,j...->i...", matrix, vector)
    return product


def _worst_comparison(matrix: Floats) -> Conflict:
    """Find the pair furthest, by ratio, from the geometric mean over k of M[i, k] x M[k, j].

    With three indicators all pairs are equally far. A tie goes to a pair that can be mended
    within the survey's steps, and then to the last pair, which the survey derives from the rest.
    """
    count = len(matrix)
    logs = np.log(matrix)
    totals = logs.sum(axis=1)
    implied = np.exp((totals[:, None] - totals[None, :] - 2 * logs) / (count - 2))
    distance = np.abs(np.log(matrix / implied))
    tied = [pair for pair in pairs(count) if distance[pair] >= distance.max() - TOLERANCE]
    # The step 0.33 stands for a third, so its reciprocal counts as within the steps too.
    reach = -math.log(COMPARISON_STEPS[0]) + TOLERANCE
    left, right = max(tied, key=lambda pair: (abs(math.log(implied[pair])) <= reach, pair))
    return Conflict(left, right, float(matrix[left, right]), float(implied[left, right]))
