"""How much a machine has run by any moment: operating hours or kilometres."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import pairwise
from typing import Literal, NamedTuple

from ..errors import InputError
from ..messages import Message
from .stops import Stop, merge_stops

DAY = timedelta(days=1)
# A forecast follows the readings of about this long, so that it follows a change of duty.
RECENT = timedelta(days=90)
# Readings are rounded and noted a little before or after their time.
_SLACK_HOURS = 24


class Reading(NamedTuple):
    """What a meter showed. `new_meter` starts the count again, with nothing run in between."""

    at: datetime
    value: float
    new_meter: bool = False


@dataclass(frozen=True)
class Usage:
    """A running total: straight between known `moments`, and at a daily rate outside them."""

    moments: tuple[datetime, ...]
    totals: tuple[float, ...]
    per_day: float
    earlier_per_day: float
    basis: Literal["meter", "schedule"]
    # The last reading, where `moments` may go on past it.
    read_at: datetime | None = None

    def at(self, moment: datetime) -> float:
        after = bisect_right(self.moments, moment)
        if after == 0:
            return self.totals[0] - self.earlier_per_day * ((self.moments[0] - moment) / DAY)
        since, total = moment - self.moments[after - 1], self.totals[after - 1]
        if after == len(self.moments):
            return total + self.per_day * (since / DAY)
        span = self.moments[after] - self.moments[after - 1]
        return total + (self.totals[after] - total) * (since / span)

    def between(self, start: datetime, end: datetime) -> float:
        return self.at(end) - self.at(start)

    def reaches(self, value: float) -> datetime | None:
        """When the total first reaches a value; None if at this rate it never does."""
        place = bisect_left(self.totals, value)
        try:
            if place == len(self.totals):
                return self.moments[-1] + DAY * ((value - self.totals[-1]) / self.per_day)
            if place == 0:
                short = self.totals[0] - value
                return self.moments[0] - DAY * (short and short / self.earlier_per_day)
        except (ZeroDivisionError, OverflowError):
            return None if place else self.moments[0]
        share = (value - self.totals[place - 1]) / (self.totals[place] - self.totals[place - 1])
        return self.moments[place - 1] + (self.moments[place] - self.moments[place - 1]) * share


def reading_fault(
    earlier: Reading, later: Reading, counts_hours: bool
) -> Literal["backwards", "too_fast"] | None:
    """Why two successive readings cannot both be right."""
    if later.new_meter:
        return None
    if later.value < earlier.value:
        return "backwards"
    clock_hours = (later.at - earlier.at) / timedelta(hours=1)
    if counts_hours and later.value - earlier.value > clock_hours + _SLACK_HOURS:
        return "too_fast"
    return None


def from_readings(readings: Iterable[Reading], per_day: float | None = None) -> Usage | None:
    """Usage by a meter. `per_day` stands in until the readings span a day; else there is none."""
    ordered = sorted(readings, key=lambda reading: (reading.at, reading.new_meter))
    if not ordered:
        return None
    totals = [ordered[0].value]
    for earlier, later in pairwise(ordered):
        if reading_fault(earlier, later, counts_hours=False):
            raise InputError(
                Message(
                    "The reading of %(day)s is below the one before it.", day=f"{later.at:%Y-%m-%d}"
                )
            )
        totals.append(totals[-1] + (0 if later.new_meter else later.value - earlier.value))
    moments = tuple(reading.at for reading in ordered)
    if moments[-1] - moments[0] < DAY:
        return Usage(moments, tuple(totals), per_day, per_day, "meter") if per_day else None
    recent = max(0, bisect_right(moments, moments[-1] - RECENT) - 1)
    rates = [(totals[-1] - totals[i]) / ((moments[-1] - moments[i]) / DAY) for i in (recent, 0)]
    return Usage(moments, tuple(totals), rates[0], rates[1], "meter")


def from_schedule(hours_per_day: float, origin: datetime, stops: Sequence[Stop] = ()) -> Usage:
    """Operating hours at so many a day, with none during stops. They are 0 at `origin`."""
    if not 0 < hours_per_day <= 24:
        raise InputError(Message("A machine runs more than 0 and at most 24 hours a day."))
    moments, totals = [min([origin, *(stop.start for stop in stops)])], [0.0]
    for stop in merge_stops(stops):
        totals += [totals[-1] + hours_per_day * ((stop.start - moments[-1]) / DAY)] * 2
        moments += [stop.start, stop.end]
    rates = hours_per_day, hours_per_day
    before = Usage(tuple(moments), tuple(totals), *rates, "schedule").at(origin)
    return Usage(tuple(moments), tuple(total - before for total in totals), *rates, "schedule")
