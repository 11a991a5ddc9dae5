"""Least-squares lines through many series at once, which lie end to end in two arrays."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .shapes import Floats

Indexes = NDArray[np.intp]


class Lines(NamedTuple):
    """`scatter` is the residuals' standard deviation, and `error` that of the slope."""

    slope: Floats
    intercept: Floats
    scatter: Floats
    error: Floats
    freedom: Floats

    def margin(self, confidence: float) -> Floats:
        """How far the slope may be off, on one side. Infinite with fewer than three points."""
        return np.where(self.freedom > 0, student(self.freedom, confidence) * self.error, np.inf)


def student(freedom: Floats, confidence: float) -> Floats:
    from scipy.special import stdtrit

    distinct, places = np.unique(np.maximum(freedom, 1), return_inverse=True)
    quantiles: Floats = stdtrit(distinct, confidence)[places]
    return quantiles


def fit_lines(x: Floats, y: Floats, series: Indexes, used: NDArray[np.bool_], count: int) -> Lines:
    x, y, series = x[used], y[used], series[used]

    def total(values: Floats | None = None) -> Floats:
        return np.bincount(series, values, count).astype(float)

    size = total()
    mean_x, mean_y = total(x) / size, total(y) / size
    dx, dy = x - mean_x[series], y - mean_y[series]
    spread = total(dx * dx)
    slope = total(dx * dy) / spread
    scatter = np.sqrt(total((dy - slope[series] * dx) ** 2) / (size - 2))
    return Lines(slope, mean_y - slope * mean_x, scatter, scatter / np.sqrt(spread), size - 2)
