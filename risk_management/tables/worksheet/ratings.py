"""Ratings that are not steps of the scale: the classes and levels of MIL-STD-1629, and severities
that run backwards."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from typing import Any

from ...fmea import Scale
from ...messages import Message
from .. import words
from ..problems import Problems
from ..table import Cell, Row, Table

_ROMAN = ("i", "ii", "iii", "iv")
_LEVEL = re.compile(r"(?:[Ll]evel )?([A-E])(?: ?[-–:(] ?[^\W\d].*)?")
_WORST_FIRST = re.compile(r"\b1 ?[=:] ?[^\W\d]")
_EXPLAINED = re.compile(r"\b\d\d? ?= ?[^\W\d]")
_AS_OURS = re.compile(r"\b1 ?= ?(?:almost |very )?(?:certain|easy|sure|best)", re.IGNORECASE)
_ENDS = {"1": Message("1 is the worst"), "highest": Message("The highest number is the worst")}
# How severe a label is, where 1 is the worst.
_TERM_RANKS = {"vh": 1, "h": 2, "m": 3, "l": 4, "vl": 5}


class _Unplaced(int):
    """A rating that becomes a step once the scale is known. Until then it counts as its number."""

    kind: str


@dataclass(frozen=True)
class _Severity:
    """What a cell states: any of a number, a class (by numeral or word) and a word's rank."""

    number: int | None
    severity_class: int | None
    rank: int | None


class RatingWords:
    def __init__(self, table: Table, columns: Mapping[str, list[int]]) -> None:
        self._table, self._columns = table, columns
        self._severities = [at for f in ("severity", "severity_after") for at in columns.get(f, ())]

    def read(self, field: str, row: Row, column: int) -> int | None:
        """None for a cell that is to be read as a plain number."""
        text = row.cell(column).text
        if field.startswith("occurrence") and (level := _LEVEL.fullmatch(text)):
            return _unplaced("level", "ABCDE".index(level[1]) + 1)
        if field.startswith("detection") and self._detection_runs_backwards:
            return _unplaced("backwards", number) if (number := _severity(text).number) else None
        if not field.startswith("severity") or not self._form:
            return None
        stated = _severity(text)
        if self._form == "backwards":
            return _unplaced("backwards", stated.number) if stated.number else None
        number = stated.severity_class or stated.number
        return _unplaced("class", number) if number in (1, 2, 3, 4) else None

    @cached_property
    def _detection_runs_backwards(self) -> bool:
        """Asked where the heading explains its scale, other than as ours is."""
        first = (self._columns.get("detection") or self._columns["detection_after"])[0]
        heading = self._table.heading(first)
        if not _EXPLAINED.search(heading) or _AS_OURS.search(heading):
            return False
        doubt = Message("Which end of these ratings is the hardest to detect?")
        return self._table.ask("hardest", doubt, _ENDS, column=first) == "1"

    @cached_property
    def _form(self) -> str | None:
        """ "class", "backwards", or None where a higher number is worse, as it is on our scales."""
        table, first = self._table, self._severities[0]
        stated = {_severity(cell.text) for at in self._severities for cell in table.filled(at)}
        numbers = {each.number for each in stated if each.number}
        few = max(numbers, default=0) <= len(_ROMAN)
        classed = [each for each in stated if each.severity_class]
        ranked = [(each.number, each.rank) for each in stated if each.number and each.rank]
        trends = {
            (a > b) == (x > y) for (a, x), (b, y) in combinations(ranked, 2) if a != b and x != y
        }
        bare = any(each.number and not each.severity_class for each in stated)
        if classed and few and not bare and (len(classed) > 1 or classed[0].number not in (3, 4)):
            return "class"
        if trends == {False}:
            return None
        if trends == {True} or (1, 1) in ranked:
            return "class" if few and classed else "backwards"
        heading = table.heading(first)
        as_class = "class" in words.meanings_in("worksheet words", heading)
        if not numbers or not ((few and (as_class or classed)) or _WORST_FIRST.search(heading)):
            return None
        doubt = Message("Which end of these severities is the worst?")
        if table.ask("worst", doubt, _ENDS, column=first) == "highest":
            return None
        return "class" if few and (as_class or classed) else "backwards"

    def put_on_scale(
        self, lines: Iterable[dict[str, Any]], scale: Scale, problems: Problems
    ) -> None:
        """A class or a level becomes the highest rating that the scale has in it."""
        steps = list(enumerate(scale.steps, 1))
        ratings = {
            "class": {step.severity_class: rating for rating, step in steps},
            "level": {"ABCDE".index(step.likelihood) + 1: rating for rating, step in steps},
            "backwards": {scale.top + 1 - rating: rating for rating, _step in steps},
        }
        used: dict[tuple[str, str], set[int]] = {}
        for values in lines:
            for field, value in values.items():
                if isinstance(value, _Unplaced):
                    # One that the scale lacks is reported as off the scale.
                    values[field] = ratings[value.kind].get(value, 0)
                    used.setdefault((field, value.kind), set()).add(int(value))
        for (field, kind), numbers in used.items():
            names = {"class": [n.upper() for n in _ROMAN], "level": "ABCDE"}.get(kind)
            pairs = (
                f"{names[n - 1] if names else n} → {ratings[kind].get(n, '?')}"
                for n in sorted(numbers)
            )
            cause = Message(
                "These run from the worst down, so they became the ratings %(pairs)s, on a scale "
                "where %(top)s is the worst.",
                pairs=", ".join(pairs),
                top=scale.top,
            )
            problems.warn("ratings_converted", cause, column=self._columns[field][0])


def names_a_class(cell: Cell) -> bool:
    return _severity(cell.text).severity_class is not None


def _unplaced(kind: str, number: int) -> _Unplaced:
    value = _Unplaced(number)
    value.kind = kind
    return value


def _severity(text: str) -> _Severity:
    known = words.glossary("worksheet words")
    parts = [part for part in words.words_of(text[:100]) if known.get(part) != "class"]
    number = next((int(part) for part in parts if part.isdecimal()), None)
    label = " ".join(part for part in parts if not part.isdecimal() and part not in _ROMAN)
    by_word = int(words.meaning("severity class", label) or 0)
    roman = next((_ROMAN.index(part) + 1 for part in parts[:1] if part in _ROMAN), None)
    if len(label.split()) > 2:
        # "I do not know" is no class.
        roman = roman if re.match(r"[IV]+ ?[-–:(.]", text) else None
    if re.search(r"\d[.,/]0*[1-9]|^-\d", text):
        number = None
    rank = by_word or _TERM_RANKS.get(words.meaning("term", label) or "")
    return _Severity(number, roman or by_word or None, rank)
