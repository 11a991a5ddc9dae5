"""Which dates can be recorded, and which changes of the plan someone must hear of."""

from collections.abc import Iterable
from datetime import date, timedelta
from typing import Literal

from risk_management.planning.due import Due
from risk_management.planning.orders import HORIZON_DAYS

# Wide enough for any log, and narrow enough to catch the zero dates of 1900 and 1970.
OLDEST_RECORD_YEARS = 50
OLDEST_MACHINE_YEAR = 1800
# A machine is delivered, tested and entered before it goes into service.
COMMISSIONING_DAYS = 366
EARLY_WORK_DAYS = 180
MUCH_LATER_DAYS = 30
SKIPS_TO_REPORT = 2
STALE_METER_DAYS = 30

DateFault = Literal["future", "too_old", "before_machine"]


def recorded_day_fault(day: date, today: date, commissioned_on: date | None) -> DateFault | None:
    """Why nothing can have been done, read or found on `day`; None if it can."""
    if day > today:
        return "future"
    if today.year - day.year > OLDEST_RECORD_YEARS:
        return "too_old"
    if commissioned_on and (commissioned_on - day).days > COMMISSIONING_DAYS:
        return "before_machine"
    return None


def commissioning_fault(day: date, today: date) -> DateFault | None:
    if (day - today).days > COMMISSIONING_DAYS:
        return "future"
    return "too_old" if day.year < OLDEST_MACHINE_YEAR else None


def is_long_before_order(done_on: date, raised_on: date) -> bool:
    """Work is sometimes done before its order appears, but not by as much as a wrong year."""
    return (raised_on - done_on).days > EARLY_WORK_DAYS


def counts_from(answered_on: date, stated_on: date | None) -> date:
    """Work keyed in later counts from the day stated, but never from after its answer."""
    return min(answered_on, stated_on or answered_on)


def is_postponed(before: date | None, after: date | None, today: date) -> bool:
    """Whether work that was due has been put off at all, or coming work by much or for good."""
    if before is None or (after is not None and after <= before):
        return False
    if before < today:
        return True
    coming = (before - today).days <= HORIZON_DAYS
    return coming and (after is None or (after - before).days > MUCH_LATER_DAYS)


def meters_stale_from(dues: Iterable[Due]) -> date | None:
    """The first day on which a meter that sets some task's date has gone unread for too long."""
    days = [due.meter.read_on for due in dues if due.meter and due.meter.read_on]
    return min(days) + timedelta(days=STALE_METER_DAYS + 1) if days else None
