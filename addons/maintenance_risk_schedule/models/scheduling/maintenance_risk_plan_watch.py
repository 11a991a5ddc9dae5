from collections.abc import Iterator
from contextlib import contextmanager

from odoo import models
from odoo.tools import SQL


class MaintenanceRiskPlanWatch(models.AbstractModel):
    _inherit = "maintenance.risk.plan.watch"

    def _shared_rows(self) -> list[SQL]:
        """The length of a team's shift bounds its orders."""
        return [
            *super()._shared_rows(),
            SQL(
                """SELECT (t.id, t.risk_reserve_percent, c.flexible_hours, c.hours_per_day,
                           a.week_type, a.dayofweek, a.day_period, a.hour_from, a.hour_to)::text
                     FROM maintenance_team t JOIN resource_calendar c ON c.id = t.risk_calendar_id
                LEFT JOIN resource_calendar_attendance a ON a.calendar_id = c.id"""
            ),
        ]

    @contextmanager
    def _keeping_stamps(self, machines: models.Model) -> Iterator[None]:
        """No plan rests on where scheduling puts an order, so one that was current stays so."""
        current = self.env.execute_query(
            SQL(
                """SELECT m.id FROM maintenance_equipment m JOIN (%s) now
                       ON (now.equipment_id, now.digest) = (m.id, m.risk_plan_digest)""",
                self._digests(SQL("equipment_id = ANY(%s)", machines.ids)),
            )
        )
        yield
        self.env.cr.execute(
            SQL(
                """UPDATE maintenance_equipment m SET risk_plan_digest = now.digest
                     FROM (%s) now WHERE m.id = now.equipment_id""",
                self._digests(SQL("equipment_id = ANY(%s)", [id_ for (id_,) in current])),
            )
        )
        machines.invalidate_recordset(["risk_plan_digest"])
