"""The study's chart of a machine's weak points: five bars each, and a line for the score."""

from textwrap import wrap

from odoo import models

from ...vocabulary import Values

MAX_POINTS = 10
HEIGHT, LEFT, RIGHT_MARGIN, TOP, BOTTOM = 250, 44, 34, 22, 196
# The room for all weak points, and the most that one of them gets.
ALL_ROOM, MOST_ROOM = 680, 130
# From grade E to grade A.
COLOURS = ("#8fcb9b", "#c5dc78", "#f7d44c", "#f79a42", "#c62828")
WIDEST_BAR = 18
LETTER_WIDTH = 6.2


def _y(share: float) -> float:
    return round(BOTTOM - (BOTTOM - TOP) * share, 1)


def _memberships(result: Values) -> list[float]:
    """From E to A, of the composition whose score sets the zone."""
    own = (
        result["weighted"]
        if result["score"] == result["weighted"]["score"]
        else result["synthesis"]
    )
    return list((own or result["weighted"])["memberships"][::-1])


def draw(points: models.Model) -> Values | None:
    rated = points.filtered("approved_assessment_id").sorted(lambda point: (-point.score, point.id))
    if not rated:
        return None
    shown = rated[:MAX_POINTS]
    room = min(ALL_ROOM / len(shown), MOST_ROOM)
    right = round(LEFT + room * len(shown))
    bar = min(room / 6.5, WIDEST_BAR)
    groups = []
    for place, point in enumerate(shown):
        middle = LEFT + room * (place + 0.5)
        shares = _memberships(point.approved_assessment_id.snapshot["result"])
        groups.append(
            {
                "x": round(middle, 1),
                "y": _y((point.score - 1) / 4),
                "score": f"{point.score:.2f}",
                "lines": wrap(
                    point.display_name, int(room / LETTER_WIDTH), max_lines=3, placeholder="…"
                ),
                "bars": [
                    {
                        "x": round(middle + (grade - 2.5) * bar, 1),
                        "y": _y(share),
                        "height": round(BOTTOM - _y(share), 1),
                        "colour": COLOURS[grade],
                        "title": f"{'EDCBA'[grade]}: {share:.0%}",
                    }
                    for grade, share in enumerate(shares)
                ],
            }
        )
    return {
        "width": right + RIGHT_MARGIN,
        "height": HEIGHT,
        "box": {"left": LEFT, "right": right, "bottom": BOTTOM},
        "bar_width": round(bar - 1, 1),
        "ticks": [{"y": _y(n / 4), "share": f"{n / 4:.0%}", "score": n + 1} for n in range(5)],
        "groups": groups,
        "line": " ".join(f"{group['x']},{group['y']}" for group in groups),
        "legend": list(zip("EDCBA", COLOURS, strict=True)),
        "more": len(rated) - len(shown),
    }
