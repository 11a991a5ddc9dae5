"""Where a worksheet's header is, and which column holds which field."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...fmea.sheet import RATINGS
from ...messages import Message
from .. import limits
from ..files.reader import Content, Source, count_headings, read_table
from ..table import Cell, Row, Table
from ..values.text import name_key, one_line, quoted
from .headings import WORKSHEET_FIELDS, field_for

# A column's index from 0, or its heading, to a field; None leaves the column out.
Columns = Mapping[int, str | None] | Mapping[str, str | None]

_PREVIEW_ROWS = 10


@dataclass(frozen=True)
class Preview:
    """The headings, the field of each (None if it has none), and the first rows as text."""

    header_row: int
    headings: tuple[str, ...]
    fields: tuple[str | None, ...]
    rows: tuple[tuple[str, ...], ...]
    row_count: int
    notes: tuple[str, ...]


def preview_worksheet(source: Source | Content, columns: Columns | None = None) -> Preview:
    """Show how a file would be read, so that the user can correct the mapping."""
    table = find_table(source)
    width = table.columns
    return Preview(
        header_row=table.header.number,
        headings=tuple(map(table.heading, width)),
        fields=tuple({**guess_fields(table), **given_fields(table, columns)}.values()),
        rows=tuple(
            tuple(row.cell(column).text for column in width) for row in table.rows[:_PREVIEW_ROWS]
        ),
        row_count=len(table.rows),
        notes=tuple(table.notes),
    )


def find_table(source: Source | Content) -> Table:
    """Read the file, joining a header of two rows into one."""
    table = read_table(
        source,
        header_score=_header_score,
        expected=Message("headings such as Component, Failure mode and Cause"),
        max_rows=limits.MAX_WORKSHEET_ROWS,
    )
    header, below = table.header, table.rows[0]
    if len(table.rows) > 1 and _completes(below, header):
        table.header = _joined(header, table.rows.pop(0))
    elif table.titles and table.titles[-1].number == header.number - 1:
        above = table.titles[-1]
        if _known(above) >= 2:
            table.header = _joined(above, header)
    return table


def guess_fields(table: Table) -> dict[int, str | None]:
    """Give every column its field, by its heading and, where that is ambiguous, by its cells."""
    fields = {column: field_for(table.heading(column)) for column in table.columns}
    has_rcm = bool({"strategy", "visibility"} & set(fields.values()))
    seen: set[str | None] = set()
    for column, field in fields.items():
        filled = [cell for row in table.rows if not (cell := row.cell(column)).is_blank]
        if field in (*RATINGS, "rpn") and field in seen and "action" in seen:
            # The usual form repeats S, O, D and RPN for the state after the action.
            field = "calculated" if field == "rpn" else f"{field}_after"
        elif field == "detection" and filled and not any(map(_starts_with_digit, filled)):
            others = [other for at, other in fields.items() if at != column]
            if "detection" in others or "occurrence" not in others:
                field = "detection_method"
        elif field == "probability" and _rates_occurrence(filled, fields):
            field = "occurrence"
        elif name_key(table.heading(column)) in ("consequence", "consequences") and not has_rcm:
            # Outside RCM, the word means the effect or its severity.
            rated = filled and all(cell.is_number for cell in filled)
            field = "severity" if rated else "system_effect"
        fields[column] = field
        seen.add(field)
    return fields


def given_fields(table: Table, columns: Columns | None) -> dict[int, str | None]:
    """Check the caller's mapping, and key it by index."""
    fields: dict[int, str | None] = {}
    width = table.columns
    for wanted, field in (columns or {}).items():
        if field is not None and field not in WORKSHEET_FIELDS:
            raise table.error(
                Message(
                    "%(field)s is not one of %(names)s.",
                    field=quoted(field),
                    names=", ".join(WORKSHEET_FIELDS),
                )
            )
        if isinstance(wanted, str):
            found = [at for at in width if name_key(table.heading(at)) == name_key(wanted)]
        else:
            found = [wanted] if wanted in width else []
        if not found:
            name = quoted(wanted) if isinstance(wanted, str) else wanted + 1
            raise table.error(Message("There is no column %(name)s.", name=name), table.header)
        fields.update(dict.fromkeys(found, field))
    return fields


def _known(row: Row) -> int:
    return len({field_for(cell.text) for cell in row.cells if not cell.merged} - {None})


def _header_score(row: Row, below: Row) -> float:
    # Headings in another language still make a header, which the user then maps.
    known = _known(row)
    return (known if known >= 2 else 0) + count_headings(row, below) / 1000


def _completes(lower: Row, upper: Row) -> bool:
    """Whether a row is the lower half of a header, rather than its first row of data."""
    own = [cell for cell in lower.cells if cell.text and not cell.merged]
    known = sum(field_for(cell.text) is not None for cell in own)
    adjacent = lower.number == upper.number + 1
    return adjacent and known >= 2 and known > len(own) / 2 and bool(count_headings(lower, upper))


def _joined(upper: Row, lower: Row) -> Row:
    cells = []
    for column in range(max(len(upper.cells), len(lower.cells))):
        group, own = upper.cell(column).text, lower.cell(column).text
        both = one_line(f"{group} {own}")
        cells.append(Cell(both if not own or (not field_for(own) and field_for(both)) else own))
    return Row(lower.number, tuple(cells))


def _starts_with_digit(cell: Cell) -> bool:
    return cell.text[0].isdigit()


def _rates_occurrence(filled: list[Cell], fields: Mapping[int, str | None]) -> bool:
    """Whether a column headed "Probability" holds ratings."""
    present = set(fields.values())
    whole = all(cell.text.isdigit() for cell in filled)
    above_one = any(cell.text not in ("0", "1") for cell in filled)
    return "severity" in present and "occurrence" not in present and whole and above_one
