"""A file of lives: the column `time`, and optionally `failed` and `count`."""

import re
from dataclasses import dataclass

from ...messages import Message, joined
from ...reliability.lives import MAX_COUNT, Lives, time_fault
from .. import limits
from ..files.reader import Content, Source, read_table
from ..labels import SUMMARY_NAMES, pass_over_other_columns
from ..table import Row, Table
from ..values.numerals import doubtful_mark, parse_number
from ..values.text import name_key, quoted

_UNITS = {
    "h": ("h", "hr", "hrs", "hours", "operating hours", "running hours"),
    "km": ("km", "kilometres", "kilometers"),
    "day": ("d", "days"),
}
_UNIT_OF = {word: unit for unit, words in _UNITS.items() for word in words}
_TIME = re.compile(
    r"(?:(?:operating|running|failure|service) )?"
    r"(life ?time|times?|life|lives|age|ttf|tbf|distance)"
    r"(?: (?:to|at|between) failures?)?(?: (.+))?"
)
_FAILED = ("failed", "failure", "event", "status", "state", "outcome")
_CENSORED = ("censored", "suspended", "suspension")
_COUNT = ("count", "counts", "quantity", "qty", "frequency", "parts")
_ANSWERS = {
    **dict.fromkeys(("yes", "y", "true", "wahr", "vrai"), True),
    **dict.fromkeys(("no", "n", "false", "falsch", "faux"), False),
}
_OUTCOMES = {
    **dict.fromkeys(("f", "failed", "failure"), True),
    **dict.fromkeys(("s", "c", "censored", "suspended", "suspension", "running"), False),
}
_FOOTNOTE_WORDS = 4
_SUMMARIES = (*SUMMARY_NAMES, "mean", "average")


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
    """`column` names the column of lives. Else, among several, the one in `unit` is taken."""

    def holds_times(heading: str) -> bool:
        return name_key(heading) == name_key(column) if column else _is_time(heading)

    def score(row: Row, _below: Row) -> float:
        headings = [cell.text for cell in row.cells]
        if not any(map(holds_times, headings)) or (not column and _has_number(row)):
            return 0
        known = sum(_key(text) in (*_FAILED, *_CENSORED, *_COUNT) for text in headings)
        # A title may begin with "Life" or "Time" too, but seldom goes on with a unit.
        exact = any(holds_times(text) and _unit(text) in (None, *_UNITS) for text in headings)
        return 1 + known + exact + min(len(headings), 50) / 100

    expected = Message(
        'the column %(column)s, and optionally "failed" and "count"',
        column=quoted(column or "time"),
    )
    table = read_table(source, header_score=score, expected=expected, max_rows=max_rows)
    times = _time_column(table, [c for c in table.columns if holds_times(table.heading(c))], unit)
    outcomes, counts = _only(table, (*_FAILED, *_CENSORED)), _only(table, _COUNT)
    pass_over_other_columns(table, (times, outcomes, counts))
    if outcomes is None:
        _check_no_outcomes(table, (times, counts))
        table.note(
            Message('There is no column "failed", so every life counts as ending in a failure.')
        )

    _check_points(table, times)
    read = []
    for row in table.rows:
        if _is_remark(row, (times, outcomes, counts)):
            table.note(Message("Skipped, as it is not a life."), row)
        elif count := _count(table, row, counts):
            read.append((_time(table, row, times), _failed(table, row, outcomes), count))
    if not read:
        raise table.error(Message("There are no lives under the header."), table.header)
    lives = Lives.of(*zip(*read, strict=True))
    return LifeFile(table.name, lives, _unit(table.heading(times)), tuple(table.notes))


def _key(heading: str) -> str:
    return name_key(re.sub(r"[()\[\]?:*]", " ", heading))


def _is_time(heading: str) -> bool:
    return _key(heading) in (*_UNIT_OF, "cycles") or bool(_TIME.fullmatch(_key(heading)))


def _unit(heading: str) -> str | None:
    match = _TIME.fullmatch(_key(heading))
    if not _is_time(heading):
        return None
    words = (match[2] if match else _key(heading)) or ""
    return _UNIT_OF.get(words.removeprefix("in "), words.removeprefix("in ")) or None


def _has_number(row: Row) -> bool:
    return any(cell.is_number for cell in row.cells)


