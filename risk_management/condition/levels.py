"""What a reading calls for, and whether it can be believed."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Literal

from .life import DENSE, Life
from .shapes import Shape, to_scale

Alarm = Literal["warning", "short_life", "past"]
DEFAULT_DAYS_TO_ACT = 30
# A slipped decimal mark is a factor of 10.
TYPING_FACTOR = 4
TYPING_STEPS = 5
TYPING_SHARE = 0.25
EXPECTED_FROM = 5


def is_beyond(value: float, level: float, direction: int) -> bool:
    """A reading exactly on a level is not."""
    return direction * (value - level) > 0


def is_restored(earlier: Sequence[float], after: float, direction: int, precision: float) -> bool:
    """Whether a reading wins back over half of what was lost, which no gauge's scatter does.

    >>> [is_restored([14.2, 13.2, 12.2], after, -1, 0) for after in (12.4, 13.3)]
    [False, True]
    """
    lost = max(direction * (earlier[-1] - value) for value in earlier)
    return direction * (earlier[-1] - after) > max(precision, lost / 2)


def life_at_worst(life: Life, limit: float, shape: Shape) -> float | None:
    """The remaining life. Where a few readings scatter, that at their pace from first to last.

    So one reading that goes back a little does not lift the limit on a thin wall's interval.
    """
    if life.verdict != "noise" or life.readings > DENSE or not life.long_rate:
        return life.remaining
    end, last = to_scale([limit, life.last_value], shape)
    return float(life.direction * (end - last) / life.long_rate)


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


def implausible(values: Sequence[float]) -> list[int]:
    """The places of readings that are far from the believable ones before them.

    >>> implausible([17, 1.6, 15, 14])
    [1]
    """
    believed: list[float] = []
    places: list[int] = []
    for place, value in enumerate(values):
        low, high = plausible_range(believed) or (value, value)
        # A second one in a row is a change of level.
        if low <= value <= high or place - 1 in places[-1:]:
            believed.append(value)
        else:
            places.append(place)
    return places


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
    step = max(abs(after - before) for before, after in pairwise(earlier[-EXPECTED_FROM:]))
    room = max(TYPING_STEPS * step, TYPING_SHARE * abs(last))
    return max(last - room, widest[0]), min(last + room, widest[1])
