"""Experts' survey answers, one question to a row."""

from collections.abc import Sequence
from typing import Any

from ...messages import Message
from ...synthesis import COMPARISON_STEPS, GRADES
from ..files.reader import Content, Source
from ..files.workbook_writer import write_workbook
from ..problems import CellError
from ..table import Row
from ..values.text import one_line, quoted
from .listing import Headings, Line, Lines, Listing, choice

_HEADINGS: Headings = {
    "machine": (Message("Machine"), "Equipment", "Asset"),
    "weak_point": (Message("Weak point"), "Code"),
    "expert": (Message("Expert"), "Answered by"),
    "indicator": (Message("Indicator"),),
    "against": (Message("Compared with"), "Against"),
    "question": (Message("Question"),),
    "choices": (Message("Choices"),),
    "answer": (Message("Answer"),),
    "comment": (Message("Comment"),),
}
_STEP_WORDS = {
    "much less": ("much less",),
    "less": ("less", "a little less"),
    "equally": ("equally", "equal", "both equally"),
    "more": ("more", "a little more"),
    "much more": ("much more",),
}
COMPARISON_WORDS = tuple(_STEP_WORDS)
# 1/3 and 0.333 both mean the step 0.33.
_STEP_TOLERANCE = 0.005
_REQUESTS = {
    "weak_point": Message("Name the weak point."),
    "expert": Message("Name the expert."),
    "indicator": Message("Name the indicator."),
}


def read_surveys(source: Source | Content) -> Lines:
    """A comparison's `answer` is its step. A rating's is a position from 1 to 5, or else words.

    A blank machine, weak point or expert means the one above.
    """
    listing = Listing(source, _HEADINGS, ["weak_point", "expert", "indicator", "answer"])
    lines: list[Line] = []
    above = dict.fromkeys(("machine", "weak_point", "expert"), "")
    for row in listing.rows:
        for name in above:
            if not listing.repeats(row, name):
                above[name] = one_line(listing.text(row, name))
        values = listing.values(row, lambda *place: _value(listing, *place))
        if values is None:
            continue
        values.update({name: text for name, text in above.items() if text})
        missing = [name for name in _REQUESTS if name not in values]
        if not missing:
            lines.append(Line(row.number, values))
        elif values.keys() & {"answer", "comment"}:
            for name in missing:
                listing.block("missing", _REQUESTS[name], row, name)
    return listing.result(lines)


def _value(listing: Listing, name: str, row: Row, column: int) -> Any:
    text = listing.text(row, name)
    if name != "answer":
        return text if name == "comment" else one_line(text)
    in_figures = row.cell(column).is_number
    if listing.text(row, "against"):
        if not any(map(str.isdigit, text)):
            return COMPARISON_STEPS[COMPARISON_WORDS.index(choice(text, _STEP_WORDS))]
        ratio = listing.cells.number(row, column)
        for step in COMPARISON_STEPS:
            if abs(ratio - step) < _STEP_TOLERANCE:
                return step
        raise CellError(
            "not_a_choice", Message("%(text)s is not one of: 1/3, 1/2, 1, 2, 3.", text=quoted(text))
        )
    if text.upper() in GRADES:
        return float(len(GRADES) - GRADES.index(text.upper()))
    if not in_figures:
        return text
    position = listing.cells.number(row, column)
    if not 1 <= position <= len(GRADES):
        raise CellError(
            "out_of_range",
            Message("%(text)s is not from 1 (grade E) to 5 (grade A).", text=quoted(text)),
        )
    return position


def blank_surveys(questions: Sequence[dict[str, str]]) -> bytes:
    """A workbook with a row for each question, given by the fields that `read_surveys` returns."""
    return write_workbook(
        title="Answers",
        settings=[],
        header=[texts[0] for texts in _HEADINGS.values()],
        rows=[[question.get(name) for name in _HEADINGS] for question in questions],
        wide=[name not in ("indicator", "against", "answer") for name in _HEADINGS],
    )