def _time_column(table: Table, found: list[int], unit: str | None) -> int:
    in_unit = [c for c in found if unit and _unit(table.heading(c)) == unit]
    plain = [c for c in found if _key(table.heading(c)) == "time"]
    in_hours = [c for c in found if _unit(table.heading(c)) == "h"]
    first, *others = in_unit or plain or in_hours or found
    if others:
        listed = joined(Message(" and "), (quoted(table.heading(c)) for c in (first, *others)))
        raise table.error(
            Message(
                "The columns %(listed)s could each hold the lives. Name or keep one.", listed=listed
            )
        )
    return first


def _only(table: Table, names: tuple[str, ...]) -> int | None:
    found = [column for column in table.columns if _key(table.heading(column)) in names]
    if len(found) > 1:
        listed = joined(Message(" and "), (quoted(table.heading(column)) for column in found))
        raise table.error(
            Message("The columns %(listed)s say the same kind of thing. Keep one.", listed=listed)
        )
    return found[0] if found else None


def _check_no_outcomes(table: Table, used: tuple[int | None, ...]) -> None:
    """Taking running parts for failures would shorten every figure, so a doubt stops the read."""
    for column in table.columns:
        words = {name_key(row.cell(column).text) for row in table.rows} - {""}
        if column not in used and len(words) > 1 and words <= {"0", "1", *_ANSWERS, *_OUTCOMES}:
            raise table.error(
                Message(
                    'If this says which parts failed, name it "failed" or "censored". Else remove '
                    "it."
                ),
                column=column,
            )


def _is_remark(row: Row, used: tuple[int | None, ...]) -> bool:
    """A total, a line of units or a footnote. Anything like a mistyped life is refused instead."""
    if any(_key(cell.text) in _SUMMARIES for cell in row.cells):
        return True
    cells = [row.cell(column) for column in used if column is not None]
    if _has_number(row) or any(name_key(cell.text) in (*_ANSWERS, *_OUTCOMES) for cell in cells):
        return False
    time = cells[0].text
    footnote = len(time.split()) >= (_FOOTNOTE_WORDS if re.search(r"\d", time) else 2)
    return footnote or cells[0].is_blank or _key(time) in _UNIT_OF or time[0] + time[-1] in "[]()"


def _check_points(table: Table, column: int) -> None:
    """Where 1.450 is all that shows a point to be decimal, it may separate thousands instead."""
    rows = [row for row in table.rows if row.cell(column).is_number]
    dotted = [row for row in rows if "." in row.cell(column).text]
    cells = [row.cell(column) for row in dotted]
    if not cells or any(c.stored is not None or doubtful_mark(c.text) != "." for c in cells):
        return
    text = cells[0].text
    if len(dotted) < len(rows):
        raise table.error(
            Message(
                "%(text)s could mean %(number)g or %(other)s. Remove thousands separators, or end "
                "a decimal with an extra zero.",
                text=quoted(text),
                number=parse_number(text),
                other=text.replace(".", ""),
            ),
            dotted[0],
            column,
        )
    table.note(
        Message(
            "The point is read as a decimal mark: %(text)s is %(number)g.",
            text=text,
            number=parse_number(text),
        ),
        column=column,
    )


def _time(table: Table, row: Row, column: int) -> float:
    time = table.number(row, column)
    if time is None:
        raise table.error(Message("The time is missing."), row, column)
    if fault := time_fault(time):
        raise table.error(fault, row, column)
    return time


def _failed(table: Table, row: Row, column: int | None) -> bool:
    if column is None:
        return True
    cell, inverted = row.cell(column), _key(table.heading(column)) in _CENSORED
    word = name_key(cell.text)
    if word in _OUTCOMES:
        return _OUTCOMES[word]
    answer = table.number(row, column) if cell.is_number else _ANSWERS.get(word)
    if answer not in (0, 1):
        problem = (
            Message("%(text)s is not understood.", text=quoted(cell.text))
            if word
            else Message("This is empty.")
        )
        advice = Message(
            "Write %(failed)s for a failure, and %(working)s for a part that still worked.",
            failed=int(not inverted),
            working=int(inverted),
        )
        raise table.error(
            joined(" ", [problem, advice]),
            row,
            column,
        )
    return bool(answer) != inverted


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
