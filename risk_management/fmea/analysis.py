"""A sheet's figures: each row's, and their totals by mode, by component and overall."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from .criticality import Criticality, mode_criticality
from .matrix import CELLS, DEFAULT_MATRIX, RISK_CLASSES, RiskClass, check_matrix
from .priority import (
    DEFAULT_BANDS,
    PRIORITIES,
    PRIORITY_SCALE_TOP,
    Band,
    Priority,
    Ratings,
    priority_table,
)
from .priors import Prior, priors
from .scales import Scale
from .sheet import Action, Key, Mode, Row, Sheet

Urgency = Literal["action_priority", "risk_class"]


@dataclass(frozen=True)
class Outcome:
    """What an action is expected to leave. Ratings that it does not give stay as they are."""

    rpn: int | None
    priority: Priority | None


@dataclass(frozen=True)
class RowResult:
    """A figure is None where the ratings that it needs are missing.

    `cell` is the place in the matrix, such as "2C". `likelihood_from` is "occurrence", or the
    source of the prior that stood in for a missing rating. `after` has one item for each action.
    """

    rpn: int | None
    priority: Priority | None
    severity_class: int | None
    cell: str | None
    likelihood_from: str | None
    risk_class: RiskClass | None
    after: tuple[Outcome, ...]


@dataclass(frozen=True)
class Totals:
    """The sum of the rated rows' RPNs beside the worst one, and the worst priority and class."""

    rpn: int | None
    worst_rpn: int | None
    worst_row: Key | None
    rated: int
    unrated: int
    priority: Priority | None
    risk_class: RiskClass | None


@dataclass(frozen=True)
class ModeResult:
    """`high_priority` holds the reasons why the mode is so, and is empty if it is not."""

    totals: Totals
    severity_class: int | None
    criticality: Criticality | None
    high_priority: tuple[Urgency, ...]
    has_action: bool


@dataclass(frozen=True)
class ComponentResult:
    """Figures over a component and all that is inside it.

    `criticality` maps a severity class to the sum over the modes in that class. The
    `modes_left_out` of it have no criticality or no severity.
    """

    totals: Totals
    criticality: Mapping[int, float]
    modes_left_out: int


@dataclass(frozen=True)
class Analysis:
    """Results under the sheet's own keys. `cells` gives the rows in each of the 20 cells."""

    rows: Mapping[Key, RowResult]
    modes: Mapping[Key, ModeResult]
    components: Mapping[Key, ComponentResult]
    system: ComponentResult
    cells: Mapping[str, tuple[Key, ...]]

    def unattended(self, modes_with_task: Collection[Key] = ()) -> tuple[Key, ...]:
        """Return the high-priority modes with no task and no action, the worst cause first."""
        planned = set(modes_with_task)
        found = [
            key
            for key, mode in self.modes.items()
            if mode.high_priority and not mode.has_action and key not in planned
        ]
        return tuple(sorted(found, key=lambda key: -(self.modes[key].totals.worst_rpn or 0)))


def rpn(severity: int | None, occurrence: int | None, detection: int | None) -> int | None:
    """The risk priority number, S x O x D; None unless all three are rated."""
    return severity * occurrence * detection if severity and occurrence and detection else None


def analyse(
    sheet: Sheet,
    *,
    bands: Iterable[Band] = DEFAULT_BANDS,
    matrix: Mapping[str, RiskClass] = DEFAULT_MATRIX,
) -> Analysis:
    """Work out every figure of a sheet. Action Priority applies on scales of 1 to 10 only."""
    check_matrix(matrix)
    table = priority_table(tuple(bands)) if sheet.scale.top == PRIORITY_SCALE_TOP else {}
    known = priors(sheet)
    rows = {
        row.key: _row_result(row, sheet.scale, known.get(row.key), table, matrix)
        for row in sheet.rows
    }
    modes = {mode.key: _mode_result(sheet, mode, rows) for mode in sheet.modes}
    inside: dict[Key, list[ModeResult]] = {component.key: [] for component in sheet.components}
    for mode in sheet.modes:
        for component in sheet.lineage(mode.component):
            inside[component.key].append(modes[mode.key])
    return Analysis(
        rows=rows,
        modes=modes,
        components={key: _component_result(results) for key, results in inside.items()},
        system=_component_result(list(modes.values())),
        cells={cell: tuple(key for key, row in rows.items() if row.cell == cell) for cell in CELLS},
    )


