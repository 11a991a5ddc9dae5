"""Repeated readings, one to a row, of one measuring point or of several."""

import re
from dataclasses import replace
from datetime import datetime, time, timezone
from typing import Any

from ...messages import Message
from .. import words
from ..files.reader import Content, Source
from ..files.workbook_writer import write_workbook
from ..problems import CellError
from ..table import Row
from ..values.dates import DateOrder
from ..values.moments import split_moment
from ..values.text import name_key, one_line, quoted
from .listing import Headings, Line, Lines, Listing

MAX_READINGS = 200_000
_MEASURED = ("Thickness", "Wall thickness", "Wear", "Crack", "Crack length", "Vibration")
_HEADINGS: Headings = {
    "date": (Message("Date"), "Day", "Read on", "Measured on", "Timestamp", "Date time"),
    "time": (Message("Time"), "Cycles", "Hours", "Operating hours", "Days", "Year", "Years"),
    "value": (Message("Reading"), "Value", "Measurement", "Measured", *_MEASURED),
    "unit": (Message("Reading unit"), "Unit"),
    "point": (Message("Point"), "Measuring point", "Location", "Tag", "Specimen"),
}


def read_readings(source: Source | Content, one_point: bool = False) -> Lines:
    """Each line has a `point`, a `value`, a `unit` and a `time`: a number, or else a datetime.

    A blank point means the one above. With `one_point`, a file of several asks which.
    """
    listing = Listing(source, _HEADINGS, ["value"], MAX_READINGS)
    if not listing.columns.keys() & {"date", "time"}:
        raise listing.table.error(Message('The file needs a column "time" or "date".'))
    cells, lines, point = _Cells(listing), [], ""
    stated = re.search(r"[(\[](.+)[)\]]", listing.table.heading(listing.columns["value"]))
    for row in listing.rows:
        if not listing.repeats(row, "point"):
            point = one_line(listing.text(row, "point"))
        values = listing.values(row, cells.read)
        if values is None:
            continue
        if "value" not in values:
            listing.problems.warn("row_skipped", Message("Skipped, as it has no reading."), row)
        elif cells.when not in values:
            listing.block("missing", Message("Say when this was read."), row, cells.when)
        else:
            when = values[cells.when]
            if cells.when == "date" and "time" in values:
                when = datetime.combine(when.date(), values["time"])
            unit = values.get("unit") or (stated[1].strip() if stated else "")
            own = {"point": point, "time": _plain(when), "value": values["value"], "unit": unit}
            lines.append(Line(row.number, own))
    read = listing.result(_one_spelling(lines))
    return _chosen_point(listing, read) if one_point else read


class _Cells:
    def __init__(self, listing: Listing) -> None:
        self.listing, table = listing, listing.table
        self.when = "date" if "date" in listing.columns else "time"
        column = listing.columns[self.when]
        self.order = DateOrder(table, [column])
        given = [row.cell(column) for row in listing.rows if not row.cell(column).is_blank]
        self.dated = self.when == "date" or sum(c.is_number for c in given) * 2 < len(given)

    def read(self, name: str, row: Row, column: int) -> Any:
        text = row.cell(column).text
        if name in ("point", "unit"):
            return one_line(text)
        if name == "value" and not row.cell(column).is_number and words.says_nothing(text):
            return None
        if name == "value" or not self.dated:
            return self.listing.cells.number(row, column)
        day, clock, _ = split_moment(text, lambda part: self.order.parse(part, row, column))
        if name != self.when:
            return clock
        if day is None:
            raise CellError("not_a_date", Message("%(text)s has no day.", text=quoted(text)))
        return datetime.combine(day, clock or time())


def _plain(when: float | datetime) -> float | datetime:
    if isinstance(when, datetime) and when.tzinfo:
        return when.astimezone(timezone.utc).replace(tzinfo=None)
    return when


def _one_spelling(lines: list[Line]) -> list[Line]:
    first: dict[str, str] = {}
    names = (first.setdefault(name_key(n := line.values["point"]), n) for line in lines)
    return [Line(a.number, {**a.values, "point": n}) for a, n in zip(lines, names, strict=True)]


def _chosen_point(listing: Listing, read: Lines) -> Lines:
    points = {name_key(n) or "-": n or "-" for n in (ln.values["point"] for ln in read.lines)}
    if len(points) < 2:
        return read
    doubt = Message("The file has readings of several points. Which is meant?")
    chosen = points[listing.table.ask("point", doubt, points)]
    return replace(read, lines=tuple(n for n in read.lines if (n.values["point"] or "-") == chosen))


def blank_readings() -> bytes:
    """A workbook to fill in."""
    header = [_HEADINGS[name][0] for name in ("date", "value")]
    return write_workbook(title="Readings", settings=[], header=header, rows=[], wide=[False] * 2)
