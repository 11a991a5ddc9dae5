"""The reliability-centred maintenance (RCM) decision for a mode, and the task that follows."""

import math
from bisect import bisect_right
from dataclasses import dataclass
from typing import Literal, get_args

from ..messages import Message
from ..planning.interval import LONGEST_DAYS, Interval
from ..planning.task import Kind
from .errors import FmeaError

Visibility = Literal["evident", "hidden"]
Consequence = Literal["safety", "environmental", "operational", "non_operational"]
Strategy = Literal[
    "on_condition", "scheduled_replacement", "failure_finding", "redesign", "run_to_failure"
]
Fault = Literal[
    "harmful_run_to_failure",
    "evident_failure_finding",
    "pf_too_short",
    "no_replacement_interval",
    "fails_too_often",
]
Caution = Literal["incomplete", "hidden_run_to_failure", "no_pf_interval", "no_failure_rate"]
# The share of the time for which a hidden function may be out of order.
DEFAULT_UNAVAILABILITY = 0.01

CHOICES: dict[str, tuple[str, ...]] = {
    "visibility": get_args(Visibility),
    "consequence": get_args(Consequence),
    "strategy": get_args(Strategy),
}
_TASK_KINDS: dict[Strategy | None, Kind] = {
    "on_condition": "diagnostic",
    "failure_finding": "diagnostic",
    "scheduled_replacement": "replacement",
}


@dataclass(frozen=True, kw_only=True)
class Decision:
    """`pf_interval` is the time from the first detectable sign to the failure.

    `task_interval` is any other limit on the time between two tasks, such as a part's life.
    """

    visibility: Visibility | None = None
    consequence: Consequence | None = None
    strategy: Strategy | None = None
    pf_interval: Interval | None = None
    task_interval: Interval | None = None

    def __post_init__(self) -> None:
        for field, choices in CHOICES.items():
            value = getattr(self, field)
            if value is not None and value not in choices:
                raise FmeaError(
                    Message(
                        "The %(field)s must be one of %(names)s, not %(value)r.",
                        field=field,
                        names=", ".join(choices),
                        value=value,
                    ),
                    field,
                )


@dataclass(frozen=True)
class Verdict:
    """`faults` make a decision unsound; `cautions` only deserve a look.

    `task_kind` is None where the strategy needs no recurring task. A redesign `needs_action`.
    `ceiling_from` names the decision's field that set the ceiling.
    """

    faults: tuple[Fault, ...]
    cautions: tuple[Caution, ...]
    task_kind: Kind | None
    ceiling: Interval | None
    ceiling_from: str | None
    needs_action: bool


def review_decision(
    decision: Decision,
    failure_rate: float | None = None,
    unavailability: float = DEFAULT_UNAVAILABILITY,
) -> Verdict:
    """Check a decision, and say which task follows from it and how often at least.

    The mode's `failure_rate`, per million hours, sets the interval of failure-finding. With 0, a
    caution asks for it.
    """
    strategy, pf_interval = decision.strategy, decision.pf_interval
    task_kind = _TASK_KINDS.get(strategy)
    half = pf_ceiling(pf_interval) if pf_interval else None
    by_rate = strategy == "failure_finding" and bool(failure_rate)
    finding = failure_finding_interval(failure_rate or 0, unavailability) if by_rate else None
    given = {"pf_interval": half, "task_interval": decision.task_interval, "failure_rate": finding}
    limits = {name: limit for name, limit in given.items() if limit and task_kind}
    shortest = min(limits, key=lambda name: limits[name].average_days, default=None)
    left_to_fail = strategy == "run_to_failure"
    harmful = decision.consequence in ("safety", "environmental")
    faults: dict[Fault, bool] = {
        "harmful_run_to_failure": left_to_fail and harmful,
        "evident_failure_finding": strategy == "failure_finding"
        and decision.visibility == "evident",
        "pf_too_short": bool(task_kind and pf_interval and not half),
        "no_replacement_interval": task_kind == "replacement" and not limits,
        "fails_too_often": by_rate and not finding,
    }
    cautions: dict[Caution, bool] = {
        "incomplete": None in (decision.visibility, decision.consequence, strategy),
        "hidden_run_to_failure": left_to_fail and decision.visibility == "hidden",
        "no_pf_interval": strategy == "on_condition" and pf_interval is None,
        "no_failure_rate": strategy == "failure_finding" and not limits and failure_rate == 0,
    }
    return Verdict(
        faults=tuple(code for code, applies in faults.items() if applies),
        cautions=tuple(code for code, applies in cautions.items() if applies),
        task_kind=task_kind,
        ceiling=limits[shortest] if shortest else None,
        ceiling_from=shortest,
        needs_action=strategy == "redesign",
    )


def failure_finding_interval(failure_rate: float, unavailability: float) -> Interval | None:
    """The longest time between tests of a hidden function; None if that is less than a day.

    Tested every T, a function that fails every M is out of order for a share
    U = 1 - (1 - exp(-T/M)) / (T/M) of the time. The rate is per million hours on the clock.

    >>> failure_finding_interval(1e6 / (10 * 8766), 0.01)
    Interval(count=73, unit='day')
    """
    if not (0 < failure_rate < math.inf and 0 < unavailability < 1):
        problem = Message("Failure-finding needs a rate above 0, and a share between 0 and 1.")
        raise FmeaError(problem, "failure_finding")

    def share_after(days: int) -> float:
        failures = failure_rate * 24 * days / 1e6
        return 1 + math.expm1(-failures) / failures if failures else 0

    days = bisect_right(range(1, int(LONGEST_DAYS) + 1), unavailability, key=share_after)
    return Interval(days, "day") if days else None


def pf_ceiling(pf_interval: Interval) -> Interval | None:
    """Return half of a P-F interval, never rounded up; None if that is less than a day.

    >>> pf_ceiling(Interval(3, "week"))
    Interval(count=10, unit='day')
    """
    if pf_interval.count % 2 == 0:
        return Interval(pf_interval.count // 2, pf_interval.unit)
    if pf_interval.unit == "year":
        return Interval(pf_interval.count * 6, "month")
    days = int(pf_interval.average_days / 2)
    return Interval(days, "day") if days else None
