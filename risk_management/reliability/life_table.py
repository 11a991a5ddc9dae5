"""What the lives show without any model: the Kaplan-Meier curve and the life table."""

import math
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..messages import Message
from ..synthesis.arrays import Floats
from .lives import Lives

MAX_CLASSES = 200
_USUAL_CLASSES = 10


@dataclass(frozen=True, eq=False)
class Survival:
    """The share still working just `before` and just `after` each time at which parts failed."""

    times: Floats
    before: Floats
    after: Floats

    @property
    def plotted(self) -> Floats:
        """The share failed at the middle of each step, where a probability plot puts its point."""
        return 1 - (self.before + self.after) / 2

    def at(self, times: Floats) -> Floats:
        steps: Floats = np.append(1.0, self.after)[np.searchsorted(self.times, times, "right")]
        return steps


@dataclass(frozen=True)
class LifeClass:
    """Ages above `start`, up to and including `end`. `reliability` holds at the end."""

    start: float
    end: float
    entering: int
    failures: int
    censored: int
    reliability: float
    density: float
    hazard: float


def kaplan_meier(lives: Lives) -> Survival:
    """A part last seen working at the age at which another failed counts as having outlived it."""
    times, place = np.unique(lives.times, return_inverse=True)
    failures = np.bincount(place, lives.counts * lives.failed)
    at_risk = np.cumsum(np.bincount(place, lives.counts)[::-1])[::-1]
    steps = failures > 0
    after = np.cumprod(1 - failures[steps] / at_risk[steps], dtype=np.float64)
    return Survival(times[steps], np.append(1.0, after)[:-1], after)


def round_step(rough: float) -> float:
    """The nearest of 1, 2 or 5 times a power of ten.

    >>> round_step(44), round_step(0.13)
    (50.0, 0.1)
    """
    power = math.floor(math.log10(rough))
    steps = (float(f"{digit}e{power}") for digit in (1, 2, 5, 10))
    return min(steps, key=lambda step: abs(math.log(step / rough)))


def life_table(lives: Lives, width: float | None = None, start: float = 0) -> tuple[LifeClass, ...]:
    """Classes of one `width` from `start`; lives up to `start` get a class of their own.

    Density = (R at the start - R at the end) / width, and hazard = density / R at the start, with
    Kaplan-Meier's R. Without censoring these are the usual counts over all parts and over those
    entering the class.
    """
    width = round_step(lives.longest / _USUAL_CLASSES) if width is None else width
    if not (0 < width < math.inf and 0 <= start < lives.longest):
        raise InputError(
            Message(
                "The life table's classes need a width above zero, and a start from zero to below "
                "the longest life."
            )
        )
    if (lives.longest - start) / width > MAX_CLASSES:
        raise InputError(
            Message(
                "A width of %(width)g gives more than %(max_classes)s classes. Widen it.",
                width=width,
                max_classes=MAX_CLASSES,
            )
        )
    # Rounded, so that a life of 0.9 is in the class that ends at 3 × 0.3.
    steps = range(math.ceil((lives.longest - start) / width) + 2)
    edges = np.array([float(f"{start + step * width:.15g}") for step in steps])
    edges = edges[: np.searchsorted(edges, lives.longest) + 1]
    if lives.times.min() <= start:
        edges = np.append(0.0, edges)
    place = np.searchsorted(edges, lives.times) - 1
    leaving = np.bincount(place, lives.counts)
    failures = np.bincount(place, lives.counts * lives.failed)
    entering = np.cumsum(leaving[::-1])[::-1]
    reliability = kaplan_meier(lives).at(edges)
    density = (reliability[:-1] - reliability[1:]) / np.diff(edges)
    return tuple(
        LifeClass(
            start=float(edges[i]),
            end=float(edges[i + 1]),
            entering=int(entering[i]),
            failures=int(failures[i]),
            censored=int(leaving[i] - failures[i]),
            reliability=float(reliability[i + 1]),
            density=float(density[i]),
            hazard=float(density[i] / reliability[i]),
        )
        for i in range(leaving.size)
    )
