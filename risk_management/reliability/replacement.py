"""The age at which to replace a part: by cost, by availability, or by a compromise.

A part is replaced at age T or when it fails, whichever comes first, and is then as good as new.
Whatever is lost each time, money or hours, is then lost at the long-run rate
(planned · R(T) + failure · F(T)) / M(T), where M is the integral of R from 0 to T.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..messages import Message
from ..synthesis.arrays import Floats
from .life_curves import Points, points
from .life_models import GAUSSIAN, LifeModel, floats
from .life_study import LifeStudy
from .life_table import round_step

Criterion = Literal["cost", "availability", "compromise"]
CRITERIA: tuple[Criterion, ...] = ("cost", "availability", "compromise")
Reason = Literal["no_wear", "prevention_too_dear", "no_saving"]
Curve = Callable[[ArrayLike], Floats]

# An optimum that gains less than this share lies where next to no part is left to replace.
LEAST_SAVING = 0.001
PAPER_GRID_POINTS = 7
_RANGE = (1e-9, 1e15)


@dataclass(frozen=True, kw_only=True)
class Terms:
    """What a planned replacement and a failure each cost, and the hours for which each stops work.

    Without the hours only cost is optimised. `up_hours` are the hours for which the machine is up,
    running or standing by, in one unit of life. `form` "paper" takes availability and the
    compromise from Ristić et al. (2022), whose score is normalised over seven `grid_step`s.
    """

    preventive_cost: float
    corrective_cost: float
    preventive_hours: float | None = None
    repair_hours: float | None = None
    up_hours: float = 1.0
    availability_weight: float = 0.5
    form: Literal["renewal", "paper"] = "renewal"
    grid_step: float | None = None

    def __post_init__(self) -> None:
        for name, value in {
            Message("The cost of a planned replacement"): self.preventive_cost,
            Message("The cost of a failure"): self.corrective_cost,
            Message("The downtime of a planned replacement"): self.preventive_hours,
            Message("The downtime of a failure"): self.repair_hours,
            Message("The time up per unit of life"): self.up_hours,
            Message("The step of the grid"): self.grid_step,
        }.items():
            if value is not None:
                _check_amount(name, value)
        if (self.preventive_hours is None) != (self.repair_hours is None):
            raise InputError(
                Message("Give the downtime of both a planned replacement and a failure.")
            )
        if not 0 <= self.availability_weight <= 1:
            raise InputError(
                Message("The weight of availability must be from 0 to 1 (0% to 100%).")
            )

    @property
    def common_ratio(self) -> float | None:
        """How many times worse a failure is, if that is the same in money and in downtime.

        Downtime is then a fixed multiple of cost at every interval, so the optima coincide.
        The paper's availability is another formula, and has an optimum of its own.
        """
        if self.form == "paper" or not (self.preventive_hours and self.repair_hours):
            return None
        ratio = self.corrective_cost / self.preventive_cost
        return ratio if math.isclose(ratio, self.repair_hours / self.preventive_hours) else None


@dataclass(frozen=True)
class Outcome:
    """The long run at one `interval`; None is running to failure.

    `failing` is the share of parts that fail first. `availability` is always the renewal
    formula's, so that outcomes can be compared; the paper's own figure stands beside it.
    """

    interval: float | None
    cost_rate: float
    failing: float
    availability: float | None
    paper_availability: float | None = None

    def saving(self, against: "Outcome") -> float:
        """The share of the other's cost that this avoids; negative if this costs more."""
        return 1 - self.cost_rate / against.cost_rate


@dataclass(frozen=True)
class Optimum:
    """`reason` says why to run to failure. `on_grid` is the best of the paper's seven intervals."""

    outcome: Outcome
    reason: Reason | None
    curve: Points
    on_grid: float | None = None


@dataclass(frozen=True)
class Replacement:
    """The optimum by each criterion that the terms allow, and what to compare it with."""

    optima: dict[Criterion, Optimum]
    run_to_failure: Outcome
    current: Outcome | None


