"""`rank`: elements ranked by risk, from experts' ratings in words."""

from __future__ import annotations

import argparse
from dataclasses import asdict
from typing import TYPE_CHECKING

from . import options, output

if TYPE_CHECKING:
    from ..fmea import Ranking

_CRITERIA = ("severity", "occurrence", "detection")
_WHY_UNDEFINED = {
    "one_element": "There is only one element, so there is nothing to compare its risk with.",
    "identical": "The elements' ratings come to the same values, so none is riskier than another.",
}


def add_parser(subparsers: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = subparsers.add_parser(
        "rank",
        help="rank elements by fuzzy FMEA, from experts' ratings in words",
        description="Rank elements by risk. Terms are VL, L, M, H and VH; files are CSV or Excel.",
    )
    parser.add_argument(
        "ratings", metavar="RATINGS", help="the columns element, expert, S, O and D"
    )
    parser.add_argument(
        "criteria", metavar="CRITERIA", help="how much each matters: the columns expert, S, O and D"
    )
    options.add_shared_options(parser, "ratings", "criteria")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from ..fmea import rank_elements
    from ..tables import read_opinions

    read = read_opinions(
        options.source(args, "ratings"),
        options.source(args, "criteria"),
    )
    ranking = rank_elements(dict(read.ratings.items()), read.importance)
    output.print_notes(read.notes)
    if args.json:
        if ranking.undefined_reason:
            output.print_notes([_WHY_UNDEFINED[ranking.undefined_reason]])
        result = asdict(ranking)
        result["elements"] = [{"name": item.pop("key"), **item} for item in result["elements"]]
        output.print_json({"criteria": _CRITERIA, **result})
    else:
        output.print_report(_report(ranking))
    return 0


def _report(ranking: Ranking) -> list[str]:
    weights = ", ".join(
        f"{name} {weight:.2f}" for name, weight in zip(_CRITERIA, ranking.weights, strict=True)
    )
    lines = (
        (
            output.short(str(element.key)),
            str(element.rank),
            output.figure(element.risk, ".3f"),
            str(element.rpn_rank),
            *(f"{value:.2f}" for value in element.crisp),
        )
        for element in sorted(ranking.elements, key=lambda element: element.rank)
    )
    return [
        output.table(("Element", "Rank", "Risk", "RPN rank", "S", "O", "D"), lines),
        output.paragraph(
            _WHY_UNDEFINED.get(ranking.undefined_reason or "", ""),
            "Rank 1 is the riskiest. Risk runs from 0 to 1 and is relative to this list: adding or",
            "removing an element can change the others. S, O and D are the experts' merged terms,",
            f"from 0 to 1, and are weighted: {weights}. The RPN rank is by plain S x O x D.",
        ),
    ]
