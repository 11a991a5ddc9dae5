"""Maximum-likelihood fits to right-censored, grouped lives.

Each search runs on a function with one peak, so it cannot stop at a false one: the Weibull's on its
profile in the shape, the normal's and lognormal's on parameters in which the likelihood is concave.
"""

import math
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..messages import Message
from ..synthesis.arrays import Floats
from .life_models import (
    FAMILIES,
    FIXED_SHAPES,
    GAUSSIAN,
    Family,
    LifeModel,
    axis,
    log_density,
    log_survival,
    standard_hazard,
)
from .lives import Lives

_MAX_STEPS = 200


@dataclass(frozen=True)
class Fit:
    model: LifeModel
    log_likelihood: float

    @property
    def aic(self) -> float:
        """Akaike's criterion, 2k - 2 ln L. Lower is better."""
        return 2 * len(self.model.parameters) - 2 * self.log_likelihood


class Likelihood:
    """The log-likelihood around a model, in (a, b) with z = b·z₀ - a. The model is at (0, 1)."""

    def __init__(self, lives: Lives, model: LifeModel) -> None:
        z = model.standardised(lives.times)
        self.model = model
        self._failed, self._failed_counts = z[lives.failed], lives.counts[lives.failed]
        self._working, self._working_counts = z[~lives.failed], lives.counts[~lives.failed]
        self._failures = float(self._failed_counts.sum())
        # From the density of z to that of t.
        self._offset = -self._failures * math.log(model.spread)
        if model.family != "normal":
            self._offset -= float(self._failed_counts @ np.log(lives.times[lives.failed]))

    def at(self, a: float = 0.0, b: float = 1.0) -> float:
        if b <= 0:
            return -math.inf
        family = self.model.family
        with np.errstate(over="ignore"):
            failed = self._failed_counts @ log_density(family, b * self._failed - a)
            working = self._working_counts @ log_survival(family, b * self._working - a)
            return float(failed + working) + self._failures * math.log(b) + self._offset

    def model_at(self, a: float, b: float) -> LifeModel:
        spread = self.model.spread / b
        return LifeModel(self.model.family, self.model.location + a * spread, spread)

    def derivatives(self) -> tuple[Floats, Floats]:
        """The gradient and the observed information at the model."""
        z = np.concatenate([self._failed, self._working])
        counts = np.concatenate([self._failed_counts, self._working_counts])
        failed = np.arange(z.size) < self._failed.size
        hazard = standard_hazard(self.model.family, z)
        if self.model.family in GAUSSIAN:
            slope = np.where(failed, -z, -hazard)
            bend = np.where(failed, 1.0, np.clip(hazard * (hazard - z), 0, 1))
        else:
            slope, bend = failed - hazard, hazard
        slope, bend = counts * slope, counts * bend
        gradient = np.array([-slope.sum(), slope @ z + self._failures])
        mixed = -(bend @ z)
        return gradient, np.array([[bend.sum(), mixed], [mixed, bend @ (z * z) + self._failures]])


def fit(lives: Lives, family: Family) -> Fit:
    """The family's most likely model.

    >>> round(fit(Lives.of([10, 20, 30, 60], [1, 1, 1, 0]), "exponential").model.mean, 9)
    40.0
    """
    lives.check_fittable()
    model = _gaussian(lives, family) if family in GAUSSIAN else _weibull(lives, family)
    return Fit(model, Likelihood(lives, model).at())


def fit_all(lives: Lives) -> tuple[Fit, ...]:
    """Every family's fit, the lowest AIC first."""
    return tuple(sorted((fit(lives, family) for family in FAMILIES), key=lambda one: one.aic))


def _weibull(lives: Lives, family: Family) -> LifeModel:
    """For a shape β the best scale is known: η^β = Σ t^β / failures, summed over all lives."""
    # Measured from the longest life, no power can overflow.
    logs = np.log(lives.times / lives.longest)
    failures = lives.failures
    shape = FIXED_SHAPES.get(family) or _weibull_shape(
        logs, lives.counts, float((lives.counts * lives.failed) @ logs) / failures
    )
    total = float(lives.counts @ np.exp(shape * logs))
    location = math.log(lives.longest) + math.log(total / failures) / shape
    return LifeModel(family, location, 1 / shape)


def _weibull_shape(logs: Floats, counts: Floats, failed_mean: float) -> float:
    """The one root of Σ t^β ln t / Σ t^β - 1/β - (mean ln t of failures), which rises with β."""
    low, high = -1 / failed_mean, math.inf
    shape = 2 * low
    for _ in range(_MAX_STEPS):
        weights = counts * np.exp(shape * logs)
        total = float(weights.sum())
        mean = float(weights @ logs) / total
        excess = mean - 1 / shape - failed_mean
        step = excess / (float(weights @ (logs - mean) ** 2) / total + shape**-2)
        if min(abs(step), high - low) <= 1e-11 * shape:
            return shape - step
        low, high = (low, shape) if excess > 0 else (shape, high)
        # Newton's step, or half of the bracket if that would leave it.
        shape = shape - step if low < shape - step < high else math.sqrt(low * high)
    raise _no_maximum("Weibull")


def _gaussian(lives: Lives, family: Family) -> LifeModel:
    """Newton's method, halving any step that does not climb."""
    y = axis(family, lives.times)
    centre = float(np.average(y, weights=lives.counts * lives.failed))
    # A part withdrawn early says next to nothing about the spread.
    telling = lives.counts * (lives.failed | (y > centre))
    model = LifeModel(family, centre, math.sqrt(np.average((y - centre) ** 2, weights=telling)))
    likelihood = Likelihood(lives, model)
    for _ in range(_MAX_STEPS):
        gradient, information = likelihood.derivatives()
        step = np.linalg.solve(information, gradient)
        height = likelihood.at()
        if gradient @ step <= 1e-13 * (abs(height) + lives.failures):
            return likelihood.model_at(float(step[0]), float(1 + step[1]))
        while likelihood.at(step[0], 1 + step[1]) < height:
            step /= 2
        higher = Likelihood(lives, likelihood.model_at(float(step[0]), float(1 + step[1])))
        if higher.at() <= height:
            # What is left of the climb is finer than a float can tell.
            return likelihood.model
        likelihood = higher
    raise _no_maximum(family)


def _no_maximum(family: str) -> InputError:
    return InputError(
        Message(
            "No %(family)s distribution could be fitted to these lives. Check their times.",
            family=family,
        )
    )
