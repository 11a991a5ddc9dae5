"""From a worksheet's rows to lines of values, with every "as above" filled in."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ...fmea.sheet import RATINGS, identity
from ...messages import Message
from .. import furniture, words
from ..problems import CellError, Problems
from ..table import Row, Table
from ..values.text import name_key
from .cells import CellReader, says_as_above, split_path, text_of
from .headings import level_of
from .ratings import RatingWords

# Below the component, each of these belongs to the one before.
OUTLINE = ("function", "functional_failure", "mode")
EFFECTS = ("local_effect", "system_effect")
TEXT_FIELDS = (
    *OUTLINE,
    *EFFECTS,
    *("reference", "operating_state", "cause", "shared_cause", "controls", "detection_method"),
    *("mitigation", "notes", "action", "owner"),
)
ACTION_FIELDS = (
    *("action", "owner", "deadline", "done"),
    *("severity_after", "occurrence_after", "detection_after"),
)
_COMPONENT_FIELDS = ("component", "needed", "pass_up")
_UNNAMED_SHEET = re.compile(r"(?i)(?:sheet|page|list|strana|tabelle|seite|feuil|fmea)?[ _-]*\d*")
_FORM_LABELS = ("date:", "datum:", "date :", "датум:")
_UNREAD = ("component", "rpn", "calculated")
# No figure rests on these, so a bad cell in one is left empty, with a warning.
_OPTIONAL = ("deadline", "done")


@dataclass(frozen=True)
class Line:
    """A row's values by field, leaving out those that it does not give.

    A line of the `kind` "component" only names a component or a function, and one of the kind
    "action" adds an action to the line before.
    """

    row: Row
    kind: str
    path: tuple[str, ...]
    values: dict[str, Any]


class LineReader:
    def __init__(self, table: Table, fields: Mapping[int, str | None], problems: Problems) -> None:
        self._table = table
        self._problems = problems
        self._cells = CellReader(table)
        columns = defaultdict(list)
        for column, field in fields.items():
            if field:
                columns[field].append(column)
        self.columns: dict[str, list[int]] = dict(columns)
        self.ratings = RatingWords(table, self.columns)
        self._levels = self.columns.get("component", [])
        depths = {column: level_of(table.heading(column)) for column in self._levels}
        if None not in depths.values():
            self._levels.sort(key=lambda column: depths[column] or 0)
        self._names = [""] * len(self._levels)
        self._above: dict[str, Any] = {}

    def lines(self) -> Iterator[Line]:
        last_kind = None
        sheet = None
        for row in self._data_rows():
            if row.origin and row.origin[0] != sheet:
                # Nothing is "as above" at the top of a sheet.
                sheet, last_kind = row.origin[0], None
                self._names, self._above = [""] * len(self._levels), {}
            own = {
                field
                for field, columns in self.columns.items()
                if field not in ("rpn", "calculated")
                and any(row.cell(at).text and not row.cell(at).merged for at in columns)
            }
            if own <= {"reference"}:
                if not any(cell.merged for cell in row.cells):
                    self._skip(
                        row, Message("Skipped, as it has nothing in the columns that were read.")
                    )
                continue
            values = self._values(row)
            if own <= set(ACTION_FIELDS) and last_kind in ("cause", "action"):
                last_kind = "action"
            else:
                heads = own <= {*_COMPONENT_FIELDS, "function", "functional_failure"}
                last_kind = "component" if heads else "cause"
                self._fill_in(row, values)
            path = tuple(name for names in self._names for name in split_path(names))
            if (
                sheet
                and not _UNNAMED_SHEET.fullmatch(sheet)
                and identity(sheet) not in map(identity, path[:1])
            ):
                path = (sheet, *path)
            yield Line(row, last_kind, path, values)

    def _data_rows(self) -> Iterator[Row]:
        header = [name_key(cell.text) for cell in self._table.header.cells]
        rows = self._table.rows
        wide = [row.number for row in rows if len(row.cells) > 1]
        # A last row that names a mode alone is data; after a gap it is a footnote.
        first_is_data = any(self.columns.get(field) == [0] for field in ("mode", "cause"))
        for row in rows:
            texts = [name_key(cell.text) for cell in row.cells]
            labels = [text for text in texts if text and not text[0].isdigit()]
            total = len(labels) == 1 and (
                words.meaning("remark", labels[0]) == "total"
                or (furniture.begins_with_total(row) and not self._names_a_failure(row))
            )
            trailing = bool(wide) and row.number > wide[-1] + first_is_data
            if texts == header or furniture.repeats_header(self._table, row):
                self._skip(row, Message("Skipped, as it repeats the header."))
            elif total and self._lacks_a_name(row):
                self._skip(row, Message("Skipped, as it is a total."))
            elif not self._is_rated(row) and (
                furniture.is_signature(row) or next(filter(None, texts)) in _FORM_LABELS
            ):
                self._skip(row, Message("Skipped, as it is for signatures."))
            elif trailing:
                self._skip(row, Message("Skipped, as it is a note under the table."))
            else:
                yield row

    def _names_a_failure(self, row: Row) -> bool:
        columns = (at for field in ("mode", "cause") for at in self.columns.get(field, ()))
        return any(row.cell(at).is_text for at in columns)

    def _is_rated(self, row: Row) -> bool:
        return any(
            row.cell(at).is_number for field in RATINGS for at in self.columns.get(field, ())
        )

    def _lacks_a_name(self, row: Row) -> bool:
        named = ("component", "mode", "cause")
        columns = [column for field in named for column in self.columns.get(field, ())]
        return sum(bool(row.cell(column).text) for column in columns) <= 1

    def _skip(self, row: Row, reason: str) -> None:
        self._problems.warn("row_skipped", reason, row)

    def _values(self, row: Row) -> dict[str, Any]:
        values: dict[str, Any] = {}
        for field, columns in self.columns.items():
            if field in TEXT_FIELDS:
                cells = [row.cell(column) for column in columns]
                if not all(map(says_as_above, cells)):
                    values[field] = "\n".join(filter(None, map(text_of, cells)))
                elif any(cell.text for cell in cells) and field not in (*OUTLINE, *EFFECTS):
                    values[field] = self._above.get(field, "")
            elif field not in _UNREAD and row.cell(columns[0]).text:
                values[field] = self._value(field, row, columns[0])
        return values

    def _value(self, field: str, row: Row, column: int) -> object:
        if says_as_above(row.cell(column)):
            return self._above.get(field)
        try:
            return self.ratings.read(field, row, column) or self._cells.value(field, row, column)
        except CellError as error:
            if field in _OPTIONAL:
                cause = Message("%(problem)s The row was kept without it.", problem=str(error))
                self._problems.warn(error.code, cause, row, column)
            else:
                self._problems.block(error.code, str(error), row, column)
            return None

    def _fill_in(self, row: Row, values: dict[str, Any]) -> None:
        """Carry values down from the row above, but never into another parent."""
        moved = False
        for level, column in enumerate(self._levels):
            cell = row.cell(column)
            if not says_as_above(cell):
                moved |= identity(text_of(cell)) != identity(self._names[level])
                self._names[level] = text_of(cell)
            elif moved:
                self._names[level] = ""
        above = {} if moved else self._above
        for field in OUTLINE:
            if field in values:
                moved |= identity(values[field]) != identity(above.get(field, ""))
            elif not moved and field in above:
                values[field] = above[field]
        effects = [field for field in EFFECTS if field in values]
        # Effects are carried from mode to mode within a component; a severity goes with them only
        # within a mode.
        carried = ["operating_state"] if not moved else []
        if all(values[field] == above.get(field) for field in effects):
            carried += [*EFFECTS] if moved else [*EFFECTS, "severity"]
        elif not moved and "system_effect" not in values:
            carried.append("system_effect")
        for field in carried:
            if field not in values and field in above:
                values[field] = above[field]
        self._above = values
