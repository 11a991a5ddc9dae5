"""A machine's age."""

from datetime import date, timedelta

from dateutil.relativedelta import relativedelta

# How long before a machine turns old its extra tasks get a date, as far as the workload looks.
FORESIGHT = timedelta(days=366)


def age_in_years(commissioned_on: date | None, today: date) -> int | None:
    """Completed years of service, or None when the commissioning date is unknown."""
    if commissioned_on is None:
        return None
    return max(relativedelta(today, commissioned_on).years, 0)


def old_from(commissioned_on: date | None, old_from_years: int) -> date | None:
    """The day on which `is_old` becomes true, if the calendar has it."""
    if commissioned_on is None or commissioned_on.year + old_from_years > date.max.year:
        return None
    return commissioned_on + relativedelta(years=old_from_years)


def is_old(commissioned_on: date | None, today: date, old_from_years: int) -> bool:
    """True from the anniversary itself. A machine of unknown age is not taken to be old."""
    age = age_in_years(commissioned_on, today)
    return age is not None and age >= old_from_years
