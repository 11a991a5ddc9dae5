"""A part's lives, from the failures and replacements recorded at its place."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import Literal

from .usage import Usage

Ending = Literal["failure", "replaced", "running"]
# Less than this is rounding in the meter's arithmetic, not a life.
_NOTHING = 1e-6


@dataclass(frozen=True)
class Renewal:
    """A failure or a planned replacement. It ends one life `at`, and the next begins at `over`.

    `over` is None while the work goes on. `day` is the local date of `at`, and `timed` says that
    more than that date is known. `key` is the caller's, to find the record again.
    """

    at: datetime
    over: datetime | None
    day: date
    failed: bool
    timed: bool = False
    key: int | None = None


@dataclass(frozen=True)
class Life:
    """`estimated`: it began before the first meter reading, so an average rate stands in."""

    start: datetime
    end: datetime
    length: float
    ending: Ending
    key: int | None = None
    estimated: bool = False


@dataclass(frozen=True)
class PartHistory:
    """`merged_failures` followed the entry before them with no running between, and end no life."""

    lives: tuple[Life, ...]
    merged_failures: int


def part_history(
    renewals: Iterable[Renewal],
    new_at: datetime | None,
    until: datetime | None,
    usage: Usage | None = None,
) -> PartHistory:
    """The successive lives at one place, measured by `usage`, or else in calendar days.

    The first part was new at `new_at`, and the last still worked at `until`. Where either is None,
    that life's length is unknown and it is left out.
    """
    entries = sorted(renewals, key=lambda entry: (entry.at, not entry.failed))
    failure_days = {entry.day for entry in entries if entry.failed}
    # A replacement order closed on the day of a failure is the repair of that failure.
    entries = [e for e in entries if e.failed or e.timed or e.day not in failure_days]
    lives, merged = [], 0
    start = new_at
    for entry in entries:
        if until and entry.at > until:
            break
        if start:
            life = _life(start, entry.at, "failure" if entry.failed else "replaced", usage, entry)
            if life:
                lives.append(life)
            else:
                merged += entry.failed
        # After work that was never marked as over, the next life's start is unknown.
        start = entry.over and max(start or entry.over, entry.over)
    if start and until and (life := _life(start, until, "running", usage)):
        lives.append(life)
    return PartHistory(tuple(lives), merged)


def _life(
    start: datetime, end: datetime, ending: Ending, usage: Usage | None, by: Renewal | None = None
) -> Life | None:
    length = usage.between(start, end) if usage else (end - start) / timedelta(days=1)
    if length < _NOTHING:
        return None
    estimated = usage is not None and usage.basis == "meter" and start < usage.moments[0]
    return Life(start, end, length, ending, by.key if by else None, estimated)
