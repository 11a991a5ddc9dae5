"""Lives of like parts: how long each lasted, and whether it ended in a failure."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..messages import Message
from ..synthesis.arrays import Flags, Floats

# Two failures always lie on a straight line, so they cannot speak for or against any model.
MIN_FAILURES = 3
SHORTEST, LONGEST = 1e-12, 1e15
MAX_COUNT = 10**9


@dataclass(frozen=True, eq=False)
class Lives:
    """`counts[i]` parts lasted `times[i]`, and then `failed[i]` or were last seen working."""

    times: Floats
    failed: Flags
    counts: Floats

    @classmethod
    def of(
        cls, times: ArrayLike, failed: ArrayLike | None = None, counts: ArrayLike | None = None
    ) -> "Lives":
        """Check the lives. By default each is one part that failed."""
        spans = np.asarray(times, dtype=float)
        flags = np.ones(spans.shape) if failed is None else np.asarray(failed, dtype=float)
        parts = np.ones(spans.shape) if counts is None else np.asarray(counts, dtype=float)
        if spans.ndim != 1 or not spans.shape == flags.shape == parts.shape:
            raise InputError(Message("Every life needs one time, one outcome and one count."))
        for wrong in spans[~((spans >= SHORTEST) & (spans <= LONGEST))][:1]:
            raise InputError(time_fault(wrong))
        if not ((flags == 0) | (flags == 1)).all():
            raise InputError(Message("A life ends in a failure (1) or it does not (0)."))
        if not ((parts >= 1) & (parts <= MAX_COUNT) & (parts == np.floor(parts))).all():
            raise InputError(
                Message(
                    "A count must be a whole number from 1 to %(max_count)s.",
                    max_count=f"{MAX_COUNT:,}",
                )
            )
        return cls(spans, flags == 1, parts)

    @property
    def failures(self) -> int:
        return int(self.counts[self.failed].sum())

    @property
    def censored(self) -> int:
        return int(self.counts[~self.failed].sum())

    @property
    def longest(self) -> float:
        return float(self.times.max())

    def check_fittable(self) -> None:
        """Refuse lives whose likelihood has no maximum, or one that would mean nothing."""
        if self.failures < MIN_FAILURES:
            raise InputError(
                Message(
                    "Too few failures to fit: these lives have %(failures)s, and at least "
                    "%(min_failures)s are needed. Add the lives of like machines, or wait for "
                    "more.",
                    failures=self.failures,
                    min_failures=MIN_FAILURES,
                )
            )
        first = float(self.times[self.failed].min())
        if self.longest - first <= 1e-12 * first:
            raise InputError(
                Message(
                    "Every failure came at %(first).12g and no part lasted longer, so the spread "
                    "of the lives cannot be estimated. Record the times more exactly.",
                    first=first,
                )
            )


def time_fault(time: float) -> str | None:
    """Why a number cannot be the length of a life."""
    if time <= 0:
        return Message("A life must be longer than zero, not %(time)g.", time=time)
    if not SHORTEST <= time <= LONGEST:
        return Message(
            "A life must be between %(shortest)g and %(longest)g, not %(time)g.",
            shortest=SHORTEST,
            longest=LONGEST,
            time=time,
        )
    return None
