"""What a history's heading says, in any language that is known.

A heading is looked up whole, or else taken apart into kinds of words: "Störungsbeginn", "Početak
zastoja" and "Malfunction start" are each a stop and a start.
"""

from functools import lru_cache
from typing import NamedTuple

from .. import words
from ..values.durations import heading_unit, without_unit
from ..values.money import currency_of

_LONGEST = 80
_SHORT_PARTS = ("id", "no", "nr", "at", "on", "wo", "pm", "to")
_WHEN = frozenset(["date", "time"])


class Guess(NamedTuple):
    """Of several columns for one field, the lowest `rank` is read.

    Two fields are for the cells to settle: "stop" (a time, a duration or a text) and "flag".
    """

    field: str
    rank: int = 0


# Labour, materials and the like, which add up to the cost.
PART_OF_COST = Guess("cost", 2)


@lru_cache(maxsize=4096)
def kinds_of_words(heading: str) -> frozenset[str]:
    """The kinds that the heading's words are of. An unknown word is of the kind ""."""
    kinds: set[str] = set()
    for word in without_unit(heading[:_LONGEST]):
        if not word.isdigit() and not ("cost" in kinds and currency_of(word)):
            kinds |= _parts(word) or {""}
    return frozenset(kinds - {"filler"})


def _parts(word: str) -> set[str] | None:
    known = words.glossary("history words")
    if word in known:
        return {known[word]}
    for cut in range(len(word) - 2, 1, -1):
        head, rest = word[:cut], word[cut:]
        if head in known and (cut > 2 or head in _SHORT_PARTS):
            # German joins words with an s.
            for tail in dict.fromkeys((rest, rest.removeprefix("s"))):
                if (len(tail) > 2 or tail in _SHORT_PARTS) and (found := _parts(tail)):
                    return {known[head], *found}
    return None


@lru_cache(maxsize=4096)
def guess(heading: str) -> Guess | None:
    if not heading or len(heading) > _LONGEST or heading[0].isdigit():
        return None
    bare = " ".join(without_unit(heading))
    if field := words.meaning("history", heading) or words.meaning("history", bare):
        return Guess(field)
    kinds = kinds_of_words(heading)
    if not kinds:
        unit = words.meaning("history words", heading) or heading_unit(heading)
        return {"date": Guess("date", 1), "time": Guess("time")}.get(unit or "") or (
            # Hours alone may as well be labour, or a meter.
            Guess("downtime", 4) if unit == "min" else None
        )
    if "" in kinds:
        return Guess("status") if names_cancelling(heading) else None
    if "outlay" in kinds:
        is_cost = "cost" in kinds and kinds <= {"cost", "outlay", "part", "work"}
        return PART_OF_COST if is_cost else None
    return _of_plan(kinds) if kinds & {"planned", "unplanned"} else _of_kinds(kinds, heading)


def names_cancelling(heading: str) -> bool:
    return "cancelled" in kinds_of_words(heading) or words.meaning("status", heading) == "cancelled"


def _of_plan(kinds: frozenset[str]) -> Guess | None:
    """Planned dates, times and costs are not what happened."""
    if "start" in kinds and "time" not in kinds:
        return Guess("date", 2)
    if "type" in kinds or kinds >= {"planned", "unplanned"}:
        return Guess("type")
    if "planned" not in kinds and kinds & {"duration", "time"}:
        return Guess("downtime", 1)
    if kinds <= {"planned", "unplanned", "stop", "work"}:
        return Guess("flag", 1)
    return Guess("date", 4) if kinds == {"planned", "date"} else None


def _of_kinds(kinds: frozenset[str], heading: str) -> Guess | None:
    # The machine's stop says more about availability than the work on it.
    nearness = 0 if "stop" in kinds else 3 if kinds & {"work", "reported"} else 1
    things = kinds & {"machine", "place", "part"}
    if "cost" in kinds:
        if things:
            return PART_OF_COST if things == {"part"} else None
        return Guess("cost", len(kinds) > 1)
    if "waiting" in kinds:
        return Guess("waiting")
    if kinds & {"status", "cancelled"}:
        return Guess("status") if not kinds & {"date", "time", "text", "place", "part"} else None
    if "type" in kinds:
        return None if things else Guess("type", "stop" in kinds)
    if "closed" in kinds:
        return None
    if kinds & {"start", "end"}:
        return Guess("restarted_at" if "end" in kinds else "stopped_at", nearness)
    if "up" in kinds:
        return Guess("uptime") if kinds <= {"up", "time", "duration"} else None
    if "duration" in kinds:
        return Guess("downtime", nearness)
    if things and not kinds & {"stop", "work", *_WHEN}:
        rank = 2 * ("text" in kinds) + ("name" in kinds) + 4 * (things == {"place"})
        return Guess("weak_point" if "part" in kinds else "machine", rank)
    if "text" in kinds:
        return Guess("description") if "name" not in kinds else None
    if "name" in kinds:
        numbered = kinds - {"name"}
        is_order = numbered and numbered <= {"work", "reported"}
        return Guess("order", "reported" in kinds) if is_order else None
    if "stop" in kinds:
        return Guess("stop")
    if "reported" in kinds:
        return Guess("date", 3) if kinds & _WHEN or "work" not in kinds else None
    if "date" in kinds:
        return Guess("date", len(kinds - _WHEN))
    if kinds == {"time"}:
        return Guess("downtime", 4) if heading_unit(heading) in ("min", "s") else Guess("time")
    return Guess("downtime", 3) if "time" in kinds else None
