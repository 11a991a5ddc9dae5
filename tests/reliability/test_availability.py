"""Expected values are from Đenadić 2022 (tests/data/excavator), SciPy, or worked out by hand."""

import csv
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy import stats

from risk_management.errors import InputError
from risk_management.reliability import production
from risk_management.reliability.availability import History, period_of_cycles
from risk_management.reliability.exponential import check_exponential
from risk_management.reliability.rates import Rates, study_rates
from risk_management.reliability.stops import Stop

DATA = Path(__file__).parents[1] / "data" / "excavator"
ZERO = datetime(2030, 1, 1)
seeded = settings(derandomize=True, max_examples=100)


def rows(name):
    return list(csv.DictReader((DATA / f"{name}.csv").read_text().splitlines()))


def studied(number):
    own = [row for row in rows("up_down_times") if row["period"] == str(number)]
    return period_of_cycles(*([float(r[f"{k}time_min"]) for r in own] for k in ("up", "down")))


def at(hours):
    return ZERO + timedelta(hours=hours)


def stop(start, end, planned=False, waiting=0):
    return Stop(at(start), at(end), planned, 60 * waiting)


@pytest.mark.parametrize("printed", rows("published_availability"), ids=lambda row: row["period"])
def test_published_periods(printed):
    period = studied(printed["period"])
    rates, figure = period.rates, {name: float(value) for name, value in printed.items()}
    assert (period.failures, period.running, period.down) == (
        figure["n"],
        figure["uptime_min"],
        figure["downtime_min"],
    )
    assert rates.failure_rate == approx(figure["lambda_per_min"], abs=5e-7)
    assert rates.repair_rate == approx(figure["mu_per_min"], abs=5e-7)
    assert 1 / rates.failure_rate == approx(figure["mtbf_min"], abs=0.5)
    assert 1 / rates.repair_rate == approx(figure["mdt_min"], abs=0.5)
    assert rates.availability == approx(figure["availability"], abs=5e-5)
    test = check_exponential(period.uptimes).chi_squared
    assert test.limit == approx(figure["chi2_critical"], abs=0.05)
    assert test.statistic == approx(figure["chi2_up"], abs=0.25)


def test_downtimes_agree_with_print_only_where_they_pass():
    tests = {n: check_exponential(studied(n).downtimes).chi_squared for n in range(1, 9)}
    passing = {number: test.statistic for number, test in tests.items() if test.fits}
    assert passing == approx({1: 13.9, 4: 15.8, 5: 7.2}, abs=0.05)


def test_kolmogorov_smirnov_distance_is_scipys():
    times = studied(4).uptimes
    peer = stats.kstest(times, "expon", args=(0, np.mean(times))).statistic
    assert check_exponential(times).kolmogorov_smirnov.statistic == approx(peer)


@pytest.mark.parametrize("size", [8, 100])
def test_kolmogorov_smirnov_rejects_one_in_a_hundred_true_samples(size):
    samples = np.sort(np.random.default_rng(size).exponential(size=(40_000, size)), axis=1)
    law = stats.expon.cdf(samples / samples.mean(axis=1, keepdims=True))
    ranks = np.arange(1, size + 1) / size
    distances = np.maximum(ranks - law, law - ranks + 1 / size).max(axis=1)
    limit = check_exponential(samples[0]).kolmogorov_smirnov.limit
    assert (distances > limit).mean() == approx(0.01, abs=0.003)


def test_availability_over_time():
    rates = Rates(failure_rate=0.01, repair_rate=0.09)
    # 0.9 + 0.1 / e
    assert [rates.availability_at(t) for t in (0, 10, 1e9)] == approx([1, 0.936788, 0.9])


@pytest.mark.parametrize("uptimes", [[], [5], [0, 0], [0.1, 0.1, 0.1]])
def test_the_studys_rates_need_times_that_differ(uptimes):
    assert study_rates(uptimes, [1, 2, 3][: len(uptimes)]) is None
    assert check_exponential(uptimes * 3) is None


@pytest.mark.parametrize("bad", [-1, float("nan"), float("inf")])
def test_impossible_times_are_refused(bad):
    with pytest.raises(InputError, match="zero or more"):
        period_of_cycles([1, bad], [1, 1])


def test_the_four_availabilities_and_the_cost():
    # Down 10-16 (two requests) and 50-54 with 3 of waiting; planned 14-26, of which 10 count.
    stops = [stop(10, 14), stop(12, 16), stop(14, 26, planned=True), stop(50, 54, waiting=3)]
    history = History(stops, [at(13), at(70), at(70)])
    period = history.period(at(0), at(100))
    assert (period.failures, period.untimed_failures) == (3, 1)
    assert (period.uptimes, period.downtimes) == ((600, 24 * 60), (360, 240))
    assert (period.mtbf, period.mean_downtime) == (1600, 300)
    assert period.observed_availability == approx(80 / 90)
    assert period.inherent_availability == approx(80 / 87)
    assert period.achieved_availability == approx(80 / 97)
    assert period.operational_availability == approx(0.8)
    assert history.downtime_cost(at(0), at(100), 1000) == 10_000


