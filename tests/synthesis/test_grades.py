import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from risk_management.errors import InputError
from risk_management.synthesis import grade_position, normalise_rating, rank, split_grade, zone_of
from tests.synthesis.builders import seeded


@pytest.mark.parametrize(
    ("position", "shares"),
    [(1, (0, 0, 0, 0, 1)), (5, (1, 0, 0, 0, 0)), (3.55, (0, 0.55, 0.45, 0, 0))],
)
def test_split_grade(position, shares):
    assert split_grade(position) == shares


@seeded
@given(st.floats(1, 5))
def test_position_undoes_a_split(position):
    assert grade_position(split_grade(position)) == approx(position, abs=1e-10)


@pytest.mark.parametrize("value", [0.99, 5.01, math.nan, math.inf])
@pytest.mark.parametrize("function", [split_grade, zone_of])
def test_values_off_the_scale_are_refused(function, value):
    with pytest.raises(InputError, match="from 1"):
        function(value)


@pytest.mark.parametrize(
    ("shares", "adjusted"),
    [
        ((0.1, 0.2, 0.7, 0, 0), False),
        ((10, 20, 70, 0, 0), False),
        ((0.5, 0.53, 0, 0, 0), True),
        ((0.5, 0.47, 0, 0, 0), True),
        ((50, 53, 0, 0, 0), True),
        ((50, 47, 0, 0, 0), True),
    ],
)
def test_totals_within_three_percent(shares, adjusted):
    assert normalise_rating(shares) == (approx([share / sum(shares) for share in shares]), adjusted)


@pytest.mark.parametrize(
    ("shares", "cause"),
    [
        ((0.5, 0.531, 0, 0, 0), "add up to 1.031"),
        ((50, 46.9, 0, 0, 0), "add up to 96.9"),
        ((0, 0, 0, 0, 0), "add up to 0"),
        ((1e308, 1e308, 0, 0, 0), "add up to inf"),
        ((1.1, -0.1, 0, 0, 0), "grade B"),
        ((1, 0, math.nan, 0, 0), "grade C"),
        ((1, 0), "five shares"),
    ],
)
def test_other_ratings_are_refused(shares, cause):
    with pytest.raises(InputError, match=cause):
        normalise_rating(shares)


def test_a_boundary_takes_the_higher_zone():
    assert [zone_of(score) for score in (1, 1.8, 2.6, 3.4, 4.2, 5)] == [1, 2, 3, 4, 5, 5]
    assert zone_of(2.5999999999999996) == 3
    assert zone_of(2.599999) == 2


def test_ties_share_a_rank():
    assert rank([2.6, 4, 2.5999999999999996, 1]) == (2, 1, 2, 4)
    assert rank([]) == ()
    with pytest.raises(InputError):
        rank([1, math.nan])
