"""Knows a file by its content, whatever its name, and gives the rows of its sheets."""

import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from ...errors import InputError
from ...messages import Message
from .. import limits
from ..table import Row
from ..values.text import quoted
from . import delimited, encodings, markup, workbook
from .grid import Grid
from .source import Source


@dataclass(frozen=True)
class Opened:
    """The sheets that have rows, by name; a file with no sheets has one, named None."""

    sheets: dict[str | None, list[Row]]
    separator: str | None = None
    note: str | None = None


def open_source(source: Source, max_rows: int, score: Callable[[list[Row]], float]) -> Opened:
    """`score` says how well some first rows fit, which chooses the separator of a text file."""
    if not isinstance(source.content, bytes | str | os.PathLike):
        return _opened({None: Grid(max_rows).rows(_frame_lines(source.content))})
    content = _load(source.content)
    limits.check_size(len(content))
    if workbook.is_workbook(content):
        return _opened(workbook.read_sheets(content, source.sheet, max_rows))
    text, note = encodings.decode(markup.unpacked(content), source.encoding)
    if markup.is_markup(text):
        sheets = markup.read_sheets(text, max_rows)
        titles = workbook.chosen(list(sheets), source.sheet)
        return _opened({title: sheets[title] for title in titles}, note=note)
    if source.sheet:
        raise InputError(
            Message(
                "This is not a workbook, so it has no sheet %(sheet)s.", sheet=quoted(source.sheet)
            )
        )
    separator, rows = delimited.split(text, max_rows, score)
    return _opened({None: rows}, separator, note)


def _opened(
    sheets: dict[Any, list[Row]], separator: str | None = None, note: str | None = None
) -> Opened:
    filled = {title: rows for title, rows in sheets.items() if rows}
    if not filled:
        raise InputError(Message("It is empty."))
    return Opened(filled, separator, note)


def _load(content: bytes | str | os.PathLike[str]) -> bytes:
    if isinstance(content, bytes):
        return content
    try:
        with open(content, "rb") as file:
            return file.read(limits.MAX_BYTES + 1)
    except OSError as error:
        raise InputError(
            f"{error.strerror}." if error.strerror else Message("It cannot be read.")
        ) from None


def _frame_lines(frame: Any) -> Iterator[list[object]]:
    """The header and the rows. An index counts as a column unless it only numbers the rows."""
    if not hasattr(frame, "itertuples"):
        raise InputError(Message("Give a path, a file's bytes or a DataFrame."))
    limits.check_cells(frame.size)
    names = list(frame.index.names)
    labelled = any(names) or frame.index.dtype.kind not in "iu"
    headings = [*(name or "" for name in names if labelled), *frame.columns]
    texts = (" ".join(map(str, h)) if isinstance(h, tuple) else str(h) for h in headings)
    # pandas names a column that had no heading "Unnamed: 3".
    yield ["" if text.startswith("Unnamed: ") else text for text in texts]
    plain = frame.reset_index(allow_duplicates=True) if labelled else frame
    for row in plain.astype(object).where(plain.notna(), None).itertuples(index=False, name=None):
        yield [value if getattr(value, "__hash__", None) else str(value) for value in row]
