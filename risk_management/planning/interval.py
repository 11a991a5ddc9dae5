"""A span of calendar time between two inspections."""

from dataclasses import dataclass
from datetime import date, timedelta
from functools import lru_cache
from typing import Literal

from dateutil.relativedelta import relativedelta

from risk_management.errors import InputError

from ..messages import Message

Unit = Literal["day", "week", "month", "year"]

_DAYS = {"day": 1, "week": 7}
_MONTHS = {"month": 1, "year": 12}
_DAYS_PER_MONTH = 365.25 / 12
_LONGEST_YEARS = 100
LONGEST_DAYS = _LONGEST_YEARS * 365.25


@dataclass(frozen=True)
class Interval:
    """A whole number of days, weeks, months or years, from one day to 100 years."""

    count: int
    unit: Unit

    def __post_init__(self) -> None:
        if self.unit not in _DAYS and self.unit not in _MONTHS:
            raise InputError(
                Message(
                    "An interval is in days, weeks, months or years, not %(unit)r.", unit=self.unit
                )
            )
        if not isinstance(self.count, int) or self.count < 1:
            raise InputError(
                Message(
                    "An interval must be a whole number from 1 up, not %(count)r.", count=self.count
                )
            )
        if self.average_days > LONGEST_DAYS:
            raise InputError(
                Message(
                    "An interval cannot be longer than %(longest_years)s years.",
                    longest_years=_LONGEST_YEARS,
                )
            )

    @property
    def in_months(self) -> bool:
        """Whether the interval follows the calendar's months rather than a count of days."""
        return self.unit in _MONTHS

    @property
    def average_days(self) -> float:
        """The length in days, taking a month as a twelfth of 365.25 days."""
        if self.in_months:
            return self.count * _MONTHS[self.unit] * _DAYS_PER_MONTH
        return self.count * _DAYS[self.unit]

    def after(self, start: date, day_of_month: int | None = None) -> date:
        """The date one interval after `start`.

        Months land on `day_of_month` (that of `start` by default), or on the last day of a month
        that is too short for it.
        """
        if self.in_months:
            return _months_after(start, self.count * _MONTHS[self.unit], day_of_month)
        return start + timedelta(days=self.count * _DAYS[self.unit])


# A fleet's tasks share few dates, and each asks for several.
@lru_cache(maxsize=4096)
def _months_after(start: date, months: int, day_of_month: int | None) -> date:
    return start + relativedelta(months=months, day=day_of_month)
