from dataclasses import replace
from datetime import date, datetime, timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from risk_management.planning import (
    DEFAULT_INTERVALS,
    Ageing,
    Completion,
    Interval,
    Job,
    Machine,
    MeterLimit,
    Task,
    due_for,
    effort,
    parts_of_year,
    plan_orders,
    task_deferral_limit,
)
from risk_management.planning.phones import Contact, made_at

TODAY = date(2031, 1, 15)
quick = settings(derandomize=True, max_examples=150, deadline=None)


def days(count):
    return TODAY + timedelta(days=count)


@st.composite
def jobs(draw):
    made = []
    for task_id in range(1, draw(st.integers(1, 14))):
        service = draw(st.sampled_from([None, 101, 102, 103]))
        every = {101: 7, 102: 30, 103: 365}.get(service) or draw(st.sampled_from([30, 180]))
        due_on = days(draw(st.integers(-20, 60)))
        hours, zone = draw(st.sampled_from([0, 0.5, 3, 9])), draw(st.integers(1, 5))
        last = due_on - timedelta(days=every)
        made.append(Job(task_id, 1, due_on, last, False, hours, zone, every, service))
    return made


@quick
@given(jobs())
def test_work_is_ordered_once_never_late_and_within_a_shift(work):
    by_id = {job.task_id: job for job in work}
    orders = plan_orders(work, [], TODAY, 8).orders
    placed = [task_id for order in orders for task_id in order.task_ids]
    assert len(placed) == len(set(placed))
    assert {job.task_id for job in work if job.due_on <= days(30)} <= set(placed)
    for order in orders:
        own = [by_id[task_id] for task_id in order.task_ids]
        assert all(order.on <= job.due_on for job in own)
        assert len(own) == 1 or sum(job.hours for job in own) <= 8


def test_a_service_that_stands_alone_takes_in_no_other():
    small = Job(1, 1, days(20), days(-10), every_days=30, service_id=1)
    large = Job(2, 1, TODAY, None, every_days=365, service_id=2)
    assert [o.task_ids for o in plan_orders([small, large], [], TODAY).orders] == [(2, 1)]
    alone = replace(large, stands_alone=True)
    assert [o.task_ids for o in plan_orders([small, alone], [], TODAY).orders] == [(2,), (1,)]


@quick
@given(
    st.integers(-300, 0),
    st.integers(1, 360),
    st.integers(1, 5),
    st.sampled_from(["visual", "diagnostic"]),
    st.booleans(),
)
def test_no_date_moves_on_the_birthday_and_age_never_delays(done, birthday, zone, kind, only_old):
    last, old_on = Completion(days(done), days(done).day), days(birthday)
    task = Task(id=1, kind=kind, zone=zone, last_done=last, only_old=only_old)
    before = due_for(task, Machine(old_on=old_on), DEFAULT_INTERVALS, TODAY).on
    after = due_for(task, Machine(old=True, old_on=old_on), DEFAULT_INTERVALS, old_on).on
    assert before == after
    assert before <= (due_for(task, Machine(), DEFAULT_INTERVALS, TODAY).on or date.max)
    older = Machine(old=birthday == 1, old_on=days(birthday - 1))
    assert due_for(task, older, DEFAULT_INTERVALS, TODAY).on <= before


def test_an_old_machines_meter_limit_holds_from_the_birthday_for_deferrals_too():
    task = Task(
        id=1,
        kind="service",
        last_done=Completion(TODAY, 15),
        meter=MeterLimit(250, days(25), 10),
        old_meter=MeterLimit(100, days(10), 10),
    )
    for old_on, expected in ((days(5), 10), (days(18), 18), (days(40), 25)):
        assert due_for(task, Machine(old_on=old_on), {}, TODAY).on == days(expected)
        assert task_deferral_limit(task, days(expected), 90, old_on).on == days(expected)


def test_effort_counts_the_coming_years_young_and_old_days():
    quarterly, monthly = Interval(3, "month"), Interval(1, "month")
    ageing = Ageing(days(146), quarterly, monthly)
    # 146 days are 0.4 of a year: 0.4 x 4 + 0.6 x 12 times.
    assert round(effort(parts_of_year(1, quarterly, ageing, TODAY), monthly).planned, 1) == 8.8


HOURS = st.integers(-100_000, 100_000).map(lambda count: timedelta(hours=count))


@quick
@given(st.integers(0, 99), st.integers(0, 99), HOURS, HOURS, HOURS)
def test_a_phones_time_lies_between_its_contacts(waited, more, first, then, last):
    left = datetime(2031, 1, 15)
    made, back = left + timedelta(hours=waited), left + timedelta(hours=waited + more)
    steady = made_at(made + first, Contact(left + first, left), Contact(back + first, back))
    assert steady == (made, True)
    reset = made_at(made + then, Contact(left + first, left), Contact(back + last, back))
    assert left <= reset.moment <= back


@pytest.mark.parametrize(("small", "large", "service_id"), [(1, 7, 2), (7, 14, 2), (1, 7, None)])
def test_a_frequent_service_leaves_what_its_next_round_can_do(small, large, service_id):
    often = Job(1, 1, TODAY, days(-small), every_days=small, service_id=1)
    seldom = Job(2, 1, days(small), days(small - large), every_days=large, service_id=service_id)
    assert [o.task_ids for o in plan_orders([often, seldom], [], TODAY).orders] == [(1,), (2,)]
