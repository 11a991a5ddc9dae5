"""How firmly an assessment sits in its zone."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from .arrays import Flags, Floats
from .batch import assess_many
from .grades import GRADE_VALUES, HIGHEST, LOWEST, centre_of_mass, normalise_ratings
from .panel import Answers, pool
from .weighting import pairs
from .zones import Basis

_STEPS_PER_GRADE = 100


@dataclass(frozen=True)
class Move:
    """One indicator's rating going from one position to another, and the zone that follows."""

    indicator: int
    position: float
    new_position: float
    zone: int


def zones_without_each(
    panel: Sequence[Answers],
    mean: Literal["arithmetic", "geometric"] = "arithmetic",
    basis: Basis = "weighted",
) -> tuple[int, ...]:
    """The zone with each expert left out in turn. Empty for a panel of one."""
    if len(panel) < 2:
        return ()
    pools = [pool([*panel[:place], *panel[place + 1 :]], mean) for place in range(len(panel))]
    scores = assess_many([p.ratings for p in pools], [_ratios(p) for p in pools], basis)
    return tuple(scores.zone.tolist())


def smallest_moves(answers: Answers, basis: Basis = "weighted") -> tuple[Move | None, Move | None]:
    """The least change of one rating that gives a higher zone, and a lower one.

    The whole rating slides along the scale in hundredths of a grade. None where no single rating
    can do it.
    """
    shares = np.array(normalise_ratings(answers.ratings)[0])
    count = len(shares)
    reach = int(HIGHEST - LOWEST) * _STEPS_PER_GRADE
    shifts = np.arange(-reach, reach + 1) / _STEPS_PER_GRADE
    trials = np.tile(shares, (count, len(shifts), 1, 1))
    for indicator in range(count):
        trials[indicator, :, indicator] = _slid(shares[indicator], shifts)
    scores = assess_many(trials.reshape(-1, *shares.shape), _ratios(answers), basis)
    zones = scores.zone.reshape(count, -1)
    positions = np.array([centre_of_mass(trials[i, :, i].T) for i in range(count)])
    distances = np.abs(positions - positions[:, [reach]])

    def nearest(moved: Flags) -> Move | None:
        if not moved.any():
            return None
        row, step = divmod(int(np.where(moved, distances, np.inf).argmin()), len(shifts))
        ends = float(positions[row, reach]), float(positions[row, step])
        return Move(row, *ends, int(zones[row, step]))

    return nearest(zones > zones[0, reach]), nearest(zones < zones[0, reach])


def _slid(shares: Floats, shifts: Floats) -> Floats:
    """[shift, grade]: each grade's share moves by the shift, and stops at the ends."""
    values = np.array(GRADE_VALUES)
    landed = np.clip(values + shifts[:, None], LOWEST, HIGHEST)
    split = np.maximum(0, 1 - np.abs(landed[:, :, None] - values))
    slid: Floats = np.einsum("g,sgh->sh", shares, split)
    return slid


def _ratios(answers: Answers) -> list[float]:
    return [answers.comparisons[pair] for pair in pairs(len(answers.ratings))]
