"""An event tree in its usual form: a column for each step, a row for each path."""

import textwrap
from collections.abc import Collection

from odoo import api
from odoo.addons.maintenance_risk.vocabulary import Values

from risk_management import safety

from ..tree_record import barrier_names
from ..vocabulary import figure

START, COLUMN, ROW, ENDS, TEXT_LINE = 24, 150, 38, 290, 15
COLOURS = {"safe": "#1b6e33", "mishap": "#9a5200", "accident": "#c62828"}


def draw(
    env: api.Environment,
    record: Values,
    tree: safety.EventTree,
    failed: Collection[int] = (),
    held: Collection[int] = (),
) -> object:
    names = barrier_names(record)
    lefts = {step.number: START + place * COLUMN for place, step in enumerate(tree.steps)}
    headings: list[Values] = [
        {
            "x": lefts[step.number] + 6,
            "lines": textwrap.wrap(
                f"{step.number}. {names[step.barrier]}", 21, max_lines=4, placeholder="…"
            ),
        }
        for step in tree.steps
    ]
    top = TEXT_LINE * max(len(heading["lines"]) for heading in headings) + 34
    right = START + len(tree.steps) * COLUMN
    outcomes = {"safe": env._("Safe"), "mishap": env._("Mishap"), "accident": env._("Accident")}
    flagged = tree.single_failure_paths()
    ends, branches = [], []
    # Paths come depth first with "holds" on top, so a fork lies on its first path's row.
    rows: dict[tuple[safety.Branch, ...], int] = {(): top}
    for place, path in enumerate(tree.paths):
        y = top + place * ROW
        for depth, branch in enumerate(path.branches, 1):
            if path.branches[:depth] in rows:
                continue
            rows[path.branches[:depth]] = y
            x = lefts[branch.step]
            until = lefts[path.branches[depth].step] if depth < len(path.branches) else right
            seen = branch.barrier in (failed if branch.fails else held)
            branches.append(
                {
                    "line": f"M{x} {rows[path.branches[: depth - 1]]}V{y}H{until}",
                    "x": x + 6,
                    "y": y - 6,
                    "label": _branch_label(env, branch, seen),
                    "seen": seen,
                    "possible": all(b.probability for b in path.branches[:depth]),
                }
            )
        ends.append(
            {
                "y": y + 4,
                "outcome": outcomes[path.outcome],
                "colour": COLOURS[path.outcome],
                "probability": figure(path.probability, 6),
                "flagged": path in flagged,
            }
        )
    values = {
        "width": right + ENDS,
        "height": top + (len(ends) - 1) * ROW + 14,
        "start": f"M4 {top}H{START}",
        "right": right + 10,
        "text_line": TEXT_LINE,
        "headings": headings,
        "branches": branches,
        "ends": ends,
    }
    return env["ir.qweb"]._render("maintenance_risk_safety.event_tree_drawing", values)


def _branch_label(env: api.Environment, branch: safety.Branch, seen: bool) -> str:
    chance = figure(branch.probability, 6)
    if branch.fails:
        return str(env._("FAILED: %s", chance) if seen else env._("fails: %s", chance))
    return str(env._("HELD: %s", chance) if seen else env._("holds: %s", chance))
