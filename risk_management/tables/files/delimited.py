"""Text with separators: CSV, tab-separated exports, and lists ruled with bars and dashes."""

import csv
import io
import re
from collections.abc import Callable
from contextlib import suppress
from itertools import islice

from ...errors import InputError
from ...messages import Message
from ..table import Cell, Row
from .grid import Grid

# The comma comes last, so that it loses a tie: it may be a decimal mark.
_SEPARATORS = "\t;|,"
_SEPARATOR_LINE = re.compile(r'\A"?sep=(.)"?[ \t]*(?:\r\n|\r|\n)', re.IGNORECASE)
_RULE = re.compile(r"^[|+ ]{0,3}:?[-=_]{3}[-=_|+: ]{2,}(?=\r?$)", re.MULTILINE)
# How programs make a spreadsheet keep the zeros of ="007".
_KEPT_AS_TEXT = re.compile(r'(^|[,;\t])=("[^"\r\n]*")(?=[,;\t\r]|$)', re.MULTILINE)
# Read as a last row of its own, unless an open quotation swallows it with the rest of the file.
_END = "\uffff"
_HEAD_ROWS = 200
_HEAD_LETTERS = 200_000


def split(text: str, max_rows: int, score: Callable[[list[Row]], float]) -> tuple[str, list[Row]]:
    """Return the separator whose first rows have the best `score`, and the rows that it gives."""
    text = text.replace("\0", "")
    if '="' in text:
        text = _KEPT_AS_TEXT.sub(r"\1\2", text)
    if declared := _SEPARATOR_LINE.match(text):
        return declared[1], _rows("\n" + text[declared.end() :], declared[1], max_rows)
    head = text[:_HEAD_LETTERS]
    scores = {}
    for mark in [mark for mark in _SEPARATORS if mark in head] or [","]:
        # A wrong separator misreads quotes, so its failure says nothing about the file.
        with suppress(csv.Error, InputError):
            records = csv.reader(io.StringIO(head, newline=""), **_dialect(head, mark))  # type: ignore[arg-type]
            scores[mark] = score(Grid(_HEAD_ROWS).rows(islice(records, _HEAD_ROWS)))
    best = max(scores, key=scores.__getitem__, default=",")
    return best, _rows(text, best, max_rows)


def _dialect(text: str, separator: str) -> dict[str, object]:
    # A printed list quotes nothing, so a quotation mark in it is an inch.
    printed = separator == "|" and re.search(r"^\|", text, re.MULTILINE) and _RULE.search(text)
    quoting = csv.QUOTE_NONE if printed else csv.QUOTE_MINIMAL
    return {"delimiter": separator, "skipinitialspace": True, "quoting": quoting}


def _rows(text: str, separator: str, max_rows: int) -> list[Row]:
    dialect = _dialect(text, separator)
    lines = io.StringIO(f"{text}\n{_END}", newline="")
    try:
        *rows, last = Grid(max_rows).rows(csv.reader(lines, **dialect))  # type: ignore[arg-type]
    except InputError:
        raise
    except (csv.Error, ValueError) as error:
        raise InputError(Message("This cannot be read as CSV (%(error)s).", error=error)) from None
    if last.cells != (Cell(_END),):
        raise InputError(
            Message(
                "In row %(row)s, column %(column)s, a quotation mark is never closed.",
                row=last.number,
                column=len(last.cells),
            )
        )
    return [row for row in rows if row.cells[-1].text[-1] not in "-=_+:" or not _is_rule(row)]


def _is_rule(row: Row) -> bool:
    return bool(_RULE.fullmatch("|".join(cell.text for cell in row.cells)))
