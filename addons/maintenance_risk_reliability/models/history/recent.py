"""What the figures of some periods rest on, read for many machines at once and no further back."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime

from odoo import fields, models
from odoo.fields import Domain
from odoo.tools import SQL

from risk_management.reliability.availability import History
from risk_management.reliability.usage import RECENT, Reading, Usage

STOP_FIELDS = [
    *("equipment_id", "risk_failed_at", "risk_planned_work"),
    *("risk_restarted_at", "risk_stopped_at", "risk_waiting_hours"),
]


def histories_since(
    machines: models.Model, since: datetime
) -> Iterator[tuple[models.Model, History, Usage | None]]:
    """Each machine with its history and its operating hours, which are right from `since` on."""
    now, readings = fields.Datetime.now(), _readings(machines, since)
    stopped = Domain("risk_stopped_at", "!=", False)
    lasting = Domain("risk_restarted_at", "=", False) | Domain("risk_restarted_at", ">=", since)
    entries = _requests(machines, (stopped & lasting) | Domain("risk_failed_at", ">=", since))
    # A stop from before is one with those that it overlaps, however far back they go.
    early = [
        machine.id
        for machine, own in entries.items()
        if any(request.risk_stopped_at and request.risk_stopped_at < since for request in own)
    ]
    entries.update(
        _requests(machines.browse(early), stopped | Domain("risk_failed_at", ">=", since))
    )
    for machine in machines:
        own = entries.get(machine, ())
        stops = [request._risk_stop(now) for request in own if request.risk_stopped_at]
        untimed = [request.risk_failed_at for request in own if not request.risk_stopped_at]
        yield machine, History(stops, untimed), machine._risk_hours_run(readings[machine.id], stops)


def _requests(machines: models.Model, domain: Domain) -> dict[models.Model, models.Model]:
    # sudo: figures must count every request, also those that the reader may not open.
    requests = machines.env["maintenance.request"].sudo()
    own = Domain("equipment_id", "in", machines.ids) & Domain("risk_state", "!=", "cancelled")
    return dict(requests.search_fetch(own & domain, STOP_FIELDS).grouped("equipment_id"))


def _readings(machines: models.Model, since: datetime) -> dict[int, list[Reading]]:
    """Of the older readings of one meter, the first tells all that is needed: its usual rate."""
    machines.env["maintenance.risk.meter.reading"].flush_model()
    meter = SQL("maintenance_risk_meter_reading WHERE equipment_id = m.id AND unit = 'h'")
    query = SQL(
        """SELECT m.id, r.* FROM unnest(%(ids)s::int[]) m (id),
           LATERAL (SELECT min(read_at) AS first, max(read_at) AS last,
                           bool_or(new_meter) AS renewed
                      FROM %(meter)s) span,
           LATERAL (SELECT max(read_at) AS moment FROM %(meter)s
                       AND read_at <= least(%(since)s, span.last - %(recent)s)) cut,
           LATERAL (SELECT read_at, value::float, new_meter IS TRUE FROM %(meter)s
                       AND (span.renewed OR read_at = span.first
                            OR read_at >= coalesce(cut.moment, span.first))
                  ORDER BY id DESC) r""",
        ids=machines.ids,
        meter=meter,
        since=since,
        recent=RECENT,
    )
    readings = defaultdict(list)
    for machine_id, *reading in machines.env.execute_query(query):
        readings[machine_id].append(Reading(*reading))
    return readings
