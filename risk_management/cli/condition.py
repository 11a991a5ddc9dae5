"""`condition`: when each measuring point reaches a limit, and when to read it next."""

from __future__ import annotations

import argparse
from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime, time, timedelta
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from ..errors import InputError
from . import options, output

if TYPE_CHECKING:
    from ..tables import Line

_DAY = timedelta(days=1)
_SIDES = {"lower": -1, "upper": 1}
_VERDICTS = {
    "too_few": "Too few readings",
    "no_trend": "No trend toward the {} limit",
    "noise": "Scatter hides any trend",
    "unsure": "Not confident yet",
    "trend": "Clear trend",
    "past": "At or past the {} limit",
}


def add_parser(subparsers: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = subparsers.add_parser(
        "condition",
        help="work out remaining life from repeated readings",
        description="Say when each point reaches a limit, and when to read it next.",
    )
    parser.add_argument(
        "file", metavar="FILE", help="the columns time, value and point, or a column for each point"
    )
    parser.add_argument("--limit", type=float, required=True, help="in the readings' unit")
    parser.add_argument(
        "--shape",
        choices=("steady", "exponential", "crack"),
        default="steady",
        help="how the damage grows (default: steady)",
    )
    parser.add_argument(
        "--precision", type=float, default=0, help="a change of no more than this counts as none"
    )
    parser.add_argument(
        "--side",
        choices=tuple(_SIDES),
        help="whether it is a lower or an upper limit (default: as seen from the first reading)",
    )
    options.add_shared_options(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from ..tables import read_readings
    from ..tables.problems import refusal

    read = read_readings(options.source(args))
    if any(problem.blocking for problem in read.problems):
        raise refusal(read.problems)
    if not read.lines:
        raise InputError(f"{args.file}: The file has no readings.")
    by_point = defaultdict(list)
    for line in read.lines:
        by_point[line.values["point"]].append(line)
    _check(args, read.lines)
    points = [_forecast(args, point, lines) for point, lines in by_point.items()]
    output.print_notes([*read.notes, *(problem.message for problem in read.problems)])
    if args.json:
        output.print_json({"limit": args.limit, "shape": args.shape, "points": points})
    else:
        output.print_report(_report(points))
    return 0


def _check(args: argparse.Namespace, lines: tuple[Line, ...]) -> None:
    from ..tables.lists.reading_columns import unit_key

    unit = next((line.values["unit"] for line in lines if line.values["unit"]), "")
    for line in lines:
        place = f"{args.file}, row {line.number}"
        if unit_key(line.values["unit"]) not in ("", unit_key(unit)):
            raise InputError(f'{place}, column "unit": Give every reading in "{unit}".')
        if args.shape != "steady" and line.values["value"] <= 0:
            raise InputError(f'{place}, column "value": With this shape, readings must be above 0.')


def _forecast(args: argparse.Namespace, point: str, lines: list[Line]) -> dict[str, Any]:
    from ..condition import remaining_life
    from ..condition.life import DENSE

    given = [line.values["time"] for line in lines]
    dated = isinstance(given[0], datetime)
    life = remaining_life(
        [(moment - datetime.min) / _DAY for moment in given] if dated else given,
        [line.values["value"] for line in lines],
        args.limit,
        args.shape,
        direction=_SIDES.get(args.side, 0),
        precision=args.precision,
    )
    if len(lines) <= DENSE:
        output.print_notes(_doubts(args, lines, life.direction))
    times: list[Any] = [life.reaches_limit_at, life.next_reading_at]
    if dated:
        timed = any(moment.time() != time() for moment in given)
        times = [_moment(days, timed) for days in times]
    return {
        "point": point,
        "readings": life.readings,
        "last_value": life.last_value,
        "side": "upper" if life.direction > 0 else "lower",
        "verdict": life.verdict,
        "basis": life.basis,
        "reaches_limit_at": times[0],
        "next_reading_at": times[1],
    }


def _doubts(args: argparse.Namespace, lines: list[Line], direction: int) -> Iterator[str]:
    from ..condition import implausible, is_restored

    lines = sorted(lines, key=lambda line: line.values["time"])
    values = [line.values["value"] for line in lines]
    far = implausible(values)
    for place, line in enumerate(lines):
        start = f"{args.file}, row {line.number}: {values[place]:g}"
        if place in far:
            yield f"{start} is far from the readings before it. Is it right?"
        elif place > 2 and not far:
            steps = (direction * (after - before) for before, after in pairwise(values[:place]))
            if min(steps) > 0 and is_restored(values[:place], values[place], direction, 0):
                yield f"{start} looks like a repair. If so, leave the earlier readings out."


def _moment(days: float | None, timed: bool) -> str | None:
    """Rounded down, but for the error of floating point. The calendar ends with the year 9999."""
    if days is None:
        return None
    moment = datetime.min + min(days + 1e-6, (datetime.max - datetime.min).days) * _DAY
    return moment.isoformat(timespec="seconds") if timed else moment.date().isoformat()


def _report(points: list[dict[str, Any]]) -> list[str]:
    def when(value: float | str | None) -> str:
        return value if isinstance(value, str) else output.figure(value, ".6g")

    rows = (
        (
            output.short(point["point"], 16) or "All",
            _VERDICTS[point["verdict"]].format(point["side"])
            + (", speeding up" if point["basis"] == "bend" else ""),
            f"{point['last_value']:.6g}",
            when(point["reaches_limit_at"]),
            when(point["next_reading_at"]),
        )
        for point in points
    )
    return [
        output.table(("Point", "Trend", "Last", "At the limit", "Read next"), rows, names=2),
        output.paragraph(
            "The faster of two rates counts: that since the first reading, and that since the one",
            "before the last. The next reading is due when half the remaining life has passed.",
        ),
    ]
