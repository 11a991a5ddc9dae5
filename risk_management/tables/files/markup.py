"""Tables that programs export as HTML, as a web archive or as Excel 2003 XML, often named .xls."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from html.parser import HTMLParser

from ...errors import InputError
from ...messages import Message
from .. import limits
from ..table import Row
from .grid import Grid, percentage
from .merges import Merge, spread

_MARKUP = re.compile(
    r"\s*<(?:\?xml|!doctype|!--|html|head|body|meta|table|div|style|workbook)", re.I
)
_ARCHIVE = re.compile(rb"\s*MIME-Version:", re.I)
_ROWS, _CELLS = ("tr", "row"), ("td", "th", "cell")
_UNSEEN = ("style", "script", "comment")
_TIME_ZERO = datetime(1899, 12, 31)


def is_markup(text: str) -> bool:
    return bool(_MARKUP.match(text))


def unpacked(content: bytes) -> bytes:
    """The pages of a web archive (.mhtml). Other content comes back as it is."""
    if not _ARCHIVE.match(content):
        return content
    import email

    try:
        parts = list(email.message_from_bytes(content.lstrip()).walk())
    except RecursionError:
        parts = []
    pages = (
        part.get_payload(decode=True) for part in parts if part.get_content_subtype() == "html"
    )
    return b"".join(page for page in pages if isinstance(page, bytes))


def read_sheets(text: str, max_rows: int) -> dict[str, list[Row]]:
    """Each table's rows, by its sheet's name or else its number. Entities are never expanded."""
    parser = _Tables(Grid(max_rows))
    try:
        parser.feed(text)
        parser.close()
    except AssertionError:
        raise InputError(Message("This is not a CSV or Excel file.")) from None
    if not parser.tables:
        raise InputError(Message("This is HTML or XML with no table in it."))
    grid = Grid(max_rows)
    return {
        table.name: spread(grid.rows(table.grid()), table.merges)
        for table in parser.tables
        if not table.hidden
    }


@dataclass
class _Table:
    name: str
    hidden: bool = False
    lines: dict[int, dict[int, object]] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)
    # For each column, the last row that a cell from above reaches.
    covered: dict[int, int] = field(default_factory=dict)
    row: int = 0
    column: int = 0
    cell: tuple[int, dict[str, str], list[str]] | None = None

    def grid(self) -> Iterator[list[object]]:
        for number in range(1, self.row + 1):
            line = self.lines.get(number, {})
            yield [line.get(column) for column in range(max(line, default=-1) + 1)]


class _Tables(HTMLParser):
    def __init__(self, grid: Grid) -> None:
        super().__init__()
        self.tables: list[_Table] = []
        self._grid = grid
        self._open: list[_Table] = []
        self._sheet: dict[str, str] = {}
        self._unseen: str | None = None
        self._style = ""
        self._percent_styles: set[str] = set()

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag = tag.rpartition(":")[2]
        given = {name.rpartition(":")[2]: value or "" for name, value in attrs}
        table = self._open[-1] if self._open else None
        if tag == "style" and "id" in given:
            # A style of Excel's, whose content is markup.
            self._style = given["id"]
        elif tag in _UNSEEN:
            self._unseen = tag
        elif tag == "numberformat" and re.search("%|percent", given.get("format", ""), re.I):
            self._percent_styles.add(self._style)
        elif tag == "worksheet":
            self._sheet = given
        elif tag == "table":
            self._open.append(_Table(self._sheet.pop("name", str(len(self.tables) + 1))))
            self.tables.append(self._open[-1])
            limits.check_sheets(len(self.tables))
        elif table and tag in _ROWS:
            self._end_cell(table)
            table.row, table.column = max(_count(given, "index"), table.row + 1), 0
            limits.check_cells(table.row)
        elif table and tag in _CELLS:
            self._begin_cell(table, given)
        elif table and table.cell and tag == "data" and not self._unseen:
            table.cell[1].update(given)
        elif table and table.cell and tag in ("br", "p", "div"):
            table.cell[2].append("\n")

    def set_cdata_mode(self, elem: str, **options: bool) -> None:
        if elem != "style" or not self._style:
            super().set_cdata_mode(elem, **options)

    def handle_endtag(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        if tag == self._unseen:
            self._unseen = None
        elif self._open and tag in (*_CELLS, *_ROWS, "table"):
            self._end_cell(self._open.pop() if tag == "table" else self._open[-1])

    def handle_data(self, data: str) -> None:
        if self._open and self._open[-1].cell and not self._unseen:
            _, given, texts = self._open[-1].cell
            texts.append(data if "type" in given else re.sub(r"\s+", " ", data))
        elif self.tables and data.strip() in ("SheetHidden", "SheetVeryHidden"):
            self.tables[-1].hidden = True

    def unknown_decl(self, data: str) -> None:
        if data.startswith("CDATA["):
            self.handle_data(data.removeprefix("CDATA["))

    def close(self) -> None:
        super().close()
        for table in self._open:
            self._end_cell(table)

    def _begin_cell(self, table: _Table, given: dict[str, str]) -> None:
        self._end_cell(table)
        table.row = table.row or 1
        column = max(_count(given, "index") - 1, table.column)
        while table.covered.get(column, 0) >= table.row:
            column += 1
        across = max(_count(given, "colspan"), _count(given, "mergeacross") + 1)
        down = max(_count(given, "rowspan") - 1, _count(given, "mergedown"))
        self._grid.count(column + across - table.column)
        if down:
            table.merges.append(Merge(table.row, table.row + down, column))
            table.covered |= dict.fromkeys(range(column, column + across), table.row + down)
        table.cell, table.column = (column, given, []), column + across

    def _end_cell(self, table: _Table) -> None:
        if table.cell:
            column, given, texts = table.cell
            table.lines.setdefault(table.row, {})[column] = self._value("".join(texts), given)
            table.cell = None

    def _value(self, text: str, given: dict[str, str]) -> object:
        with suppress(ValueError):
            if given.get("type") == "Number":
                is_share = given.get("styleid") in self._percent_styles
                return percentage(float(text)) if is_share else float(text)
            if given.get("type") == "DateTime":
                moment = datetime.fromisoformat(text.strip())
                since = moment - _TIME_ZERO if not moment.tzinfo else timedelta.max
                return since if since < timedelta(60) else moment
        return text


def _count(given: dict[str, str], name: str) -> int:
    text = given.get(name, "").strip()
    return int(text[:12]) if text.isdecimal() else 0
