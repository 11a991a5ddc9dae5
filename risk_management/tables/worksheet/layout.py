"""Where a worksheet's header is, and which column holds which field."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from ...fmea.sheet import RATINGS
from ...messages import Message
from .. import limits, words
from ..files.reader import Content, Source, count_headings, read_table
from ..files.source import Columns
from ..table import Cell, Row, Table
from ..values.text import name_key
from .headings import WORKSHEET_FIELDS, field_for, ratings_named_in, says_current
from .ratings import names_a_class

_RATING = re.compile(r"(?:10|\d)(?:[.,]0+)?(?:$| ?[-–:(=] ?[^\W\d])")
_PREVIEW_ROWS = 10


@dataclass(frozen=True)
class Preview:
    """The headings, the field of each (None if it has none), and the first rows as text."""

    header_row: int
    headings: tuple[str, ...]
    fields: tuple[str | None, ...]
    rows: tuple[tuple[str, ...], ...]
    row_count: int
    notes: tuple[str, ...]


def preview_worksheet(source: Source | Content, columns: Columns | None = None) -> Preview:
    """Show how a file would be read, so that the user can correct the mapping."""
    table = find_table(source, columns)
    width = table.columns
    return Preview(
        header_row=table.header.number,
        headings=tuple(map(table.heading, width)),
        fields=tuple(find_fields(table).values()),
        rows=tuple(
            tuple(row.cell(column).text for column in width) for row in table.rows[:_PREVIEW_ROWS]
        ),
        row_count=len(table.rows),
        notes=tuple(table.notes),
    )


def find_table(source: Source | Content, columns: Columns | None = None) -> Table:
    """Read the file, joining a header of several rows into one."""
    if columns:
        source = source if isinstance(source, Source) else Source(source)
        both: dict[Any, str | None] = {**(source.columns or {}), **columns}
        source = replace(source, columns=both)
    return read_table(
        source,
        header_score=_header_score,
        expected=Message("headings such as Component, Failure mode and Cause"),
        max_rows=limits.MAX_WORKSHEET_ROWS,
        fields=WORKSHEET_FIELDS,
        sheets="ask",
        meaning=_joined_meaning,
    )


def _joined_meaning(heading: str) -> str | None:
    """Under a heading "Item" that spans several columns, "Function" is just that."""
    return None if name_key(heading) == "item function" else field_for(heading)


def find_fields(table: Table) -> dict[int, str | None]:
    """Give every column its field: the user's, or by its heading and its cells."""
    fields = {column: _by_heading(table, column) for column in table.columns} | table.chosen
    for column in (column for column in fields if column not in table.chosen):
        fields[column] = _by_context(table, column, fields)
    # The user's column takes the place of one that was only guessed.
    taken = set(table.chosen.values()) & {*RATINGS, *(f"{rating}_after" for rating in RATINGS)}
    fields = {at: None if f in taken and at not in table.chosen else f for at, f in fields.items()}
    _find_action(table, fields)
    table.show_fields(fields)
    return fields


def holds_ratings(table: Table, column: int) -> bool:
    cells = table.filled(column)
    return 2 * sum(_RATING.match(cell.text) is not None for cell in cells) > len(cells)


def _by_heading(table: Table, column: int) -> str | None:
    heading = table.heading(column)
    field = field_for(heading)
    if not field and len(named := ratings_named_in(heading)) == 1 and holds_ratings(table, column):
        return named.pop()
    # B, A, E, G and F are ratings in German and French, but anything else too.
    if field in RATINGS and name_key(heading) in tuple("baegf") and table.filled(column, 1):
        return field if holds_ratings(table, column) else None
    return field


def _by_context(table: Table, column: int, fields: Mapping[int, str | None]) -> str | None:
    field, heading = fields[column], table.heading(column)
    before = [other for at, other in fields.items() if at < column]
    others = [other for at, other in fields.items() if at != column]
    filled = table.filled(column)
    if not field and "severity" not in others and filled and all(map(names_a_class, filled)):
        return "severity"
    in_words = field == "detection" and filled and not holds_ratings(table, column)
    if in_words and ("detection" in others or "occurrence" not in others):
        return "detection_method"
    if field in RATINGS and not says_current(heading):
        twins = (at for at, other in fields.items() if other == field and at > column)
        if any(says_current(table.heading(at)) for at in twins):
            return f"{field}_after"
    if field in (*RATINGS, "rpn") and field in before and fields.get(column - 1) != field:
        # The usual form repeats S, O, D and RPN for the state after the action.
        is_class = "class" in words.meanings_in("worksheet words", heading)
        return None if is_class else "calculated" if field == "rpn" else f"{field}_after"
    if field == "probability" and _rates_occurrence(filled, fields):
        repeated = name_key(heading) in (name_key(table.heading(at)) for at in range(column))
        return "occurrence_after" if repeated else field if "occurrence" in others else "occurrence"
    if field == "component" and "local_effect" in before and "higher" in name_key(heading):
        # In MIL-STD-1629, "Next higher level" is an effect.
        return "local_effect"
    if field == "done" and "action" not in others:
        return None if name_key(heading) == "status" else field
    has_rcm = {"strategy", "visibility"} & set(others)
    if name_key(heading) in ("consequence", "consequences") and not has_rcm:
        # Outside RCM, the word means the effect or its severity.
        rated = filled and all(cell.is_number for cell in filled)
        if rated and "severity" in before:
            return "severity_after"
        return "severity" if rated else "system_effect"
    return field


def _find_action(table: Table, fields: dict[int, str | None]) -> None:
    """With no column of actions, the measures that stand between two sets of ratings are them."""
    rated = [at for at, field in fields.items() if field in RATINGS]
    again = [at for at, field in fields.items() if field and field.endswith("_after")]
    if rated and again and "action" not in fields.values():
        for column in range(max(rated), min(again)):
            if fields[column] in ("controls", "mitigation") and column not in table.chosen:
                fields[column] = "action"


def _known(row: Row) -> int:
    return len({field_for(cell.text) for cell in row.cells if not cell.merged} - {None})


def _header_score(row: Row, below: Row) -> float:
    # Headings in another language still make a header, which the user then maps.
    known = _known(row)
    return (known if known >= 2 else 0) + count_headings(row, below) / 1000


def _rates_occurrence(filled: list[Cell], fields: Mapping[int, str | None]) -> bool:
    """Whether a column headed "Probability" holds ratings."""
    whole = all(cell.text.isdigit() for cell in filled)
    above_one = any(cell.text not in ("0", "1") for cell in filled)
    levels = bool(filled) and all(cell.text in tuple("ABCDE") for cell in filled)
    return "severity" in fields.values() and ((whole and above_one) or levels)
