"""What a service brings onto its order, and the order in which a fitter walks through it.

Each step of a service is a task with its own date, so one that is left undone stays due and holds
nothing else back. These rules keep the steps, and the services of one machine, together.
"""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import date

from risk_management.planning.job import Job

# A smaller service done this recently is not done again with a larger one.
FRESH_DAYS = 7
# A check joins a service this share of its interval early, and so many days at most.
NEAR_SHARE = 0.25
NEAR_DAYS = 30


def with_services(due: Sequence[Job], waiting: Sequence[Job], on: date) -> list[Job]:
    """The jobs of an order for the day `on`: those `due`, and what their services take in."""
    services: dict[int, list[Job]] = defaultdict(list)
    for job in waiting:
        if job.service_id is not None:
            services[job.service_id].append(job)
    taken = set(due)
    whole: list[list[Job]] = []
    for steps in sorted(services.values(), key=_size):
        if taken.intersection(steps) or any(_replaces(steps, other, on) for other in whole):
            taken.update(step for step in steps if _days_since(step, on) >= _size(steps) / 2)
        if taken.issuperset(steps):
            whole.append(steps)
    largest = max((_size(steps) for steps in whole if not steps[0].stands_alone), default=0)
    for steps in services.values():
        if 0 < _size(steps) < largest and not steps[0].stands_alone:
            fresh = min(FRESH_DAYS, _size(steps) / 2)
            taken.update(step for step in steps if _days_since(step, on) > fresh)
    if whole:
        back_in = min(_size(steps) for steps in whole) or NEAR_DAYS
        checks = (job for job in waiting if job.service_id is None)
        taken.update(job for job in checks if _is_near(job, on, back_in))
    return [job for job in waiting if job in taken]


def _size(steps: Sequence[Job]) -> float:
    return max(step.every_days or 0 for step in steps)


def _days_since(job: Job, on: date) -> float:
    return (on - job.last_done_on).days if job.last_done_on else float("inf")


def _replaces(larger: Sequence[Job], smaller: Sequence[Job], on: date) -> bool:
    """Left for its own day, the larger service would repeat the smaller within half its time."""
    if larger[0].stands_alone or smaller[0].stands_alone or _size(larger) <= _size(smaller):
        return False
    return (larger[0].due_on - on).days <= _size(smaller) / 2


def _is_near(check: Job, on: date, back_in: float) -> bool:
    """A check waits for the service's next round, if that comes in time."""
    early = min(NEAR_SHARE * (check.every_days or 0), NEAR_DAYS, back_in - 1)
    return not check.needs_stop and _days_since(check, on) > 0 and (check.due_on - on).days <= early


def walking_order(assemblies: Sequence[str]) -> list[int]:
    """Places in the list, with each assembly and sub-assembly together where it first appears.

    >>> walking_order(["Boom > Wheel", "Tracks", "boom / Belt", "Boom > Wheel > Axle"])
    [0, 3, 2, 1]
    """
    first_seen: dict[tuple[str, ...], int] = {}
    keys = []
    for assembly in assemblies:
        parts = tuple(
            " ".join(part.split()) for part in re.split("[>/\u203a\u2192]", assembly.casefold())
        )
        depths = range(1, len(parts) + 1)
        keys.append([first_seen.setdefault(parts[:depth], len(first_seen)) for depth in depths])
    return sorted(range(len(keys)), key=keys.__getitem__)


def includes(larger: Mapping[str, float], smaller: Mapping[str, float]) -> bool:
    """Whether a service is surely the larger, from each one's intervals by what they count.

    >>> includes({"h": 1000, "day": 365}, {"h": 250}), includes({"day": 365}, {"h": 250})
    (True, False)
    """
    shared = larger.keys() & smaller.keys()
    return bool(shared) and all(larger[unit] > smaller[unit] for unit in shared)
