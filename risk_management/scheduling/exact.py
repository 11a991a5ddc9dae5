"""HiGHS, for instances so small that it does better than the search in about as long."""

import math

from risk_management.scheduling.board import Board

MOST_CHOICES = 400
# A limit on nodes, unlike one on time, gives the same result on a slow day.
_OPTIONS = {"node_limit": 300, "mip_rel_gap": 1e-6}


def solve_exactly(board: Board) -> None:
    """Takes the result if it is cheaper. It knows nothing of machines."""
    import numpy as np
    from scipy.optimize import Bounds, LinearConstraint, milp

    jobs = range(len(board.jobs))
    choices = [
        (job, shift)
        for job in jobs
        for shift in range(board.out + 1)
        if board.price(job, shift) < math.inf
    ]
    matrix = np.zeros((len(jobs) + board.out + 1, len(choices)))
    for column, (job, shift) in enumerate(choices):
        matrix[job, column], matrix[len(jobs) + shift, column] = 1, board.size[job] / 3600
    whole = [
        room + sum(board.size[job] for job in board.content[s]) for s, room in enumerate(board.room)
    ]
    found = milp(
        [board.price(*choice) / board.unit for choice in choices],
        constraints=LinearConstraint(
            matrix, [1] * len(jobs) + [0] * len(whole), [1] * len(jobs) + [s / 3600 for s in whole]
        ),
        integrality=np.ones(len(choices)),
        bounds=Bounds(0, 1),
        options=dict(_OPTIONS),
    )
    if found.x is None:
        return
    before = board.at[:]
    chosen = [shift for (_, shift), share in zip(choices, found.x, strict=True) if share > 0.5]
    gain = sum(board.price(job, before[job]) - board.price(job, chosen[job]) for job in jobs)
    if gain > 0.01 * board.unit:
        board.restore(chosen)
        # The solver's tolerance may overfill a shift by a second.
        if min(board.room) < 0:
            board.restore(before)
