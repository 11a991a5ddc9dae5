"""What the imports share: finding a row's machine, and keeping problems with their rows."""

from collections import defaultdict
from typing import Any

from odoo import models
from odoo.exceptions import UserError

from risk_management import tables

from ....vocabulary import engine_words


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
        for line in read.lines:
            try:
                self.take(line)
            except UserError as error:
                self.refuse(line.number, str(error))

    def take(self, line: tables.Line) -> None:
        raise NotImplementedError

    def refuse(self, number: int, cause: str) -> None:
        message = self.env._("Row %(row)s: %(cause)s", row=number, cause=cause)
        self._errors.append((number, message))

    @property
    def errors(self) -> list[str]:
        return [message for _number, message in sorted(self._errors, key=lambda error: error[0])]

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


def named(records: models.Model, text: str | None, *names: str) -> models.Model:
    """The records of which one of these fields says this, whatever the letter case and spacing."""
    key = tables.name_key(text or "")
    return records.filtered(
        lambda r: key and any(tables.name_key(r[n] or "") == key for n in names)
    )
