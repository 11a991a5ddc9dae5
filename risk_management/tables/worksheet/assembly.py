"""From a worksheet's lines to its components, modes and rows."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Any

from ...fmea import Action, Component, Decision, Mode, Row
from ...fmea.sheet import MAX_DEPTH, RATINGS, identity
from ...messages import Message
from ..problems import Problems
from .lines import ACTION_FIELDS, OUTLINE, Line

DECISION_FIELDS = tuple(field.name for field in fields(Decision))
MODE_FIGURES = ("failure_rate", "mode_ratio", "effect_probability", "hours")
ROW_FIELDS = tuple(
    field.name for field in fields(Row) if field.name not in ("key", "mode", "actions")
)
_NO_ACTION = ("", "none", "n/a", "na", "nil", "no action", "none required", "no action required")


@dataclass
class _Group:
    """The lines of one component or one mode."""

    key: int
    name: str
    parent: int | None
    lines: list[Line]


class Assembler:
    """Names that differ only in case, spacing or a closing stop are the same component or mode.

    Components and modes are numbered from 1. A row's key is its number in the file.
    """

    def __init__(
        self, lines: Sequence[Line], columns: Mapping[str, list[int]], problems: Problems
    ) -> None:
        self._columns = columns
        self._problems = problems
        self._components: dict[tuple[int | None, str], _Group] = {}
        self._modes: dict[tuple[object, ...], _Group] = {}
        self._rows: list[tuple[int, Line, list[Action]]] = []
        self._system = _Group(0, "", None, [])
        for line in lines:
            if line.kind != "action":
                self._place(line)
            if line.kind != "component" and _has_action(line.values):
                self._rows[-1][2].append(_action(line.values))
        self._move_rates_to_causes()

    def components(self) -> tuple[Component, ...]:
        return tuple(
            Component(key=group.key, name=group.name, parent=group.parent, **self._gate(group))
            for group in self._components.values()
        )

    def system(self) -> dict[str, Any]:
        """Return the redundancy and pass-up that lines with no component give."""
        return self._gate(self._system)

    def modes(self) -> tuple[Mode, ...]:
        return tuple(map(self._mode, self._modes.values()))

    def rows(self) -> tuple[Row, ...]:
        return tuple(
            Row(
                key=line.row.number,
                mode=mode,
                actions=tuple(actions),
                **{name: line.values[name] for name in ROW_FIELDS if name in line.values},
            )
            for mode, line, actions in self._rows
        )

    def _place(self, line: Line) -> None:
        if len(line.path) > MAX_DEPTH:
            cause = Message(
                "Components can be nested at most %(max_depth)s deep.", max_depth=MAX_DEPTH
            )
            self._problems.block("too_deep", cause, line.row, self._columns["component"][0])
        owner, parent = self._system, None
        for name in line.path:
            new = _Group(len(self._components) + 1, name, parent, [])
            owner = self._components.setdefault((parent, identity(name)), new)
            parent = owner.key
        owner.lines.append(line)
        if line.kind == "component":
            return
        if "mode" in self._columns and "mode" not in line.values:
            cause = Message(
                "The failure mode is missing, and the row above has none for this component."
            )
            self._problems.block("no_mode", cause, line.row, self._columns["mode"][0])
        place = (parent, *(identity(line.values.get(field, "")) for field in OUTLINE))
        new = _Group(len(self._modes) + 1, line.values.get("mode", ""), parent, [])
        mode = self._modes.setdefault(place, new)
        mode.lines.append(line)
        self._rows.append((mode.key, line, []))

    def _move_rates_to_causes(self) -> None:
        differing = any(
            len({line.values.get("failure_rate") for line in mode.lines} - {None}) > 1
            for mode in self._modes.values()
        )
        if differing and "cause_rate" not in self._columns and "mode_ratio" not in self._columns:
            self._problems.warn(
                "rates_by_cause",
                Message(
                    "Rates differ between the rows of a mode, so each was taken as its cause's "
                    "rate."
                ),
                column=self._columns["failure_rate"][0],
            )
            for _, line, _ in self._rows:
                line.values["cause_rate"] = line.values.pop("failure_rate", None)

    def _gate(self, group: _Group) -> dict[str, Any]:
        given = self._agreed(group, ("needed", "pass_up"), "component")
        if "needed" in given:
            given["needed"], stated = given["needed"]
            parents = Counter(component.parent for component in self._components.values())
            count = parents[group.key or None]
            if stated not in (None, count):
                line = next(line for line in group.lines if line.values.get("needed"))
                cause = Message(
                    "This speaks of %(stated)s sub-components, but the sheet has %(count)s.",
                    stated=stated,
                    count=count,
                )
                self._problems.block("part_count", cause, line.row, self._columns["needed"][0])
        return given

    def _mode(self, group: _Group) -> Mode:
        first = group.lines[0].values
        return Mode(
            key=group.key,
            name=group.name,
            component=group.parent,
            function=first.get("function", ""),
            functional_failure=first.get("functional_failure", ""),
            pass_up=self._agreed(group, ("mode_pass_up",), "mode").get("mode_pass_up", 1.0),
            decision=Decision(**self._agreed(group, DECISION_FIELDS, "mode")),
            **self._agreed(group, MODE_FIGURES, "mode"),
        )

    def _agreed(self, group: _Group, names: Sequence[str], subject: str) -> dict[str, Any]:
        """Return values that any of the lines may give, and on which all must agree."""
        agreed = {}
        for name in names:
            giving = [line for line in group.lines if line.values.get(name) is not None]
            for line in giving:
                agreed[name] = giving[0].values[name]
                if line.values[name] != agreed[name]:
                    row = giving[0].row.number
                    if subject == "mode":
                        cause = Message("Row %(row)s gives this mode another value.", row=row)
                    else:
                        cause = Message("Row %(row)s gives this component another value.", row=row)
                    self._problems.block("conflict", cause, line.row, self._columns[name][0])
        return agreed


def _has_action(values: Mapping[str, Any]) -> bool:
    """An entry such as "None" is no action, unless the row also says whether it is done."""
    description = identity(values.get("action", ""))
    return (
        description not in _NO_ACTION
        or any(values.get(name) for name in ACTION_FIELDS if name != "action")
        or ("action" in values and values.get("done") is not None)
    )


def _action(values: Mapping[str, Any]) -> Action:
    return Action(
        description=values.get("action", ""),
        owner=values.get("owner", ""),
        deadline=values.get("deadline"),
        done=bool(values.get("done")),
        **{rating: values.get(f"{rating}_after") for rating in RATINGS},
    )
