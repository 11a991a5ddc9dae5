"""Which of a history's orders took place."""

from collections.abc import Callable, Collection

from ...messages import Message
from .. import words
from ..table import Row
from ..values.text import name_key, quoted
from .columns import HistoryColumns
from .kinds import is_cancelled

_MOST_QUESTIONS = 25


def cancelled_statuses(
    columns: HistoryColumns, is_dated: Callable[[Row], bool]
) -> set[tuple[int, str]]:
    """The statuses that take a row out, each with its column.

    Unknown ones are asked about, and so are those of orders that were never begun.
    """
    table, cancelled = columns.table, set()
    choices = {"keep": Message("Yes, import them"), "drop": Message("No, leave them out")}
    for column in columns.of("status"):
        texts = {row.cell(column).text for row in table.rows if is_dated(row)}
        texts |= {c.text for c in table.filled(column) if words.meaning("status", c.text)}
        doubts = {}
        for text in sorted(text for text in texts if not words.says_nothing(text)):
            verdict = is_cancelled(table.heading(column), text)
            if verdict:
                cancelled.add((column, text))
            elif word := text if verdict is None else _not_begun(text):
                doubts[text] = word
        asked = {name_key(word): word for word in doubts.values()}
        if len(asked) > _MOST_QUESTIONS:
            cause = Message("These are too many unknown statuses. Leave the column out.")
            raise table.error(cause, column=column)
        questions = (
            table.question(f"status:{key}", _doubt(word), choices, column=column)
            for key, word in asked.items()
        )
        answers = dict(zip(asked, table.interview.ask(*questions), strict=True))
        cancelled |= {
            (column, t) for t, word in doubts.items() if answers[name_key(word)] == "drop"
        }
    return cancelled


def _doubt(status: str) -> str:
    if words.meaning("not begun", status):
        return Message(
            "%(text)s marks an order that was not begun. Did these rows take place?",
            text=quoted(status),
        )
    return Message("Did the rows marked %(text)s take place?", text=quoted(status))


def _not_begun(status: str) -> str:
    """The word that says so. SAP lists several in one cell, such as CRTD MANC NMAT."""
    if "done" in words.meanings_in("status", status):
        return ""
    return next((w for w in (status, *status.split()) if words.meaning("not begun", w)), "")


def note_open(columns: HistoryColumns, kept: Collection[int]) -> None:
    for column in columns.of("status"):
        texts = {cell.text for cell in columns.table.filled(column)}
        still_open = {text for text in texts if words.meanings_in("status", text) == {"open"}}
        rows = [
            row
            for row in (columns.table.rows if still_open else ())
            if row.number in kept and row.cell(column).text in still_open
        ]
        if rows:
            remark = Message(
                "This order is still open, and comes in as a closed one. Rows like this one: "
                "%(count)s.",
                count=f"{len(rows):,}",
            )
            columns.table.note(remark, rows[0], column)
