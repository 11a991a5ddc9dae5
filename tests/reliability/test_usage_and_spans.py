from datetime import datetime, timedelta

import pytest
from pytest import approx

from risk_management.errors import InputError
from risk_management.reliability import spans, usage
from risk_management.reliability.spans import Span
from risk_management.reliability.stops import Stop
from risk_management.reliability.usage import Reading

UTC, BELGRADE = spans.zone_named(None), spans.zone_named("Europe/Belgrade")


def day(number):
    return datetime(2030, 1, 1) + timedelta(days=number)


def test_a_meter_is_straight_between_readings_and_follows_recent_use_after_them():
    readings = [Reading(day(0), 0), Reading(day(100), 2000), Reading(day(200), 2500)]
    meter = usage.from_readings(readings)
    assert [meter.at(day(n)) for n in (50, 150, 210)] == approx([1000, 2250, 2550])
    assert (meter.reaches(1000), meter.reaches(3000)) == (day(50), day(300))


def test_a_new_meter_carries_the_total_on():
    readings = [Reading(day(0), 900), Reading(day(10), 1000), Reading(day(10), 0, new_meter=True)]
    assert usage.from_readings([*readings, Reading(day(20), 50)]).between(day(0), day(20)) == 150
    with pytest.raises(InputError, match="below the one before"):
        usage.from_readings([Reading(day(0), 900), Reading(day(10), 0)])


def test_one_reading_needs_hours_per_day_and_an_idle_machine_never_gets_there():
    assert usage.from_readings([Reading(day(0), 100)]) is None
    assert usage.from_readings([Reading(day(0), 100)], per_day=8).at(day(10)) == 180
    assert usage.from_readings([Reading(day(0), 100), Reading(day(5), 100)]).reaches(101) is None


def test_hours_per_day_leave_out_stops():
    schedule = usage.from_schedule(10, day(0), [Stop(day(2), day(5)), Stop(day(4), day(6), True)])
    assert (schedule.between(day(0), day(10)), schedule.reaches(30)) == (60, day(7))


def test_years_are_the_companys():
    new_year = datetime(2030, 12, 31, 23)
    assert spans.by_year(Span(day(300), day(400)), BELGRADE) == [
        (day(300), new_year),
        (new_year, day(400)),
    ]


def test_years_before_the_records_count_only_if_they_have_events():
    years = spans.watched_years([datetime(2025, 6, 1)], datetime(2029, 3, 1), day(10), UTC)
    assert [year.start for year in years] == [datetime(2025, 6, 1), datetime(2029, 1, 1), day(0)]


def test_uncovered_parts():
    taken = [Span(day(a), day(b)) for a, b in ((8, 20), (-5, 1), (3, 6), (4, 5), (30, 40))]
    assert spans.uncovered(Span(day(0), day(10)), taken) == [(day(1), day(3)), (day(6), day(8))]
