"""Safety indicators of one machine over one period."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Literal

from ..errors import InputError
from ..messages import Message
from .limits import check_rating

Kind = Literal["disturbance", "mishap", "accident"]


@dataclass(frozen=True)
class Event:
    """An incident, with None for what is unknown.

    `consequence` is what an accident would have cost, and `damage` what the incident did cost.
    """

    kind: Kind | None
    rating: float | None = None
    consequence: float | None = None
    damage: float | None = None


@dataclass(frozen=True, kw_only=True)
class Indicators:
    """None marks a figure that the data do not give.

    `risk` is the sum of rating x consequence over the disturbances. `left_out_of_risk` counts the
    disturbances that lack either, and the incidents not yet classified.
    """

    events: int
    disturbances: int
    mishaps: int
    accidents: int
    unclassified: int
    hours: float
    on_calendar_time: bool
    events_per_1000_hours: float | None
    risk: float | None
    left_out_of_risk: int
    damage: float | None
    availability: float | None
    operational_availability: float | None


def indicators(
    events: Sequence[Event],
    *,
    calendar_hours: float,
    mission_hours: float,
    operating_hours: float | None = None,
    availability: float | None = None,
    failure_rate: float | None = None,
) -> Indicators:
    """Work out a period's indicators; with operating hours unknown, on calendar time.

    Operational availability is G R(t): the chance that the machine is up when wanted and then lasts
    a mission of t hours, with R(t) = exp(-failure_rate t) and the rate per operating hour.
    """
    if not 0 <= mission_hours < math.inf:
        raise InputError(Message("The length of a mission must be 0 hours or more."))
    kinds = Counter(event.kind for event in events)
    risks = []
    for event in events:
        if event.kind == "disturbance" and event.rating is not None:
            check_rating(event.rating)
            if event.consequence is not None:
                risks.append(event.rating * event.consequence)
    left_out = kinds["disturbance"] + kinds[None] - len(risks)
    damages = [event.damage for event in events if event.damage is not None]
    hours = calendar_hours if operating_hours is None else operating_hours
    operational = None
    if availability is not None and failure_rate is not None:
        operational = availability * math.exp(-failure_rate * mission_hours)
    return Indicators(
        events=len(events),
        disturbances=kinds["disturbance"],
        mishaps=kinds["mishap"],
        accidents=kinds["accident"],
        unclassified=kinds[None],
        hours=hours,
        on_calendar_time=operating_hours is None,
        events_per_1000_hours=1000 * len(events) / hours if hours else None,
        risk=math.fsum(risks) if risks or not left_out else None,
        left_out_of_risk=left_out,
        damage=math.fsum(damages) if damages or not events else None,
        availability=availability,
        operational_availability=operational,
    )


def calendar_hours(
    first_day: date, last_day: date, in_service: date | None = None, retired: date | None = None
) -> float:
    """The hours of the period's days on which the machine was in service, both ends included."""
    days = (min(last_day, retired or last_day) - max(first_day, in_service or first_day)).days + 1
    return 24.0 * max(days, 0)


def periods(first_day: date, last_day: date, months: int | None) -> Iterator[tuple[date, date]]:
    """Cut a span at the calendar's months (1), quarters (3) or years (12), or not at all."""
    if last_day < first_day:
        raise InputError(Message("The period ends before it begins."))
    while months:
        year, month = divmod((first_day.month - 1) // months * months + months, 12)
        if (first_day.year + year, month + 1) > (last_day.year, last_day.month):
            break
        following = date(first_day.year + year, month + 1, 1)
        yield first_day, following - timedelta(days=1)
        first_day = following
    yield first_day, last_day
