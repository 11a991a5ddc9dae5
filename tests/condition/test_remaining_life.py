import csv
import math
from pathlib import Path
from statistics import median

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.stats import linregress

from risk_management.condition import alarm, plausible_range, remaining_life, remaining_lives
from risk_management.errors import InputError

ROOT = Path(__file__).parents[2]
VIRKLER = ROOT.parent / "shared" / "outside" / "virkler.csv"


def series_in(file):
    series = {}
    for name, time, value in list(csv.reader(file.read_text().splitlines()))[1:]:
        series.setdefault(name, []).append((float(time), float(value)))
    return [np.array(points).T for points in series.values()]


@pytest.mark.parametrize(
    ("times", "values", "limit", "life"),
    [
        ([0, 1], [0.248, 0.240], 0.192, 6),
        ([0, 5, 10], [0.5, 0.425, 0.4], 0.2, 20),
        ([5, 10], [0.425, 0.4], 0.2, 40),
        # The short-term rate, 0.015 a year, is the faster.
        ([10, 0, 5], [0.4, 0.5, 0.475], 0.25, 10),
    ],
)
def test_the_faster_rate_governs_and_half_the_life_is_the_next_reading(times, values, limit, life):
    found = remaining_life(times, values, limit)
    assert (found.remaining, found.next_reading_at) == pytest.approx((life, max(times) + life / 2))


def test_the_published_exponential_fits():
    fits = [
        remaining_life(times, values, 100, "exponential")
        for times, values in series_in(ROOT / "tests/data/condition/blades.csv")
    ]
    assert [round(fit.slope, 5) for fit in fits] == [0.00158, 0.00271, 0.00140, 0.00177, 0.00294]
    assert [round(math.exp(f.intercept), 3) for f in fits] == [13.596, 8.272, 16.435, 10.361, 7.931]


def test_each_shape_on_its_own_exact_curve():
    assert remaining_life([0, 1, 2], [1, 2, 4], 32, "exponential").remaining == pytest.approx(3)
    cracks = [1 / 0.5**2, 1 / 0.45**2, 1 / 0.4**2]
    assert remaining_life([0, 1, 2], cracks, 1 / 0.2**2, "crack").remaining == pytest.approx(4)


@pytest.mark.parametrize(
    ("values", "verdict"),
    [
        ([15], "too_few"),
        ([15, 15, 15], "no_trend"),
        ([15, 15.5, 16], "no_trend"),
        ([15, 14.6, 15.3, 14.7, 15.2, 14.9], "noise"),
        ([15, 14], "unsure"),
        ([15, 15.01, 15, 15.01, 15, 13], "unsure"),
        ([15, 14, 13], "trend"),
        ([15, 14, 11], "past"),
    ],
)
def test_verdicts(values, verdict):
    life = remaining_life(range(len(values)), values, 12)
    assert life.verdict == verdict
    assert (life.reaches_limit_at is None) == (verdict in ("too_few", "no_trend", "noise"))


def test_close_or_nearly_equal_readings_give_no_wild_rate():
    # From day 365 it is 1.1 mm in 366 days, not 0.1 mm in one.
    close = remaining_life([0, 365, 730, 731], [20, 19, 18, 17.9], 12)
    assert close.remaining == pytest.approx(5.9 * 366 / 1.1)
    assert remaining_life([0, 1, 2], [20, 20, 19.9], 12, precision=0.1).verdict == "no_trend"


def test_steady_readings_that_bend_take_the_earlier_date():
    life = remaining_life([0, 1, 2, 3], [20, 19.8, 19.4, 18.6], 12)
    assert life.basis == "bend"
    # The loss doubles each step, so 6.6 more are gone after log2(1 + 6.6 / 1.6) = 2.36 steps.
    assert 2.36 <= life.remaining < 2.36 * 1.2 < 6.6 / 0.8


def shares_of_true_life(cases, limit, shape):
    """For each forecast from three or more readings: its next reading over the life truly left."""
    shares = []
    for times, values, end in cases:
        for count in range(3, int(np.sum(times < end)) + 1):
            life = remaining_life(times[:count], values[:count], limit, shape)
            if life.remaining is not None:
                shares.append(life.remaining / 2 / (end - life.last_at))
    return shares


