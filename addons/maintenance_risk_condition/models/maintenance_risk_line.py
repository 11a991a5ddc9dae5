from odoo import models
from odoo.addons.maintenance_risk.changes import store_changes
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.vocabulary import DONE_RESULTS, Values


class MaintenanceRiskLine(models.Model):
    """A line's reading is a point of its task's series, and follows the line's corrections."""

    _inherit = "maintenance.risk.line"

    def _follow_change(self, before: Values, author: models.Model) -> bool:
        moves = super()._follow_change(before, author)
        if before["has_reading"] or self.has_reading:
            return bool(self._keep_readings() or moves)
        return bool(moves)

    def _keep_readings(self, at_once: bool = True) -> bool:
        """Runs as the superuser. Tells whether a series has changed."""
        readings = self.env["maintenance.risk.reading"]
        present = readings.search([("line_id", "in", self.ids)]).grouped("line_id")
        new, corrected = [], readings
        for line in self:
            counts = line.has_reading and line.done_on and line.result in DONE_RESULTS
            vals = {"read_on": line.done_on, "value": line.reading, "taken_back": False}
            if reading := present.get(line):
                if store_changes(reading, vals if counts else {"taken_back": True}):
                    corrected |= reading
            elif counts:
                own = {"task_id": line.task_id.id, "line_id": line.id, "source": "checklist"}
                new.append(
                    {**vals, **own, "unit": line.reading_unit, "author_name": line.answered_by}
                )
        changed = trusted(readings).create(new) | corrected
        if at_once:
            changed.task_id._note_readings(afresh=True)
        return bool(changed)

    def _labels(self) -> Values:
        return {**super()._labels(), "expected": (self.task_id.trend or {}).get("expected")}
