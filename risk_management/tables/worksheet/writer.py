"""An FMEA sheet as an Excel workbook that reads back unchanged."""

from collections import Counter
from collections.abc import Iterator

from ...fmea import Action, Analysis, FmeaError, Key, Row, Sheet, analyse
from ...fmea.rcm import CHOICES
from ...fmea.sheet import RATINGS, identity
from ...messages import Message
from ..files.workbook_writer import write_workbook
from ..values.text import quoted, tidy
from .assembly import MODE_FIGURES, ROW_FIELDS
from .cells import NOTHING, escaped, joined_path
from .headings import WORKSHEET_FIELDS
from .lines import EFFECTS, OUTLINE, TEXT_FIELDS
from .reader import SETTINGS

_Values = dict[str, object]

# Left empty, these would read back as "as above".
_CARRIED = ("component", *OUTLINE, *EFFECTS, "operating_state", "severity")
_RESULTS = {
    "rpn": {"priority": "Action Priority", "risk_class": "Risk class"},
    "detection_after": {"rpn_after": "RPN after"},
}
_UNITS = {"failure_rate": "per million h", "cause_rate": "per million h", "hours": "h"}


def write_worksheet(sheet: Sheet, analysis: Analysis | None = None) -> bytes:
    """Return an .xlsx file. Pass the `analysis` if the sheet has its own bands or matrix.

    A file tells components and modes apart by name, so two of one name in one place are refused.
    """
    _check_names(sheet)
    headings = _headings(sheet)
    lines = [*_component_lines(sheet), *_cause_lines(sheet, analysis or analyse(sheet))]
    defaults = Sheet()
    return write_workbook(
        title="FMEA",
        settings=[
            (label, getattr(sheet, field))
            for field, label in SETTINGS.items()
            if getattr(sheet, field) != getattr(defaults, field)
        ],
        header=list(headings.values()),
        rows=[[line.get(field) for field in headings] for line in lines],
        wide=[field in (*TEXT_FIELDS, "component") and field != "reference" for field in headings],
    )


def _headings(sheet: Sheet) -> dict[str, str]:
    units = {**_UNITS, **dict.fromkeys(RATINGS, f"1-{sheet.scale.top}")}
    headings = {}
    for field, label in WORKSHEET_FIELDS.items():
        if field != "calculated":
            headings[field] = f"{label} ({units[field]})" if field in units else label
            headings.update(_RESULTS.get(field, {}))
    return headings


def _component_lines(sheet: Sheet) -> Iterator[_Values]:
    """Give a line of its own to each component that the rows would not fully describe."""
    with_modes = {part.key for mode in sheet.modes for part in sheet.lineage(mode.component)}
    for component in sheet.components:
        if component.needed or component.pass_up != 1 or component.key not in with_modes:
            yield {
                "component": _path(sheet, component.key),
                "needed": component.needed or "series",
                "pass_up": component.pass_up,
            }


def _cause_lines(sheet: Sheet, analysis: Analysis) -> Iterator[_Values]:
    for row in sheet.rows:
        result = analysis.rows[row.key]
        actions = [
            _action_values(action) | {"rpn_after": outcome.rpn}
            for action, outcome in zip(row.actions, result.after, strict=True)
        ]
        results = {
            "rpn": result.rpn,
            "priority": _words(result.priority),
            "risk_class": _words(result.risk_class),
        }
        yield {**_row_values(sheet, row), **results, **(actions[0] if actions else {})}
        yield from actions[1:]
    for mode in sheet.modes:
        if not sheet.rows_of(mode.key):
            yield _row_values(sheet, Row(key="", mode=mode.key))


def _row_values(sheet: Sheet, row: Row) -> _Values:
    mode = sheet.mode(row.mode)
    values: _Values = {
        **{field: getattr(row, field) for field in ROW_FIELDS},
        **{field: getattr(mode, field) for field in MODE_FIGURES},
        **{field: _words(getattr(mode.decision, field)) for field in CHOICES},
        "function": mode.function,
        "functional_failure": mode.functional_failure,
        "mode": mode.name,
        "mode_pass_up": None if mode.pass_up == 1 else mode.pass_up,
    }
    for field in ("pf_interval", "task_interval"):
        if interval := getattr(mode.decision, field):
            values[field] = f"{interval.count} {interval.unit}{'s' * (interval.count > 1)}"
    values = {field: _text(value) for field, value in values.items()}
    values["component"] = _path(sheet, mode.component)
    return values | {field: NOTHING for field in _CARRIED if not values[field]}


def _action_values(action: Action) -> _Values:
    return {
        "action": _text(action.description) or NOTHING,
        "owner": _text(action.owner),
        "deadline": action.deadline,
        "done": "yes" if action.done else "no",
        **{f"{rating}_after": getattr(action, rating) for rating in RATINGS},
    }


def _path(sheet: Sheet, component: Key | None) -> str:
    return escaped(joined_path(tuple(map(tidy, sheet.path(component)))))


def _text(value: object) -> object:
    return escaped(tidy(value)) if isinstance(value, str) else value


def _words(code: str | None) -> str | None:
    return code and code.replace("_", " ").capitalize()


def _check_names(sheet: Sheet) -> None:
    def key(name: str) -> str:
        return identity(tidy(name))

    for component in sheet.components:
        if not key(component.name):
            raise FmeaError(
                Message("A component has no name."), "unnamed_component", [component.key]
            )
    components = {item: (item.parent, key(item.name)) for item in sheet.components}
    modes = {
        item: (item.component, key(item.function), key(item.functional_failure), key(item.name))
        for item in sheet.modes
    }
    for kind, places in (("component", components), ("mode", modes)):
        uses = Counter(places.values())
        twins = [item for item, place in places.items() if uses[place] > 1]
        if twins:
            name = quoted(twins[0].name)
            if kind == "mode":
                cause = Message(
                    "Two modes in one place are called %(name)s, and a file could not tell them "
                    "apart. Rename one.",
                    name=name,
                )
            else:
                cause = Message(
                    "Two components in one place are called %(name)s, and a file could not tell "
                    "them apart. Rename one.",
                    name=name,
                )
            raise FmeaError(cause, f"twin_{kind}s", [item.key for item in twins])
