"""Dates as people type them: 2025-03-01, 1.3.2025, 13/03/2025, 03/13/2025 and 1 Mar 2025."""

import re
from collections.abc import Iterable
from datetime import date

from ...messages import Message
from ..problems import CellError
from .text import name_key, quoted

_TIME = r"(?:[t ]\d\d?:\d\d.*)?"
_YEAR_FIRST = re.compile(rf"(\d{{4}})[-/.](\d\d?)[-/.](\d\d?){_TIME}")
_YEAR_LAST = re.compile(rf"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{{4}})\.?{_TIME}")
_DAY_MONTH = re.compile(r"(?P<day>\d\d?)[-. ]+(?P<month>[a-z]{3,9})[-., ]+(?P<year>\d{4})")
_MONTH_DAY = re.compile(r"(?P<month>[a-z]{3,9})[. ]+(?P<day>\d\d?)[, ]+(?P<year>\d{4})")
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")


def day_first(texts: Iterable[str]) -> bool | None:
    """Tell from a column's dates whether the day comes first; None if they do not settle it."""
    dates = [found for text in texts if (found := _YEAR_LAST.fullmatch(name_key(text)))]
    dates = [found for found in dates if found[2] != "."]
    days_lead = any(int(found[1]) > 12 for found in dates)
    months_lead = any(int(found[3]) > 12 for found in dates)
    return days_lead if days_lead != months_lead else None


def parse_date(text: str, days_lead: bool | None) -> date:
    """Read a date. With points between the numbers, the day comes first."""
    try:
        return date(*_parts(text, days_lead))
    except CellError:
        raise
    except ValueError:
        raise CellError(
            "not_a_date", Message("%(text)s is not a date like 2025-03-31.", text=quoted(text))
        ) from None


def _parts(text: str, days_lead: bool | None) -> tuple[int, int, int]:
    key = name_key(text)
    if found := _YEAR_FIRST.fullmatch(key):
        return int(found[1]), int(found[2]), int(found[3])
    if found := _DAY_MONTH.fullmatch(key) or _MONTH_DAY.fullmatch(key):
        return int(found["year"]), _MONTHS.index(found["month"][:3]) + 1, int(found["day"])
    found = _YEAR_LAST.fullmatch(key)
    if not found:
        raise ValueError(text)
    first, second, year = int(found[1]), int(found[3]), int(found[4])
    if found[2] == "." or first > 12 or first == second:
        days_lead = True
    elif second > 12:
        days_lead = False
    if days_lead is None:
        raise CellError(
            "ambiguous_date",
            Message(
                "%(text)s could have the day or the month first. Write it year-month-day.",
                text=quoted(text),
            ),
        )
    return (year, second, first) if days_lead else (year, first, second)
