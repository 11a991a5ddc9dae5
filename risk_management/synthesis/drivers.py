"""Which ratings can honestly be named as the reason for a score."""

from collections.abc import Sequence

# Shares of the risk that differ by less are a tie.
TIE = 0.02
# A rating that does not reach the second grade is no reason for a risk.
NEAR_LOWEST = 1.99


def drivers(contributions: Sequence[float], positions: Sequence[float]) -> tuple[int, ...]:
    """The indicators that add most to the weighted score, from the fields of an `Assessment`.

    Several in a tie. None if what adds most is itself rated near the lowest grade.

    >>> drivers([0.2, 0.5, 0.3], [2, 4, 3]), drivers([0.4, 0.39, 0.21], [4, 4, 2])
    ((1,), (0, 1))
    >>> drivers([0.1, 0.9, 0], [1.05, 1.2, 1])
    ()
    """
    most = max(contributions)
    return tuple(
        index
        for index, (share, position) in enumerate(zip(contributions, positions, strict=True))
        if share > most - TIE and position >= NEAR_LOWEST
    )
