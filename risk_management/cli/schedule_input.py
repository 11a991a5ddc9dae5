"""The two files of `schedule`."""

from __future__ import annotations

import re
from collections.abc import Hashable
from datetime import date
from typing import TYPE_CHECKING

from ..errors import InputError
from . import output

if TYPE_CHECKING:
    from ..scheduling import Job, Shift, Slot
    from ..tables import Row, Source

MAX_JOBS = 20_000
MAX_SHIFTS = 50_000
# Each job has a price for each day, and each set of skills one for each shift.
MAX_PRICES = 5_000_000
_YEAR_FIRST = re.compile(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[T ]\d\d?:\d\d.*)?")
_DAY_FIRST = re.compile(r"(\d\d?)\. ?(\d\d?)\. ?(\d{4})\.?")
_YES, _NO = ("yes", "y", "true", "1", "x"), ("no", "n", "false", "0", "")


class _File:
    """A table whose cells are read by the names of their columns."""

    def __init__(self, source: Source, needed: tuple[str, ...], most_rows: int) -> None:
        from ..tables import name_key, read_table

        def keys(row: Row) -> list[str]:
            return [re.sub("^skill$", "skills", name_key(cell.text)) for cell in row.cells]

        self.table = table = read_table(
            source,
            header_score=lambda row, _below: len({*keys(row)} & {*needed}),
            expected=f"the columns {', '.join(needed)}",
            max_rows=most_rows,
        )
        self.columns: dict[str, int] = {}
        for column, key in enumerate(keys(table.header)):
            if key and self.columns.setdefault(key, column) != column:
                raise table.error("Two columns have this name. Keep one.", table.header, column)
        for name in needed:
            if name not in self.columns:
                raise table.error(f'There is no column "{name}".', table.header)
        for row in table.rows:
            if len(row.cells) > len(table.header.cells):
                cause = "This row has more cells than the header. Is a comma its decimal mark?"
                raise table.error(cause, row, len(table.header.cells))

    def error(self, cause: str, row: Row, name: str) -> InputError:
        return self.table.error(cause, row, self.columns.get(name))

    def optional(self, row: Row, name: str) -> str:
        if name not in self.columns or row.cell(self.columns[name]).is_blank:
            return ""
        return row.cell(self.columns[name]).text

    def text(self, row: Row, name: str) -> str:
        if not (text := self.optional(row, name)):
            raise self.error(f'"{name}" is empty.', row, name)
        return text

    def number(self, row: Row, name: str, most: int) -> float:
        self.text(row, name)
        value = self.table.number(row, self.columns[name])
        if value is None or not 0 <= value <= most:
            raise self.error(f"It must be from 0 to {most:,}, not {value:g}.", row, name)
        return value

    def day(self, row: Row, name: str) -> date:
        text = self.text(row, name)
        parts = found.groups() if (found := _YEAR_FIRST.fullmatch(text)) else ()
        parts = found.groups()[::-1] if (found := _DAY_FIRST.fullmatch(text)) else parts
        try:
            return date(*map(int, parts))
        except (TypeError, ValueError):
            cause = f'"{output.short(text)}" is not a date like 2027-03-31.'
            raise self.error(cause, row, name) from None

    def skills(self, row: Row) -> frozenset[Hashable]:
        names = re.split("[;,]", self.optional(row, "skills").casefold())
        return frozenset(" ".join(name.split()) for name in names if name.strip())


def read_work(
    jobs_source: Source, shifts_source: Source
) -> tuple[list[Job], list[Shift], list[str]]:
    """The jobs, the shifts, and notes on how they were read."""
    jobs_file = _File(jobs_source, ("job", "hours", "earliest", "due", "weight"), MAX_JOBS)
    shifts_file = _File(shifts_source, ("person", "day", "hours"), MAX_SHIFTS)
    shifts = _shifts(shifts_file)
    jobs = _jobs(jobs_file, {(shift.person, shift.day): shift for shift in shifts})
    days, kinds = len({shift.day for shift in shifts}), len({job.skills for job in jobs})
    if max(len(jobs) * days, kinds * len(shifts)) > MAX_PRICES:
        raise jobs_file.table.error(
            f"Jobs x days, and sets of skills x shifts, can each be {MAX_PRICES:,} at most. "
            "Schedule a shorter period."
        )
    return jobs, shifts, [*jobs_file.table.notes, *shifts_file.table.notes]


def _shifts(file: _File) -> list[Shift]:
    from ..scheduling import Shift

    shifts, rows = [], dict[tuple[str, date], int]()
    for row in file.table.rows:
        person, day = file.text(row, "person"), file.day(row, "day")
        if (first := rows.setdefault((person, day), row.number)) != row.number:
            raise file.error(f"This person has a shift on that day in row {first}.", row, "day")
        shifts.append(Shift(person, day, file.number(row, "hours", 24), file.skills(row)))
    return shifts


def _jobs(file: _File, shifts: dict[tuple[Hashable, date], Shift]) -> list[Job]:
    from ..scheduling import Job

    jobs, rows, fixed_hours = [], dict[str, int](), dict.fromkeys(shifts, 0.0)
    for row in file.table.rows:
        name, hours = file.text(row, "job"), file.number(row, "hours", 10_000)
        if (first := rows.setdefault(name, row.number)) != row.number:
            raise file.error(f"Row {first} has a job of this name already.", row, "job")
        word = file.optional(row, "fixed").casefold()
        if word not in (*_YES, *_NO):
            raise file.error("Write yes or no.", row, "fixed")
        slot = _slot(file, row, fixed=word in _YES)
        if slot and word in _YES:
            if slot not in shifts:
                raise file.error("This person has no shift on that day.", row, "day")
            fixed_hours[slot] += hours
            if fixed_hours[slot] > shifts[slot].hours + 1e-9:
                file.table.note("The fixed jobs are more than this shift holds.", row)
        jobs.append(
            Job(
                name,
                hours,
                file.day(row, "earliest"),
                file.day(row, "due"),
                file.number(row, "weight", 10**9),
                skills=file.skills(row),
                machine=file.optional(row, "machine") or None,
                slot=slot,
                fixed=word in _YES,
            )
        )
    return jobs


def _slot(file: _File, row: Row, fixed: bool) -> Slot | None:
    from ..scheduling import Slot

    if not (fixed or file.optional(row, "person") or file.optional(row, "day")):
        return None
    return Slot(file.text(row, "person"), file.day(row, "day"))
