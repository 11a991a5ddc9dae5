"""A machine's stops on one time line, where no minute counts twice."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime

from ..errors import InputError
from ..messages import Message


def minutes_between(start: datetime, end: datetime) -> float:
    return (end - start).total_seconds() / 60


@dataclass(frozen=True)
class Stop:
    """A time when the machine could not run. `waiting` is the minutes of it with no work done."""

    start: datetime
    end: datetime
    planned: bool = False
    waiting: float = 0

    def __post_init__(self) -> None:
        if self.end < self.start:
            raise InputError(Message("A machine cannot run again before it has stopped."))
        if not 0 <= self.waiting <= self.minutes + 1e-6:
            raise InputError(
                Message("The waiting time must be between nothing and the whole stop.")
            )

    @property
    def minutes(self) -> float:
        return minutes_between(self.start, self.end)

    def within(self, start: datetime, end: datetime) -> "Stop":
        """The part of the stop inside these times, with its share of the waiting."""
        first = max(self.start, start)
        last = max(first, min(self.end, end))
        share = minutes_between(first, last) / self.minutes if self.minutes else 0
        return replace(self, start=first, end=last, waiting=self.waiting * share)


def merge_stops(stops: Iterable[Stop]) -> list[Stop]:
    """Return stops that do not overlap, in time order.

    Overlapping failures are one failure. One that begins as another ends is a second, after no
    uptime. Time that is both planned and a failure's counts as the failure's.
    """
    given = list(stops)
    failures = _joined(stop for stop in given if not stop.planned)
    planned = _joined(stop for stop in given if stop.planned)
    pieces = (piece for stop in planned for piece in _outside(stop, failures))
    return sorted([*failures, *pieces], key=_in_time)


def _in_time(stop: Stop) -> tuple[datetime, datetime]:
    return stop.start, stop.end


def _joined(stops: Iterable[Stop]) -> list[Stop]:
    joined: list[Stop] = []
    for stop in sorted(stops, key=_in_time):
        if not joined or (stop.start >= joined[-1].end and stop.start > joined[-1].start):
            joined.append(stop)
            continue
        last = joined[-1]
        end = max(last.end, stop.end)
        # Work on either request is work on the machine, which waits only for what is left.
        worked = last.minutes - last.waiting + stop.minutes - stop.waiting
        waiting = max(0.0, minutes_between(last.start, end) - worked)
        joined[-1] = replace(last, end=end, waiting=waiting)
    return joined


def _outside(stop: Stop, failures: list[Stop]) -> Iterator[Stop]:
    free_from = stop.start
    for failure in failures:
        if failure.end <= free_from or failure.start >= stop.end:
            continue
        if failure.start > free_from:
            yield stop.within(free_from, failure.start)
        free_from = failure.end
    if free_from < stop.end:
        yield stop.within(free_from, stop.end)
