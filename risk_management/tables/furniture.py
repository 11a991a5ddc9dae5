"""Rows that stand in a table without being its data: totals, signatures and repeated headers."""

from ..messages import Message
from . import words
from .table import Row, Table
from .values.text import DITTOS

_DITTOS = DITTOS | {form(mark) for mark in DITTOS for form in (str.upper, str.capitalize)}


def is_total(row: Row) -> bool:
    """Whether its first words say so, or SAP's stars. "Total loss of power" does not."""
    first = next((cell.text for cell in row.cells if cell.text), "")
    if not first or first[-1].isdigit():
        return False
    return not first.strip("* ") or words.meaning("remark", first) == "total"


def begins_with_total(row: Row) -> bool:
    """Whether some text begins like "Total for March". Only for a row that cannot be data."""
    firsts = (words.words_of(cell.text[:40])[:1] for cell in row.cells)
    return any(words.meaning("remark", "".join(first)) == "total" for first in firsts)


def is_signature(row: Row) -> bool:
    """Whether its first text is a label such as "Prepared by", with or without the name."""
    first = next((cell.text for cell in row.cells if cell.text), "")
    parts = words.words_of(first[:60])
    labels = (first.partition(":")[0], " ".join(parts[:2]))
    return any(words.meaning("remark", label) == "signature" for label in labels)


def repeats_header(table: Table, row: Row) -> bool:
    pairs = [(cell.text, table.heading(at)) for at, cell in enumerate(row.cells) if cell.text]
    return len(pairs) > 1 and all(text.casefold() == above.casefold() for text, above in pairs)


def why_no_data(table: Table, row: Row) -> str | None:
    if repeats_header(table, row):
        return Message("Skipped, as it repeats the header.")
    if is_total(row):
        return Message("Skipped, as it is a total.")
    if is_signature(row):
        return Message("Skipped, as it is for signatures.")
    return None


def fill_dittos(table: Table) -> None:
    """Put the cell above in the place of each ditto mark."""
    above = Row(0, ())
    for place, row in enumerate(table.rows):
        if not _DITTOS.isdisjoint([cell.text for cell in row.cells]):
            cells = (above.cell(at) if c.text in _DITTOS else c for at, c in enumerate(row.cells))
            table.rows[place] = Row(row.number, tuple(cells), row.origin)
        above = table.rows[place]
