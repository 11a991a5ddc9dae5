"""A ranking's elements in four groups, from 1 (the riskiest).

Ilić, Pavlović and Belošević name their groups but no rule. This one gives the same groups.
"""

from collections.abc import Mapping
from types import MappingProxyType

# A ranking's scores are relative, so these are only offered.
DEFAULT_GROUP_ZONES: Mapping[int, int] = MappingProxyType({1: 4, 2: 3, 3: 2, 4: 1})
_LOW_RISK = 0.25


def risk_group(rank: int, risk: float | None, elements: int) -> int:
    """The first quarter of the ranks, the second, and the rest, of which the safest stand apart.

    >>> [risk_group(rank, risk, 13) for rank, risk in ((2, 0.9), (6, 0.6), (7, 0.6), (13, 0.1))]
    [1, 2, 3, 4]
    """
    if rank <= max(elements / 4, 1):
        return 1
    if rank <= elements / 2:
        return 2
    return 4 if risk is not None and risk < _LOW_RISK else 3
