"""When a task that goes by the meter falls due."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date, datetime, timedelta

from ..planning import MeterLimit
from .usage import Usage

_FURTHEST = timedelta(days=36525)


def daily_rate(usage: Usage) -> float:
    """The usage to plan with. An idle machine may start any day, so it keeps its long-run rate."""
    return usage.per_day or usage.earlier_per_day


def forecast(
    interval: float,
    usage: Usage | None,
    since: datetime | None,
    local_date: Callable[[datetime], date],
    stopped: bool = False,
) -> MeterLimit:
    """The day on which the machine will have run `interval` more than it had at `since`.

    `stopped` says that it stands still now, which a schedule counts up to this moment only.
    """
    if usage is None or not daily_rate(usage):
        return MeterLimit(interval)
    usage = replace(usage, per_day=daily_rate(usage))
    read_on = local_date(usage.moments[-1]) if usage.basis == "meter" else None
    limit = MeterLimit(interval, per_day=usage.per_day, read_on=read_on)
    if since is None:
        return limit
    start = usage.at(since)
    moment = min(usage.reaches(start + interval) or datetime.max, since + _FURTHEST)
    used = usage.totals[-1] - start if read_on and usage.moments[-1] > since else None
    drifting = stopped and usage.basis == "schedule"
    return replace(limit, on=local_date(moment), used=used, drifting=drifting)
