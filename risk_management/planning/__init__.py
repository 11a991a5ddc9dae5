"""Intervals, due dates and the grouping of tasks into orders.

Everything here is a pure function of plain values: the caller passes today's date.
"""

from risk_management.planning.age import age_in_years, is_old
from risk_management.planning.deadlines import (
    DEFAULT_ALLOWANCES,
    INTERIM_ZONE,
    SEVERITIES,
    Allowance,
    DeferralLimit,
    compliance_percent,
    finding_deadline,
    finding_deferral_limit,
    on_time_until,
    task_deferral_limit,
)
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
from risk_management.planning.record import (
    OLDEST_RECORD_YEARS,
    SKIPS_TO_REPORT,
    STALE_METER_DAYS,
    commissioning_fault,
    counts_from,
    is_long_before_order,
    is_postponed,
    meters_stale_from,
    recorded_day_fault,
)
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
from risk_management.planning.task import Completion, Deferral, Machine, MeterLimit, Stop, Task
from risk_management.planning.workload import (
    Effort,
    effort,
    month_starts,
    recurrence,
    times_by_month,
    yearly_hours,
)

__all__ = [
    "DEFAULT_ALLOWANCES",
    "DEFAULT_INTERVALS",
    "GROUPING_DAYS",
    "HORIZON_DAYS",
    "INTERIM_ZONE",
    "OLDEST_RECORD_YEARS",
    "SEVERITIES",
    "SKIPS_TO_REPORT",
    "STALE_METER_DAYS",
    "Allowance",
    "Cell",
    "Completion",
    "Deferral",
    "DeferralLimit",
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
    "commissioning_fault",
    "completion",
    "compliance_percent",
    "counts_from",
    "due_for",
    "effort",
    "finding_deadline",
    "finding_deferral_limit",
    "follow_ups",
    "inversions",
    "is_long_before_order",
    "is_long_stop",
    "is_old",
    "is_postponed",
    "job_for",
    "meters_stale_from",
    "month_starts",
    "needs_risk_reduction",
    "needs_spares",
    "needs_visual_check",
    "on_time_until",
    "plan_orders",
    "priority",
    "recorded_day_fault",
    "recurrence",
    "revisit_on",
    "task_deferral_limit",
    "times_by_month",
    "within_limits",
    "yearly_hours",
]
