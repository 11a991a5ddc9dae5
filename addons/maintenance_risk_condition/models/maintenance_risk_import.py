from collections import defaultdict
from collections.abc import Callable, Sequence
from datetime import date, datetime
from typing import Any

from odoo import fields, models
from odoo.addons.maintenance_risk.dates import check_recorded_day
from odoo.addons.maintenance_risk.models.library.importing.run import ImportRun
from odoo.addons.maintenance_risk.vocabulary import Values, date_words
from odoo.exceptions import UserError

from risk_management import condition, tables
from risk_management.condition.samples import of_one_day
from risk_management.tables.lists.reading_columns import unit_key

MAX_NEW = 5000


class ReadingImport(ImportRun):
    def __init__(self, wizard: models.Model, source: tables.Source) -> None:
        self.task, self.readings = wizard.task_id, wizard.env["maintenance.risk.reading"]
        self.days: dict[date, list[tuple[object, float]]] = defaultdict(list)
        if not self.task.reading_check:
            raise UserError(wizard.env._("Choose a task that takes a reading."))
        super().__init__(wizard, tables.read_readings(source, one_point=True))
        known = self.readings.search_fetch([("task_id", "=", self.task.id)], ["read_on", "value"])
        stored = {(r.read_on, r.value) for r in known}
        self.kept = {day: of_one_day(self.days[day]) for day in sorted(self.days)}
        self.all = [(day, value) for day, values in self.kept.items() for value in values]
        self.new = [reading for reading in self.all if reading not in stored]
        if len(self.new) > MAX_NEW:
            raise UserError(self.env._("Import %s readings at most at a time.", MAX_NEW))
        counting = [(r.read_on, r.value) for r in known[::-1] if not r.set_aside_for]
        rivals = self._rivals(counting)
        for day, value in self.all:
            status = self.env._("Existing") if (day, value) in stored else self.env._("New")
            if day in rivals and (day, value) not in stored:
                status = self.env._("New, beside %s", rivals[day])
            self.preview.append([date_words(self.env, day), self.task._amount(value), status])
        self._warn(counting)
        self.warnings += [
            self.env._(
                "%(day)s has another reading already: %(value)s. Both will count. If the file "
                "corrects it, set the earlier one aside under Readings.",
                day=date_words(self.env, day),
                value=values,
            )
            for day, values in rivals.items()
        ]

    def _rivals(self, counting: list[tuple[date, float]]) -> dict[date, str]:
        """On the days that get a new reading, the stored ones that the file does not have."""
        days, found = {day for day, _value in self.new}, defaultdict(list)
        for day, value in counting:
            if day in days and value not in self.kept[day]:
                found[day].append(self.task._amount(value))
        return {day: ", ".join(values) for day, values in found.items()}

    def _check_size(self, lines: Sequence[tables.Line]) -> None:
        """Only the new readings take time, and they have a limit of their own."""

    def _warn(self, counting: list[tuple[date, float]]) -> None:
        _ = self.env._
        if any(len(self.kept[day]) < len({v for _t, v in own}) for day, own in self.days.items()):
            self.warnings.append(
                _("A day with readings at over five times counts as their median.")
            )
        series = sorted([*counting, *self.new], key=lambda reading: reading[0])
        for place in condition.implausible([value for _day, value in series]):
            day, value = series[place]
            if (day, value) in self.new:
                words = {"day": date_words(self.env, day), "value": self.task._amount(value)}
                self.warnings.append(
                    _("%(value)s of %(day)s is far from the readings before it.", **words)
                )

    def take(self, line: tables.Line) -> None:
        _, when, unit = self.env._, line.values["time"], line.values["unit"]
        if not isinstance(when, datetime):
            raise UserError(_("Give the day of the reading, as a date."))
        if unit and unit_key(unit) != unit_key(self.task.reading_unit or unit):
            units = {"own": self.task.reading_unit, "stated": unit}
            raise UserError(_("Give the reading in %(own)s. The file says %(stated)s.", **units))
        if when.date() not in self.days:
            check_recorded_day(self.readings, "read_on", when.date(), self.task.equipment_id)
        self.days[when.date()].append((when, line.values["value"]))

    def headings(self) -> list[str]:
        return [self.env._("Day"), self.env._("Reading"), self.env._("Status")]

    def summary(self) -> str:
        return str(
            self.env._(
                "New readings: %(new)s. Known already: %(known)s. From %(first)s to %(last)s.",
                new=len(self.new),
                known=len(self.all) - len(self.new),
                first=self.preview[0][0],
                last=self.preview[-1][0],
            )
        )

    def carry_out(self) -> Values:
        self.readings.create(
            [{"task_id": self.task.id, "read_on": day, "value": value} for day, value in self.new]
        )
        return {"type": "ir.actions.act_window_close"}


class MaintenanceRiskImport(models.TransientModel):
    _inherit = "maintenance.risk.import"

    subject = fields.Selection(
        selection_add=[("readings", "Readings of a task")], ondelete={"readings": "cascade"}
    )
    task_id = fields.Many2one("maintenance.risk.task", ondelete="cascade")

    def _importer(self) -> Callable[[models.Model, tables.Source], Any]:
        return ReadingImport if self.subject == "readings" else super()._importer()

    def _blank(self) -> bytes:
        return tables.blank_readings() if self.subject == "readings" else super()._blank()

    def _file_kind(self) -> str:
        # Which of a file's points is meant differs from task to task.
        return str(super()._file_kind() + (f" {self.task_id.id}" if self.task_id else ""))