class _Loss(NamedTuple):
    planned: float
    failure: float

    def rate(self, model: LifeModel, ages: ArrayLike) -> Floats:
        lost = self.planned * model.reliability(ages) + self.failure * model.unreliability(ages)
        return lost / model.mean_up_to(ages)

    def best(self, model: LifeModel, wears: bool) -> tuple[float | None, float, Reason | None]:
        """The age with the lowest rate, and that rate."""
        unplanned = self.failure / model.mean_service
        if not wears:
            return None, unplanned, "no_wear"
        if self.planned >= self.failure:
            return None, unplanned, "prevention_too_dear"
        age = _peak(model, lambda ages: -self.rate(model, ages))
        rate = float(self.rate(model, age))
        if rate > (1 - LEAST_SAVING) * unplanned:
            return None, unplanned, "no_saving"
        return age, rate, None


def up_hours(unit: str, standby_ratio: float = 0, speed: float | None = None) -> float:
    """The hours up in one "day", "km" or operating hour of life, standing by included."""
    if unit == "day":
        return 24.0
    if not 0 <= standby_ratio <= _RANGE[1]:
        raise InputError(Message("The hours of standby per hour of running cannot be negative."))
    if unit != "km":
        return 1 + standby_ratio
    if not speed or not speed > 0:
        raise InputError(
            Message("Give the mean speed, to weigh lives in kilometres against hours down.")
        )
    return (1 + standby_ratio) / speed


def outcome(model: LifeModel, terms: Terms, interval: float | None) -> Outcome:
    """Cost per unit of life, and availability = up / (up + down), at one interval."""
    if interval is not None:
        _check_amount(Message("An interval"), interval)

    def rate(loss: _Loss) -> float:
        if interval is None:
            return loss.failure / model.mean_service
        return float(loss.rate(model, interval))

    down = _downtime(terms)
    paper = None
    if down and interval and terms.form == "paper":
        paper = float(_paper_availability(model, terms, down, interval))
    return Outcome(
        interval=interval,
        cost_rate=rate(_Loss(terms.preventive_cost, terms.corrective_cost)),
        failing=1.0 if interval is None else float(model.unreliability(interval)),
        availability=terms.up_hours / (terms.up_hours + rate(down)) if down else None,
        paper_availability=paper,
    )


def optimise(
    life: LifeModel | LifeStudy, terms: Terms, current: float | None = None
) -> Replacement:
    """The best interval for a model or a study's, beside the `current` one if there is one.

    Lives with a Weibull shape of 1 or less are run to failure, whichever model describes them.
    """
    model = life if isinstance(life, LifeModel) else life.model
    wears = model.can_wear and (isinstance(life, LifeModel) or life.shape.value > 1)
    if not model.mean_service < 1e200:
        raise InputError(
            Message("These lives are too scattered to have a mean, or a cost per unit of life.")
        )
    cost = _Loss(terms.preventive_cost, terms.corrective_cost)
    best = {"cost": cost.best(model, wears)}
    curves: dict[Criterion, Curve] = {"cost": lambda ages: cost.rate(model, ages)}
    if down := _downtime(terms):
        best["availability"] = down.best(model, wears)
        # Each loss counts as a multiple of its own least, so that the weights mean what they say.
        per_hour = terms.availability_weight / best["availability"][1]
        per_cost = (1 - terms.availability_weight) / best["cost"][1]
        mixed = _Loss(*(per_hour * h + per_cost * c for h, c in zip(down, cost, strict=True)))
        best["compromise"] = mixed.best(model, wears)
        curves["availability"] = lambda ages: 1 / (1 + down.rate(model, ages) / terms.up_hours)
        curves["compromise"] = lambda ages: 1 / mixed.rate(model, ages)

    intervals = {criterion: best[criterion][0] for criterion in curves}
    on_grid = {}
    if terms.form == "paper":
        step = terms.grid_step or round_step(model.mean_service / (PAPER_GRID_POINTS + 1))
        grid = step * np.arange(1.0, PAPER_GRID_POINTS + 1)
        if down:
            curves.update(_paper_curves(model, terms, down, curves["cost"], grid))
        for criterion, curve in curves.items():
            # The paper's availability has a peak even where age does not matter.
            if intervals[criterion] is None:
                continue
            values = -curve(grid) if criterion == "cost" else curve(grid)
            on_grid[criterion] = float(grid[values.argmax()])
            if criterion != "cost":
                intervals[criterion] = _peak(model, curve)

    now = None if current is None else outcome(model, terms, current)
    ages = _chart_ages(model, [*intervals.values(), current])
    optima = {
        criterion: Optimum(
            outcome(model, terms, intervals[criterion]),
            best[criterion][2],
            points(ages, curve(ages)),
            on_grid.get(criterion),
        )
        for criterion, curve in curves.items()
    }
    return Replacement(optima, outcome(model, terms, None), now)


