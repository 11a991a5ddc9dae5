from collections.abc import Sequence
from datetime import date, timedelta

from odoo import models

from risk_management import planning


class MaintenanceRiskPlanner(models.AbstractModel):
    _inherit = "maintenance.risk.planner"

    def _plan(self, machine_ids: Sequence[int]) -> None:
        """A shutdown's requests end with its last day, whether or not anyone closes it."""
        # sudo: as all planning is.
        stops = (
            self.env["maintenance.request"]
            .sudo()
            .search(
                [
                    ("equipment_id", "in", list(machine_ids)),
                    ("risk_shutdown_id", "!=", False),
                    ("risk_origin", "=", False),
                    ("risk_state", "=", "open"),
                ]
            )
        )
        stops.risk_shutdown_id.filtered(lambda shutdown: not shutdown._is_live())._keep_stops()
        super()._plan(machine_ids)

    def _arrange_jobs(
        self, machines: models.Model, jobs: dict[int, list[planning.Job]]
    ) -> dict[int, list[date]]:
        """Holds the work in a shutdown's scope for that shutdown, until the day after it."""
        revisits: dict[int, list[date]] = super()._arrange_jobs(machines, jobs)
        items = self.env["maintenance.risk.shutdown.item"]
        items.search(
            [("equipment_id", "in", machines.ids), ("shutdown_id.state", "=", "planned")]
        ).filtered(
            lambda i: (
                i.equipment_id not in i.shutdown_id._machines()
                or i.equipment_id._risk_company() != i.company_id
            )
        ).unlink()
        for machine in machines:
            shutdowns = machine.risk_shutdown_ids.filtered(
                lambda s, m=machine: s._is_live() and s.company_id == m._risk_company()
            )
            if shutdowns:
                jobs[machine.id] = machine._risk_hold_for(shutdowns, jobs[machine.id])
                ends = [day + timedelta(days=1) for day in shutdowns.mapped("ends_on")]
                revisits[machine.id] = [*revisits.get(machine.id, ()), *ends]
        return revisits
