"""Workbooks, .xlsx, .ods and .xls: the rows of each visible sheet."""

import io
import re
import zipfile
from datetime import timedelta
from typing import Any

from ...errors import InputError
from ...messages import Message
from .. import limits
from ..table import Row
from ..values.text import name_key, quoted
from . import ods, xlsx
from .grid import Grid, percentage
from .merges import Merge, spread

_ZIP_START = b"PK\x03\x04"
_XLS_START = b"\xd0\xcf\x11\xe0"
_LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|\\.')
# No date is this early, so a smaller number of days is a time or a duration.
_FIRST_DATE = 367


def is_workbook(content: bytes) -> bool:
    """Tell by the content, since uploads and renamed files may have any extension."""
    return content.startswith((_ZIP_START, _XLS_START))


def read_sheets(content: bytes, wanted: str | None, max_rows: int) -> dict[str, list[Row]]:
    """Read every visible sheet, or only the one wanted."""
    read = _read_zipped if content.startswith(_ZIP_START) else _read_xls
    try:
        return read(content, wanted, Grid(max_rows))
    except (ImportError, InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A damaged file raises almost anything, even a Rust panic.
        raise InputError(
            Message(
                "This cannot be opened as an Excel workbook: it is damaged, has a password or is "
                "in another format. Save it as .xlsx or CSV."
            )
        ) from error


def chosen(titles: list[str], wanted: str | None) -> list[str]:
    limits.check_sheets(len(titles))
    found = [title for title in titles if not wanted or name_key(title) == name_key(wanted)]
    if wanted and not found:
        only = ", ".join(map(quoted, titles))
        raise InputError(
            Message(
                "There is no sheet %(wanted)s, only %(only)s.", wanted=quoted(wanted), only=only
            )
        )
    return found


def _read_zipped(content: bytes, wanted: str | None, grid: Grid) -> dict[str, list[Row]]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        limits.check_unpacked_size(sum(member.file_size for member in archive.infolist()))
        # Calamine sets memory aside for a sheet's whole rectangle, so that is measured first.
        survey = (
            ods.Survey(archive) if "content.xml" in archive.namelist() else xlsx.Survey(archive)
        )
        calamine = _calamine()
        book = calamine.CalamineWorkbook.from_filelike(io.BytesIO(content))
        visible = [
            sheet.name
            for sheet in book.sheets_metadata
            if sheet.visible == calamine.SheetVisibleEnum.Visible
            and sheet.typ == calamine.SheetTypeEnum.WorkSheet
        ]
        sheets = {}
        for title in chosen(visible, wanted):
            merges, shares, texts = survey.sheet(title)
            lines = book.get_sheet_by_name(title).to_python(skip_empty_area=False)
            for row, column in shares:
                if type(value := _value_at(lines, row, column)) in (int, float):
                    lines[row][column] = percentage(value)
            for (row, column), text in texts.items():
                lines += [[] for _ in range(row + 1 - len(lines))]
                lines[row] += [""] * (column + 1 - len(lines[row]))
                lines[row][column] = text
            sheets[title] = spread(grid.rows(lines), merges)
        return sheets


def _calamine() -> Any:
    try:
        import python_calamine
    except ImportError:
        raise InputError(
            Message(
                "Workbooks are read by the library python-calamine, which is not installed. Have "
                "it installed (pip install python-calamine), or save the file as CSV."
            )
        ) from None
    return python_calamine


def _value_at(lines: list[list[Any]], row: int, column: int) -> Any:
    return lines[row][column] if row < len(lines) and column < len(lines[row]) else None


def _read_xls(content: bytes, wanted: str | None, grid: Grid) -> dict[str, list[Row]]:
    """With xlrd, as calamine gives neither an .xls file's percentages nor its error cells."""
    import xlrd

    book = xlrd.open_workbook(
        file_contents=content, logfile=io.StringIO(), formatting_info=True, ragged_rows=True
    )
    formats = (book.format_map.get(style.format_key) for style in book.xf_list)
    is_share = [bool(f) and "%" in _LITERAL_IN_FORMAT.sub("", f.format_str or "") for f in formats]

    def read(cell: Any) -> object:
        if cell.ctype == xlrd.XL_CELL_DATE:
            if cell.value < _FIRST_DATE:
                return timedelta(cell.value)
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code[cell.value]
        if cell.ctype == xlrd.XL_CELL_NUMBER and is_share[cell.xf_index]:
            return percentage(cell.value)
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value

    sheets = {}
    for title in chosen([sheet.name for sheet in book.sheets() if not sheet.visibility], wanted):
        sheet = book.sheet_by_name(title)
        merges = (Merge(top + 1, bottom, left) for top, bottom, left, _ in sheet.merged_cells)
        sheets[title] = spread(grid.rows(map(read, row) for row in sheet.get_rows()), merges)
    return sheets
