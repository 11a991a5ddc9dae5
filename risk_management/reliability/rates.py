"""Failure and repair rates as Đenadić 2022 estimates them, and the availability that follows."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError
from ..messages import Message


def checked_times(times: Sequence[float]) -> NDArray[np.float64]:
    values = np.array(times, dtype=float)
    if not (np.isfinite(values) & (values >= 0)).all():
        raise InputError(Message("Uptimes and downtimes must be zero or more."))
    return values


def study_rate(times: Sequence[float]) -> float | None:
    """(1 / mean + 1 / population deviation) / 2. None unless there are times that differ.

    >>> study_rate([2, 6])
    0.375
    """
    values = checked_times(times)
    if len(values) < 2 or values.std() <= 1e-12 * values.mean():
        return None
    return float((1 / values.mean() + 1 / values.std()) / 2)


@dataclass(frozen=True)
class Rates:
    """Failures per unit of uptime (lambda), and repairs per unit of downtime (mu)."""

    failure_rate: float
    repair_rate: float

    @property
    def availability(self) -> float:
        """k = mu / (lambda + mu)."""
        return self.repair_rate / (self.failure_rate + self.repair_rate)

    def availability_at(self, time: float) -> float:
        """A(t): the chance that a machine that runs now also runs after this time."""
        decay = math.exp(-(self.failure_rate + self.repair_rate) * time)
        return self.availability + (1 - self.availability) * decay

    def curve(self, points: int = 41) -> list[tuple[float, float]]:
        """A(t) until it has all but settled."""
        settled = 5 / (self.failure_rate + self.repair_rate)
        return [(t, self.availability_at(t)) for t in np.linspace(0, settled, points).tolist()]


def study_rates(uptimes: Sequence[float], downtimes: Sequence[float]) -> Rates | None:
    failure_rate, repair_rate = study_rate(uptimes), study_rate(downtimes)
    return Rates(failure_rate, repair_rate) if failure_rate and repair_rate else None
