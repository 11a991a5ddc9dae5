"""What an .xlsx sheet's XML says beyond its values: its size, merges, percentages and errors."""

import html
import re
import zipfile
from functools import cache
from xml.etree import ElementTree
from xml.parsers import expat

from .. import limits
from .merges import Details, Merge

_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})(\d+):[A-Z]{1,3}(\d+)""")
# A sheet as Excel writes it: every cell begins with its place, within 130 columns and 99,999 rows.
_UNUSUAL_CELL = re.compile(rb'<c[\s>/](?!r="[A-D]?[A-Z]\d{1,5}")')
_CELL = rb'<c r="([A-Z]+)(\d+)"'
_ERROR = re.compile(_CELL + rb'[^>]* t="e"[^>]*>(?:<f[^>]*/>|<f[^>]*>[^<]*</f>)?<v>([^<]*)')
_NO_RESULT = re.compile(
    _CELL + rb'(?![^>]*"str")[^>]*><f[^>]*(?:/>|>([^<]*)</f>)(?:<v ?/>|<v></v>)?</c>'
)
_TEXT_END = re.compile(rb"</(?:\w+:)?si\s*>")
_SHARED_TEXT = re.compile(rb"""t\s*=\s*["']s["'][^>]*>\s*<(?:\w+:)?v[^>]*>\s*(\d{1,9})""")
_REFERENCE = re.compile(r"([A-Za-z]+)(\d+)")
_LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|\\.')
_BUILT_IN_PERCENT = ("9", "10")
_USUAL_ROWS = 99_999


class Survey:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._names = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
        if len(self._names) < len(archive.namelist()) or "xl/workbook.bin" in self._names:
            raise ValueError("not an .xlsx file")
        targets = {
            link.get("Id"): link.get("Target", "").lower()
            for link in self._parsed("xl/_rels/workbook.xml.rels")
        }
        self._paths: dict[str, str] = {}
        for sheet in self._parsed("xl/workbook.xml").iterfind(".//{*}sheet"):
            link = next(value for name, value in sheet.items() if name.endswith("}id"))
            path = "xl/" + targets[link].removeprefix("/").removeprefix("xl/")
            self._paths.setdefault(sheet.get("name", ""), path)
        self._percent_styles = self._find_percent_styles()
        shared = self._names.get("xl/sharedstrings.xml")
        self._text_sizes = list(map(len, _TEXT_END.split(archive.read(shared) if shared else b"")))
        self._text_size = 0

    def sheet(self, title: str) -> Details:
        xml = self._archive.read(self._names[self._paths[title]])
        merges = [
            Merge(int(top), int(bottom), _column(letters.decode()))
            for letters, top, bottom in _MERGE.findall(xml)
        ]
        self._count_texts(xml)
        details = Details(merges, [], {})
        if b"<sheetData>" in xml and _is_small(xml):
            self._search(xml, details)
        else:
            _Walk(self._percent_styles, details).parse(xml)
        return details

    def _count_texts(self, xml: bytes) -> None:
        """A text is stored once, but calamine copies it into every cell that shows it."""
        sizes = self._text_sizes
        if max(sizes) * xml.count(b"v>") > 2 * limits.MAX_UNPACKED_BYTES:
            used = map(int, _SHARED_TEXT.findall(xml))
            self._text_size += sum(sizes[index] for index in used if index < len(sizes))
            limits.check_unpacked_size(self._text_size)

    def _search(self, xml: bytes, details: Details) -> None:
        if self._percent_styles:
            styles = "|".join(self._percent_styles).encode()
            found = re.findall(_CELL + rb'[^>]*? s="(?:%s)"' % styles, xml)
            details.shares.extend(_place(letters, row) for letters, row in found)
        for letters, row, text in _ERROR.findall(xml) if b' t="e"' in xml else ():
            details.texts[_place(letters, row)] = text.decode()
        for letters, row, formula in _NO_RESULT.findall(xml) if b"<f" in xml else ():
            details.texts[_place(letters, row)] = "=" + html.unescape(formula.decode())

    def _parsed(self, path: str) -> ElementTree.Element:
        xml = self._archive.read(self._names[path])
        if b"<!DOCTYPE" in xml.replace(b"\0", b""):
            raise ValueError("a workbook declares no entities")
        return ElementTree.fromstring(xml)

    def _find_percent_styles(self) -> set[str]:
        if "xl/styles.xml" not in self._names:
            return set()
        styles = self._parsed("xl/styles.xml")
        own = {
            each.get("numFmtId")
            for each in styles.iterfind("{*}numFmts/{*}numFmt")
            if "%" in _LITERAL_IN_FORMAT.sub("", each.get("formatCode", ""))
        }
        formats = (style.get("numFmtId") for style in styles.iterfind("{*}cellXfs/{*}xf"))
        return {str(at) for at, used in enumerate(formats) if used in (*own, *_BUILT_IN_PERCENT)}


def _is_small(xml: bytes) -> bool:
    """Whether the sheet is within the limit beyond doubt, by searches that take little time."""
    if _UNUSUAL_CELL.search(xml) or re.search(rb":c[\s>]", xml):
        return False
    wide = {letters.decode() for letters in set(re.findall(rb'<c r="([A-Z]{2})', xml))}
    width = max(map(_column, wide), default=25) + 1
    if width * _USUAL_ROWS <= limits.MAX_CELLS:
        return True
    return not re.search(rb'<c r="[A-Z]+\d{5}', xml)


class _Walk:
    """Reads any sheet's XML element by element, which is slower than searching it."""

    def __init__(self, percent_styles: set[str], details: Details) -> None:
        self._percent_styles, self._details = percent_styles, details
        self._row, self._column, self._height, self._width = 0, -1, 0, 0
        self._cell: dict[str, str] = {}
        self._parts: dict[str, str] = {}
        self._within = ""

    def parse(self, xml: bytes) -> None:
        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._text
        parser.StartDoctypeDeclHandler = refuse_entities
        parser.Parse(xml, True)

    def _start(self, tag: str, given: dict[str, str]) -> None:
        self._within = tag = tag.rpartition(":")[2]
        if tag == "row":
            self._row, self._column = int(given.get("r", self._row + 1)), -1
        elif tag == "c":
            self._cell, self._parts, self._column = given, {}, self._column + 1
            if found := _REFERENCE.fullmatch(given.get("r", "")):
                self._row, self._column = int(found[2]), _column(found[1].upper())
        elif tag in ("v", "f", "is"):
            self._parts[tag] = ""
            self._height = max(self._height, self._row)
            self._width = max(self._width, self._column + 1)
            limits.check_cells(self._height * self._width)

    def _text(self, text: str) -> None:
        if self._within in ("v", "f"):
            self._parts[self._within] += text

    def _end(self, tag: str) -> None:
        self._within = ""
        if tag.rpartition(":")[2] != "c":
            return
        place, kind = (self._row - 1, self._column), self._cell.get("t")
        if kind == "e" and "v" in self._parts:
            self._details.texts[place] = self._parts["v"]
        elif "f" in self._parts and not self._parts.get("v") and kind != "str":
            self._details.texts[place] = "=" + self._parts["f"]
        elif self._cell.get("s") in self._percent_styles:
            self._details.shares.append(place)


def refuse_entities(*_declaration: object) -> None:
    raise ValueError("a workbook declares no entities")


def _place(letters: bytes, row: bytes) -> tuple[int, int]:
    return int(row) - 1, _column(letters.decode())


@cache
def _column(letters: str) -> int:
    number = 0
    for letter in letters[:4]:
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1