def test_a_long_stop_costs_only_working_hours():
    assert History([stop(0, 48 + 3), stop(100, 120)]).lost_hours(at(0), at(200), 8) == 16 + 3 + 8


def test_a_stop_across_two_periods_is_one_failure():
    history = History([stop(8, 14)])
    first, second = history.period(at(0), at(10)), history.period(at(10), at(20))
    assert (first.failures, first.mean_downtime, first.observed_availability) == (1, 360, 0.8)
    assert (second.failures, second.observed_availability) == (0, 0.6)


def test_dates_alone_give_no_availability():
    period = History([], [at(5), at(29)]).period(at(0), at(100))
    assert (period.mtbf, period.observed_availability) == (3000, None)


@seeded
@given(
    st.lists(st.tuples(st.integers(0, 60), st.integers(0, 20), st.booleans()), max_size=8),
    st.integers(1, 69),
)
def test_every_hour_counts_once(drawn, cut):
    history = History(stop(start, start + hours, planned) for start, hours, planned in drawn)
    down, planned = (
        {h for start, n, kind in drawn if kind == wanted for h in range(start, min(start + n, 70))}
        for wanted in (False, True)
    )
    whole = history.period(at(0), at(70))
    halves = history.periods([(at(0), at(cut)), (at(cut), at(70))])
    for period in (whole, halves):
        assert (period.down, period.planned) == (60 * len(down), 60 * len(planned - down))
        assert period.running == 60 * (70 - len(down | planned))
    assert whole.failures == halves.failures


def test_published_grades():
    grades = production.grade_by_history([studied(number) for number in range(1, 9)])
    assert (grades.availability.value, grades.availability.position) == (
        approx(0.7686, abs=5e-5),
        2,
    )
    assert grades.downtime.value == approx(264.37, abs=0.005)
    # C 0.945 and B 0.055.
    assert grades.downtime.position == approx(3.055, abs=5e-4)
    assert (grades.stops, grades.trimmed_stops) == (557, 112)
    assert grades.trimmed_share == approx(0.87, abs=5e-3)


def test_only_targets_tell_a_good_machine_from_a_bad_one():
    def machine(scale):
        runs = [[100 * scale, 300 * scale, 200 * scale], [150 * scale, 90 * scale, 400 * scale]]
        return [period_of_cycles(uptimes, [100, 200, 400]) for uptimes in runs]

    good, bad = machine(100), machine(1)
    by_history = [production.grade_by_history(m).availability.position for m in (good, bad)]
    assert abs(by_history[0] - by_history[1]) < 0.1
    graded = [production.grade_by_targets(m, production.Targets()) for m in (good, bad)]
    assert [grades.availability.position for grades in graded] == [1, 5]


def test_each_grade_is_the_same_multiple_worse():
    # Lost shares of 1, 2, 4, 8 and 16%; downtimes of 1, 3, 9, 27 and 81 minutes.
    targets = production.Targets(0.99, 0.84, 1, 81)
    grades = production.grade_by_targets([period_of_cycles([27 * 24], [27])], targets)
    assert (grades.availability.position, grades.downtime.position) == approx((3, 4))


@seeded
@given(
    st.lists(st.tuples(st.integers(0, 9999), st.integers(0, 9999)), min_size=1),
    st.integers(1, 9999),
)
def test_a_longer_stop_never_lowers_a_grade_against_targets(cycles, more):
    uptimes, downtimes = zip(*cycles, strict=True)
    before, after = (
        production.grade_by_targets([period_of_cycles(uptimes, times)], production.Targets())
        for times in (downtimes, (downtimes[0] + more, *downtimes[1:]))
    )
    assert 1 <= before.availability.position <= after.availability.position <= 5
    assert 1 <= before.downtime.position <= after.downtime.position <= 5


@seeded
@given(st.lists(st.tuples(st.integers(0, 900), st.integers(1, 99)), min_size=2, max_size=9))
def test_a_further_failure_never_lowers_a_grade_against_targets(drawn):
    before, after = (
        production.grade_by_targets(
            [History(stop(start, start + hours) for start, hours in own).period(at(0), at(1000))],
            production.Targets(),
        )
        for own in (drawn[:-1], drawn)
    )
    assert before.availability.position <= after.availability.position + 1e-9
    assert before.downtime.position <= after.downtime.position


@pytest.mark.parametrize(
    ("downtimes", "reason"),
    [
        ([], "no_stops"),
        ([1, 2, 3, 4], "few_stops"),
        ([2] * 5, "equal_downtimes"),
        ([1, 2, 3, 4, 5], "few_periods"),
    ],
)
def test_a_thin_history_is_not_graded(downtimes, reason):
    with pytest.raises(production.NotGraded) as caught:
        production.grade_by_history([period_of_cycles(range(len(downtimes)), downtimes)])
    assert caught.value.reason == reason
