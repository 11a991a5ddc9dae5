"""Jobs into people's shifts, with the hours going where the risk is.

Everything here is a function of plain values: the caller passes the present moment.
"""

from risk_management.scheduling.diary import Diary, Span, Visit, local_day
from risk_management.scheduling.rules import (
    arrival_days,
    claim_on_parts,
    earliest_day,
    waits_for_shutdown,
    weight,
)
from risk_management.scheduling.solving import (
    obstacles_in,
    pulled_forward,
    schedule,
    with_first_call,
)
from risk_management.scheduling.work import LEFT_OUT_DAYS, Job, Obstacle, Schedule, Shift, Slot

__all__ = [
    "LEFT_OUT_DAYS",
    "Diary",
    "Job",
    "Obstacle",
    "Schedule",
    "Shift",
    "Slot",
    "Span",
    "Visit",
    "arrival_days",
    "claim_on_parts",
    "earliest_day",
    "local_day",
    "obstacles_in",
    "pulled_forward",
    "schedule",
    "waits_for_shutdown",
    "weight",
    "with_first_call",
]
