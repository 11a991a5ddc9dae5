"""Choices and phrases that several models share."""

from typing import Any

from odoo import api
from odoo.exceptions import ValidationError
from odoo.tools import format_date

from risk_management import planning, synthesis
from risk_management.errors import InputError

Values = dict[str, Any]

ZONES = [
    ("1", "Zone 1: very low"),
    ("2", "Zone 2: low"),
    ("3", "Zone 3: moderate"),
    ("4", "Zone 4: high"),
    ("5", "Zone 5: very high"),
]
ASPECTS = [
    ("structure", "Structure"),
    ("production", "Production"),
    ("workplace", "Workplace"),
    ("environment", "Environment"),
]
READING_CHECKS = [
    ("record", "Record it, with no limits"),
    ("max", "With an upper limit"),
    ("min", "With a lower limit"),
    ("range", "With both limits"),
]
AGE_EFFECTS = [("extra", "Extra check due to age"), ("shorter", "More often due to age")]
DONE_RESULTS = ("ok", "finding")
UNITS = [("day", "days"), ("week", "weeks"), ("month", "months"), ("year", "years")]


def zone_number(zone: str | bool) -> int | None:
    return int(zone) if zone else None


def to_interval(count: int, unit: planning.Unit) -> planning.Interval:
    try:
        return planning.Interval(count, unit)
    except InputError as error:
        raise ValidationError(str(error)) from error


def interval_words(env: api.Environment, count: int, unit: str) -> str:
    one, several = {
        "day": (env._("1 day"), env._("%s days", count)),
        "week": (env._("1 week"), env._("%s weeks", count)),
        "month": (env._("1 month"), env._("%s months", count)),
        "year": (env._("1 year"), env._("%s years", count)),
    }[unit]
    return str(one if count == 1 else several)


def date_words(env: api.Environment, day: Any) -> str:
    """A date with its month named, which no reader can take for another."""
    return str(format_date(env, day, date_format="d MMM y"))


def comparison_words(env: api.Environment, left: str, right: str, ratio: float) -> str:
    more, less, times = (left, right, ratio) if ratio >= 1 else (right, left, 1 / ratio)
    if round(times, 1) == 1:
        return str(env._("%(left)s and %(right)s matter equally", left=left, right=right))
    return str(
        env._(
            "%(more)s matters %(times)s times as much as %(less)s",
            more=more,
            less=less,
            times=f"{round(times, 1):g}",
        )
    )


def conflict_words(env: api.Environment, names: list[str], weighting: Values) -> str:
    """Why a set of comparisons, given as the engine's `Weighting` in a dict, is inconsistent."""
    conflict = weighting["conflict"]
    pair = names[conflict["left"]], names[conflict["right"]]
    return str(
        env._(
            "The comparisons contradict each other: their consistency ratio is %(ratio)s, and "
            "approval needs less than %(limit)s. Look again at “%(given)s”; the other answers "
            "imply “%(implied)s”.",
            ratio=f"{weighting['consistency_ratio']:.3f}",
            limit=synthesis.CONSISTENCY_LIMIT,
            given=comparison_words(env, *pair, conflict["given"]),
            implied=comparison_words(env, *pair, conflict["suggested"]),
        )
    )
