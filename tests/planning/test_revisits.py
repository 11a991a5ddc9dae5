"""A plan holds until the day that `revisit_on` names, and no longer."""

from datetime import date, timedelta

from hypothesis import given, settings
from hypothesis import strategies as st

from risk_management.planning import (
    Due,
    Job,
    MeterLimit,
    OpenOrder,
    is_old,
    plan_orders,
    revisit_on,
)

seeded = settings(derandomize=True, max_examples=200, deadline=None, database=None)
TODAY = date(2028, 2, 10)


def days(low, high):
    return st.integers(low, high).map(lambda count: TODAY + timedelta(days=count))


job_facts = st.tuples(st.sampled_from([1, 2, None]), days(-20, 60), days(-30, 0), st.booleans())


@seeded
@given(st.lists(job_facts, max_size=8), st.frozensets(st.integers(0, 7), max_size=3))
def test_it_is_the_first_day_on_which_daily_planning_would_differ(facts, held):
    jobs = [Job(task_id, *values) for task_id, values in enumerate(facts)]
    orders = [OpenOrder(1, TODAY, held, touched=True)]
    now = plan_orders(jobs, orders, TODAY)
    later = (TODAY + timedelta(days=count) for count in range(1, 70))
    expected = next((day for day in later if plan_orders(jobs, orders, day) != now), None)
    assert revisit_on(TODAY, jobs=jobs, open_orders=orders) == expected


@seeded
@given(st.dates(date(2009, 1, 1), TODAY) | st.just(date(2012, 2, 29)), st.integers(20, 23))
def test_a_machine_is_revisited_on_the_day_it_becomes_old(commissioned_on, years):
    day = revisit_on(TODAY, commissioned_on=commissioned_on, old_from_years=years)
    assert is_old(commissioned_on, day, years)
    assert not is_old(commissioned_on, day - timedelta(days=1), years)


def test_a_due_date_is_revisited_30_days_ahead():
    assert revisit_on(TODAY, jobs=[Job(1, 1, date(2028, 5, 31))]) == date(2028, 5, 1)


def test_only_a_scrap_date_that_is_still_to_come_counts():
    assert revisit_on(TODAY, scrapped_on=date(2028, 3, 1)) == date(2028, 3, 1)
    assert revisit_on(TODAY, scrapped_on=TODAY) is None


def test_a_drifting_forecast_or_an_unsettled_plan_is_revisited_daily():
    drifting = Due(cause="meter", meter=MeterLimit(500, drifting=True))
    assert revisit_on(TODAY, dues=[drifting]) == date(2028, 2, 11)
    assert revisit_on(TODAY, unsettled=True) == date(2028, 2, 11)


def test_a_birthday_beyond_the_calendar_never_comes():
    assert revisit_on(TODAY, commissioned_on=date(9990, 1, 1), old_from_years=20) is None
