"""A Pareto list: the largest first, with cumulative shares."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import accumulate

from ..messages import Message
from .errors import FmeaError
from .sheet import Key


@dataclass(frozen=True)
class Bar:
    """`share` and `cumulative` are fractions of the sum of all bars."""

    key: Key
    value: float
    share: float
    cumulative: float


def pareto(values: Mapping[Key, float | None]) -> tuple[Bar, ...]:
    """Order RPNs or criticalities. None and zero get no bar, and ties keep their order.

    >>> [(bar.key, bar.cumulative) for bar in pareto({"a": 10, "b": None, "c": 30})]
    [('c', 0.75), ('a', 1.0)]
    """
    given = {key: value for key, value in values.items() if value}
    wrong = [key for key, value in given.items() if not 0 < value < math.inf]
    if wrong:
        raise FmeaError(
            Message("A Pareto chart needs finite values of zero or more."), "pareto", wrong
        )
    ordered = sorted(given, key=lambda key: -given[key])
    running = list(accumulate(given[key] for key in ordered))
    return tuple(
        Bar(key, given[key], given[key] / running[-1], so_far / running[-1])
        for key, so_far in zip(ordered, running, strict=True)
    )
