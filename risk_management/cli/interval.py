"""`interval`: the age at which replacing a part costs least, or keeps its machine up most."""

from __future__ import annotations

import argparse
from dataclasses import asdict
from typing import TYPE_CHECKING

from ..errors import InputError
from ..reliability.life_figures import percent, rounded
from . import life_input, output

if TYPE_CHECKING:
    from ..reliability.life_models import Family, LifeModel
    from ..reliability.life_study import LifeStudy
    from ..reliability.replacement import Outcome, Replacement, Terms

_REASONS = {
    "no_wear": "an old part is no likelier to fail than a new one",
    "prevention_too_dear": "a planned replacement loses as much as a failure, or more",
    "no_saving": "no interval would gain as much as 0.1%",
}
_AIMS = {
    "cost": "the lowest cost",
    "availability": "the highest availability",
    "compromise": "the best compromise between cost and availability",
}
_NUMBERS = {
    "--shape": "of a Weibull distribution, in place of a file",
    "--scale": "of that distribution, in the unit of life",
    "--preventive-hours": "how long a planned replacement stops the machine",
    "--repair-hours": "how long a failure stops it",
    "--speed": "the mean km/h, for availability with lives in kilometres",
    "--current": "today's interval, to compare with",
    "--grid-step": "of the seven intervals in the paper's form",
}


