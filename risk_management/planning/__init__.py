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
    job_for,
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
from risk_management.planning.revisit import revisit_on
from risk_management.planning.task import Completion, Machine, MeterLimit, Stop, Task
from risk_management.planning.workload import (
    Effort,
    effort,
    month_starts,
    recurrence,
    times_by_month,
    yearly_hours,
)

__all__ = [
    "DEFAULT_INTERVALS",
    "GROUPING_DAYS",
    "HORIZON_DAYS",
    "Cell",
    "Completion",
    "Due",
    "Effort",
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
    "effort",
    "follow_ups",
    "inversions",
    "is_long_stop",
    "is_old",
    "job_for",
    "month_starts",
    "needs_risk_reduction",
    "needs_spares",
    "needs_visual_check",
    "plan_orders",
    "priority",
    "recurrence",
    "revisit_on",
    "times_by_month",
    "within_limits",
    "yearly_hours",
]
