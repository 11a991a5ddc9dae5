from datetime import date, timedelta
from typing import Any

from odoo import fields, models
from odoo.addons.maintenance_risk.vocabulary import TECHNICIAN, Values, date_words, label_of
from odoo.fields import Domain
from odoo.tools import html2plaintext

from ..deliveries import METER, REPORT, order_stamp, to_clock

COMING_DAYS = 7
MAX_ORDERS = 200
MAX_SCANNED = 10
LINE_FIELDS = [
    "assembly_path",
    "background",
    "has_reading",
    "history",
    "instructions",
    "kind",
    "method",
    "name",
    "note",
    "reading",
    "reading_check",
    "reading_max",
    "reading_min",
    "reading_unit",
    "reason",
    "reason_required",
    "result",
    "severity",
    "weak_point_name",
    "zone",
]


class MaintenanceRiskPhoneWork(models.AbstractModel):
    """All that a phone needs to work offline, in one answer. It stores nothing."""

    _name = "maintenance.risk.phone.work"
    _description = "Work for a Phone"

    def _gather(self, machine_ids: Any, only_order: Any = None) -> Values:
        """`only_order` lets a phone with nothing yet show that one at once, and the rest after."""
        user, today = self.env.user, self.env.company._risk_policy()._today()
        scanned = self._scanned(machine_ids)
        is_part = type(only_order) is int and 0 < only_order < 2**31
        only = Domain("id", "=", only_order) if is_part else Domain.TRUE
        mine = self._open_orders(self._mine_domain(today) & only)
        # sudo: the user's own searches found them, and Odoo would check each again, slowly.
        orders = (mine | self._open_orders(Domain("equipment_id", "in", scanned.ids))).sudo()
        lines = orders.risk_line_ids.with_env(self.env)
        values = {line["id"]: line for line in lines.read(LINE_FIELDS)}
        # sudo: only the ids by which the server later tells what has changed meanwhile.
        for line in lines.sudo():
            values[line.id]["seen"] = {
                "task": line.task_id.id,
                "work": line.work_key,
                "last_done": str(line.task_id.last_done_on or ""),
                "entry": max(line.entry_ids.ids, default=0),
            }
        is_technician = user.has_group(TECHNICIAN)
        return {
            "user": {"id": user.id, "name": user.name},
            "clock": to_clock(fields.Datetime.now()),
            "as_of": self.env.company._risk_policy()._moment_words(fields.Datetime.now()),
            "is_part": is_part,
            "cut_short": len(mine) == MAX_ORDERS,
            "reports": {
                "meter": METER in self.env and is_technician,
                "incident": REPORT in self.env,
            },
            "orders": [self._order_values(order, order.id in mine.ids, values) for order in orders],
            "machines": self._machines(scanned | orders.equipment_id, is_technician),
        }

    def _scanned(self, machine_ids: Any, archived_too: bool = False) -> models.Model:
        ids = machine_ids[:MAX_SCANNED] if isinstance(machine_ids, list | tuple) else []
        # sudo: any employee who stands at one of the company's machines may learn its name, and
        # that it must not run.
        return (
            self.env["maintenance.equipment"]
            .sudo()
            .with_context(active_test=not archived_too)
            .search(
                [
                    ("id", "in", [id_ for id_ in ids if type(id_) is int and 0 < id_ < 2**31]),
                    ("company_id", "in", [*self.env.companies.ids, False]),
                ]
            )
        )

    def _mine_domain(self, today: date) -> Domain:
        uid, policy = self.env.uid, self.env.company._risk_policy()
        end = policy._start_of_day(today + timedelta(days=COMING_DAYS + 1))
        soon = Domain("schedule_date", "<", end) | Domain("schedule_date", "=", False)
        soon |= Domain("risk_lateness", "=", "overdue") | Domain("risk_origin", "=", "finding")
        in_team = Domain("maintenance_team_id.member_ids", "in", [uid])
        mine = Domain("risk_assignee_id", "=", uid) | (
            Domain("risk_assignee_id", "=", False) & in_team
        )
        if not self.env.user.has_group(TECHNICIAN):
            return soon & mine
        return (soon & mine) | (in_team & Domain("risk_signature_ids", "!=", False))

    def _open_orders(self, domain: Domain) -> models.Model:
        fault = Domain("maintenance_type", "=", "corrective") & Domain("equipment_id", "!=", False)
        domain &= (Domain("risk_origin", "!=", False) | fault) & Domain("risk_state", "=", "open")
        return self.env["maintenance.request"].search(
            domain, order="schedule_date, priority desc, id", limit=MAX_ORDERS
        )

    def _order_values(self, order: models.Model, is_mine: bool, lines: dict[int, Values]) -> Values:
        signers = order._risk_standing_signatures().author_id
        return {
            "id": order.id,
            "number": order.risk_number or "",
            "name": order.name,
            "machine": order.equipment_id.id,
            "mine": is_mine,
            "day": date_words(self.env, order._risk_scheduled_on()),
            "overdue": order.risk_lateness == "overdue",
            "stamp": order_stamp(order),
            "description": order.risk_origin != "inspection"
            and html2plaintext(order.description or ""),
            "lines": [lines[line_id] for line_id in order.risk_line_ids.sorted().ids],
            "signed": order.risk_signed,
            "signers": signers.ids,
            "signatures_needed": order._risk_signatures_needed(),
        }

    def _machines(self, machines: models.Model, with_findings: bool) -> dict[int, Values]:
        """Runs with sudo, so it is told what the user may see."""
        meters = self._meters(machines) if with_findings and METER in self.env else {}
        return {
            machine.id: {
                "name": machine.display_name,
                "warning": machine.risk_stop_warning,
                "meters": meters.get(machine.id, {}),
                "findings": [
                    {
                        "id": finding.id,
                        "name": finding.display_name,
                        "severity": label_of(finding, "severity"),
                        "note": finding.note,
                        "deadline": date_words(self.env, finding.deadline),
                    }
                    for finding in (machine.risk_open_finding_ids if with_findings else ())
                ],
            }
            for machine in machines
        }

    def _meters(self, machines: models.Model) -> dict[int, dict[str, float]]:
        self.env[METER].flush_model()
        self.env.cr.execute(
            """SELECT DISTINCT ON (equipment_id, unit) equipment_id, unit, value::float
                 FROM maintenance_risk_meter_reading WHERE equipment_id = ANY(%s)
             ORDER BY equipment_id, unit, read_at DESC, new_meter DESC, id DESC""",
            [machines.ids],
        )
        meters: dict[int, dict[str, float]] = {}
        for machine_id, unit, value in self.env.cr.fetchall():
            meters.setdefault(machine_id, {})[unit] = value
        return meters
