"""`assess`: one weak point's scores and zone, from its comparisons and ratings."""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from dataclasses import asdict
from typing import TYPE_CHECKING

from . import options, output

if TYPE_CHECKING:
    from ..synthesis import Assessment, Composition, Weighting

_WHY_UNDEFINED = {
    "whole_grades": "every rating is a single grade",
    "even_shares": "every rating is a single grade or is split evenly",
}


def add_parser(subparsers: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = subparsers.add_parser(
        "assess",
        help="score a weak point from its comparisons and ratings",
        description="Score a weak point and give its risk zone. Files may be CSV or Excel.",
    )
    parser.add_argument(
        "matrix",
        metavar="MATRIX",
        help="a square matrix under a header of indicator names: how many times as much the "
        "row's indicator matters as the column's",
    )
    parser.add_argument(
        "ratings",
        metavar="RATINGS",
        help="one row for each indicator, with its shares under A (highest risk) to E (lowest)",
    )
    parser.add_argument(
        "--basis",
        choices=("weighted", "synthesis"),
        default="weighted",
        help="what sets the zone: the weighted score (default), or the synthesis score but "
        "never less than the weighted one",
    )
    options.add_shared_options(parser, "matrix", "ratings")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from ..synthesis import assess
    from ..tables import read_answers

    read = read_answers(
        options.source(args, "matrix"),
        options.source(args, "ratings"),
    )
    result = assess(read.answers, args.basis)
    output.print_notes(read.notes)
    if args.json:
        if not result.weighting.consistent:
            output.print_notes([_consistency(result.weighting, read.indicators)])
        output.print_json(_as_json(result, read.indicators, args.basis))
    else:
        output.print_report(_report(result, read.indicators, args.basis))
    return 0


def _as_json(result: Assessment, names: Sequence[str], basis: str) -> dict[str, object]:
    fields = asdict(result)
    weighting = fields.pop("weighting")
    if weighting["conflict"]:
        for side in ("left", "right"):
            weighting["conflict"][side] = names[weighting["conflict"][side]]
    fields["adjusted"] = [names[index] for index in result.adjusted]
    fields["driver"] = None if result.driver is None else names[result.driver]
    headline = {"indicators": names, "score": result.score, "zone": result.zone, "basis": basis}
    return {**headline, **weighting, **fields}


def _report(result: Assessment, names: Sequence[str], basis: str) -> list[str]:
    from ..synthesis import drivers as drivers_of

    indicators = zip(
        names, result.weighting.weights, result.positions, result.contributions, strict=True
    )
    compositions = {
        "Weighted": result.weighted,
        "Synthesis (TOPSIS)": result.synthesis,
        "Max-min": result.max_min,
        "Min-max": result.min_max,
    }
    drivers = ", ".join(names[row] for row in drivers_of(result.contributions, result.positions))
    consistency = output.paragraph(_consistency(result.weighting, names))
    blocks = [
        output.paragraph(_verdict(result, basis), _other_score(result)),
        output.table(
            ("Indicator", "Weight", "Rating", "Share of risk"),
            (
                (name, f"{weight:.3f}", f"{position:.2f}", f"{share:.0%}")
                for name, weight, position, share in indicators
            ),
        ),
        output.paragraph(
            "Ratings run from 1 (grade E) to 5 (grade A). The weighted score is the sum of "
            "weight x rating, and the shares of risk divide up the part of it above 1.",
            drivers and f"Adding most to the risk: {drivers}.",
        ),
        output.table(
            ("Method", "Score", "Zone", "Dispersion", "1-25", "1-125", "1-1000"),
            ((title, *_figures(composition)) for title, composition in compositions.items()),
        ),
    ]
    # A warning that the result cannot be trusted belongs above the result.
    return [*blocks, consistency] if result.weighting.consistent else [consistency, *blocks]


def _verdict(result: Assessment, basis: str) -> str:
    source = "weighted" if result.score == result.weighted.score else "synthesis"
    verdict = (
        f"Zone {result.zone} of 5, from the {source} score of {_score(result.score)} "
        "(1 is the lowest risk, 5 the highest)."
    )
    if basis != source and result.synthesis:
        verdict += " The synthesis score is no higher, and may not lower the zone."
    return verdict


def _other_score(result: Assessment) -> str:
    if result.synthesis is None:
        return (
            f"The synthesis score is undefined: {_WHY_UNDEFINED[str(result.undefined_reason)]}, "
            "so that method cannot tell high risk from low."
        )
    if result.synthesis.zone == result.weighted.zone:
        return ""
    return (
        f"The two scores differ: the weighted score is in zone {result.weighted.zone}, and the "
        f"synthesis score, which tends to the middle, is in zone {result.synthesis.zone}."
    )


def _consistency(weighting: Weighting, names: Sequence[str]) -> str:
    from ..synthesis import CONSISTENCY_LIMIT

    ratio = _shown(weighting.consistency_ratio, [CONSISTENCY_LIMIT])
    measure = f"the consistency ratio is {ratio}, and must be under {CONSISTENCY_LIMIT}."
    conflict = weighting.conflict
    if conflict is None:
        return f"The comparisons agree with each other: {measure}"
    return (
        f"The comparisons contradict each other, so do not rely on this result: {measure} "
        f"Look first at {names[conflict.left]} against {names[conflict.right]}: it is "
        f"{conflict.given:.3g}, but the other comparisons imply {conflict.suggested:.3g}."
    )


def _figures(composition: Composition | None) -> tuple[str, ...]:
    if composition is None:
        return ("undefined", *"-----")
    return (
        _score(composition.score),
        str(composition.zone),
        f"{composition.dispersion:.4f}",
        f"{composition.scale_25:.2f}",
        f"{composition.scale_125:.1f}",
        f"{composition.scale_1000:.0f}",
    )


def _score(score: float) -> str:
    from ..synthesis import ZONE_BOUNDS

    return _shown(score, ZONE_BOUNDS)


def _shown(value: float, bounds: Sequence[float]) -> str:
    """Give three decimals, or more where three would round a value up onto a boundary."""
    for decimals in range(3, 10):
        if not any(value < bound <= round(value, decimals) for bound in bounds):
            return f"{value:.{decimals}f}"
    return f"{value:.3f}"
