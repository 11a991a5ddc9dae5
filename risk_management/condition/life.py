"""Remaining life by the rule of thickness monitoring: the faster of two rates governs.

The rule is that of API 510 and 570, as secondary sources give it. Times are in any one unit.
"""

from dataclasses import dataclass, fields
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import InputError
from ..messages import Message
from .lines import Indexes, fit_lines, student
from .shapes import Floats, Shape, to_scale

Verdict = Literal["too_few", "no_trend", "noise", "unsure", "trend", "past"]
Basis = Literal["long", "short", "bend"]
# Above this many readings, single ones say little, and rates come from fitted lines.
DENSE = 30
RECENT = 10
# A reading closer than this share of the usual spacing gives no short-term rate.
CLOSE = 0.25
# Readings bend if each of the last two rates is this many times the one before.
BENDING = 1.05


@dataclass(frozen=True)
class Life:
    """When a series reaches its limit, in the unit of its times; None if it does not head there.

    Only the verdict "trend" is a confident date. `basis` names the rate that governs. Rates are
    toward the limit and on the shape's scale, as are `slope` and `intercept` of the least-squares
    line. The true rate probably lies from `slowest` to `fastest`. `direction` is 1 for an upper
    limit and -1 for a lower one.
    """

    verdict: Verdict
    basis: Basis
    readings: int
    direction: int
    last_at: float
    last_value: float
    remaining: float | None
    reaches_limit_at: float | None
    next_reading_at: float | None
    long_rate: float | None
    short_rate: float | None
    rate: float | None
    slowest: float | None
    fastest: float | None
    slope: float | None
    intercept: float | None


@dataclass(frozen=True)
class Lives:
    """`Life` for many series: an array for each of its fields, with NaN for None."""

    columns: dict[str, NDArray[np.generic]]

    def __len__(self) -> int:
        return len(self.columns["verdict"])

    def __getitem__(self, place: int) -> Life:
        values = {f.name: self.columns[f.name][place].item() for f in fields(Life)}
        return Life(**{name: None if v != v else v for name, v in values.items()})  # type: ignore[arg-type]


def remaining_life(
    times: ArrayLike,
    values: ArrayLike,
    limit: float,
    shape: Shape = "steady",
    *,
    direction: int = 0,
    precision: float = 0,
) -> Life:
    """One series. A change of no more than `precision`, in the readings' unit, counts as none.

    With no `direction`, the limit is approached from the side of the first reading.

    >>> life = remaining_life([0, 5, 10], [0.5, 0.425, 0.4], limit=0.2)
    >>> round(life.remaining, 6), round(life.next_reading_at, 6)
    (20.0, 20.0)
    """
    series = np.zeros(np.size(times), dtype=np.intp)
    return remaining_lives(
        series, times, values, limit, shape, direction=direction, precision=precision
    )[0]


def remaining_lives(
    series: ArrayLike,
    times: ArrayLike,
    values: ArrayLike,
    limit: ArrayLike,
    shape: Shape = "steady",
    *,
    direction: ArrayLike = 0,
    precision: ArrayLike = 0,
) -> Lives:
    """Many series at once. `series` numbers each reading's from 0, with none left out.

    `limit`, `direction` and `precision` are each one value, or one for each series.
    """
    numbers, x = np.asarray(series, dtype=np.intp), np.asarray(times, dtype=float)
    readings = np.asarray(values, dtype=float)
    if not (len(x) and numbers.shape == x.shape == readings.shape and np.isfinite(x).all()):
        raise InputError(Message("Each reading needs a time and a value."))
    if numbers.min() < 0 or not np.bincount(numbers).all():
        raise InputError(Message("Number the series from 0, with none left out."))
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        return _Series(numbers, x, readings, limit, shape, direction).lives(np.asarray(precision))


