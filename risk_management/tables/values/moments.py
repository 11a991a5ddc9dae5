"""Times of day as people and programs write them: 14:30, 2:30 pm, 8.30, 8h30, 8h and 24:00."""

import re
from collections.abc import Callable
from contextlib import suppress
from datetime import date, datetime, time, timedelta, timezone

from ...messages import Message
from ..problems import CellError
from .dates import parse_date
from .text import name_key, quoted

Moment = tuple[date | None, time | None]

_ISO = re.compile(r"\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d)?")
_CLOCK = re.compile(
    r"(?:^|(?<=\d)t|[ ,]+|(?<=\d{4}):)(?P<hour>\d\d?)(?P<mark>[:.]| ?h ?)(?P<minute>\d\d)"
    r"(?:(?P=mark)(?P<second>\d\d)(?:[.,]\d+)?)?"
    r" ?(?:(?P<half>[ap])\.? ?m\.?|h|hrs|uhr|č|ч|časova|sati)?"
    r" ?(?P<zone>z|utc|gmt|(?:utc|gmt)?[+-]\d\d:?\d\d)?$"
)
_FULL_HOUR = re.compile(r"(?<![^ ,])(\d\d?) ?(h|uhr|č|ч|časova|sati|[ap]\.? ?m\.?)$")
# A spreadsheet's own form: days since 1900, and the share of a day.
_SERIAL = re.compile(r"([2-6]\d{4})([.,]\d+)?|0([.,](?:\d|\d{3,}))")
_DAY_SECONDS = 86_400
_LONGEST = 80


def parse_moment(text: str, days_lead: bool | None) -> Moment:
    """Read a date, a time of day, or both. A time has a zone only if the text states one."""
    return split_moment(text, lambda day: parse_date(day, days_lead))[:2]


def split_moment(
    text: str, read_date: Callable[[str], date]
) -> tuple[date | None, time | None, bool]:
    """The date, the time, and whether that is a lone 24:00, which belongs to the next day."""
    if _ISO.fullmatch(text):
        with suppress(ValueError):
            moment = datetime.fromisoformat(text)
            return moment.date(), moment.time(), False
    key = name_key(text[:_LONGEST])
    if serial := _SERIAL.fullmatch(key):
        share = float((serial[2] or serial[3] or "0").replace(",", "."))
        seconds = min(round(share * _DAY_SECONDS), _DAY_SECONDS - 1)
        clock = (datetime.min + timedelta(seconds=seconds)).time()
        return read_date(serial[1]) if serial[1] else None, clock, False
    found = _CLOCK.search(key) or _CLOCK.search(_FULL_HOUR.sub(r"\1:00 \2", key))
    if found and found["mark"] == "." and found["second"] and not found.start():
        # 15.03.25 is a date.
        found = None
    if not found and ":" not in key:
        return read_date(text), None, False
    try:
        if not found:
            raise ValueError(text)
        clock, next_day = _clock(found)
    except ValueError:
        raise CellError(
            "not_a_time", Message("%(text)s has no time of day like 14:30.", text=quoted(text))
        ) from None
    if not found.start():
        return None, clock, next_day
    day = read_date(key[: found.start()])
    return day + timedelta(next_day and day < date.max), clock, False


def _clock(found: re.Match[str]) -> tuple[time, bool]:
    hour, minute, second = (int(found[part] or 0) for part in ("hour", "minute", "second"))
    if found["half"]:
        if not 1 <= hour <= 12:
            raise ValueError(hour)
        hour = hour % 12 + 12 * (found["half"] == "p")
    zone = None
    if found["zone"]:
        digits = re.sub(r"\D", "", found["zone"]) or "0000"
        offset = timedelta(hours=int(digits[:2]), minutes=int(digits[2:]))
        zone = timezone(-offset if "-" in found["zone"] else offset)
    next_day = (hour, minute, second) == (24, 0, 0)
    return time(0 if next_day else hour, minute, second, tzinfo=zone), next_day
