"""What a reading calls for, and whether it can be believed."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Literal

from .life import Life

Alarm = Literal["warning", "short_life", "past"]
DEFAULT_DAYS_TO_ACT = 30
# A slipped decimal mark is a factor of 10.
TYPING_FACTOR = 4
TYPING_STEPS = 5
TYPING_SHARE = 0.25


def is_beyond(value: float, level: float, direction: int) -> bool:
    """A reading exactly on a level is not."""
    return direction * (value - level) > 0


def is_better(before: float, after: float, direction: int, precision: float) -> bool:
    """Whether a reading after a repair shows that the repair changed what is measured."""
    return direction * (before - after) > precision


def alarm(
    life: Life, level: float, limit: float, warning: float | None, time_to_act: float, now: float
) -> Alarm | None:
    """`level` is the latest reading. A short life counts only with a confident date."""
    if is_beyond(level, limit, life.direction):
        return "past"
    sure = life.verdict in ("trend", "past") and life.reaches_limit_at is not None
    if sure and (life.reaches_limit_at or 0) - now < time_to_act:
        return "short_life"
    return (
        "warning" if warning is not None and not is_beyond(warning, level, life.direction) else None
    )


def plausible_range(earlier: Sequence[float]) -> tuple[float, float] | None:
    """Where the next reading is expected. One outside is queried, and never refused.

    >>> plausible_range([14.0, 13.5, 13.0])
    (9.75, 16.25)
    """
    if not earlier or not (last := earlier[-1]):
        return None
    widest = sorted((last / TYPING_FACTOR, last * TYPING_FACTOR))
    if len(earlier) < 3:
        return widest[0], widest[1]
    step = max(abs(after - before) for before, after in pairwise(earlier))
    room = max(TYPING_STEPS * step, TYPING_SHARE * abs(last))
    return max(last - room, widest[0]), min(last + room, widest[1])
