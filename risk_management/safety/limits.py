"""The limit of a control chart: an upper tolerance limit on a baseline of ratings."""

import math
import statistics
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from ..errors import InputError
from ..messages import Message

Factor = Literal["published", "exact"]

# With fewer, the spread is little more than a guess.
MIN_BASELINE = 5
# 0.1 x 0.05 x 0.2 from a tree and a typed 0.001 differ in their last digit, and are one rating.
_SAME = 1e-9
_LARGEST_EXPONENT = 300


@dataclass(frozen=True)
class LimitSettings:
    """The limit is to lie above the share `coverage` of ordinary ratings, with `confidence`."""

    coverage: float = 0.95
    confidence: float = 0.95
    factor: Factor = "published"
    log: bool = False

    def __post_init__(self) -> None:
        for name, value in (
            (Message("coverage"), self.coverage),
            (Message("confidence"), self.confidence),
        ):
            if not 0.5 < value <= 0.9999:
                raise InputError(
                    Message(
                        "The %(name)s must be above 0.5 and at most 0.9999, not %(value)g.",
                        name=name,
                        value=value,
                    )
                )
        if self.factor not in ("published", "exact"):
            raise InputError(
                Message(
                    'The factor is "published" or "exact", not "%(factor)s".', factor=self.factor
                )
            )


@dataclass(frozen=True, kw_only=True)
class ControlLimit:
    """A limit with its working, or with None and the number of ratings `missing` for one.

    `size` ratings were used. If `log`, `mean` and `deviation` are of their base-10 logarithms, and
    `zeros_left_out` had none. `missing_for_log` more ratings above 0 are needed before logarithms,
    which were asked for, can be used. `centre` is the mean as a rating: geometric, if `log`.
    `inflated`: the highest rating is above the others' own limit, and more than doubles it.
    """

    size: int
    missing: int = 0
    limit: float | None = None
    centre: float | None = None
    mean: float | None = None
    deviation: float | None = None
    k: float | None = None
    log: bool = False
    zeros_left_out: int = 0
    missing_for_log: int = 0
    no_spread: bool = False
    inflated: bool = False

    @property
    def out_of_reach(self) -> bool:
        """Whether not even a certain accident would exceed the limit."""
        return self.limit is not None and not exceeds(1.0, self.limit)


def check_rating(rating: float) -> None:
    if not 0 <= rating <= 1:
        raise InputError(
            Message("A rating is a probability from 0 to 1, not %(rating).12g.", rating=rating)
        )


def tolerance_factor(size: int, settings: LimitSettings) -> float:
    """The number k of standard deviations between a baseline's mean and its limit.

    With r ratings, and Up and Ug the normal quantiles of the coverage and the confidence g:
    published, k = Up (1 + Ug / sqrt(2r) + (5 Ug^2 + 10) / (12 r)); exact, k = t / sqrt(r), where t
    is the g quantile of the noncentral t with r - 1 degrees of freedom and noncentrality
    Up sqrt(r).

    >>> [round(tolerance_factor(10, LimitSettings(factor=f)), 4) for f in ("published", "exact")]
    [2.5723, 2.911]
    """
    if size < 2:
        raise InputError(Message("A tolerance factor needs at least 2 ratings."))
    quantile = statistics.NormalDist().inv_cdf
    up, ug = quantile(settings.coverage), quantile(settings.confidence)
    if settings.factor == "published":
        return up * (1 + ug / math.sqrt(2 * size) + (5 * ug**2 + 10) / (12 * size))
    from scipy.stats import nct

    root = math.sqrt(size)
    return float(nct.ppf(settings.confidence, size - 1, up * root)) / root


def control_limit(baseline: Sequence[float], settings: LimitSettings) -> ControlLimit:
    """The baseline's mean plus k sample standard deviations, of the ratings or their logarithms.

    Too few ratings above 0 for logarithms give the plain limit, as a chart with none warns no one.
    """
    for rating in baseline:
        check_rating(rating)
    if len(baseline) < MIN_BASELINE:
        return ControlLimit(size=len(baseline), missing=MIN_BASELINE - len(baseline))
    positive = [rating for rating in baseline if rating > 0]
    log = settings.log and len(positive) >= MIN_BASELINE
    used = positive if log else baseline
    values = [math.log10(rating) if log else float(rating) for rating in used]
    no_spread = not exceeds(max(used), min(used))
    mean = statistics.mean(values)
    deviation = 0.0 if no_spread else statistics.stdev(values)
    k = tolerance_factor(len(used), settings)

    def as_rating(value: float) -> float:
        if no_spread:
            return float(max(used))
        return math.pow(10, min(value, _LARGEST_EXPONENT)) if log else value

    limit = as_rating(mean + k * deviation)
    rest = sorted(values)[:-1]
    limit_of_rest = as_rating(statistics.mean(rest) + k * statistics.stdev(rest))
    return ControlLimit(
        size=len(used),
        limit=limit,
        centre=as_rating(mean),
        mean=mean,
        deviation=deviation,
        k=k,
        log=log,
        zeros_left_out=len(baseline) - len(used),
        missing_for_log=MIN_BASELINE - len(positive) if settings.log and not log else 0,
        no_spread=no_spread,
        inflated=exceeds(max(used), limit_of_rest) and limit > 2 * limit_of_rest,
    )


def exceeds(rating: float, limit: float | None) -> bool:
    """Whether a rating is above a limit. One on the limit, to within rounding, is not."""
    return limit is not None and rating > limit and not math.isclose(rating, limit, rel_tol=_SAME)


def after_baseline(count: int, baseline: Sequence[int]) -> range:
    """The places, among `count` ratings in time order, of those that a limit judges."""
    return range(max(baseline, default=-1) + 1, count)


def precursors(ratings: Sequence[float], baseline: Sequence[int], limit: float | None) -> list[int]:
    """The places of the ratings, in time order, that follow the baseline's and exceed the limit."""
    for rating in ratings:
        check_rating(rating)
    later = after_baseline(len(ratings), baseline)
    return [place for place in later if exceeds(ratings[place], limit)]