def _row_result(
    row: Row,
    scale: Scale,
    prior: Prior | None,
    table: Mapping[Ratings, Priority],
    matrix: Mapping[str, RiskClass],
) -> RowResult:
    severity_class = scale.step(row.severity).severity_class if row.severity else None
    occurrence, source = row.occurrence, "occurrence"
    if occurrence is None and prior:
        occurrence, source = scale.occurrence_for(prior.probability), prior.source
    cell = None
    if severity_class and occurrence:
        cell = f"{severity_class}{scale.step(occurrence).likelihood}"
    now = _outcome(row.severity, row.occurrence, row.detection, table)
    return RowResult(
        rpn=now.rpn,
        priority=now.priority,
        severity_class=severity_class,
        cell=cell,
        likelihood_from=source if cell else None,
        risk_class=matrix[cell] if cell else None,
        after=tuple(_after(row, action, table) for action in row.actions),
    )


def _after(row: Row, action: Action, table: Mapping[Ratings, Priority]) -> Outcome:
    if not (action.severity or action.occurrence or action.detection):
        return Outcome(None, None)
    return _outcome(
        action.severity or row.severity,
        action.occurrence or row.occurrence,
        action.detection or row.detection,
        table,
    )


def _outcome(
    severity: int | None,
    occurrence: int | None,
    detection: int | None,
    table: Mapping[Ratings, Priority],
) -> Outcome:
    priority = table.get((severity or 0, occurrence or 0, detection or 0))
    return Outcome(rpn(severity, occurrence, detection), priority)


def _mode_result(sheet: Sheet, mode: Mode, results: Mapping[Key, RowResult]) -> ModeResult:
    rows = sheet.rows_of(mode.key)
    totals = _combined([_row_totals(row.key, results[row.key]) for row in rows])
    reasons: dict[Urgency, bool] = {
        "action_priority": totals.priority == "high",
        "risk_class": totals.risk_class == "unacceptable",
    }
    classes = (results[row.key].severity_class for row in rows)
    return ModeResult(
        totals=totals,
        severity_class=min(filter(None, classes), default=None),
        criticality=mode_criticality(sheet, mode),
        high_priority=tuple(reason for reason, applies in reasons.items() if applies),
        has_action=any(row.actions for row in rows),
    )


def _component_result(modes: Sequence[ModeResult]) -> ComponentResult:
    sums: dict[int, float] = {}
    left_out = 0
    for mode in modes:
        if mode.criticality and mode.severity_class:
            sums[mode.severity_class] = sums.get(mode.severity_class, 0.0) + mode.criticality.value
        else:
            left_out += 1
    totals = _combined([mode.totals for mode in modes])
    return ComponentResult(totals, dict(sorted(sums.items())), left_out)


def _row_totals(key: Key, row: RowResult) -> Totals:
    rated = int(row.rpn is not None)
    worst_row = key if rated else None
    return Totals(row.rpn, row.rpn, worst_row, rated, 1 - rated, row.priority, row.risk_class)


def _combined(parts: Sequence[Totals]) -> Totals:
    worst = max(parts, key=lambda part: part.worst_rpn or 0, default=None)
    priorities = [part.priority for part in parts if part.priority]
    classes = [part.risk_class for part in parts if part.risk_class]
    return Totals(
        rpn=sum(part.rpn or 0 for part in parts) or None,
        worst_rpn=worst.worst_rpn if worst else None,
        worst_row=worst.worst_row if worst else None,
        rated=sum(part.rated for part in parts),
        unrated=sum(part.unrated for part in parts),
        priority=max(priorities, key=PRIORITIES.index) if priorities else None,
        risk_class=max(classes, key=RISK_CLASSES.index) if classes else None,
    )
