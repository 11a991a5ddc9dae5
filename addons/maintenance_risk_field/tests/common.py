from datetime import datetime, timedelta
from uuid import uuid4

from odoo import fields
from odoo.addons.maintenance_risk.tests.common import RiskCase

from ..deliveries import ANSWER, to_clock


class Phone:
    """Makes entries as the page does. `clock_error` is how far its clock is ahead."""

    def __init__(self, case, user):
        self.env, self.clock_error, self.waiting = case.env(user=user), timedelta(), []
        self.sync()

    def clock(self):
        return to_clock(fields.Datetime.now() + self.clock_error)

    def sync(self, *machine_ids, again=False):
        """Returns whether each entry counts. With `again`, the reply is lost."""
        self.env.invalidate_all()
        taken = self.env["maintenance.risk.phone.entry"]._receive(self.clock(), self.waiting)
        outcomes = [taken.get(entry["key"], {}).get("counts") for entry in self.waiting]
        self.remarks = " ".join(filter(None, (outcome["remark"] for outcome in taken.values())))
        if not again:
            self.waiting = [entry for entry in self.waiting if entry["key"] not in taken]
            self.work = self.env["maintenance.risk.phone.work"]._gather(machine_ids)
            self.contact = [self.clock(), self.work["clock"]]
        return outcomes

    def enter(self, kind, values, photos=(), **more):
        order = self.work["orders"][0] if self.work["orders"] else {}
        self.waiting.append(
            {
                "key": uuid4().hex,
                "user": self.env.uid,
                "clock": self.clock(),
                "contact": self.contact,
                "kind": kind,
                "values": values,
                "photos": [photo.decode() for photo in photos],
                "summary": str(values),
                "machine": order.get("machine"),
                "order": order.get("id"),
                "stamp": order.get("stamp"),
                **more,
            }
        )

    def answer(self, place=0, photos=(), **values):
        line = self.work["orders"][0]["lines"][place]
        line.update(values)
        whole = {name: line[name] for name in ANSWER}
        self.enter("answer", values, photos, line=line["id"], seen=line["seen"], whole=whole)


class FieldCase(RiskCase):
    """A weak point in zone 3 with one check, due today, and the technician's phone."""

    def setUp(self):
        super().setUp()
        self.mate = self.user("technician", "mate")
        self.team.member_ids = self.technician | self.mate
        self.point = self.add_point({"name": "Weld"}, zone=3)
        self.task, self.order = self.point.task_ids, self.open_orders()
        self.line = self.order.risk_line_ids
        self.phone = Phone(self, self.technician)

    def told(self):
        return self.machine.sudo().activity_search(["maintenance_risk_field.activity_phone_entry"])

    def kept(self):
        return self.planning["maintenance.risk.phone.entry"].search([("counts", "=", False)])


def at(text):
    return datetime.fromisoformat(text)
