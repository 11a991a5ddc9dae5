from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from odoo import api, models

from risk_management import planning

from ...vocabulary import Values, date_words, zone_number

ROWS_SHOWN = 8
DUE = {"overdue": "<", "due": "="}


class Call(NamedTuple):
    """Something that needs action today. `figure` tells `open_records` what to show."""

    what: str
    machine: models.Model
    zone: str | bool
    since: date
    figure: tuple[str, int]
    stops: bool = False


class MaintenanceRiskBoard(models.AbstractModel):
    """What needs action today, in order of risk. It is read from obligations, never from orders."""

    _inherit = "maintenance.risk.board"

    @api.model
    def read_board(self) -> Values:
        today = self._today()
        calls = sorted(
            self._calls(today, ROWS_SHOWN + 1),
            key=lambda c: planning.urgency(c.stops, zone_number(c.zone), (today - c.since).days),
        )
        rows = [
            {
                "what": call.what,
                "machine": call.machine.name,
                "zone": call.zone,
                "when": self._when(call, today),
                "is_late": call.stops or call.since < today,
                "figure": call.figure,
            }
            for call in calls[:ROWS_SHOWN]
        ]
        return {**super().read_board(), "today": {"rows": rows, "more": len(calls) > ROWS_SHOWN}}

    def _when(self, call: Call, today: date) -> str:
        if call.stops:
            return str(self.env._("Must not run"))
        if call.since < today:
            # A row may stand for several checks, and a risk has no deadline.
            return str(self.env._("Since %s", date_words(self.env, call.since)))
        return str(self.env._("Today"))

    def _calls(self, today: date, limit: int) -> Iterator[Call]:
        """The most urgent of each kind."""
        _ = self.env._
        stops = ("severity", "=", "stop")
        for domain in ([stops], ["!", stops, ("deadline", "<=", today)]):
            for finding in self.env["maintenance.risk.finding"].search(
                [("state", "=", "open"), *domain],
                order="zone desc NULLS LAST, deadline, id",
                limit=limit,
            ):
                yield Call(
                    _("Repair: %s", finding.display_name),
                    finding.equipment_id,
                    finding.zone,
                    finding.deadline,
                    ("finding", finding.id),
                    finding.severity == "stop",
                )
        for part, operator in DUE.items():
            for machine, zone, due_on, count in self.env["maintenance.risk.task"]._read_group(
                [("due_on", operator, today)],
                ["equipment_id"],
                ["zone:max", "due_on:min", "__count"],
                order="zone:max desc nulls last, due_on:min",
                limit=limit,
            ):
                what = _("1 check is due") if count == 1 else _("%s checks are due", count)
                yield Call(what, machine, zone, due_on, (part, machine.id))
        points = self.env["maintenance.risk.weak.point"]
        for point in points.search(
            points._to_reduce_domain(today), order="score desc NULLS LAST, id", limit=limit
        ):
            what = _("Reduce the risk at %s", point.display_name)
            # sudo: only the day of the approval, which technicians cannot open.
            since = point.sudo()._approved_on() or today
            yield Call(what, point.equipment_id, point.zone, since, ("point", point.id))

    @api.model
    def open_records(self, part: str, key: str | int | bool, month: int = 0) -> Values:
        if part in DUE:
            domain = [("equipment_id", "=", key), ("due_on", DUE[part], self._today())]
            return dict(self._action("maintenance_risk.task_action", domain))
        if model := {"finding": "finding", "point": "weak.point"}.get(part):
            for record in self.env[f"maintenance.risk.{model}"].search([("id", "=", key)]):
                return dict(record.get_formview_action())
        return dict(super().open_records(part, key, month))
