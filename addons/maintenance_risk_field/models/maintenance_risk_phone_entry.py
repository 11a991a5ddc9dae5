import base64
import json
import logging
import math
from collections import defaultdict
from datetime import datetime
from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.dates import made_earlier
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.vocabulary import Values
from odoo.exceptions import UserError
from odoo.service.model import PG_CONCURRENCY_EXCEPTIONS_TO_RETRY

from risk_management import planning
from risk_management.planning import phones

from ..deliveries import Delivery, from_clock

_logger = logging.getLogger(__name__)

MAX_BATCH = 50
MAX_PHOTOS = 10
MAX_PHOTO_BYTES = 2 * 2**20
MAX_TEXT = 50_000


class MaintenanceRiskPhoneEntry(models.Model):
    """The receipt for an entry from a phone, by which one that comes again is taken only once.

    If the entry cannot count, the receipt keeps all of it for the planner.
    """

    _name = "maintenance.risk.phone.entry"
    _inherit = ["maintenance.risk.kept"]
    _description = "Phone Entry"
    _order = "id desc"
    _rec_name = "author_name"

    key = fields.Char(required=True, readonly=True)
    author_id = fields.Many2one("res.users", "Author's Account", readonly=True)
    author_name = fields.Char("By", readonly=True)
    equipment_id = fields.Many2one("maintenance.equipment", "Machine", readonly=True, index=True)
    company_id = fields.Many2one("res.company", required=True, readonly=True)
    made_at = fields.Datetime(required=True, readonly=True)
    received_at = fields.Datetime(required=True, readonly=True)
    counts = fields.Boolean(readonly=True, help="If not, it is only kept here.")
    summary = fields.Text("Entry", readonly=True, help="As the phone showed it.")
    remark = fields.Text("What Happened", readonly=True)
    content = fields.Json(readonly=True, help="All that the phone sent, if it could not count.")
    photo_ids = fields.One2many("maintenance.risk.phone.photo", "entry_id", "Photos", readonly=True)
    asked_line = fields.Integer("Line on the Phone", readonly=True, index="btree_not_null")
    line_id = fields.Many2one("maintenance.risk.line", "Checklist Line", readonly=True, index=True)

    _taken_once = models.Constraint("unique(key)", "This entry has arrived already.")

    @api.model
    def _receive(self, clock: Any, entries: Any) -> dict[str, Values]:
        """The outcome of each entry by its key. Another user's are left to wait for their login."""
        if not isinstance(entries, list | tuple) or len(entries) > MAX_BATCH:
            raise UserError(self.env._("Send %s entries at most at a time.", MAX_BATCH))
        if not all(isinstance(e, dict) and isinstance(e.get("key"), str) for e in entries):
            raise UserError(self.env._("Each entry needs a key."))
        own = {e["key"][:64]: e for e in _storable(entries) if e.get("user") == self.env.uid}
        # sudo: nobody may make or change a receipt, and only planners read them.
        receipts = self.sudo()
        known = receipts.search([("key", "in", list(own))])
        new = receipts.browse()
        for key in [key for key in own if key not in known.mapped("key")]:
            new |= self._take(key, own[key], clock)
        new._tell_planners()
        return {r.key: {"counts": r.counts, "remark": r.remark} for r in known | new}

    def _take(self, key: str, entry: Values, clock: Any) -> models.Model:
        _, user, now = self.env._, self.env.user, fields.Datetime.now()
        machine = self.env["maintenance.risk.phone.work"]._scanned([entry.get("machine")], True)
        moment, certain = _made_at(entry, clock, now)
        remarks = [] if certain else [_("The phone's clock was reset, so its time is a guess.")]
        vals: Values = {}
        try:
            with self.env.cr.savepoint(), made_earlier(moment):
                self._check_entry(entry, machine)
                delivery = Delivery(self.env, entry, moment)
                getattr(delivery, entry["kind"])()
            remarks += delivery.remarks
            vals = {"counts": True, "line_id": delivery.line.id}
            vals.update({"asked_line": entry["line"]} if delivery.line else {})
        except PG_CONCURRENCY_EXCEPTIONS_TO_RETRY:
            raise
        except UserError as error:
            remarks.append(str(error))
        except Exception:
            # Whatever is wrong with one entry, those behind it must get through.
            _logger.warning("A phone entry could not be carried out", exc_info=True)
            remarks.append(_("The server could not read it."))
        if not vals:
            vals = {"content": {**entry, "photos": None}, "photo_ids": _photos_of(entry)}
        secret = entry.get("kind") == "incident" and vals.get("counts")
        vals.update(
            key=key,
            author_id=not secret and user.id,
            author_name=not secret and user.name,
            equipment_id=machine.id,
            company_id=(machine._risk_company() if machine else user.company_id).id,
            made_at=moment,
            received_at=now,
            summary=not secret and str(entry.get("summary", ""))[:MAX_TEXT],
            remark=" ".join(remarks) or False,
        )
        return self._store(vals)

    def _store(self, vals: Values) -> models.Model:
        photos = vals.pop("photo_ids", [])
        receipt = trusted(self.sudo()).create(vals)
        trusted(receipt.photo_ids).create([{"entry_id": receipt.id, "file": p} for p in photos])
        return receipt

    def _check_entry(self, entry: Values, machine: models.Model) -> None:
        _, photos = self.env._, entry.get("photos") or []
        if entry.get("kind") not in Delivery.KINDS:
            raise UserError(_("The server could not read it."))
        if not machine:
            raise UserError(_("No machine of your company has this label."))
        if len(photos) > MAX_PHOTOS or any(len(p) > MAX_PHOTO_BYTES * 4 / 3 for p in photos):
            raise UserError(_("An entry can have %s photos of 2 MB at most.", MAX_PHOTOS))
        if len(json.dumps(entry["values"], ensure_ascii=False)) > MAX_TEXT:
            raise UserError(_("Its text is too long."))

    @api.model
    def _line_taken_for(self, asked_line: int) -> int | bool:
        """Where the user's earlier entries for this line have gone."""
        domain = [("asked_line", "=", asked_line), ("author_id", "=", self.env.uid)]
        # sudo: as above.
        line_id: int | bool = self.sudo().search(domain, limit=1).line_id.id
        return line_id

    def _tell_planners(self) -> None:
        texts = defaultdict(list)
        for receipt in self.sorted("id").filtered(lambda r: r.remark and r.equipment_id):
            texts[receipt.equipment_id._risk_as_system()].append(receipt)
        for machine, receipts in texts.items():
            _ = machine.env._
            kept = sum(not receipt.counts for receipt in receipts)
            note = [
                *dict.fromkeys(receipt.remark for receipt in receipts),
                _("Entries that do not count, and are only kept: %s.", kept),
                _("See Maintenance > Phone Entries."),
            ]
            machine._risk_tell_planner(
                machine,
                "maintenance_risk_field.activity_phone_entry",
                _("Entries from a phone need a look"),
                "\n".join(note),
            )


