"""Headers of several rows, joined into one."""

from collections.abc import Callable

from .. import words
from ..table import Cell, Row, Table
from ..values.text import one_line

_TALLEST = 15
# What a heading means to a reader; None if nothing.
Meaning = Callable[[str], object]


def join_header(table: Table, meaning: Meaning) -> None:
    """Take into the header the rows above and below that are part of it."""
    block = [table.header]
    while (
        table.titles and len(block) < _TALLEST and _stands_above(table.titles[-1], block, meaning)
    ):
        block.insert(0, table.titles.pop())
    while len(table.rows) > 1 and len(block) < _TALLEST and _goes_on(table.rows[0], block, meaning):
        block.append(table.rows.pop(0))
    if len(block) > 1:
        table.header = _joined(block, meaning)


def _own(row: Row) -> list[str]:
    return [cell.text for cell in row.cells if cell.text and not cell.merged]


def _stands_above(row: Row, block: list[Row], meaning: Meaning) -> bool:
    top = block[0]
    if row.number != top.number - 1 or any(cell.is_number for cell in row.cells):
        return False
    if any(cell.merged for cell in top.cells):
        return True
    # Settings above a table, such as "Item: pump", stand over other headings.
    alone = [at for at, cell in enumerate(row.cells) if cell.text and not top.cell(at).text]
    halves = [
        at
        for at, cell in enumerate(row.cells)
        if cell.text and top.cell(at).text and meaning(f"{cell.text} {top.cell(at).text}")
    ]
    groups = len(_own(row)) < len(_own(top)) and not any(":" in text for text in _own(row))
    return any(meaning(row.cell(at).text) for at in alone) or (groups and len(halves) > 1)


def _goes_on(row: Row, block: list[Row], meaning: Meaning) -> bool:
    if row.number != block[-1].number + 1 or any(cell.is_number for cell in row.cells):
        return False
    own = _own(row)
    if any(cell.merged for cell in row.cells):
        return True
    units = all(_is_unit(text) for text in own) and not (row.cell(0).text and len(own) == 1)
    letters = len(block) > 1 and all(len(text) == 1 for text in own)
    known = sum(meaning(text) is not None for text in own)
    gaps = len(own) < len(row.cells) or len(_own(block[-1])) < len(row.cells)
    return units or letters or (known >= 2 and known > len(own) / 2 and gaps)


def _is_unit(text: str) -> bool:
    # S and D are ratings.
    known = (len(text) > 1 or text == "h") and words.meaning("unit", text)
    return text[0] + text[-1] in ("()", "[]") or bool(known) or text in ("EUR", "USD", "RSD")


def _joined(block: list[Row], meaning: Meaning) -> Row:
    cells, group = [], ""
    for column in range(max(len(row.cells) for row in block)):
        own = [row.cell(column) for row in block]
        parts = _spelled([cell.text for cell in own if cell.text and not cell.merged])
        if own[0].text:
            group = own[0].text if len(parts) > 1 else ""
        elif parts and group:
            # A heading over several columns is stored in the first of them.
            parts.insert(0, group)
        if len(parts) > 1 and _is_unit(parts[-1]) and not meaning(" ".join(parts)):
            parts[-2:] = [f"{parts[-2]} ({parts[-1].strip('()[]')})"]
        tails = [one_line(" ".join(parts[start:])) for start in range(len(parts))] or [""]
        cells.append(Cell(next(filter(meaning, tails), tails[0] if own[0].text else tails[-1])))
    return Row(block[-1].number, tuple(cells))


def _spelled(parts: list[str]) -> list[str]:
    """Join a word that is written downwards, one letter to a row."""
    joined: list[str] = []
    for place, part in enumerate(parts):
        if place and len(part) == 1 == len(parts[place - 1]):
            joined[-1] += part
        else:
            joined.append(part)
    return joined
