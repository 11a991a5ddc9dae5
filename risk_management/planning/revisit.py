"""The next day on which a machine's plan can change although nobody has changed anything."""

from collections.abc import Iterable, Sequence
from datetime import date, timedelta

from risk_management.planning.age import old_from
from risk_management.planning.due import Due
from risk_management.planning.orders import Job, OpenOrder, regrouped_on


def revisit_on(
    today: date,
    *,
    dues: Iterable[Due] = (),
    jobs: Iterable[Job] = (),
    open_orders: Sequence[OpenOrder] = (),
    commissioned_on: date | None = None,
    old_from_years: int = 0,
    scrapped_on: date | None = None,
    unsettled: bool = False,
    other_days: Iterable[date] = (),
    shift_hours: float = 0,
) -> date | None:
    """The first day after `today` on which to plan the machine again; None if there is none.

    Due dates count from recorded days, so only the machine's age, its scrapping and a drifting
    meter forecast move them. `unsettled` is for a plan that is incomplete: it is tried daily.
    `other_days` are those on which a decision runs out.
    """
    if unsettled or any(due.meter and due.meter.drifting for due in dues):
        return today + timedelta(days=1)
    days = [
        regrouped_on(jobs, open_orders, today, shift_hours),
        old_from(commissioned_on, old_from_years),
        scrapped_on,
        *other_days,
    ]
    return min((day for day in days if day and day > today), default=None)
