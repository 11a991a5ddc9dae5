"""`fmea`: a worksheet's RPNs, priorities and totals."""

from __future__ import annotations

import argparse
import math
from dataclasses import asdict, replace
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import InputError
from . import options, output
from .output import figure, short

if TYPE_CHECKING:
    from ..fmea import Analysis, Sheet, Totals
    from ..tables import Worksheet

_WHY_SCALE = {
    "given": "as asked",
    "heading": "as the headings say",
    "ratings": "judging by the highest rating; --scale sets it",
    "default": "by default",
}
_TOTALS = ("RPN sum", "Worst", "Unrated")


def add_parser(subparsers: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = subparsers.add_parser(
        "fmea",
        help="work out an FMEA worksheet's RPNs, priorities and totals",
        description="Work out RPN, Action Priority, the risk matrix and criticality.",
    )
    add_worksheet_arguments(parser)
    parser.add_argument("--export", metavar="FILE", help="also write the sheet as an .xlsx file")
    parser.set_defaults(run=run)


def add_worksheet_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a worksheet, in CSV or Excel")
    options.add_shared_options(parser)
    parser.add_argument(
        "--scale", type=int, choices=(5, 10), help="the top rating (default: from the file)"
    )
    parser.add_argument("--hours", type=float, help="the time span over which rates apply")


def read(args: argparse.Namespace) -> tuple[Worksheet, Sheet]:
    """Read the worksheet that the arguments name."""
    from ..fmea import SCALE_5, SCALE_10
    from ..tables import read_worksheet

    if args.hours is not None and not 0 < args.hours < math.inf:
        raise InputError(f"--hours must be more than zero, not {args.hours:g}.")
    worksheet = read_worksheet(
        options.source(args), scale={5: SCALE_5, 10: SCALE_10}.get(args.scale)
    )
    sheet = worksheet.require()
    return worksheet, replace(sheet, hours=args.hours) if args.hours else sheet


def print_reading_notes(worksheet: Worksheet) -> None:
    output.print_notes([*worksheet.notes, *(problem.message for problem in worksheet.problems)])


def save(path: str, content: bytes, source: str) -> None:
    """Write an export, but never over the file that it was made from."""
    try:
        if Path(path).exists() and Path(path).samefile(source):
            raise InputError(f"{path}: This is the file that was read. Export to another.")
        Path(path).write_bytes(content)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror or 'It cannot be written'}.") from None


def run(args: argparse.Namespace) -> int:
    from ..fmea import analyse
    from ..tables import write_worksheet

    worksheet, sheet = read(args)
    analysis = analyse(sheet)
    if args.export:
        save(args.export, write_worksheet(sheet, analysis), args.file)
    print_reading_notes(worksheet)
    scale = f"Ratings run from 1 to {sheet.scale.top}, {_WHY_SCALE[worksheet.scale_source]}."
    if args.json:
        if worksheet.scale_source == "ratings" and sheet.scale.top == 5:
            output.print_notes([scale])
        output.print_json(_as_json(sheet, analysis))
    else:
        output.print_report(_report(sheet, analysis, scale))
    return 0


def _as_json(sheet: Sheet, analysis: Analysis) -> dict[str, object]:
    rows = [
        {
            "row": row.key,
            "component": sheet.path(sheet.mode(row.mode).component),
            "mode": sheet.mode(row.mode).name,
            "cause": row.cause,
            "severity": row.severity,
            "occurrence": row.occurrence,
            "detection": row.detection,
            **asdict(analysis.rows[row.key]),
        }
        for row in sheet.rows
    ]
    modes = [
        {"component": sheet.path(mode.component), "name": mode.name}
        | _flat(asdict(analysis.modes[mode.key]))
        for mode in sheet.modes
    ]
    components = [
        {"component": sheet.path(component.key)} | _flat(asdict(analysis.components[component.key]))
        for component in sheet.components
    ]
    return {
        "scale": sheet.scale.top,
        "rows": rows,
        "modes": modes,
        "components": components,
        "system": _flat(asdict(analysis.system)),
        "matrix": analysis.cells,
    }


def _flat(result: dict[str, dict[str, object]]) -> dict[str, object]:
    return {**result.pop("totals"), **result}


def _report(sheet: Sheet, analysis: Analysis, scale: str) -> list[str]:
    totals = analysis.system.totals
    blocks = [
        output.paragraph(
            f"Rows: {len(sheet.rows)}. Failure modes: {len(sheet.modes)}.",
            scale,
            "RPN is severity x occurrence x detection.",
            "" if sheet.scale.top == 10 else "Action Priority needs a scale of 1 to 10.",
            f"Rows that lack a rating, and so an RPN: {totals.unrated}." if totals.unrated else "",
        ),
        _row_table(sheet, analysis),
        _mode_table(sheet, analysis),
    ]
    if sheet.components:
        components = (
            (_place(sheet, part.key, 60), *_totals(analysis.components[part.key].totals))
            for part in sheet.components
        )
        blocks.append(output.table(("Component", *_TOTALS), components))
    blocks.append(
        output.paragraph(
            "A sum grows with the number of causes listed, so read it beside the worst single "
            "cause. Cumulative is the share of all RPN down to that mode. Criticality is effect "
            "probability x mode ratio x failure rate x time."
        )
    )
    unattended = [sheet.mode(key) for key in analysis.unattended()]
    if unattended:
        names = ((_place(sheet, mode.component, 44), short(mode.name)) for mode in unattended)
        blocks.append(output.table(("High priority, with no action", "Mode"), names, names=2))
    return blocks


def _row_table(sheet: Sheet, analysis: Analysis) -> str:
    lines = []
    for row in sorted(sheet.rows, key=lambda row: -(analysis.rows[row.key].rpn or 0)):
        result = analysis.rows[row.key]
        names = (str(row.key), short(sheet.mode(row.mode).name, 22), short(row.cause, 26))
        figures = (row.severity, row.occurrence, row.detection, result.rpn, result.priority)
        place = result.cell and f"{result.cell} {result.risk_class}".replace("_", " ")
        lines.append((*names, figure(place), *map(figure, figures)))
    header = ("Row", "Mode", "Cause", "Matrix", "S", "O", "D", "RPN", "Priority")
    return output.table(header, lines, names=4)


def _mode_table(sheet: Sheet, analysis: Analysis) -> str:
    from ..fmea import pareto

    bars = pareto({key: result.totals.rpn for key, result in analysis.modes.items()})
    cumulative = {bar.key: bar.cumulative for bar in bars}
    lines = []
    for key in [*cumulative, *(key for key in analysis.modes if key not in cumulative)]:
        mode, result = sheet.mode(key), analysis.modes[key]
        lines.append(
            (
                _place(sheet, mode.component, 26),
                short(mode.name, 22),
                *_totals(result.totals),
                figure(cumulative.get(key), ".0%"),
                figure(result.criticality and result.criticality.value, ".3g"),
            )
        )
    header = ("Component", "Mode", *_TOTALS, "Cumulative", "Criticality")
    return output.table(header, lines, names=2)


def _totals(totals: Totals) -> tuple[str, ...]:
    return figure(totals.rpn), figure(totals.worst_rpn), str(totals.unrated)


def _place(sheet: Sheet, component: int | str | None, width: int) -> str:
    # The end of a path says the most.
    return short(" > ".join(sheet.path(component))[::-1], width)[::-1]