@pytest.mark.skipif(not VIRKLER.exists(), reason="the public file is not part of the project")
@pytest.mark.parametrize("shape", ["crack", "exponential"])
def test_no_next_reading_is_late_on_virklers_cracks(shape):
    cases = [(t, v, np.interp(30, v, t)) for t, v in series_in(VIRKLER) if v[-1] >= 30]
    shares = shares_of_true_life(cases, 30, shape)
    assert len(shares) > 300
    assert max(shares) < 1
    assert median(shares) >= 0.4


@pytest.mark.parametrize("shape", ["crack", "steady"])
def test_no_next_reading_is_late_on_noisy_cracks_and_walls(shape):
    random, cases, times = np.random.default_rng(14), [], np.arange(12.0)
    start, limit = (9, 30) if shape == "crack" else (20, 12)
    for end in random.integers(6, 12, 60) + 0.5:
        if shape == "crack":
            true = (start**-0.5 + (limit**-0.5 - start**-0.5) * np.minimum(times / end, 1)) ** -2
        else:
            true = start + (limit - start) * times / end
        cases.append((times, true + random.normal(0, 0.1, len(times)), end))
    shares = shares_of_true_life(cases, limit, shape)
    assert len(shares) > 300
    assert max(shares) < 1
    assert median(shares) >= 0.4


def test_a_sensors_noise_gives_no_date_but_its_drift_does():
    random, days = np.random.default_rng(1), np.arange(200)
    flat = [remaining_life(days, 3 + random.normal(0, 0.3, 200), 7.1) for _ in range(100)]
    assert sum(life.remaining is not None for life in flat) <= 1
    values = 3 + 0.01 * days + random.normal(0, 0.1, 200)
    drift = remaining_life(days, values, 7.1)
    assert drift.rate == pytest.approx(linregress(days, values).slope)
    assert drift.slowest < 0.01 < drift.fastest


SERIES = st.lists(st.tuples(st.integers(0, 50), st.integers(1, 99)), min_size=1, max_size=35)


@settings(derandomize=True, max_examples=100, deadline=None)
@given(
    st.lists(SERIES, min_size=1, max_size=4), st.sampled_from(["steady", "exponential", "crack"])
)
def test_series_do_not_affect_each_other_and_no_life_is_negative(many, shape):
    rows = [(number, *point) for number, points in enumerate(many) for point in points][::-1]
    lives = remaining_lives(*zip(*rows, strict=True), 90, shape, direction=1)
    for number, points in enumerate(many):
        alone = remaining_life(*zip(*points, strict=True), 90, shape, direction=1)
        assert (lives[number].verdict, lives[number].remaining) == (alone.verdict, alone.remaining)
        if alone.remaining is not None:
            assert alone.last_at <= alone.next_reading_at <= alone.reaches_limit_at < math.inf


@pytest.mark.parametrize(
    ("times", "values", "shape", "message"),
    [
        ([], [], "steady", "a time and a value"),
        ([0, 1], [1, math.nan], "steady", "finite"),
        ([0, 1], [0, 1], "crack", "above 0"),
        ([0], [1], "bent", "The shape is"),
    ],
)
def test_bad_input(times, values, shape, message):
    with pytest.raises(InputError, match=message):
        remaining_life(times, values, 5, shape)


def test_alarms():
    sure, unsure = (
        remaining_life([0, 10, 20], [16, 15, 14], 12),
        remaining_life([10, 20], [15, 14], 12),
    )
    assert [alarm(sure, 14, 12, None, days, 20) for days in (20, 21)] == [None, "short_life"]
    assert [alarm(unsure, 14, 12, level, 99, 20) for level in (13.9, 14)] == [None, "warning"]
    assert alarm(unsure, 11.9, 12, None, 0, 20) == "past"


def test_a_slipped_decimal_mark_is_never_plausible():
    for earlier in ([12.3], [2, 30, 12.3], [-5, -4, -4.5]):
        low, high = plausible_range(earlier)
        assert low < earlier[-1] < high
        assert not any(low <= earlier[-1] * factor <= high for factor in (10, 0.1))
