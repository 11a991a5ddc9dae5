"""The user's word on what columns hold: by heading, or by number."""

import re
from collections.abc import Collection

from ...messages import Message
from ..questions import COLUMN_KEY
from ..table import Table
from ..values.text import name_key, quoted
from .source import Columns


def chosen_fields(
    table: Table, columns: Columns | None, fields: Collection[str] | None
) -> dict[int, str | None]:
    """Key a mapping by index. A text that is no heading may be a column's number, from 1."""
    chosen: dict[int, str | None] = {}
    if not columns:
        return chosen
    width = table.columns
    for wanted, field in columns.items():
        if field is not None and fields is not None and field not in fields:
            raise table.error(
                Message(
                    "%(field)s is not one of %(names)s.",
                    field=quoted(field),
                    names=", ".join(fields),
                )
            )
        if isinstance(wanted, str):
            found = [at for at in width if name_key(table.heading(at)) == name_key(wanted)]
            found = found or [at for at in width if str(at + 1) == wanted.strip()]
        else:
            found = [wanted] if wanted in width else []
        if not found:
            name = quoted(wanted) if isinstance(wanted, str) else wanted + 1
            raise table.error(Message("There is no column %(name)s.", name=name), table.header)
        chosen.update(dict.fromkeys(found, field))
    return chosen


def answered_fields(table: Table, fields: Collection[str]) -> dict[int, str | None]:
    """The mapping that answers such as column:3=time give. An empty one leaves the column out."""
    answers = table.interview.answers
    given = {at: answers.get(f"{COLUMN_KEY}{at + 1}") for at in range(len(table.header.cells))}
    return {at: field or None for at, field in given.items() if field == "" or field in fields}


def rename_chosen(table: Table) -> None:
    """For a reader that goes by headings alone. A unit in brackets stays."""
    for column, field in table.chosen.items():
        unit = re.search(r" ?[(\[].*[)\]]$", table.heading(column))
        heading = f"{field}{unit[0] if unit else ''}" if field else Message("(left out)")
        table.header = table.header.with_text(column, heading)
