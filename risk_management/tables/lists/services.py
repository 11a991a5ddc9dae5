"""Services and their steps, one step to a row."""

import re
from contextlib import suppress
from typing import Any, NamedTuple

from ...messages import Message
from .. import words
from ..files.reader import Content, Source
from ..files.workbook_writer import write_workbook
from ..problems import CellError
from ..table import Row
from ..values.text import name_key, one_line, quoted
from ..worksheet.cells import without_every
from .listing import Headings, Line, Lines, Listing
from .weak_points import task_value

_HEADINGS: Headings = {
    "machine": (Message("Machine"), "Equipment", "Asset"),
    "service": (Message("Service"), "Services"),
    "ceiling": (Message("Every"), "Interval", "Frequency", "At least every"),
    "meter": (Message("By the meter"), "Meter"),
    "old_ceiling": (Message("When old every"), "When old"),
    "old_meter": (Message("When old by the meter"),),
    "last_done": (Message("Last done"), "Last done before"),
    "step": (Message("Step"), "Steps", "Task"),
    "assembly": (Message("Assembly"),),
    "instructions": (Message("Instructions"),),
    "hours": (Message("Duration (hours)"), "Minutes"),
    "only_old": (Message("Only old machines"),),
    "reading_unit": (Message("Reading unit"),),
    "reading_min": (Message("Lower limit"),),
    "reading_max": (Message("Upper limit"),),
}
_METERED = re.compile(r"(\d[\d., ]*?) ?(?:operating )?([^\W\d]+)\.?")


class Metered(NamedTuple):
    """An interval in operating hours ("h") or kilometres ("km")."""

    amount: float
    unit: str


def read_services(source: Source | Content) -> Lines:
    """Each line has a `service`. A blank machine or service means the one above."""
    listing = Listing(source, _HEADINGS, ["service"])
    lines: list[Line] = []
    above = {"machine": "", "service": ""}
    for row in listing.rows:
        own = {
            n: above[n] if listing.repeats(row, n) else one_line(listing.text(row, n))
            for n in above
        }
        if own["machine"] != above["machine"] and listing.repeats(row, "service"):
            own["service"] = ""
        above = own
        values = listing.values(row, lambda *place: _value(listing, *place))
        if not own["service"]:
            listing.block("missing", Message("Name the service."), row, "service")
        elif values is not None:
            for calendar, meter in (("ceiling", "meter"), ("old_ceiling", "old_meter")):
                if isinstance(both := values.get(calendar), list):
                    if meter in values and any(isinstance(v, Metered) for v in both):
                        cause = Message("Another column says the same.")
                        listing.block("repeated_column", cause, row, meter)
                    del values[calendar]
                    values |= {meter if isinstance(v, Metered) else calendar: v for v in both}
            lines.append(Line(row.number, {**values, **{n: v for n, v in own.items() if v}}))
    return listing.result(lines)


def _value(listing: Listing, name: str, row: Row, column: int) -> Any:
    if name not in ("ceiling", "old_ceiling", "meter", "old_meter"):
        return task_value(listing, name, row, column)
    if name.endswith("meter"):
        return _interval(listing, name, row, column)
    either = "|".join(phrase for phrase, key in words.phrases("every") if key == "or")
    parts = re.split(rf"(?i) (?:{either}|/) ", row.cell(column).text, maxsplit=1)
    if len(parts) == 1:
        return [one] if (one := _interval(listing, name, row, column)) else None
    both = [_interval(listing, name, row.with_text(column, part), column) for part in parts]
    if not all(both) or sum(isinstance(each, Metered) for each in both) != 1:
        raise _not_an_interval(row.cell(column).text)
    return both


def _not_an_interval(text: str) -> CellError:
    cause = Message(
        'Write %(text)s like "3 months", "250 h", "10000 km" or "500 h or 6 months".',
        text=quoted(text),
    )
    return CellError("not_an_interval", cause)


def _metered(text: str) -> tuple[str, str] | None:
    if not (found := _METERED.fullmatch(text)):
        return None
    unit = "km" if found[2].startswith("kilomet") else words.meaning("unit", found[2])
    return (found[1], unit) if unit in ("h", "km") else None


def _interval(listing: Listing, name: str, row: Row, column: int) -> Any:
    text = without_every(row.cell(column).text)
    unit = re.search(r"\((.*)\)", name_key(listing.table.heading(column)))
    if found := _metered(text) or (unit and _metered(f"{text} {unit[1]}")):
        # No service comes round every 1.000 hours, so three digits after a mark are thousands.
        digits = re.sub(r"[., ](?=\d{3}(?!\d))", "", found[0]).removesuffix(".0")
        if digits.isdecimal() and 0 < int(digits) <= 1e9:
            return Metered(float(digits), found[1])
    if name.endswith("ceiling") and not found:
        with suppress(CellError):
            return task_value(listing, "ceiling", row, column)
    raise _not_an_interval(row.cell(column).text)


def blank_services(with_machines: bool = True) -> bytes:
    """A workbook to fill in. A library's has no machines, and so no dates."""
    names = [name for name in _HEADINGS if with_machines or name not in ("machine", "last_done")]
    return write_workbook(
        title="Services",
        settings=[],
        header=[_HEADINGS[name][0] for name in names],
        rows=[],
        wide=[name in ("machine", "service", "step", "instructions") for name in names],
    )
