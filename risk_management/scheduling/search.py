"""Greedy placing, then ruin and recreate under simulated annealing.

Effort is counted in steps and the random numbers are seeded, so no result depends on the clock.
"""

import math
from collections.abc import Sequence
from random import Random
from statistics import geometric_mean

from risk_management.scheduling.board import Board
from risk_management.scheduling.exact import MOST_CHOICES, solve_exactly

_ANNEALING_STEPS = 450
_DESCENT_STEPS = 30
# Steps are per job, for at least and at most so many jobs.
_FEWEST_JOBS = 25
_MOST_JOBS = 2500
_SMALL = 160
_FOCUS = 10
_STEPS_PER_SURVEY = 250
_ATTEMPTS = 12
_ATTEMPT_STEPS = 500
_MOST_ROUNDS = 25
# The share of jobs that must change for the whole schedule to be searched anew.
_UPHEAVAL = 0.15


def improve(board: Board) -> None:
    """Ends on a round that changes nothing, which is all that a second run would repeat."""
    for round_number in range(_MOST_ROUNDS):
        board.restore(board.at)
        board.settle()
        before = board.at[:]
        _use_free_room(board)
        if round_number == 0 and _is_upheaval(board, before):
            _search_anew(board)
            continue
        if late := [job for job in range(len(before)) if board.avoidable(job)]:
            _rebuild(board, late, _DESCENT_STEPS * _effort(len(late)), 0, 0)
        if board.at == before:
            return
        if round_number == 0 and _is_upheaval(board, before):
            _search_anew(board)
        elif late:
            _spare_moves(board)


def _spare_moves(board: Board) -> None:
    """The first way found to make room is seldom the one that disturbs least."""
    heat = max(board.move_price)
    for attempt in range(_ATTEMPTS):
        if moved := [job for job, shift in enumerate(board.at) if shift != board.home[job]]:
            _rebuild(board, moved, _ATTEMPT_STEPS + attempt, heat / 2, heat / 20)


def _effort(jobs: int) -> int:
    return min(max(jobs, _FEWEST_JOBS), _MOST_JOBS)


def _is_upheaval(board: Board, before: Sequence[int]) -> bool:
    return sum(a != b for a, b in zip(board.at, before, strict=True)) > _UPHEAVAL * len(before)


