from datetime import date, timedelta
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from risk_management.errors import InputError
from risk_management.safety import Event, calendar_hours, check_effect, indicators, periods


@pytest.mark.parametrize(
    ("after", "harmful", "verdict", "missing"),
    [
        ([], 0, "too_early", 3),
        ([0.001, 0.001], 0, "too_early", 1),
        ([0.001, 0.002, 0], 0, "effective", 0),
        ([0.0051], 0, "recurred", 0),
        ([0.001] * 3, 1, "recurred", 0),
        ([0.004, 0.005, 0.003], 0, "not_lower", 0),
    ],
)
def test_verdicts(after, harmful, verdict, missing):
    effect = check_effect([0.9, 0.001, 0.001], [0.01], after, [0.02, None, 0.005], harmful)
    assert (effect.verdict, effect.missing, effect.limit) == (verdict, missing, 0.005)
    assert (effect.before.count, effect.before.mean) == (3, approx(0.004))


def test_earlier_ratings_only_fill_up():
    assert check_effect([0.9], [0.1, 0.2, 0.3], []).before.mean == approx(0.2)
    assert check_effect([], [], [0.1] * 3).verdict == "no_comparison"


def test_indicators():
    events = [
        Event("disturbance", 0.001, 2_000_000),
        Event("disturbance", 0.01, 500_000, damage=300),
        Event("disturbance", 0.5),
        Event("mishap", 0.2, 2_000_000, damage=40_000),
        Event(None),
    ]
    result = indicators(
        events,
        calendar_hours=8760,
        mission_hours=10,
        operating_hours=2000,
        availability=0.9,
        failure_rate=0.01,
    )
    assert (result.disturbances, result.mishaps, result.unclassified) == (3, 1, 1)
    assert (result.events_per_1000_hours, result.on_calendar_time) == (2.5, False)
    assert (result.risk, result.left_out_of_risk, result.damage) == (approx(7000), 2, 40_300)
    assert result.operational_availability == approx(0.9 * 0.904837, rel=1e-6)


def test_what_is_unknown_is_not_zero():
    result = indicators([Event("disturbance")], calendar_hours=500, mission_hours=8, availability=1)
    assert (result.events_per_1000_hours, result.on_calendar_time) == (2, True)
    assert result.risk is result.damage is result.operational_availability is None
    idle = indicators([Event(None)], calendar_hours=500, mission_hours=8, operating_hours=0)
    assert (idle.events_per_1000_hours, idle.on_calendar_time) == (None, False)
    quiet = indicators([], calendar_hours=0, mission_hours=8)
    assert (quiet.risk, quiet.damage, quiet.events_per_1000_hours) == (0, 0, None)


def test_calendar_time_counts_only_days_in_service():
    january = date(2031, 1, 1), date(2031, 1, 31)
    assert calendar_hours(*january) == 744
    assert calendar_hours(*january, date(2031, 1, 11), date(2031, 1, 20)) == 240
    assert calendar_hours(*january, date(2031, 3, 1)) == 0


def test_quarters():
    assert list(periods(date(2030, 11, 15), date(2031, 4, 1), 3)) == [
        (date(2030, 11, 15), date(2030, 12, 31)),
        (date(2031, 1, 1), date(2031, 3, 31)),
        (date(2031, 4, 1), date(2031, 4, 1)),
    ]
    with pytest.raises(InputError, match="ends before"):
        list(periods(date(2031, 1, 2), date(2031, 1, 1), None))


@settings(max_examples=60, derandomize=True)
@given(
    st.dates(max_value=date(9000, 1, 1)), st.integers(0, 1500), st.sampled_from([None, 1, 3, 12])
)
def test_periods_cover_every_day_once(first, days, months):
    parts = list(periods(first, first + timedelta(days), months))
    assert sum(calendar_hours(*part) for part in parts) == 24 * (days + 1)
    assert all((b[0] - a[1]).days == 1 and b[0].day == 1 for a, b in pairwise(parts))
