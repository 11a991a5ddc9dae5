"""What a planner says of an import's columns, machines and types of work."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.leave import is_trusted, trusted
from odoo.addons.maintenance_risk.vocabulary import Values

from risk_management import tables
from risk_management.errors import InputError
from risk_management.messages import translated

MAX_NAMES = 5000


class MaintenanceRiskHistoryChoice(models.AbstractModel):
    _name = "maintenance.risk.history.choice"
    _inherit = ["maintenance.risk.guard"]
    _description = "Choice for a History Import"

    import_id = fields.Many2one(
        "maintenance.risk.history.import",
        required=True,
        readonly=True,
        ondelete="cascade",
        index=True,
    )
    company_id = fields.Many2one(related="import_id.company_id", store=True)

    def write(self, vals: Values) -> Any:
        if not is_trusted(self):
            self.import_id._check_draft()
        return super().write(vals)


class MaintenanceRiskHistoryColumn(models.Model):
    _name = "maintenance.risk.history.column"
    _inherit = ["maintenance.risk.history.choice"]
    _description = "Column of an Imported History"
    _rec_name = "heading"

    number = fields.Integer(readonly=True, help="From 0.")
    heading = fields.Char("Column in the File", readonly=True)
    sample = fields.Char("First Values", readonly=True)
    guess = fields.Char(readonly=True)
    target = fields.Selection(
        [(name, translated(label)) for name, label in tables.HISTORY_FIELDS.items()], "Read As"
    )


class MaintenanceRiskHistoryName(models.AbstractModel):
    _name = "maintenance.risk.history.name"
    _inherit = ["maintenance.risk.history.choice"]
    _description = "Name in an Imported History"
    _order = "row_count desc, id"

    name = fields.Char("In the File", readonly=True)
    row_count = fields.Integer("Rows", readonly=True)

    def _by_key(self) -> dict[str, models.Model]:
        return {tables.name_key(line.name or ""): line for line in self}

    def _chosen_before(self, record: models.Model) -> Any:
        domain = [("company_id", "=", record.company_id.id), ("import_id.state", "=", "done")]
        return self.search(domain, order="id")._by_key()

    def _offer(self, record: models.Model, names: list[str]) -> None:
        """Keep one line for each name, with a first guess for those that are new."""
        counts = Counter(map(tables.name_key, names))
        if len(counts) > MAX_NAMES:
            raise InputError(
                self.env._("Over %s different machines or types: check the columns.", MAX_NAMES)
            )
        spelling = {tables.name_key(name): name for name in reversed(names)}
        present = self._by_key()
        self.filtered(lambda line: tables.name_key(line.name or "") not in counts).unlink()
        for key in present.keys() & counts.keys():
            trusted(present[key]).row_count = counts[key]
        new = [spelling[key] for key in counts if key not in present]
        guesses = self._guesses(record, new, self._chosen_before(record))
        trusted(self).create(
            [
                {
                    "import_id": record.id,
                    "name": name,
                    "row_count": counts[tables.name_key(name)],
                    **guess,
                }
                for name, guess in zip(new, guesses, strict=True)
            ]
        )


class MaintenanceRiskHistoryMachine(models.Model):
    _name = "maintenance.risk.history.machine"
    _inherit = ["maintenance.risk.history.name"]
    _description = "Machine in an Imported History"
    _order = "name, id"
    _check_company_auto = True

    equipment_id = fields.Many2one("maintenance.equipment", "Machine", check_company=True)
    unknown = fields.Boolean(readonly=True, help="No machine had this name when it was read.")

    def _meant_by(self, record: models.Model, names: list[str]) -> dict[str, models.Model]:
        """The machines of names that have no line, by the names' keys."""
        guesses = self._guesses(record, names, self._chosen_before(record))
        return {
            tables.name_key(name): self.equipment_id.browse(guess["equipment_id"])
            for name, guess in zip(names, guesses, strict=True)
        }

    def _take_newcomers(self) -> None:
        """Another import may have made the machine since the preview."""
        lines = self.filtered(lambda line: line.unknown and not line.equipment_id)
        guesses = self._guesses(self.import_id, lines.mapped("name"), {}) if lines else []
        for line, guess in zip(lines, guesses, strict=True):
            if guess["equipment_id"]:
                trusted(line).write(guess)

    @api.model
    def _guesses(self, record: models.Model, names: list[str], earlier: Values) -> list[Values]:
        """The machine chosen before, or the only one with that name or serial number."""
        machines = self.equipment_id.with_context(active_test=False).search(
            [("company_id", "in", [record.company_id.id, False])]
        )
        by_name = machines.grouped(lambda machine: tables.name_key(machine.name))
        by_serial = machines.grouped(lambda machine: tables.name_key(machine.serial_no or ""))
        guesses = []
        for key in map(tables.name_key, names):
            before = earlier.get(key, self.browse()).equipment_id
            found = before or by_serial.get(key) or by_name.get(key, before)
            guesses.append({"equipment_id": len(found) == 1 and found.id, "unknown": not found})
        return guesses


class MaintenanceRiskHistoryKind(models.Model):
    _name = "maintenance.risk.history.kind"
    _inherit = ["maintenance.risk.history.name"]
    _description = "Type of Work in an Imported History"

    meaning = fields.Selection(
        [("failure", "A failure"), ("planned", "Planned work"), ("ignored", "Leave out")],
        "Counts As",
    )
    decided = fields.Boolean(
        readonly=True, help="A planner chose this, now or for an earlier file."
    )

    def write(self, vals: Values) -> Any:
        result = super().write(vals)
        if "meaning" in vals and not is_trusted(self):
            trusted(self).decided = bool(vals["meaning"])
        return result

    @api.model
    def _guesses(self, record: models.Model, names: list[str], earlier: Values) -> list[Values]:
        before = (earlier.get(tables.name_key(name), self.browse()) for name in names)
        return [{"meaning": line.meaning, "decided": line.decided} for line in before]

    def _propose(self, known: Mapping[str, str | None]) -> None:
        """Where no planner has decided, a word means what it is known to mean, or nothing yet."""
        for key, line in self._by_key().items():
            if not line.decided and line.meaning != (known.get(key) or False):
                trusted(line).meaning = known.get(key)
