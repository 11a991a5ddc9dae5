"""Criticality numbers: how often a mode is expected to have its effect."""

import math
from dataclasses import dataclass

from .priors import expected_failures, mode_rate
from .sheet import Mode, Sheet


@dataclass(frozen=True)
class Criticality:
    """A mode's criticality, with the rate (per million hours) and the hours behind it.

    `assumed` names the factors that were not given, and so counted as 1.
    """

    value: float
    rate: float
    hours: float
    assumed: tuple[str, ...]


def mode_criticality(sheet: Sheet, mode: Mode) -> Criticality | None:
    """Effect probability x mode ratio x failure rate x time; None without a rate or a time.

    A mode with no rate of its own has the sum of its causes' rates, if they all have one.
    """
    rate, hours = mode_rate(mode), mode.hours or sheet.hours
    assumed = ["mode_ratio"] if rate is not None and mode.mode_ratio is None else []
    rows = sheet.rows_of(mode.key)
    if rate is None and rows and all(row.cause_rate is not None for row in rows):
        rate = math.fsum(row.cause_rate or 0.0 for row in rows)
    if rate is None or hours is None:
        return None
    effect_probability = mode.effect_probability
    if effect_probability is None:
        effect_probability = 1.0
        assumed.append("effect_probability")
    value = effect_probability * expected_failures(rate, hours)
    return Criticality(value, rate, hours, tuple(assumed))
