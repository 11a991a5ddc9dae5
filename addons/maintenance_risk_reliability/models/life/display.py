"""Tables and charts as the screens take them. Texts go in plain, and are escaped."""

from collections.abc import Iterable, Sequence

from markupsafe import Markup
from odoo import api
from odoo.addons.maintenance_risk.vocabulary import Values

from risk_management.reliability.life_curves import Points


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
