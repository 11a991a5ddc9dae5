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
    read_at = (usage.read_at or usage.moments[-1]) if usage.basis == "meter" else None
    read_on = local_date(read_at) if read_at else None
    limit = MeterLimit(interval, per_day=usage.per_day, read_on=read_on)
    if since is None:
        return limit
    start = usage.at(since)
    moment = min(usage.reaches(start + interval) or datetime.max, since + _FURTHEST)
    used = usage.at(read_at) - start if read_at and read_at > since else None
    drifting = stopped and usage.moments[-1] != read_at
    return replace(limit, on=local_date(moment), used=used, drifting=drifting)
