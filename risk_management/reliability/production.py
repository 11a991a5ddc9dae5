"""Grades of availability and downtime, for the production risk. Times are in minutes.

A grade is a position from 1 (E, lowest risk) to 5 (A), as `synthesis.split_grade` takes it.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import Literal

import numpy as np

from ..errors import InputError
from ..messages import Message
from .availability import Period

MIN_STOPS = 5
_CLASSES = tuple(range(1, 11))
# A grade is flat over its two classes, and crosses linearly into the next.
_CLASS_GRADES = (1, 1, 2, 2, 3, 3, 4, 4, 5, 5)
# Where the shortest downtime and the five quintile bounds sit.
_BOUND_CLASSES = (1, 3, 5, 7, 9, 10)

Reason = Literal["no_stops", "few_stops", "few_periods", "equal_downtimes"]
_REASONS = {
    "no_stops": Message("No failure has stop times."),
    "few_stops": Message(
        "Grading against the machine's own history needs %(min_stops)s stops.", min_stops=MIN_STOPS
    ),
    "few_periods": Message(
        "Grading against the machine's own history needs two periods that differ."
    ),
    "equal_downtimes": Message("All downtimes are equal, so they give no scale."),
}


class NotGraded(InputError):
    def __init__(self, reason: Reason) -> None:
        super().__init__(_REASONS[reason])
        self.reason = reason


@dataclass(frozen=True)
class Targets:
    """What earns grade E, and what is bad enough for grade A. The defaults are this product's."""

    availability: float = 0.98
    worst_availability: float = 0.70
    downtime: float = 60
    worst_downtime: float = 7 * 24 * 60

    def __post_init__(self) -> None:
        if not 0 <= self.worst_availability < self.availability < 1:
            raise InputError(
                Message(
                    "The target availability must be under 100%, and above the intolerable one."
                )
            )
        if not 0 < self.downtime < self.worst_downtime < math.inf:
            raise InputError(
                Message("The target downtime must be above 0, and below the intolerable one.")
            )


@dataclass(frozen=True)
class Grade:
    """A figure, the two ends of the scale that it was placed on, and its position."""

    value: float
    best: float
    worst: float
    position: float


@dataclass(frozen=True)
class Grades:
    """`trimmed_stops` are the longest fifth, which the published method leaves out of downtime.

    `trimmed_share` is their part of all downtime. Both are given on either basis.
    """

    availability: Grade
    downtime: Grade
    periods: int
    stops: int
    trimmed_stops: int
    trimmed_share: float


def grade_by_targets(
    periods: Sequence[Period], targets: Targets, recorded: Period | None = None
) -> Grades:
    """Observed availability and the longest stop. Each grade is the same multiple worse.

    A further failure lowers neither grade, as a short one would lower a mean. One from before the
    `recorded` time brings a period that is only assumed to be free of others, so the availability
    is never above that of the recorded time alone.
    """
    used = [period for period in periods if period.is_timed]
    downtimes = _downtimes(used)
    running, down = sum(p.running for p in used), sum(p.down for p in used)
    availability = running / (running + down) if running else 0.0
    if recorded and recorded.observed_availability is not None:
        availability = min(availability, recorded.observed_availability)
    longest = downtimes[-1]
    lost = [1 - share for share in (availability, targets.availability, targets.worst_availability)]
    ends = targets.downtime, targets.worst_downtime
    return _grades(
        Grade(availability, targets.availability, targets.worst_availability, _by_ratio(*lost)),
        Grade(longest, *ends, _by_ratio(longest, *ends)),
        len(used),
        downtimes,
    )


def grade_by_history(periods: Sequence[Period]) -> Grades:
    """As in Đenadić 2022: each figure against the machine's own best and worst."""
    downtimes = _downtimes(periods)
    if len(downtimes) < MIN_STOPS:
        raise NotGraded("few_stops")
    if downtimes[0] == downtimes[-1]:
        raise NotGraded("equal_downtimes")
    rated = [(rates.availability, sum(p.uptimes)) for p in periods if (rates := p.rates)]
    shares = [share for share, _ in rated]
    if len(set(shares)) < 2:
        raise NotGraded("few_periods")
    best, worst = max(shares), min(shares)
    mean = float(np.average(shares, weights=[uptime for _, uptime in rated]))
    availability = Grade(mean, best, worst, _of_class(1 + 9 * (best - mean) / (best - worst)))
    return _grades(availability, _downtime_by_quintiles(downtimes), len(rated), downtimes)


def _downtimes(periods: Sequence[Period]) -> list[float]:
    downtimes = sorted(downtime for period in periods for downtime in period.downtimes)
    if not downtimes:
        raise NotGraded("no_stops")
    return downtimes


def _kept(downtimes: list[float]) -> list[float]:
    return downtimes[: len(downtimes) * 4 // 5]


def _downtime_by_quintiles(downtimes: list[float]) -> Grade:
    fifth = math.ceil(len(downtimes) / 5)
    bounds = [downtimes[0], *(downtimes[: fifth * number][-1] for number in range(1, 6))]
    typical = fmean(_kept(downtimes))
    # Many stops of one length put several classes on one bound.
    tied = [
        c for c, bound in zip(_BOUND_CLASSES, bounds, strict=True) if math.isclose(bound, typical)
    ]
    place = (tied[0] + tied[-1]) / 2 if tied else np.interp(typical, bounds, _BOUND_CLASSES)
    return Grade(typical, bounds[0], bounds[-1], _of_class(float(place)))


def _of_class(place: float) -> float:
    return float(np.interp(place, _CLASSES, _CLASS_GRADES))


def _by_ratio(value: float, best: float, worst: float) -> float:
    return 1 + 4 * math.log(min(max(value, best), worst) / best) / math.log(worst / best)


def _grades(availability: Grade, downtime: Grade, periods: int, downtimes: list[float]) -> Grades:
    kept, total = _kept(downtimes), sum(downtimes)
    share = 1 - sum(kept) / total if total else 0.0
    return Grades(
        availability, downtime, periods, len(downtimes), len(downtimes) - len(kept), share
    )
