"""From a file or a DataFrame to a table: the sheets, the header and the user's mapping."""

import hashlib
import os
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal

from ...errors import InputError
from ...messages import Message
from .. import limits, words
from ..questions import Interview, Question
from ..table import Cell, Row, Table, placed
from ..values.text import name_key, quoted
from . import mapping
from .formats import Opened, open_source
from .headers import Meaning, join_header
from .sheets import stacked
from .source import Content, Source

__all__ = ["Content", "HeaderScore", "Source", "count_headings", "read_table"]

# How well a row would do as the header, given the row below it; 0 if not at all.
HeaderScore = Callable[[Row, Row], float]
_ANY_HEADER = Message("column names")
_DECIMAL_COMMA = re.compile(r"[+-]?[\d.]*(?:,\d+)+(?:\.\d+)?(?:[eE][+-]?\d+)? ?%?")
# Makes any row of texts a header that the user can map, but never outweighs a field.
_UNKNOWN_HEADING = 1e-7
# A sheet may be, or surely is, of the best one's kind if its header scores this share of the best.
_ALIKE, _SAME = 0.45, 0.74


@dataclass(frozen=True)
class _Candidate:
    """A sheet, with the best header found in it."""

    sheet: str | None
    rows: list[Row]
    header_index: int
    score: float


def count_headings(row: Row, _below: Row) -> float:
    """Score a row by its texts, for a table of which nothing more is known."""
    if any(cell.is_number for cell in row.cells):
        return 0
    return sum(cell.is_text for cell in row.cells)


def read_table(
    source: Source | Content,
    *,
    header_score: HeaderScore = count_headings,
    expected: str = _ANY_HEADER,
    max_rows: int = limits.MAX_ROWS,
    fields: Mapping[str, str] | None = None,
    sheets: Literal["one", "ask", "all"] = "one",
    meaning: Meaning | None = None,
) -> Table:
    """Read a text file, a workbook or a DataFrame.

    Every sheet or separator is tried, and the first row with the best `header_score` becomes the
    header. `expected` describes that header in the message given if there is none. A file
    with more than `max_rows` rows under its header is refused.

    A reader that lists its `fields`, with their labels, finds the user's mapping in `Table.chosen`.
    For any other, the mapped columns are renamed. `sheets` says whether several sheets of one kind
    can be one table. With the `meaning` of headings, a header may have several rows.
    """
    if not isinstance(source, Source):
        source = Source(source)
    name, given = _name(source), source.answers
    interview = given if isinstance(given, Interview) else Interview(dict(given or {}))
    interview.fields = fields or {}
    score = _with_mapping(header_score, source, lenient=bool(fields or source.columns))
    try:
        opened = open_source(source, max_rows, lambda rows: _candidate(None, rows, score).score)
    except InputError as error:
        raise InputError(placed(name, str(error))) from error.__cause__
    found = [_candidate(title, rows, score) for title, rows in opened.sheets.items()]
    best = max(found, key=lambda candidate: candidate.score)
    no_header = InputError(
        placed(
            name,
            Message("No header was found. Expected a row with %(expected)s.", expected=expected),
        )
    )
    if not best.score:
        raise no_header
    headings = "|".join(words.folded(cell.text) for cell in best.rows[best.header_index].cells)
    interview.begin(hashlib.sha256(headings.encode()).hexdigest()[:32])

    taken = _sheets_to_read(name, found, best, sheets, interview)
    if len(taken) == 1 and taken[0].sheet is not None and (source.sheet or len(found) > 1):
        name = Message("%(file)s, sheet %(sheet)s", file=name, sheet=quoted(taken[0].sheet))
    table = _table(name, taken, opened, meaning)
    try:
        limits.check_rows(len(table.rows), max_rows)
    except InputError as error:
        raise table.error(str(error)) from None
    table.interview = interview
    table.chosen = mapping.answered_fields(table, fields or ())
    table.chosen |= mapping.chosen_fields(table, source.columns, fields)
    if fields is None:
        mapping.rename_chosen(table)
    elif best.score < _UNKNOWN_HEADING * limits.MAX_COLUMNS and not table.chosen:
        table.show_fields({})
        raise no_header
    if not table.rows:
        raise table.error(Message("There are no rows under the header."), table.header)
    return table


