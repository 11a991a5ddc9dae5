from datetime import datetime
from typing import Any

from odoo import fields, models
from odoo.addons.maintenance_risk.leave import trusted
from odoo.addons.maintenance_risk.vocabulary import TECHNICIAN, Values

from risk_management.reliability import running, usage
from risk_management.reliability.availability import History
from risk_management.reliability.stops import Stop

from ...history_changes import changing_history

HISTORY_FIELDS = {
    "company_id",
    "risk_hourly_rate",
    "risk_hours_per_day",
    "risk_recorded_from",
    "scrap_date",
}


class MaintenanceEquipment(models.Model):
    _inherit = "maintenance.equipment"

    risk_hours_per_day = fields.Float(
        "Runs Hours a Day",
        tracking=True,
        help="On average, over every day of the week. A change counts from now on. Meter readings "
        "take its place.",
    )
    risk_earlier_rates = fields.Json(
        "Earlier Hours a Day", readonly=True, help="Each with the moment until which it held."
    )
    risk_hourly_rate = fields.Float(
        "Cost of an Hour's Downtime", groups=TECHNICIAN, help="In the company's currency."
    )
    risk_recorded_from = fields.Date(
        "Failures Recorded Since",
        required=True,
        default=lambda self: self.env.company._risk_policy()._today(),
        copy=False,
        help="From this day, time with no recorded stop counts as running time.",
    )
    risk_reading_ids = fields.One2many(
        "maintenance.risk.meter.reading", "equipment_id", "Meter Readings", groups=TECHNICIAN
    )
    # A field, so that the stops of many machines are read in one query.
    risk_stop_ids = fields.One2many(
        "maintenance.request",
        "equipment_id",
        "Stops",
        domain=[("risk_stopped_at", "!=", False), ("risk_state", "!=", "cancelled")],
        readonly=True,
        groups="base.group_system",
    )

    risk_untimed_failure_ids = fields.One2many(
        "maintenance.request",
        "equipment_id",
        "Failures Without Times",
        domain=[("risk_is_failure", "=", True), ("risk_stopped_at", "=", False)],
        readonly=True,
        groups="base.group_system",
    )

    _risk_sensible_usage = models.Constraint(
        "check(risk_hours_per_day BETWEEN 0 AND 24 AND risk_hourly_rate >= 0)",
        "A machine runs 0 to 24 hours a day, and the cost of downtime cannot be negative.",
    )

    def write(self, vals: Values) -> Any:
        if not vals.keys() & HISTORY_FIELDS:
            return super().write(vals)
        with changing_history(self.env) as machine_ids:
            machine_ids.update(self.ids)
            before = {machine: machine.risk_hours_per_day for machine in self}
            result = super().write(vals)
            for machine, per_day in before.items():
                if per_day and per_day != machine.risk_hours_per_day:
                    ended = [str(fields.Datetime.now()), per_day]
                    trusted(machine).risk_earlier_rates = [
                        *(machine.risk_earlier_rates or ()),
                        ended,
                    ]
        return result

    def _risk_history_changed(self) -> None:
        """Runs as the superuser, once, after a change to failures, stops, readings or usage."""

    def _risk_history_requests(self, domain: list[Any]) -> models.Model:
        # sudo: figures must count every request, also those that the reader may not open.
        requests = self.env["maintenance.request"].sudo()
        return requests.search(
            [("equipment_id", "=", self.id), ("risk_state", "!=", "cancelled"), *domain]
        )

    def _risk_stops(self) -> list[Stop]:
        now = fields.Datetime.now()
        # sudo: as above.
        return [request._risk_stop(now) for request in self.sudo().risk_stop_ids]

    def _risk_is_stopped(self) -> bool:
        # sudo: as above.
        return any(not request.risk_restarted_at for request in self.sudo().risk_stop_ids)

    def _risk_untimed_failures(self) -> list[datetime]:
        # sudo: as above.
        return list(self.sudo().risk_untimed_failure_ids.mapped("risk_failed_at"))

    def _risk_history(self) -> History:
        return History(self._risk_stops(), self._risk_untimed_failures())

    def _risk_usage(self, unit: str) -> usage.Usage | None:
        """Operating hours ("h") or kilometres ("km") over time; None if nothing tells."""
        # sudo: as for the requests above.
        readings = self.sudo().risk_reading_ids.filtered(lambda reading: reading.unit == unit)
        plain = [reading._reading() for reading in readings]
        if unit == "h" and self.risk_hours_per_day:
            return self._risk_hours_run(plain, self._risk_stops())
        return running.metered(plain, None)

    def _risk_hours_run(
        self, readings: list[usage.Reading], stops: list[Stop]
    ) -> usage.Usage | None:
        schedule = self._risk_schedule(stops) if self.risk_hours_per_day else None
        return running.metered(readings, schedule)

    def _risk_schedule(self, stops: list[Stop]) -> usage.Usage:
        earlier = [
            running.EarlierRate(datetime.fromisoformat(until), per_day)
            for until, per_day in self.risk_earlier_rates or ()
        ]
        origin = self._risk_policy()._start_of_day(self.risk_commissioned_on or self.effective_date)
        return running.scheduled(self.risk_hours_per_day, earlier, origin, stops)
