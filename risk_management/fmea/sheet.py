"""An FMEA sheet as plain values: nested components, their failure modes, and one row a cause.

The caller chooses the keys. They need be unique only among components, among modes or among rows.
None means that a value was not given. Rates are failures per million hours.
"""

import math
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import NoReturn

from ..messages import Message
from .errors import FmeaError
from .rcm import Decision
from .scales import SCALE_10, Scale

Key = int | str

RATINGS = ("severity", "occurrence", "detection")
MAX_DEPTH = 20


@dataclass(frozen=True, kw_only=True)
class Component:
    """A part of the system, or of its `parent`.

    It fails if one of its own modes occurs, or if fewer than `needed` of its sub-components work:
    None for all of them (series), 1 for parallel, k for k-of-n. `pass_up` is the probability that
    such an event really fails the component.
    """

    key: Key
    name: str
    parent: Key | None = None
    needed: int | None = None
    pass_up: float = 1.0


@dataclass(frozen=True, kw_only=True)
class Mode:
    """A way in which a component fails; with no component, the system itself.

    The mode's own rate is `failure_rate` x `mode_ratio`, so the rate may be the whole item's.
    `hours` is its operating time for criticality, where that is not the sheet's time span.
    """

    key: Key
    name: str
    component: Key | None = None
    function: str = ""
    functional_failure: str = ""
    failure_rate: float | None = None
    mode_ratio: float | None = None
    effect_probability: float | None = None
    hours: float | None = None
    pass_up: float = 1.0
    decision: Decision = Decision()  # noqa: RUF009 (it is frozen)


@dataclass(frozen=True, kw_only=True)
class Action:
    """Something to do about a row, and the ratings expected after it."""

    description: str = ""
    owner: str = ""
    deadline: date | None = None
    done: bool = False
    severity: int | None = None
    occurrence: int | None = None
    detection: int | None = None


