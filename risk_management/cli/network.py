"""`network`: how probable a system's failure is, and the likeliest causes once it has failed."""

from __future__ import annotations

import argparse
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from ..errors import InputError
from ..percentages import likelihood
from . import fmea, output

if TYPE_CHECKING:
    from ..fmea import Beliefs, FmeaError, Network, NodeId, Sheet

_SOURCES = {
    "entered": "entered",
    "cause_rate": "its rate",
    "mode_rate": "its mode's rate",
    "occurrence": "its rating",
}
_ROW_FAULTS = ("no_prior", "no_time_span", "conflicting_priors")
_HINTS = {
    "no_time_span": " Give --hours.",
    "too_many_shared": " With --separate-causes, a repeated name is not one event.",
}


def add_parser(subparsers: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    parser = subparsers.add_parser(
        "network",
        help="find the likeliest causes of a failure with a Bayesian network",
        description="Build a Bayesian network from the columns component, mode, cause and "
        "probability, or from a whole worksheet. One name is one cause, wherever it appears.",
    )
    fmea.add_worksheet_arguments(parser)
    for option in ("failed", "working"):
        parser.add_argument(
            f"--{option}",
            action="append",
            default=[],
            metavar="NAME",
            help=f"a cause, mode or component seen to be {option}; may be repeated",
        )
    parser.add_argument(
        "--separate-causes",
        action="store_true",
        help='take each row as its own event, unless a column "Shared cause" joins it to others',
    )
    parser.add_argument(
        "--from-occurrence",
        action="store_true",
        help="where a cause has no probability or rate, use that of its occurrence rating",
    )
    parser.add_argument("--export", metavar="FILE", help="also write the network as .bifxml")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from ..fmea import SYSTEM, FmeaError, build_network, export_network, infer

    worksheet, sheet = fmea.read(args)
    if not args.separate_causes:
        sheet = _shared_by_name(sheet, worksheet.name)
    try:
        network = build_network(sheet, from_occurrence=args.from_occurrence)
        names = _names(sheet, network)
        evidence = _evidence(args, network, names)
        before, after = infer(network), infer(network, evidence)
    except FmeaError as error:
        raise _located(error, worksheet.name) from None
    if args.export:
        fmea.save(args.export, export_network(network), args.file)
    fmea.print_reading_notes(worksheet)
    output.print_notes(
        f'"{sheet.path(node.key)[-1]}" has no causes, so it is not in the network.'
        for node in network.left_out
        if node.kind == "component"
    )
    if not args.json:
        output.print_report(_report(network, names, before, after))
        return 0
    nodes = [
        {
            "kind": node.id.kind,
            "name": names[node.id],
            "prior": before.failed[node.id],
            "posterior": after.failed[node.id],
        }
        for node in network.nodes
    ]
    output.print_json(
        {
            "system": before.failed[SYSTEM],
            "posterior": {names[cause]: after.failed[cause] for cause in after.causes},
            "evidence": {names[node]: state for node, state in evidence.items()},
            "nodes": nodes,
        }
    )
    return 0


def _shared_by_name(sheet: Sheet, file: str) -> Sheet:
    rows = tuple(replace(row, shared_cause=row.shared_cause or row.cause) for row in sheet.rows)
    for row in rows:
        if not row.shared_cause:
            raise InputError(
                f'{file}, row {row.key}, column "cause": The cause has no name. Name it, or take '
                "each row as its own event with --separate-causes."
            )
    return replace(sheet, rows=rows)


def _names(sheet: Sheet, network: Network) -> dict[NodeId, str]:
    """Name each node so that it differs from others of its kind, by its place if need be."""
    modes = {row.key: row.mode for row in sheet.rows}
    uses = Counter((node.id.kind, node.name) for node in network.nodes)
    names = {}
    for node in network.nodes:
        kind, key = node.id
        if uses[kind, node.name] == 1:
            names[node.id] = node.name
        elif kind == "component":
            names[node.id] = " > ".join(sheet.path(key))
        else:
            mode = sheet.mode(key if kind == "mode" else modes[key])
            cause = [node.name] if kind == "cause" else []
            names[node.id] = " > ".join([*sheet.path(mode.component), mode.name, *cause])
    uses = Counter((node.kind, name) for node, name in names.items())
    return {
        node: name if uses[node.kind, name] == 1 else f"{name} ({node.key})"
        for node, name in names.items()
    }


def _evidence(
    args: argparse.Namespace, network: Network, names: Mapping[NodeId, str]
) -> dict[NodeId, bool]:
    """The system counts as failed, unless it is said to be working."""
    from ..fmea import SYSTEM

    evidence: dict[NodeId, bool] = {}
    for state, given in ((True, args.failed), (False, args.working)):
        for name in given:
            if evidence.setdefault(_find(name, network, names), state) != state:
                raise InputError(f'"{name}" cannot be both failed and working.')
    return {SYSTEM: True, **evidence}


def _find(name: str, network: Network, names: Mapping[NodeId, str]) -> NodeId:
    from ..tables import name_key

    found = [
        node.id
        for node in network.nodes
        if name_key(name)
        in map(name_key, (node.name, names[node.id], f"{node.id.kind}:{names[node.id]}"))
    ]
    if not found:
        raise InputError(f'No cause, mode or component is called "{name}".')
    if len(found) > 1:
        choices = ", ".join(f'"{node.kind}:{names[node]}"' for node in found[:5])
        raise InputError(f'"{name}" fits {len(found)} nodes. Name one in full, as {choices}.')
    return found[0]


def _located(error: FmeaError, file: str) -> InputError:
    place = file
    if error.code in _ROW_FAULTS:
        rows = ", row ".join(map(str, error.keys[:5]))
        place += f', row {rows}, column "probability"'
    return InputError(f"{place}: {error}{_HINTS.get(error.code, '')}")


def _report(
    network: Network, names: Mapping[NodeId, str], before: Beliefs, after: Beliefs
) -> list[str]:
    from ..fmea import SYSTEM

    def figures(node: NodeId) -> tuple[str, str]:
        return likelihood(before.failed[node]), likelihood(after.failed[node])

    sources = {node.id: _SOURCES[node.prior.source] for node in network.nodes if node.prior}
    observed = ", ".join(
        f"{'the system' if node == SYSTEM else names[node]} {'has failed' if state else 'works'}"
        for node, state in after.evidence.items()
    )
    causes = (
        (output.short(names[node], 50), sources[node], *figures(node)) for node in after.causes
    )
    blocks = [
        output.paragraph(
            f"The system fails with a probability of {likelihood(before.failed[SYSTEM])}.",
            f'"After" is each probability once it is known that {observed}.',
            "Causes can occur together, so theirs need not add up to 100%.",
        ),
        output.table(("Cause", "From", "Before", "After"), causes, names=2),
    ]
    components = [node.id for node in network.nodes if node.id.kind == "component"]
    if components:
        components.sort(key=lambda node: -after.failed[node])
        lines = ((output.short(names[node], 60), *figures(node)) for node in components)
        blocks.append(output.table(("Component", "Before", "After"), lines))
    return blocks
