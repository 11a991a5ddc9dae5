"""Jobs, shifts, and what a schedule costs."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from datetime import date
from typing import Literal, NamedTuple

# A job that is left out counts as done this long after the last shift.
LEFT_OUT_DAYS = 7

Obstacle = Literal["no_shifts", "skill", "window", "too_long", "overdue", "not_ready", "full"]


class Slot(NamedTuple):
    person: Hashable
    day: date


@dataclass(frozen=True)
class Shift:
    """The hours that one person can give on one day. A person has one shift a day at most."""

    person: Hashable
    day: date
    hours: float
    skills: frozenset[Hashable] = frozenset()


@dataclass(frozen=True)
class Job:
    """Work that goes whole into one shift, from `earliest` to `latest` and on no `closed_days`.

    Each day past `due` costs `weight`. `slot` is where the job is now: it leaves only for a real
    gain, and a `fixed` one never. Jobs of one `machine` are kept together, and given to the
    `usual_person`, where that makes nothing later.
    """

    id: Hashable
    hours: float
    earliest: date
    due: date
    weight: float
    skills: frozenset[Hashable] = frozenset()
    machine: Hashable = None
    slot: Slot | None = None
    fixed: bool = False
    latest: date | None = None
    closed_days: frozenset[date] = frozenset()
    usual_person: Hashable = None

    def allows(self, day: date) -> bool:
        return self.earliest <= day <= (self.latest or day) and day not in self.closed_days

    def cost_on(self, day_number: int) -> float:
        """`day_number` is a date's ordinal, which can pass the last date there is."""
        return self.weight * max(0, day_number - self.due.toordinal())


@dataclass(frozen=True)
class Schedule:
    """Each job's slot, or None. `cost` is the sum of weight x days late.

    `obstacles` says why a job that is not fixed is late or left out. `missing_hours` are those of
    the jobs that only lack room: further shifts of that length, in time, would clear them.
    """

    slots: Mapping[Hashable, Slot | None]
    cost: float
    obstacles: Mapping[Hashable, Obstacle]
    missing_hours: float


def seconds(hours: float) -> int:
    """Hours are added up in whole seconds, so that three thirds fill an hour."""
    return round(3600 * hours)