def interval_cautions(
    study: LifeStudy, interval: float | None
) -> tuple[Literal["unproven_wear", "beyond_lives"], ...]:
    """What weakens this interval, beyond the study's own cautions."""
    cautions: list[Literal["unproven_wear", "beyond_lives"]] = []
    if interval and study.pattern != "wearing_out":
        cautions.append("unproven_wear")
    if interval and interval > study.lives.longest:
        cautions.append("beyond_lives")
    return tuple(cautions)


def _check_amount(name: str, value: float) -> None:
    if not value > 0:
        raise InputError(Message("%(name)s must be above zero.", name=name))
    if not _RANGE[0] <= value <= _RANGE[1]:
        raise InputError(
            Message(
                "%(name)s must be between %(least)g and %(most)g.",
                name=name,
                least=_RANGE[0],
                most=_RANGE[1],
            )
        )


def _downtime(terms: Terms) -> _Loss | None:
    if terms.preventive_hours is None or terms.repair_hours is None:
        return None
    return _Loss(terms.preventive_hours, terms.repair_hours)


def _paper_availability(model: LifeModel, terms: Terms, down: _Loss, ages: ArrayLike) -> Floats:
    """G = U / (U + planned + failure · F/R), where U credits the whole interval as time up."""
    up, surviving = terms.up_hours * floats(ages), model.reliability(ages)
    repairs = down.failure * model.unreliability(ages)
    return up * surviving / ((up + down.planned) * surviving + repairs)


def _paper_curves(
    model: LifeModel, terms: Terms, down: _Loss, cost: Curve, grid: Floats
) -> dict[Criterion, Curve]:
    """The score weighs G and 1/C, each divided by its root sum of squares over the grid."""

    def availability(ages: ArrayLike) -> Floats:
        return _paper_availability(model, terms, down, ages)

    size = float(np.linalg.norm(availability(grid)))
    if not size:
        raise InputError(
            Message("No part lives as long as one step of the grid. Choose a smaller step.")
        )
    per_availability = terms.availability_weight / size
    per_cost = (1 - terms.availability_weight) / float(np.linalg.norm(1 / cost(grid)))
    return {
        "availability": availability,
        "compromise": lambda ages: per_availability * availability(ages) + per_cost / cost(ages),
    }


def _peak(model: LifeModel, curve: Curve) -> float:
    """Scan every age that a part can reach, then close in: a lognormal's curve turns twice."""
    z = np.linspace(-12, 8, 801) if model.family in GAUSSIAN else np.linspace(-70, 3.5, 1471)
    ages = model.time_at(z)
    if ages[0] <= 0:
        ages = np.append(ages[-1] * 1e-12, ages[ages > ages[-1] * 1e-12])
    for _ in range(7):
        top = int(curve(ages).argmax())
        ages = np.linspace(ages[max(top - 1, 0)], ages[min(top + 1, ages.size - 1)], 21)
    return float(ages[10])


def _chart_ages(model: LifeModel, marked: list[float | None]) -> Floats:
    """The marked intervals, and from well before the shortest to well past the longest."""
    ages = [age for age in marked if age] or [model.mean_service]
    return floats(np.union1d(np.geomspace(min(ages) / 4, 2.5 * max(ages), 120), ages))


def practical_interval(interval: float) -> float:
    """Three digits, which is more than any study knows.

    >>> practical_interval(230.96), practical_interval(6928.8)
    (231.0, 6930.0)
    """
    return float(f"{interval:.3g}")


def whole_days(interval: float, per_day: float) -> int:
    """An interval in calendar days at a daily usage, rounded down so that it is never exceeded."""
    days = math.floor(interval / per_day + 1e-9)
    if days < 1:
        raise InputError(
            Message("This interval is shorter than a day, and work is planned by the day.")
        )
    return days
