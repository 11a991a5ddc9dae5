"""What an .ods file's XML says beyond its values: its size, merges, percentages and errors."""

import zipfile
from xml.parsers import expat

from .. import limits
from .merges import Details, Merge
from .xlsx import refuse_entities

_CELLS = ("table:table-cell", "table:covered-table-cell")


class Survey:
    """One element may stand for a million equal rows, so they are counted before any is made."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._sheets: dict[str, Details] = {}
        self._details = Details([], [], {})
        self._row = self._rows = self._column = self._width = self._height = self._earlier = 0
        self._copies = self._text_size = 0
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._start
        parser.CharacterDataHandler = lambda text: self._count_text(len(text.strip()))
        parser.StartDoctypeDeclHandler = refuse_entities
        parser.Parse(archive.read("content.xml"), True)

    def sheet(self, title: str) -> Details:
        return self._sheets[title]

    def _start(self, tag: str, given: dict[str, str]) -> None:
        if tag == "table:table":
            self._details = self._sheets[given.get("table:name", "")] = Details([], [], {})
            self._earlier += self._width * self._height
            self._row = self._rows = self._width = self._height = 0
        elif tag == "table:table-row":
            self._row, self._column = self._row + self._rows, 0
            self._rows = max(int(given.get("table:number-rows-repeated", 1)), 1)
        elif tag in _CELLS:
            columns = max(int(given.get("table:number-columns-repeated", 1)), 1)
            self._copies = self._rows * columns
            self._count_text(len(given.get("office:string-value", "")))
            if any(name.startswith("office:") or name == "table:formula" for name in given):
                self._take(given, columns)
            self._column += columns
        elif tag == "text:s":
            self._count_text(int(given.get("text:c", 1)))
        if tag.startswith("table:") and tag not in _CELLS:
            self._copies = 1

    def _count_text(self, size: int) -> None:
        self._text_size += max(size, 0) * self._copies
        limits.check_unpacked_size(self._text_size)

    def _take(self, given: dict[str, str], columns: int) -> None:
        self._height = self._row + self._rows
        self._width = max(self._width, self._column + columns)
        limits.check_cells(self._earlier + self._width * self._height)
        if (spanned := int(given.get("table:number-rows-spanned", 1))) > 1:
            self._details.merges.append(Merge(self._row + 1, self._row + spanned, self._column))
        places = (
            (row, column)
            for row in range(self._row, self._height)
            for column in range(self._column, self._column + columns)
        )
        if given.get("office:value-type") == "percentage":
            self._details.shares.extend(places)
        elif given.get("calcext:value-type") == "error":
            self._details.texts.update(dict.fromkeys(places, "#VALUE!"))
