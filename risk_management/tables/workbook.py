"""Excel files, .xlsx and .xls: the rows of each visible sheet."""

import io
import math
import warnings
from contextlib import closing
from typing import Any

from ..errors import InputError
from .table import Cell, Row, filled_rows
from .text import tidy

_XLSX_START = b"PK\x03\x04"
_XLS_START = b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes) -> bool:
    """Tell by the content, since uploads and renamed files may have any extension."""
    return content.startswith((_XLSX_START, _XLS_START))


def read_sheets(content: bytes) -> dict[str, list[Row]]:
    try:
        with warnings.catch_warnings():
            # openpyxl warns of styles and extensions that it drops; only values matter here.
            warnings.simplefilter("ignore", UserWarning)
            return _read_xlsx(content) if content.startswith(_XLSX_START) else _read_xls(content)
    except ImportError:
        raise
    except Exception as error:  # Both libraries raise almost anything for a damaged file.
        raise InputError(
            "This cannot be opened as an Excel workbook: it is damaged, has a password or is in "
            "another format. Save it as .xlsx or CSV."
        ) from error


def _read_xlsx(content: bytes) -> dict[str, list[Row]]:
    results, formulas = (_xlsx_values(content, data_only) for data_only in (True, False))
    return {
        title: filled_rows(
            map(_xlsx_cell, values, typed)
            for values, typed in zip(rows, formulas[title], strict=True)
        )
        for title, rows in results.items()
    }


def _xlsx_values(content: bytes, data_only: bool) -> dict[str, list[tuple[Any, ...]]]:
    import openpyxl

    sheets = {}
    book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=data_only)
    with closing(book):
        for sheet in book.worksheets:
            if sheet.sheet_state == "visible":
                # Some programs record a wrong size, which would cut rows off.
                sheet.reset_dimensions()
                sheets[sheet.title] = list(sheet.iter_rows())
    return sheets


def _xlsx_cell(result: Any, typed: Any) -> Cell:
    # A formula that was never calculated must not pass for a blank; one that gave "" may.
    uncalculated = result.value is None and result.data_type != "str"
    return _cell(typed.value if uncalculated else result.value)


def _read_xls(content: bytes) -> dict[str, list[Row]]:
    import xlrd

    book = xlrd.open_workbook(file_contents=content, logfile=io.StringIO())

    def value(cell: Any) -> object:
        if cell.ctype == xlrd.XL_CELL_DATE:
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code[cell.value]
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value

    return {
        sheet.name: filled_rows((_cell(value(cell)) for cell in row) for row in sheet.get_rows())
        for sheet in book.sheets()
        if not sheet.visibility
    }


def _cell(value: object) -> Cell:
    if value is None:
        return Cell()
    if isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value):
        return Cell(f"{value:.15g}", float(value))
    return Cell(tidy(str(value)))
