"""Likelihood-ratio confidence bounds, which stay sensible with few failures and heavy censoring.

The models whose log-likelihood is within χ²(1) / 2 of the maximum form a convex region. A figure's
bounds are its lowest and highest values on the edge of that region.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np
from numpy.typing import ArrayLike

from ..synthesis.arrays import Floats
from .life_fitting import Likelihood
from .life_models import FIXED_SHAPES, LifeModel
from .lives import Lives

CONFIDENCE = 0.95
_DEVIATE = NormalDist().inv_cdf((1 + CONFIDENCE) / 2)
# The edge is found in this many directions, and interpolated to so many points.
_RAYS, _POINTS = 96, 720


@dataclass(frozen=True)
class Estimate:
    value: float
    lower: float
    upper: float


@dataclass(frozen=True)
class Region:
    """A fitted model, and the models on the edge of its confidence region."""

    model: LifeModel
    edge: tuple[LifeModel, ...]

    def estimate(self, figure: Callable[[LifeModel], float]) -> Estimate:
        values = [figure(model) for model in self.edge]
        return Estimate(figure(self.model), min(values), max(values))

    def parameter(self, name: str) -> Estimate:
        return self.estimate(lambda model: model.parameters[name])

    def standardised_band(self, times: ArrayLike) -> tuple[Floats, Floats]:
        """The lowest and highest z at each time. They bound the share that has failed."""
        values = np.array([model.standardised(times) for model in self.edge])
        return values.min(axis=0), values.max(axis=0)


def confidence_region(lives: Lives, model: LifeModel) -> Region:
    """`model` must be the maximum-likelihood fit to these lives."""
    likelihood = Likelihood(lives, model)
    _, information = likelihood.derivatives()
    if model.family in FIXED_SHAPES:
        rays = np.array([[-1.0, 0.0], [1.0, 0.0]]) / math.sqrt(information[0, 0])
        radii = np.array([_radius(likelihood, ray) for ray in rays])
    else:
        # In these axes the region is nearly a circle, however the parameters are correlated.
        axes = np.linalg.inv(np.linalg.cholesky(information))
        found = [_radius(likelihood, ray) for ray in _circle(_RAYS) @ axes]
        radii = _POINTS / _RAYS * np.fft.irfft(np.fft.rfft(found), _POINTS)
        rays = _circle(_POINTS) @ axes
    steps = (radii[:, None] * rays).tolist()
    return Region(model, tuple(likelihood.model_at(a, 1 + b) for a, b in steps))


def _circle(count: int) -> Floats:
    angles = np.linspace(0, 2 * math.pi, count, endpoint=False)
    return np.column_stack([np.cos(angles), np.sin(angles)])


def _radius(likelihood: Likelihood, ray: Floats) -> float:
    from scipy.optimize import brentq

    peak = likelihood.at()

    def beyond(radius: float) -> float:
        drop = peak - likelihood.at(radius * ray[0], 1 + radius * ray[1])
        return math.sqrt(2 * min(max(drop, 0), 100)) - _DEVIATE

    outside = 1.25 * _DEVIATE
    while beyond(outside) < 0:
        outside *= 2
    return float(brentq(beyond, 0, outside, xtol=1e-7))
