"""A sensor's raw readings, and the robust values that stand for a day of them."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .shapes import Floats

# Seconds since 1970, the value, and whether its quality is good. Stored as it is in memory.
SAMPLE = np.dtype([("second", "<i8"), ("value", "<f8"), ("good", "?")])
Samples = NDArray[np.void]
LATEST_FROM = 5


class Day(NamedTuple):
    """`latest` is the median of the last five, which one spike cannot move."""

    median: float
    latest: float
    size: int
    last_second: int


def merge(known: Samples, sent: Samples) -> tuple[Samples, Floats]:
    """All samples in time order, one for each second, of which the first to arrive stands.

    Also gives, for each one sent, the value that stood at its second already; NaN if none did.

    >>> known, sent = (np.array(s, SAMPLE) for s in ([(5, 1, True)], [(5, 2, True), (4, 3, True)]))
    >>> merged, standing = merge(known, sent)
    >>> merged["value"].tolist(), standing.tolist()
    ([3.0, 1.0], [1.0, nan])
    """
    both = np.concatenate([known, sent])
    _seconds, first, places = np.unique(both["second"], return_index=True, return_inverse=True)
    stands = first[places[len(known) :]]
    is_new = stands == np.arange(len(known), len(both))
    return both[first], np.where(is_new, np.nan, both["value"][stands])


def of_one_day(timed: list[tuple[object, float]]) -> list[float]:
    """Each reading counts. Those at over five times are a sensor's, for which the median stands.

    >>> of_one_day([(0, 3), (0, 2), (0, 3)]), of_one_day(list(enumerate([1, 2, 3, 4, 5, 90])))
    ([3, 2], [3.5])
    """
    values = [value for _time, value in timed]
    if len({time for time, _value in timed}) > LATEST_FROM:
        return [float(np.median(values))]
    return list(dict.fromkeys(values))


def sum_up(samples: Samples) -> Day | None:
    """Of the good ones, which are in time order; None if there is none."""
    good = samples[samples["good"]]
    if not len(good):
        return None
    values = good["value"]
    return Day(
        float(np.median(values)),
        float(np.median(values[-LATEST_FROM:])),
        len(good),
        int(good["second"][-1]),
    )
