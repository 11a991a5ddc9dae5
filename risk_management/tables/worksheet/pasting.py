"""Cells copied from a spreadsheet, which come as text with tabs."""

import csv
import io
from collections.abc import Sequence

from ...errors import InputError
from ...messages import Message
from ..problems import CellError
from ..table import Cell, Row, Table
from ..values.text import one_line, tidy
from .cells import CellReader, says_as_above, text_of
from .headings import WORKSHEET_FIELDS, field_for
from .lines import TEXT_FIELDS

MAX_PASTED_ROWS = 500
_NAME = Message("The pasted cells")


def _lines(text: str) -> list[list[str]]:
    """Excel quotes a cell with several lines. Other programs leave a quotation mark as it is."""
    try:
        lines = list(csv.reader(io.StringIO(text, newline=""), "excel-tab", strict=True))
    except csv.Error:
        lines = [line.split("\t") for line in text.splitlines()]
    return [[one_line(tidy(cell)) for cell in line] for line in lines]


def has_headings(text: str) -> bool:
    """Whether the cells are a table of their own, for `read_worksheet`."""
    for line in _lines(text)[:20]:
        fields = [field_for(cell) for cell in line if cell]
        if len(set(fields) - {None}) >= max(2, len(fields) / 2) and not any(map(str.isdigit, line)):
            return True
    return False


def read_pasted(text: str, fields: Sequence[str]) -> list[dict[str, object]]:
    """Each line's cells, by the worksheet's `fields` that they fall under, from left to right.

    An empty cell is left out, a ditto mark takes the value above, and a dash gives None.
    """
    lines = _lines(text.rstrip("\r\n"))
    if len(lines) > MAX_PASTED_ROWS:
        raise InputError(
            Message("Paste at most %(limit)s rows, or import the file.", limit=MAX_PASTED_ROWS)
        )
    rows = [Row(number, tuple(map(Cell, line))) for number, line in enumerate(lines, 1)]
    table = Table(_NAME, Row(0, tuple(Cell(WORKSHEET_FIELDS[field]) for field in fields)), rows)
    reader = CellReader(table)
    found: list[dict[str, object]] = []
    for row in rows:
        if any(cell.text for cell in row.cells[len(fields) :]):
            cause = Message(
                "There are more cells than columns. Copy the headings too, and each column finds "
                "its place."
            )
            raise table.error(cause, row)
        values: dict[str, object] = {}
        for column, (field, cell) in enumerate(zip(fields, row.cells, strict=False)):
            if says_as_above(cell):
                if cell.text and found and field in found[-1]:
                    values[field] = found[-1][field]
            elif field in (*TEXT_FIELDS, "component"):
                values[field] = text_of(cell) or None
            else:
                values[field] = _value(reader, table, field, row, column)
        found.append(values)
    return found


def _value(reader: CellReader, table: Table, field: str, row: Row, column: int) -> object:
    try:
        return reader.value(field, row, column)
    except CellError as error:
        cause = Message(
            "%(cause)s If your columns are in another order, copy their headings too.",
            cause=error.args[0],
        )
        raise table.error(cause, row, column) from None
