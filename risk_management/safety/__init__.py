"""Event trees, control limits, the check of a corrective action, and safety indicators.

The method is that of S. Pokorni, "Statistical analysis of technical systems safety during their
usage", Military Academy, Belgrade.
"""

from .effectiveness import CHECK_WITHIN_DAYS, RATINGS_TO_JUDGE, Effect, Sample, check_effect
from .indicators import Event, Indicators, calendar_hours, indicators, periods
from .limits import (
    MIN_BASELINE,
    ControlLimit,
    Factor,
    LimitSettings,
    after_baseline,
    check_rating,
    control_limit,
    exceeds,
    precursors,
    tolerance_factor,
)
from .trees import MAX_PATHS, MAX_STEPS, Branch, EventTree, Path, Step, TreeError

__all__ = [
    "CHECK_WITHIN_DAYS",
    "MAX_PATHS",
    "MAX_STEPS",
    "MIN_BASELINE",
    "RATINGS_TO_JUDGE",
    "Branch",
    "ControlLimit",
    "Effect",
    "Event",
    "EventTree",
    "Factor",
    "Indicators",
    "LimitSettings",
    "Path",
    "Sample",
    "Step",
    "TreeError",
    "after_baseline",
    "calendar_hours",
    "check_effect",
    "check_rating",
    "control_limit",
    "exceeds",
    "indicators",
    "periods",
    "precursors",
    "tolerance_factor",
]
