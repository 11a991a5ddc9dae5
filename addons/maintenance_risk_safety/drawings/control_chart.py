"""A machine's incidents in time order, with their ratings against the limit."""

import math
import statistics
from collections.abc import Callable

from odoo import api
from odoo.addons.maintenance_risk.vocabulary import Values

from risk_management import safety

from ..vocabulary import figure

WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM = 960, 330, 90, 830, 26, 296
MOST_LABELS = 8
# A rating this many times the usual would press the others flat on a plain scale.
LOG_SCALE_FROM = 20
Scale = tuple[Callable[[float], float], list[float]]


def draw(env: api.Environment, rows: list[Values], result: safety.ControlLimit) -> object:
    """Each row has `rating` (None for a mishap or accident), `role`, `day`, `title` and `url`."""
    if not rows:
        return False
    limit = None if result.out_of_reach else result.limit
    shown = [v for v in (limit, result.centre, *(row["rating"] for row in rows)) if v is not None]
    usual = limit or statistics.median(shown or [0])
    log = any(shown) and (result.log or 0 < LOG_SCALE_FROM * usual < max(shown))
    height_of, ticks = _log_scale(shown) if log else _plain_scale(shown)

    def y_of(value: float) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * height_of(value), 1)

    slot = (RIGHT - LEFT) / len(rows)
    points = [
        {
            **row,
            "x": round(LEFT + slot * (place + 0.5), 1),
            "y": TOP if row["rating"] is None else y_of(row["rating"]),
        }
        for place, row in enumerate(rows)
    ]
    rated = [point for point in points if point["rating"] is not None]
    values = {
        "width": WIDTH,
        "height": HEIGHT,
        "box": {"left": LEFT, "right": RIGHT, "top": TOP, "bottom": BOTTOM},
        "log": log,
        "slot": round(slot, 2),
        "radius": max(2, min(5, slot / 2)),
        "points": points,
        "line": " ".join(f"{point['x']},{point['y']}" for point in rated),
        "dated": points[:: math.ceil(len(points) / MOST_LABELS)],
        "ticks": [{"y": y_of(tick), "label": figure(tick)} for tick in ticks],
        "limit": limit is not None and {"y": y_of(limit), "label": figure(limit)},
        "centre": result.centre is not None and not result.no_spread and y_of(result.centre),
    }
    return env["ir.qweb"]._render("maintenance_risk_safety.control_chart_drawing", values)


def _plain_scale(values: list[float]) -> Scale:
    highest = max(max(values, default=0) or 1, 1e-300)
    power = 10.0 ** math.floor(math.log10(highest / 5))
    step = next(power * n for n in (1, 2, 5, 10) if highest / (power * n) <= 5)
    count = math.ceil(round(highest / step, 9))
    return lambda value: value / (count * step), [n * step for n in range(count + 1)]


def _log_scale(values: list[float]) -> Scale:
    """Ratings of 0 have no logarithm, and get a line of their own at the foot."""
    logs = [math.log10(value) for value in values if value]
    low = math.floor(min(logs))
    high = max(math.ceil(max(logs)), low + 1)
    every = math.ceil((high - low) / 8)
    foot = low - every if 0 in values else low
    ticks = [10.0**power for power in range(low, high + 1, every)] + [0] * (0 in values)
    return lambda value: (math.log10(value) - foot) / (high - foot) if value else 0, ticks
