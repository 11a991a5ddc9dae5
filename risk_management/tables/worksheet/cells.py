"""How the value of each worksheet field is spelled in a cell."""

import re
from datetime import date
from typing import cast

from ...errors import InputError
from ...fmea.priors import RATE_HOURS
from ...fmea.rcm import CHOICES
from ...fmea.sheet import figure_fault
from ...messages import Message, joined
from ...planning.interval import Interval, Unit
from .. import words
from ..problems import CellError
from ..questions import Unanswered
from ..table import Cell, Row, Table, without_place
from ..values.dates import DateOrder
from ..values.durations import heading_unit
from ..values.numerals import parse_number
from ..values.text import DITTOS, name_key, quoted

NOTHING = "–"

_DITTO = "|".join(map(re.escape, sorted(DITTOS)))
_MARK = re.compile(rf"(?:[-–—]|{_DITTO})", re.IGNORECASE)
_ESCAPED_MARK = re.compile(rf"'*{_MARK.pattern}", re.IGNORECASE)
_LABELLED_RATING = re.compile(r"(\d{1,3}) ?[-–:(=] ?[^\W\d].*")
_K_OF_N = re.compile(r"(\d{1,6})[ -]?(?:of|oo|out[ -]of)[ -]?(\d{1,6})")
_SPAN = re.compile(r"([\d.,]+) ?([^\W\d]*)\.?")
_UNIT_HOURS = {"hour": 1, "day": 24, "week": 168, "month": 730, "year": 8760}
_RATE_UNITS = (
    (r"\bfits?\b|billion|1e\+?0?9|10 ?\^? ?[-−]?9", 1e9),
    (r"million|fpmh|1e[-+]?0?6|10 ?\^? ?[-−]?6|1[ ,.]?000[ ,.]?000(?![ ,.]?\d)", RATE_HOURS),
    (r"(?:per|/) ?(?:year|yr|y|annum|a|an|jahr|god|godini)\b|godišnje", _UNIT_HOURS["year"]),
    (r"(?:per|/) ?(?:hour|hr|h)\b", 1.0),
)


def says_as_above(cell: Cell) -> bool:
    """An empty cell or a ditto mark does. A dash says that there is nothing."""
    return not cell.text or (not cell.is_blank and _MARK.fullmatch(cell.text) is not None)


def escaped(text: str) -> str:
    """Put an apostrophe before text that would be taken for a dash or a ditto mark."""
    return f"'{text}" if _ESCAPED_MARK.fullmatch(text) else text


def text_of(cell: Cell) -> str:
    if _MARK.fullmatch(cell.text):
        return ""
    return cell.text[1:] if _ESCAPED_MARK.fullmatch(cell.text) else cell.text


def joined_path(names: tuple[str, ...]) -> str:
    return " > ".join(name.replace(">", ">>") for name in names)


def split_path(text: str) -> list[str]:
    return [name.strip().replace(">>", ">") for name in re.split(r"\s>\s", text) if name.strip()]


def rate_hours(heading: str) -> float | None:
    """Return the hours per which a column counts failures, if its heading says."""
    key = name_key(heading)
    return next((hours for pattern, hours in _RATE_UNITS if re.search(pattern, key)), None)


