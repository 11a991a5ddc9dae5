"""The weighted and TOPSIS compositions, and the identification of a result with the grades.

Ratings are [indicator, grade, ...] and weights [indicator, ...].
"""

import numpy as np

from .arrays import TOLERANCE, Flags, Floats
from .grades import GRADES


def weighted(ratings: Floats, weights: Floats) -> Floats:
    """Memberships = the sum of weight x rating, as in fuzzy comprehensive evaluation."""
    memberships: Floats = np.einsum("ig...,i...->g...", ratings, weights)
    return memberships


def topsis(ratings: Floats, weights: Floats) -> tuple[Floats, Flags]:
    """Return each grade's closeness R, and whether it is defined (Đenadić 2022).

    Each rating is divided by its Euclidean norm and multiplied by its weight. The ideal is each
    indicator's largest value and the anti-ideal its smallest above zero;
    R = distance to anti-ideal / (distance to anti-ideal + distance to ideal).

    The study repeats each grade in two classes. That scales all distances alike and leaves R as
    it is, so five grades stand in for the ten classes.

    Where ideal and anti-ideal coincide, R is 1/2 or 0/0 whatever the grades: it is undefined.
    """
    to_anti_ideal, to_ideal, defined = topsis_distances(ratings, weights)
    return to_anti_ideal / np.where(defined, to_anti_ideal + to_ideal, 1.0), defined


def topsis_distances(ratings: Floats, weights: Floats) -> tuple[Floats, Floats, Flags]:
    """Return the distances to the smallest and to the largest values, and whether those differ."""
    largest = ratings.max(axis=1)
    smallest = np.where(ratings > 0, ratings, 1.0).min(axis=1)
    defined = (largest - smallest > TOLERANCE).any(axis=0)
    squared_scale = weights**2 / np.einsum("ig...,ig...->i...", ratings, ratings)

    def distance_to(target: Floats) -> Floats:
        gap = ratings - target[:, None]
        distance: Floats = np.sqrt(np.einsum("ig...,ig...,i...->g...", gap, gap, squared_scale))
        return distance

    return distance_to(smallest), distance_to(largest), defined


def identify(result: Floats) -> Floats:
    """Turn a result [class, ...], with one or two classes a grade from A to E, into memberships.

    d is the Euclidean distance to a grade's shape: 1 in its own classes and 0 elsewhere. The
    memberships are 1/d, normalised; d = 0 gives that grade 1 (Đenadić 2022).
    """
    shapes = np.repeat(np.eye(len(GRADES)), len(result) // len(GRADES), axis=1)
    gaps = ((result.T - shape).T for shape in shapes)
    distances = np.sqrt([np.einsum("c...,c...->...", gap, gap) for gap in gaps])
    exact = distances < TOLERANCE
    nearness = np.where(exact.any(axis=0), exact, 1 / np.maximum(distances, TOLERANCE))
    memberships: Floats = nearness / nearness.sum(axis=0)
    return memberships
