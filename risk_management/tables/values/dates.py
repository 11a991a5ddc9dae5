"""Dates as people and programs write them: 2025-03-01, 1.3.25, 03/13/2025, 1. März 2025, 45717."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from datetime import date, timedelta
from functools import cache

from ...messages import Message
from .. import words
from ..problems import CellError
from ..table import Row, Table
from .text import name_key, quoted

_TIME = re.compile(r"[t ,]+\d\d?:\d\d.*")
_YEAR_FIRST = re.compile(r"(\d{4})(?:[-/.] ?(\d\d?)[-/.] ?(\d\d?)\.?|(\d\d)(\d\d))")
_NUMBERS = re.compile(r"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)")
_YEAR = re.compile(r"(?:19|20)\d\d")
_SERIAL = re.compile(r"([2-6]\d{4})(?:[.,]\d+)?")
_EXCEL_EPOCH = date(1899, 12, 30)
# As POSIX has it: 69 is 1969, and 68 is 2068.
_CENTURY_TURN = 69
_LONGEST = 80


class DateOrder:
    """Which part comes first in some columns' dates: as they show, or else as the user says."""

    def __init__(self, table: Table, columns: Iterable[int]) -> None:
        self._table, self._columns = table, list(columns)
        self._orders: dict[str, set[str]] = {}

    def parse(self, text: str, row: Row, column: int) -> date:
        found = readings(text)
        if len(set(found.values())) > 1:
            separator = _separator(text)
            if separator not in self._orders:
                self._orders[separator] = self._shown(separator)
            found = {o: day for o, day in found.items() if o in self._orders[separator]} or found
        if len(set(found.values())) > 1:
            doubt = (
                Message("%(text)s could have the year first, or last.", text=quoted(text))
                if "year" in found
                else Message("%(text)s could have the day or the month first.", text=quoted(text))
            )
            choices = {order: _spelled(order, day) for order, day in found.items()}
            return found[self._table.ask("dates", doubt, choices, row, column)]
        return _only(found, text)

    def _shown(self, separator: str) -> set[str]:
        """The orders in which every date with this separator can be read."""
        texts = {cell.text for column in self._columns for cell in self._table.filled(column)}
        orders = {"day", "month", "year"}
        for text in texts:
            found = _NUMBERS.match(text)
            if found and found[2] == separator and (possible := _by_numbers(found)):
                orders &= possible.keys()
        return {"day"} if separator == "." and "day" in orders else orders


def parse_date(text: str, days_lead: bool | None) -> date:
    """Read a date on its own. With points between the numbers, the day comes first."""
    found = readings(text)
    if len(set(found.values())) > 1 and (days_lead is not None or _separator(text) == "."):
        order = "day" if days_lead or _separator(text) == "." else "month"
        return found.get(order) or next(iter(found.values()))
    return _only(found, text)


def day_first(texts: Iterable[str]) -> bool | None:
    """Tell from a column's dates whether the day comes first; None if they do not settle it."""
    orders = [readings(text).keys() - {"year"} for text in texts if _separator(text) != "."]
    days_lead, months_lead = {"day"} in orders, {"month"} in orders
    return days_lead if days_lead != months_lead else None


def readings(text: str) -> dict[str, date]:
    """Each date that the text can mean, by the part that comes first. A time of day is ignored."""
    if len(text) > _LONGEST:
        return {}
    key = _TIME.sub("", name_key(text))
    with suppress(ValueError, OverflowError):
        if found := _YEAR_FIRST.fullmatch(key):
            return {"year": date(*(int(part) for part in found.groups() if part))}
        if found := _SERIAL.fullmatch(key):
            return {"year": _EXCEL_EPOCH + timedelta(int(found[1]))}
        if found := _NUMBERS.match(key):
            return {} if _significant(key[found.end() :]) else _by_numbers(found)
        return {"name": _by_name(_significant(key))}
    return {}


def _only(found: Mapping[str, date], text: str) -> date:
    if not found:
        cause = Message("%(text)s is not a date like 2025-03-31.", text=quoted(text))
        raise CellError("not_a_date", cause)
    if len(set(found.values())) > 1:
        cause = Message(
            "%(text)s could have the day or the month first. Write it year-month-day.",
            text=quoted(text),
        )
        raise CellError("ambiguous_date", cause)
    return next(iter(found.values()))


def _separator(text: str) -> str:
    found = _NUMBERS.match(text)
    return found[2] if found else ""


def _spelled(order: str, day: date) -> str:
    return {
        "day": Message("The day first: %(date)s", date=day.isoformat()),
        "month": Message("The month first: %(date)s", date=day.isoformat()),
        "year": Message("The year first: %(date)s", date=day.isoformat()),
    }[order]


def _by_numbers(found: re.Match[str]) -> dict[str, date]:
    first, separator, second, last = found.groups()
    parts = {"day": (last, second, first), "month": (last, first, second)}
    if separator == "-" and len(first) == len(last):
        parts["year"] = (first, second, last)
    dates = {}
    for order, (year, month, day) in parts.items():
        with suppress(ValueError):
            dates[order] = date(_year(year), int(month), int(day))
    return dates


def _by_name(parts: list[str]) -> date:
    names = [part for part in parts if not part.isdigit()]
    # A name before the month's is the day of the week.
    if not names or names[-1] not in _months() or not set(names[:-1]) <= _weekdays():
        raise ValueError(parts)
    day, year = (part for part in parts if part.isdigit())
    if len(day) == 4:
        day, year = year, day
    if len(year) not in (2, 4):
        raise ValueError(year)
    return date(_year(year), _months()[names[-1]], int(day))


def _year(digits: str) -> int:
    year = int(digits)
    return year if len(digits) > 2 else year + (1900 if year >= _CENTURY_TURN else 2000)


def _significant(text: str) -> list[str]:
    return [word for word in words.words_of(text) if word not in words.glossary("date filler")]


def first_of_month(text: str) -> date | None:
    """For a month with its year, such as Mar 2024, 03/2024 or 2024-03."""
    parts = _significant(text[:_LONGEST])
    if len(parts) != 2 or (parts[0].isdigit() and parts[1].isdigit() and "," in text):
        return None
    month, year = parts[::-1] if _YEAR.fullmatch(parts[0]) else parts
    number = int(month) if month.isdecimal() and len(month) < 3 else _months().get(month, 0)
    return date(int(year), number, 1) if _YEAR.fullmatch(year) and 0 < number <= 12 else None


def names_a_month(text: str) -> bool:
    return any(word in _months() for word in words.words_of(text))


def _locales() -> list[str]:
    return [phrase for phrase, key in words.phrases("language") if key == "locales"]


@cache
def _months() -> dict[str, int]:
    from babel.dates import get_month_names

    months = {"mrz": 3}
    for locale in _locales():
        for width in ("wide", "abbreviated"):
            for context in ("format", "stand-alone"):
                names = get_month_names(width, context, locale)
                months |= {words.folded(name): number for number, name in names.items()}
    # Serbian declines a month after its day, where Babel has only the plain name.
    for number, name in get_month_names("wide", locale="sr_Latn").items():
        months.setdefault(re.sub("bar$", "br", words.folded(name)) + "a", number)
    return months


@cache
def _weekdays() -> set[str]:
    from babel.dates import get_day_names

    return {
        words.folded(name)
        for locale in _locales()
        for width in ("wide", "abbreviated")
        for name in get_day_names(width, locale=locale).values()
    }
