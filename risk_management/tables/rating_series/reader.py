"""A machine's incident ratings in time order: a column `rating`, and optionally one of dates."""

import re
from dataclasses import dataclass
from itertools import pairwise

from ...errors import InputError
from ...safety import check_rating
from .. import words
from ..files.reader import Content, Source, read_table
from ..problems import CellError
from ..table import Row, Table
from ..values.dates import parse_date
from ..values.text import name_key, quoted

_EXTREME = re.compile(r"max(?:imum)?|min(?:imum)?")


@dataclass(frozen=True)
class RatingSeries:
    """`dates` holds each rating's date as the file spells it, and is empty if it has none."""

    name: str
    ratings: tuple[float, ...]
    dates: tuple[str, ...]
    notes: tuple[str, ...]


def read_rating_series(source: Source | Content) -> RatingSeries:
    table = read_table(
        source,
        header_score=lambda row, _below: bool(_columns(row, "rating")),
        expected='a column named "rating"',
    )
    column, *others = _columns(table.header, "rating") or [-1]
    if column < 0:
        raise table.error('There is no column "rating".', table.header)
    if others:
        raise table.error("Two columns hold ratings. Keep one.", table.header, others[0])
    _check_widths(table)
    # A total would be the highest rating of all, and so a precursor.
    while table.rows and _sums_up(table.rows[-1]):
        table.note("This row sums up the others, and was left out.", table.rows.pop())
    ratings = tuple(_rating(table, row, column) for row in table.rows)
    dates: tuple[str, ...] = ()
    if dated := _columns(table.header, "date"):
        _check_time_order(table, dated[0])
        dates = tuple(row.cell(dated[0]).text for row in table.rows)
    return RatingSeries(table.name, ratings, dates, tuple(table.notes))


def _columns(row: Row, field: str) -> list[int]:
    return [at for at, cell in enumerate(row.cells) if words.meaning("series", cell.text) == field]


def _sums_up(row: Row) -> bool:
    return any(
        words.meaning("remark", cell.text) == "total" or _EXTREME.fullmatch(name_key(cell.text))
        for cell in row.cells
    )


def _check_widths(table: Table) -> None:
    width = len(table.header.cells)
    for row in table.rows:
        if len(row.cells) > width and all(cell.stored is None for cell in row.cells):
            raise table.error(
                "This row has more cells than the header. If a comma is its decimal mark, "
                "separate the columns with semicolons.",
                row,
                width,
            )


def _rating(table: Table, row: Row, column: int) -> float:
    rating = table.number(row, column)
    if rating is None:
        raise table.error("The rating is missing. Enter it, or delete the row.", row, column)
    try:
        check_rating(rating)
    except InputError as error:
        raise table.error(str(error), row, column) from None
    return rating


def _is_date(text: str) -> bool:
    try:
        parse_date(text, days_lead=True)
    except CellError:
        return False
    return True


def _check_time_order(table: Table, column: int) -> None:
    """A list with the newest first would take its precursors for the baseline."""
    filled = [row for row in table.rows if not row.cell(column).is_blank]
    rows = [row for row in filled if _is_date(row.cell(column).text)]
    if len(rows) < len(filled):
        table.note("Some of these are not dates, so their order was not checked.", column=column)
    faults = []
    # 01/02/2025 has two readings, and one that is in order is enough.
    for days_lead in (True, False):
        days = [parse_date(row.cell(column).text, days_lead) for row in rows]
        back = [row for row, (a, b) in zip(rows[1:], pairwise(days), strict=True) if b < a]
        if not back:
            return
        faults.append(back[0])
    row = max(faults, key=lambda row: row.number)
    raise table.error(
        f"{quoted(row.cell(column).text)} is earlier than the date above it. "
        "Sort the rows with the oldest first.",
        row,
        column,
    )
