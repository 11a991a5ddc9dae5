"""The five grades, and ratings that share 100% among them."""

import math
from collections.abc import Sequence

import numpy as np

from ..errors import InputError
from ..messages import Message
from .arrays import DECIMALS, TOLERANCE, Flags, Floats, as_tuple

GRADES = ("A", "B", "C", "D", "E")
LOWEST, HIGHEST = 1.0, 5.0
GRADE_VALUES = (5.0, 4.0, 3.0, 2.0, 1.0)
TOTAL_ALLOWANCE = 0.03


def split_grade(position: float) -> tuple[float, ...]:
    """Share a position from 1 (E) to 5 (A) between the two grades on either side of it.

    >>> split_grade(3.55)
    (0.0, 0.55, 0.45, 0.0, 0.0)
    """
    if not LOWEST - TOLERANCE <= position <= HIGHEST + TOLERANCE:
        raise InputError(
            Message(
                "A grade's position must be from 1 (E) to 5 (A), not %(position)g.",
                position=position,
            )
        )
    position = min(max(float(position), LOWEST), HIGHEST)
    return tuple(round(max(0.0, 1 - abs(position - value)), DECIMALS) for value in GRADE_VALUES)


def grade_position(shares: Sequence[float]) -> float:
    """Return a rating's centre of mass, from 1 (E) to 5 (A): the inverse of `split_grade`."""
    return float(centre_of_mass(np.array(normalise_rating(shares)[0])))


def normalise_rating(shares: Sequence[float]) -> tuple[tuple[float, ...], bool]:
    """Scale five shares to add up to 1, and say whether their total was off.

    The total must be within 3% of 1 or of 100. Percentages that add up to 100 are not "off".
    """
    if len(shares) != len(GRADES):
        raise InputError(
            Message("A rating needs five shares, for A to E, not %(count)s.", count=len(shares))
        )
    for grade, share in zip(GRADES, shares, strict=True):
        if not math.isfinite(share) or share < 0:
            raise InputError(
                Message(
                    "The share of grade %(grade)s must be zero or more, not %(share)g.",
                    grade=grade,
                    share=share,
                )
            )
    given = np.array(shares, dtype=float)
    if not is_acceptable(given):
        raise InputError(
            Message(
                "The shares of A to E add up to %(total)g; they must add up to 1 or to 100, give "
                "or take 3%%.",
                total=sum(shares),
            )
        )
    return as_tuple(normalise(given)), bool(_total_error(given) > TOLERANCE)


def normalise_ratings(
    rows: Sequence[Sequence[float]],
) -> tuple[tuple[tuple[float, ...], ...], tuple[int, ...]]:
    """Return the normalised ratings, and the indexes of those whose total was off."""
    ratings, adjusted = [], []
    for index, given in enumerate(rows):
        try:
            shares, was_off = normalise_rating(given)
        except InputError as error:
            raise InputError(
                Message("Indicator %(index)s: %(cause)s", index=index + 1, cause=str(error))
            ) from None
        ratings.append(shares)
        if was_off:
            adjusted.append(index)
    return tuple(ratings), tuple(adjusted)


def is_acceptable(shares: Floats) -> Flags:
    """Tell which ratings [grade, ...] have no negative share and a total close enough."""
    acceptable: Flags = (shares >= 0).all(axis=0) & (
        _total_error(shares) <= TOTAL_ALLOWANCE + TOLERANCE
    )
    return acceptable


def normalise(shares: Floats) -> Floats:
    """Scale shares [grade, ...] to add up to 1."""
    return _without_specks(shares / shares.sum(axis=0))


def as_fractions(shares: Floats) -> Floats:
    """Turn percentages [grade, ...] into fractions, leaving a total that is slightly off."""
    return _without_specks(shares / _nominal_total(shares))


def centre_of_mass(shares: Floats) -> Floats:
    """Z = the sum of share x grade value, for shares [grade, ...] that add up to 1."""
    total = np.einsum("g,g...->...", GRADE_VALUES, shares)
    centre: Floats = np.clip(np.round(total, DECIMALS), LOWEST, HIGHEST)
    return centre


def _without_specks(shares: Floats) -> Floats:
    # The published compositions treat zero specially, so a speck of float error must be zero.
    return np.where(shares < 10.0**-DECIMALS, 0.0, shares)


def _nominal_total(shares: Floats) -> Floats:
    return np.where(shares.sum(axis=0) > 10, 100.0, 1.0)


def _total_error(shares: Floats) -> Floats:
    with np.errstate(over="ignore", invalid="ignore"):
        error: Floats = np.abs(shares.sum(axis=0) / _nominal_total(shares) - 1)
    return error
