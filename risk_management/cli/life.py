"""`life`: which distribution describes a part's lives, and whether it wears out."""

from __future__ import annotations

import argparse
from dataclasses import asdict
from typing import TYPE_CHECKING

from ..reliability.life_figures import chance, percent, rounded
from . import life_input, output

if TYPE_CHECKING:
    from ..reliability.life_study import LifeStudy
    from ..reliability.life_table import LifeClass
    from ..reliability.trend import Trend

_TRENDS = {
    "none": "No trend: the failures come at a steady rate, as far as the tests can tell.",
    "worsening": "Trend: the failures come ever faster.",
    "improving": "Trend: the failures come ever more slowly.",
}


def add_parser(subparsers: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = subparsers.add_parser(
        "life",
        help="fit distributions to a part's lives",
        description="Fit five life distributions by maximum likelihood, and rank them by AIC.",
    )
    parser.add_argument(
        "file",
        metavar="FILE",
        help="CSV or Excel with the column time, and optionally failed (1 or 0) and count; "
        "--column NAME names the column of lives",
    )
    life_input.add_options(parser)
    parser.add_argument("--class-width", type=float, metavar="N", help="of the life table")
    parser.add_argument(
        "--class-start", type=float, default=0, metavar="N", help="where its classes begin"
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from ..reliability.life_table import life_table

    study, unit = life_input.study_file(args)
    classes = life_table(study.lives, args.class_width, args.class_start)
    if args.json:
        output.print_notes(life_input.CAUTIONS[name] for name in study.cautions)
        output.print_json(life_input.finite(_result(study, unit, classes)))
        return 0
    trend = [_trend_words(study.trend)] if args.in_order else []
    opening = [*trend, *life_input.warnings(study.cautions), life_input.findings(study)]
    output.print_report([*opening, *_tables(study, unit, classes)])
    return 0


def _result(
    study: LifeStudy, unit: str | None, classes: tuple[LifeClass, ...]
) -> dict[str, object]:
    return {
        "best": study.fits[0].model.family,
        "distribution": study.model.family,
        "pattern": study.pattern,
        "cautions": study.cautions,
        "unit": unit,
        "failures": study.lives.failures,
        "censored": study.lives.censored,
        "weibull_shape": asdict(study.shape),
        "parameters": {
            name: asdict(study.region.parameter(name)) for name in study.model.parameters
        },
        "b10": asdict(study.b10),
        "mean_life": asdict(study.mean_life),
        "fits": {
            fit.model.family: {
                **fit.model.parameters,
                "mean": fit.model.mean,
                "log_likelihood": fit.log_likelihood,
                "aic": fit.aic,
                "largest_gap": study.largest_gap(fit.model),
            }
            for fit in study.fits
        },
        "trend": study.trend and asdict(study.trend),
        "life_table": [asdict(row) for row in classes],
    }


def _trend_words(trend: Trend | None) -> str:
    if trend is None:
        return "There are too few failures to test for a trend."
    return output.paragraph(
        _TRENDS[trend.direction],
        f"Laplace's U is {trend.laplace:.2f} ({chance(trend.laplace_p)}), and the Crow-AMSAA",
        f"shape is {rounded(trend.crow_shape)} ({chance(trend.crow_p)}).",
    )


def _tables(study: LifeStudy, unit: str | None, classes: tuple[LifeClass, ...]) -> list[str]:
    figures = {
        "B10: 10% have failed": study.b10,
        "Mean life": study.mean_life,
        **{
            name.replace("_", " ").capitalize(): study.region.parameter(name)
            for name in study.model.parameters
        },
    }
    bounds = (
        (name, *(rounded(value) for value in (one.value, one.lower, one.upper)))
        for name, one in figures.items()
    )
    ranking = (
        (
            life_input.NAMES[fit.model.family],
            ", ".join(
                f"{name.replace('_', ' ')} {rounded(value, 4)}"
                for name, value in fit.model.parameters.items()
            ),
            f"{fit.aic:.1f}",
            percent(study.largest_gap(fit.model)),
        )
        for fit in study.fits
    )
    ages = (
        (
            f"{row.start:.12g} to {row.end:.12g}",
            *map(str, (row.entering, row.failures, row.censored)),
            percent(row.reliability),
            rounded(row.density),
            rounded(row.hazard),
        )
        for row in classes
    )
    headings = ("Age", "Entering", "Failed", "Not failed", "Surviving", "Density", "Hazard")
    return [
        output.table(("Figure", "Estimate", "95% from", "to"), bounds),
        output.table(("Distribution", "Parameters", "AIC", "Largest gap"), ranking, names=2),
        output.table(headings, ages),
        output.paragraph(
            f"Unit of life: {unit}." if unit else "Times are in the file's own unit.",
            "The lowest AIC fits best, and a difference under 2 decides nothing. The largest gap",
            "is between the model's share of failed parts and the observed one.",
        ),
    ]