class _Series:
    """The readings in order, as `damage`: on the shape's scale, and rising toward the limit."""

    def __init__(
        self,
        series: Indexes,
        times: Floats,
        values: Floats,
        limit: ArrayLike,
        shape: Shape,
        direction: ArrayLike,
    ) -> None:
        self.shape, self.size = shape, np.bincount(series)
        self.last = np.cumsum(self.size) - 1
        self.first = self.last - self.size + 1
        order = np.lexsort((times, series))
        side = np.where(np.asarray(limit) >= values[order][self.first], 1, -1)
        self.sign = np.where(direction, direction, side)
        # Of readings at one time, the worst comes last.
        order = np.lexsort((self.sign[series] * values, times, series))
        self.series, self.times, self.values = series[order], times[order], values[order]
        self.damage = self.sign[self.series] * to_scale(self.values, shape)
        self.distance = self.sign * to_scale(limit, shape) - self.damage[self.last]
        self.from_end = self.last[self.series] - np.arange(len(times))
        self.span = self.times[self.last] - self.times[self.first]

    def rate(self, start: Indexes, end: Indexes, precision: Floats) -> Floats:
        """NaN between readings at one time, and 0 between those that differ too little."""
        time = self.times[end] - self.times[start]
        differs = np.abs(self.values[end] - self.values[start]) > precision * (1 + 1e-9)
        return np.where(time > 0, differs * (self.damage[end] - self.damage[start]) / time, np.nan)

    def before(self, end: Indexes) -> Indexes:
        """The latest reading that is not too close before `end`; failing that, the first."""
        gap = CLOSE * self.span / np.maximum(self.size - 1, 1)
        early = self.times < (self.times[end] - gap)[self.series]
        earlier = np.bincount(self.series[early], minlength=len(end))
        return self.first + np.maximum(earlier - 1, 0)

    def lives(self, precision: Floats) -> Lives:
        count, dense = len(self.size), self.size > DENSE
        whole, earlier, recent = (
            fit_lines(self.times, self.damage, self.series, used, count)
            for used in (self.from_end >= 0, self.from_end > 0, self.from_end < RECENT)
        )
        previous = self.before(self.last)
        long, short = (self.rate(start, self.last, precision) for start in (self.first, previous))
        backwards = (np.diff(self.damage, append=0) < 0) & (self.from_end > 0)
        one_way = np.bincount(self.series[backwards], minlength=count) == 0
        clear = (long > 0) & (one_way | (whole.slope > whole.margin(0.95)))
        step = self.damage[self.last] - self.damage[previous]
        noise = student(earlier.freedom, 0.9995) * earlier.scatter * np.sqrt(2)
        sudden = ~dense & (short > 0) & (earlier.freedom > 0) & (step > noise)
        lately = dense & (recent.slope > recent.margin(0.9995))
        clear &= ~dense | (whole.slope > whole.margin(0.9995))
        long = np.where(dense, whole.slope, long)
        short = np.where(dense, np.where(lately, recent.slope, np.nan), short)
        rate = np.where(clear | sudden | lately, np.fmax(long, short), np.nan)
        remaining = self.distance / rate
        bent = np.where(dense, np.nan, self.life_if_bending(previous, short, precision))
        bends = bent < remaining
        # A reading that has stood on the limit from the start, such as no wear, has not reached it.
        past = (self.distance < 0) | ((self.distance == 0) & (long > 0))
        remaining = np.where(past, 0, np.where(bends, bent, remaining))
        rate = np.where(bends & ~past, self.distance / remaining, rate)
        verdict = np.select(
            [past, ~(self.span > 0), (clear & (self.size > 2)) | lately, rate > 0, long > 0],
            ["past", "too_few", "trend", "unsure", "noise"],
            "no_trend",
        )
        margin, last_at = np.nan_to_num(whole.margin(0.95), posinf=0), self.times[self.last]
        return Lives(
            {
                "verdict": verdict,
                "basis": np.select([bends, short > long], ["bend", "short"], "long"),
                "readings": self.size,
                "direction": self.sign,
                "last_at": last_at,
                "last_value": self.values[self.last],
                "remaining": remaining,
                "reaches_limit_at": last_at + remaining,
                "next_reading_at": last_at + remaining / 2,
                "long_rate": long,
                "short_rate": short,
                "rate": rate,
                "slowest": np.clip(whole.slope - margin, 0, rate),
                "fastest": np.maximum(whole.slope + margin, rate),
                "slope": self.sign * whole.slope,
                "intercept": self.sign * whole.intercept,
            }
        )

    def life_if_bending(self, previous: Indexes, short: Floats, precision: Floats) -> Floats:
        """If the last three rates rise, the rate is taken to go on rising with the damage."""
        second = self.before(previous)
        third = self.before(second)
        middle, oldest = self.rate(second, previous, precision), self.rate(third, second, precision)
        bends = (oldest > 0) & (middle > BENDING * oldest) & (short > BENDING * middle)
        # Each rate is that at the middle of its step.
        damage = self.damage
        growth = 2 * (short - middle) / (damage[self.last] - damage[second])
        now = short + growth * (damage[self.last] - damage[previous]) / 2
        life = np.log1p(growth * self.distance / now) / growth
        return np.where(bends & (self.shape == "steady"), life, np.nan)
