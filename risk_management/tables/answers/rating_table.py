"""The file of ratings: one row for each indicator under the grades A to E."""

import re
from collections.abc import Sequence

from ...errors import InputError
from ...synthesis import GRADES, normalise_rating
from .. import labels
from ..files.reader import Content, Source, read_table
from ..table import Row, Table
from ..values.text import name_key, quoted

# "A", "Grade A", "A %", "A (highest)" and "A - certain".
_GRADE_HEADING = re.compile(r"(?:grade )?([a-e])(?: ?%| ?[(\[:].*| [-–] .*)?")


def read_ratings(
    source: Source | Content, indicators: Sequence[str]
) -> tuple[tuple[tuple[float, ...], ...], list[str]]:
    """Return each indicator's five shares as they were given, and the notes."""
    table = read_table(source, header_score=_header_score, expected="the grades A, B, C, D and E")
    found = grade_columns(table.header)
    for grade in GRADES:
        if grade not in found:
            raise table.error(f"There is no column for grade {grade}.", table.header)
        if len(found[grade]) > 1:
            raise table.error(f"Two columns are for grade {grade}.", table.header, found[grade][1])
    columns = [found[grade][0] for grade in GRADES]
    others = [column for column in table.columns if column not in columns]
    label_column = labels.find_label_column(table, others, indicators)
    labels.pass_over_other_columns(table, [label_column, *columns])
    rows = labels.rows_by_indicator(table, label_column, indicators)
    ratings = tuple(
        _shares(table, rows[index], columns, name) for index, name in enumerate(indicators)
    )
    return ratings, table.notes


def grade_columns(header: Row) -> dict[str, list[int]]:
    """Return the columns that each grade heads."""
    found: dict[str, list[int]] = {}
    for column, cell in enumerate(header.cells):
        match = _GRADE_HEADING.fullmatch(name_key(cell.text))
        if match:
            found.setdefault(match[1].upper(), []).append(column)
    return found


def _header_score(row: Row, _below: Row) -> float:
    # Three grades are enough to know the row, and so to say which grades it lacks.
    count = len(grade_columns(row))
    return count if count >= 3 else 0


def _shares(table: Table, row: Row, columns: list[int], indicator: str) -> tuple[float, ...]:
    shares = tuple(table.number(row, column) or 0.0 for column in columns)
    for column, share in zip(columns, shares, strict=True):
        if share < 0:
            raise table.error(f"A share must be zero or more, not {share:g}.", row, column)
    try:
        _, adjusted = normalise_rating(shares)
    except InputError as error:
        raise table.error(str(error), row) from None
    if adjusted:
        table.note(
            f"The shares of {quoted(indicator)} add up to {sum(shares):g}, "
            "so they were normalised to 100%.",
            row,
        )
    return shares
