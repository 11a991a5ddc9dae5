"""Intervals, due dates and the grouping of tasks into orders.

Everything here is a pure function of plain values: the caller passes today's date.
"""

from risk_management.planning.age import age_in_years, is_old
from risk_management.planning.due import Due, Limit, completion, due_for
from risk_management.planning.interval import Interval, Unit
from risk_management.planning.orders import (
    GROUPING_DAYS,
    HORIZON_DAYS,
    Job,
    OpenOrder,
    OrderChanges,
    PlannedOrder,
    plan_orders,
)
from risk_management.planning.policy import DEFAULT_INTERVALS, Cell, Policy, inversions
from risk_management.planning.responses import (
    follow_ups,
    is_long_stop,
    needs_risk_reduction,
    needs_spares,
    needs_visual_check,
    priority,
    within_limits,
)
from risk_management.planning.task import Completion, Machine, MeterLimit, Stop, Task

__all__ = [
    "DEFAULT_INTERVALS",
    "GROUPING_DAYS",
    "HORIZON_DAYS",
    "Cell",
    "Completion",
    "Due",
    "Interval",
    "Job",
    "Limit",
    "Machine",
    "MeterLimit",
    "OpenOrder",
    "OrderChanges",
    "PlannedOrder",
    "Policy",
    "Stop",
    "Task",
    "Unit",
    "age_in_years",
    "completion",
    "due_for",
    "follow_ups",
    "inversions",
    "is_long_stop",
    "is_old",
    "needs_risk_reduction",
    "needs_spares",
    "needs_visual_check",
    "plan_orders",
    "priority",
    "within_limits",
]