class CellReader:
    """Reads the cells that are not plain text. A bad one raises CellError."""

    def __init__(self, table: Table) -> None:
        self._table = table
        self._orders: dict[int, DateOrder] = {}

    def value(self, field: str, row: Row, column: int) -> object:
        """Return None for a cell that gives no value."""
        cell = row.cell(column)
        if cell.is_blank or words.says_nothing(cell.text):
            return None
        if field in CHOICES:
            return _choice(field, cell.text)
        if field == "deadline":
            return self._date(row, column)
        if field == "done":
            return _answer(cell.text)
        if field.endswith("_interval"):
            return _interval(cell.text, self._table.heading(column))
        if field == "needed":
            return redundancy(cell.text)
        if field.removesuffix("_after") in ("severity", "occurrence", "detection"):
            return self._rating(row, column)
        return self._figure(field.removeprefix("mode_") if "pass" in field else field, row, column)

    def number(self, row: Row, column: int) -> float:
        try:
            return cast(float, self._table.number(row, column))
        except Unanswered:
            raise
        except InputError as error:
            cause = without_place(str(error), self._table.place(row, column))
            raise CellError("not_a_number", cause) from None

    def _rating(self, row: Row, column: int) -> int:
        text = row.cell(column).text
        labelled = _LABELLED_RATING.fullmatch(text)
        value = int(labelled[1]) if labelled else self.number(row, column)
        if value % 1 or "/" in text.split("(")[0][:3]:
            raise CellError(
                "not_whole",
                Message("A rating must be a whole number, not %(text)s.", text=quoted(text)),
            )
        return int(value)

    def _figure(self, field: str, row: Row, column: int) -> float:
        value, text = self.number(row, column), row.cell(column).text
        heading = name_key(self._table.heading(column))
        if field.endswith("_rate"):
            value *= RATE_HOURS / (rate_hours(heading) or RATE_HOURS)
        elif field == "hours":
            value *= {**_UNIT_HOURS, "min": 1 / 60}.get(_unit(heading_unit(heading)) or "", 1)
        elif ("%" in heading or "percent" in heading) and "%" not in text:
            value /= 100
        fault = figure_fault(field, value)
        if fault:
            cause = Message("This must be %(range)s, not %(text)s.", range=fault, text=quoted(text))
            if "to 1" in fault and value > 1:
                cause = joined(" ", [cause, Message("For a percentage, add the % sign.")])
            raise CellError("out_of_range", cause)
        return value

    def _date(self, row: Row, column: int) -> date:
        if column not in self._orders:
            self._orders[column] = DateOrder(self._table, [column])
        return self._orders[column].parse(row.cell(column).text, row, column)


def redundancy(text: str) -> tuple[int | None, int | None]:
    """Return how many sub-components are needed (None for all) and, if stated, of how many."""
    key = name_key(text)
    if key in ("series", "parallel"):
        return (None if key == "series" else 1), None
    stated = _K_OF_N.fullmatch(key)
    needed = int(stated[1]) if stated else parse_number(key)
    if needed is None or figure_fault("needed", needed):
        raise CellError(
            "not_a_redundancy",
            Message('%(text)s is not "series", "parallel" or like "2 of 3".', text=quoted(text)),
        )
    return int(needed), int(stated[2]) if stated else None


def _choice(field: str, text: str) -> str:
    key = words.folded(text)
    spellings = [*((each, each) for each in CHOICES[field]), *words.phrases("choice")]
    fitting = (c for said, c in spellings if c in CHOICES[field] and words.folded(said) == key)
    choice = next(fitting, "")
    if choice not in CHOICES[field]:
        listed = ", ".join(CHOICES[field]).replace("_", " ")
        raise CellError(
            "not_a_choice",
            Message("%(text)s is not one of: %(listed)s.", text=quoted(text), listed=listed),
        )
    return choice


def _answer(text: str) -> bool:
    status = words.meaning("status", text)
    answer = status == "done" if status in ("done", "open") else words.yes_or_no(text)
    if answer is None:
        raise CellError("not_a_choice", Message("%(text)s is not yes or no.", text=quoted(text)))
    return answer


def _unit(word: str | None) -> str | None:
    return {"h": "hour", "d": "day"}.get(word or "", word)


def without_every(text: str) -> str:
    return " ".join(w for w in name_key(text).split() if words.meaning("every", w) != "filler")


def _interval(text: str, heading: str) -> Interval:
    key = without_every(text)
    span = _SPAN.fullmatch(words.meaning("every", key) or key)
    count = parse_number(span[1]) if span else None
    unit = span and _unit(words.meaning("unit", span[2]) if span[2] else heading_unit(heading))
    # Hours are left out: running hours are not calendar time.
    if not count or count % 1 or unit not in _UNIT_HOURS or unit == "hour":
        raise CellError(
            "not_an_interval",
            Message(
                '%(text)s is not a whole number of days, weeks, months or years, as "6 weeks".',
                text=quoted(text),
            ),
        )
    try:
        return Interval(int(count), cast(Unit, unit))
    except InputError as error:
        raise CellError("not_an_interval", str(error)) from None
