"""What must hold for any interval table, task and set of orders."""

from dataclasses import replace
from datetime import date, timedelta

from hypothesis import given, settings
from hypothesis import strategies as st

from risk_management import synthesis
from risk_management.planning import (
    DEFAULT_INTERVALS,
    Completion,
    Interval,
    Job,
    Machine,
    OpenOrder,
    Task,
    due_for,
    plan_orders,
)

seeded = settings(derandomize=True, max_examples=200, deadline=None, database=None)
TODAY = date(2028, 2, 10)

intervals = st.builds(
    Interval, st.integers(1, 40), st.sampled_from(["day", "week", "month", "year"])
)
policies = st.just(DEFAULT_INTERVALS) | st.fixed_dictionaries(
    dict.fromkeys(DEFAULT_INTERVALS, intervals)
)
zones = st.integers(1, 5)
tasks = st.builds(
    Task,
    id=st.just(1),
    kind=st.sampled_from(["visual", "diagnostic", "replacement"]),
    zone=zones,
    only_old=st.booleans(),
    min_zone=st.none() | zones,
    ceiling=st.none() | intervals,
    study=st.none() | intervals,
    last_done=st.dates(date(2026, 1, 1), TODAY).map(lambda on: Completion(on, on.day)),
)


def next_date(task, old, policy):
    return due_for(task, Machine(old=old), policy, TODAY).on or date.max


@seeded
@given(tasks, policies, zones, st.booleans())
def test_more_risk_or_age_never_gives_a_later_date(task, policy, other_zone, old):
    riskier = replace(task, zone=max(task.zone, other_zone))
    assert next_date(riskier, old, policy) <= next_date(task, old, policy)
    assert next_date(task, True, policy) <= next_date(task, False, policy)


@seeded
@given(
    tasks,
    st.lists(st.floats(1, 5), min_size=3, max_size=3),
    st.lists(st.sampled_from(synthesis.COMPARISON_STEPS), min_size=3, max_size=3),
    st.integers(0, 2),
    st.floats(0, 4),
    st.booleans(),
)
def test_higher_rating_never_gives_a_later_date(task, positions, ratios, raised, step, old):
    def date_for(positions):
        answers = synthesis.Answers(
            [synthesis.split_grade(position) for position in positions],
            dict(zip([(0, 1), (0, 2), (1, 2)], ratios, strict=True)),
        )
        return next_date(replace(task, zone=synthesis.assess(answers).zone), old, DEFAULT_INTERVALS)

    higher = list(positions)
    higher[raised] = min(higher[raised] + step, 5)
    assert date_for(higher) <= date_for(positions)


@seeded
@given(tasks, policies, st.booleans())
def test_no_limit_is_ever_exceeded(task, policy, old):
    due = due_for(task, Machine(old=old), policy, TODAY)
    if due.on:
        bounds = [task.ceiling, task.study, policy.get((task.kind, old, task.zone))]
        assert all(due.on <= bound.after(task.last_done.on) for bound in bounds if bound)
        assert due.on > task.last_done.on


@st.composite
def machines(draw):
    def offset(low, high):
        return TODAY + timedelta(days=draw(st.integers(low, high)))

    jobs = [
        Job(i, draw(st.integers(1, 2)), offset(-40, 60), offset(-50, 0), draw(st.booleans()))
        for i in range(draw(st.integers(0, 12)))
    ]
    homes = {task_id: draw(st.integers(0, 6)) for task_id in range(14)}
    orders = [
        OpenOrder(order_id, offset(-40, 40), task_ids, draw(st.booleans()))
        for order_id in range(1, 5)
        if (task_ids := frozenset(task for task, home in homes.items() if home == order_id))
    ]
    return jobs, orders


@seeded
@given(machines())
def test_no_task_is_lost_doubled_or_pushed_later(machine):
    jobs, orders = machine
    changes = plan_orders(jobs, orders, TODAY)
    placed = [task_id for order in changes.orders for task_id in order.task_ids]
    placed += [task_id for order in orders if order.touched for task_id in order.task_ids]
    assert len(placed) == len(set(placed))
    assert {job.task_id for job in jobs if (job.due_on - TODAY).days <= 30} <= set(placed)
    for order in changes.orders:
        members = [jobs[task_id] for task_id in order.task_ids]
        assert order.on == min(job.due_on for job in members)
        assert all((job.due_on - max(order.on, TODAY)).days <= 7 for job in members)
        assert {job.team_id for job in members} == {order.team_id}
    overdue_teams = [order.team_id for order in changes.orders if order.on <= TODAY]
    assert len(overdue_teams) == len(set(overdue_teams))
    handled = [order.order_id for order in changes.orders if order.order_id]
    handled += [*changes.merged_ids, *changes.withdrawn_ids]
    assert sorted(handled) == [order.id for order in orders if not order.touched]


@seeded
@given(machines())
def test_planning_twice_changes_nothing(machine):
    jobs, orders = machine
    first = [
        replace(order, order_id=order.order_id or 100 + index)
        for index, order in enumerate(plan_orders(jobs, orders, TODAY).orders)
    ]
    existing = [order for order in orders if order.touched]
    existing += [OpenOrder(order.order_id, order.on, frozenset(order.task_ids)) for order in first]
    second = plan_orders(jobs, existing, TODAY)
    assert (list(second.orders), second.merged_ids, second.withdrawn_ids) == (first, (), ())
