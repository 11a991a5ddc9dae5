"""Expected values are worked out by hand from the weighted score."""

from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from risk_management.synthesis import (
    ZONE_BOUNDS,
    Answers,
    assess,
    smallest_moves,
    split_grade,
    zones_without_each,
)

# Weights of 1/2, 1/4 and 1/4.
WEIGHTS = {(0, 1): 2, (0, 2): 2, (1, 2): 1}


def answers(*positions):
    return Answers([split_grade(position) for position in positions], WEIGHTS)


def test_one_expert_can_hold_the_zone():
    # Means of 4, 4 and 3 without each; 3.67 with all.
    panel = [answers(3, 3, 3), answers(3, 3, 3), answers(5, 5, 5)]
    assert zones_without_each(panel) == (4, 4, 3)
    assert zones_without_each(panel[:1]) == ()


def test_the_heaviest_indicator_moves_the_zone_soonest():
    # From 3.0: up 0.4 to reach the bound, and down by more than 0.4.
    up, down = smallest_moves(answers(3, 3, 3))
    assert (up.indicator, up.zone, up.new_position) == (0, 4, approx(3.8))
    assert (down.indicator, down.zone, down.new_position) == (0, 2, approx(2.19))


def test_an_indicator_at_the_top_leaves_it_to_another():
    up, _ = smallest_moves(answers(5, 3, 3))
    assert (up.indicator, up.position, up.new_position, up.zone) == (1, 3, approx(3.8), 5)
    assert smallest_moves(answers(5, 5, 5))[0] is None


@settings(derandomize=True, max_examples=40)
@given(st.tuples(*[st.integers(100, 500).map(lambda n: n / 100)] * 3))
def test_a_move_up_closes_the_gap_and_no_more(positions):
    result = assess(answers(*positions))
    up, _ = smallest_moves(answers(*positions))
    gap = (*ZONE_BOUNDS, 99)[result.zone - 1] - result.score
    rises = zip(positions, (2 * gap, 4 * gap, 4 * gap), strict=True)
    possible = [rise for position, rise in rises if position + rise <= 5 + 1e-9]
    assert bool(up) == bool(possible)
    if up:
        assert up.new_position - up.position == approx(min(possible), abs=0.011)
