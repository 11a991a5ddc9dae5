"""A workbook with a sheet for each month or machine, read as one table."""

from collections import Counter
from collections.abc import Mapping

from ..table import EMPTY, Cell, Row, Table
from ..values.text import name_key


def stacked(name: str, sheets: Mapping[str, Table]) -> Table:
    """Columns are matched by their headings, so each sheet may have its own order and extras."""
    first = next(iter(sheets.values()))
    places: dict[tuple[str, int], int] = {}
    headings: list[Cell] = []
    layouts = []
    for table in sheets.values():
        uses: Counter[str] = Counter()
        layout = []
        for cell in table.header.cells:
            key = name_key(cell.text)
            uses[key] += 1
            if (key, uses[key]) not in places:
                places[key, uses[key]] = len(headings)
                headings.append(cell)
            layout.append(places[key, uses[key]])
        layouts.append(layout)
    rows: list[Row] = []
    for (title, table), layout in zip(sheets.items(), layouts, strict=True):
        offset = rows[-1].number if rows else 0
        for row in table.rows:
            cells = [EMPTY] * len(headings)
            for place, cell in zip(layout, row.cells, strict=False):
                cells[place] = cell
            cells += row.cells[len(layout) :]
            while not cells[-1].text:
                cells.pop()
            rows.append(Row(offset + row.number, tuple(cells), (title, row.number)))
    return Table(name, Row(first.header.number, tuple(headings)), rows, titles=first.titles)
