"""Which row of a table belongs to which indicator: by its label, or else by its position."""

from collections.abc import Collection, Sequence

from ..messages import Message
from . import words
from .table import Row, Table
from .values.text import name_key, quoted

LABEL_HEADINGS = ("", "indicator", "indicators", "criterion", "criteria", "name", "label")
SUMMARY_NAMES = ("total", "totals", "sum", "weight", "weights", "priority", "priorities")


def is_label_heading(text: str) -> bool:
    return name_key(text) in LABEL_HEADINGS or words.meaning("list", text) == "indicator"


def is_summary(text: str) -> bool:
    return name_key(text).rstrip(":") in SUMMARY_NAMES or words.meaning("remark", text) == "total"


def holds_text(table: Table, column: int) -> bool:
    cells = [row.cell(column) for row in table.rows]
    return any(cell.is_text for cell in cells) and not any(cell.is_number for cell in cells)


def find_label_column(table: Table, among: Sequence[int], names: Collection[str]) -> int | None:
    """Return the column that holds the most of these names, or else text placed as labels are."""
    keys = {name_key(name) for name in names}
    numbered = [row for row in table.rows if _has_number(row)]

    def evidence(column: int) -> tuple[int, bool, bool]:
        texts = holds_text(table, column) and any(row.cell(column).is_text for row in numbered)
        return (
            sum(name_key(row.cell(column).text) in keys for row in table.rows),
            texts and is_label_heading(table.heading(column)),
            texts and column == 0,
        )

    return max((column for column in among if any(evidence(column))), key=evidence, default=None)


def rows_by_indicator(
    table: Table, label_column: int | None, names: Sequence[str]
) -> dict[int, Row]:
    """Map each indicator's index to its one row, in the order of the rows.

    Footnotes, units and totals are skipped with a note. Any other row that is missing, unknown
    or repeated is an error, so no indicator can drop out unseen.
    """
    listed = ", ".join(map(quoted, names))
    index_of = {name_key(name): index for index, name in enumerate(names)}
    rows: list[Row] = []
    for row in table.rows:
        key = "" if label_column is None else name_key(row.cell(label_column).text)
        # Once every indicator has its row, a row without a name is working, such as the sums.
        complete = label_column is not None and len(rows) == len(names)
        if key not in index_of and (
            is_summary(key) or not _has_number(row) or (complete and not key)
        ):
            table.note(Message("Skipped, as it is not an indicator's row of numbers."), row)
        else:
            rows.append(row)

    if label_column is None:
        if len(rows) != len(names):
            raise table.error(
                Message(
                    "Expected %(count)s rows of numbers, one for each of %(listed)s, but found "
                    "%(found)s.",
                    count=len(names),
                    listed=listed,
                    found=len(rows),
                ),
                rows[len(names)] if len(rows) > len(names) else None,
            )
        return dict(enumerate(rows))

    found: dict[int, Row] = {}
    for row in rows:
        label = row.cell(label_column).text
        index = index_of.get(name_key(label))
        if index is None:
            if label:
                cause = Message(
                    "%(label)s is not an indicator; the matrix's header has %(listed)s.",
                    label=quoted(label),
                    listed=listed,
                )
            else:
                cause = Message(
                    "The name is missing; the matrix's header has %(listed)s.", listed=listed
                )
            raise table.error(cause, row, label_column)
        if index in found:
            cause = Message(
                "%(label)s is already in row %(row)s.", label=quoted(label), row=found[index].number
            )
            raise table.error(cause, row, label_column)
        found[index] = row
    for index, name in enumerate(names):
        if index not in found:
            raise table.error(
                Message("There is no row for %(name)s.", name=quoted(name)), column=label_column
            )
    return found


def pass_over_other_columns(table: Table, used: Collection[int | None]) -> None:
    """Note the columns that were not read, and refuse numbers that run past the header."""
    for column in table.columns:
        filled = [row for row in table.rows if not row.cell(column).is_blank]
        if column in used or not filled:
            continue
        overflowing = [row for row in filled if row.cell(column).is_number]
        # A decimal comma spills into the next column, but working stands apart or in a workbook.
        spilled = [row for row in overflowing if not row.cell(column - 1).is_blank]
        if (
            spilled
            and column >= len(table.header.cells)
            and table.separator in (",", None)
            and spilled[0].cell(column).stored is None
        ):
            raise table.error(
                Message(
                    "This number has no heading above it. If commas separate the columns, write "
                    "decimals with a point."
                ),
                spilled[0],
                column,
            )
        table.note(Message("This column was not used."), column=column)


def _has_number(row: Row) -> bool:
    return any(cell.is_number for cell in row.cells)
