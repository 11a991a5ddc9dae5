"""Where a machine's downtime goes."""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from itertools import accumulate
from typing import NamedTuple


class Share(NamedTuple):
    """`share` and `cumulative` are of all the downtime, from 0 to 1."""

    key: Hashable
    failures: int
    downtime: float
    share: float
    cumulative: float


def downtime_shares(failures: Iterable[tuple[Hashable, float]]) -> list[Share]:
    """Each failure is its place and its downtime. The place with the most downtime leads.

    >>> downtime_shares([("belt", 1), ("axle", 6), ("belt", 1)])[1]
    Share(key='belt', failures=2, downtime=2, share=0.25, cumulative=1.0)
    """
    by_place = defaultdict(list)
    for key, downtime in failures:
        by_place[key].append(downtime)
    places = sorted(by_place, key=lambda key: -sum(by_place[key]))
    sums = [sum(by_place[key]) for key in places]
    total = sum(sums) or 1
    return [
        Share(key, len(by_place[key]), own, own / total, so_far / total)
        for key, own, so_far in zip(places, sums, accumulate(sums), strict=True)
    ]
