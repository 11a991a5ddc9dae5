"""Risk scores from experts' ratings and comparisons: grades, weights, compositions and zones.

The method is that of S. Đenadić, "Development of a synthesis risk management model for
bucket-wheel excavators", doctoral dissertation, University of Belgrade, 2022 ("Đenadić 2022" in
the docstrings). Five shares are always in the order A to E, and indicators are indexes from 0.
Only the names exported here are public.
"""

from .assessment import Assessment, Composition, assess
from .batch import Scores, assess_many
from .drivers import drivers
from .grades import GRADES, grade_position, normalise_rating, split_grade
from .panel import Answers, Disagreement, disagreements, pool
from .robustness import Move, smallest_moves, zones_without_each
from .weighting import (
    COMPARISON_STEPS,
    CONSISTENCY_LIMIT,
    MAX_INDICATORS,
    MIN_INDICATORS,
    Conflict,
    Weighting,
    derive_comparison,
    weigh,
)
from .zones import ZONE_BOUNDS, rank, zone_of

__all__ = [
    "COMPARISON_STEPS",
    "CONSISTENCY_LIMIT",
    "GRADES",
    "MAX_INDICATORS",
    "MIN_INDICATORS",
    "ZONE_BOUNDS",
    "Answers",
    "Assessment",
    "Composition",
    "Conflict",
    "Disagreement",
    "Move",
    "Scores",
    "Weighting",
    "assess",
    "assess_many",
    "derive_comparison",
    "disagreements",
    "drivers",
    "grade_position",
    "normalise_rating",
    "pool",
    "rank",
    "smallest_moves",
    "split_grade",
    "weigh",
    "zone_of",
    "zones_without_each",
]
