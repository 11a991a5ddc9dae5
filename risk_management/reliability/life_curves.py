"""The points of a life study's charts: the probability plot, reliability and hazard."""

from dataclasses import dataclass

import numpy as np

from ..synthesis.arrays import Floats
from .life_models import log_survival, standard_quantile
from .life_study import LifeStudy

Points = tuple[tuple[float, float], ...]

_CURVE_POINTS = 80
_MOST_MARKS = 400
_RARE = [digit * 10.0**power for power in range(-10, -1) for digit in (1, 2, 5)]
_PAPER_SHARES = (*_RARE, 0.1, 0.25, 0.5, 0.75, 0.9, 0.99)


@dataclass(frozen=True)
class Band:
    """What was `observed`, with the model's `fitted` line between its confidence bounds."""

    observed: Points
    fitted: Points
    lower: Points
    upper: Points


@dataclass(frozen=True)
class LifeCurves:
    """`paper` is on the model's probability paper, whose `ticks` pair a height with a share."""

    paper: Band
    logarithmic: bool
    ticks: Points
    reliability: Band
    hazard: Points


def points(x: Floats, y: Floats) -> Points:
    """Pairs of plain numbers, without those that cannot be drawn."""
    drawable = np.isfinite(x) & np.isfinite(y)
    return tuple(zip(x[drawable].tolist(), y[drawable].tolist(), strict=True))


def life_curves(study: LifeStudy) -> LifeCurves:
    model, survival, longest = study.model, study.survival, study.lives.longest
    family = model.family
    count = survival.times.size
    marks = np.linspace(0, count - 1, min(count, _MOST_MARKS)).round().astype(int)
    times, heights = survival.times[marks], standard_quantile(family, survival.plotted[marks])

    spaced = np.linspace if family == "normal" else np.geomspace
    span = spaced(times[0], longest, _CURVE_POINTS)
    lines = [model.standardised(span), *study.region.standardised_band(span)]
    paper = Band(points(times, heights), *(points(span, z) for z in lines))
    shares = np.array(_PAPER_SHARES)

    ages = np.linspace(0, longest, _CURVE_POINTS + 1)
    lowest, highest = study.region.standardised_band(ages)
    steps = np.array([0, *times, longest])
    reliability = Band(
        points(steps, survival.at(steps)),
        points(ages, model.reliability(ages)),
        *(points(ages, np.exp(log_survival(family, z))) for z in (highest, lowest)),
    )
    return LifeCurves(
        paper=paper,
        logarithmic=family != "normal",
        ticks=points(standard_quantile(family, shares), shares),
        reliability=reliability,
        hazard=points(ages[1:], model.hazard(ages[1:])),
    )
