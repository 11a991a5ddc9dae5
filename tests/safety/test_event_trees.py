import math
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from risk_management.errors import InputError
from risk_management.safety import EventTree, Step, TreeError

CHANCES = {"a": 0.1, "b": 0.05, "c": 0.2}
IN_A_ROW = EventTree([Step(1, "a"), Step(2, "b"), Step(3, "c")], CHANCES)
# If a holds, only b stands before a mishap; if a fails, only c before an accident.
BRANCHING = EventTree(
    [Step(1, "a", 2, 3), Step(2, "b", "safe", "mishap"), Step(3, "c", "mishap", "accident")],
    CHANCES,
)


@pytest.mark.parametrize(
    ("failed", "rating"), [("", 0.001), ("a", 0.01), ("ab", 0.2), ("c", 0.005), ("abc", 1)]
)
def test_three_barriers_in_a_row(failed, rating):
    assert IN_A_ROW.knowing(set(failed)).rating() == approx(rating)


def test_a_close_call_is_not_rated_0_because_its_last_barrier_held():
    assert IN_A_ROW.knowing({"a", "b"}, {"c"}).rating() == approx(0.2)
    assert IN_A_ROW.knowing({"a", "b"}, {"c"}, held_is_certain=True).rating() == 0


def test_a_branching_tree():
    assert [(path.outcome, path.probability) for path in BRANCHING.paths] == [
        ("safe", approx(0.855)),
        ("mishap", approx(0.045)),
        ("mishap", approx(0.08)),
        ("accident", approx(0.02)),
    ]
    assert BRANCHING.knowing({"b"}).rating() == approx(0.02)
    assert BRANCHING.knowing({"a"}).rating() == approx(0.2)


def test_one_barrier_on_two_paths_and_two_ways_to_an_accident():
    steps = [Step(1, "a", 2, 3), Step(2, "b", "safe", 4), Step(3, "b", 4, "accident"), Step(4, "c")]
    expected = 0.9 * 0.05 * 0.2 + 0.1 * 0.95 * 0.2 + 0.1 * 0.05
    assert EventTree(steps, CHANCES).rating() == approx(expected)


def test_single_failures():
    assert not IN_A_ROW.single_failure_paths()
    assert not BRANCHING.single_failure_paths()
    both_needed = EventTree([Step(1, "a", "next", "accident"), Step(2, "b")], CHANCES)
    assert [path.failures for path in both_needed.single_failure_paths()] == [("b",), ("a",)]
    no_defence = EventTree([Step(1, "a", "accident", "safe")], CHANCES)
    assert [path.failures for path in no_defence.single_failure_paths()] == [()]


@pytest.mark.parametrize(
    ("steps", "code", "step"),
    [
        ([], "empty", None),
        ([Step(1, "a"), Step(1, "b")], "same_number", 1),
        ([Step(1, "a"), Step(2, "unknown")], "probability", 2),
        ([Step(1, "a"), Step(2, "b", if_fails=1)], "bad_target", 2),
        ([Step(1, "a", if_fails=1)], "bad_target", 1),
        ([Step(1, "a", if_fails=7)], "bad_target", 1),
        ([Step(1, "a"), Step(2, "a")], "asked_twice", 2),
        ([Step(1, "a", if_fails="accident"), Step(2, "b")], "unreached", 2),
        ([Step(n, n, "next") for n in range(40)], "too_large", None),
    ],
)
def test_faulty_trees(steps, code, step):
    with pytest.raises(TreeError) as caught:
        EventTree(steps, CHANCES | dict.fromkeys(range(40), 0.5))
    assert (caught.value.code, caught.value.step) == (code, step)


def test_contradictory_knowledge():
    with pytest.raises(InputError, match="both"):
        IN_A_ROW.knowing({"a"}, {"a"})
    with pytest.raises(InputError, match="not in this tree"):
        IN_A_ROW.knowing({"z"})


@st.composite
def trees(draw):
    count = draw(st.integers(1, 6))
    steps = []
    for number in range(count):
        other = draw(st.sampled_from(["safe", "mishap", "accident", *range(number + 1, count)]))
        onward = number + 1 if number + 1 < count else "accident"
        steps.append(Step(number, number, *draw(st.permutations([other, onward]))))
    return steps, {number: draw(st.floats(0, 1)) for number in range(count)}


@settings(max_examples=60, derandomize=True)
@given(trees())
def test_the_rating_is_the_sum_over_every_state_of_the_barriers(case):
    steps, chances = case
    expected = 0
    for fails in product((False, True), repeat=len(steps)):
        at = 0
        while isinstance(at, int):
            at = steps[at].if_fails if fails[at] else steps[at].if_holds
        if at == "accident":
            expected += math.prod(p if fails[n] else 1 - p for n, p in chances.items())
    tree = EventTree(steps, chances)
    assert tree.rating() == approx(expected)
    assert sum(path.probability for path in tree.paths) == approx(1)
