import base64
from datetime import date, datetime, timedelta

import numpy as np
from odoo import api, fields, models
from odoo.addons.maintenance_risk.changes import store_changes
from odoo.addons.maintenance_risk.leave import trusted

from risk_management.condition import samples

KEPT_DAYS = 90
EPOCH = datetime(1970, 1, 1)


class MaintenanceRiskSampleDay(models.Model):
    """One day of a feed's raw readings for one task. A row for each would be ten times slower."""

    _name = "maintenance.risk.sample.day"
    _inherit = ["maintenance.risk.guard"]
    _description = "Raw Readings of a Day"
    _order = "day desc"
    _rec_name = "day"

    task_id = fields.Many2one(
        "maintenance.risk.task", required=True, readonly=True, ondelete="cascade"
    )
    company_id = fields.Many2one(related="task_id.company_id")
    day = fields.Date(required=True, readonly=True)
    packed = fields.Binary(
        readonly=True,
        attachment=False,
        help="For each: the second and the value as 8 bytes each, and the quality as one.",
    )
    last_good_at = fields.Datetime(readonly=True)
    reading_id = fields.Many2one("maintenance.risk.reading", "The Day's Median", readonly=True)

    _once = models.UniqueIndex("(task_id, day)", "Another batch for this day has just arrived.")

    @api.model
    def _days(self, keys: list[tuple[int, date]]) -> models.Model:
        """The record of each task's id and day, in that order. Runs as the superuser."""
        domain = [
            ("task_id", "in", list({k[0] for k in keys})),
            ("day", "in", list({k[1] for k in keys})),
        ]
        found = {(day.task_id.id, day.day): day.id for day in self.search(domain)}
        missing = [key for key in keys if key not in found]
        new = trusted(self).create([{"task_id": task_id, "day": day} for task_id, day in missing])
        found.update(zip(missing, new.ids, strict=True))
        return self.browse(found[key] for key in keys)

    def _add(self, sent: samples.Samples) -> np.ndarray:
        """Returns the value that stood already for each sample, or NaN where it is new."""
        known = np.frombuffer(base64.b64decode(self.packed or b""), samples.SAMPLE)
        if restarts := self.reading_id.set_aside_for:
            # What a planner set aside is what had come until then.
            known = known.copy()
            known["good"] = False
        merged, standing = samples.merge(known, sent)
        if len(merged) > len(known):
            if restarts:
                trusted(self).reading_id = False
            trusted(self).packed = base64.b64encode(merged.tobytes())
            if day := samples.sum_up(merged):
                self._keep_reading(day)
        return standing

    def _keep_reading(self, day: samples.Day) -> None:
        """The day's one point in the series, which outlives the raw readings."""
        vals = {"value": day.median, "latest": day.latest, "samples": day.size}
        own = {"task_id": self.task_id.id, "read_on": self.day, "unit": self.task_id.reading_unit}
        reading = self.reading_id or trusted(self.reading_id).create(
            {**vals, **own, "source": "feed"}
        )
        store_changes(reading, vals)
        last_good_at = EPOCH + timedelta(seconds=day.last_second)
        trusted(self).write({"reading_id": reading.id, "last_good_at": last_good_at})

    @api.autovacuum
    def _gc_old(self) -> None:
        # Two days more, so that a day which can still be added to is whole.
        self.search([("day", "<", fields.Date.today() - timedelta(days=KEPT_DAYS + 2))]).unlink()
