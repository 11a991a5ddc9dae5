from itertools import pairwise
from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.dates import check_recorded_moment
from odoo.addons.maintenance_risk.vocabulary import CLOCK_SLACK, Values, date_words
from odoo.exceptions import ValidationError

from risk_management.reliability import usage

from ...history_changes import changing_history

METER_UNITS = [("h", "Operating hours"), ("km", "Kilometres")]


class MaintenanceRiskMeterReading(models.Model):
    _name = "maintenance.risk.meter.reading"
    _description = "Meter Reading"
    _order = "read_at desc, new_meter desc, id desc"
    _rec_name = "equipment_id"

    equipment_id = fields.Many2one(
        "maintenance.equipment", "Machine", required=True, index=True, ondelete="cascade"
    )
    company_id = fields.Many2one(related="equipment_id.company_id", store=True, index=True)
    read_at = fields.Datetime(required=True, default=lambda self: fields.Datetime.now())
    unit = fields.Selection(METER_UNITS, "Meter", required=True, default="h")
    value = fields.Float("Reading", required=True, digits=(16, 1), aggregator="max")
    new_meter = fields.Boolean(
        help="The first reading of a meter that replaced another. Enter the old meter's last "
        "reading too: the time between the two is estimated."
    )

    _not_negative = models.Constraint("check(value >= 0)", "A reading cannot be negative.")

    @api.constrains("equipment_id", "read_at", "unit", "value", "new_meter")
    def _check_sequence(self) -> None:
        if any(reading.read_at > fields.Datetime.now() + CLOCK_SLACK for reading in self):
            raise ValidationError(self.env._("A meter cannot be read in the future."))
        for reading in self:
            check_recorded_moment(reading, "read_at", reading.equipment_id)
        self._check_meters(self.equipment_id)

    @api.model
    def _check_meters(self, machines: models.Model) -> None:
        readings = self.search([("equipment_id", "in", machines.ids)])
        for meter in readings.grouped(lambda r: (r.equipment_id, r.unit)).values():
            for later, earlier in pairwise(meter):
                later._check_after(earlier)

    def _check_after(self, earlier: models.Model) -> None:
        fault = usage.reading_fault(earlier._reading(), self._reading(), self.unit == "h")
        if not fault:
            return
        policy = self.equipment_id._risk_policy()
        pair = self.env._(
            "The meter of %(machine)s would go from %(first)s on %(first_day)s to %(second)s on "
            "%(second_day)s.",
            machine=self.equipment_id.display_name,
            first=f"{earlier.value:.12g}",
            first_day=date_words(self.env, policy._local_date(earlier.read_at)),
            second=f"{self.value:.12g}",
            second_day=date_words(self.env, policy._local_date(self.read_at)),
        )
        why = {
            "backwards": self.env._("It cannot run backwards. If it was replaced, tick New Meter."),
            "too_fast": self.env._("That is more hours than have passed."),
        }[fault]
        raise ValidationError(f"{pair} {why}")

    def _reading(self) -> usage.Reading:
        return usage.Reading(self.read_at, self.value, self.new_meter)

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        for vals in vals_list:
            self._check_given(vals.get("value", self.env.context.get("default_value")))
        with changing_history(self.env) as machine_ids:
            readings = super().create(vals_list)
            machine_ids.update(readings.equipment_id.ids)
        return readings

    def _check_given(self, value: Any) -> None:
        if value is False or value in (None, ""):
            raise ValidationError(self.env._("Enter what the meter shows."))

    def _in_words(self) -> str:
        moment = self.equipment_id._risk_policy()._moment_words(self.read_at)
        words = f"{self.equipment_id.name}, {moment}: {self.value:.12g} {self.unit}"
        return str(self.env._("%s, on a new meter", words) if self.new_meter else words)

    def write(self, vals: Values) -> Any:
        self.check_access("write")
        self._check_given(vals.get("value", 0))
        earlier = {reading: (reading.equipment_id, reading._in_words()) for reading in self}
        with changing_history(self.env) as machine_ids:
            before = self.equipment_id
            result = super().write(vals)
            # Odoo checks the company only before a write.
            self.check_access("write")
            self._check_meters(before - self.equipment_id)
            machine_ids.update((before | self.equipment_id).ids)
            for reading, (machine, old) in earlier.items():
                if (new := reading._in_words()) != old:
                    text = self.env._(
                        "The reading “%(old)s” was changed to “%(new)s”.", old=old, new=new
                    )
                    machine._risk_log("corrected", text, self.env.user, machine)
        return result

    def unlink(self) -> Any:
        self.check_access("unlink")
        for reading in self:
            machine, text = (
                reading.equipment_id,
                self.env._("The reading “%s” was deleted.", reading._in_words()),
            )
            machine._risk_log("deleted", text, self.env.user, machine)
        with changing_history(self.env) as machine_ids:
            machines = self.equipment_id
            result = super().unlink()
            self._check_meters(machines)
            machine_ids.update(machines.ids)
        return result
