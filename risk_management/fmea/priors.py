"""How probable each row's cause is before anything is observed, and where that figure is from."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from .sheet import Key, Mode, Row, Sheet

# From the most direct to the least.
PriorSource = Literal["entered", "cause_rate", "mode_rate", "occurrence"]

RATE_HOURS = 1e6


@dataclass(frozen=True)
class Prior:
    """`rate` is the one used, per million hours, where the probability comes from a rate."""

    probability: float
    source: PriorSource
    rate: float | None = None


def priors(sheet: Sheet, *, from_occurrence: bool = False) -> dict[Key, Prior]:
    """Return the prior of each row that has one, taking the first of these that it has.

    1. Its entered probability.
    2. Its own rate over the sheet's time span: p = 1 - exp(-rate x time).
    3. An even share of what the mode's other causes leave of the mode's rate, likewise.
    4. With `from_occurrence`, the probability that its occurrence rating stands for.
    """
    found: dict[Key, Prior] = {}
    for mode in sheet.modes:
        rows = sheet.rows_of(mode.key)
        share = _rate_share(mode, rows, sheet.hours) if sheet.hours else None
        for row in rows:
            if row.probability is not None:
                found[row.key] = Prior(row.probability, "entered")
            elif sheet.hours and row.cause_rate is not None:
                found[row.key] = _from_rate(row.cause_rate, sheet.hours, "cause_rate")
            elif sheet.hours and share is not None:
                found[row.key] = _from_rate(share, sheet.hours, "mode_rate")
            elif from_occurrence and row.occurrence:
                found[row.key] = Prior(sheet.scale.step(row.occurrence).probability, "occurrence")
    return found


def mode_rate(mode: Mode) -> float | None:
    """Return failure rate x mode ratio, per million hours; a missing ratio counts as 1."""
    if mode.failure_rate is None:
        return None
    return mode.failure_rate * (1.0 if mode.mode_ratio is None else mode.mode_ratio)


def expected_failures(rate: float, hours: float) -> float:
    return rate * hours / RATE_HOURS


def _from_rate(rate: float, hours: float, source: PriorSource) -> Prior:
    return Prior(-math.expm1(-expected_failures(rate, hours)), source, rate)


def _rate_share(mode: Mode, rows: tuple[Row, ...], hours: float) -> float | None:
    whole = mode_rate(mode)
    own = [_own_rate(row, hours) for row in rows]
    if whole is None or None not in own:
        return None
    left = whole - sum(rate for rate in own if rate)
    # Where the others use up the rate, the rest are unknown rather than impossible.
    return None if whole and left <= whole * 1e-12 else max(left, 0.0) / own.count(None)


def _own_rate(row: Row, hours: float) -> float | None:
    if row.probability is None:
        return row.cause_rate
    return math.inf if row.probability == 1 else -math.log1p(-row.probability) * RATE_HOURS / hours


def whole_rate(mode: Mode, rows: Iterable[Row]) -> float | None:
    """The mode's rate or the sum of its causes' own, whichever is higher; None with neither."""
    return max(mode_rate(mode) or 0, sum(row.cause_rate or 0 for row in rows)) or None
