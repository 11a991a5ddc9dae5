from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from risk_management.scheduling import Job, Shift, Slot, schedule, with_first_call
from tests.scheduling.instances import checked_cost, highs, made_up, on, stored


def placed(jobs, result):
    return [replace(job, slot=result.slots[job.id]) for job in jobs]


def job(name, hours, due=0, weight=1, earliest=0, **more):
    return Job(name, hours, on(earliest), on(due), weight, **more)


def week(*people):
    return [Shift(person, on(day), 8) for day in range(5) for person in people]


@pytest.mark.parametrize(
    ("name", "best", "bound"), [("tight", 908.605, 907.579), ("overloaded", 1197.951, 1187.966)]
)
def test_near_a_minute_of_highs_and_stable(name, best, bound):
    jobs, shifts = stored(name)
    result = schedule(jobs, shifts)
    assert result.cost == pytest.approx(checked_cost(jobs, shifts, result.slots))
    assert bound <= result.cost <= 1.02 * best
    assert schedule(placed(jobs, result), shifts).slots == result.slots

    after = schedule([*placed(jobs, result), job("urgent", 4, weight=228)], shifts)
    assert after.slots["urgent"].day == on(0)
    assert sum(after.slots[id_] != slot for id_, slot in result.slots.items()) <= 10


@pytest.mark.parametrize("seed", range(8))
def test_small_instances_reach_the_proven_optimum(seed):
    jobs, shifts = made_up(0.8 + seed / 14, seed, people=2, days=3)
    if seed % 2:
        skill = frozenset(["ultrasonic"])
        jobs[::3] = [replace(each, skills=skill) for each in jobs[::3]]
        shifts = [replace(each, skills=skill) if each.person == "F0" else each for each in shifts]
    best, bound = highs(jobs, shifts, 60)
    assert best == pytest.approx(bound, abs=1e-5)
    # The weights are rounded, so costs that differ by some thousandths are a tie.
    assert checked_cost(jobs, shifts, schedule(jobs, shifts).slots) == pytest.approx(best, abs=0.01)


def test_of_equal_schedules_the_one_with_least_early_work():
    result = schedule([job("long", 6, due=3), job("short", 4, due=3)], week("A"))
    assert result.slots == {"long": ("A", on(3)), "short": ("A", on(2))}


def test_a_job_moves_to_be_on_time_but_not_to_be_less_early():
    jobs = [job("early", 2, due=4, slot=Slot("A", on(0))), job("late", 2, slot=Slot("A", on(1)))]
    assert schedule(jobs, week("A")).slots == {"early": ("A", on(0)), "late": ("A", on(0))}


def test_one_machines_work_goes_to_one_shift_of_its_usual_person():
    jobs = [job(n, 2, due=n, machine="press", usual_person="B") for n in (1, 3, 4)]
    assert set(schedule(jobs, week("A", "B", "C")).slots.values()) == {("B", on(1))}


def test_a_fixed_job_stays_and_uses_its_hours():
    jobs = [job("fixed", 7, weight=0.1, slot=Slot("A", on(0)), fixed=True), job("b", 2, weight=99)]
    result = schedule(jobs, week("A"))
    assert result.slots == {"fixed": ("A", on(0)), "b": ("A", on(1))}
    assert (result.cost, result.missing_hours) == (99, 2)


def test_each_obstacle_is_named():
    jobs = [
        job("too_long", 9),
        job("skill", 1, skills=frozenset("x")),
        job("window", 1, earliest=9),
        job("overdue", 1, due=-2),
        job("not_ready", 1, earliest=2),
        job("full", 8, weight=0.01),
    ]
    assert schedule(jobs, week("A")).obstacles == {each.id: each.id for each in jobs}
    assert set(schedule(jobs, []).obstacles.values()) == {"no_shifts"}
    assert schedule([], []).cost == 0


DAYS = st.integers(-2, 6).map(on)
SKILLS = st.frozensets(st.sampled_from("xy"), max_size=1)
JOBS = st.builds(
    Job,
    id=st.uuids(),
    hours=st.sampled_from([0, 1 / 3, 1, 2.5, 4, 8, 9]),
    earliest=DAYS,
    due=DAYS,
    weight=st.sampled_from([0, 0.3, 1, 200]),
    skills=SKILLS,
    machine=st.sampled_from([None, 1, 2]),
    slot=st.none() | st.builds(Slot, st.sampled_from("ABC"), DAYS),
    latest=st.none() | DAYS,
    closed_days=st.frozensets(DAYS, max_size=2),
    usual_person=st.sampled_from([None, "A"]),
)
SHIFTS = st.builds(Shift, st.sampled_from("AB"), DAYS, st.sampled_from([0, 4, 8]), SKILLS)


@settings(max_examples=60, deadline=None, derandomize=True, database=None)
@given(
    st.lists(JOBS, max_size=14),
    st.lists(SHIFTS, min_size=1, max_size=8, unique_by=lambda shift: (shift.person, shift.day)),
)
def test_any_schedule_keeps_the_rules_and_survives_a_second_run(jobs, shifts):
    result = schedule(jobs, shifts)
    assert result.cost == pytest.approx(checked_cost(jobs, shifts, result.slots))
    assert schedule(jobs, shifts[::-1]) == result
    assert schedule(placed(jobs, result), shifts) == result
    for each in jobs:
        slot = result.slots[each.id]
        assert (each.id in result.obstacles) == (not slot or slot.day > each.due)


def test_heavier_work_does_not_push_a_job_with_first_call_out_of_its_days():
    jobs = [
        job(name, 6, due=1, weight=weight, latest=on(1))
        for name, weight in zip("abc", (3, 2, 1), strict=True)
    ]
    jobs.append(job("round", 6, weight=500))
    assert schedule(jobs, week("A")).slots["b"] is None
    slots = with_first_call(jobs, week("A"), set("abc"))
    assert {slots["a"].day, slots["b"].day} == {on(0), on(1)}
    assert (slots["c"], slots["round"].day) == (None, on(2))
    again = [replace(each, slot=slots[each.id]) for each in jobs]
    assert with_first_call(again, week("A"), set("abc")) == slots
