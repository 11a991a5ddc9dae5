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
                problem = f"is inside itself, or nested more than {MAX_DEPTH} deep"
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


def identity(name: str) -> str:
    """Return what spellings of one name share, whatever their case, spacing and closing stop."""
    plain = " ".join(unicodedata.normalize("NFKC", name).split()).casefold()
    return plain.rstrip("., ") or plain


def figure_fault(field: str, value: float) -> str | None:
    """Say what a figure must be, if this value will not do."""
    if field in _FRACTIONS:
        return None if 0 <= value <= 1 else "from 0 to 1"
    if field in _RATES:
        return None if 0 <= value < math.inf else "zero or more"
    if field == "needed":
        return None if value >= 1 and value % 1 == 0 else "a whole number from 1 up"
    return None if 0 < value < math.inf else "more than zero"


def _check_links(sheet: Sheet) -> None:
    groups: Iterable[Sequence[_Item]] = (sheet.components, sheet.modes, sheet.rows)
    for items in groups:
        uses = Counter(item.key for item in items)
        for item in items:
            if uses[item.key] > 1:
                _refuse(item, f"shares its key, {item.key!r}, with another", "duplicate_key")
    owners = {None, *(component.key for component in sheet.components)}
    modes = {mode.key for mode in sheet.modes}
    orphans: list[_Item] = [
        *(component for component in sheet.components if component.parent not in owners),
        *(mode for mode in sheet.modes if mode.component not in owners),
        *(row for row in sheet.rows if row.mode not in modes),
    ]
    if orphans:
        _refuse(orphans[0], "belongs to something that is not on the sheet", "unknown_key")
    for component in sheet.components:
        sheet.lineage(component.key)


def _check_figures(item: _Item | Sheet) -> None:
    for field in (*_FRACTIONS, *_RATES, "hours", "needed"):
        value = getattr(item, field, None)
        fault = None if value is None else figure_fault(field, value)
        if fault:
            label = field.replace("_", " ")
            _refuse(item, f'has {value:g} for "{label}", which must be {fault}', field)


def _check_ratings(row: Row, scale: Scale) -> None:
    for rated in (row, *row.actions):
        for field in RATINGS:
            rating = getattr(rated, field)
            if rating is not None and (type(rating) is not int or not 1 <= rating <= scale.top):
                problem = f"has {rating!r} for {field}, which must be a whole number from 1 to"
                _refuse(row, f"{problem} {scale.top}", "rating")


def _refuse(item: _Item | Sheet, problem: str, code: str) -> NoReturn:
    if isinstance(item, Sheet):
        raise FmeaError(f"The sheet {problem}.", code)
    name = item.cause if isinstance(item, Row) else item.name
    kind = type(item).__name__.lower()
    raise FmeaError(f'The {kind} "{name or item.key}" {problem}.', code, [item.key])
