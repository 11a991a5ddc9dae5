"""A file of lives: the column `time`, and optionally `failed` and `count`."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from ...messages import Message, joined
from ...reliability.lives import MAX_COUNT, Lives, time_fault
from .. import furniture, limits, words
from ..files.reader import Content, Source, read_table
from ..labels import pass_over_other_columns
from ..table import Row, Table
from ..values.durations import heading_unit, in_thousands, without_unit
from ..values.text import name_key, quoted
from . import outcomes

LIFE_FIELDS = {
    "time": Message("Life"),
    "failed": Message("Failed (yes or no)"),
    "censored": Message("Still working (yes or no)"),
    "state": Message("State, in words"),
    "count": Message("Parts"),
}
_OUTCOMES = ("failed", "censored", "state")
_OWN_UNITS = ("h", "km", "day")
# A heading may go on with a unit that is not known here, such as "Life in tonnes".
_OTHER_UNIT = re.compile(
    r"(?:life ?time|times?|life|age|ttf|tbf|distance)(?: to failure)? (?:in )?(\w+)"
)
_FOOTNOTE_WORDS = 4


@dataclass(frozen=True)
class LifeFile:
    """The lives in the order of their rows. `unit` is what the heading names after the time.

    It is "h", "km" or "day" where it is one of those, however it was spelled.
    """

    name: str
    lives: Lives
    unit: str | None
    notes: tuple[str, ...]


def read_lives(
    source: Source | Content,
    *,
    column: str | None = None,
    unit: str | None = None,
    max_rows: int = limits.MAX_ROWS,
) -> LifeFile:
    """`column` names the column of lives, or is its number.

    Else, among several, the one in `unit` is taken.
    """

    def field_of(heading: str) -> str | None:
        if column and name_key(heading) == name_key(column):
            return "time"
        field = _field_of(heading)
        return None if column and field == "time" else field

    def score(row: Row, _below: Row) -> float:
        fields = [field_of(cell.text) for cell in row.cells]
        if _has_number(row) and not (column and "time" in fields):
            return 0
        # A title may begin with "Life" or "Time" too, but seldom goes on with a unit.
        units = [_unit(c.text) for c, f in zip(row.cells, fields, strict=True) if f == "time"]
        exact = any(unit in (None, *_OWN_UNITS) for unit in units)
        return (
            len(set(fields) - {None}) and len(set(fields) - {None}) + exact + len(fields[:50]) / 100
        )

    expected = Message(
        'the column %(column)s, and optionally "failed" and "count"',
        column=quoted(column or "time"),
    )
    if column and column.isdecimal():
        source = source if isinstance(source, Source) else Source(source)
        mapped: dict[Any, str | None] = {**(source.columns or {}), column: "time"}
        source, column = replace(source, columns=mapped), None
    table = read_table(
        source,
        header_score=score,
        expected=expected,
        max_rows=max_rows,
        fields=LIFE_FIELDS,
        sheets="ask",
    )
    given = {"state" if field in _OUTCOMES else field for field in table.chosen.values()}
    guessed = {at: field_of(table.heading(at)) for at in table.columns}
    fields = {at: f for at, f in guessed.items() if ("state" if f in _OUTCOMES else f) not in given}
    fields |= table.chosen
    table.show_fields(fields)
    if "time" not in fields.values():
        cause = Message("No header was found. Expected a row with %(expected)s.", expected=expected)
        raise table.error(cause)
    times = _time_column(table, [at for at, field in fields.items() if field == "time"], unit)
    ending, counts = _only(table, fields, _OUTCOMES), _only(table, fields, ("count",))

    rows = []
    for row in table.rows:
        if _is_remark(table, row, (times, ending, counts)):
            table.note(Message("Skipped, as it is not a life."), row)
        elif _count(table, row, counts):
            rows.append(row)
    if not rows:
        raise table.error(Message("There are no lives under the header."), table.header)
    if ending is None:
        free = [at for at in table.columns if at not in (times, counts, *table.chosen)]
        ending = outcomes.find_by_words(table, rows, free)
    pass_over_other_columns(table, (times, ending, counts))
    lengths = [_time(table, row, times) for row in rows]
    if ending is None:
        table.note(
            Message('There is no column "failed", so every life counts as ending in a failure.')
        )
        failed = [True] * len(rows)
    else:
        fields[ending] = fields.get(ending) or "state"
        failed = outcomes.failures(table, rows, ending, str(fields[ending]))
    table.show_fields({at: fields.get(at) for at in (times, ending, counts) if at is not None})
    lives = Lives.of(lengths, failed, [_count(table, row, counts) for row in rows])
    return LifeFile(table.name, lives, _unit(table.heading(times)), tuple(table.notes))


def _key(heading: str) -> str:
    return name_key(re.sub(r"[()\[\]?:*]", " ", heading))


def _field_of(heading: str) -> str | None:
    bare = " ".join(without_unit(heading))
    if heading_unit(heading):
        # "Running hours" and "Hours to failure" are lives, where "Running" alone is a state.
        known = words.meaning("lives", bare) in ("time", "censored") or not bare
        return "time" if known or _OTHER_UNIT.fullmatch(_key(heading)) else None
    field = words.meaning("lives", heading) or words.meaning("lives", bare)
    return field or ("time" if _OTHER_UNIT.fullmatch(_key(heading)) else None)


def _unit(heading: str) -> str | None:
    if in_thousands(heading):
        return _key(heading.partition("(")[2] or heading)
    if unit := heading_unit(heading):
        return "day" if unit == "d" else unit
    other = None if words.meaning("lives", heading) else _OTHER_UNIT.fullmatch(_key(heading))
    return other[1] if other else None


def _has_number(row: Row) -> bool:
    return any(cell.is_number for cell in row.cells)


def _time_column(table: Table, found: list[int], unit: str | None) -> int:
    in_unit = [c for c in found if unit and _unit(table.heading(c)) == unit]
    plain = [c for c in found if _key(table.heading(c)) == "time"]
    in_hours = [c for c in found if _unit(table.heading(c)) == "h"]
    columns = in_unit or plain or in_hours or found
    if len(columns) == 1:
        return columns[0]
    choices = {str(column + 1): quoted(table.heading(column)) for column in columns}
    listed = joined(Message(" and "), choices.values())
    doubt = Message("The columns %(listed)s could each hold the lives. Which does?", listed=listed)
    return int(table.ask("time", doubt, choices)) - 1


def _only(table: Table, fields: Mapping[int, str | None], names: tuple[str, ...]) -> int | None:
    found = [column for column, field in fields.items() if field in names]
    if len(found) > 1:
        listed = joined(Message(" and "), (quoted(table.heading(column)) for column in found))
        raise table.error(
            Message("The columns %(listed)s say the same kind of thing. Keep one.", listed=listed)
        )
    return found[0] if found else None


def _is_remark(table: Table, row: Row, used: tuple[int | None, ...]) -> bool:
    """A total, a line of units or a footnote. Anything like a mistyped life is refused instead."""
    texts = [cell.text for cell in row.cells if not cell.text[:1].isdigit()]
    if any(words.meaning("remark", text) == "total" for text in texts):
        return True
    if _has_number(row):
        return False
    cells = [row.cell(column) for column in used if column is not None]
    if furniture.why_no_data(table, row):
        return True
    if any(
        words.meaning("life state", c.text) or words.meaning("answer", c.text) for c in cells[1:]
    ):
        return False
    time = cells[0].text
    footnote = len(time.split()) >= (_FOOTNOTE_WORDS if re.search(r"\d", time) else 2)
    is_unit = words.meaning("unit", time) is not None
    return footnote or cells[0].is_blank or is_unit or time[0] + time[-1] in "[]()"


def _time(table: Table, row: Row, column: int) -> float:
    time = table.number(row, column)
    if time is None:
        raise table.error(Message("The time is missing."), row, column)
    if fault := time_fault(time):
        raise table.error(fault, row, column)
    return time


def _count(table: Table, row: Row, column: int | None) -> float:
    if column is None:
        return 1
    count = table.number(row, column)
    if count is None:
        raise table.error(Message("The count is missing. Write 1 for a single part."), row, column)
    if count % 1 or not 0 <= count <= MAX_COUNT:
        cause = Message(
            "A count is a whole number of parts from 0 to %(max_count)s, not %(count)g.",
            max_count=f"{MAX_COUNT:,}",
            count=count,
        )
        raise table.error(cause, row, column)
    return count
