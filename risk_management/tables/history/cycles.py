"""Up and down times: one row for each run and the stop that ended it, in time order."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...errors import InputError
from ...messages import Message
from .. import furniture
from ..files.reader import Content, Source
from ..labels import pass_over_other_columns
from ..problems import refusal_of
from ..questions import Unanswered
from ..table import Row
from ..values.text import name_key, one_line
from .columns import UNIT_NAMES, HistoryColumns


@dataclass(frozen=True)
class Cycle:
    """Minutes of running, then of standing."""

    row: Row
    period: str
    uptime: float
    downtime: float


@dataclass(frozen=True)
class Cycles:
    cycles: tuple[Cycle, ...]
    notes: tuple[str, ...]
    unit_assumed: bool = False

    def by_period(self) -> Mapping[str, list[Cycle]]:
        periods: dict[str, list[Cycle]] = {}
        for cycle in self.cycles:
            periods.setdefault(cycle.period, []).append(cycle)
        return periods


def read_cycles(source: Source | Content, unit: str | None = None) -> Cycles:
    """Read the columns uptime, downtime and, if there is one, period.

    `unit` ("s", "min", "h" or "d") is for headings that state none.
    """
    columns = HistoryColumns(source, unit=unit, sheets="ask")
    table = columns.table
    columns.keep_only("uptime", "downtime", "period", "unit")
    used = [column for column, field in columns.fields.items() if field]
    for field in ("uptime", "downtime"):
        if not columns.of(field):
            raise table.error(f'There is no column "{field}".', table.header)
    columns.check()
    if not unit and (answer := table.interview.answers.get("unit")) in UNIT_NAMES:
        columns.unit = answer
    assumed = bool(columns.without_unit and not columns.unit)
    if assumed:
        if any(map(columns.stated_unit, used)):
            cause = "Only the other column has a unit. Add one to this heading, such as (min)."
            raise table.error(cause, table.header, columns.without_unit[0])
        table.note(
            "No unit is stated, so minutes were assumed. Availability is the same in any, but "
            "MTBF and mean downtime are not."
        )
    cycles = cycles_of(columns)
    pass_over_other_columns(table, used)
    return Cycles(tuple(cycles), tuple(table.notes), assumed)


def cycles_of(columns: HistoryColumns) -> list[Cycle]:
    """All rows or none, since a missing one would move every later stop."""
    table, cycles, faults = columns.table, [], []
    up, down = columns.of("uptime")[0], columns.of("downtime")[0]
    names: dict[str, str] = {}
    period = ""
    for row in table.rows:
        if furniture.why_no_data(table, row) or _is_footnote(row, up, down):
            table.note(Message("Skipped, as it is not a run and a stop."), row)
            continue
        try:
            uptime, downtime = columns.minutes(row, "uptime"), columns.minutes(row, "downtime")
            if uptime is None or downtime is None:
                raise table.error("A time is missing.", row, up if uptime is None else down)
        except Unanswered:
            raise
        except InputError as error:
            faults.append(str(error))
            continue
        # A blank period means "as above".
        by_sheet = row.origin[0] if row.origin and not columns.of("period") else ""
        name = one_line(columns.text(row, "period")) or by_sheet or period
        period = names.setdefault(name_key(name), name)
        cycles.append(Cycle(row, period, uptime, downtime))
    if faults:
        raise refusal_of(faults)
    if not cycles:
        raise table.error("No row has an uptime and a downtime.")
    return cycles


def _is_footnote(row: Row, up: int, down: int) -> bool:
    filled = [cell for cell in row.cells if not cell.is_blank]
    footnote = len(filled) == 1 and filled[0].is_text and len(filled[0].text.split()) > 2
    return footnote and row.cell(max(up, down)).is_blank
