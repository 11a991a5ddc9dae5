"""What one replacement costs, from the work orders that have been recorded."""

from collections.abc import Iterable
from statistics import fmean
from typing import NamedTuple


class JobCost(NamedTuple):
    """The mean of so many `jobs`: of the work, and of the production lost meanwhile."""

    jobs: int
    work: float
    lost: float

    @property
    def total(self) -> float:
        return self.work + self.lost


def mean_job_cost(jobs: Iterable[tuple[float, float]]) -> JobCost | None:
    """Each job is its two costs. One with no cost of the work is unknown, and is left out.

    >>> mean_job_cost([(100, 500), (300, 100), (0, 9000)]).total
    500.0
    """
    costed = [job for job in jobs if job[0] > 0]
    if not costed:
        return None
    return JobCost(len(costed), fmean(job[0] for job in costed), fmean(job[1] for job in costed))
