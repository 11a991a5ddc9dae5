"""Subtotals that have a machine and a date, as the events above them do."""

import math
from collections.abc import Sequence
from functools import lru_cache

from ...errors import InputError
from ...messages import Message
from .. import furniture, words
from ..table import Row
from ..values.dates import names_a_month
from ..values.text import name_key
from .entry import Entry, EntryMaker

_LONGEST_LABEL = 60
_MOST_ADDED = 500
_PERIODS = ("d", "week", "month", "year")


class Subtotals:
    """A label such as "Total October" settles it. "Total loss" also needs figures that add up."""

    def __init__(self, maker: EntryMaker) -> None:
        self._maker, self._columns, self._table = maker, maker.columns, maker.columns.table
        rows = self._table.rows
        self._machines = {words.words_of(name) for name in set(map(maker.machine, rows))} - {()}
        self._certain: set[int] = set()
        self._doubtful: dict[int, Row] = {}
        self._since = 0
        for at, shape in self._columns.guesser.shapes.items():
            field = self._columns.fields.get(at)
            if shape == "text" or field in ("machine", "order"):
                self._find_labels(at, field)

    def _find_labels(self, column: int, field: str | None) -> None:
        rows = self._table.rows
        texts = {row.cell(column).text for row in rows}
        labels = {t: rest for t in texts if (rest := _beside_total(t)) is not None}
        for row in rows if labels else ():
            if (rest := labels.get(row.cell(column).text)) is None:
                continue
            if self._names_a_group(rest):
                self._certain.add(row.number)
            elif field in ("description", "machine", "order", "type", "weak_point"):
                self._doubtful[row.number] = row

    def _names_a_group(self, rest: tuple[str, ...]) -> bool:
        """Whether the words are a machine, a period or both."""
        cuts = range(len(rest) + 1)
        return _is_period(rest) or any(
            name in self._machines and (not other or _is_period(other) or _are_fillers(other))
            for at in cuts
            for name, other in ((rest[:at], rest[at:]), (rest[at:], rest[:at]))
        )

    def includes(self, row: Row, above: Sequence[Entry]) -> bool:
        """To be asked of each row in turn, with the entries so far."""
        found = row.number in self._certain or furniture.is_total(row)
        if not found and row.number in self._doubtful:
            found = self._adds_up(row, above[max(self._since, len(above) - _MOST_ADDED) :])
        if found:
            self._since = len(above)
        return found

    def _adds_up(self, row: Row, block: Sequence[Entry]) -> bool:
        try:
            stated = self._columns.minutes(row, "downtime"), self._columns.cost(row)
        except InputError:
            return False
        machine = name_key(self._maker.machine(row))
        for group in (block, [entry for entry in block if name_key(entry.machine) == machine]):
            sums = (
                sum(entry.stop.minutes for entry in group if entry.stop),
                sum(entry.cost or 0 for entry in group),
            )
            pairs = [pair for pair in zip(stated, sums, strict=True) if pair[0]]
            agree = all(math.isclose(own or 0, added, rel_tol=1e-3) for own, added in pairs)
            if len(group) > 1 and pairs and agree:
                return True
        return False

    def note_kept(self, entries: Sequence[Entry]) -> None:
        if kept := [entry.row for entry in entries if entry.row in self._doubtful]:
            remark = Message(
                "This is worded like a total, but is not the sum of the rows above, so it was "
                "kept. Rows like this one: %(count)s.",
                count=f"{len(kept):,}",
            )
            self._table.note(remark, self._doubtful[kept[0]])


@lru_cache(maxsize=8192)
def _is_total(word: str) -> bool:
    return any(words.meaning("remark", part) == "total" for part in (word, *words.words_of(word)))


def _beside_total(text: str) -> tuple[str, ...] | None:
    """The other words of a text that begins or ends with "total"."""
    tokens = text.split() if len(text) <= _LONGEST_LABEL else []
    if not any(token[0] > "9" and _is_total(token) for token in (*tokens[:2], *tokens[-1:])):
        return None
    parts = words.words_of(text)
    for size in (2, 1):
        for label, rest in ((parts[:size], parts[size:]), (parts[-size:], parts[:-size])):
            if words.meaning("remark", "".join(label)) == "total":
                return rest
    return None


def _are_fillers(parts: tuple[str, ...]) -> bool:
    return all(words.meaning("subtotal", word) for word in parts)


def _is_period(parts: tuple[str, ...]) -> bool:
    named = [word for word in parts if not word.isdigit()]
    has_year = any(len(word) == 4 and word.startswith(("19", "20")) for word in parts)
    return (bool(named) or has_year) and all(
        names_a_month(word) or words.meaning("unit", word) in _PERIODS or _are_fillers((word,))
        for word in named
    )
