"""The five life distributions, as one location-scale model.

With y = ln t (y = t for the normal), z = (y - location) / spread follows the smallest extreme value
distribution (Weibull, Rayleigh, exponential) or the standard normal one (normal, lognormal).
"""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..messages import Message
from ..synthesis.arrays import Floats
from .lives import LONGEST, SHORTEST

Family = Literal["exponential", "rayleigh", "weibull", "normal", "lognormal"]
FAMILIES: tuple[Family, ...] = ("exponential", "rayleigh", "weibull", "normal", "lognormal")
# These two are the Weibull with its shape fixed.
FIXED_SHAPES: dict[Family, float] = {"exponential": 1.0, "rayleigh": 2.0}
GAUSSIAN = ("normal", "lognormal")
_SHAPES = (0.01, 1000)


def floats(values: ArrayLike) -> Floats:
    return np.asarray(values, dtype=float)


def _exp(values: ArrayLike) -> Floats:
    """Far tails overflow to infinity, which is the right limit."""
    with np.errstate(over="ignore"):
        return floats(np.exp(values))


def axis(family: Family, times: ArrayLike) -> Floats:
    """Times on the scale on which the family is a location-scale one."""
    with np.errstate(divide="ignore"):
        return floats(times if family == "normal" else np.log(times))


def log_survival(family: Family, z: Floats) -> Floats:
    if family not in GAUSSIAN:
        return -_exp(z)
    from scipy.special import log_ndtr

    return floats(log_ndtr(-z))


def log_density(family: Family, z: Floats) -> Floats:
    return -(z * z + math.log(2 * math.pi)) / 2 if family in GAUSSIAN else z - _exp(z)


def standard_hazard(family: Family, z: Floats) -> Floats:
    if family not in GAUSSIAN:
        return _exp(z)
    from scipy.special import erfcx

    return floats(math.sqrt(2 / math.pi) / erfcx(z / math.sqrt(2)))


def standard_quantile(family: Family, shares: ArrayLike) -> Floats:
    """The z by which these shares have failed: the vertical axis of probability paper."""
    if family not in GAUSSIAN:
        return floats(np.log(-np.log1p(-floats(shares))))
    from scipy.special import ndtri

    return floats(ndtri(shares))


@dataclass(frozen=True)
class LifeModel:
    """One distribution of lives. Times are in whatever unit the lives were."""

    family: Family
    location: float
    spread: float

    @classmethod
    def of(cls, family: Family, scale: float, shape: float | None = None) -> "LifeModel":
        """A model from the `parameters` by which it is published; not the normal."""
        shape = FIXED_SHAPES.get(family, shape)
        if family == "normal":
            raise InputError(
                Message("A normal distribution has no shape and scale. Fit it to lives.")
            )
        if shape is None or not _SHAPES[0] <= shape <= _SHAPES[1]:
            raise InputError(
                Message(
                    "The shape must be between %(least)s and %(most)s.",
                    least=_SHAPES[0],
                    most=_SHAPES[1],
                )
            )
        if not SHORTEST <= scale <= LONGEST:
            raise InputError(
                Message(
                    "The scale must be between %(shortest)g and %(longest)g.",
                    shortest=SHORTEST,
                    longest=LONGEST,
                )
            )
        location = math.log(scale * math.sqrt(2) if family == "rayleigh" else scale)
        return cls(family, location, shape if family == "lognormal" else 1 / shape)

    @property
    def parameters(self) -> dict[str, float]:
        """The scale is the Weibull's η, the exponential's mean, the Rayleigh's σ or the
        lognormal's median. The lognormal's shape is the standard deviation of ln t."""
        if self.family == "normal":
            return {"mean": self.location, "standard_deviation": self.spread}
        scale = float(_exp(self.location))
        if self.family in FIXED_SHAPES:
            return {"scale": scale / math.sqrt(2) if self.family == "rayleigh" else scale}
        shape = self.spread if self.family == "lognormal" else 1 / self.spread
        return {"shape": shape, "scale": scale}

    @property
    def mean(self) -> float:
        if self.family == "normal":
            return self.location
        if self.family == "lognormal":
            return float(_exp(self.location + self.spread**2 / 2))
        return float(_exp(self.location + math.lgamma(1 + self.spread)))

    @property
    def can_wear(self) -> bool:
        """Whether the hazard ever rises with age."""
        return self.family in GAUSSIAN or self.spread < 1

    def standardised(self, times: ArrayLike) -> Floats:
        return (axis(self.family, times) - self.location) / self.spread

    def time_at(self, z: ArrayLike) -> Floats:
        y = self.location + self.spread * floats(z)
        return y if self.family == "normal" else _exp(y)

    def quantile(self, share: float) -> float:
        """The age by which this share has failed; B10 is `quantile(0.1)`."""
        return float(self.time_at(standard_quantile(self.family, share)))

    def reliability(self, times: ArrayLike) -> Floats:
        return _exp(log_survival(self.family, self.standardised(times)))

    def unreliability(self, times: ArrayLike) -> Floats:
        return floats(-np.expm1(log_survival(self.family, self.standardised(times))))

    def hazard(self, times: ArrayLike) -> Floats:
        """Failures per unit of time among the parts that have reached these ages, all above 0."""
        rate = standard_hazard(self.family, self.standardised(times)) / self.spread
        return rate if self.family == "normal" else rate / floats(times)

    def mean_up_to(self, times: ArrayLike) -> Floats:
        """M(T), the integral of R from 0 to T: the mean service of a part replaced at age T."""
        from scipy.special import gammainc, ndtr

        z = self.standardised(times)
        if self.family == "normal":
            ends = self.standardised(0.0), z
            bell = [_exp(log_density("normal", end)) for end in ends]
            of_failed = self.mean * (ndtr(z) - ndtr(ends[0])) + self.spread * (bell[0] - bell[1])
        elif self.family == "lognormal":
            of_failed = self.mean * ndtr(z - self.spread)
        else:
            of_failed = self.mean * gammainc(1 + self.spread, _exp(z))
        return floats(of_failed + floats(times) * self.reliability(times))

    @property
    def mean_service(self) -> float:
        """M(∞). It is the mean, except that the normal's lives below zero count as zero."""
        return float(self.mean_up_to(self.time_at(40))) if self.family == "normal" else self.mean