@dataclass(frozen=True, kw_only=True)
class Row:
    """One cause of one mode. Rows with the same `shared_cause` are one event in the network."""

    key: Key
    mode: Key
    cause: str = ""
    severity: int | None = None
    occurrence: int | None = None
    detection: int | None = None
    probability: float | None = None
    cause_rate: float | None = None
    shared_cause: str = ""
    reference: str = ""
    operating_state: str = ""
    local_effect: str = ""
    system_effect: str = ""
    controls: str = ""
    detection_method: str = ""
    mitigation: str = ""
    notes: str = ""
    actions: tuple[Action, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Sheet:
    """A whole sheet, checked as it is made.

    `hours` is the time span over which rates become probabilities. `needed` and `pass_up` are
    those of the system, as for a component.
    """

    components: tuple[Component, ...] = ()
    modes: tuple[Mode, ...] = ()
    rows: tuple[Row, ...] = ()
    scale: Scale = SCALE_10
    hours: float | None = None
    needed: int | None = None
    pass_up: float = 1.0

    def __post_init__(self) -> None:
        _check_links(self)
        items: list[_Item | Sheet] = [self, *self.components, *self.modes, *self.rows]
        for item in items:
            _check_figures(item)
        for row in self.rows:
            _check_ratings(row, self.scale)

    def lineage(self, component: Key | None) -> tuple[Component, ...]:
        """Return the components from the top down to this one."""
        chain: list[Component] = []
        while component is not None:
            chain.append(self._components[component])
            if len(chain) > MAX_DEPTH:
                problem = Message(
                    "%(subject)s is inside itself, or nested more than %(max_depth)s deep.",
                    subject=_subject(chain[0]),
                    max_depth=MAX_DEPTH,
                )
                _refuse(chain[0], problem, "nesting")
            component = chain[-1].parent
        return tuple(reversed(chain))

    def path(self, component: Key | None) -> tuple[str, ...]:
        """Return the names from the top down to this component."""
        return tuple(item.name for item in self.lineage(component))

    def mode(self, key: Key) -> Mode:
        return self._modes[key]

    def rows_of(self, mode: Key) -> tuple[Row, ...]:
        return self._rows_by_mode[mode]

    @cached_property
    def _components(self) -> dict[Key, Component]:
        return {component.key: component for component in self.components}

    @cached_property
    def _modes(self) -> dict[Key, Mode]:
        return {mode.key: mode for mode in self.modes}

    @cached_property
    def _rows_by_mode(self) -> dict[Key, tuple[Row, ...]]:
        grouped: dict[Key, list[Row]] = {mode.key: [] for mode in self.modes}
        for row in self.rows:
            grouped[row.mode].append(row)
        return {key: tuple(rows) for key, rows in grouped.items()}


_Item = Component | Mode | Row
_FRACTIONS = ("probability", "mode_ratio", "effect_probability", "pass_up")
_RATES = ("failure_rate", "cause_rate")
_FIGURE_NAMES = {
    "probability": Message("probability"),
    "mode_ratio": Message("mode ratio"),
    "effect_probability": Message("effect probability"),
    "pass_up": Message("pass up"),
    "failure_rate": Message("failure rate"),
    "cause_rate": Message("cause rate"),
    "hours": Message("hours"),
    "needed": Message("needed"),
}
RATING_NAMES = {
    "severity": Message("severity"),
    "occurrence": Message("occurrence"),
    "detection": Message("detection"),
}


def identity(name: str) -> str:
    """Return what spellings of one name share, whatever their case, spacing and closing stop."""
    plain = " ".join(unicodedata.normalize("NFKC", name).split()).casefold()
    return plain.rstrip("., ") or plain


def figure_fault(field: str, value: float) -> str | None:
    """Say what a figure must be, if this value will not do."""
    if field in _FRACTIONS:
        return None if 0 <= value <= 1 else Message("from 0 to 1")
    if field in _RATES:
        return None if 0 <= value < math.inf else Message("zero or more")
    if field == "needed":
        return None if value >= 1 and value % 1 == 0 else Message("a whole number from 1 up")
    return None if 0 < value < math.inf else Message("more than zero")


def _check_links(sheet: Sheet) -> None:
    groups: Iterable[Sequence[_Item]] = (sheet.components, sheet.modes, sheet.rows)
    for items in groups:
        uses = Counter(item.key for item in items)
        for item in items:
            if uses[item.key] > 1:
                _refuse(
                    item,
                    Message(
                        "%(subject)s shares its key, %(key)r, with another.",
                        subject=_subject(item),
                        key=item.key,
                    ),
                    "duplicate_key",
                )
    owners = {None, *(component.key for component in sheet.components)}
    modes = {mode.key for mode in sheet.modes}
    orphans: list[_Item] = [
        *(component for component in sheet.components if component.parent not in owners),
        *(mode for mode in sheet.modes if mode.component not in owners),
        *(row for row in sheet.rows if row.mode not in modes),
    ]
    if orphans:
        _refuse(
            orphans[0],
            Message(
                "%(subject)s belongs to something that is not on the sheet.",
                subject=_subject(orphans[0]),
            ),
            "unknown_key",
        )
    for component in sheet.components:
        sheet.lineage(component.key)


def _check_figures(item: _Item | Sheet) -> None:
    for field in _FIGURE_NAMES:
        value = getattr(item, field, None)
        fault = None if value is None else figure_fault(field, value)
        if fault:
            label = _FIGURE_NAMES[field]
            _refuse(
                item,
                Message(
                    '%(subject)s has %(value)g for "%(label)s", which must be %(fault)s.',
                    subject=_subject(item),
                    value=value,
                    label=label,
                    fault=fault,
                ),
                field,
            )


def _check_ratings(row: Row, scale: Scale) -> None:
    for rated in (row, *row.actions):
        for field in RATINGS:
            rating = getattr(rated, field)
            if rating is not None and (type(rating) is not int or not 1 <= rating <= scale.top):
                problem = Message(
                    "%(subject)s has %(rating)r for %(field)s, which must be a whole number from "
                    "1 to %(top)s.",
                    subject=_subject(row),
                    rating=rating,
                    field=RATING_NAMES[field],
                    top=scale.top,
                )
                _refuse(row, problem, "rating")


def _refuse(item: _Item | Sheet, problem: str, code: str) -> NoReturn:
    raise FmeaError(problem, code, [] if isinstance(item, Sheet) else [item.key])


def _subject(item: _Item | Sheet) -> str:
    if isinstance(item, Sheet):
        return Message("The sheet")
    if isinstance(item, Row):
        return Message('The row "%(name)s"', name=item.cause or item.key)
    if isinstance(item, Mode):
        return Message('The mode "%(name)s"', name=item.name or item.key)
    return Message('The component "%(name)s"', name=item.name or item.key)
