"""Many assessments scored at once, by the same formulas as `assess`."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from . import compositions, grades, weighting
from .arrays import Floats, Integers
from .zones import Basis, planning_score, zones_of

# Few enough assessments at a time for the working arrays to stay in the processor's cache.
_BLOCK = 4096


@dataclass(frozen=True, eq=False)
class Scores:
    """Arrays with one row for each assessment. `synthesis_score` is masked where undefined."""

    weights: Floats
    consistency_ratio: Floats
    weighted_score: Floats
    synthesis_score: np.ma.MaskedArray[Any, np.dtype[np.float64]]
    score: Floats
    zone: Integers


def assess_many(ratings: ArrayLike, comparisons: ArrayLike, basis: Basis = "weighted") -> Scores:
    """Score assessments that have the same number of indicators.

    `ratings` is [assessment, indicator, grade A to E]. `comparisons` is [assessment, pair], or
    one row for all, with the pairs in the order (0, 1), (0, 2), ..., (1, 2), ...
    """
    shares, ratios = _as_arrays(ratings, comparisons)
    blocks = [
        _score_block(shares[start : start + _BLOCK], ratios[start : start + _BLOCK], start)
        for start in range(0, max(len(shares), 1), _BLOCK)
    ]
    weights, consistency_ratio, weighted, synthesis = map(np.concatenate, zip(*blocks, strict=True))
    score = planning_score(basis, weighted, synthesis)
    return Scores(
        weights=weights,
        consistency_ratio=consistency_ratio,
        weighted_score=weighted,
        synthesis_score=np.ma.MaskedArray(synthesis, mask=synthesis == 0),
        score=score,
        zone=zones_of(score),
    )


def _as_arrays(ratings: ArrayLike, comparisons: ArrayLike) -> tuple[Floats, Floats]:
    try:
        shares, ratios = np.asarray(ratings, dtype=float), np.asarray(comparisons, dtype=float)
    except (TypeError, ValueError):
        raise InputError("Ratings and comparisons must be regular arrays of numbers.") from None
    if shares.ndim != 3 or shares.shape[2] != len(grades.GRADES):
        raise InputError(
            f"Ratings must have the shape (assessments, indicators, 5), not {shares.shape}."
        )
    shape = (len(shares), len(weighting.pairs(shares.shape[1])))
    if ratios.shape not in (shape, shape[1:]):
        raise InputError(
            f"Comparisons must have the shape {shape} or {shape[1:]}, not {ratios.shape}."
        )
    return shares, np.broadcast_to(ratios, shape)


def _score_block(ratings: Floats, ratios: Floats, start: int) -> tuple[Floats, ...]:
    by_grade, by_pair = np.ascontiguousarray(ratings.T), np.ascontiguousarray(ratios.T)
    valid = grades.is_acceptable(by_grade).all(axis=0) & weighting.is_ratio(by_pair).all(axis=0)
    if not valid.all():
        index = int(np.argmin(valid))
        _refuse(start + index, ratings[index], ratios[index])
    shares = grades.normalise(by_grade).swapaxes(0, 1)
    matrix = weighting.reciprocal_matrix(len(shares), by_pair)
    weights = weighting.priorities(matrix)
    closeness, defined = compositions.topsis(shares, weights)
    return (
        weights.T,
        weighting.consistency(matrix, weights)[1],
        grades.centre_of_mass(compositions.weighted(shares, weights)),
        grades.centre_of_mass(compositions.identify(closeness)) * defined,
    )


def _refuse(index: int, ratings: Floats, ratios: Floats) -> None:
    """Raise the message that the faulty assessment would get on its own."""
    try:
        grades.normalise_ratings(ratings.tolist())
        for ratio in ratios.tolist():
            weighting.check_ratio(ratio)
    except InputError as error:
        raise InputError(f"Assessment {index + 1}: {error}") from None
