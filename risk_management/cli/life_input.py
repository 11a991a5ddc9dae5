"""What `life` and `interval` share: reading a file of lives, and saying what its study found."""

from __future__ import annotations

import argparse
import math
from typing import TYPE_CHECKING, Any

from ..errors import InputError
from ..reliability.life_figures import rounded
from . import options, output

if TYPE_CHECKING:
    from ..reliability.life_study import LifeStudy

NAMES = {
    "exponential": "exponential",
    "rayleigh": "Rayleigh",
    "weibull": "Weibull",
    "normal": "normal",
    "lognormal": "lognormal",
}
CAUTIONS = {
    "trend": "The failures show a trend, so these lives are not alike and no life fit applies. "
    "Find the cause of the trend before using any figure here.",
    "few_failures": "There are fewer than 10 failures. The figures are rough, even their bounds.",
    "few_times": "The failures fall on only one or two different times, which cannot show a shape.",
    "poor_fit": "The model is far from the lives. They may mix several kinds of failure.",
    "negative_ages": "This normal distribution has parts failing before age zero. Choose another.",
    "extrapolated": "The mean life is longer than any life seen, so it rests on the model alone.",
    "unproven_wear": "The lives do not prove wear-out, so replacing early may save nothing.",
    "beyond_lives": "The interval is longer than any life seen, so it rests on the model alone.",
}
_CHOICES = {
    "asked": "as asked",
    "best": "which fits best",
    "as_good": "as no other fits clearly better",
    "best_possible": "as the normal would have parts failing before age zero",
}
_PATTERNS = {
    "wearing_out": "Wearing out: the older a part is, the likelier it is to fail.",
    "random": "Random failures: these lives do not show that age matters.",
    "early_failures": "Early failures: a new part is likelier to fail than an old one.",
}


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--distribution",
        choices=NAMES,
        help="default: the Weibull, unless another is clearly better",
    )
    parser.add_argument(
        "--in-order",
        action="store_true",
        help="the rows are one machine's successive lives, oldest first: test them for a trend",
    )
    options.add_shared_options(parser)


def study_file(args: argparse.Namespace) -> tuple[LifeStudy, str | None]:
    """The study, and the unit that the file's heading names."""
    from ..reliability.life_study import study_lives
    from ..tables import read_lives

    read = read_lives(options.source(args, bare="time"))
    try:
        study = study_lives(read.lives, args.distribution, [read.lives] if args.in_order else [])
    except InputError as error:
        raise InputError(f"{read.name}: {error}") from error
    output.print_notes(read.notes)
    return study, read.unit


def findings(study: LifeStudy) -> str:
    shape = study.shape
    return output.paragraph(
        _PATTERNS[study.pattern],
        f"The Weibull shape is {rounded(shape.value)}, with 95% bounds of {rounded(shape.lower)}",
        f"and {rounded(shape.upper)}; above 1 means wear. This comes from {study.lives.failures}",
        f"failures and {study.lives.censored} lives that did not end in one. The figures are those",
        f"of the {NAMES[study.model.family]} distribution, {_CHOICES[study.choice]}.",
    )


def warnings(names: tuple[str, ...]) -> list[str]:
    return [output.paragraph("Caution:", CAUTIONS[name]) for name in names]


def finite(value: Any) -> Any:
    """JSON has no infinity, so a figure without a finite value becomes null."""
    if isinstance(value, dict):
        return {key: finite(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [finite(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value
