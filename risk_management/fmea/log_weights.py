"""Arithmetic on logarithms of probabilities, which neither underflow nor cancel.

A weight is a float. Where it depends on shared causes it is an array with one axis for each
shared cause: of length 2 (absent, present) if it depends on that one, else of length 1. A set of
axes is a bit mask.
"""

from math import exp, inf, log, log1p
from typing import Any

import numpy as np

# A float or an array; the two mix freely in arithmetic.
Weight = Any

NEVER = -inf


def chances(probability: float) -> tuple[float, float]:
    """Return the weights of an event not happening and happening."""
    return (
        log1p(-probability) if probability < 1 else NEVER,
        log(probability) if probability > 0 else NEVER,
    )


def either(first: Weight, second: Weight) -> Weight:
    """Return the weight of either of two exclusive events."""
    if type(first) is not float or type(second) is not float:
        return np.logaddexp(first, second)
    if first < second:
        first, second = second, first
    return first if second == NEVER else first + log1p(exp(second - first))


def along(axis: int, axes: int, absent: float, present: float) -> Weight:
    """Return a weight that depends on one shared cause only."""
    return np.array([absent, present]).reshape([2 if at == axis else 1 for at in range(axes)])


def summed(weight: Weight, keep: int = 0) -> Weight:
    """Sum over the states of every shared cause but those in the mask `keep`."""
    if type(weight) is float:
        return weight
    for axis, length in enumerate(weight.shape):
        if length == 2 and not keep >> axis & 1:
            weight = np.logaddexp(weight.take([0], axis), weight.take([1], axis))
    return weight if keep else float(weight.item())
