"""Intervals and due dates. Expected dates are worked out by hand from the calendar."""

from dataclasses import replace
from datetime import date

import pytest

from risk_management.errors import InputError
from risk_management.planning import (
    DEFAULT_INTERVALS,
    Cell,
    Completion,
    Interval,
    Machine,
    Stop,
    Task,
    age_in_years,
    completion,
    due_for,
    follow_ups,
    inversions,
    is_long_stop,
    is_old,
    needs_risk_reduction,
    needs_spares,
    needs_visual_check,
    priority,
    within_limits,
)

TODAY = date(2027, 1, 20)
DONE = Completion(date(2027, 1, 15), 15)
YOUNG, OLD = Machine(), Machine(old=True)


def due(machine=YOUNG, policy=DEFAULT_INTERVALS, **task):
    return due_for(Task(**{"id": 1, "zone": 3, "last_done": DONE, **task}), machine, policy, TODAY)


@pytest.mark.parametrize(
    ("kind", "machine", "dates"),
    [
        ("visual", YOUNG, "2027-07-15 2027-07-15 2027-04-15 2027-03-15 2027-02-15"),
        ("visual", OLD, "2027-05-15 2027-04-15 2027-03-15 2027-02-15 2027-01-22"),
        ("diagnostic", YOUNG, "2029-01-15 2028-01-15 2027-07-15 2027-07-15 2027-04-15"),
        ("diagnostic", OLD, "2028-01-15 2027-07-15 2027-07-15 2027-04-15 2027-04-15"),
    ],
)
def test_default_table(kind, machine, dates):
    assert [str(due(machine, kind=kind, zone=zone).on) for zone in range(1, 6)] == dates.split()


def test_shortest_limit_sets_the_interval_and_names_the_others():
    result = due(ceiling=Interval(10, "day"), study=Interval(6, "week"))
    assert (result.on, result.limit.source) == (date(2027, 1, 25), "ceiling")
    assert [limit.source for limit in result.other_limits] == ["study", "zone"]
    assert due(study=Interval(6, "week")).on == date(2027, 2, 26)
    assert due(ceiling=Interval(1, "year")).limit.cell == Cell("visual", False, 3)


def test_replacement_follows_its_own_interval_alone():
    assert due(kind="replacement", zone=5, ceiling=Interval(10, "year")).on == date(2037, 1, 15)


def test_task_without_zone_waits_unless_it_has_its_own_interval():
    assert (due(zone=None).cause, due(zone=None).on) == ("unassessed", None)
    assert due(zone=None, ceiling=Interval(1, "month")).on == date(2027, 2, 15)


def test_task_never_done_is_due_now_and_then_grows_overdue():
    assert due(last_done=None).on == TODAY
    assert due(last_done=None, planned_since=date(2027, 1, 2)).on == date(2027, 1, 2)


def test_work_done_on_time_keeps_its_day_of_the_month():
    last, dates = Completion(date(2027, 1, 31), 31), []
    for _ in range(3):
        result = due(zone=5, last_done=last)
        dates.append(result.on)
        last = completion(result.on, result.on, result.day_of_month)
    assert dates == [date(2027, 2, 28), date(2027, 3, 31), date(2027, 4, 30)]


def test_work_done_early_counts_from_its_own_day():
    last = completion(date(2027, 2, 26), date(2027, 2, 28), 31)
    assert due(zone=5, last_done=last).on == date(2027, 3, 26)


def test_weekly_work_hands_on_no_day_of_the_month():
    assert due(OLD, zone=5).day_of_month is None


def test_age_is_named_only_where_it_changes_something():
    assert due(OLD).age_effect == "shorter"
    assert due(OLD, only_old=True).age_effect == "extra"
    assert due(OLD, kind="diagnostic").age_effect is None
    assert due(OLD, ceiling=Interval(1, "month")).age_effect is None
    assert due(YOUNG).age_effect is None


def test_limited_tasks_say_why_they_are_left_out():
    assert due(only_old=True).cause == "age"
    assert due(min_zone=4).cause == "zone"
    assert due(min_zone=3).cause == "interval"
    assert due(timing="finding").cause == "awaits_finding"
    assert due(timing="stop").cause == "awaits_stop"
    assert due(Machine(in_service=False)).cause == "out_of_service"


