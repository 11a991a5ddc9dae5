"""Which columns hold readings: one, or one for each point, or one for each date."""

import re
from collections import Counter
from collections.abc import Collection

from ...messages import Message
from .. import words
from ..files.reader import Content, Source
from ..table import Cell, Row
from ..values.dates import first_of_month, readings
from ..values.numerals import parse_number
from ..values.text import name_key, one_line, quoted
from .listing import Headings, Listing

MAX_READINGS = 200_000
_MEASURED = ("Thickness", "Wall thickness", "Wear", "Crack", "Crack length", "Vibration")
HEADINGS: Headings = {
    "date": (Message("Date"), "Day", "Read on", "Measured on", "Timestamp", "Date time", "Month"),
    "time": (Message("Time"), "Cycles", "Hours", "Operating hours", "Days", "Year", "Years"),
    "value": (Message("Reading"), "Value", "Measurement", "Measured", *_MEASURED),
    "unit": (Message("Reading unit"), "Unit"),
    "point": (Message("Point"), "Measuring point", "Location", "Tag", "Specimen"),
}
_BRACKETS = re.compile(r" ?[(\[](.+)[)\]]")
_WITH_UNIT = re.compile(r"(.{0,30}\d) ?([^\d\s.,/+-][^\d\s]{0,9}\d?)")
_UNITS = {"mm", "cm", "µm", "μm", "um", "in", "mil", "mm/s", "g", "bar", "kpa", "psi", "°c", "ppm"}
_LAST_WORD = re.compile(r"(?i)(.+?)(?:[ _]+(in|u|у|en)[ _]+|[ ,_]+(?:/ )?)([^ _]+)")
_SAMPLE = 200


def unit_key(unit: str) -> str:
    """What the spellings of one unit share, such as "in" and "inches"."""
    return (words.meaning("measure", unit) or unit).casefold()


def _is_unit(text: str) -> bool:
    return unit_key(text) in _UNITS


def _unbracketed(heading: str) -> tuple[str, str]:
    """The name and the unit of "Wall in mm" or "Wall mm". "Temp in" and "Point G" have no unit."""
    found = _LAST_WORD.fullmatch(heading) if len(heading) <= 80 else None
    if found and _is_unit(found[3]) and (found[2] or found[3].casefold() not in ("in", "g")):
        return found[1], found[3]
    return heading, ""


class ReadingColumns(Listing):
    """`measured` lists the columns of readings. With several, a heading is a point or a date."""

    def __init__(self, source: Source | Content) -> None:
        self.measured: list[int] = []
        self.by_date = self._brackets_name = False
        self._own_units: dict[tuple[int, int], str] = {}
        super().__init__(source, HEADINGS, ["value"], MAX_READINGS)

    def _score(self, row: Row, required: Collection[str]) -> float:
        found, texts = super()._score(row, ()), [cell.text for cell in row.cells if cell.text]
        # Less than any header that names its column of readings. Of two, the wider wins.
        unnamed = 1 - 1 / (found + 1 - 1 / len(texts)) if found and len(texts) > 1 else 0
        return super()._score(row, required) or unnamed

    def _named_with_unit(self, heading: str) -> str | None:
        name, unit = _unbracketed(heading)
        return "value" if unit and self._named(name) == "value" else None

    def _place_all(self) -> dict[int, str]:
        table = self.table
        self._take_row_of_units()
        fields = {column: self._field_of(column) for column in table.columns}
        self.measured = [column for column, field in fields.items() if field == "value"]
        free = [at for at, field in fields.items() if not field and at not in table.chosen]
        timed = bool({"date", "time"} & set(fields.values()))
        if not self.measured and timed != ("point" in fields.values()):
            found = [at for at in free if table.heading(at) and self._holds_readings(at)]
            found = [at for at in found if timed or _is_a_date(table.heading(at))]
            with_unit = [at for at in found if _is_unit(self.unit_in_heading(at))]
            self.measured = found if len(found) > 1 else with_unit
        several = len(self.measured) > 1
        self.by_date = several and not timed
        for column in table.columns:
            if column not in self.measured[1:]:
                self._place(column)
        if several:
            self._note_several()
        self._strip_units()
        named = {column: name for name, column in self.columns.items()}
        return named | dict.fromkeys(self.measured, "value")

    def _take_row_of_units(self) -> None:
        table = self.table
        texts = {at: cell.text.strip("()[]") for at, cell in enumerate(table.rows[0].cells)}
        units = {at: text for at, text in texts.items() if text}
        if len(table.rows) > 1 and all(map(_is_unit, units.values())):
            del table.rows[0]
            for at, unit in units.items():
                if not self.unit_in_heading(at):
                    table.header = table.header.with_text(at, f"{table.heading(at)} ({unit})")

    def _field_of(self, column: int) -> str | None:
        return "value" if column in self.measured else super()._field_of(column)

    def _is_data(self, row: Row) -> bool:
        """A row may leave the first column of readings empty."""
        filled = next((at for at in self.measured if not row.cell(at).is_blank), None)
        first = self.columns["value"]
        return super()._is_data(row.with_text(first, row.cell(filled).text) if filled else row)

    def _holds_readings(self, column: int) -> bool:
        filled = self.table.filled(column, _SAMPLE)
        cells = [cell for cell in filled if cell.is_number or not words.says_nothing(cell.text)]
        return 2 * sum(cell.is_number or bool(_split(cell)) for cell in cells) > len(cells)

    def _note_several(self) -> None:
        names = ", ".join(quoted(self.table.heading(column)) for column in self.measured[:20])
        self.table.note(
            Message("Each of these columns was read as a date: %(names)s.", names=names)
            if self.by_date
            else Message("Each of these columns was read as a point: %(names)s.", names=names)
        )
        bare = {name_key(_BRACKETS.sub("", self.table.heading(at))) for at in self.measured}
        # In "Wear (left)" and "Wear (right)" the brackets hold no unit.
        self._brackets_name = len(bare) < len(self.measured)

    def heading_of(self, column: int) -> str:
        heading = self.table.heading(column)
        return one_line(heading if self._brackets_name else _BRACKETS.sub("", heading))

    def unit_in_heading(self, column: int) -> str:
        stated = None if self._brackets_name else _BRACKETS.search(self.table.heading(column))
        return stated[1].strip() if stated else _unbracketed(self.table.heading(column))[1]

    def unit_in_cell(self, row: Row, column: int) -> str:
        return self._own_units.get((row.number, column), "")

    def _strip_units(self) -> None:
        """Leave the number of "16 mm". A lone "1O" or "16 approx" stays, and is refused."""
        rows = self.table.rows
        for column in self.measured:
            split = {
                at: found for at, row in enumerate(rows) if (found := _split(row.cell(column)))
            }
            units = Counter(unit.casefold() for _number, unit in split.values())
            half = len(self.table.filled(column)) / 2
            known = _UNITS | {self.unit_in_heading(column).casefold()}
            known |= {unit for unit, count in units.items() if count > max(half, 1)}
            for at, (number, unit) in split.items():
                if unit.casefold() in known or _is_unit(unit):
                    self._own_units[rows[at].number, column] = unit
                    rows[at] = rows[at].with_text(column, number)


def _split(cell: Cell) -> tuple[str, str] | None:
    found = None if cell.is_number else _WITH_UNIT.fullmatch(cell.text)
    return (found[1], found[2]) if found and parse_number(found[1]) is not None else None


def _is_a_date(heading: str) -> bool:
    bare = _BRACKETS.sub("", heading)
    return bool(readings(bare) or first_of_month(bare))
