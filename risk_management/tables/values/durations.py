"""Durations as people and programs write them: 2:30, 2h 30m, 2 Std. and 0 days 00:20:00."""

import re
from collections.abc import Callable

from .. import words
from .numerals import parse_number
from .text import name_key

MINUTES_IN = {"s": 1 / 60, "min": 1.0, "h": 60.0, "d": 24 * 60.0}

# A spreadsheet shows 26 hours in a cell formatted for times as 1 January 1900, 02:00.
_CLOCK = re.compile(
    r"(?:(\d+)(?: ?(?:days?|d),? |\.)|1900-01-(\d\d) )?"
    r"(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?( ?h)?"
)
_PART = re.compile(r"(\d[\d.,]*(?: \d{3}\b[\d.,]*)*) ?([^\W\d]+)\.?[ ,]*")
_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_THOUSANDS = re.compile(
    r"(?i)(?<![\d.,])(?:1[., ]?)?000\b(?![., ]?\d)|\b(?:k[€$£]|k ?(?:eur|usd)\b|teur\b|tsd\b)"
    r"|[€$£]k\b|thousand|hiljad|tisuć|tausend|milliers"
)
_LONGEST = 60


def parse_duration(text: str, number: Callable[[str], float | None] = parse_number) -> float | None:
    """The minutes in a duration that carries its own units; None for any other text."""
    key = name_key(text) if len(text) <= _LONGEST else ""
    if found := _CLOCK.fullmatch(key):
        days, more_days, hours, minutes, seconds = (float(n or 0) for n in found.groups()[:5])
        return ((days + more_days) * 24 + hours) * 60 + minutes + seconds / 60
    key = re.sub(r"^pt(?=\d)", "", re.sub(r"(?<=\d)( ?h ?[0-5]\d)$", r"\1min", key))
    parts = _PART.findall(key)
    if not parts or _PART.sub("", key):
        return None
    total = 0.0
    for figure, word in parts:
        unit = "min" if word == "m" else words.meaning("unit", word)
        if unit not in MINUTES_IN or parse_number(figure) is None:
            return None
        total += (number(figure) or 0) * MINUTES_IN[unit]
    return total


def in_thousands(heading: str) -> bool:
    return bool(_THOUSANDS.search(heading))


def heading_unit(heading: str) -> str | None:
    """The one unit that a heading names. What is in brackets comes before its other words."""
    if in_thousands(heading):
        return None
    # "Downtime(s)" may be a plural.
    heading = re.sub(r"(?<=\w)\(s\)", "", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading))
    known = words.glossary("unit")
    inside = [word for text in _BRACKETED.findall(heading) for word in words.words_of(text)]
    outside = words.words_of(_BRACKETED.sub(" ", heading))
    # A lone letter amid the words is an abbreviation, as in "Dauer d. Störung".
    plain = [word for word in outside[:-1] if len(word) > 1] + list(outside[-1:])
    for found in (inside, plain):
        if units := {known[word] for word in found if word in known}:
            return units.pop() if len(units) == 1 else None
    return None


def without_unit(heading: str) -> list[str]:
    """A heading's words, without its brackets, its unit and the "in" before that."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", _BRACKETED.sub(" ", heading))
    kept: list[str] = []
    found = words.words_of(spaced)
    for place, word in enumerate(found, 1):
        if word not in words.glossary("unit") or (len(word) == 1 and place < len(found)):
            kept.append(word)
        elif kept and kept[-1] in ("in", "u", "en"):
            kept.pop()
    return kept
