"""What a zone, a reading, a finding or a stop calls for, besides an interval."""

from collections.abc import Iterable
from datetime import date, timedelta

from risk_management.planning.task import Machine, Task

_SPARES_FROM_ZONE = 4
_REDUCTION_FROM_ZONE = 5
_HIGHEST_ZONE = 5
_CLEAN_RUN = 6


def needs_spares(zone: int | None) -> bool:
    """Whether spares, tools and exchange units should be kept ready."""
    return (zone or 0) >= _SPARES_FROM_ZONE


def needs_risk_reduction(zone: int | None) -> bool:
    """Whether the risk is too high to be met by inspections alone."""
    return (zone or 0) >= _REDUCTION_FROM_ZONE


def priority(zone: int | None, after_finding: bool = False) -> int:
    """1 (low) in zones 1 and 2, 3 (high) in zones 4 and 5 or after a finding, else 2 (normal)."""
    if after_finding or needs_spares(zone):
        return 3
    return 1 if zone in (1, 2) else 2


def urgency(stops_machine: bool, zone: int | None, days_late: int) -> tuple[bool, int, int]:
    """Sorts what needs action: what stops a machine first, then the highest zone, then the latest.

    >>> urgency(True, 1, 0) < urgency(False, 5, 0) < urgency(False, 4, 90) < urgency(False, 4, 2)
    True
    """
    return not stops_machine, -(zone or 0), -days_late


def needs_visual_check(zone: int | None, tasks: Iterable[Task], machine: Machine) -> bool:
    """Whether an assessed weak point has no inspection that would ever fall due by itself."""
    return zone is not None and not any(
        task.kind != "replacement" and task.timing == "interval" and not task.left_out(machine)
        for task in tasks
    )


def zone_after_evidence(zone: int) -> int:
    """The zone to plan by from a failure or a serious finding until its review is approved."""
    return min(zone + 1, _HIGHEST_ZONE)


def suggests_longer_interval(zone: int | None, clean_checks: int) -> bool:
    """`clean_checks` is the most of any one task since approval, with nothing found by any."""
    return (zone or 0) > 1 and clean_checks >= _CLEAN_RUN


def follow_ups(
    found_by: Task, tasks: Iterable[Task], machine: Machine, found_on: date
) -> dict[int, date]:
    """The weak point's tasks that a finding calls for, each with its due date.

    A follow-up test that confirms a finding calls for no more tests, or two would never end.
    """
    if found_by.timing == "finding":
        return {}
    return {
        task.id: found_on + timedelta(days=task.follow_up_days)
        for task in tasks
        if task.timing == "finding" and not task.left_out(machine)
    }


def within_limits(reading: float, lowest: float | None, highest: float | None) -> bool:
    """Whether a reading is acceptable. A reading exactly on a limit is."""
    return (lowest is None or reading >= lowest) and (highest is None or reading <= highest)


def is_long_stop(hours: float, long_from_hours: float) -> bool:
    """Whether work of this length counts as a major stop. A threshold of 0 switches this off."""
    return 0 < long_from_hours <= hours
