"""Whether times follow the exponential law, which the study's availability assumes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .rates import checked_times, study_rate

LEVEL = 0.01
MIN_TIMES = 5
# Stephens' limit at 1% for a mean taken from the same data. The tests check it by simulation.
_STEPHENS_LIMIT = 1.308
# Keeps chi-squared finite where the law expects nothing at all.
_LEAST_EXPECTED = 1e-12


@dataclass(frozen=True)
class Verdict:
    """A test at 1%: the law `fits` unless the statistic is above its limit."""

    statistic: float
    limit: float
    fits: bool


@dataclass(frozen=True)
class ExponentialCheck:
    """A histogram with the counts that the study's rate expects, and two tests."""

    edges: tuple[float, ...]
    counts: tuple[int, ...]
    expected: tuple[float, ...]
    chi_squared: Verdict
    kolmogorov_smirnov: Verdict


def check_exponential(times: Sequence[float]) -> ExponentialCheck | None:
    """None for fewer than five times, or equal ones.

    Chi-squared is as in Đenadić 2022: 5 log10 n equal classes, rounded down, from the smallest
    time to the largest, and two degrees of freedom fewer. Kolmogorov-Smirnov uses the plain mean.
    """
    from scipy.special import chdtri

    values, rate = np.sort(checked_times(times)), study_rate(times)
    count = len(values)
    if count < MIN_TIMES or not rate:
        return None
    classes = math.floor(5 * math.log10(count))
    counts, edges = np.histogram(values, classes)
    expected = -count * np.diff(np.exp(-rate * edges))
    chi_squared = ((counts - expected) ** 2 / np.maximum(expected, _LEAST_EXPECTED)).sum()

    law = -np.expm1(-values / values.mean())
    steps = np.arange(count + 1) / count
    distance = max((steps[1:] - law).max(), (law - steps[:-1]).max())
    root = math.sqrt(count)
    return ExponentialCheck(
        edges=tuple(edges.tolist()),
        counts=tuple(counts.tolist()),
        expected=tuple(expected.tolist()),
        chi_squared=_verdict(chi_squared, chdtri(classes - 2, LEVEL)),
        kolmogorov_smirnov=_verdict(
            distance, _STEPHENS_LIMIT / (root + 0.26 + 0.5 / root) + 0.2 / count
        ),
    )


def _verdict(statistic: float, limit: float) -> Verdict:
    return Verdict(float(statistic), float(limit), bool(statistic <= limit))
