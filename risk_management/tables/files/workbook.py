"""Excel files, .xlsx and .xls: the rows of each visible sheet."""

import io
import math
import re
import warnings
import zipfile
from collections.abc import Iterable
from contextlib import ExitStack, closing
from functools import cache
from typing import Any

from ...errors import InputError
from ...messages import Message
from .. import limits
from ..table import EMPTY, Cell, Row, filled_rows
from ..values.text import name_key, quoted, tidy
from .merges import Merge, spread

_XLSX_START = b"PK\x03\x04"
_XLS_START = b"\xd0\xcf\x11\xe0"
# openpyxl's streaming mode gives no merged ranges, so they are taken from the sheet's XML.
_MERGE = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d+):[A-Z]{1,3}(\d+)""")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")
_LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|\\.')


def is_workbook(content: bytes) -> bool:
    """Tell by the content, since uploads and renamed files may have any extension."""
    return content.startswith((_XLSX_START, _XLS_START))


def read_sheets(content: bytes, wanted: str | None, max_rows: int) -> dict[str, list[Row]]:
    """Read every visible sheet, or only the one wanted."""
    read = _read_xlsx if content.startswith(_XLSX_START) else _read_xls
    try:
        with warnings.catch_warnings():
            # openpyxl warns of styles and extensions that it drops; only values matter here.
            warnings.simplefilter("ignore", UserWarning)
            return read(content, wanted, max_rows)
    except (ImportError, InputError):
        raise
    except Exception as error:  # Both libraries raise almost anything for a damaged file.
        raise InputError(
            Message(
                "This cannot be opened as an Excel workbook: it is damaged, has a password or is "
                "in another format. Save it as .xlsx or CSV."
            )
        ) from error


def _chosen(titles: list[str], wanted: str | None) -> list[str]:
    chosen = [title for title in titles if not wanted or name_key(title) == name_key(wanted)]
    if wanted and not chosen:
        only = ", ".join(map(quoted, titles))
        raise InputError(
            Message(
                "There is no sheet %(wanted)s, only %(only)s.", wanted=quoted(wanted), only=only
            )
        )
    return chosen


def _read_xlsx(content: bytes, wanted: str | None, max_rows: int) -> dict[str, list[Row]]:
    import openpyxl

    with ExitStack() as stack:
        archive = stack.enter_context(zipfile.ZipFile(io.BytesIO(content)))
        limits.check_unpacked_size(sum(member.file_size for member in archive.infolist()))

        @cache
        def book(data_only: bool) -> Any:
            file = io.BytesIO(content)
            opened = openpyxl.load_workbook(file, read_only=True, data_only=data_only)
            return stack.enter_context(closing(opened))

        sheets = {}
        visible = [sheet.title for sheet in book(True).worksheets if sheet.sheet_state == "visible"]
        for title in _chosen(visible, wanted):
            results = book(True)[title]
            xml = archive.read(results._worksheet_path)
            pairs: Iterable[tuple[Any, Any]]
            if _FORMULA.search(xml):
                pairs = zip(_xlsx_rows(results), _xlsx_rows(book(False)[title]), strict=True)
            else:
                pairs = ((row, row) for row in _xlsx_rows(results))
            rows = filled_rows((map(_xlsx_cell, *pair) for pair in pairs), max_rows)
            sheets[title] = spread(rows, _xlsx_merges(xml))
        return sheets


def _xlsx_rows(sheet: Any) -> Any:
    # Some programs record a wrong size, which would cut rows off.
    sheet.reset_dimensions()
    return sheet.iter_rows()


def _xlsx_merges(xml: bytes) -> list[Merge]:
    from openpyxl.utils import column_index_from_string

    return [
        Merge(int(top), int(bottom), column_index_from_string(letters.decode()) - 1)
        for letters, top, bottom in _MERGE.findall(xml)
    ]


def _xlsx_cell(result: Any, typed: Any) -> Cell:
    if typed.value is None and result.value is None:
        return EMPTY
    # A formula that was never calculated must not pass for a blank; one that gave "" may.
    uncalculated = result.value is None and result.data_type != "str"
    return _cell(typed.value if uncalculated else result.value, result.number_format)


def _read_xls(content: bytes, wanted: str | None, max_rows: int) -> dict[str, list[Row]]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=content, logfile=io.StringIO(), formatting_info=True, ragged_rows=True
    )

    def read(cell: Any) -> Cell:
        if cell.ctype == xlrd.XL_CELL_DATE:
            return _cell(xlrd.xldate_as_datetime(cell.value, book.datemode))
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return _cell(xlrd.error_text_from_code[cell.value])
        if cell.ctype == xlrd.XL_CELL_NUMBER:
            shown = book.format_map.get(book.xf_list[cell.xf_index].format_key)
            return _cell(cell.value, shown and shown.format_str)
        return _cell(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value)

    sheets = {}
    for title in _chosen([sheet.name for sheet in book.sheets() if not sheet.visibility], wanted):
        sheet = book.sheet_by_name(title)
        rows = filled_rows((map(read, row) for row in sheet.get_rows()), max_rows)
        merges = (Merge(top + 1, bottom, left) for top, bottom, left, _ in sheet.merged_cells)
        sheets[title] = spread(rows, merges)
    return sheets


def _cell(value: object, number_format: str | None = None) -> Cell:
    if value is None:
        return EMPTY
    if isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value):
        percent = "%" in _LITERAL_IN_FORMAT.sub("", number_format or "")
        return Cell(f"{value * 100:.15g}%" if percent else f"{value:.15g}", float(value))
    return Cell(tidy(str(value)))
