"""Whether a repaired machine's failures come ever faster or slower. If so, no life fit applies."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

import numpy as np

from ..errors import InputError
from ..messages import Message
from .lives import Lives

SIGNIFICANCE = 0.05
# With fewer, Laplace's statistic is too far from normal.
MIN_TREND_FAILURES = 4


@dataclass(frozen=True)
class Trend:
    """Both tests, two-sided, against a steady rate. Either one is enough for a `direction`.

    `laplace` above 0 and `crow_shape` above 1 mean that failures come ever faster.
    """

    direction: Literal["worsening", "improving", "none"]
    failures: int
    laplace: float
    laplace_p: float
    crow_shape: float
    crow_chi_squared: float
    crow_p: float


def find_trend(machines: Iterable[Lives]) -> Trend | None:
    """Test each machine's successive lives, all machines together. None: too few failures.

    A machine is watched up to T, the sum of its lives, and fails at the running totals t. A failure
    at T itself only marks the end. With n failures in all:
    Laplace U = Σ (t - T/2) / √(Σ T²/12), a standard normal;
    Crow-AMSAA β = n / Σ ln(T/t), and 2n/β is χ² with 2n degrees of freedom.
    """
    from scipy.special import gammainc, gammaincc

    count, offset, variance, logs = 0, 0.0, 0.0, 0.0
    for lives in machines:
        if (lives.counts != 1).any():
            raise InputError(
                Message("Lives in order of time need a row each, so every count must be 1.")
            )
        totals = np.cumsum(lives.times)
        end = float(lives.times.sum())
        ages = totals[:-1][lives.failed[:-1]]
        count += ages.size
        offset += float((ages - end / 2).sum())
        variance += ages.size * end**2 / 12
        logs += float(np.log(end / ages).sum())
    if count < MIN_TREND_FAILURES or logs <= 0:
        return None
    laplace = offset / math.sqrt(variance)
    laplace_p = math.erfc(abs(laplace) / math.sqrt(2))
    crow_p = 2 * float(min(gammainc(count, logs), gammaincc(count, logs)))
    direction: Literal["worsening", "improving", "none"] = "none"
    if min(laplace_p, crow_p) < SIGNIFICANCE:
        faster = laplace > 0 if laplace_p <= crow_p else count > logs
        direction = "worsening" if faster else "improving"
    return Trend(direction, count, laplace, laplace_p, count / logs, 2 * logs, crow_p)
