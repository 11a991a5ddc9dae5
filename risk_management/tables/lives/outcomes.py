"""Which lives ended in a failure, decided by the whole column."""

from collections.abc import Collection

from ...messages import Message, joined
from .. import words
from ..table import Cell, Row, Table
from ..values.numerals import parse_number
from ..values.text import name_key, quoted

_MOST_WORDS = 12
_CUSTOMARY = ("status", "state", "outcome")
_CHOICES = {"failed": Message("It failed"), "running": Message("It still worked")}


def find_by_words(table: Table, rows: list[Row], free: Collection[int]) -> int | None:
    """Taking running parts for failures would shorten every figure, so a doubt is asked about."""
    for column in free:
        texts = {name_key(row.cell(column).text) for row in rows}
        # A single letter may as well be a batch or a shift.
        states = {text: words.meaning("life state", text) for text in texts}
        if len(texts) > _MOST_WORDS or texts == {""}:
            continue
        if all(state and len(text) > 1 for text, state in states.items()):
            table.note(Message("By its words, this says which parts failed."), column=column)
            return column
        answers = all(not text or words.yes_or_no(text) is not None for text in texts)
        coded = len(texts) > 1 and (answers or all(states.values()))
        if coded or any(s and len(t) > 1 for t, s in states.items()):
            doubt = Message("Does this column say which parts failed?")
            choices = {"yes": Message("Yes"), "no": Message("No")}
            if table.ask(f"states:{column + 1}", doubt, choices, column=column) == "yes":
                return column
    return None


def failures(table: Table, rows: list[Row], column: int, field: str) -> list[bool]:
    """`field` is what the heading says: "failed", "censored", or only "state"."""
    first_rows = {name_key(row.cell(column).text): row for row in reversed(rows)}
    known = {text: _meaning(row.cell(column), field) for text, row in first_rows.items()}
    numbers = {text for text, row in first_rows.items() if row.cell(column).is_number}
    # Status 1 for a failure is the custom of survival analysis, but only beside 0.
    customary = field != "state" or name_key(table.heading(column)) in _CUSTOMARY
    if not customary or any(known[text] is None for text in numbers):
        known |= dict.fromkeys(numbers)
    if "" in known and not (len(known) == 2 and "x" in known):
        raise table.error(
            joined(" ", [Message("This is empty."), _advice(field)]), first_rows[""], column
        )
    if "" in known and known["x"] is not None:
        known[""] = not known["x"]
    unknown = sorted(text for text, failed in known.items() if failed is None)
    if len(unknown) > _MOST_WORDS:
        row = first_rows[unknown[0]]
        problem = Message("%(text)s is not understood.", text=quoted(row.cell(column).text))
        raise table.error(joined(" ", [problem, _advice(field)]), row, column)
    questions = [
        table.question(
            f"state:{text}",
            Message(
                "What does %(text)s say of the part?",
                text=quoted(first_rows[text].cell(column).text),
            ),
            _CHOICES,
            first_rows[text],
            column,
        )
        for text in unknown
    ]
    answers = table.interview.ask(*questions)
    known |= {text: answer == "failed" for text, answer in zip(unknown, answers, strict=True)}
    return [bool(known[name_key(row.cell(column).text)]) for row in rows]


def _meaning(cell: Cell, field: str) -> bool | None:
    if state := words.meaning("life state", cell.text):
        return state == "failed"
    if cell.is_number:
        value = parse_number(cell.text)
        return bool(value) != (field == "censored") if value in (0, 1) else None
    answer = words.yes_or_no(cell.text)
    return None if answer is None or field == "state" else answer != (field == "censored")


def _advice(field: str) -> str:
    return Message(
        "Write %(failed)s for a failure, and %(working)s for a part that still worked.",
        failed=int(field != "censored"),
        working=int(field == "censored"),
    )