def add_parser(subparsers: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = subparsers.add_parser(
        "interval",
        help="find the best age at which to replace a part",
        description="Find the best replacement age, from a file of lives or a shape and a scale.",
    )
    parser.add_argument("file", metavar="FILE", nargs="?", help="lives, as for the command life")
    for option, what in (("preventive", "a planned replacement"), ("corrective", "a failure")):
        parser.add_argument(
            f"--{option}-cost",
            type=float,
            required=True,
            metavar="N",
            help=f"all that {what} costs",
        )
    for option, text in _NUMBERS.items():
        parser.add_argument(option, type=float, metavar="N", help=text)
    parser.add_argument("--by", choices=_AIMS, default="cost", help="default: cost")
    parser.add_argument(
        "--unit", choices=("h", "km", "day"), help="of life; default: as the file says, or h"
    )
    parser.add_argument(
        "--standby-ratio", type=float, default=0, metavar="N", help="hours of standby per hour run"
    )
    parser.add_argument(
        "--availability-weight", type=float, default=0.5, metavar="N", help="0 to 1; default: 0.5"
    )
    parser.add_argument(
        "--form",
        choices=("renewal", "paper"),
        default="renewal",
        help="paper: the availability and score of Ristić et al. (2022); default: renewal",
    )
    life_input.add_options(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from ..reliability.replacement import interval_cautions, optimise

    study, model, unit = _life(args)
    result = optimise(study or model, _terms(args, unit), args.current)
    chosen = result.optima[args.by]
    cautions: tuple[str, ...] = ()
    if study:
        cautions = (*study.cautions, *interval_cautions(study, chosen.outcome.interval))
    if not args.json:
        source = life_input.findings(study) if study else _given(model)
        warnings = life_input.warnings(cautions)
        output.print_report([_advice(result, args, unit), *warnings, _table(result), source])
        return 0
    output.print_notes(life_input.CAUTIONS[name] for name in cautions)
    optima = {
        name: {**asdict(one.outcome), "reason": one.reason, "on_grid": one.on_grid}
        for name, one in result.optima.items()
    }
    summary = {
        **optima[args.by],
        "by": args.by,
        "unit": unit,
        "saving": chosen.outcome.saving(result.run_to_failure),
        "saving_against_current": result.current and chosen.outcome.saving(result.current),
        "cautions": cautions,
        "distribution": model.family,
        "parameters": model.parameters,
        "optima": optima,
        "run_to_failure": asdict(result.run_to_failure),
        "current": result.current and asdict(result.current),
    }
    output.print_json(life_input.finite(summary))
    return 0


def _life(args: argparse.Namespace) -> tuple[LifeStudy | None, LifeModel, str | None]:
    from ..reliability.life_models import FIXED_SHAPES, LifeModel

    if args.file:
        if args.shape is not None or args.scale is not None:
            raise InputError("Give a file of lives, or --shape and --scale, but not both.")
        study, unit = life_input.study_file(args)
        if unit and args.unit and unit != args.unit:
            raise InputError(f"{args.file}: Its lives are in {unit}, but --unit is {args.unit}.")
        return study, study.model, unit or args.unit
    family: Family = args.distribution or "weibull"
    if family in FIXED_SHAPES and args.shape is not None:
        raise InputError(f"The {life_input.NAMES[family]} distribution takes no --shape.")
    if args.scale is None or (args.shape is None and family not in FIXED_SHAPES):
        raise InputError("Give a file of lives, or --shape and --scale.")
    return None, LifeModel.of(family, args.scale, args.shape), args.unit


def _terms(args: argparse.Namespace, unit: str | None) -> Terms:
    from ..reliability.replacement import Terms, up_hours

    timed = args.preventive_hours is not None or args.repair_hours is not None
    if args.by != "cost" and not timed:
        raise InputError(f"--by {args.by} needs --preventive-hours and --repair-hours.")
    if timed and unit not in (None, "h", "km", "day"):
        raise InputError(f"Availability needs lives in hours, kilometres or days, not {unit}.")
    return Terms(
        preventive_cost=args.preventive_cost,
        corrective_cost=args.corrective_cost,
        preventive_hours=args.preventive_hours,
        repair_hours=args.repair_hours,
        up_hours=up_hours(unit or "h", args.standby_ratio, args.speed) if timed else 1,
        availability_weight=args.availability_weight,
        form=args.form,
        grid_step=args.grid_step,
    )


def _given(model: LifeModel) -> str:
    parameters = " and ".join(f"{name} {value:.10g}" for name, value in model.parameters.items())
    return f"The lives were given as {life_input.NAMES[model.family]}, with {parameters}."


def _advice(result: Replacement, args: argparse.Namespace, unit: str | None) -> str:
    chosen = result.optima[args.by]
    best = chosen.outcome
    if chosen.reason:
        sentences = [f"Run to failure: {_REASONS[chosen.reason]}."]
    else:
        named = "days" if unit == "day" else unit or ""
        age = f"{rounded(best.interval or 0)} {named}".strip()
        sentences = [
            f"Replace at the age of {age}, for {_AIMS[args.by]}.",
            f"That costs {_difference(best, result.run_to_failure)} than running to failure,",
            f"and {percent(best.failing)} of the parts still fail first.",
        ]
    if result.current:
        sentences.append(f"It costs {_difference(best, result.current)} than today's interval.")
    return output.paragraph(*sentences, "This weighs money and downtime only, not safety.")


def _difference(outcome: Outcome, against: Outcome) -> str:
    saving = outcome.saving(against)
    return f"{percent(abs(saving))} {'less' if saving >= 0 else 'more'}"


def _table(result: Replacement) -> str:
    rows = [(f"By {name}", one.outcome, one.on_grid) for name, one in result.optima.items()]
    rows += [("Today", result.current, None)] if result.current else []
    rows += [("Run to failure", result.run_to_failure, None)]
    columns: dict[str, list[object]] = {
        "Plan": [name for name, _, _ in rows],
        "Interval": [one.interval and rounded(one.interval, 4) for _, one, _ in rows],
        "On the grid": [on_grid and rounded(on_grid, 4) for _, _, on_grid in rows],
        "Cost per unit of life": [rounded(one.cost_rate, 4) for _, one, _ in rows],
        "Fail first": [percent(one.failing) for _, one, _ in rows],
        "Availability": [one.availability and percent(one.availability, 2) for _, one, _ in rows],
        "Paper's": [o.paper_availability and percent(o.paper_availability, 2) for _, o, _ in rows],
    }
    filled = {
        heading: [str(cell or "-") for cell in cells]
        for heading, cells in columns.items()
        if any(cells)
    }
    return output.table(list(filled), zip(*filled.values(), strict=True))
