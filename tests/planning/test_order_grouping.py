"""Grouping tasks into orders, on cases worked out by hand."""

from datetime import date, timedelta

from risk_management.planning import Job, OpenOrder, plan_orders

TODAY = date(2027, 3, 1)


def day(offset):
    return TODAY + timedelta(days=offset)


def jobs(*offsets):
    return [Job(task_id, 1, day(offset)) for task_id, offset in enumerate(offsets, 1)]


def shape(jobs, orders=()):
    return [((o.on - TODAY).days, o.task_ids) for o in plan_orders(jobs, orders, TODAY).orders]


def test_seven_days_share_an_order_and_eight_do_not():
    assert shape(jobs(2, 9, 10)) == [(2, (1, 2)), (10, (3,))]


def test_orders_reach_thirty_days_ahead():
    assert shape(jobs(30, 35)) == [(30, (1, 2))]
    assert shape(jobs(31)) == []


def test_teams_get_separate_orders():
    assert shape([Job(1, 1, TODAY), Job(2, 2, TODAY)]) == [(0, (1,)), (0, (2,))]


def test_everything_overdue_is_one_order():
    assert shape(jobs(-40, -20, -1, 7, 8)) == [(-40, (1, 2, 3, 4)), (8, (5,))]


def test_check_done_today_is_not_repeated_today():
    weekly = Job(2, 1, day(7), last_done_on=TODAY)
    assert shape([Job(1, 1, TODAY), weekly]) == [(0, (1,)), (7, (2,))]


def test_work_for_a_stop_is_not_pulled_ahead_of_it():
    at_stop = Job(2, 1, day(5), needs_stop=True)
    assert shape([Job(1, 1, day(1)), at_stop, Job(3, 1, day(11))]) == [(1, (1,)), (5, (2, 3))]


def test_untouched_orders_are_moved_merged_or_withdrawn():
    orders = [
        OpenOrder(10, day(20), frozenset({1, 2})),
        OpenOrder(11, day(28), frozenset({3})),
        OpenOrder(12, day(9), frozenset({4})),
    ]
    changes = plan_orders(jobs(3, 4, 5, 90), orders, TODAY)
    assert [(o.order_id, o.on, o.task_ids) for o in changes.orders] == [(10, day(3), (1, 2, 3))]
    assert (changes.merged_ids, changes.withdrawn_ids) == ((11,), (12,))


def test_touched_order_keeps_its_tasks_and_is_reported_when_too_late():
    orders = [
        OpenOrder(10, day(20), frozenset({1}), touched=True),
        OpenOrder(11, day(4), frozenset({2}), touched=True),
        OpenOrder(12, None, frozenset({3}), touched=True),
    ]
    changes = plan_orders(jobs(3, 4, 5), orders, TODAY)
    assert changes.orders == ()
    assert changes.too_late == ((10, day(3)), (12, day(5)))


def test_task_without_team_is_reported():
    changes = plan_orders([Job(1, None, TODAY), Job(2, 1, TODAY)], [], TODAY)
    assert changes.teamless_task_ids == (1,)
    assert [order.task_ids for order in changes.orders] == [(2,)]
