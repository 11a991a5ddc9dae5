"""An FMEA worksheet read from CSV or Excel, with everything that is wrong with it."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from ...fmea import SCALE_5, SCALE_10, Scale, Sheet, rpn
from ...fmea.sheet import RATING_NAMES, RATINGS
from ...messages import Message, joined
from ..files.reader import Content, Source
from ..files.source import Columns
from ..problems import CellError, Problem, Problems, refusal
from ..table import Table
from ..values.numerals import parse_number
from ..values.text import name_key, quoted
from .assembly import Assembler
from .cells import CellReader, rate_hours
from .headings import WORKSHEET_FIELDS, field_for
from .layout import find_fields, find_table, holds_ratings
from .lines import TEXT_FIELDS, Line, LineReader

ScaleSource = Literal["given", "heading", "ratings", "default"]

# The sheet's own settings stand above the header, each a label with its value beside it.
SETTINGS = {"hours": "Time span (h)", "needed": "System redundancy", "pass_up": "System pass-up"}

_RATING_FIELDS = (*RATINGS, *(f"{rating}_after" for rating in RATINGS))
_STATED_SCALE = re.compile(r"\b1(?: ?[-–] ?| to )(\d{1,2})\b")


@dataclass(frozen=True)
class Worksheet:
    """What a file holds. `sheet` is None if any problem is blocking: it is all or nothing.

    `scale_source` says why this scale was taken. `notes` tell how the file was opened, in English.
    """

    name: str
    sheet: Sheet | None
    problems: tuple[Problem, ...]
    scale: Scale
    scale_source: ScaleSource
    notes: tuple[str, ...]

    def require(self) -> Sheet:
        """Return the sheet, or raise one InputError that lists the blocking problems."""
        if self.sheet is None:
            raise refusal(self.problems)
        return self.sheet


def read_worksheet(
    source: Source | Content, *, columns: Columns | None = None, scale: Scale | None = None
) -> Worksheet:
    """Read a worksheet. Each row's key is its row number in the file.

    `columns` overrides the fields guessed from the headings, and `scale` the one proposed from the
    data. Only a file that cannot be opened as a table, or a wrong mapping, raises InputError,
    and one that can be read in several ways raises `Unanswered`.
    """
    table = find_table(source, columns)
    problems = Problems(table)
    fields = find_fields(table)
    unknown = [at for at, field in fields.items() if not field and at not in table.chosen]
    _check_current(table, fields, unknown)
    reader = LineReader(table, fields, problems)
    _check_columns(table, reader.columns, problems)
    lines = [] if problems.blocked else list(reader.lines())
    if not problems.blocked and not any(line.kind == "cause" for line in lines):
        problems.block("no_rows", Message("No row names a failure mode or a cause."))
    _report_unread(table, unknown, problems)
    _report_swallowed_rows(table, problems)
    chosen, scale_source = (scale, None) if scale else _propose_scale(table, reader.columns, lines)
    reader.ratings.put_on_scale([line.values for line in lines], chosen, problems)
    for line in lines:
        _check_ratings(line, reader.columns, chosen, problems)
    assembler = Assembler(lines, reader.columns, problems)
    components, modes = assembler.components(), assembler.modes()
    settings = {**assembler.system(), **_settings(table, problems)}
    sheet = None
    if not problems.blocked:
        rows = assembler.rows()
        sheet = Sheet(components=components, modes=modes, rows=rows, scale=chosen, **settings)
    return Worksheet(
        table.name, sheet, problems.by_row(), chosen, scale_source or "given", tuple(table.notes)
    )


def _check_current(table: Table, fields: dict[int, str | None], unknown: Sequence[int]) -> None:
    """Ratings to the right of the action may be those after it, if the first set was not known."""
    action = next((at for at, field in fields.items() if field == "action"), None)
    late = [at for at, f in fields.items() if f in RATINGS and at > (action or len(fields))]
    late = [at for at in late if at not in table.chosen]
    early = [at for at in unknown if late and at < (action or 0) and holds_ratings(table, at)]
    if early and early != [0]:
        doubt = Message(
            "These ratings follow the action, and column %(other)s, which is not known, holds "
            "ratings too. Are these the current ones?",
            other=early[-1] + 1,
        )
        choices = {
            "current": Message("Yes"),
            "after": Message("No, they are those after the action"),
        }
        if table.ask("ratings", doubt, choices, column=late[0]) == "after":
            fields.update({at: f"{fields[at]}_after" for at in late})
            table.show_fields(fields)


def _check_columns(table: Table, columns: Mapping[str, list[int]], problems: Problems) -> None:
    if "mode" not in columns and "cause" not in columns:
        cause = Message(
            'There is no column "Failure mode" or "Cause". Rename or map the one that holds it.'
        )
        problems.block("no_mode_column", cause, table.header)
    for field, (first, *others) in columns.items():
        if others and field not in (*TEXT_FIELDS, "component", "calculated"):
            label = WORKSHEET_FIELDS[field]
            cause = Message(
                'Columns %(first)s and %(second)s both hold "%(label)s". Leave one out.',
                first=first + 1,
                second=others[0] + 1,
                label=label,
            )
            problems.block("duplicate_column", cause, table.header, others[0])
        if field.endswith("_rate") and rate_hours(table.heading(first)) is None:
            if re.search(r"\bper\b|/", name_key(table.heading(first))):
                cause = Message("Rates must be per hour, per year, per million hours or in FIT.")
                problems.block("rate_unit_unknown", cause, table.header, first)
            else:
                cause = Message(
                    "The heading gives no unit, so rates were taken as per million hours."
                )
                problems.warn("rate_unit_assumed", cause, column=first)
    for rating in RATINGS:
        again = columns.get(f"{rating}_after", [None])[0]
        if again and again not in table.chosen and field_for(table.heading(again)) == rating:
            cause = Message("Ratings that come a second time were read as those after the action.")
            table.note(cause, column=again)
            break
    missing = [rating for rating in RATINGS if rating not in columns]
    if 0 < len(missing) < len(RATINGS):
        names = joined(Message(" or "), (RATING_NAMES[rating] for rating in missing))
        cause = Message("There is no column for %(names)s, so no row has an RPN.", names=names)
        problems.warn("no_rating_column", cause)


def _report_unread(table: Table, unknown: Sequence[int], problems: Problems) -> None:
    for column in unknown:
        filled = [row for row in table.rows if not row.cell(column).is_blank]
        if column >= len(table.header.cells):
            for row in filled:
                if len(row.cells) == column + 1:
                    problems.block(
                        "no_heading",
                        Message(
                            "This cell has no heading above it. If commas separate the columns, "
                            "write decimals with a point and put text with commas in quotes."
                        ),
                        row,
                        column,
                    )
        elif filled and column and holds_ratings(table, column):
            cause = Message("This looks as if it matters, but was not read. Map it if it does.")
            problems.warn("unknown_column", cause, column=column)
        elif filled:
            cause = Message(
                "This column is not known, and was not read. Map it to a field to keep it."
            )
            problems.warn("unknown_column", cause, column=column)


def _report_swallowed_rows(table: Table, problems: Problems) -> None:
    """In CSV, a stray quotation mark joins all up to the next one into a single cell."""
    separators = max(len(table.header.cells) - 1, 3)
    for row in table.rows:
        for column, cell in enumerate(row.cells):
            several_lines = "\n" in cell.text
            if several_lines and max(map(cell.text.count, ",;\t")) >= separators:
                cause = Message(
                    "This cell may hold several rows. Check it for a stray quotation mark."
                )
                problems.warn("stray_quote", cause, row, column)


def _propose_scale(
    table: Table, columns: Mapping[str, list[int]], lines: Sequence[Line]
) -> tuple[Scale, ScaleSource]:
    headings = (table.heading(columns[field][0]) for field in RATINGS if field in columns)
    stated = [int(found[1]) for text in headings if (found := _STATED_SCALE.search(text))]
    if stated and max(stated) in (SCALE_5.top, SCALE_10.top):
        return SCALE_5 if max(stated) == SCALE_5.top else SCALE_10, "heading"
    highest = max(
        (line.values.get(field) or 0 for line in lines for field in _RATING_FIELDS), default=0
    )
    if highest < 1:
        return SCALE_10, "default"
    return SCALE_5 if highest <= SCALE_5.top else SCALE_10, "ratings"


def _check_ratings(
    line: Line, columns: Mapping[str, list[int]], scale: Scale, problems: Problems
) -> None:
    for field in _RATING_FIELDS:
        rating = line.values.get(field)
        if rating is not None and not 1 <= rating <= scale.top:
            cause = Message(
                "A rating must be from 1 to %(top)s, not %(rating)g.", top=scale.top, rating=rating
            )
            problems.block("off_scale", cause, line.row, columns[field][0])
    if "rpn" not in columns or line.kind != "cause":
        return
    cell = line.row.cell(columns["rpn"][0])
    ratings = [line.values.get(field) for field in RATINGS]
    stated, right = parse_number(cell.text), rpn(*ratings)
    if right and not cell.is_blank and not cell.text.startswith("=") and stated != right:
        product = " x ".join(map(str, ratings))
        cause = Message(
            "The stated RPN is %(text)s, but %(product)s = %(right)s, which was used.",
            text=quoted(cell.text),
            product=product,
            right=right,
        )
        problems.warn("wrong_rpn", cause, line.row, columns["rpn"][0])
    elif stated and not right:
        cause = Message(
            "The stated RPN of %(text)s was not used, as a rating is missing.", text=cell.text
        )
        problems.warn("rpn_without_ratings", cause, line.row, columns["rpn"][0])


def _settings(table: Table, problems: Problems) -> dict[str, Any]:
    labels = {name_key(label): field for field, label in SETTINGS.items()}
    settings: dict[str, Any] = {}
    for row in table.titles:
        first = next(column for column, cell in enumerate(row.cells) if cell.text)
        field = labels.get(name_key(row.cell(first).text).rstrip(":"))
        if field is None:
            continue
        # The value is not under the table's header, whose units must not apply to it.
        alone = Table(table.name, row, [row, *table.rows])
        try:
            value: Any = CellReader(alone).value(field, row, first + 1)
        except CellError as error:
            problems.block(error.code, str(error), row)
            continue
        if value is not None:
            settings[field] = value[0] if field == "needed" else value
    return settings