def _search_anew(board: Board) -> None:
    jobs = range(len(board.jobs))
    if any(map(board.avoidable, jobs)):
        typical = geometric_mean(job.weight or board.unit for job in board.jobs)
        # Many jobs offer many like choices, so each needs fewer steps.
        effort = _effort(len(jobs))
        steps = round(_ANNEALING_STEPS * effort * min(1, _SMALL / effort) ** 0.3)
        # Few jobs leave time for more passes, which begin hotter.
        for heat in (1.5, 0.5, 0.15)[-max(1, _SMALL // len(jobs)) :]:
            _rebuild(board, jobs, steps, heat * typical, 0.02 * typical, focus=True)
        if len(jobs) * board.out <= MOST_CHOICES and any(map(board.avoidable, jobs)):
            solve_exactly(board)
    _rebuild(board, jobs, _DESCENT_STEPS * _effort(len(jobs)), 0, 0)
    _use_free_room(board)


def _use_free_room(board: Board) -> None:
    """Move each job to the best shift that has room for it, the most weight per hour first."""
    roomiest = board.roomiest()
    for job in board.densest_first():
        best = before = board.at[job]
        board.count_visit(job, before, -1)
        lowest = board.price(job, before) + board.visit_price(job, before) - 1e-9 * board.unit
        for day in board.best_days[job]:
            if board.by_day[job][day] >= lowest:
                break
            if board.room[roomiest[day]] < board.size[job]:
                continue
            for shift in board.shifts_on(day):
                if board.size[job] <= board.room[shift]:
                    price = board.price(job, shift) + board.visit_price(job, shift)
                    if price < lowest:
                        best, lowest = shift, price
        board.count_visit(job, before, 1)
        if best != before:
            board.move(job, best)
            for day in {board.day[before], board.day[best]} - {board.day[board.out]}:
                roomiest[day] = max(board.shifts_on(day), key=board.room.__getitem__)


def _rebuild(
    board: Board, seeds: Sequence[int], steps: int, hot: float, cold: float, focus: bool = False
) -> None:
    """Empty three shifts, one with a seed in it and one that it wants, and fill them again.

    A worse result is taken with a chance that falls with the temperature. The best seen is kept.
    With `focus`, the seeds that are late at the time are drawn more often.
    """
    draw, log = Random(steps).random, math.log
    at, room, size, content = board.at, board.room, board.size, board.content
    day, out, first_of_day, machine = board.day, board.out, board.first_of_day, board.machine
    by_day, by_shift, home, move_price = board.by_day, board.by_shift, board.home, board.move_price
    best_days, left_out, last_day = board.best_days, content[out], day[out] - 1
    density = [
        (job.weight or board.unit) / (s or 1) for job, s in zip(board.jobs, size, strict=True)
    ]
    least_gain = 1e-9 * board.unit
    total = lowest = temperature = 0.0
    best, roomiest, drawn = at[:], [], seeds

    for step in range(steps):
        if step % _STEPS_PER_SURVEY == 0:
            roomiest = board.roomiest()
            if total < lowest:
                best, lowest = at[:], total
            temperature = hot and hot * (cold / hot) ** (step / steps)
            if focus and step % (4 * _STEPS_PER_SURVEY) == 0:
                drawn = [*seeds, *[job for job in seeds if board.avoidable(job)] * _FOCUS]
        seed = drawn[int(draw() * len(drawn))]
        own, choices = at[seed], best_days[seed]
        reach = len(choices) if own == out else choices.index(day[own]) + 3
        wanted = choices[int(draw() * min(reach, len(choices)))]
        low = first_of_day[wanted]
        second = low + int(draw() * (first_of_day[wanted + 1] - low))
        if home[seed] not in (own, out) and draw() < 0.5:
            second = home[seed]
        near = day[own] if own != out and draw() < 0.5 else wanted
        low = first_of_day[near - 2 if near > 2 else 0]
        high = first_of_day[near + 3] if near + 2 < last_day else out
        shifts = [s for s in {own, second, low + int(draw() * (high - low))} if s != out]
        pool = [job for shift in shifts for job in content[shift]]
        if left_out:
            extra = left_out[int(draw() * len(left_out))]
            other = seed if own == out else left_out[int(draw() * len(left_out))]
            pool += {extra, other}

        rooms = {shift: room[shift] for shift in shifts}
        change = 0.0
        for job in pool:
            shift = at[job]
            change -= by_day[job][day[shift]] + by_shift[job][shift]
            if shift != home[job]:
                change -= move_price[job]
            if shift != out:
                rooms[shift] += size[job]
                if machine[job]:
                    board.count_visit(job, shift, -1)
                    change -= board.visit_price(job, shift)
        if (way := draw()) < 0.1:
            pool.sort(key=lambda _: draw())
        elif way < 0.75:
            pool.sort(key=lambda job: -density[job] * (0.15 + draw()))
        else:
            pool.sort(key=lambda job: -size[job] * (0.5 + draw()))

        moves = []
        for job in pool:
            row, personal, need = by_day[job], by_shift[job], size[job]
            chosen, cheapest = out, row[-1] + move_price[job]
            for shift, free in rooms.items():
                if need <= free:
                    price = row[day[shift]] + personal[shift]
                    if shift != home[job]:
                        price += move_price[job]
                    if machine[job]:
                        price += board.visit_price(job, shift)
                    if price < cheapest:
                        chosen, cheapest = shift, price
            if chosen == out:
                for other_day in best_days[job]:
                    shift = roomiest[other_day]
                    if need <= room[shift] and shift not in rooms and personal[shift] < math.inf:
                        chosen, rooms[shift] = shift, room[shift]
                        cheapest = board.price(job, shift) + board.visit_price(job, shift)
                        break
            if chosen != out:
                rooms[chosen] -= need
                if machine[job]:
                    board.count_visit(job, chosen, 1)
            change += cheapest
            moves.append((job, chosen))

        for job, shift in moves:
            if machine[job]:
                board.count_visit(job, shift, -1)
                board.count_visit(job, at[job], 1)
        if change < -least_gain or (temperature and change < -temperature * log(1 - draw())):
            total += change
            for job, shift in moves:
                if shift != at[job]:
                    board.move(job, shift)
            if temperature and total < lowest - least_gain and len(seeds) < _SMALL:
                best, lowest = at[:], total
    if lowest < total:
        board.restore(best)
