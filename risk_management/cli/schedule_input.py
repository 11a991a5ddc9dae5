"""The two files of `schedule`."""

from __future__ import annotations

import re
from collections.abc import Hashable
from datetime import date
from typing import TYPE_CHECKING, Any

from ..errors import InputError

if TYPE_CHECKING:
    from ..scheduling import Job, Shift
    from ..tables import Row, Source
    from ..tables.lists.listing import Headings

MAX_JOBS = 20_000
MAX_SHIFTS = 50_000
# Each job has a price for each day, and each set of skills one for each shift.
MAX_PRICES = 5_000_000
_JOBS = {
    "job": ("job", "Jobs", "Order", "Work order", "Task"),
    "hours": ("hours", "Duration", "Minutes"),
    "earliest": ("earliest", "Earliest start", "Not before"),
    "due": ("due", "Due date", "Deadline"),
    "weight": ("weight",),
    "skills": ("skills", "Skill", "Skill required", "Required skills"),
    "machine": ("machine", "Equipment", "Asset"),
    "person": ("person", "Technician"),
    "day": ("day", "Date"),
    "fixed": ("fixed", "Pinned"),
}
_SHIFTS = {name: _JOBS[name] for name in ("person", "day", "hours", "skills")}
_CLOCK = re.compile(r"[T ]\d\d?:\d\d.*")
_MOST = {"hours": 10_000, "weight": 10**9}


class _File:
    """Each row with its values by field. A file with problems is refused."""

    def __init__(
        self, source: Source, headings: Headings, needed: tuple[str, ...], most_rows: int
    ) -> None:
        from ..tables.lists.listing import Listing
        from ..tables.problems import refusal

        self.listing = listing = Listing(source, headings, needed, most_rows)
        self.table = listing.table
        self.rows = [(row, listing.values(row, self._value) or {}) for row in listing.rows]
        read = listing.result([])
        if any(problem.blocking for problem in read.problems):
            raise refusal(read.problems)
        self.notes = [problem.message for problem in read.problems]
        for row, values in self.rows:
            self.require(row, values, *needed)

    def require(self, row: Row, values: dict[str, Any], *names: str) -> None:
        for name in names:
            if name not in values:
                raise self.error(f'"{name}" is empty.', row, name)

    def error(self, cause: str, row: Row, name: str) -> InputError:
        return self.table.error(cause, row, self.listing.columns.get(name))

    def _value(self, name: str, row: Row, column: int) -> Any:
        from ..tables import name_key
        from ..tables.lists.weak_points import task_value

        text, cells = row.cell(column).text, self.listing.cells
        if name in ("earliest", "due", "day"):
            return cells.value("deadline", row.with_text(column, _CLOCK.sub("", text)), column)
        if name == "fixed":
            return cells.value("done", row, column)
        if name == "skills":
            return frozenset(filter(None, map(name_key, re.split("[;,]", text))))
        if name not in _MOST:
            return text
        if row.cell(column).is_number and not 0 <= cells.number(row, column) <= _MOST[name]:
            raise self.error(f"It must be from 0 to {_MOST[name]:,}, not {text}.", row, name)
        if name == "hours":
            return task_value(self.listing, name, row, column)
        return cells.number(row, column)


def read_work(
    jobs_source: Source, shifts_source: Source
) -> tuple[list[Job], list[Shift], list[str]]:
    """The jobs, the shifts, and notes on how they were read."""
    jobs_file = _File(jobs_source, _JOBS, ("job", "hours", "earliest", "due", "weight"), MAX_JOBS)
    shifts_file = _File(shifts_source, _SHIFTS, ("person", "day", "hours"), MAX_SHIFTS)
    _spell_alike([values for file in (shifts_file, jobs_file) for _row, values in file.rows])
    shifts = _shifts(shifts_file)
    jobs = _jobs(jobs_file, {(shift.person, shift.day): shift for shift in shifts})
    days, kinds = len({shift.day for shift in shifts}), len({job.skills for job in jobs})
    if max(len(jobs) * days, kinds * len(shifts)) > MAX_PRICES:
        raise jobs_file.table.error(
            f"Jobs x days, and sets of skills x shifts, can each be {MAX_PRICES:,} at most. "
            "Schedule a shorter period."
        )
    files = (jobs_file, shifts_file)
    return jobs, shifts, [note for file in files for note in (*file.table.notes, *file.notes)]


def _spell_alike(rows: list[dict[str, Any]]) -> None:
    from ..tables import name_key

    first: dict[tuple[str, str], str] = {}
    for values in rows:
        for name in values.keys() & {"person", "machine"}:
            values[name] = first.setdefault((name, name_key(values[name])), values[name])


def _shifts(file: _File) -> list[Shift]:
    from ..scheduling import Shift

    shifts, rows = [], dict[tuple[str, date], int]()
    for row, values in file.rows:
        person, day, hours = values["person"], values["day"], values["hours"]
        if (first := rows.setdefault((person, day), row.number)) != row.number:
            raise file.error(f"This person has a shift on that day in row {first}.", row, "day")
        if hours > 24:
            raise file.error(f"It must be from 0 to 24, not {hours:g}.", row, "hours")
        shifts.append(Shift(person, day, hours, values.get("skills", frozenset())))
    return shifts


def _jobs(file: _File, shifts: dict[tuple[Hashable, date], Shift]) -> list[Job]:
    from ..scheduling import Job, Slot

    jobs, rows, fixed_hours = [], dict[str, int](), dict.fromkeys(shifts, 0.0)
    for row, values in file.rows:
        if (first := rows.setdefault(values["job"], row.number)) != row.number:
            raise file.error(f"Row {first} has a job of this name already.", row, "job")
        slot, fixed = None, bool(values.get("fixed"))
        if fixed or values.keys() & {"person", "day"}:
            file.require(row, values, "person", "day")
            slot = Slot(values["person"], values["day"])
        if slot and fixed:
            if slot not in shifts:
                raise file.error("This person has no shift on that day.", row, "day")
            fixed_hours[slot] += values["hours"]
            if fixed_hours[slot] > shifts[slot].hours + 1e-9:
                file.table.note("The fixed jobs are more than this shift holds.", row)
        jobs.append(
            Job(
                values["job"],
                values["hours"],
                values["earliest"],
                values["due"],
                values["weight"],
                skills=values.get("skills", frozenset()),
                machine=values.get("machine"),
                slot=slot,
                fixed=fixed,
            )
        )
    return jobs
