"""One weak point's answers, turned into its scores and its zone."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from . import compositions, extremes
from .arrays import TOLERANCE, Floats, as_tuple
from .grades import LOWEST, as_fractions, centre_of_mass, normalise_ratings
from .panel import Answers
from .weighting import Weighting, weigh
from .zones import Basis, planning_score, rescale, zone_of

UndefinedReason = Literal["whole_grades", "even_shares"]


@dataclass(frozen=True)
class Composition:
    """The ratings combined in one way.

    `memberships` (A to E) add up to 1. `score` is their centre of mass, from 1 to 5, and
    `dispersion` their sample standard deviation. Each scale runs from 1 to the number in its name.
    """

    memberships: tuple[float, ...]
    score: float
    dispersion: float
    zone: int
    scale_25: float
    scale_125: float
    scale_1000: float


@dataclass(frozen=True)
class Assessment:
    """Everything that follows from one set of answers.

    `synthesis` is the TOPSIS composition. Where it is None, `undefined_reason` is "whole_grades"
    (every rating is a single grade) or "even_shares" (every rating is a single grade or is split
    evenly, such as 50/50). `score` and `zone` follow the basis.

    `max_min` and `min_max` are for comparison only. As in the study, they take a rating whose
    total is slightly off as it was given; everything else uses the normalised `ratings`.

    `positions` are the ratings' centres of mass. `contributions` are the indicators' shares of
    the weighted score's excess over 1: weight x (position - 1), normalised, or zeros if there is
    no excess. `driver` is the indicator with the largest, the first of them in a tie.
    """

    weighting: Weighting
    ratings: tuple[tuple[float, ...], ...]
    adjusted: tuple[int, ...]
    weighted: Composition
    synthesis: Composition | None
    undefined_reason: UndefinedReason | None
    max_min: Composition
    min_max: Composition
    score: float
    zone: int
    positions: tuple[float, ...]
    contributions: tuple[float, ...]
    driver: int | None


def assess(answers: Answers, basis: Basis = "weighted") -> Assessment:
    """Score one weak point. Inconsistent comparisons are scored too: see `.weighting`.

    The zone comes from the weighted score or, with the basis "synthesis", from the higher of the
    synthesis score and the weighted one.
    """
    weighting = weigh(len(answers.ratings), answers.comparisons)
    ratings, adjusted = normalise_ratings(answers.ratings)
    shares, weights = np.array(ratings), np.array(weighting.weights)

    weighted = _summarise(compositions.weighted(shares, weights))
    closeness, defined = compositions.topsis(shares, weights)
    synthesis = _summarise(compositions.identify(closeness)) if defined else None
    synthesis_score = synthesis.score if synthesis else 0.0
    score = float(planning_score(basis, np.array(weighted.score), np.array(synthesis_score)))

    as_given = as_fractions(np.array(answers.ratings, dtype=float).T).T.tolist()
    positions = centre_of_mass(shares.T)
    contributions, driver = _contributions(positions, weights)
    return Assessment(
        weighting=weighting,
        ratings=ratings,
        adjusted=adjusted,
        weighted=weighted,
        synthesis=synthesis,
        undefined_reason=None if synthesis else _undefined_reason(shares),
        max_min=_summarise(compositions.identify(extremes.max_min(as_given, weighting.weights))),
        min_max=_summarise(compositions.identify(extremes.min_max(as_given, weighting.weights))),
        score=score,
        zone=zone_of(score),
        positions=as_tuple(positions),
        contributions=as_tuple(contributions),
        driver=driver,
    )


def _summarise(memberships: Floats) -> Composition:
    score = float(centre_of_mass(memberships))
    return Composition(
        memberships=as_tuple(memberships),
        score=score,
        dispersion=float(memberships.std(ddof=1)),
        zone=zone_of(score),
        scale_25=rescale(score, 25),
        scale_125=rescale(score, 125),
        scale_1000=rescale(score, 1000),
    )


def _undefined_reason(shares: Floats) -> UndefinedReason:
    return "whole_grades" if np.count_nonzero(shares) == len(shares) else "even_shares"


def _contributions(positions: Floats, weights: Floats) -> tuple[Floats, int | None]:
    excess = weights * (positions - LOWEST)
    if not excess.any():
        return excess, None
    contributions = excess / excess.sum()
    return contributions, int(np.argmax(contributions >= contributions.max() - TOLERANCE))