def _name(source: Source) -> str:
    if isinstance(source.content, str | os.PathLike):
        return source.name or os.fspath(source.content)
    return source.name or (
        Message("The file") if isinstance(source.content, bytes) else "DataFrame"
    )


def _with_mapping(header_score: HeaderScore, source: Source, lenient: bool) -> HeaderScore:
    named = {name_key(key) for key in source.columns or () if isinstance(key, str)}
    named = {key for key in named if not key.isdigit()}

    def score(row: Row, below: Row) -> float:
        mapped = sum(name_key(cell.text) in named for cell in row.cells) if named else 0
        known = header_score(row, below) + mapped
        return known or (lenient and _UNKNOWN_HEADING * count_headings(row, below))

    return score


def _candidate(sheet: str | None, rows: list[Row], score: HeaderScore) -> _Candidate:
    top = rows[: limits.HEADER_SEARCH_ROWS]
    scores = list(map(score, top, [*rows[1 : len(top) + 1], Row(0, ())])) or [0]
    return _Candidate(sheet, rows, scores.index(max(scores)), max(scores))


def _sheets_to_read(
    name: str, found: list[_Candidate], best: _Candidate, sheets: str, interview: Interview
) -> list[_Candidate]:
    least = best.score if sheets == "one" else _ALIKE * best.score
    fitting = [c for c in found if c.score >= least and len(c.rows) > c.header_index + 1] or [best]
    if len(fitting) == 1:
        return fitting
    keys = [{name_key(cell.text) for cell in c.rows[c.header_index].cells} for c in fitting]
    closest = [candidate for candidate in fitting if candidate.score >= _SAME * best.score]
    alike = all(2 * len(own & keys[0]) > len(own | keys[0]) for own in keys)
    if sheets == "all" and alike and closest == fitting:
        return fitting
    titles = {str(candidate.sheet): candidate for candidate in fitting}
    choices: dict[str, str] = {} if sheets == "one" else {"all": Message("All of them")}
    if 1 < len(closest) < len(fitting):
        names = ", ".join(quoted(str(candidate.sheet)) for candidate in closest)
        choices["alike"] = Message("Only %(sheet)s", sheet=names)
    choices |= {title: Message("Only %(sheet)s", sheet=quoted(title)) for title in titles}
    doubt = Message(
        "The sheets %(names)s all fit. Which should be read?", names=", ".join(map(quoted, titles))
    )
    (answer,) = interview.ask(Question("sheets", placed(name, doubt), choices))
    return [titles[answer]] if answer in titles else closest if answer == "alike" else fitting


def _table(name: str, taken: list[_Candidate], opened: Opened, meaning: Meaning | None) -> Table:
    tables = {}
    for candidate in taken:
        rows, at = candidate.rows, candidate.header_index
        table = tables[str(candidate.sheet)] = Table(
            name, rows[at], rows[at + 1 :], titles=rows[:at]
        )
        if meaning:
            join_header(table, meaning)
    if len(tables) > 1:
        table = stacked(name, tables)
    if len(table.header.cells) > 1:
        table.separator = opened.separator
    elif opened.separator == ",":
        table.rows = list(map(_with_decimal_comma, table.rows))
    if opened.note:
        table.note(opened.note)
    if len(tables) > 1:
        names = ", ".join(map(quoted, tables))
        table.note(Message("These sheets were read as one table: %(names)s.", names=names))
    if left := [quoted(title) for title in opened.sheets if title and title not in tables]:
        table.note(Message("These sheets were not read: %(names)s.", names=", ".join(left)))
    if table.titles:
        table.note(
            Message("This row was taken as the header; those above it were skipped."), table.header
        )
    return table


def _with_decimal_comma(row: Row) -> Row:
    """A file of one column has no separator, so 0,004 would be read as a 0 and a stray 004."""
    text = ",".join(cell.text for cell in row.cells)
    return Row(row.number, (Cell(text),)) if _DECIMAL_COMMA.fullmatch(text) else row
