"""What a history's words say of a row: a failure or planned work, done or cancelled."""

import re
from collections.abc import Collection
from typing import Literal, cast

from .. import words
from .headings import kinds_of_words, names_cancelling

Meaning = Literal["failure", "planned"]

_CODE = re.compile(r"[^\W\d]+[- ]?\d+")
_SAP_PAIR = {"sap failure": "failure", "sap planned": "planned"}
# Shorter words, such as PM and EM, mean something only on their own.
_SHORTEST_WORD = 4


def work_meaning(text: str) -> Meaning | None:
    """What a type of work means beyond doubt; None if it is not known."""
    whole = words.meaning("work", text)
    if whole in ("failure", "trade", "planned"):
        return "planned" if whole == "planned" else "failure"
    known = words.glossary("work")
    found = {
        known[word]
        for word in words.words_of(_CODE.sub(" ", text))
        if word in known and (len(word) >= _SHORTEST_WORD or known[word] == "negation")
    } - {"trade"}
    return cast(Meaning, found.pop()) if found in ({"failure"}, {"planned"}) else None


def means_failure(kind_of_work: str) -> bool:
    """A first guess for a type such as PM01, "breakdown" or none at all."""
    return (
        not kind_of_work.strip()
        or meanings_of([kind_of_work])[kind_of_work] == "failure"
        or words.yes_or_no(kind_of_work) is False
    )


def meanings_of(names: Collection[str]) -> dict[str, Meaning | None]:
    """The meaning of each type in a column. A column with no types at all lists failures."""
    if not any(names):
        return dict.fromkeys(names, "failure")
    found = {name: work_meaning(name) for name in names}
    codes = {name: words.meaning("work", name) for name in names if re.match(r"(?i)pm ?\d", name)}
    # With a third order type, or without the first, PM02 is as often a breakdown as not.
    paired = "sap failure" in codes.values() and all(code in _SAP_PAIR for code in codes.values())
    for name, code in codes.items():
        if code == "sap failure" or (code and paired):
            found[name] = cast(Meaning, _SAP_PAIR[code])
    return found


def rests_on_sap_codes(names: Collection[str]) -> bool:
    return any(words.meaning("work", name) in _SAP_PAIR for name in names)


def flag_meaning(heading: str, answer: bool) -> Meaning | None:
    """What yes or no means under a heading such as "Planned". "Breakdown: no" leaves it open."""
    kinds = kinds_of_words(heading)
    if ("planned" in kinds) != ("unplanned" in kinds):
        return "planned" if answer == ("planned" in kinds) else "failure"
    return "failure" if answer and kinds == {"stop"} else None


def is_cancelled(heading: str, status: str) -> bool | None:
    """None if the status is not known. SAP lists several in one cell."""
    if not status:
        return False
    if names_cancelling(heading):
        return words.yes_or_no(status)
    if whole := words.meaning("status", status):
        return whole == "cancelled"
    found = words.meanings_in("status", status)
    if not found or "negation" in words.meanings_in("work", status):
        return None
    return "cancelled" in found
