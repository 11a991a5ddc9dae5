"""The two files of a fuzzy FMEA: experts' terms for the elements, and for the criteria."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from ...fmea.sheet import RATINGS, identity
from .. import limits, words
from ..files.reader import Content, Source, read_table
from ..problems import Problems, refusal
from ..table import Row, Table
from ..values.text import name_key, one_line, quoted
from ..worksheet.cells import says_as_above
from ..worksheet.headings import field_for

_Terms = tuple[str, ...]

_EXPERT = re.compile(r"(?:expert|decision ?maker|dm|rater|assessor|evaluator)s?(?: ?name| ?id)?")


@dataclass(frozen=True)
class NamedOpinions:
    """The arguments of `fmea.rank_elements`, with terms in the order S, O, D, and the notes."""

    ratings: dict[str, tuple[_Terms, ...]]
    importance: tuple[_Terms, ...]
    notes: tuple[str, ...]


def read_opinions(ratings: Source | Content, criteria: Source | Content) -> NamedOpinions:
    """Read one row for each element and expert, and one row of importance for each expert."""
    elements, importance = _Reader(ratings, by_element=True), _Reader(criteria, by_element=False)
    rated, weighed = elements.opinions(), importance.opinions()
    if elements.problems.blocked or importance.problems.blocked:
        raise refusal([*elements.problems.by_row(), *importance.problems.by_row()])
    panel = max(map(len, rated.values()))
    for name, opinions in rated.items():
        if len(opinions) < panel:
            elements.table.note(f"Only {len(opinions)} of {panel} experts rated {quoted(name)}.")
    return NamedOpinions(rated, weighed[""], (*elements.table.notes, *importance.table.notes))


def _role(heading: str) -> str | None:
    if _EXPERT.fullmatch(name_key(heading)) or words.meaning("list", heading) == "expert":
        return "expert"
    field = field_for(heading)
    if field in ("component", "mode", "cause") or name_key(heading) in ("name", "alternative"):
        return "element"
    return field if field in RATINGS else None


class _Reader:
    def __init__(self, source: Source | Content, by_element: bool) -> None:
        def score(row: Row, _below: Row) -> float:
            roles = {_role(cell.text) for cell in row.cells}
            criteria = len(roles & set(RATINGS))
            # The element's column tells the two sheets of one workbook apart.
            return criteria + (("element" in roles) == by_element) / 2 if criteria > 1 else 0

        self.table: Table = read_table(
            source,
            header_score=score,
            expected="the criteria S, O and D",
            max_rows=limits.MAX_WORKSHEET_ROWS,
        )
        self.problems = Problems(self.table)
        self.columns = self._find_columns(("element", *RATINGS) if by_element else RATINGS)

    def opinions(self) -> dict[str, tuple[_Terms, ...]]:
        """Return each element's terms by expert; the criteria's file has one element, ""."""
        names: dict[str, str] = {}
        found: dict[str, list[_Terms]] = {}
        first_rows: dict[tuple[str, str], int] = {}
        name = ""
        for row in self._data_rows():
            if "element" in self.columns:
                cell = row.cell(self.columns["element"])
                if not says_as_above(cell):
                    name = names.setdefault(identity(cell.text), one_line(cell.text))
                if not name:
                    cause = "The element's name is missing."
                    self.problems.block("no_name", cause, row, self.columns["element"])
            expert = row.cell(self.columns["expert"]).text if "expert" in self.columns else ""
            first = first_rows.setdefault((name, identity(expert)), row.number)
            if expert and first != row.number:
                cause = f"{quoted(expert)} has already answered this in row {first}."
                self.problems.block("repeated", cause, row, self.columns["expert"])
            terms = tuple(self._term(row, self.columns[rating]) for rating in RATINGS)
            found.setdefault(name, []).append(terms)
        if not found:
            self.problems.block("no_rows", "No row has any terms.")
        return {name: tuple(opinions) for name, opinions in found.items()}

    def _find_columns(self, required: tuple[str, ...]) -> dict[str, int]:
        table = self.table
        columns: dict[str, int] = {}
        for column in table.columns:
            role = _role(table.heading(column))
            if role in RATINGS and role in columns:
                raise table.error(f"Two columns are for {role}.", table.header, column)
            if role in (*required, "expert") and role not in columns:
                columns[str(role)] = column
            elif any(not row.cell(column).is_blank for row in table.rows):
                table.note("This column was not used.", column=column)
        for role in required:
            if role not in columns:
                raise table.error(f"There is no column for the {role}.", table.header)
        if "element" not in required and "element" in map(_role, map(table.heading, table.columns)):
            experts = [row.cell(columns.get("expert", 0)).text for row in table.rows]
            if "expert" in columns and len(set(experts)) < len(experts):
                raise table.error("This rates elements, not the criteria.", table.header)
        return columns

    def _data_rows(self) -> Iterator[Row]:
        table = self.table
        header = [name_key(cell.text) for cell in table.header.cells]
        criteria = [self.columns[rating] for rating in RATINGS]
        answered = [row for row in table.rows if any(row.cell(at).text for at in criteria)]
        for row in table.rows:
            if [name_key(cell.text) for cell in row.cells] == header:
                table.note("Skipped, as it repeats the header.", row)
            elif len(row.cells) == 1 and answered and row.number > answered[-1].number:
                table.note("Skipped, as it is a note under the table.", row)
            else:
                yield row

    def _term(self, row: Row, column: int) -> str:
        text = row.cell(column).text
        term = words.meaning("term", text)
        if term is None:
            start = f"{quoted(text)} is not a term" if text else "The term is missing"
            cause = f"{start}. Use VL, L, M, H or VH, from very low to very high."
            self.problems.block("not_a_term", cause, row, column)
        return (term or "").upper()
