"""Which column of a history holds which field, by its heading and by its cells."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from datetime import date, time

from ...messages import Message
from .. import words
from ..problems import CellError
from ..table import Table
from ..values.dates import readings
from ..values.durations import heading_unit, parse_duration
from ..values.moments import split_moment
from ..values.numerals import parse_number
from ..values.text import quoted
from .headings import PART_OF_COST, Guess, guess, kinds_of_words
from .kinds import work_meaning

MOMENTS = ("stopped_at", "restarted_at", "date")
_SAMPLE = 200
_REASONS = 100
_ORDER_NUMBER = re.compile(r"(?:\S{1,4}\s){0,3}\S*\d\S*")
_FULL_HOUR = re.compile(r"(?i)(?:[01]?\d|2[0-4]) ?(?:h|sati|časova|č|ч)")
_DATED = ("date", "moment")
_MATTERS = {"stop", "duration", "cost", "start", "end", "closed", "waiting", "date", "time"}


class Guesser:
    """`fields` lists the columns that are read, and of one field's columns the best first."""

    def __init__(
        self, table: Table, chosen: Mapping[int, str | None], labels: Mapping[str, str]
    ) -> None:
        self._table, self._labels, self._chosen = table, labels, chosen
        headed = range(len(table.header.cells))
        self._texts = {column: self._sample(column) for column in headed}
        self.shapes = {column: _shape(texts) for column, texts in self._texts.items()}
        self.shapes |= {column: "clock" for column in headed if self._holds_full_hours(column)}
        guesses = {at: found for at in headed if at not in chosen and (found := self._guess(at))}
        self._find_restart(guesses)
        rivals = defaultdict(list)
        for column, found in sorted(guesses.items(), key=lambda item: item[1].rank):
            rivals[found.field].append((column, found.rank))
        self.fields = {column: field for column, field in chosen.items() if field}
        for field, ranked in rivals.items():
            self.fields |= dict.fromkeys(self._best(field, ranked), field)
        for column in (at for at in self.fields if guesses.get(at) == Guess("downtime", 4)):
            table.note(Message("This was taken as the downtime."), column=column)
        self._find_by_cells([c for c in headed if c not in self.fields and c not in chosen])
        # The column of reasons that also gives the type of work, if there is one.
        self.reasons = None if "type" in self.fields.values() else self._find_reasons()

    def _sample(self, column: int) -> list[str]:
        texts = (cell.text for cell in self._table.filled(column, _SAMPLE))
        heading = self._table.heading(column)
        return [text for text in texts if text != heading and not words.says_nothing(text)]

    def _holds_full_hours(self, column: int) -> bool:
        """Whether its "8h" is a time of day. That is a duration unless the headings say so."""
        texts = self._texts[column] if self.shapes[column] == "duration" else []
        if not texts or not all(_FULL_HOUR.fullmatch(t) or _shape_of(t) == "clock" for t in texts):
            return False
        fields = {at: g.field for at in self._texts if (g := guess(self._table.heading(at)))}
        fields |= {at: field or "" for at, field in self._chosen.items()}
        if fields.get(column) != "time":
            return fields.get(column) in MOMENTS
        said = words.meaning("time of day", self._table.heading(column))
        return bool(said) or "downtime" in fields.values()

    def _guess(self, column: int) -> Guess | None:
        heading, shape = self._table.heading(column), self.shapes[column]
        found = guess(heading)
        if not found:
            return None
        kinds, has_unit = kinds_of_words(heading), heading_unit(heading) is not None
        flags = self.is_flag(column)
        if found.field == "order":
            return self._guess_order(column, found)
        if found.field == "status" and self._lists_types(column):
            return Guess("type", 1)
        if found.field == "downtime" and flags and shape == "text":
            return None
        if found.field == "flag":
            if kinds == {"unplanned", "stop"} and shape != "text" and (has_unit or not flags):
                return Guess("downtime", 1)
            return Guess("type", 1) if flags or shape == "text" else None
        if found.field == "time":
            is_length = shape == "duration" or (shape == "number" and has_unit)
            return Guess("downtime", 4) if is_length else Guess("date") if _when(shape) else None
        if found.field == "stop":
            if flags and not has_unit and not kinds & {"date", "time"}:
                return Guess("type", 2)
            if "date" in kinds or shape in _DATED or (_when(shape) and not has_unit):
                return Guess("stopped_at")
            if shape == "text" and not has_unit and "time" not in kinds:
                return Guess("description")
            # "Failures" and "Stops" with bare numbers count them.
            timed = has_unit or "time" in kinds or shape == "duration"
            return Guess("downtime") if timed else None
        if found.field == "downtime" and shape in _DATED:
            return Guess("stopped_at", found.rank)
        if found.field == "unit" and not any(words.meaning("unit", t) for t in self._texts[column]):
            return (
                Guess("machine", 5)
                if kinds_of_words(heading) == {""} and " " not in heading
                else None
            )
        if found.field == "uptime" and shape in _DATED:
            return Guess("restarted_at", 1)
        if found.field == "date" and found.rank > 1 and shape in ("text", "number"):
            return None
        return found

    def _guess_order(self, column: int, found: Guess) -> Guess | None:
        texts, kinds = self._texts[column], kinds_of_words(self._table.heading(column))
        if _when(self.shapes[column]) and not all(map(str.isdigit, texts)):
            return Guess("date", 3) if kinds == {"reported"} else None
        if 2 * sum(_ORDER_NUMBER.fullmatch(text) is not None for text in texts) <= len(texts):
            return None
        distinct = list(dict.fromkeys(texts))
        if distinct == [str(number + 1) for number in range(len(distinct))]:
            # The next file would begin with 1 again, and be taken for this one.
            remark = Message(
                "These numbers count from 1, so they were not taken for order numbers. Map the "
                "column if they are."
            )
            self._table.note(remark, column=column)
            return None
        return Guess("order", found.rank + ("reported" in kinds))

    def _lists_types(self, column: int) -> bool:
        kinds = Counter(words.meaning("work", text) for text in self._texts[column])
        return kinds["failure"] > 0 and 2 * kinds[None] <= kinds.total()

    def is_flag(self, column: int) -> bool:
        texts = self._texts.get(column) or self._sample(column)
        return bool(texts) and all(words.yes_or_no(text) is not None for text in texts)

    def _find_restart(self, guesses: dict[int, Guess]) -> None:
        """Of "Start" and "Stop", in either order, the second is when the machine ran again."""
        starts = [column for column, found in guesses.items() if found.field == "stopped_at"]
        if any(found.field == "restarted_at" for found in guesses.values()):
            return
        kinds = {at: kinds_of_words(self._table.heading(at)) - {"date", "time"} for at in starts}
        sides = [[at for at in starts if kinds[at] == {kind}] for kind in ("start", "stop")]
        shapes = [{self.shapes[at] for at in side} for side in sides]
        if all(sides) and shapes[0] == shapes[1] and shapes[0] != {"date"}:
            for column in max(sides):
                guesses[column] = Guess("restarted_at")
                self._table.note(
                    Message("This was taken as the time when the machine ran again."), column=column
                )

    def _best(self, field: str, ranked: list[tuple[int, int]]) -> list[int]:
        ranked = [(column, rank) for column, rank in ranked if self._texts[column]] or ranked[:1]
        given = [column for column, chosen in self.fields.items() if chosen == field]
        if field not in MOMENTS:
            if given:
                return []
            if field in ("description", "status"):
                return [column for column, _rank in ranked]
            if field == "cost":
                return self._costs(ranked)
            if field == "type":
                ranked = sorted(ranked, key=lambda item: -self._known_share(item[0]))
                return self._filling_in(
                    field, [(at, place) for place, (at, _) in enumerate(ranked)]
                )
            return self._filling_in(field, ranked)
        clocks = [(column, rank) for column, rank in ranked if self.shapes[column] == "clock"]
        days = [item for item in ranked if item not in clocks]
        given_shapes = {self.shapes.get(column) for column in given}
        taken = [] if given_shapes - {"clock"} else self._filling_in(field, days)
        if {self.shapes.get(column) for column in (*taken[:1], *given)} & {"moment", "clock"}:
            return taken
        day_rank = dict(days)[taken[0]] if taken else None
        near = [item for item in clocks if day_rank is None or item[1] in range(day_rank + 2)]
        near.sort(key=lambda item: abs(item[1] - (day_rank or 0)))
        return [*taken, *self._filling_in(field, near)]

    def _costs(self, ranked: list[tuple[int, int]]) -> list[int]:
        """The column of the whole cost, or else all those of its parts."""
        parts = [column for column, rank in ranked if rank == PART_OF_COST.rank]
        others = [(column, rank) for column, rank in ranked if column not in parts]
        if not others:
            return parts
        whole = self._filling_in("cost", others)
        if not parts or not others[0][1]:
            return whole
        names = {"one": whole[0], "other": parts[0]}
        doubt = Message(
            "Does %(one)s include %(other)s?",
            **{name: quoted(self._table.heading(column)) for name, column in names.items()},
        )
        choices = {"yes": Message("Yes"), "no": Message("No, add them up")}
        return whole if self._table.ask("costs", doubt, choices) == "yes" else [*whole, *parts]

    def _filling_in(self, field: str, ranked: list[tuple[int, int]]) -> list[int]:
        """The best column, and those that can stand in where it is empty."""
        if len(ranked) < 2:
            return [column for column, _rank in ranked]
        filled = {
            column: {row.number for row in self._table.rows if not row.cell(column).is_blank}
            for column, _rank in ranked
        }
        first, best = ranked[0]
        equals = [at for at, rank in ranked[1:] if rank == best and filled[at] & filled[first]]
        if equals and field not in ("machine", "weak_point", "order"):
            choices = {str(at + 1): quoted(self._table.heading(at)) for at in (first, *equals)}
            doubt = Message(
                'Several columns read as "%(label)s". Which is it?', label=self._labels[field]
            )
            first = int(self._table.ask(f"{field}:{first + 1}", doubt, choices)) - 1
        taken, covered = [first], filled[first]
        for column, _rank in ranked:
            stands_in = field in ("machine", "date") or not filled[column] & covered
            if filled[column] - covered and stands_in:
                taken.append(column)
                covered = covered | filled[column]
        return taken

    def _known_share(self, column: int) -> float:
        texts = self._texts[column]
        if self.is_flag(column) and (self.shapes[column] == "text" or len(set(texts)) > 1):
            return 0.5 if kinds_of_words(self._table.heading(column)) == {"stop"} else 1
        plain = [text for text in texts if words.meaning("work", text) != "trade"]
        return sum(work_meaning(text) is not None for text in plain) / max(len(texts), 1)

    def _find_by_cells(self, free: list[int]) -> None:
        """Words such as "Planned" and "Cancelled" matter under any heading."""
        for column in (column for column in free if self.shapes[column] == "text"):
            texts = self._texts[column]
            kinds = Counter(words.meaning("work", text) for text in texts)
            statuses = Counter(words.meaning("status", text) for text in texts)
            if statuses["cancelled"] and 2 * statuses[None] <= len(texts):
                field = "status"
            elif (
                "type" not in self.fields.values()
                and (kinds["planned"] or kinds["sap failure"])
                and 2 * kinds[None] <= len(texts)
            ):
                field = "type"
            else:
                continue
            self.fields[column] = field
            remark = Message(
                'By its words, this was read as "%(label)s".', label=self._labels[field]
            )
            self._table.note(remark, column=column)

    def _find_reasons(self) -> int | None:
        """A short list of reasons, with "Planned maintenance" among them, is the type of work."""
        for column in (at for at, field in self.fields.items() if field == "description"):
            texts = {cell.text for cell in self._table.filled(column)}
            short = sorted(
                text for text in texts if len(text.split()) <= 2 and len(texts) <= _REASONS
            )
            if planned := [text for text in short if work_meaning(text) == "planned"]:
                doubt = Message(
                    "%(text)s sounds like planned work. Does this column tell it from failures?",
                    text=quoted(planned[0]),
                )
                choices = {"yes": Message("Yes"), "no": Message("No, every row is a failure")}
                if self._table.ask(f"reasons:{column + 1}", doubt, choices, column=column) == "yes":
                    return column
        return None

    def note_unread(self, columns: list[int]) -> None:
        others = []
        for column in (column for column in columns if self._texts[column]):
            heading, shape = self._table.heading(column), self.shapes[column]
            kinds = kinds_of_words(heading)
            timed = _when(shape) or shape == "duration" or heading_unit(heading) in ("h", "min")
            figures = shape == "number" and kinds & _MATTERS and "name" not in kinds
            if timed or figures or kinds & {"type", "status"} or self._known_share(column) > 0.3:
                remark = Message(
                    "This looks as if it matters, but was not read. Map it if it does."
                )
                self._table.note(remark, column=column)
            else:
                others.append(quoted(heading) if heading else str(column + 1))
        if others:
            self._table.note(
                Message("Columns that were not read: %(names)s.", names=", ".join(others))
            )


def _when(shape: str) -> bool:
    return shape in (*_DATED, "clock")


def _shape(texts: list[str]) -> str:
    """What most of these are: date, moment (date and time), clock, duration, number or text."""
    shapes = Counter(map(_shape_of, texts))
    if shapes["moment"]:
        shapes["moment"] += shapes.pop("date", 0)
    return shapes.most_common(1)[0][0] if shapes else "text"


def _shape_of(text: str) -> str:
    if not any(map(str.isdigit, text)):
        return "text"
    if _FULL_HOUR.fullmatch(text) and parse_duration(text) is not None:
        return "duration"
    try:
        day, clock, _ = split_moment(text, _any_date)
    except CellError:
        return "duration" if parse_duration(text) is not None else _plain_shape(text)
    if day:
        return "moment" if clock not in (None, time()) else "date"
    return "clock" if parse_number(text) is None else "number"


def _plain_shape(text: str) -> str:
    return "text" if parse_number(text) is None else "number"


def _any_date(text: str) -> date:
    # A number of five digits may be a date, but only a heading can say so.
    found = readings(text) if len(text) != 5 else {}
    if not found:
        raise CellError("not_a_date", text)
    return next(iter(found.values()))
