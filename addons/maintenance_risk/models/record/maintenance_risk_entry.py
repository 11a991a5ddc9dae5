from odoo import api, fields, models

from ...dates import entry_day
from ...vocabulary import RESULTS, SEVERITIES, date_words, label_of


class MaintenanceRiskEntry(models.Model):
    """A checklist line as it stood after one change. It outlives the line and its order."""

    _name = "maintenance.risk.entry"
    _inherit = ["maintenance.risk.fact"]
    _description = "Checklist Entry"
    _order = "id"

    line_id = fields.Many2one("maintenance.risk.line", readonly=True, index=True)
    task_id = fields.Many2one(
        "maintenance.risk.task", required=True, readonly=True, index=True, ondelete="restrict"
    )
    weak_point_id = fields.Many2one(related="task_id.weak_point_id")
    place = fields.Char(related="task_id.place")
    order_number = fields.Char("Order", readonly=True)
    name = fields.Char("Check", readonly=True)
    result = fields.Selection(RESULTS, readonly=True)
    severity = fields.Selection(SEVERITIES, readonly=True)
    done_on = fields.Date("Counts From", readonly=True)
    reading = fields.Float(readonly=True, aggregator=None)
    has_reading = fields.Boolean(readonly=True)
    reading_unit = fields.Char("Unit", readonly=True)
    note = fields.Text(readonly=True)
    photo = fields.Image(readonly=True, help="Only on the entry that added it.")
    photo_change = fields.Selection(
        [("added", "Photo added"), ("removed", "Photo removed")], readonly=True
    )
    is_correction = fields.Boolean(
        "Correction", readonly=True, help="It replaces something that was entered before."
    )
    carried_over = fields.Boolean(
        readonly=True, help="Made by an upgrade. Its time is that of the line's last change."
    )
    received_at = fields.Datetime(readonly=True, help="Only for an entry made on the phone page.")
    summary = fields.Char("Entry", compute="_compute_summary")

    @api.depends_context("lang")
    def _compute_summary(self) -> None:
        for entry in self:
            entered_on = entry.equipment_id._risk_policy()._local_date(entry.entered_at)
            parts = [
                entry.task_id._answer_words(entry.result) or self.env._("No answer"),
                entry.result == "finding" and label_of(entry, "severity"),
                entry.has_reading and f"{entry.reading:.12g} {entry.reading_unit or ''}".strip(),
                entry.note and f"“{entry.note}”",
                label_of(entry, "photo_change"),
                entry.done_on
                and entry.done_on != entered_on
                and self.env._("done on %s", date_words(self.env, entry.done_on)),
            ]
            entry.summary = " · ".join(filter(None, parts))

    def _is_fresh_by(self, author: models.Model) -> bool:
        day = self.equipment_id._risk_policy()._local_date(self.entered_at)
        return bool(self.author_id == author and day == entry_day(self.equipment_id))

    def _in_words(self) -> str:
        moment = self.equipment_id._risk_policy()._moment_words(self.entered_at)
        return f"{moment}, {self.author_name or '?'}: {self.summary}"


class MaintenanceRiskTask(models.Model):
    _inherit = "maintenance.risk.task"

    def _answer_words(self, result: str) -> str:
        """A check is OK, where a service's step is done."""
        words = dict(
            self.env["maintenance.risk.entry"]._fields["result"]._description_selection(self.env)
        )
        if self.kind == "service":
            words.update(ok=self.env._("Done"), skipped=self.env._("Not done"))
        return str(words.get(result, ""))
