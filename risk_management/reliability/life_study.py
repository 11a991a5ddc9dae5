"""A whole life study: the fits, the one to plan with, its figures, and what to beware of."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

import numpy as np

from .life_bounds import Estimate, Region, confidence_region
from .life_fitting import Fit, fit_all
from .life_models import Family, LifeModel
from .life_table import Survival, kaplan_meier
from .lives import Lives
from .trend import Trend, find_trend

Pattern = Literal["wearing_out", "random", "early_failures"]
Caution = Literal["trend", "few_failures", "few_times", "poor_fit", "negative_ages", "extrapolated"]

FEW_FAILURES = 10
# Models this close in AIC fit equally well, as far as the lives can tell.
AIC_MARGIN = 2
# A normal distribution that puts more than this below age zero describes no real part.
NEGATIVE_SHARE = 0.01


@dataclass(frozen=True, kw_only=True, eq=False)
class LifeStudy:
    """`fits` has the lowest AIC first. `region.model` gives the figures, and `choice` says why.

    `shape` is always the Weibull's, as its bounds decide the `pattern`.
    """

    lives: Lives
    survival: Survival
    fits: tuple[Fit, ...]
    region: Region
    choice: Literal["asked", "best", "as_good", "best_possible"]
    shape: Estimate
    pattern: Pattern
    b10: Estimate
    mean_life: Estimate
    trend: Trend | None
    cautions: tuple[Caution, ...]

    @property
    def model(self) -> LifeModel:
        return self.region.model

    def largest_gap(self, model: LifeModel) -> float:
        """Kolmogorov and Smirnov's distance between a model and the Kaplan-Meier curve."""
        fitted = model.reliability(self.survival.times)
        return float(np.abs([fitted - self.survival.before, fitted - self.survival.after]).max())


def study_lives(
    lives: Lives, family: Family | None = None, in_order: Iterable[Lives] = ()
) -> LifeStudy:
    """`in_order` gives the same lives machine by machine, in order of time, to test for a trend.

    Unless a `family` is asked for, the Weibull gives the figures if no other is clearly better.
    The exponential and Rayleigh never are, and their bounds would hide the doubt about the shape.
    """
    fits = fit_all(lives)
    by_family = {fit.model.family: fit for fit in fits}
    weibull = by_family["weibull"]
    best = next(fit for fit in fits if not _has_negative_ages(fit.model))
    clearly_better = best.model.family in ("normal", "lognormal") and (
        best.aic < weibull.aic - AIC_MARGIN
    )
    used = by_family[family] if family else best if clearly_better else weibull
    choice: Literal["asked", "best", "as_good", "best_possible"]
    if family or used is fits[0]:
        choice = "asked" if family else "best"
    else:
        choice = "as_good" if best is fits[0] else "best_possible"

    weibull_region = confidence_region(lives, weibull.model)
    region = weibull_region if used is weibull else confidence_region(lives, used.model)
    shape = weibull_region.parameter("shape")
    survival, trend = kaplan_meier(lives), find_trend(in_order)
    # Mid-step positions, as rounded times would make any model look far off the corners.
    gap = np.abs(used.model.unreliability(survival.times) - survival.plotted).max()
    cautions: dict[Caution, bool] = {
        "trend": trend is not None and trend.direction != "none",
        "few_failures": lives.failures < FEW_FAILURES,
        "few_times": survival.times.size < 3,
        # Kolmogorov's 5% limit. It is lenient for a fitted model, so only a plain misfit passes it.
        "poor_fit": gap > 1.36 / math.sqrt(lives.failures),
        "negative_ages": _has_negative_ages(used.model),
        "extrapolated": used.model.mean > lives.longest,
    }
    return LifeStudy(
        lives=lives,
        survival=survival,
        fits=fits,
        region=region,
        choice=choice,
        shape=shape,
        pattern=_pattern(shape),
        b10=region.estimate(lambda model: model.quantile(0.1)),
        mean_life=region.estimate(lambda model: model.mean),
        trend=trend,
        cautions=tuple(name for name, applies in cautions.items() if applies),
    )


def _has_negative_ages(model: LifeModel) -> bool:
    return bool(model.unreliability(0.0) > NEGATIVE_SHARE)


def _pattern(shape: Estimate) -> Pattern:
    if shape.lower > 1:
        return "wearing_out"
    return "early_failures" if shape.upper < 1 else "random"
