"""The file of comparisons: a square matrix under a header of indicator names."""

from itertools import combinations

from ...errors import InputError
from ...synthesis.weighting import check_ratio, pairs
from .. import labels, words
from ..files.reader import Content, Source, count_headings, read_table
from ..table import Cell, Row, Table
from ..values.text import name_key, one_line, quoted
from .rating_table import grade_columns

# Two decimals put a pair's product out by up to 4% (8 and 0.13).
_RECIPROCAL_ALLOWANCE = 0.05
# 0.33 against 3 is too usual to remark on.
_RECIPROCAL_WORTH_A_NOTE = 0.015

_Place = tuple[Row, int]


def read_comparisons(
    source: Source | Content,
) -> tuple[list[str], dict[tuple[int, int], float], list[str]]:
    """Return the indicators in the order of the rows, their comparisons, and the notes."""
    table = read_table(
        source,
        header_score=_header_score,
        expected="the indicators' names, and the matrix's numbers right under it",
    )
    _restore_corner(table)
    _cut_off_working(table)
    headings = [cell.text for cell in table.header.cells if cell.text]
    label_column = labels.find_label_column(table, table.columns, headings)
    columns = _indicator_columns(table, label_column)
    labels.pass_over_other_columns(table, [label_column, *columns])
    names = [one_line(table.heading(column)) for column in columns]
    if len(grade_columns(table.header)) == len(columns) == 5 != len(table.rows):
        raise table.error(
            "These headings are the grades A to E. Give the matrix first, then the ratings.",
            table.header,
        )
    found = labels.rows_by_indicator(table, label_column, names)
    rows, columns = list(found.values()), [columns[index] for index in found]
    if list(found) != sorted(found):
        table.note("Rows and columns are in different orders; the order of the rows was used.")

    for row, column in zip(rows, columns, strict=True):
        if table.number(row, column) not in (None, 1):
            cause = f"An indicator against itself must be 1, not {row.cell(column).text}."
            if label_column is None:
                cause += " Rows without names must be in the same order as the columns."
            raise table.error(cause, row, column)
    comparisons = {
        (i, j): _comparison(table, upper=(rows[i], columns[j]), lower=(rows[j], columns[i]))
        for i, j in combinations(range(len(rows)), 2)
    }
    return [names[index] for index in found], comparisons, table.notes


def _header_score(row: Row, below: Row) -> float:
    headings, numbers = count_headings(row, below), sum(cell.is_number for cell in below.cells)
    if not headings or not numbers:
        return 0
    # In a workbook that holds both tables, the sheet of ratings must lose.
    return 1 if len(grade_columns(row)) == 5 else headings + numbers


def _restore_corner(table: Table) -> None:
    """Move the header right if it starts above the labels, with no corner cell."""
    header, first = table.header, table.rows[0]
    if len(first.cells) == len(header.cells) + 1 and first.cell(0).text == header.cell(0).text:
        table.header = Row(header.number, (Cell(), *header.cells))


def _cut_off_working(table: Table) -> None:
    """Drop what follows a labelled matrix: sums, weights, or the matrix again, normalised."""
    headings = [name_key(cell.text) for cell in table.header.cells]
    label = next((at for at, cell in enumerate(table.rows[0].cells) if cell.text), 0)
    names: list[str] = []
    for row in table.rows:
        key = name_key(row.cell(label).text)
        if not key or key in names or key not in headings[label + 1 :] or labels.is_summary(key):
            break
        names.append(key)
    size, end = len(names), label + 1 + len(names)
    if size < 2 or set(headings[label + 1 : end]) != set(names):
        return
    rest, rows = table.rows[size:], table.rows[:size]
    # A further heading over ratios, with no gap before it, is an indicator whose row is faulty.
    beside = table.header.cell(end).text
    if beside and not words.meanings_in("working", beside) and not _are_shares(table, rows, end):
        return
    if rest or any(len(row.cells) > end for row in rows):
        if any(row.cell(end).is_number for row in rows) and not beside and table.separator == ",":
            return
        table.note("What stands beside and under the matrix was not used.")
        table.header = Row(table.header.number, table.header.cells[:end])
        table.rows = [Row(row.number, row.cells[:end]) for row in rows]


def _are_shares(table: Table, rows: list[Row], column: int) -> bool:
    """Whether a column holds the indicators' weights, or anything else that no ratio can be."""
    if not all(row.cell(column).is_number for row in rows):
        return any(row.cell(column).is_text for row in rows)
    values = [table.number(row, column) or 0 for row in rows]
    is_ratio = [abs(max(v, 1 / v) - round(max(v, 1 / v))) < 0.05 for v in values if v > 0]
    return not all(is_ratio)


def _indicator_columns(table: Table, label_column: int | None) -> list[int]:
    row_keys = set()
    if label_column is not None:
        row_keys = {name_key(row.cell(label_column).text) for row in table.rows}
    columns: dict[str, int] = {}
    for column in table.columns:
        key = name_key(table.heading(column))
        if column == label_column or not key or not _is_indicator(table, column, row_keys):
            continue
        if key in columns:
            raise table.error("Two columns have this name.", table.header, column)
        columns[key] = column
    try:
        pairs(len(columns))
    except InputError as error:
        raise table.error(str(error), table.header) from None
    return list(columns.values())


def _is_indicator(table: Table, column: int, row_keys: set[str]) -> bool:
    key = name_key(table.heading(column))
    if key in row_keys:
        return key not in ("total", "totals", "sum")
    if row_keys and labels.is_summary(key):
        return False
    if any(row.cell(column).is_number for row in table.rows):
        return True
    # A first column is empty when both the diagonal and the lower triangle are.
    return not labels.holds_text(table, column) and not labels.is_label_heading(key) and not column


def _comparison(table: Table, upper: _Place, lower: _Place) -> float:
    """Return the upper cell's ratio, having checked it against its mirror below the diagonal."""
    above, below = _ratio(table, *upper), _ratio(table, *lower)
    if above is None:
        if below is None:
            raise table.error("This comparison is missing.", *upper)
        return 1 / below
    if below is None:
        return above
    gap = abs(above * below - 1)
    mirror = f"{above:g} in row {upper[0].number}, column {quoted(table.heading(upper[1]))}"
    one_decimal = min(above, below) == round(1 / max(above, below), 1) < 0.5
    if gap > _RECIPROCAL_ALLOWANCE + 1e-9 and not one_decimal:
        raise table.error(
            f"{below:g} contradicts {mirror}. It should be 1/{above:g} = {1 / above:.3g}, "
            "or be left empty.",
            *lower,
        )
    if gap > _RECIPROCAL_WORTH_A_NOTE:
        table.note(f"{below:g} is only roughly the inverse of {mirror}, which was used.", *lower)
    return above


def _ratio(table: Table, row: Row, column: int) -> float | None:
    value = table.number(row, column)
    if value is not None:
        try:
            check_ratio(value)
        except InputError as error:
            raise table.error(str(error), row, column) from None
    return value
