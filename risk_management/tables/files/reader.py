"""From a file or an upload to a table: the format, the sheet or separator, and the header."""

import os
from collections.abc import Callable
from dataclasses import dataclass

from ...errors import InputError
from ...messages import Message
from .. import limits
from ..table import Row, Table, placed
from ..values.text import quoted
from . import delimited, workbook

Content = bytes | str | os.PathLike[str]
# How well a row would do as the header, given the row below it; 0 if not at all.
HeaderScore = Callable[[Row, Row], float]
_ANY_HEADER = Message("column names")


@dataclass(frozen=True)
class Source:
    """A path or an upload's bytes, with the name that messages give it.

    `sheet` chooses among a workbook's sheets. `encoding` applies to text that is not Unicode.
    """

    content: Content
    name: str | None = None
    sheet: str | None = None
    encoding: str | None = None


@dataclass(frozen=True)
class _Candidate:
    """One way to read the file, with the best header found in it."""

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
) -> Table:
    """Read a CSV or Excel file.

    Every sheet or separator is tried, and the first row with the best `header_score` becomes the
    header. `expected` describes that header in the message given if there is none. A file
    with more than `max_rows` rows under its header is refused.
    """
    if not isinstance(source, Source):
        source = Source(source)
    content = source.content
    name = source.name or (
        Message("The file") if isinstance(content, bytes) else os.fspath(content)
    )
    try:
        readings, encoding_note = _readings(source, max_rows)
        best = _best_candidate(readings, header_score, expected)
        limits.check_rows(len(best.rows) - best.header_index - 1, max_rows)
    except InputError as error:
        raise InputError(placed(name, str(error))) from error.__cause__

    if best.sheet is not None and (source.sheet or len(readings) > 1):
        name = Message("%(file)s, sheet %(sheet)s", file=name, sheet=quoted(best.sheet))
    table = Table(name, best.rows[best.header_index], best.rows[best.header_index + 1 :])
    table.titles = best.rows[: best.header_index]
    if encoding_note:
        table.note(encoding_note)
    if best.sheet is not None and len(readings) > 1:
        table.note(Message("This sheet was read, and the others were not."))
    if best.header_index:
        table.note(
            Message("This row was taken as the header; those above it were skipped."), table.header
        )
    if not table.rows:
        raise table.error(Message("There are no rows under the header."), table.header)
    return table


def _readings(
    source: Source, max_rows: int
) -> tuple[list[tuple[str | None, list[Row]]], str | None]:
    content = _load(source.content)
    limits.check_size(len(content))
    if not workbook.is_workbook(content):
        if source.sheet:
            raise InputError(
                Message(
                    "This is not a workbook, so it has no sheet %(sheet)s.",
                    sheet=quoted(source.sheet),
                )
            )
        text, note = delimited.decode(content, source.encoding)
        return [(None, rows) for rows in delimited.splittings(text, max_rows) if rows], note
    sheets = workbook.read_sheets(content, source.sheet, max_rows)
    return [(title, rows) for title, rows in sheets.items() if rows], None


def _load(content: Content) -> bytes:
    if isinstance(content, bytes):
        return content
    try:
        with open(content, "rb") as file:
            return file.read(limits.MAX_BYTES + 1)
    except OSError as error:
        raise InputError(
            f"{error.strerror}." if error.strerror else Message("It cannot be read.")
        ) from None


def _best_candidate(
    readings: list[tuple[str | None, list[Row]]], header_score: HeaderScore, expected: str
) -> _Candidate:
    if not readings:
        raise InputError(Message("It is empty."))
    candidates = []
    for sheet, rows in readings:
        top = rows[: limits.HEADER_SEARCH_ROWS]
        scores = list(map(header_score, top, [*rows[1 : len(top) + 1], Row(0, ())]))
        candidates.append(_Candidate(sheet, rows, scores.index(max(scores)), max(scores)))
    best = max(candidates, key=lambda candidate: candidate.score)
    if not best.score:
        raise InputError(
            Message("No header was found. Expected a row with %(expected)s.", expected=expected)
        )
    rivals = [quoted(item.sheet) for item in candidates if item.sheet and item.score == best.score]
    if len(rivals) > 1:
        raise InputError(
            Message(
                "The sheets %(names)s all fit. Name the sheet to read.", names=", ".join(rivals)
            )
        )
    return best
