"""Expected values are worked out by hand."""

from datetime import date, timedelta

from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from risk_management.planning import (
    Due,
    Interval,
    Limit,
    MeterLimit,
    effort,
    recurrence,
    times_by_month,
)

TODAY = date(2031, 1, 15)
MONTH, YEAR = Interval(1, "month"), Interval(1, "year")


def test_a_monthly_task_of_the_31st_falls_once_in_every_month():
    assert times_by_month(date(2031, 1, 31), MONTH, TODAY) == [1] * 12


def test_an_overdue_task_is_done_once_today_and_then_recurs():
    # 15, 22 and 29 January; 5 to 26 February; 5 to 26 March; 2 to 30 April.
    assert times_by_month(date(2030, 6, 1), Interval(1, "week"), TODAY, 4) == [3, 4, 4, 5]


def test_work_with_no_interval_falls_once():
    assert times_by_month(date(2031, 3, 1), None, TODAY, 4) == [0, 0, 1, 0]
    assert times_by_month(date(2032, 1, 1), MONTH, TODAY) == [0] * 12


@settings(derandomize=True)
@given(st.integers(1, 400), st.integers(0, 400))
def test_the_months_add_up_to_the_year(every, wait):
    due = TODAY + timedelta(days=wait)
    days_left = (date(2031, 12, 31) - due).days
    expected = days_left // every + 1 if days_left >= 0 else 0
    assert sum(times_by_month(due, Interval(every, "day"), TODAY)) == expected


def test_the_meter_sets_the_recurrence_only_if_it_comes_sooner():
    def by(meter):
        return recurrence(Due(cause="interval", limit=Limit("ceiling", YEAR), meter=meter))

    assert by(MeterLimit(500, per_day=10)) == Interval(50, "day")
    assert by(MeterLimit(1e9, per_day=1)) == by(MeterLimit(500)) == YEAR
    assert recurrence(Due(cause="unassessed")) is None


def test_effort_against_a_flat_interval():
    result = effort([(2, MONTH), (4, YEAR)], flat=Interval(6, "month"))
    assert (result.planned, result.flat, result.moved) == approx((28, 12, 16))
    assert result.priced(50).planned == approx(1400)
