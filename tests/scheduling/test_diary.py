from datetime import date, datetime, timedelta, timezone

from risk_management.scheduling import Diary, Visit, waits_for_shutdown

MONDAY, TUESDAY = date(2027, 3, 1), date(2027, 3, 2)


def at(hour):
    return datetime(2027, 3, 1) + timedelta(hours=hour)


def diary(time_off=(), reserve=0, hours=((8, 12), (13, 17), (32, 36), (37, 41))):
    spans = [[(at(start), at(end)) for start, end in each] for each in (hours, time_off)]
    return Diary(*spans, timezone.utc, reserve)


def test_work_pauses_for_the_break():
    visits = [Visit("a", 4), Visit("b", 1), Visit("c", 3)]
    assert diary().starts(MONDAY, visits) == {"a": at(8), "b": at(13), "c": at(14)}


def test_starts_are_kept_until_a_new_job_needs_the_room():
    kept = Visit("old", 2, at(10))
    assert diary().starts(MONDAY, [Visit("new", 3), kept]) == {"old": at(10), "new": at(13)}
    assert diary().starts(MONDAY, [Visit("new", 6), kept]) == {"new": at(8), "old": at(15)}


def test_work_goes_round_what_is_booked_or_is_interrupted_by_it():
    own = diary()
    own.book(at(10), 2)
    assert own.free_hours(MONDAY) == 6
    assert own.starts(MONDAY, [Visit("a", 3), Visit("b", 2)]) == {"a": at(13), "b": at(8)}
    assert own.starts(MONDAY, [Visit("a", 5), Visit("b", 1)]) == {"a": at(8), "b": at(16)}


def test_time_off_the_past_and_the_reserve_take_hours():
    own = diary(time_off=[(36, 48)], reserve=0.25)
    assert [own.free_hours(day) for day in (MONDAY, TUESDAY)] == [6, 3]
    own.book(at(8), 3, breakdown=True)
    assert own.free_hours(MONDAY) == 5
    own.close_until(at(15))
    assert own.free_hours(MONDAY) == 2


def test_long_work_runs_on_into_the_next_shift():
    own = diary()
    own.book(at(13), 10)
    assert [own.free_hours(day) for day in (MONDAY, TUESDAY)] == [4, 2]


def test_a_night_shift_is_one_shift_and_a_plant_that_never_stops_has_days():
    night = diary(hours=[(22, 24), (24, 30)])
    assert (night.hours_on(MONDAY), night.hours_on(TUESDAY), night.day_of(at(27))) == (8, 0, MONDAY)
    assert diary(hours=[(0, 24), (24, 48)]).hours_on(TUESDAY) == 24


def test_no_round_of_checks_is_lost_by_waiting_for_a_shutdown():
    def waits(interval, due=MONDAY, needs_stop=False):
        facts = {"picked_on": MONDAY, "due_when_picked": MONDAY, "interval_days": interval}
        return waits_for_shutdown(date(2027, 3, 15), due, needs_stop=needs_stop, **facts)

    assert [waits(30), waits(7), waits(7, needs_stop=True)] == [True, False, True]
    assert [waits(30, due=TUESDAY), waits(7, due=date(2027, 3, 15))] == [False, True]
