"""What the imports share: finding a row's records, storing them, and keeping its problems."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from odoo import models
from odoo.exceptions import UserError

from risk_management import tables

from ....changes import write_changes
from ....vocabulary import Values, engine_words
from ..merge import TASK_GROUPS

# Either takes about half a minute to store and plan, and Odoo ends a request after one or two.
MAX_ROWS, MAX_MACHINES = 2_000, 1_000

# From the file's fields to the models'.
TASK_FIELDS = {"task": "name", "last_done": "done_before_on"}
TASK_FIELDS |= {name: name for group in TASK_GROUPS for name in group if name != "name"}


@dataclass
class Wanted:
    """A record as the file wants it. `record` is empty while it is still to be made."""

    row: int
    record: models.Model
    vals: Values
    tasks: dict[str, "Wanted"] = field(default_factory=dict)


class ImportRun:
    """Making one checks the whole file and writes nothing. `carry_out` then does the writing."""

    def __init__(self, wizard: models.Model, read: tables.Lines) -> None:
        self.wizard, self.env = wizard, wizard.env
        self._errors = [
            (p.row or 0, engine_words(self.env, p.message)) for p in read.problems if p.blocking
        ]
        warnings = [*(p.message for p in read.problems if not p.blocking), *read.notes]
        self.warnings = [engine_words(self.env, warning) for warning in warnings]
        self.preview: list[list[Any]] = []
        self._machines: dict[str, list[int]] = defaultdict(list)
        machines = self.env["maintenance.equipment"].search_fetch([], ["name", "serial_no"])
        for machine in machines:
            names = filter(None, [machine.name, machine.serial_no, machine.display_name])
            for key in set(map(tables.name_key, names)):
                self._machines[key].append(machine.id)
        self._all_ids = machines.ids
        if self.env.context.get("risk_on_screen"):
            self._check_size(read.lines)
        for line in read.lines:
            try:
                self.take(line)
            except UserError as error:
                self.refuse(line.number, str(error))

    def _check_size(self, lines: Sequence[tables.Line]) -> None:
        machines = {tables.name_key(line.values.get("machine", "")) for line in lines}
        if len(lines) > MAX_ROWS or len(machines) > MAX_MACHINES:
            raise UserError(
                self.env._(
                    "One import takes at most %(rows)s rows, on %(machines)s machines. This file "
                    "has %(own_rows)s, on %(own_machines)s. Split it, and import each part.",
                    rows=MAX_ROWS,
                    machines=MAX_MACHINES,
                    own_rows=len(lines),
                    own_machines=len(machines),
                )
            )

    def take(self, line: tables.Line) -> None:
        raise NotImplementedError

    def refuse(self, number: int, cause: str) -> None:
        message = self.env._("Row %(row)s: %(cause)s", row=number, cause=cause)
        self._errors.append((number, message))

    @property
    def errors(self) -> list[str]:
        return [message for _number, message in sorted(self._errors, key=lambda error: error[0])]

    def duration_of(self, line: tables.Line) -> str:
        if not (hours := line.values.get("hours")):
            return ""
        if hours < 1:
            return str(self.env._("%s min", f"{round(60 * hours, 1):g}"))
        return str(self.env._("%s h", f"{round(hours, 2):g}"))

    def machine_of(self, line: tables.Line) -> models.Model:
        _, name = self.env._, line.values.get("machine")
        if not name:
            if not self.wizard.equipment_id:
                raise UserError(_("Name the machine, in the file or in this dialog."))
            return self.wizard.equipment_id
        found = self._machines.get(tables.name_key(name))
        if not found:
            raise UserError(_("No machine has the name or serial number “%s”.", name))
        if len(found) > 1:
            raise UserError(_("Several machines are called “%s”. Give its serial number.", name))
        return self.env["maintenance.equipment"].browse(found).with_prefetch(self._all_ids)

    def one_task(self, found: models.Model, name: str) -> models.Model:
        """Of the tasks that have a row's name, the one that the row means, if there is one."""
        if found and not self.wizard.library_id:
            if not any(found.mapped("active")):
                raise UserError(self.env._("%s is archived. Restore it first.", name))
            found = found.filtered("active")
        if len(found) > 1:
            raise UserError(
                self.env._("Several tasks here are called “%s”. Name them apart.", name)
            )
        return found


def named(records: models.Model, text: str | None, *names: str) -> models.Model:
    """The records of which one of these fields says this, whatever the letter case and spacing."""
    key = tables.name_key(text or "")
    return records.filtered(
        lambda r: key and any(tables.name_key(r[n] or "") == key for n in names)
    )


def store(model: models.Model, wanted: list[tuple[Wanted, Values]]) -> None:
    new = [(item, link) for item, link in wanted if not item.record]
    for item, _link in wanted:
        if item.record:
            # The file found the record by these, perhaps in other letter case.
            vals = {n: value for n, value in item.vals.items() if n not in ("name", "code")}
            write_changes(item.record, vals)
    created = model.create([{**item.vals, **link} for item, link in new])
    for (item, _link), record in zip(new, created, strict=True):
        item.record = record


def renamed(line: tables.Line, names: dict[str, str]) -> Values:
    return {names[name]: value for name, value in line.values.items() if name in names}


def task_values(line: tables.Line) -> Values:
    vals = renamed(line, TASK_FIELDS)
    if span := line.values.get("ceiling"):
        vals.update(ceiling_count=span.count, ceiling_unit=span.unit)
    if any(name.startswith("reading_") for name in vals):
        vals["reading_check"] = _reading_check(set(vals))
    return vals


def keep_limits(task: models.Model, vals: Values) -> None:
    """A limit that the file does not give stays."""
    if task.reading_check and "reading_check" in vals:
        vals["reading_check"] = _reading_check({*_limits(task.reading_check), *vals})


def _limits(check: str) -> list[str]:
    return [f"reading_{side}" for side in ("min", "max") if check in (side, "range")]


def _reading_check(names: set[str]) -> str:
    return next(c for c in ("range", "min", "max", "record") if names >= set(_limits(c)))
