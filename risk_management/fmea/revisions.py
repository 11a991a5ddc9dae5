"""What differs between two revisions of a sheet."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from typing import Literal

from .analysis import rpn
from .sheet import Component, Key, Mode, Row, Sheet

Subject = Literal["sheet", "component", "mode", "row"]
_Item = Component | Mode | Row


@dataclass(frozen=True)
class FieldChange:
    field: str
    before: object
    after: object


@dataclass(frozen=True)
class Change:
    """`key` is None for the sheet's own settings. Only what is "changed" has `fields`."""

    subject: Subject
    key: Key | None
    status: Literal["added", "removed", "changed"]
    fields: tuple[FieldChange, ...] = ()


def compare(before: Sheet, after: Sheet) -> tuple[Change, ...]:
    """List the changes. Items are matched by key, so a key must follow its item into a revision.

    A mode's decision is compared field by field, and a row's "rpn" counts as one of its fields.
    """
    settings = _differences(before, after)
    return (
        *([Change("sheet", None, "changed", settings)] if settings else []),
        *_changes("component", before.components, after.components),
        *_changes("mode", before.modes, after.modes),
        *_changes("row", before.rows, after.rows),
    )


def _changes(subject: Subject, before: Sequence[_Item], after: Sequence[_Item]) -> Iterator[Change]:
    unmatched = {item.key: item for item in before}
    for item in after:
        earlier = unmatched.pop(item.key, None)
        if earlier is None:
            yield Change(subject, item.key, "added")
        elif earlier != item:
            yield Change(subject, item.key, "changed", _differences(earlier, item))
    for key in unmatched:
        yield Change(subject, key, "removed")


def _differences(before: _Item | Sheet, after: _Item | Sheet) -> tuple[FieldChange, ...]:
    old, new = _values(before), _values(after)
    return tuple(FieldChange(name, old[name], new[name]) for name in old if old[name] != new[name])


def _values(item: _Item | Sheet) -> dict[str, object]:
    parts = (item, item.decision) if isinstance(item, Mode) else (item,)
    values = {
        field.name: getattr(part, field.name)
        for part in parts
        for field in fields(part)
        if field.name not in ("components", "modes", "rows", "decision")
    }
    if isinstance(item, Row):
        values["rpn"] = rpn(item.severity, item.occurrence, item.detection)
    return values