def test_age_counts_from_the_anniversary():
    assert not is_old(date(2007, 1, 21), TODAY, 20)
    assert is_old(date(2007, 1, 20), TODAY, 20)
    assert not is_old(None, TODAY, 20)
    assert age_in_years(None, TODAY) is None
    assert age_in_years(date(2030, 1, 1), TODAY) == 0
    assert is_old(date(2008, 2, 29), date(2027, 2, 28), 19)


def test_stop_pulls_in_tied_tasks_only_and_never_pushes():
    machine = Machine(stops=(Stop(7, date(2027, 2, 10)),))
    assert (due(machine, also_at_stop=True).on, due(machine, timing="stop").stop_id) == (
        date(2027, 2, 10),
        7,
    )
    assert due(machine).on == date(2027, 4, 15)
    assert due(machine, also_at_stop=True, ceiling=Interval(10, "day")).on == date(2027, 1, 25)


def test_stop_is_served_once():
    machine = Machine(stops=(Stop(7, date(2027, 2, 10)),))
    assert due(machine, timing="stop", served_stop_ids=frozenset({7})).on is None
    assert due(machine, timing="stop", last_done=Completion(date(2027, 2, 10), 10)).on is None


def test_missed_stop_stays_due_but_history_does_not_count():
    machine = Machine(stops=(Stop(7, date(2027, 1, 17), date(2027, 1, 18)),))
    assert due(machine, timing="stop", planned_since=date(2027, 1, 1)).on == date(2027, 1, 17)
    assert due(machine, timing="stop", planned_since=date(2027, 1, 19)).on is None


def test_follow_up_outlives_the_zone_that_allowed_it():
    result = due(timing="finding", min_zone=5, follow_up_on=date(2027, 1, 22))
    assert (result.cause, result.on) == ("finding", date(2027, 1, 22))


def test_finding_calls_for_follow_ups_but_not_endlessly():
    visual = Task(id=1, zone=3)
    penetrant = Task(id=2, zone=3, timing="finding", follow_up_days=3)
    tasks = [visual, penetrant, replace(penetrant, id=3, only_old=True)]
    assert follow_ups(visual, tasks, YOUNG, TODAY) == {2: date(2027, 1, 23)}
    assert follow_ups(penetrant, tasks, OLD, TODAY) == {}


def test_visual_check_is_needed_when_nothing_falls_due_by_itself():
    assert needs_visual_check(2, [], YOUNG)
    assert needs_visual_check(2, [Task(id=1, timing="finding"), Task(id=2, only_old=True)], YOUNG)
    assert not needs_visual_check(2, [Task(id=1, kind="diagnostic")], YOUNG)
    assert not needs_visual_check(None, [], YOUNG)


def test_responses_by_zone():
    zones = [None, 1, 2, 3, 4, 5]
    assert [zone for zone in zones if needs_spares(zone)] == [4, 5]
    assert [zone for zone in zones if needs_risk_reduction(zone)] == [5]
    assert [priority(zone) for zone in zones] == [2, 1, 1, 2, 3, 3]
    assert priority(1, after_finding=True) == 3


def test_limits_and_long_stops():
    assert [within_limits(value, 0, 4.5) for value in (-0.1, 0, 4.5, 4.6)] == [0, 1, 1, 0]
    assert within_limits(-5, None, None)
    assert [is_long_stop(47.9, 48), is_long_stop(48, 48), is_long_stop(99, 0)] == [0, 1, 0]


def test_inversions_are_found():
    assert inversions(DEFAULT_INTERVALS) == []
    policy = {**DEFAULT_INTERVALS, Cell("visual", False, 5): Interval(10, "week")}
    assert inversions(policy) == [(Cell("visual", False, 5), Cell("visual", False, 4))]


@pytest.mark.parametrize(
    ("count", "unit"), [(0, "day"), (-1, "month"), (1.5, "week"), (1, "hour"), (101, "year")]
)
def test_bad_intervals_are_refused(count, unit):
    with pytest.raises(InputError, match="interval"):
        Interval(count, unit)
