"""Keeps an order open for each open finding, and for each risk that must be reduced."""

from odoo import models

from ...changes import store_changes
from ...leave import trusted
from .gathering import Gathering
from .inspections import withdrawal_words


class Repairs:
    def __init__(self, gathering: Gathering, author: models.Model) -> None:
        self.gathering, self.author = gathering, author
        self.teamless_ids: set[int] = set()
        self.unsettled_ids: set[int] = set()

    def update(self, points: models.Model) -> None:
        for finding in self.gathering.of_machines(
            "maintenance.risk.finding", [("state", "=", "open")]
        ):
            finding._set_deadline(only_sooner=True)
            if not finding._keep_repair():
                self.teamless_ids.add(finding.equipment_id.id)
        self.gathering.of_machines("maintenance.risk.deferral", [("state", "=", "asked")])._lapse()
        requests = self.gathering.requests
        domain = requests._risk_open_domain("reduction")
        existing = self.gathering.of_machines(requests._name, domain).grouped("risk_weak_point_id")
        for point in points:
            self._update_reduction(point, existing.get(point, requests))

    def _update_reduction(self, point: models.Model, waiting: models.Model) -> None:
        """One that was carried out is not raised again; one that was cancelled or deleted is."""
        needed = point._standing() == "open"
        spare = waiting.sorted(lambda order: (not order.risk_touched, order.id))[needed:]
        if spare:
            spare._risk_unused()._risk_cancel(withdrawal_words(point.equipment_id))
        carried_out = point.reduction_raised and point.reduction_id.risk_state == "done"
        if not needed:
            if point.reduction_raised:
                point._log_if_off_the_board(self.author)
            store_changes(point, {"reduction_raised": False})
        elif not carried_out and (order := waiting - spare or self._raise_reduction(point)):
            store_changes(point, {"reduction_raised": True, "reduction_id": order.id})

    def _raise_reduction(self, point: models.Model) -> models.Model:
        requests, machine = self.gathering.requests, point.equipment_id
        team = machine._risk_team()
        if not team:
            self.teamless_ids.add(machine.id)
            return requests
        order = trusted(requests).create(point._prepare_reduction(team))
        if order._risk_is_stop():
            # It came too late for this pass to pull tasks in.
            self.unsettled_ids.add(machine.id)
        return order
