"""Weak points and their tasks, one task to a row."""

import re
from typing import Any

from ...messages import Message
from .. import words
from ..files.reader import Content, Source
from ..files.workbook_writer import write_workbook
from ..problems import CellError
from ..table import Row
from ..values.durations import heading_unit, parse_duration
from ..values.text import name_key, one_line, quoted
from .listing import Headings, Line, Lines, Listing, choice

_HEADINGS: Headings = {
    "machine": (Message("Machine"), "Equipment", "Asset"),
    "code": (Message("Code"),),
    "weak_point": (Message("Weak point"), "Weak points", "Weakpoint"),
    "assembly": (Message("Assembly"),),
    "aspect": (Message("Risk aspect"), "Aspect"),
    "redundant": (Message("Redundant"),),
    "description": (Message("Description"),),
    "task": (Message("Task"), "Tasks"),
    "kind": (Message("Kind"), "Type", "Task type"),
    "method": (Message("Method"),),
    "instructions": (Message("Instructions"),),
    "hours": (Message("Duration (hours)"), "Minutes"),
    "ceiling": (Message("At least every"), "Interval", "Every", "Frequency"),
    "timing": (Message("When"),),
    "follow_up_days": (Message("Days after the finding"),),
    "also_at_stop": (Message("Also at major stops"),),
    "only_old": (Message("Only old machines"),),
    "min_zone": (Message("Only from zone"),),
    "last_done": (Message("Last done"), "Last done before"),
    "reading_unit": (Message("Reading unit"),),
    "reading_min": (Message("Lower limit"),),
    "reading_max": (Message("Upper limit"),),
}
_CHOICES: dict[str, dict[str, tuple[str, ...]]] = {
    "aspect": {name: (name,) for name in ("structure", "production", "workplace", "environment")},
    "kind": {
        "visual": ("visual", "visual check"),
        "diagnostic": ("diagnostic", "diagnostic test", "test"),
        "replacement": ("replacement", "replace"),
    },
    "timing": {
        "interval": ("at intervals",),
        "finding": ("after a finding", "only after a finding"),
        "stop": ("at a major stop", "only at a major service or long stop"),
    },
    "min_zone": {zone: (zone, f"zone {zone}", f"{zone}.0") for zone in "12345"},
}
# The worksheet's fields that are spelled in the same way.
_READ_AS = {"ceiling": "task_interval", "last_done": "deadline"}
_READ_AS |= dict.fromkeys(("redundant", "also_at_stop", "only_old"), "done")
_FIGURES = ("hours", "follow_up_days", "reading_min", "reading_max")


def read_weak_points(source: Source | Content) -> Lines:
    """Each line has a `weak_point`. A blank machine or weak point means the one above."""
    listing = Listing(source, _HEADINGS, ["weak_point"])
    lines: list[Line] = []
    above: dict[str, str] = {}
    for row in listing.rows:
        own = {n: one_line(listing.text(row, n)) for n in ("machine", "code", "weak_point")}
        if listing.repeats(row, "machine"):
            own["machine"] = above.get("machine", "")
        continues = all(own[name] in ("", above.get(name)) for name in ("machine", "code"))
        if listing.repeats(row, "weak_point") and continues:
            own = {**own, **above}
        above = own
        values = listing.values(row, lambda *place: task_value(listing, *place))
        if not own["weak_point"]:
            listing.block("missing", Message("Name the weak point."), row, "weak_point")
        elif values is not None:
            lines.append(Line(row.number, {**values, **{n: v for n, v in own.items() if v}}))
    return listing.result(lines)


def task_value(listing: Listing, name: str, row: Row, column: int) -> Any:
    text = listing.text(row, name)
    if name in _FIGURES and not row.cell(column).is_number and words.says_nothing(text):
        return None
    if name in _CHOICES:
        return choice(text, _CHOICES[name])
    if name == "ceiling":
        heading = name_key(listing.table.heading(column))
        if row.cell(column).is_number and re.search(
            r"frequency|fréquence|učestalost|\bper\b|times|/", heading
        ):
            cause = Message(
                '%(text)s could be a count or an interval. Write it like "3 months".',
                text=quoted(text),
            )
            raise CellError("not_an_interval", cause)
    if name in _READ_AS:
        return listing.cells.value(_READ_AS[name], row, column)
    if name == "hours":
        return _hours(listing, row, column)
    if name == "follow_up_days":
        days = listing.cells.number(row, column)
        if days % 1 or not 0 <= days <= 3650:
            raise CellError(
                "out_of_range", Message("%(text)s is not 0 to 3,650 whole days.", text=quoted(text))
            )
        return int(days)
    if name in ("reading_min", "reading_max"):
        return listing.cells.number(row, column)
    return text if name in ("description", "instructions") else one_line(text)


def _hours(listing: Listing, row: Row, column: int) -> float:
    text, heading = row.cell(column).text, name_key(listing.table.heading(column))
    unit = heading_unit(heading)
    if unit not in (None, "h", "min"):
        raise CellError("not_a_duration", Message("Give durations in hours or in minutes."))
    if (minutes := parse_duration(text)) is not None:
        hours = minutes / 60
        if unit == "min" and re.fullmatch(r"\d+:\d\d", text):
            doubt = Message("What is the first number in %(text)s?", text=quoted(text))
            hours /= listing.per_hour(f"clock:{column + 1}", doubt, row, column)
    else:
        hours = listing.cells.number(row, column) / (60 if unit == "min" else 1)
        if not unit and hours > 0:
            doubt = Message("These numbers have no unit. Which is it?")
            hours /= listing.per_hour("unit", doubt, row, column)
    if not 0 <= hours <= 10_000:
        raise CellError(
            "out_of_range", Message("%(text)s is not 0 to 10,000 hours.", text=quoted(text))
        )
    return hours


def blank_weak_points(with_machines: bool = True) -> bytes:
    """A workbook to fill in. A library's has no machines, and so no dates."""
    names = [name for name in _HEADINGS if with_machines or name not in ("machine", "last_done")]
    return write_workbook(
        title="Weak points",
        settings=[],
        header=[_HEADINGS[name][0] for name in names],
        rows=[],
        wide=[n in ("machine", "weak_point", "description", "task", "instructions") for n in names],
    )
