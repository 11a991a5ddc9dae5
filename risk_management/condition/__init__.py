"""From repeated readings to remaining life. See docs/methods/condition.md."""

from .levels import (
    DEFAULT_DAYS_TO_ACT,
    Alarm,
    alarm,
    implausible,
    is_beyond,
    is_restored,
    life_at_worst,
    plausible_range,
)
from .life import Life, Lives, remaining_life, remaining_lives
from .shapes import SHAPES, Shape, from_scale, to_scale

__all__ = [
    "DEFAULT_DAYS_TO_ACT",
    "SHAPES",
    "Alarm",
    "Life",
    "Lives",
    "Shape",
    "alarm",
    "from_scale",
    "implausible",
    "is_beyond",
    "is_restored",
    "life_at_worst",
    "plausible_range",
    "remaining_life",
    "remaining_lives",
    "to_scale",
]
