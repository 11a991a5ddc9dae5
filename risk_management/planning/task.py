"""What planning needs to know about a task and its machine."""

from dataclasses import dataclass
from datetime import date
from typing import Literal

from risk_management.planning.interval import LONGEST_DAYS, Interval

Kind = Literal["visual", "diagnostic", "replacement", "service"]
Timing = Literal["interval", "finding", "stop"]
# Past the limit a finding governs, and half of no time would be a check every day.
DAYS_PAST_LIMIT = 7


@dataclass(frozen=True)
class Completion:
    """When a task was last done, and the day of the month that its next date aims for."""

    on: date
    day_of_month: int


@dataclass(frozen=True)
class Stop:
    """A major service or long stop. `ended_on` is None until it is over."""

    id: int
    starts_on: date
    ended_on: date | None = None


@dataclass(frozen=True)
class Machine:
    """A machine as it is today. With `old_on`, the day it turns or turned old, that is foreseen."""

    old: bool = False
    in_service: bool = True
    stops: tuple[Stop, ...] = ()
    old_on: date | None = None


@dataclass(frozen=True)
class MeterLimit:
    """An `interval` in operating hours or kilometres, forecast to run out `on` a day.

    The forecast assumes `per_day` after the reading of `read_on`, when `used` of it had been run.
    There is no date without a known usage, or for a task never done. A `drifting` forecast moves
    from day to day by itself, as the machine stands still and nobody knows for how long.
    """

    interval: float
    on: date | None = None
    per_day: float | None = None
    read_on: date | None = None
    used: float | None = None
    drifting: bool = False


@dataclass(frozen=True)
class TrendLimit:
    """Readings reach their limit about `reaches_on`, and half of that time is over on `next_on`."""

    next_on: date
    reaches_on: date

    def interval(self, last_done_on: date) -> Interval:
        """A check since then that took no reading leaves half of what remains."""
        days = (self.next_on - last_done_on).days
        if self.reaches_on <= last_done_on:
            days = DAYS_PAST_LIMIT
        elif days < 1:
            days = (self.reaches_on - last_done_on).days // 2
        return Interval(min(max(days, 1), int(LONGEST_DAYS)), "day")


@dataclass(frozen=True)
class Deferral:
    """An approved decision to do by `until` what was due on `due_on`.

    It is for the work that followed `last_done_on`. `allowed_days` is what today's zone allows.
    """

    due_on: date
    until: date
    last_done_on: date | None
    allowed_days: int


@dataclass(frozen=True, kw_only=True)
class Task:
    """One thing to do at one weak point, or one step of the service `service_id`.

    `timing` says what makes it due: its interval, a finding, or a major stop. `zone` is the weak
    point's approved or interim zone. `planned_since` is the day it entered the plan, and
    `follow_up_on` the earliest date for which an unanswered finding calls for it. `old_ceiling` and
    `old_meter` are further limits for an old machine. A service that `has_steps` is not planned
    itself, and one with none is its own only step.
    """

    id: int
    kind: Kind = "visual"
    timing: Timing = "interval"
    zone: int | None = None
    only_old: bool = False
    min_zone: int | None = None
    also_at_stop: bool = False
    ceiling: Interval | None = None
    study: Interval | None = None
    meter: MeterLimit | None = None
    follow_up_days: int = 0
    planned_since: date | None = None
    last_done: Completion | None = None
    follow_up_on: date | None = None
    served_stop_ids: frozenset[int] = frozenset()
    deferral: Deferral | None = None
    old_ceiling: Interval | None = None
    old_meter: MeterLimit | None = None
    hours: float = 0
    service_id: int | None = None
    has_steps: bool = False
    stands_alone: bool = False
    trend: TrendLimit | None = None

    def left_out(self, machine: Machine) -> Literal["age", "zone"] | None:
        """The limit, if any, that keeps this task from applying today."""
        if self.only_old and not machine.old:
            return "age"
        if self.min_zone is not None and (self.zone or 0) < self.min_zone:
            return "zone"
        return None
