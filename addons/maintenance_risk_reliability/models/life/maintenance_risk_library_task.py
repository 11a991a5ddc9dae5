from odoo import api, fields, models
from odoo.addons.maintenance_risk.models.library.merge import Group

from ..history.maintenance_risk_meter_reading import METER_UNITS

BY_METER = ("meter_interval", "meter_unit", "old_meter_interval")


class MaintenanceRiskLibraryTask(models.Model):
    """A library's service can go by the meter."""

    _inherit = "maintenance.risk.library.task"

    meter_interval = fields.Float(
        "By the Meter, Every", help="0 if the task goes by the calendar alone."
    )
    old_meter_interval = fields.Float(
        "When Old, by the Meter", help="A shorter interval for an old machine. 0 if there is none."
    )
    meter_unit = fields.Selection(METER_UNITS, required=True, default="h")

    @api.constrains(*BY_METER)
    def _check_meter(self) -> None:
        self._check_as_a_service()

    @api.model
    def _service_groups(self) -> tuple[Group, ...]:
        return (*super()._service_groups(), BY_METER)
