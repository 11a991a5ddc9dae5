"""Rows of plain values as an .xlsx file, in which no text is ever a formula."""

import io
import re
from collections.abc import Sequence
from typing import Any

from ...errors import InputError
from ...messages import Message
from ..values.text import quoted

_MAX_TEXT = 32_767
_NOT_XML = re.compile("[\x0b\x0c\ud800-\udfff\ufffe\uffff]")


def write_workbook(
    *,
    title: str,
    settings: Sequence[tuple[str, object]],
    header: Sequence[str],
    rows: Sequence[Sequence[object]],
    wide: Sequence[bool],
) -> bytes:
    """Write one sheet: the settings, each a label and a value, then the header and the rows."""
    import openpyxl
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title = title
    lines = [*settings, *([()] if settings else []), header, *rows]
    header_number = len(lines) - len(rows)
    wrapped = Alignment(wrap_text=True, vertical="top")
    for number, line in enumerate(lines, 1):
        for column, value in enumerate(line, 1):
            if value is not None and value != "":
                cell = sheet.cell(number, column)
                _put(cell, value)
                cell.alignment = wrapped
    for column, is_wide in enumerate(wide, 1):
        sheet.cell(header_number, column).font = Font(bold=True)
        sheet.column_dimensions[get_column_letter(column)].width = 28 if is_wide else 14
    sheet.freeze_panes = f"A{header_number + 1}"
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _put(cell: Any, value: object) -> None:
    if isinstance(value, str):
        if len(value) > _MAX_TEXT:
            raise InputError(
                Message(
                    "%(value)s is over Excel's limit of %(max_text)s characters.",
                    value=quoted(value),
                    max_text=f"{_MAX_TEXT:,}",
                )
            )
        cell.value = _NOT_XML.sub(" ", value)
        cell.data_type = "s"
        if value.startswith(("=", "+", "-", "@")):
            # Keeps it text even after someone edits the cell.
            cell.quotePrefix = True
    elif isinstance(value, float):
        # openpyxl would write 16 digits, one too few to get every float back.
        cell.value = repr(float(value))
        cell.data_type = "n"
    else:
        cell.value = value
