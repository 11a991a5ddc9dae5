"""`precursors`: the disturbances whose ratings are above a control limit."""

from __future__ import annotations

import argparse
from dataclasses import asdict
from typing import TYPE_CHECKING

from ..errors import InputError
from . import options, output

if TYPE_CHECKING:
    from ..safety import ControlLimit, LimitSettings
    from ..tables import RatingSeries


def add_parser(subparsers: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = subparsers.add_parser(
        "precursors",
        help="find the disturbances that warn of an accident",
        description="Set a limit from the first ratings, and list the later ones that exceed it.",
    )
    parser.add_argument(
        "file", metavar="FILE", help="CSV or Excel with a column rating (0 to 1), oldest first"
    )
    parser.add_argument(
        "--baseline",
        metavar="R",
        type=int,
        required=True,
        help="how many of the first ratings set the limit",
    )
    parser.add_argument(
        "--factor",
        choices=("published", "exact"),
        default="published",
        help="the tolerance factor; the published one (default) gives a lower limit",
    )
    parser.add_argument("--log", action="store_true", help="set the limit on log ratings")
    parser.add_argument(
        "--coverage",
        metavar="P",
        type=float,
        default=0.95,
        help="the share of ordinary ratings that should stay under the limit (default 0.95)",
    )
    parser.add_argument(
        "--confidence",
        metavar="G",
        type=float,
        default=0.95,
        help="how sure that should be (default 0.95)",
    )
    options.add_shared_options(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from .. import safety
    from ..tables import read_rating_series

    settings = safety.LimitSettings(args.coverage, args.confidence, args.factor, args.log)
    series = read_rating_series(options.source(args))
    size, count = args.baseline, len(series.ratings)
    if size < safety.MIN_BASELINE:
        raise InputError(
            f"--baseline {size} is too short. A limit needs {safety.MIN_BASELINE} ratings, "
            f"which is {safety.MIN_BASELINE - max(size, 0)} more."
        )
    if size > count:
        raise InputError(
            f"{series.name}: A baseline of {size} needs {size - count} more "
            f"than the file's {_ratings(count)}."
        )
    result = safety.control_limit(series.ratings[:size], settings)
    found = safety.precursors(series.ratings, range(size), result.limit)
    output.print_notes(series.notes)
    if args.json:
        output.print_notes(_cautions(result))
        output.print_json(
            {
                "limit": result.limit,
                "precursors": [place + 1 for place in found],
                "ratings": count,
                "settings": asdict(settings),
                "baseline": {
                    name: value
                    for name, value in asdict(result).items()
                    if name not in ("limit", "missing")
                },
            }
        )
    else:
        findings = _findings(series, found, count - size, result)
        output.print_report(
            [*findings, _working(result, settings, size), *map(output.paragraph, _cautions(result))]
        )
    return 0


def _ratings(count: int) -> str:
    return "1 rating" if count == 1 else f"{count} ratings"


def _findings(
    series: RatingSeries, found: list[int], later: int, result: ControlLimit
) -> list[str]:
    limit = f"The limit is {result.limit:.4g}."
    if not later:
        return [f"{limit} No ratings follow the baseline yet."]
    if not found:
        return [f"{limit} No precursor among the {_ratings(later)} after the baseline."]
    rows = [
        (
            str(place + 1),
            *map(output.short, series.dates[place : place + 1]),
            f"{series.ratings[place]:.4g}",
            output.figure(series.ratings[place] / result.limit if result.limit else None, ".3g"),
        )
        for place in found
    ]
    header = ("Data row", *(["Date"] if series.dates else []), "Rating", "Times the limit")
    precursors = "1 precursor" if len(found) == 1 else f"{len(found)} precursors"
    return [
        f"{limit} {precursors} among the {_ratings(later)} after the baseline:",
        output.table(header, rows, names=len(header) - 2),
    ]


def _working(result: ControlLimit, settings: LimitSettings, size: int) -> str:
    on_logs = result.log and not result.no_spread
    mean = result.mean if on_logs else result.centre
    sum_ = f"{mean:.4g} + {result.k:.4f} x {result.deviation:.4g}"
    return output.paragraph(
        f"The baseline is the first {size} ratings.",
        f"The limit is 10 to the power of ({sum_}): the mean of their logarithms"
        if on_logs
        else f"The limit is {sum_}: their mean",
        f"plus k standard deviations. k is the {settings.factor} factor for keeping",
        f"{100 * settings.coverage:g}% of ordinary ratings under the limit, with",
        f"{100 * settings.confidence:g}% confidence.",
    )


def _cautions(result: ControlLimit) -> list[str]:
    cautions = {
        f"Left out of the baseline, as 0 has no logarithm: {_ratings(result.zeros_left_out)}.": (
            result.zeros_left_out
        ),
        f"Logarithms need {result.missing_for_log} more above 0 in the baseline, "
        "so the plain ratings were used.": result.missing_for_log,
        "The baseline's ratings are all the same, so any higher rating is a precursor.": (
            result.no_spread
        ),
        "The baseline's highest rating stands far above the rest, and more than doubles the limit. "
        "It may be a precursor itself.": result.inflated,
        "No rating can exceed a limit of 1 or more, so no precursor can be found. "
        "Choose a longer or steadier baseline.": result.out_of_reach,
    }
    return [text for text, applies in cautions.items() if applies]
