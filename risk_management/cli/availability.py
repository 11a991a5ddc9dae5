"""`availability`: MTBF, mean downtime and availability by period, from up and down times."""

from __future__ import annotations

import argparse
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from . import options, output

if TYPE_CHECKING:
    from ..reliability.availability import Period

_TESTS = ("chi_squared", "kolmogorov_smirnov")


def add_parser(subparsers: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = subparsers.add_parser(
        "availability",
        help="work out availability by period, from up and down times",
        description="Work out MTBF, mean downtime and availability from a CSV or Excel file.",
    )
    parser.add_argument("file", metavar="FILE", help="the columns uptime, downtime and period")
    parser.add_argument(
        "--unit",
        choices=("s", "min", "h", "d"),
        help="the unit, if the headings state none (default: min)",
    )
    options.add_shared_options(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from ..reliability.availability import period_of_cycles
    from ..tables import read_cycles

    read = read_cycles(options.source(args), args.unit)
    periods = {
        name: period_of_cycles([c.uptime for c in cycles], [c.downtime for c in cycles])
        for name, cycles in read.by_period().items()
    }
    result = {
        "unit": "min",
        "unit_assumed": read.unit_assumed,
        "periods": [_figures(name, period) for name, period in periods.items()],
        "grades": _grades(list(periods.values())),
    }
    output.print_notes(read.notes)
    if args.json:
        output.print_json(result)
    else:
        output.print_report(_report(result))
    return 0


def _figures(name: str, period: Period) -> dict[str, Any]:
    from ..reliability.exponential import check_exponential

    rates = period.rates
    checks = map(check_exponential, (period.uptimes, period.downtimes))
    uptimes, downtimes = (check and asdict(check) for check in checks)
    return {
        "period": name,
        "failures": period.failures,
        "uptime": period.running,
        "downtime": period.down,
        "mtbf": period.mtbf,
        "mean_downtime": period.mean_downtime,
        "observed_availability": period.observed_availability,
        "availability": rates and rates.availability,
        "failure_rate": rates and rates.failure_rate,
        "repair_rate": rates and rates.repair_rate,
        "uptime_check": uptimes,
        "downtime_check": downtimes,
    }


def _grades(periods: list[Period]) -> dict[str, Any] | None:
    from ..reliability.production import NotGraded, grade_by_history

    try:
        return asdict(grade_by_history(periods))
    except NotGraded:
        return None


def _fit_words(check: dict[str, Any] | None) -> str:
    if not check:
        return "too few"
    return ("no", "doubtful", "yes")[sum(check[test]["fits"] for test in _TESTS)]


def _report(result: dict[str, Any]) -> list[str]:
    header = (
        "Period",
        "Stops",
        "MTBF h",
        "Mean down h",
        "Observed",
        "Study",
        "Up fits",
        "Down fits",
    )
    lines = (
        (
            output.short(period["period"], 16) or "All",
            str(period["failures"]),
            f"{period['mtbf'] / 60:.1f}",
            f"{period['mean_downtime'] / 60:.1f}",
            output.figure(period["observed_availability"], ".1%"),
            output.figure(period["availability"], ".1%"),
            _fit_words(period["uptime_check"]),
            _fit_words(period["downtime_check"]),
        )
        for period in result["periods"]
    )
    blocks = [
        output.table(header, lines),
        output.paragraph(
            "Observed is uptime over uptime plus downtime. The study's availability comes from the",
            "mean and the spread of the times, so it needs two that differ, and assumes that they",
            "are exponential. The last columns say whether they fit that law by chi-squared and",
            "Kolmogorov-Smirnov at 1%; doubtful means by only one. Where they do not, trust",
            "Observed.",
        ),
    ]
    if result["unit_assumed"]:
        warning = "The hours below take the file's times as minutes. If they are not, give --unit."
        blocks.insert(0, output.paragraph(warning))
    if grades := result["grades"]:
        blocks.append(
            output.paragraph(
                "Against the machine's own history, from 1 (lowest risk) to 5, availability is",
                f"graded {grades['availability']['position']:.2f} and downtime",
                f"{grades['downtime']['position']:.2f}. That leaves out the",
                f"longest stops ({grades['trimmed_stops']} of them), with",
                f"{grades['trimmed_share']:.0%} of the downtime.",
            )
        )
    return blocks
