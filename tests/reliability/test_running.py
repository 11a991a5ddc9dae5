"""What a machine has run already stands. Expected values are counted by hand."""

from datetime import datetime, timedelta

from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from risk_management.reliability.running import EarlierRate, metered, scheduled
from risk_management.reliability.stops import Stop
from risk_management.reliability.usage import Reading


def day(number):
    return datetime(2030, 1, 1) + timedelta(days=number)


SIXTEEN = scheduled(16, [], day(0))


def test_each_rate_holds_for_its_own_time_and_stops_count_nothing():
    rates = [EarlierRate(day(10), 16), EarlierRate(day(20), 8)]
    usage = scheduled(1, rates, day(0), [Stop(day(9), day(12))])
    assert [usage.between(day(0), day(n)) for n in (9, 12, 20, 30)] == approx([144, 144, 208, 218])


def test_a_quiet_weekend_covers_only_itself():
    usage = metered([Reading(day(40), 8000), Reading(day(42), 8002)], SIXTEEN)
    assert [usage.between(day(0), day(n)) for n in (40, 42, 52)] == approx([640, 642, 802])


def test_readings_that_cover_the_past_replace_what_was_assumed():
    usage = metered([Reading(day(0), 100), Reading(day(40), 180)], SIXTEEN)
    assert usage.between(day(0), day(50)) == approx(100)


def test_a_month_of_standing_still_is_no_forecast():
    usage = metered([Reading(day(0), 1000), Reading(day(31), 1001)], SIXTEEN)
    assert usage.between(day(0), day(41)) == approx(161)


def test_the_time_before_a_new_meter_keeps_the_rate_of_the_old():
    readings = [Reading(day(0), 9400), Reading(day(31), 9710), Reading(day(90), 300, True)]
    assert metered(readings, None).between(day(31), day(100)) == approx(690)


def test_a_test_run_does_not_make_an_idle_machine_slower():
    def rate(winter_hours):
        readings = [
            Reading(day(0), 0),
            Reading(day(200), 3000),
            Reading(day(300), 3000 + winter_hours),
        ]
        return metered(readings, None).per_day

    assert [rate(0), rate(3), rate(500)] == approx([10, 10.01, 5])


STEPS = st.lists(
    st.tuples(st.integers(1, 60), st.integers(0, 24), st.booleans()), min_size=1, max_size=8
)


@settings(derandomize=True, max_examples=200)
@given(STEPS, st.booleans())
def test_a_further_reading_never_lessens_what_was_run_before_the_last(steps, with_schedule):
    schedule, readings = SIXTEEN if with_schedule else None, [Reading(day(30), 0)]
    for days, per_day, new_meter in steps:
        last, before = readings[-1], metered(readings, schedule)
        value = 0 if new_meter else last.value + days * per_day
        readings.append(Reading(last.at + timedelta(days), value, new_meter))
        if before:
            # A new meter's first reading covers nothing, so all up to it stands.
            until = readings[-1].at if new_meter else last.at
            after = metered(readings, schedule)
            assert after.between(day(0), until) >= before.between(day(0), until) - 1e-6
