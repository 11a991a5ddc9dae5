"""Where a task's readings, limits, trend and band go in its chart."""

import math
from datetime import date

from odoo import models
from odoo.addons.maintenance_risk.optional_float import given
from odoo.addons.maintenance_risk.vocabulary import Values, date_words

from risk_management import condition

WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM = 720, 250, 64, 700, 14, 222
MAX_POINTS = 200
CURVE_STEPS = 24
# The forecast takes at most this many times the width of the readings.
AHEAD = 3


def _thinned(task: models.Model) -> list[tuple[int, float, bool]]:
    """Day, value and whether it counts. A long series gives the medians of equal parts."""
    task.env["maintenance.risk.reading"].flush_model()
    task.env.cr.execute(
        """SELECT max(read_on), percentile_cont(0.5) WITHIN GROUP (ORDER BY value), counts FROM (
                  SELECT read_on, value, set_aside_for IS NULL AS counts,
                         ntile(%(most)s) OVER (ORDER BY read_on, id) AS part
                    FROM maintenance_risk_reading
                   WHERE task_id = %(task)s AND taken_back IS NOT TRUE
                     AND lower(coalesce(nullif(unit, ''), %(unit)s)) = lower(%(unit)s)
                  ) readings GROUP BY part, counts ORDER BY part""",
        {"most": MAX_POINTS, "task": task.id, "unit": task.reading_unit or ""},
    )
    return [(day.toordinal(), value, counts) for day, value, counts in task.env.cr.fetchall()]


def _ticks(low: float, high: float) -> list[float]:
    rough = (high - low) / 4
    magnitude = 10 ** math.floor(math.log10(rough))
    step = next(magnitude * factor for factor in (1, 2, 5, 10) if magnitude * factor >= rough)
    return [step * number for number in range(math.ceil(low / step), math.floor(high / step) + 1)]


def draw(task: models.Model) -> Values | None:
    readings = _thinned(task)
    if not any(counts for _day, _value, counts in readings):
        return None
    _, warning = task.env._, given(task.warning_level)
    levels = [(limit, _("Limit"), "#c62828") for limit in task._limits_by_direction().values()]
    levels += [(warning, _("Warning"), "#b26a00")] * (warning is not None)
    shown = [value for _day, value, counts in readings if counts] + [level[0] for level in levels]
    pad = 0.1 * (max(shown) - min(shown)) or 0.1 * abs(shown[0]) or 1
    low, high = min(shown) - pad, max(shown) + pad
    life = task.reaches_limit_on and task.trend["life"]["remaining"] and task.trend["life"]
    first, last = readings[0][0], readings[-1][0]
    ahead = min(1.1 * life["remaining"], AHEAD * max(last - first, 30)) if life else 0
    end = max(last + ahead, first + 1)

    def x_of(day: float) -> float:
        return round(LEFT + (RIGHT - LEFT) * (day - first) / (end - first), 1)

    def y_of(value: float) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * (min(max(value, low), high) - low) / (high - low), 1)

    def curve(rate: float) -> list[str]:
        days = [ahead * step / CURVE_STEPS for step in range(CURVE_STEPS + 1)]
        start = condition.to_scale(life["last_value"], task._shape())
        scaled = [start + life["direction"] * rate * passed for passed in days]
        values = condition.from_scale(scaled, task._shape())
        return [f"{x_of(life['last_at'] + d)},{y_of(v)}" for d, v in zip(days, values, strict=True)]

    days = sorted({round(first + (end - first) * part / 3) for part in range(4)})
    return {
        "width": WIDTH,
        "height": HEIGHT,
        "box": {"left": LEFT, "right": RIGHT, "bottom": BOTTOM},
        "points": [
            {
                "x": x_of(day),
                "y": y_of(value),
                "counts": counts,
                "title": f"{date_words(task.env, date.fromordinal(day))}: {task._amount(value, 6)}",
            }
            for day, value, counts in readings
        ],
        "radius": 4 if len(readings) < 50 else 2,
        "levels": [
            {"y": y_of(value), "label": f"{name} {task._amount(value)}", "colour": colour}
            for value, name, colour in levels
        ],
        "ticks": [{"y": y_of(tick), "label": f"{tick:.6g}"} for tick in _ticks(low, high)],
        "days": [
            {"x": x_of(day), "label": date_words(task.env, date.fromordinal(day))} for day in days
        ],
        "trend": life and " ".join(curve(life["rate"])),
        "band": life and " ".join(curve(life["fastest"]) + curve(life["slowest"])[::-1]),
    }
