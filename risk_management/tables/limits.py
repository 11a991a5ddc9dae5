"""How large a file may be, so that one upload cannot hold up a server."""

from ..errors import InputError
from ..messages import Message

_MEGABYTE = 2**20

MAX_BYTES = 20 * _MEGABYTE
MAX_UNPACKED_BYTES = 100 * _MEGABYTE
MAX_ROWS = 1_000_000
MAX_CELLS = 5_000_000
MAX_COLUMNS = 2_000
MAX_SHEETS = 500
MAX_WORKSHEET_ROWS = 10_000
# How far down a header is looked for.
HEADER_SEARCH_ROWS = 50


def check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise InputError(
            Message("It is larger than the limit of %(limit)s MB.", limit=MAX_BYTES // _MEGABYTE)
        )


def check_unpacked_size(size: int) -> None:
    if size > MAX_UNPACKED_BYTES:
        raise InputError(
            Message(
                "It unpacks to %(size)s MB, and the limit is %(limit)s MB. Copy the table to a "
                "new workbook.",
                size=f"{size // _MEGABYTE:,}",
                limit=MAX_UNPACKED_BYTES // _MEGABYTE,
            )
        )


def check_rows(count: int, max_rows: int) -> None:
    if count > max_rows:
        raise InputError(
            Message(
                "It has more than the limit of %(max_rows)s rows. Split it, or name the one sheet "
                "of a workbook to read.",
                max_rows=f"{max_rows:,}",
            )
        )


def check_cells(count: int) -> None:
    if count > MAX_CELLS:
        raise InputError(
            Message(
                "It spans more than the limit of %(max_cells)s cells. Copy the table to a new "
                "file.",
                max_cells=f"{MAX_CELLS:,}",
            )
        )


def check_width(count: int) -> None:
    if count > MAX_COLUMNS:
        raise InputError(
            Message("It has more than the limit of %(limit)s columns.", limit=f"{MAX_COLUMNS:,}")
        )


def check_sheets(count: int) -> None:
    if count > MAX_SHEETS:
        raise InputError(
            Message("It has more than the limit of %(limit)s sheets.", limit=MAX_SHEETS)
        )