class MaintenanceRiskPhonePhoto(models.Model):
    _name = "maintenance.risk.phone.photo"
    _inherit = ["maintenance.risk.kept"]
    _description = "Photo of a Phone Entry"

    entry_id = fields.Many2one(
        "maintenance.risk.phone.entry", required=True, readonly=True, index=True, ondelete="cascade"
    )
    company_id = fields.Many2one(related="entry_id.company_id")
    # Not an image field, which would refuse what it cannot read.
    file = fields.Binary("Photo", readonly=True)


def _made_at(entry: Values, clock: Any, now: datetime) -> phones.MadeAt:
    try:
        before = phones.Contact(*map(from_clock, entry["contact"]))
        if planning.recorded_day_fault(before.server.date(), now.date(), None) == "too_old":
            return phones.MadeAt(now, False)
        contact = phones.Contact(from_clock(clock), now)
        return phones.made_at(from_clock(entry["clock"]), before, contact)
    except (KeyError, TypeError, ValueError, OverflowError):
        return phones.MadeAt(now, False)


def _photos_of(entry: Values) -> list[str]:
    photos = entry.get("photos")
    return [p for p in photos if _is_base64(p)] if isinstance(photos, list) else []


def _is_base64(text: Any) -> bool:
    try:
        return bool(base64.b64decode(text, validate=True))
    except (TypeError, ValueError):
        return False


def _storable(value: Any) -> Any:
    """PostgreSQL stores no NUL, no half of a surrogate pair and no NaN."""
    if isinstance(value, dict):
        return {_storable(key): _storable(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_storable(item) for item in value]
    if isinstance(value, str):
        return value.replace("\0", "").encode(errors="replace").decode()
    return str(value) if isinstance(value, float) and not math.isfinite(value) else value
