"""Expected dates are counted by hand."""

from dataclasses import replace
from datetime import date, timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from risk_management import planning
from risk_management.planning import Completion, Deferral, Interval, Machine, MeterLimit, Task

DONE = Completion(date(2030, 1, 15), 15)
DUE = date(2030, 4, 15)
TASK = Task(id=1, zone=3, last_done=DONE)


def due(task):
    return planning.due_for(task, Machine(), planning.DEFAULT_INTERVALS, DUE)


@pytest.mark.parametrize(
    ("every", "percent", "days"),
    [
        (Interval(1, "week"), 10, 0),
        (Interval(1, "week"), 20, 1),
        (Interval(1, "month"), 20, 6),
        (Interval(1, "year"), 20, 28),
        (Interval(1, "year"), 0, 0),
        (None, 20, 0),
    ],
)
def test_grace(every, percent, days):
    assert planning.on_time_until(DUE, every, percent, 28) == DUE + timedelta(days)


def test_more_risk_never_gets_more_time():
    for severity in planning.SEVERITIES:
        days = [
            planning.finding_deadline(DUE, severity, a)
            for a in planning.DEFAULT_ALLOWANCES.values()
        ]
        assert days == sorted(days, reverse=True)
    assert planning.finding_deadline(DUE, "repair", planning.DEFAULT_ALLOWANCES[5]) == date(
        2030, 4, 22
    )


@pytest.mark.parametrize(
    ("changes", "on", "source"),
    [
        ({}, date(2030, 5, 15), "zone"),
        ({"ceiling": Interval(100, "day")}, date(2030, 4, 25), "ceiling"),
        ({"ceiling": Interval(1, "year"), "last_done": None}, DUE, "ceiling"),
        ({"meter": MeterLimit(500, on=date(2030, 5, 1))}, date(2030, 5, 1), "meter"),
        ({"meter": MeterLimit(500)}, DUE, "meter"),
    ],
)
def test_deferral_limit(changes, on, source):
    limit = planning.task_deferral_limit(replace(TASK, **changes), DUE, 30)
    assert (limit.on, limit.source) == (on, source)


def test_a_deferral_lapses_with_the_work_or_with_evidence():
    task = replace(TASK, deferral=Deferral(DUE, date(2030, 5, 1), DONE.on, 30))
    assert (due(task).on, due(task).deferred_from) == (date(2030, 5, 1), DUE)
    assert due(replace(task, zone=4)).on == date(2030, 3, 15)
    assert due(replace(task, follow_up_on=date(2030, 4, 10))).on == date(2030, 4, 10)
    assert due(replace(task, last_done=Completion(date(2030, 1, 16), 16))).on == date(2030, 4, 16)


@settings(derandomize=True, max_examples=200)
@given(st.integers(1, 5), st.integers(1, 400), st.integers(0, 400), st.integers(0, 90))
def test_a_deferral_never_passes_the_ceiling_or_the_allowance(zone, ceiling, asked, allowed):
    task = replace(TASK, zone=zone, ceiling=Interval(ceiling, "day"))
    first = due(task).on
    deferred = due(
        replace(task, deferral=Deferral(first, first + timedelta(asked), DONE.on, allowed))
    )
    assert first <= deferred.on <= min(DONE.on + timedelta(ceiling), first + timedelta(allowed))


@pytest.mark.parametrize(
    ("before", "after", "postponed"),
    [
        (-1, 0, True),
        (-9, None, True),
        (-9, -10, False),
        (0, 30, False),
        (0, 31, True),
        (30, None, True),
        (31, 400, False),
        (None, 400, False),
    ],
)
def test_what_counts_as_put_off(before, after, postponed):
    days = [None if offset is None else DUE + timedelta(offset) for offset in (before, after)]
    assert planning.is_postponed(*days, DUE) is postponed
