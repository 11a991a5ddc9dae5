"""Lives from failures and replacements, and due dates by the meter. All by hand."""

from dataclasses import replace
from datetime import date, datetime, timedelta

from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from risk_management.planning import (
    DEFAULT_INTERVALS,
    Completion,
    Interval,
    Machine,
    MeterLimit,
    Task,
    due_for,
)
from risk_management.reliability.life_history import Renewal, part_history
from risk_management.reliability.meter_due import forecast
from risk_management.reliability.usage import Reading, from_readings, from_schedule

seeded = settings(derandomize=True, max_examples=100, database=None)


def at(days):
    return datetime(2030, 1, 1) + timedelta(days=days)


def entry(start, end=0, failed=True, timed=True):
    over = None if end is None else at(max(start, end))
    return Renewal(at(start), over, at(start).date(), failed, timed)


def lives(*entries, new=0, until=100, usage=None):
    ends = [None if day is None else at(day) for day in (new, until)]
    history = part_history(entries, *ends, usage)
    return [(round(life.length, 6), life.ending) for life in history.lives], history.merged_failures


def meter(*pairs):
    return from_readings([Reading(at(day), value) for day, value in pairs])


def test_replaced_and_running_parts_are_censored_and_repairs_are_no_part_of_a_life():
    entries = entry(50, 51, failed=False), entry(20, 22)
    assert lives(*entries) == ([(20, "failure"), (28, "replaced"), (49, "running")], 0)
    assert lives(*entries, new=None, until=None) == ([(28, "replaced")], 0)
    assert lives() == ([(100, "running")], 0)
    assert lives(*entries, until=40) == ([(20, "failure"), (18, "running")], 0)


def test_overlapping_failures_are_one_and_a_machine_still_down_has_no_running_life():
    assert lives(entry(20, 25), entry(21, 23), entry(24, 30), entry(60, None)) == (
        [(20, "failure"), (30, "failure")],
        2,
    )


def test_an_order_closed_on_the_day_of_a_failure_does_not_hide_it():
    failure = entry(20.6, 20.7)
    assert lives(entry(20.3, failed=False, timed=False), failure)[0][0] == (20.6, "failure")
    assert lives(entry(20.3, failed=False), failure)[0][:2] == [
        (20.3, "replaced"),
        (0.3, "failure"),
    ]


def test_lives_by_the_meter():
    usage = meter((10, 100), (20, 300), (60, 500))
    assert lives(entry(15), entry(40), new=10, until=60, usage=usage)[0] == [
        (100, "failure"),
        (200, "failure"),
        (100, "running"),
    ]
    history = part_history([entry(15)], at(0), at(60), usage)
    assert [life.estimated for life in history.lives] == [True, False]


@seeded
@given(st.lists(st.tuples(st.integers(0, 90), st.integers(0, 9), st.booleans()), max_size=12))
def test_lives_and_work_fill_the_time_and_no_failure_is_lost(drawn):
    found, merged = lives(*(entry(day, day + days, failed) for day, days, failed in drawn))
    down = {day + step for day, days, _ in drawn for step in range(days)}
    assert sum(length for length, _ in found) == 100 - len(down)
    assert sum(ending == "failure" for _, ending in found) + merged == sum(f for *_, f in drawn)


def test_the_forecast_follows_the_readings():
    readings = (0, 1000), (10, 1100)
    limit = forecast(250, meter(*readings), at(5), datetime.date)
    assert limit == MeterLimit(250, at(30).date(), 10, at(10).date(), 50)
    assert forecast(250, meter(*readings, (20, 1500)), at(5), datetime.date).on == at(15).date()
    assert forecast(250, from_schedule(5, at(0)), at(5), datetime.date).on == at(55).date()


def test_an_idle_machine_is_forecast_at_its_long_run_rate_and_an_unknown_one_not_at_all():
    limit = forecast(300, meter((0, 0), (100, 1000), (200, 1000)), at(90), datetime.date)
    assert (limit.per_day, limit.on) == (approx(5), at(240).date())
    assert forecast(300, None, at(0), datetime.date) == MeterLimit(300)
    assert forecast(300, meter((0, 7), (9, 7)), at(0), datetime.date) == MeterLimit(300)
    assert forecast(1e15, meter((0, 0), (9, 1)), at(0), datetime.date).on.year == 2130


DONE = date(2030, 1, 1)
TASK = Task(id=1, kind="replacement", last_done=Completion(DONE, 1))


def due(meter_on, **changes):
    task = replace(TASK, meter=MeterLimit(250, meter_on), **changes)
    found = due_for(task, Machine(), DEFAULT_INTERVALS, date(2030, 1, 5))
    return found.cause, found.on


def test_the_meter_and_the_calendar_whichever_comes_first():
    month = Interval(1, "month")
    assert due(date(2030, 1, 20), ceiling=month) == ("meter", date(2030, 1, 20))
    assert due(date(2030, 3, 20), ceiling=month) == ("interval", date(2030, 2, 1))
    assert due(None, ceiling=month) == ("interval", date(2030, 2, 1))
    assert due(None) == ("awaits_usage", None)
    assert due(None, last_done=None) == ("first", date(2030, 1, 5))
    assert due(DONE) == ("meter", date(2030, 1, 2))


@seeded
@given(st.dates(date(2030, 1, 2), date(2033, 1, 1)), st.integers(1, 900))
def test_a_meter_never_puts_work_off(meter_on, days):
    assert due(meter_on, ceiling=Interval(days, "day"))[1] == min(meter_on, DONE + timedelta(days))
