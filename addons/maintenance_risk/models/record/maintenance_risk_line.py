from odoo import api, fields, models
from odoo.tools import plaintext2html

from ...dates import entry_times
from ...vocabulary import Values

ENTERED = ("result", "severity", "done_on", "reading", "has_reading", "note")


class MaintenanceRiskLine(models.Model):
    """A line shows its latest entry. The earlier ones stay."""

    _inherit = "maintenance.risk.line"

    entry_ids = fields.One2many("maintenance.risk.entry", "line_id", "Entries", readonly=True)
    answered_by = fields.Char(
        "Answered By (Name)",
        compute="_compute_history",
        compute_sudo=True,
        help="The name at the time.",
    )
    history = fields.Text(
        compute="_compute_history", compute_sudo=True, help="Every entry, once one is a correction."
    )

    @api.depends("entry_ids")
    @api.depends_context("lang")
    def _compute_history(self) -> None:
        for line in self:
            entries = line._origin.entry_ids
            own = entries.filtered(lambda entry, line=line: entry.author_id == line.answered_by_id)
            line.answered_by = own[-1:].author_name
            corrected = any(entries.mapped("is_correction"))
            line.history = corrected and "\n".join(entry._in_words() for entry in entries)

    def _photos(self) -> list[models.Model]:
        """The entries whose photos the line shows: those since they were last removed."""
        photos: list[models.Model] = []
        for entry in self.entry_ids.filtered("photo_change"):
            photos = [*photos, entry] if entry.photo_change == "added" else []
        return photos

    def _entered(self, with_photo: bool = False) -> Values:
        photo = {"photo": self.with_context(bin_size=False).photo} if with_photo else {}
        return {**{name: self[name] for name in ENTERED}, **photo}

    def _enter(self, before: Values, author: models.Model) -> models.Model:
        """Record how the line differs from `before`, if it does. Runs as the superuser."""
        now = self._entered("photo" in before)
        changed = {name for name in before if before[name] != now[name]}
        if not changed:
            return self.entry_ids.browse()
        # A further photo replaces none.
        over = changed - {"photo"} if now.get("photo") else changed
        replaced = any(before["has_reading" if name == "reading" else name] for name in over)
        earlier = self.entry_ids[-1:] if replaced else self.entry_ids.browse()
        if (
            changed == {"severity"}
            and before["severity"] == "repair"
            and earlier._is_fresh_by(author)
        ):
            # The screen saves a finding before its severity is chosen.
            replaced, earlier = False, earlier.browse()
        vals = {
            **{name: now[name] for name in ENTERED},
            **{name: self[name] for name in ("name", "reading_unit")},
            **entry_times(),
            "line_id": self.id,
            "task_id": self.task_id.id,
            "equipment_id": self.equipment_id.id,
            "order_number": self.request_id.risk_number,
            "is_correction": replaced,
        }
        if "photo" in changed:
            vals.update(photo=now["photo"], photo_change="added" if now["photo"] else "removed")
        entry = earlier._record(author, [vals])
        if earlier:
            self._report_correction(earlier, entry)
        return entry

    def _report_correction(self, earlier: models.Model, entry: models.Model) -> None:
        words = self.env._(
            "%(point)s, %(check)s, was: %(old)s. It is now: %(new)s.",
            point=self.weak_point_name,
            check=self.name,
            old=earlier.summary,
            new=entry.summary,
        )
        order, machine, author = self.request_id, self.equipment_id, entry.author_id
        weighty = any(earlier[name] != entry[name] for name in ("result", "reading", "done_on"))
        if not weighty or earlier._is_fresh_by(author):
            order._message_log(body=plaintext2html(words), author_id=author.partner_id.id)
            return
        machine._risk_log("corrected", words, author, order, weak_point_id=self.weak_point_id.id)
        summary = self.env._("%s changed an earlier answer", entry.author_name)
        machine._risk_tell_planner(order, "activity_record_changed", summary, words)
