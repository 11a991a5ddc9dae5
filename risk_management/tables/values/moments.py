"""Times of day and durations as people type them: 14:30, 2:30 pm, 2:30 h and 1 day, 2:00:00."""

import re
from datetime import date, time, timedelta, timezone

from ...messages import Message
from ..problems import CellError
from .dates import parse_date
from .text import name_key, quoted

_CLOCK = re.compile(
    r"(?:^|[t ,]+)(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d)(?:[.,]\d+)?)?"
    r" ?(?:(?P<half>[ap])\.?m\.?|h)? ?(?P<zone>z|utc|[+-]\d\d:?\d\d)?$"
)
_CLOCK_DURATION = re.compile(r"(?:(\d+) days?, )?(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?")
MINUTES_IN = {"s": 1 / 60, "min": 1.0, "h": 60.0, "d": 24 * 60.0}
UNIT_WORDS = {
    **dict.fromkeys(("s", "sec", "secs", "second", "seconds"), "s"),
    **dict.fromkeys(("min", "mins", "minute", "minutes"), "min"),
    **dict.fromkeys(("h", "hr", "hrs", "hour", "hours"), "h"),
    **dict.fromkeys(("d", "day", "days"), "d"),
}


def parse_moment(text: str, days_lead: bool | None) -> tuple[date | None, time | None]:
    """Read a date, a time of day, or both. A time has a zone only if the text states one."""
    key = name_key(text)
    found = _CLOCK.search(key)
    if not found and ":" not in key:
        return parse_date(text, days_lead), None
    try:
        if not found:
            raise ValueError(text)
        clock = _clock(found)
    except ValueError:
        raise CellError(
            "not_a_time", Message("%(text)s has no time of day like 14:30.", text=quoted(text))
        ) from None
    day = key[: found.start()]
    return parse_date(day, days_lead) if day else None, clock


def _clock(found: re.Match[str]) -> time:
    hour = int(found["hour"])
    if found["half"]:
        if not 1 <= hour <= 12:
            raise ValueError(hour)
        hour = hour % 12 + 12 * (found["half"] == "p")
    zone = None
    if found["zone"] in ("z", "utc"):
        zone = timezone.utc
    elif found["zone"]:
        offset = timedelta(hours=int(found["zone"][1:3]), minutes=int(found["zone"][-2:]))
        zone = timezone(-offset if found["zone"][0] == "-" else offset)
    return time(hour, int(found["minute"]), int(found["second"] or 0), tzinfo=zone)


def clock_duration(text: str) -> float | None:
    """The minutes in a duration written as hours:minutes; None for any other text."""
    found = _CLOCK_DURATION.fullmatch(name_key(text))
    if not found:
        return None
    days, hours, minutes, seconds = (float(part or 0) for part in found.groups())
    return (days * 24 + hours) * 60 + minutes + seconds / 60
