"""Tables and charts as the screens take them. Texts go in plain, and are escaped."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from markupsafe import Markup
from odoo import api
from odoo.addons.maintenance_risk.vocabulary import Values

from risk_management.reliability.life_curves import Points
from risk_management.reliability.life_figures import rounded
from risk_management.reliability.life_table import round_step

LEFT, RIGHT, TOP, BOTTOM = 70, 470, 50, 270


def table(
    env: api.Environment,
    headings: Sequence[str],
    rows: Iterable[Sequence[object]],
    marked: int | None = None,
    names: int = 1,
) -> Markup:
    """`marked` is the row to set in bold. The first `names` columns are words, the rest figures."""
    values = {"headings": headings, "rows": list(rows), "marked": marked, "names": names}
    html: Markup = env["ir.qweb"]._render("maintenance_risk_reliability.life_table", values)
    return html


def series(style: str, label: str, points: Points) -> Values:
    """`style` is one of those in `life_chart_field.js`."""
    return {"style": style, "label": label, "points": [list(point) for point in points]}


def drawing(env: api.Environment, chart: Values) -> Markup:
    """A chart with plain axes as SVG, for paper."""
    drawn = [one for one in chart["series"] if one["points"]]
    xs, ys = zip(*(point for one in drawn for point in one["points"]), strict=True)
    x_ticks, y_ticks = _ticks(0, max(xs)), _ticks(min(ys), max(ys))

    def x_of(x: float) -> float:
        return round(LEFT + (RIGHT - LEFT) * x / x_ticks[-1], 1)

    def y_of(y: float) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * (y - y_ticks[0]) / (y_ticks[-1] - y_ticks[0]), 1)

    def y_words(y: float) -> str:
        return f"{rounded(100 * y, 6)}%" if chart["y"].get("percent") else rounded(y, 6)

    def placed(one: Values) -> list[tuple[float, float]]:
        points = [(x_of(x), y_of(y)) for x, y in one["points"]]
        if one["style"] == "steps":
            return [p for a, b in pairwise(points) for p in (a, (b[0], a[1]), b)]
        return points

    values = {
        "chart": chart,
        "box": {"left": LEFT, "right": RIGHT, "top": TOP, "bottom": BOTTOM},
        "x_ticks": [(x_of(x), rounded(x, 6)) for x in x_ticks],
        "y_ticks": [(y_of(y), y_words(y)) for y in y_ticks],
        "drawn": [{**one, "points": placed(one)} for one in drawn],
    }
    html: Markup = env["ir.qweb"]._render("maintenance_risk_reliability.life_drawing", values)
    return html


def _ticks(low: float, high: float) -> list[float]:
    step = round_step((high - low or abs(high) or 1) / 5)
    first = math.floor(low / step)
    return [step * n for n in range(first, max(math.ceil(high / step), first + 1) + 1)]
