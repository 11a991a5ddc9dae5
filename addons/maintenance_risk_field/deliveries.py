"""Carries out one entry from a phone, with its author's own rights."""

import textwrap
from base64 import b64decode
from datetime import datetime, timedelta
from typing import Any

from odoo import api, models
from odoo.addons.maintenance_risk.dates import entry_day
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.models.orders.maintenance_request_state import REQUESTED_ON
from odoo.addons.maintenance_risk.vocabulary import Values
from odoo.exceptions import UserError
from odoo.tools import plaintext2html

from risk_management.planning.phones import is_nearer_limit, outweighs

# The models of add-ons that may not be installed.
METER, REPORT = "maintenance.risk.meter.reading", "maintenance.risk.incident.report"
ANSWER = ("result", "severity", "reading", "has_reading", "note", "reason_required")
TITLE_LENGTH = 80
EPOCH = datetime(1970, 1, 1)


def to_clock(moment: datetime) -> int:
    """As JavaScript counts: in milliseconds."""
    return (moment - EPOCH) // timedelta(milliseconds=1)


def from_clock(clock: float) -> datetime:
    return EPOCH + timedelta(seconds=clock // 1000)


def order_stamp(order: models.Model) -> str:
    return f"{order._risk_scheduled_on()} {order.risk_assignee_id.id}"


def _gravity(answer: Any) -> str | None:
    found = answer["result"] == "finding"
    return (answer["severity"] or "repair") if found else answer["result"] or None


def _is_graver(answer: Values, line: models.Model) -> bool:
    if _gravity(answer) != _gravity(line) or not line.has_reading:
        return outweighs(_gravity(answer), _gravity(line))
    return _has_worse_reading(answer, line)


def _has_worse_reading(answer: Values, line: models.Model) -> bool:
    if not (answer["has_reading"] and line.has_reading):
        return bool(answer["has_reading"])
    lower, upper = (
        line[f"reading_{side}"] if line.reading_check in (side, "range") else None
        for side in ("min", "max")
    )
    return is_nearer_limit(answer["reading"], line.reading, lower, upper)


class Delivery:
    """Each method is a kind of entry. One that cannot count raises, and is then kept as it came."""

    KINDS = ("answer", "sign", "repair", "meter", "fault", "incident")

    def __init__(self, env: api.Environment, entry: Values, moment: datetime) -> None:
        self.env, self.entry, self.moment = env, entry, moment
        self.values: Values = entry["values"]
        self.photos: list[str] = entry.get("photos") or []
        self.machine = env["maintenance.equipment"].browse(entry["machine"])
        self.order = env["maintenance.request"].browse(entry.get("order")).exists()
        self.line = env["maintenance.risk.line"]
        # What the planner should know, though the entry counts.
        self.remarks: list[str] = []

    def answer(self) -> None:
        """`values` is what the entry changed, and `whole` the answer as its author then saw it."""
        _, lines = self.env._, self.line
        followed = self.env["maintenance.risk.phone.entry"]._line_taken_for(self.entry["line"])
        line = lines.browse(followed or self.entry["line"]).exists()
        whole = {name: self.entry["whole"][name] for name in ANSWER}
        vals = {name: self.values[name] for name in self.values.keys() & {*ANSWER, "photo"}}
        in_conflict = not (line and self._is_free(line, bool(followed)))
        if in_conflict:
            line, vals = self._in_conflict(line, whole)
        elif not followed and order_stamp(line.sudo().request_id) != self.entry.get("stamp"):
            self.remarks.append(_("Its day or its assignee had been changed meanwhile."))
        line._check_may_answer()
        for changes in filter(None, [vals, *({"photo": photo} for photo in self.photos)]):
            line._take_answer(changes)
        if in_conflict and vals and line.result:
            # sudo: the answer that stands is this user's, so their further entries count too.
            trusted(line.sudo()).answered_by_id = self.env.uid
        self.line = line

    def _is_free(self, line: models.Model, followed: bool) -> bool:
        """Whether the entry overwrites nothing that its author has not seen."""
        # sudo: an assignee with no role cannot read entries.
        own, user = line.sudo(), self.env.user
        last = own.entry_ids[-1:]
        if followed and own.answered_by_id == last.author_id == user and last.received_at:
            return True
        unseen = self._unseen(own, self.entry["seen"]["entry"])
        return bool(own.state == "open" and not (own.result and unseen))

    def _unseen(self, lines: models.Model, last_seen: int) -> models.Model:
        """What has been entered since the phone fetched the lines, other than on it."""
        return lines.entry_ids.filtered(
            lambda entry: (
                entry.id > last_seen
                and not (entry.received_at and entry.author_id == self.env.user)
            )
        )

    def _in_conflict(self, line: models.Model, whole: Values) -> tuple[models.Model, Values]:
        """Where the answer goes now, and what of it."""
        _, seen = self.env._, self.entry["seen"]
        # sudo: to find the line. Answering it takes the user's own rights.
        same_work = [("task_id", "=", seen["task"]), ("work_key", "=", seen["work"])]
        lines = line.sudo().search(same_work, order="id desc", limit=10)
        waiting = lines.filtered(lambda other: other.state == "open" and not other.result)
        if waiting and str(waiting.task_id.last_done_on or "") == seen["last_done"]:
            self.remarks.append(
                _(
                    "Its order had been cancelled or changed meanwhile, so it counts on %s.",
                    waiting.request_id.risk_number,
                )
            )
            return waiting.with_env(self.env), whole
        line = line or lines.filtered("result")[:1].with_env(self.env)
        if not line:
            raise UserError(_("This check is no longer in the plan."))
        other = line.sudo()
        why = (
            _("%s had answered it meanwhile.", other.answered_by)
            if other.result
            else _("Its order had been cancelled meanwhile.")
        )
        if _is_graver(whole, other):
            self.remarks.append(f"{why} {_('The graver answer stands, and both are recorded.')}")
            # What the other person measured or wrote stays, unless this answer has worse.
            empty = ("note",) * (not whole["note"])
            empty += ANSWER[2:4] * (not _has_worse_reading(whole, other))
            return line, {name: value for name, value in whole.items() if name not in empty}
        if not self.photos:
            raise UserError(why)
        self.remarks.append(why)
        return line, {}

    def _existing_order(self) -> models.Model:
        if not self.order:
            raise UserError(self.env._("Its order no longer exists."))
        return self.order

    def sign(self) -> None:
        order = self._existing_order()
        order._risk_check_may_sign()
        # sudo: as in `_is_free`.
        if "seen" in self.values and self._unseen(order.sudo().risk_line_ids, self.values["seen"]):
            raise UserError(self.env._("Its answers had changed meanwhile. Look, and sign again."))
        order.action_risk_sign(self.photos[0] if self.photos else False)

    def repair(self) -> None:
        order = self._existing_order()
        if order.risk_origin == "inspection" or order.risk_state != "open":
            raise UserError(self.env._("Its order had been closed or cancelled meanwhile."))
        done = {"risk_work_done": self._text(), "risk_done_on": entry_day(self.machine)}
        order.write({**done, **order._risk_state_values("done")})
        self._attach(order)

    def meter(self) -> None:
        read = {"unit": self.values["unit"], "value": self.values["value"]}
        self.env[METER].create({**read, "equipment_id": self.machine.id, "read_at": self.moment})

    def fault(self) -> None:
        text, user = self._text(), self.env.user
        # Superuser: an operator may report a fault on a machine that they cannot open.
        machine = self.machine._risk_as_system()
        team = machine._risk_team()
        if not team:
            raise UserError(self.env._("The machine has no maintenance team."))
        request = machine.env["maintenance.request"].create(
            {
                **machine._prepare_risk_request(team),
                "name": textwrap.shorten(text, TITLE_LENGTH, placeholder="…")
                or text[:TITLE_LENGTH],
                "description": plaintext2html(text),
                "maintenance_type": "corrective",
                REQUESTED_ON: entry_day(machine),
            }
        )
        request._risk_set_owner(user.with_env(machine.env))
        moment = machine._risk_policy()._moment_words(self.moment)
        words = machine.env._("Reported by %(name)s, %(moment)s.", name=user.name, moment=moment)
        self._attach(request, words)

    def incident(self) -> None:
        report = {
            "machine_id": self.machine.id,
            "description": self._text(),
            "occurred_at": self.moment,
            "harm_reported": bool(self.values.get("harm")),
            "photo": self.photos[0] if self.photos else False,
        }
        self.env[REPORT].create(report).action_send()

    def _text(self) -> str:
        if not (text := self.values["text"].strip()):
            raise UserError(self.env._("The entry has no text."))
        return str(text)

    def _attach(self, request: models.Model, words: str = "") -> None:
        files = [(f"photo-{n}.jpg", b64decode(photo)) for n, photo in enumerate(self.photos, 1)]
        if words or files:
            request.message_post(
                body=words, attachments=files, author_id=self.env.user.partner_id.id
            )
