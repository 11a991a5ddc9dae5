from odoo import api, fields, models

from ...vocabulary import DONE_RESULTS, Values, date_words, label_of
from .maintenance_risk_line_answer import MAX_PHOTOS

PICTURE_SIZE = "768x768"


def _picture(record: models.Model, name: str) -> str:
    # With `unique`, a browser keeps the picture until its record changes.
    address = f"/web/image/{record._name}/{record.id}/{name}/{PICTURE_SIZE}"
    return f"{address}?unique={record.write_date:%y%m%d%H%M%S}"


class MaintenanceRiskLine(models.Model):
    """What a checklist shows at a line besides its answer, in the form and on the phone alike."""

    _inherit = "maintenance.risk.line"

    # sudo: whoever has the order sees what was found here before, though not the orders for it.
    background = fields.Json(compute="_compute_background", compute_sudo=True, exportable=False)

    @api.depends("entry_ids", "done_on")
    @api.depends_context("lang")
    def _compute_background(self) -> None:
        lines = self._origin
        earlier = lines._last_times()
        calls = self.env["maintenance.risk.follow.up"].search(
            [("task_id", "in", lines.task_id.ids), ("done_line_id", "in", [False, *lines.ids])]
        )
        by_task = calls.grouped("task_id")
        pictured = lines.weak_point_id.with_context(bin_size=True).filtered("image_128").ids
        for line in self:
            own = line._origin
            answered = by_task.get(own.task_id, calls.browse()).filtered(
                lambda call, own=own: call.done_line_id == (own if own.done_on else own.browse())
            )
            point = own.weak_point_id
            line.background = bool(own) and {
                **own._labels(),
                "picture": point.id in pictured and _picture(point, "image_1024"),
                "photos": own._photo_addresses(),
                "max_photos": MAX_PHOTOS,
                "earlier": [
                    *map(own._finding_followed, answered.finding_id),
                    *(last._as_last_time() for last in earlier.get(own.id, ())),
                ],
            }

    def _last_times(self) -> dict[int, models.Model]:
        self.flush_model(["task_id", "result", "done_on"])
        self.env.cr.execute(
            """SELECT l.id, last.id FROM maintenance_risk_line l, LATERAL (
                      SELECT id FROM maintenance_risk_line
                       WHERE task_id = l.task_id AND result IN %s AND done_on IS NOT NULL
                         AND (l.done_on IS NULL OR (done_on, id) < (l.done_on, l.id))
                         AND id != l.id
                    ORDER BY done_on DESC, id DESC LIMIT 1) last
                WHERE l.id = ANY(%s)""",
            [DONE_RESULTS, self.ids],
        )
        pairs = dict(self.env.cr.fetchall())
        together = tuple(pairs.values())
        return {own: self.browse(last).with_prefetch(together) for own, last in pairs.items()}

    def _labels(self) -> Values:
        return {
            "zone": self.zone and label_of(self, "zone"),
            "age": self.age_effect and label_of(self, "age_effect"),
            "due": date_words(self.env, self.due_on),
            "done": date_words(self.env, self.done_on),
        }

    def _photo_addresses(self) -> list[str]:
        return [_picture(entry, "photo") for entry in self._photos()]

    def _as_last_time(self) -> Values:
        reading = self.has_reading and f"{self.reading:.12g} {self.reading_unit or ''}".strip()
        parts = [label_of(self, "result"), reading, self.note and f"“{self.note}”"]
        return {
            "heading": self.env._("Last time, on %s", date_words(self.env, self.done_on)),
            "text": " · ".join(filter(None, parts)),
            "photos": self._photo_addresses(),
        }

    def _finding_followed(self, finding: models.Model) -> Values:
        parts = [finding.name, finding.reading, finding.note and f"“{finding.note}”"]
        return {
            "heading": self.env._(
                "Follows the finding of %s", date_words(self.env, finding.found_on)
            ),
            "text": " · ".join(filter(None, parts)),
            "photos": [_picture(entry, "photo") for entry in finding.photo_entry_ids],
        }
